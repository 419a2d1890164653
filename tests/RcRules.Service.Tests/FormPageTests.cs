using System.Buffers.Text;
using System.Text;
using RcRules.Formats;

namespace RcRules.Service.Tests;

public class FormPageTests(SharedService shared, Chromium chromium) : IClassFixture<SharedService>, IClassFixture<Chromium>
{
    // Multiplies each load and force in the form. A joint has none of its own, so the next member's are taken.
    private const string RaiseLoads = """
        factor => {
          const loads = () => [...document.querySelectorAll('form input')]
            .filter(input => input.value && /^((forces|loads)\[\d+\]\.(Pu|Muy?|Vu|P|w|q)|backfill\.(surcharge|density))$/.test(input.name));
          loads().length || document.querySelector('[aria-pressed=false]').click();
          for (const input of loads()) {
            input.value = input.value.replace(/[\d.]+/, number => (number * factor).toPrecision(4));
            input.dispatchEvent(new Event('input'));
          }
          return loads().length;
        }
        """;

    public static TheoryData<string> Types => [.. Starter.Types.Where(type => Design.Checker.Schema.Find(type) is not null)];

    [Theory]
    [MemberData(nameof(Types))]
    public async Task Sizing_again_under_a_greater_load_gives_what_a_fresh_form_gives(string type)
    {
        async Task<JsonNode> SizedAsync(bool isSizedFirst)
        {
            await using var page = await OpenAsync($"type={type}");
            if (isSizedFirst)
            {
                await SizeAsync(page);
            }

            // A mat's plan is given, so its soil must be better too.
            if (type == "mat")
            {
                await page.TypeAsync("soil.allowable", "500 kPa");
            }

            (await page.Browser.EvaluateFunctionAsync<int>(RaiseLoads, 1.6)).ShouldBeGreaterThan(0);
            await SizeAsync(page);
            (await page.TextAsync(".verdict")).ShouldContain("pass", customMessage: await page.TextAsync(".notice, .error:not(:empty)"));
            return DesignOf(page);
        }

        var (again, fresh) = (await SizedAsync(isSizedFirst: true), await SizedAsync(isSizedFirst: false));

        JsonNode.DeepEquals(again, fresh).ShouldBeTrue($"{again.ToJsonString()}\nis not\n{fresh.ToJsonString()}");
    }

    [Fact]
    public async Task A_column_outgrows_its_layout_and_undoing_takes_back_only_the_sizes()
    {
        await using var page = await OpenAsync("type=column");
        await page.TypeAsync("forces[1].Pu", "700 kip");
        await SizeAsync(page);
        await page.TypeAsync("forces[1].Pu", "2500 kip");
        await SizeAsync(page);
        await page.SeeAsync(".verdict", "pass");

        await page.ChooseAsync("edition", "aci318-14");
        await page.Browser.ReloadAsync();
        await page.ClickAsync("[name=undo]");
        await page.SeeAsync(".verdict", "fail");

        var design = DesignOf(page);
        (design.Text("edition"), design.Text("members.0.b"), design.Text("members.0.forces.0.Pu")).ShouldBe(
            ("aci318-14", "16 in", "2500 kip")
        );
        design.Text("members.0.barsAlongB").ShouldBeNull();
    }

    [Fact]
    public async Task A_section_that_is_invalid_is_replaced_and_with_no_feasible_design_the_engineers_member_is_shown()
    {
        await using var page = await OpenAsync("type=beam");
        await page.TypeAsync("h", "2 in");
        await page.SeeAsync(".verdict", "No verdict");
        await SizeAsync(page);
        await page.SeeAsync(".verdict", "pass");

        await page.TypeAsync("h", "27 in");
        await page.TypeAsync("forces[1].Mu", "-90000 kip-ft");
        await SizeAsync(page);

        await page.SeeAsync(".notice", "No feasible design");
        await page.SeeAsync(".result figure", "27 in");
    }

    [Fact]
    public async Task A_beam_takes_spans_and_loads_by_their_labels_and_the_work_is_kept()
    {
        await using var page = await OpenAsync("type=beam");
        await page.ClickAsync("[name=loading][value=Loads]");
        await page.SeeAsync("[data-path='loads[2].w'] label", "Line load");
        await page.TypeAsync("spans", "20 ft, 20 ft");
        await page.TypeAsync("loads[1].w", "1 kip/ft");
        await page.TypeAsync("loads[2].w", "1 kip/ft");
        await page.SeeAsync(".result [data-check]", "support 2");
        await SizeAsync(page);
        (DesignOf(page).Text("members.0.b"), DesignOf(page).Text("members.0.h")).ShouldBe(("12 in", "24 in"));

        await page.ChooseAsync("type", "column");
        await page.SeeAsync(".rc-member-head", "column");
        await page.ChooseAsync("type", "beam");
        await page.SeeAsync(".result [data-check]", "support 2");
        await page.ClickAsync("[data-section=rules]");
        await page.FindAsync(".rule");
        await page.ClickAsync("[data-section=member]");
        await page.SeeAsync(".result [data-check]", "support 2");
    }

    [Fact]
    public async Task Other_units_convert_the_form_and_the_badge_is_the_chosen_editions()
    {
        var slab = JsonNode.Parse(Designs.BeamAndSlab)!;
        slab["members"]!.AsArray().RemoveAt(0);
        await using var page = await OpenAsync($"d={Base64Url.EncodeToString(Encoding.UTF8.GetBytes(slab.ToJsonString()))}&compare=true");
        await page.SeeAsync(".verdict", "fail");
        await page.ChooseAsync("edition", "aci318-14");
        await page.SeeAsync(".verdict", "pass");

        await page.ChooseAsync("units", "si");
        await page.SeeAsync(".notice", "Converted");

        // 3.8 kip on a strip of one foot is 3.8 × 4.44822 / 0.3048 = 55.457 kN on one of a metre.
        (DesignOf(page).Text("members.0.h"), DesignOf(page).Text("members.0.forces.0.Vu")).ShouldBe(("152.4 mm", "55.457 kN/m"));
        await page.ChooseAsync("units", "us");
        await Wait.ForAsync("inches", () => Task.FromResult(DesignOf(page).Text("members.0.forces.0.Vu")), shear => shear == "3.8 kip/ft");

        await page.TypeAsync("h", "thick");
        await page.ChooseAsync("units", "si");
        await page.SeeAsync("#alert", "cannot be converted");
        await page.SeeAsync("[name=units] :checked", "US");
    }

    private static JsonNode DesignOf(ReviewPage page) =>
        JsonNode.Parse(Base64Url.DecodeFromChars(System.Web.HttpUtility.ParseQueryString(page.Browser.Url.Split('?')[1])["d"]))!;

    private static async Task SizeAsync(ReviewPage page)
    {
        await page.ClickAsync("[name=size]");
        await page.FindAsync("main > :not([aria-busy])");
    }

    private async Task<ReviewPage> OpenAsync(string query)
    {
        var page = await chromium.OpenAsync(shared.Service.Address, $"#/member?{query}");
        await page.FindAsync(".result .trial");
        return page;
    }
}
