using RcRules.Design.Members.Beams;
using RcRules.Model;

namespace RcRules.Design.Tests.Beams;

/// <summary>Deep beams and loads near supports. Expected values are model-computed by statics, as each test shows.</summary>
public class DeepBeamTests
{
    private const double Kip = 4448.2216;

    // The tie's centroid is 1.5 + 0.5 + 1 + 2 = 5 in up, so its node is 10 in deep.
    private const string Girder = """
        "b": "16 in", "h": "48 in", "cover": "1.5 in", "bottom": ["4-#8", "4-#8"], "top": ["4-#8", "4-#8"], "layerGap": "4 in",
        "stirrups": "#4@8in", "skin": "#4@7in", "selfWeight": false
        """;

    private const string Bearings = """ "bearingLength": "16 in", "bearingWidth": "16 in" """;
    private const string Simple = """ "spans": ["10 ft"], "supports": "16 in" """;
    private const string Central = """ "loads": [{ "kind": "dead", "P": "250 kip", "at": "5 ft" }] """;
    private const string Hooked = """ "tieEnds": "hooked" """;

    [Fact]
    public void The_truss_of_StructurePoints_transfer_girder_has_its_published_forces()
    {
        TrussLoad load = new(TrussLoadKind.Point, 80 * Unit.Inch, 319 * Kip, 638 * Kip);
        var truss = new Truss(new(new(0, 0, 160 * Unit.Inch, true), "", 0, 16 * Unit.Inch, 0, [load], load.X), 50 * Unit.Inch, 25);

        var strut = truss.Diagonals.ShouldHaveSingleItem();
        strut.Angle.ShouldBe(32, 0.05);
        (strut.Force / Kip).ShouldBe(603, 2);
        (truss.Bottom(0) / Kip).ShouldBe(512, 2);
    }

    [Fact]
    public void Any_truss_balances_its_loads_and_has_no_strut_too_flat()
    {
        var random = new Random(14);
        for (var i = 0; i < 300; i++)
        {
            List<TrussLoad> loads =
            [
                .. Enumerable
                    .Range(0, random.Next(1, 5))
                    .Select(_ => new TrussLoad(TrussLoadKind.Point, random.Next(1, 5000), random.Next(1, 900) * 1e3, 1e6))
                    .OrderBy(load => load.X),
            ];
            var (moment, arm) = (-random.Next(0, 500) * 1e6, random.Next(400, 1500));
            var truss = new Truss(new(new(0, 0, 5000, true), "", 0, 300, moment, loads, loads[^1].X), arm, 25);

            truss.Diagonals.ShouldAllBe(strut => strut.Angle >= 25);
            for (var x = 0.37; x < truss.Length; x += 211)
            {
                var cut = truss.Diagonals.Where(strut => strut.Foot < x && strut.Head > x).ToList();
                cut.Sum(strut => strut.Shear).ShouldBe(loads.Where(load => load.X > x).Sum(load => load.Force), 1);
                (truss.Bottom(x) + truss.Top(x)).ShouldBe(cut.Sum(strut => strut.Thrust), 1);
                var inner = (truss.Bottom(x) * arm) - cut.Sum(strut => strut.Thrust * arm * (strut.Head - x) / (strut.Head - strut.Foot));
                inner.ShouldBe(moment + loads.Sum(load => load.Force * Math.Min(x, load.X)), 100);
            }
        }
    }

    [Theory]
    [InlineData(Designs.Aci02)]
    [InlineData(Designs.Aci14)]
    [InlineData(Designs.Aci19)]
    public void A_simple_span_carries_a_central_load_on_two_struts(string edition)
    {
        var beam = Check($"{Simple}, {Central}, {Bearings}, {Hooked}, \"extension\": \"12 in\"", edition);

        // R = 1.4 × 125 = 175 kip, on 0.75 × 0.85 × 0.8 × 4 × 16 × 16 = 522.2 kip. The tie is 0.75 × 6.32 × 60 = 284.4 kip.
        beam.ShouldPass();
        beam.Worst("deep.node", "span 1 left, bearing of the support").Demand.ShouldBeAbout("175 kip");
        beam.Worst("deep.node", "span 1 left, bearing of the support").Capacity.ShouldBeAbout("522.2 kip");
        beam.Worst("deep.node", "span 1 left, back of the support's node").Capacity.ShouldBeAbout("326.4 kip");
        beam.Worst("deep.tie").Capacity.ShouldBeAbout("284.4 kip");
        beam.Checks.ShouldNotContain(check => check.Id == "shear.strength");

        // Whatever depth the top chord takes, moment equilibrium ties it to the tie's force: T (43 − w/2) = 175 × 60.
        var tie = beam.Worst("deep.tie").Demand!.Value.Value / Kip;
        var chord = beam.Worst("deep.strut", "span 1 left, top chord").Capacity!.Value.Value / Kip / (0.75 * 0.85 * 4 * 16);
        (tie * (43 - (chord / 2))).ShouldBe(175 * 60, 10);
        var slope = Math.Atan2(175, tie);
        var strut = beam.Worst("deep.strut", "span 1 left, strut at the support");
        strut.Capacity.ShouldBeAbout($"{0.75 * 0.85 * 0.75 * 4 * 16 * ((16 * Math.Sin(slope)) + (10 * Math.Cos(slope)))} kip");
        beam.Worst("deep.anchorage").Capacity.ShouldBeAbout($"{16 + 12 - 1.5 + (5 / Math.Tan(slope))} in");
    }

    [Theory]
    [InlineData("fixed", "free", 48)]
    [InlineData("free", "fixed", 12)]
    public void A_cantilevers_tie_is_anchored_at_its_root_and_its_tip(string left, string right, int at)
    {
        var beam = Check(
            $$""" "spans": ["5 ft"], "ends": ["{{left}}", "{{right}}"], "supports": "24 in", {{Bearings}}, {{Hooked}}, "loads": [{ "kind": "dead", "P": "100 kip", "at": "{{at}} in" }] """
        );

        beam.ShouldPass();
        beam.Worst("deep.anchorage", $"support {(left == "fixed" ? 1 : 2)}, top bars").Capacity.ShouldBeAbout("22.5 in");

        // The load's bearing ends 4 in from the tip, and the strut's edge crosses the tie 5 in × T/V beyond its other end.
        var tie = beam.Worst("deep.tie").Demand!.Value.Value / Kip;
        beam.Worst("deep.anchorage", "span 1, top bars at the tip").Capacity.ShouldBeAbout($"{4 + 16 - 1.5 + (5 * tie / 140)} in");
        tie.ShouldBeInRange(140.0 * 48 / 43, 140.0 * 48 / 33);
    }

    [Fact]
    public void Beyond_a_load_near_a_support_the_sections_carry_the_shear()
    {
        var beam = Check(
            $$""" "spans": ["30 ft"], "supports": "16 in", {{Bearings}}, {{Hooked}}, "loads": [{ "kind": "dead", "P": "150 kip", "at": "3 ft" }] """
        );

        beam.ShouldPass();
        beam.Worst("deep.shear-limit").Demand.ShouldBeAbout("189 kip");
        beam.Worst("shear.strength").Demand.ShouldBeAbout("21 kip");
    }

    [Theory]
    [InlineData(Hooked, "a 'bearingWidth' of 16 in")]
    [InlineData(Bearings, "'tieEnds'")]
    public void What_it_would_fail_without_is_asked_for(string given, string asked)
    {
        var beam = Check($"{Simple}, {Central}, {given}");
        beam.Status.ShouldBe(Verdict.Incomplete);
        beam.Summary().ShouldContain(asked);
    }

    [Fact]
    public void A_light_load_passes_on_the_least_bearings() =>
        Check($$"""{{Simple}}, {{Hooked}}, "loads": [{ "kind": "dead", "P": "40 kip", "at": "5 ft" }] """).ShouldPass();

    [Theory]
    [InlineData(""" "bearingLength": "4 in", "bearingWidth": "16 in", "tieEnds": "hooked" """, "deep.node")]
    [InlineData(""" "bearingLength": "16 in", "bearingWidth": "8 in", "tieEnds": "hooked" """, "deep.strut")]
    [InlineData(Bearings + """, "tieEnds": "straight" """, "deep.anchorage")]
    public void Small_bearings_and_short_bars_fail(string given, string id) =>
        Check($"{Simple}, {Central}, {given}").Worst(id).Status.ShouldBe(CheckStatus.Fail);

    [Fact]
    public void Loads_side_by_side_share_the_length_between_them() =>
        Check(
                $$"""{{Simple}}, {{Bearings}}, "loads": [{ "kind": "dead", "P": "100 kip", "at": "58 in" }, { "kind": "dead", "P": "100 kip", "at": "62 in" }] """
            )
            .Worst("deep.node", "span 1 left, bearing of the load at 4.833 ft")
            .Capacity.ShouldBeAbout($"{0.75 * 0.85 * 4 * 16 * (8 + 2)} kip");

    [Fact]
    public void The_tie_over_a_support_is_the_bars_that_are_given_there()
    {
        var girder = Girder.Replace(
            "\"bottom\": [\"4-#8\", \"4-#8\"]",
            """ "bottom": { "span 1": ["4-#8", "4-#8"], "support 1": "2-#5" } """,
            StringComparison.Ordinal
        );
        var tie = Designs.Check("beam", $"{girder}, {Simple}, {Central}, {Bearings}, {Hooked}").Worst("deep.tie");

        // 0.75 × 0.62 × 60.
        tie.Capacity.ShouldBeAbout("27.9 kip");
        tie.Status.ShouldBe(CheckStatus.Fail);
    }

    [Fact]
    public void Anchor_plates_are_listed_as_not_verified()
    {
        var beam = Check($"{Simple}, {Central}, {Bearings}, \"tieEnds\": \"plates\"");
        beam.ShouldPass();
        beam.Clauses.ShouldContain(clause => clause.Clause == "9.9.4.5" && clause.Status == ClauseStatus.NotVerified);
    }

    [Theory]
    [InlineData(""" "spans": ["10 ft"] """, "dead", 50, "'supports'")]
    [InlineData(""" "spans": ["10 ft", "10 ft"], "supports": "16 in" """, "dead", 50, "continuous")]
    [InlineData(Simple + """, "ends": ["fixed"] """, "dead", 50, "built in")]
    [InlineData(Simple + """, "ends": ["spandrel"] """, "dead", 50, "spandrel")]
    [InlineData(Simple, "dead", -50, "upward")]
    [InlineData(Simple, "wind", 50, "upward")]
    public void A_region_with_no_truss_is_incomplete(string spans, string kind, int kips, string reason)
    {
        var beam = Check(
            $$"""{{spans}}, {{Bearings}}, "holdDown": "99 kip", "loads": [{ "kind": "{{kind}}", "P": "{{kips}} kip", "span": 1, "at": "5 ft" }] """
        );
        beam.Status.ShouldBe(Verdict.Incomplete, beam.Summary());
        beam.Summary().ShouldContain(reason);
    }

    [Fact]
    public void A_short_clear_span_with_forces_is_held_to_the_limits()
    {
        var beam = Designs.Check(
            "beam",
            """ "b": "12 in", "h": "36 in", "d": "33 in", "bottom": "4-#8", "stirrups": "#4@8in", "clearSpan": "8 ft", "forces": [{ "Mu": "300 kip-ft", "Vu": "100 kip" }] """
        );
        beam.Worst("deep.shear-limit").Capacity.ShouldBeAbout("187.8 kip");
        beam.Worst("deep.vertical-spacing").Capacity.ShouldBeAbout("6.6 in");
        beam.Worst("deep.horizontal-steel").Status.ShouldBe(CheckStatus.Fail);
    }

    [Theory]
    [InlineData(Designs.Aci02, """ "spans": ["3.6 m"] """, "1.2 m")]
    [InlineData(Designs.Aci14, """ "spans": ["1.8 m"], "ends": ["fixed", "free"] """, "1.3 m")]
    [InlineData(Designs.Aci19, """ "spans": ["8 m", "8 m"] """, "7 m")]
    public void A_sized_beam_passes_its_own_check(string edition, string spans, string at)
    {
        var beam = Designs.Size(
            "beam",
            $$""" "b": "400 mm", "h": "1000 mm", "supports": "600 mm", {{spans}}, "loads": [{ "kind": "dead", "w": "20 kN/m" }, { "kind": "live", "P": "350 kN", "span": 1, "at": "{{at}}" }] """,
            edition,
            "si"
        );

        beam.ShouldPass();
        beam.Worst("deep.tie").Ratio!.Value.ShouldBeGreaterThan(0.7);
        beam.Draw!().ShouldContain(figure => figure.Title.StartsWith("Truss of span 1", StringComparison.Ordinal));
    }

    private static MemberResult Check(string fields, string edition = Designs.Aci14) =>
        Designs.Check("beam", $"{Girder}, {fields}", edition);
}
