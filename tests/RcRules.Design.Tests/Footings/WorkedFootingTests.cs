using RcRules.Design.Core.Fields;
using RcRules.Design.Members.Footings;
using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Footings;

/// <summary>The footings of the five worked examples. Expected values are model-computed, apart from the product.</summary>
public class WorkedFootingTests
{
    [Theory]
    [InlineData("cultural-building", "F17", "soil.bearing", "421.7 kPa", "400 kPa")]
    [InlineData("cultural-building", "F17", "punching.strength", "356.5 kN", "2878 kN")]
    [InlineData("cultural-building", "F17", "dowels.min-steel", "600 mm2", "679 mm2")]
    [InlineData("cultural-building", "F17", "development.compression", "240 mm", "576 mm")]
    [InlineData("cultural-building", "F17", "development.tension", "383.3 mm", "345 mm")]
    [InlineData("cultural-building", "WF1", "flexure.strength", "3.163 kN-m", "27.3 kN-m")]
    [InlineData("cultural-building", "WF1", "shrinkage.min-steel", "225 mm2", "339 mm2")]
    [InlineData("cultural-building", "WF1", "dowels.min-steel", "240 mm2", "251 mm2")]
    [InlineData("four-problems", "Q4", "punching.strength", "291.9 kip", "385.3 kip")]
    [InlineData("four-problems", "Q4", "bearing.column", "312 kip", "424.3 kip")]
    [InlineData("hall", "F1", "shear.strength", "88.73 kip", "126.7 kip")]
    [InlineData("hall", "F3", "development.tension", "13.15 in", "13 in")]
    [InlineData("house", "F1", "flexure.strength", "404.9 kip-ft", "404.9 kip-ft")]
    [InlineData("single-storey", "WF1", "shear.strength", "15 kip", "16.27 kip")]
    [InlineData("single-storey", "F1", "bearing.strength", "496 kip", "848.6 kip")]
    [InlineData("single-storey", "F1", "bearing.column", "496 kip", "424.3 kip")]
    public void The_recomputed_values(string example, string member, string id, string demand, string capacity)
    {
        var check = Example(example).Checked().Member(member).Worst(id);

        check.Demand.ShouldBeAbout(demand);
        check.Capacity.ShouldBeAbout(capacity);
    }

    [Theory]
    [InlineData("cultural-building", Aci02, "F17", "development.tension soil.bearing")]
    [InlineData("cultural-building", Aci02, "WF1", "development.compression development.tension")]
    [InlineData("four-problems", Aci02, "Q4", "")]
    [InlineData("four-problems", Aci14, "Q4", "")]
    [InlineData("four-problems", Aci19, "Q4", "")]
    [InlineData("hall", Aci19, "F1", "")]
    [InlineData("hall", Aci19, "F3", "development.tension")]
    [InlineData("house", Aci14, "WF1", "")]
    [InlineData("house", Aci19, "WF1", "shear.strength")]
    [InlineData("single-storey", Aci14, "F1", "bearing.column soil.bearing")]
    [InlineData("single-storey", Aci19, "F1", "bearing.column shear.strength soil.bearing")]
    public void What_a_checker_must_flag_and_nothing_else(string example, string edition, string member, string ids) =>
        Failures(Example(example).Checked(edition).Member(member)).ShouldBe(ids);

    [Fact]
    public void Hooks_develop_the_cultural_buildings_footing_but_not_its_strip()
    {
        var report = Each(Example("cultural-building"), member => member.With(FootingFields.BarEnds, FootingFields.Hooked)).Checked();

        report.Member("F17").Worst("development.hook").Status.ShouldBe(CheckStatus.Pass);
        report.Member("WF1").Worst("development.hook").Status.ShouldBe(CheckStatus.Fail);
    }

    [Fact]
    public void Excess_steel_brings_the_halls_small_footing_to_the_least_length()
    {
        var options = FieldSet.Empty.With(Design.Shared.Development.DevelopmentFields.ExcessSteel, true);

        var check = Each(Example("hall"), member => member.With(Design.Shared.Development.DevelopmentFields.Options, options))
            .Checked()
            .Member("F3")
            .Worst("development.tension");

        check.Demand.ShouldBeAbout("12 in");
        check.Status.ShouldBe(CheckStatus.Pass);
    }

    [Fact]
    public void The_weight_of_the_halls_columns_overloads_the_soil()
    {
        var report = Each(Example("hall"), member =>
                member.With(IsolatedFields.ServiceLoad, member.Fields.Get(IsolatedFields.ServiceLoad) + (6.75 * Unit.Kip))
            )
            .Checked();

        report.Member("F1").Worst("soil.bearing").Demand.ShouldBeAbout("2.226 ksf");
        report.Member("F3").Worst("soil.bearing").Ratio.ShouldNotBeNull().ShouldBe(1.15, 0.005);
    }

    [Fact]
    public void A_fixed_base_would_overturn_the_halls_small_footing()
    {
        var force = FieldSet.Empty.With(ForceFields.Pu, 35.25 * Unit.Kip).With(ForceFields.Mu, 64 * Unit.Kip * Unit.Foot);

        var footing = Each(Example("hall"), member => member.With(IsolatedFields.Forces, [force])).Checked().Member("F3");

        footing.Worst("soil.bearing").Status.ShouldBe(CheckStatus.Fail);
        footing.Worst("soil.bearing").Governed.ShouldNotBeNull().ShouldContain("lifts");
    }

    [Fact]
    public void The_cultural_buildings_mat_lacks_least_steel_and_dowels()
    {
        var mat = new Checker().Check(Fixture("worked/cultural-building/mat.json"), Rules(Aci02), new() { AllCases = true }).Members[0];

        // 141.3 kN/m on each wall gives 117.8 kPa, and 117.8 × (1.8²/8 − 0.3²/2) = 42.4 kN·m/m over 5.5 m. 1.4D governs, at 48.2.
        var across = mat.Checks.Where(check => check is { Id: "flexure.strength", Case: "width, top" }).ToList();
        across.Single(check => check.Combination!.StartsWith("1.2D + 1.6L", StringComparison.Ordinal)).Demand.ShouldBeAbout("233.2 kN-m");
        mat.Worst("flexure.strength", "width, top").Demand.ShouldBeAbout("265.3 kN-m");
        mat.Worst("flexure.strength", "width, top").Capacity!.Value.Value.ShouldBeGreaterThanOrEqualTo(116.4e6 * 5.5);
        mat.Worst("flexure.min-steel", "width, top").Ratio.ShouldNotBeNull().ShouldBe(900 / 770.0, 0.005);
        mat.Worst("dowels.min-steel").Ratio.ShouldNotBeNull().ShouldBe(240 / 226.0, 0.005);
        Failures(mat).ShouldBe("dowels.min-steel flexure.min-steel");
    }

    private static DesignFile Example(string name) => Fixture($"worked/{name}/footings.json");

    private static DesignFile Each(DesignFile design, Func<Member, Member> change) =>
        design with
        {
            Members = [.. design.Members.Select(change)],
        };

    private static string Failures(MemberResult member) =>
        string.Join(
            ' ',
            member
                .Checks.Where(check => check.Status == CheckStatus.Fail)
                .Select(check => check.Id)
                .Distinct()
                .Order(StringComparer.Ordinal)
        );
}
