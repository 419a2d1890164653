using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Spans;
using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Buildings;

/// <summary>What a checked member gives to its neighbours, and what a structure hands to it. Each value is worked in a comment.</summary>
public class NeighbourTests
{
    private const string Section = """ "b": "12 in", "h": "24 in", "cover": "1.5 in", "stirrups": "#3@8in" """;
    private const string Singly = Section + """, "bottom": "3#8", "forces": [{ "Mu": "100 kip-ft" }] """;

    private const string Column = """
        "b": "16 in", "h": "20 in", "cover": "1.5 in", "bars": "4#9", "ties": "#3@12in", "forces": [{ "Pu": "100 kip" }]
        """;

    private const string TwoSpans = """
        "b": "300 mm", "h": "600 mm", "spans": ["6 m", "6 m"], "selfWeight": false,
        "loads": [{ "kind": "dead", "w": "10 kN/m" }, { "kind": "live", "w": "20 kN/m" }]
        """;

    // d = 21.625 in. T = 2.37 × 60 = 142.2 kip and a = 3.485 in; at 1.25 fy, T = 177.75 kip and a = 4.357 in.
    [Theory]
    [InlineData(Aci02, 1, "3.485 in", "235.6 kip-ft")]
    [InlineData(Aci19, 1, "3.485 in", "235.6 kip-ft")]
    [InlineData(Aci19, 1.25, "4.357 in", "288.05 kip-ft")]
    public void A_beam_gives_its_strength_with_the_steps(string edition, double factor, string a, string mn)
    {
        var beam = Made("beam", Singly, edition: edition).Strengths.ShouldBeAssignableTo<IBeamStrengths>()!;
        var strength = beam.At(0, SpanEnd.Left, sagging: true, factor);
        ShouldBe(strength, mn);
        StepOf(strength, "a").ShouldBeAbout(a, 0.001);
        StepOf(strength, "fy").ShouldBeAbout($"{60 * factor} ksi", 1e-9);
        strength.Steps[^1].Formula.ShouldNotBeNull();
        beam.At(0, SpanEnd.Right, sagging: false, factor).Mn.ShouldBe(0);
    }

    [Fact]
    public void Each_end_of_a_span_has_its_own_bars()
    {
        const string Spans = """
            , "spans": ["20 ft", "20 ft"], "loads": [{ "kind": "live", "w": "1 kip/ft" }],
            "bottom": { "span 1": "2#8", "span 2": "3#8" }, "top": { "support 2": "4#8" }
            """;
        var beam = Made("beam", Section + Spans).Strengths.ShouldBeAssignableTo<IBeamStrengths>()!;
        beam.SpanCount.ShouldBe(2);

        // 94.8 × (21.625 − 1.162) and 142.2 × (21.625 − 1.743) kip-in.
        ShouldBe(beam.At(0, SpanEnd.Left, sagging: true), "161.66 kip-ft");
        ShouldBe(beam.At(1, SpanEnd.Right, sagging: true), "235.6 kip-ft");

        // T = 189.6 kip, with 2#8 in compression: c = 4.007 in, so 138.98 × 19.922 + 50.62 × 19.25 kip-in.
        ShouldBe(beam.At(0, SpanEnd.Right, sagging: false), "311.9 kip-ft");
        Should.Throw<ArgumentOutOfRangeException>(() => beam.At(2, SpanEnd.Left, sagging: true));
    }

    // With the neutral axis at mid-depth the block carries 462.4 kip, less 6.8 kip displaced, and the bars' forces cancel.
    // Along h: 462.4 × 5.75 + (113.2 + 120) × 7.561 kip-in. At 1.25 fy the bars stop at 65.78 ksi: (124.76 + 131.56) × 7.561.
    // Along b: 462.4 × 4.6 + 233.2 × 5.561.
    [Theory]
    [InlineData(true, 1, "10 in", "368.5 kip-ft")]
    [InlineData(true, 1.25, "10 in", "383.07 kip-ft")]
    [InlineData(false, 1, "8 in", "285.3 kip-ft")]
    public void A_column_gives_its_strength_at_an_axial_load(bool alongH, double factor, string c, string mn)
    {
        var column = Made("column", Column).Strengths.ShouldBeAssignableTo<IColumnStrengths>()!;
        var strength = column.At(455.6 * Unit.Kip, alongH ? Direction.X : Direction.Y, factor).ShouldNotBeNull();
        ShouldBe(strength, mn);
        StepOf(strength, "c").ShouldBeAbout(c, 0.001);
    }

    // Po = 3.4 × 316 + 240 = 1,314 kip, and the bars alone hold 240 kip of tension, or 300 kip at 1.25 fy.
    [Theory]
    [InlineData(1300, 1, true)]
    [InlineData(1330, 1, false)]
    [InlineData(-250, 1, false)]
    [InlineData(-250, 1.25, true)]
    public void A_column_has_no_strength_beyond_its_axial_range(double kips, double factor, bool carries) =>
        (((IColumnStrengths)Made("column", Column).Strengths!).At(kips * Unit.Kip, Direction.X, factor) is not null).ShouldBe(carries);

    [Theory]
    [InlineData("")]
    [InlineData(""", "bottom": "4Ø20", "top": "4Ø20", "stirrups": "Ø10@200mm" """)]
    public void A_beam_gives_its_reactions_with_or_without_bars(string bars)
    {
        var made = Made("beam", TwoSpans + bars, "si");
        (made.Strengths is null).ShouldBe(bars.Length == 0);
        made.Reactions.Select(support => support.Place).ShouldBe(["support 1", "support 2", "support 3"]);
        made.Reactions.ShouldAllBe(support => !support.Lifts && !support.IsPerLength);

        // 3/8 and 10/8 of wL; with one span loaded, 7/16 and −1/16 at the ends.
        ShouldBe(made.Reactions[0], LoadKind.Dead, 22.5e3, 22.5e3, 22.5e3);
        ShouldBe(made.Reactions[0], LoadKind.Live, 45e3, -7.5e3, 52.5e3);
        ShouldBe(made.Reactions[1], LoadKind.Live, 150e3, 0, 150e3);
    }

    [Fact]
    public void A_beam_does_not_hand_on_an_allowance()
    {
        var design = OneMember("beam", TwoSpans, "si");
        var live = design.Members[0].Fields.Get(SpanFields.Loads)[1];
        var made = MemberChecker.Check(
            new LoadedMember(design.Members[0], Handover.None.With(new Allowances([live]))),
            new(design, Rules(Aci19))
        );
        made.Reactions[1].ByKind.ShouldHaveSingleItem().Whole.ShouldBe(75e3, 1);
    }

    [Fact]
    public void A_slab_gives_its_reactions_per_length()
    {
        const string Slab = """ "h": "150 mm", "spans": ["3 m"], "selfWeight": false, "loads": [{ "kind": "dead", "q": "4 kPa" }] """;
        var support = Made("one-way-slab", Slab, "si").Reactions[0];
        support.IsPerLength.ShouldBeTrue();
        ShouldBe(support, LoadKind.Dead, 6, 6, 6);
    }

    [Fact]
    public void The_edges_of_a_panel_carry_its_whole_load()
    {
        const string Panel =
            """ "h": "150 mm", "spanX": "4 m", "spanY": "5 m", "selfWeight": false, "loads": [{ "kind": "live", "q": "3 kPa" }] """;
        Made("two-way-slab", Panel, "si")
            .Reactions.Sum(edge => edge.ByKind.Single().Whole * (edge.Place is "west edge" or "east edge" ? 5000 : 4000))
            .ShouldBe(60e3, 1);
    }

    [Fact]
    public void A_member_with_no_size_gives_no_reactions() =>
        Made("beam", """ "spans": ["6 m"], "loads": [{ "kind": "dead", "w": "10 kN/m" }] """, "si").Reactions.ShouldBeEmpty();

    // 1.6 × 30 × 3² / 2 / 4 = 54 kN up, against 1.2 × 12.2 × (4² − 3²) / 8 = 13 kN down.
    [Fact]
    public void A_column_hears_of_the_pull_of_a_beam_that_has_no_bars_yet() =>
        Reader
            .ReadJson(
                """
                { "units": "si", "defaults": { "fc": "28 MPa", "fy": "420 MPa" }, "members": [
                  { "id": "B1", "type": "beam", "b": "300 mm", "h": "600 mm", "spans": ["4 m", "3 m"], "ends": ["simple", "free"],
                    "loads": [{ "kind": "dead", "w": "8 kN/m" }, { "kind": "live", "w": "30 kN/m" }] },
                  { "id": "C1", "type": "column", "b": "300 mm", "h": "300 mm", "height": "3 m", "bars": "4Ø20", "ties": "Ø10@200mm",
                    "loads": [{ "reactionOf": "B1", "support": 1 }] } ] }
                """
            )
            .Checked()
            .Member("C1")
            .Gap()
            .ShouldContain("pulls up on it");

    [Fact]
    public void What_a_structure_leaves_unchecked_follows_the_files_own_reason_and_stays_with_the_member()
    {
        var design = OneMember("beam", Singly + """, "unchecked": "Fire." """);
        var run = new Run(design, Rules(Aci19));
        var result = MemberChecker.Check(new LoadedMember(design.Members[0], new() { Unchecked = ["Frost.", "Flood."] }), run).Result;
        result.Gap().ShouldBe("Fire. Frost. Flood.");
        result.Status.ShouldBe(Verdict.Incomplete);
        MemberChecker.Check(result.Member, run).Gap().ShouldBe("Fire. Frost. Flood.");
    }

    private static CheckedMember Made(string type, string fields, string units = "us", string edition = Aci19)
    {
        var design = OneMember(type, fields, units);
        return MemberChecker.Check(new LoadedMember(design.Members[0]), new(design, Rules(edition)));
    }

    private static Quantity? StepOf(MomentStrength strength, string name) => strength.Steps.Single(step => step.Name == name).Value;

    private static void ShouldBe(MomentStrength strength, string expected)
    {
        ((Quantity?)new Quantity(strength.Mn, Measure.Moment)).ShouldBeAbout(expected, 0.001);
        StepOf(strength, "Mn").ShouldBeAbout(expected, 0.001);
    }

    private static void ShouldBe(SupportReactions support, LoadKind kind, double whole, double least, double most)
    {
        var found = support.ByKind.Single(reaction => reaction.Kind == kind);
        new[] { found.Whole, found.Least, found.Most }.ShouldBe([whole, least, most], 1e-6 * whole);
    }
}
