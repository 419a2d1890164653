using RcRules.Tests;

namespace RcRules.Service.Tests;

public class RatingPageTests(SharedService shared, Chromium chromium) : IClassFixture<SharedService>, IClassFixture<Chromium>
{
    [Fact]
    public async Task A_checked_design_is_rated_and_stays_so_under_other_editions()
    {
        await using var page = await chromium.OpenAsync(shared.Service.Address);
        await (await page.FindAsync("[name=design]")).UploadFileAsync(Repository.PathOf("fixtures", "rating", "warehouse.json"));
        await page.ClickAsync("button[value=check]");
        await page.SeeAsync(".verdict", "pass");

        await page.ClickAsync("[name=rate]");
        await page.SeeAsync(".ratings thead", "Greatest live load");

        await page.ChooseAsync("edition", "aci318-19");
        await page.SeeAsync(".about", "Rated under aci318-19");

        await page.ClickAsync("[name=compare]");
        await page.SeeAsync(".ratings thead", "aci318-02");
    }
}
