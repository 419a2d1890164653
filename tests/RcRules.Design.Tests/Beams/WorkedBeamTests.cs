using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Beams;

/// <summary>The slabs and beams of the five worked designs, as submitted. The expected values are model-computed.</summary>
public class WorkedBeamTests
{
    [Fact]
    public void The_halls_sections_pass_for_the_forces_that_its_author_gave() =>
        Fixture("hall.json").Checked().Members.ToList().ForEach(member => member.ShouldPass());

    [Fact]
    public void The_halls_girder_fails_once_its_live_load_is_patterned()
    {
        var girder = Worked("hall").Member("G2a");
        ShouldFail(girder.Worst("flexure.strength", "span 1"), "725.0 kip-ft", "703.3 kip-ft");
        ShouldFail(girder.Worst("flexure.strength", "support 2"), "785.8 kip-ft", "743.7 kip-ft");
        girder.Worst("flexure.strength", "span 2").Demand.ShouldBeAbout("263.6 kip-ft");
        girder.Assumptions.ShouldContain(sentence => sentence.Contains("allow only 32.6"));
    }

    [Fact]
    public void The_halls_girder_passes_at_the_face_of_its_column()
    {
        var design = Fixture("worked/hall/beams.json");
        var atFaces = design with
        {
            Members = [design.Members.Single(member => member.Id == "G2a").With(Design.Shared.Spans.SpanFields.MomentsAt, "face")],
        };
        var check = atFaces.Checked().Members[0].Worst("flexure.strength", "support 2");
        check.Status.ShouldBe(CheckStatus.Pass);
        check.Demand.ShouldBeAbout("693.1 kip-ft", 0.03);
    }

    [Theory]
    [InlineData("hall", "S1", "B2a", "B2b")]
    [InlineData("house", "S2", "B1")]
    [InlineData("cultural-building", "S1")]
    public void Sound_members_pass_and_sizing_costs_no_more(string example, params string[] ids)
    {
        var design = Fixture($"worked/{example}/beams.json");
        var given = design.Checked();
        var open = design with { Members = [.. design.Members.Where(member => ids.Contains(member.Id)).Select(WithoutSizes)] };
        foreach (var sized in open.Sized().Members)
        {
            // In 318-19 the hooks of B2b need 16.56 in of the 16 that they have, unless ties enclose them.
            var faults = given.Member(sized.Id).Checks.Where(check => check.Status is CheckStatus.Fail or CheckStatus.NotChecked);
            faults.Select(check => check.Id).Distinct().ShouldBe(sized.Id == "B2b" ? ["anchorage.hook"] : []);
            sized.ShouldPass();
            sized.Takeoff!.Value.Cost.ShouldBeLessThanOrEqualTo(given.Member(sized.Id).Takeoff!.Value.Cost, sized.Id);
        }
    }

    [Fact]
    public void A_beam_with_no_bars_is_incomplete() => Worked("single-storey").Member("B1").Status.ShouldBe(Verdict.Incomplete);

    [Fact]
    public void The_cultural_buildings_beam_fails_at_a_support_and_lifts_off_another()
    {
        var beam = Worked("cultural-building").Member("B11");
        ShouldFail(beam.Worst("flexure.strength", "support 3"), "146.6 kN-m", "145.0 kN-m");
        beam.Worst("support.uplift", "support 1").Demand.ShouldBeAbout("15.6 kN");
    }

    [Fact]
    public void The_exam_slab_is_thin_has_no_top_steel_and_its_shrinkage_bars_are_too_far_apart()
    {
        var report = Worked("four-problems");
        var slab = report.Member("Q1");
        ShouldFail(slab.Worst("shrinkage.max-spacing"), "28 in", "18 in");
        ShouldFail(slab.Worst("thickness.min"), "6 in", "5.5 in");
        ShouldFail(slab.Worst("flexure.strength", "span 1"), "92.7 kip-in", "88.97 kip-in");
        ShouldFail(slab.Worst("flexure.strength", "support 2"), "109.4 kip-in", "0 kip-in");
        ShouldFail(report.Member("Q2").Worst("shear.strength"), "78.43 kip", "76.95 kip");
    }

    private static Report Worked(string example) => Fixture($"worked/{example}/beams.json").Checked();

    private static Member WithoutSizes(Member member) =>
        member with
        {
            Fields = new(member.Fields.Values.Where(value => value.Field.Need != Need.Sizable && value.Field.Name != "d")),
        };

    private static void ShouldFail(CheckResult check, string demand, string capacity)
    {
        check.Status.ShouldBe(CheckStatus.Fail, check.Id);
        check.Demand.ShouldBeAbout(demand);
        check.Capacity.ShouldBeAbout(capacity);
    }
}
