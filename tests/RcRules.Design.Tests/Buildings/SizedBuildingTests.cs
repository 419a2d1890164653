using RcRules.Model;
using RcRules.Tests;

namespace RcRules.Design.Tests.Buildings;

public class SizedBuildingTests
{
    private static readonly Lazy<Comparison> Hall = new(() =>
        new Comparer(new(), new()).Compare(Designs.Fixture("buildings/hall.json"), [.. Designs.Editions.Select(Designs.Rules)], size: true)
    );

    private static Report Hall19 => Hall.Value.Reports[^1];

    [Fact]
    public void The_hall_becomes_a_file_that_passes_in_each_edition()
    {
        foreach (var sized in Hall.Value.Reports)
        {
            var again = Designs.Reader.ReadJson(sized.Written()).Checked();
            again.ShouldPass();
            again.Edition.Id.ShouldBe(sized.Edition.Id);
            again.Members.Select(member => member.Id).ShouldBe(["S1", "B1", "G1", "C1", "F1", "WF1", "WF2"]);

            // Sizes and self-weights agree: the loads that sizing ended with are those that a fresh check finds.
            again
                .Members.Zip(sized.Members)
                .ShouldAllBe(pair => Math.Abs(pair.First.Governing!.Ratio!.Value - pair.Second.Governing!.Ratio!.Value) < 1e-6);
        }
    }

    [Theory]
    [InlineData("hall-frame")]
    [InlineData("house")]
    public void Each_sample_becomes_a_file_that_passes(string name) =>
        Designs.Reader.ReadJson(Designs.Fixture($"buildings/{name}.json").Sized().Written()).Checked().ShouldPass();

    [Fact]
    public void The_sample_in_zone_3_becomes_a_file_that_passes_with_its_special_walls()
    {
        var report = Designs.Reader.ReadJson(Designs.Fixture("buildings/three-storey.json").Sized().Written()).Checked();
        report.ShouldPass();
        report.Member("W2").Worst("seismic.shear").Status.ShouldBe(CheckStatus.Pass);
        report.Member("W2").Worst("seismic.drift").Status.ShouldBe(CheckStatus.Pass);
    }

    [Fact]
    public void The_written_file_holds_sizes_and_its_loads_are_worked_out_afresh()
    {
        var text = Hall19.Written();
        text[text.IndexOf("\"sizes\"", StringComparison.Ordinal)..].ShouldNotContain("loads");
        var heavier = Designs.Reader.ReadJson(text.Replace("40 psf", "100 psf", StringComparison.Ordinal)).Checked();
        heavier.Member("G1").Worst("flexure.strength").Status.ShouldBe(CheckStatus.Fail);
        heavier.Member("F1").Worst("soil.bearing").Status.ShouldBe(CheckStatus.Fail);
    }

    [Fact]
    public void Sizing_a_sized_building_changes_nothing()
    {
        var text = Hall19.Written();
        Designs.Reader.ReadJson(text).Sized().Written().ShouldBe(text);
    }

    [Fact]
    public void A_building_with_no_sizes_is_incomplete_all_the_way_down()
    {
        var report = Designs.Fixture("buildings/hall.json").Checked();
        report.Members.ShouldAllBe(member => member.Status == Verdict.Incomplete);
        report.Member("F1").Gap().ShouldContain("guess at the size of S1");
    }

    [Fact]
    public void A_comparison_prices_the_whole_building_under_each_edition()
    {
        var cost = Hall19.Members.Sum(member => member.Takeoff!.Value.Cost);
        Hall.Value.Tables.Cell("Quantities and cost", "Cost", Designs.Aci19)!.Value.Value.ShouldBe(cost, 0.01);
        Hall19.Tables.Cell("Quantities and cost", "Cost", "Total")!.Value.Value.ShouldBe(cost, 0.5);
    }

    [Fact]
    public void Runners_up_are_priced_for_the_whole_mark_as_the_choice_is() =>
        Hall19
            .Members.SelectMany(member => member.Sizing!.RunnersUp.Select(other => other.Cost / member.Takeoff!.Value.Cost))
            .Min()
            .ShouldBeInRange(1 - 1e-9, 1.1);

    [Fact]
    public void A_mark_with_no_feasible_design_is_not_written()
    {
        var text = File.ReadAllText(Repository.PathOf("fixtures", "buildings/house.json"))
            .Replace(
                "\"frames\"",
                """ "sizes": { "beam": [{ "mark": "B1", "b": "6 in", "h": "6.5 in" }] }, "frames" """,
                StringComparison.Ordinal
            );
        var report = Designs.Reader.ReadJson(text).Sized();
        report.Member("B1").Status.ShouldBe(Verdict.Fail);
        report.Member("B1").Sizing!.Rejections[0].Nearest.ShouldNotContain("loads");
        Designs.Reader.ReadJson(report.Written()).Checked().Member("B1").Worst("input.complete").Status.ShouldBe(CheckStatus.NotChecked);
    }

    [Fact]
    public void Every_shape_of_a_plan_that_names_a_member_opens_one()
    {
        var named = Hall19.Figures.OfType<Sketch>().SelectMany(plan => plan.Shapes).Select(shape => shape.MemberId).OfType<string>();
        named.Distinct().ShouldBe(Hall19.Members.Select(member => member.Id), ignoreOrder: true);
    }

    [Fact]
    public void A_slender_frame_is_stiffened_until_it_passes()
    {
        var report = TestBuildings
            .Read(
                """
                "gridX": ["7 m"], "gridY": ["7 m"], "panels": [{ "type": "two-way" }], "bases": "pinned",
                "storeys": [{ "height": "6 m", "count": 3, "loads": [{ "kind": "live", "q": "5 kPa" }], "lateral": [{ "kind": "wind", "x": "10 kN", "y": "10 kN" }] }]
                """
            )
            .Sized();
        Designs.Reader.ReadJson(report.Written()).Checked().ShouldPass();
    }
}
