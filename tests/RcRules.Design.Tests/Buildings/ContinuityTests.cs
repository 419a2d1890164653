using RcRules.Model;
using static RcRules.Design.Tests.Buildings.TestBuildings;

namespace RcRules.Design.Tests.Buildings;

/// <summary>What is cast together acts together, however the file divides it. A 200 mm slab under 3 kPa has wu = 10.56 kPa.</summary>
public class ContinuityTests
{
    private const string Flexure = "flexure.strength";

    private const string Sizes = """
        "sizes": { "one-way-slab": [{ "h": "200 mm", "bottom": "Ø12@150mm", "top": "Ø12@150mm", "shrinkage": "Ø10@200mm" }],
                   "two-way-slab": [{ "h": "200 mm", "bottomX": "Ø12@150mm", "bottomY": "Ø12@150mm", "topX": "Ø12@150mm", "topY": "Ø12@150mm" }],
                   "rib": [{ "b": "120 mm", "h": "300 mm", "bottom": "2Ø12", "top": "2Ø12", "mesh": "Ø8@200mm" }],
                   "beam": [{ "b": "400 mm", "h": "600 mm", "bottom": "3Ø20", "top": "3Ø20", "stirrups": "Ø10@200mm" }],
                   "column": [{ "b": "400 mm", "h": "400 mm", "bars": "8Ø20", "ties": "Ø10@200mm" }] }
        """;

    private const string OneWay = """ "type": "one-way", "span": "x" """;
    private const string Ribbed = """ "type": "ribbed", "span": "x", "topping": "70 mm", "ribSpacing": "500 mm" """;
    private const string TwoWay = """ "type": "two-way" """;

    [Theory]
    [InlineData(OneWay)]
    [InlineData(Ribbed)]
    [InlineData(TwoWay)]
    public void A_floor_in_two_entries_has_the_actions_of_the_same_floor_in_one(string type)
    {
        const string grid = """ "gridX": ["5 m", "4 m", "6 m"], "gridY": ["5 m", "6 m"] """;
        var whole = Read(grid, OneStorey, Sizes, Panels((type, "A1-D3"))).Checked();
        var split = Read(grid, OneStorey, Sizes, Panels((type, "A1-B3"), (type, "B1-D3"))).Checked();

        static double[] Demands(Report report, Func<string, bool> type, string id) =>
            [
                .. report
                    .Members.Where(member => type(member.Member.Type))
                    .SelectMany(member => member.Checks.Where(check => check.Id == id))
                    .Select(check => Math.Round(Math.Abs(check.Demand!.Value.Value), 0))
                    .Distinct()
                    .Order(),
            ];
        static bool IsFloor(string type) => type is "one-way-slab" or "two-way-slab" or "rib";
        Demands(split, IsFloor, Flexure).ShouldBe(Demands(whole, IsFloor, Flexure), 1.5);
        Demands(split, type => type == "beam", Flexure).ShouldBe(Demands(whole, type => type == "beam", Flexure), 1.5);
        Demands(split, type => type == "column", "axial.max").ShouldBe(Demands(whole, type => type == "column", "axial.max"), 1.5);
    }

    // Over two equal spans M = L²/8 × (w1/I1 + w2/I2) / (1/I1 + 1/I2). With 2 kPa more dead load, w2 = 12.96; at 250 mm, 12.0.
    [Theory]
    [InlineData(""", "loads": [{ "kind": "dead", "q": "2 kPa" }] """, "200 mm", "23.52 kN-m")]
    [InlineData("", "250 mm", "22.095 kN-m")]
    public void Strips_that_differ_share_one_moment_by_their_loads_and_stiffness(string more, string h, string moment)
    {
        var sizes = Sizes.Replace(
            "\"one-way-slab\": [",
            $$""" "one-way-slab": [{ "mark": "S2", "h": "{{h}}" }, """,
            StringComparison.Ordinal
        );
        var report = Read(
                """ "gridX": ["4 m", "4 m"], "gridY": ["5 m"] """,
                OneStorey,
                sizes,
                Panels((OneWay, "A1-B2"), (OneWay + more, "B1-C2"))
            )
            .Checked();

        report.Member("S1").Worst(Flexure, "support 2").Demand.ShouldBeAbout(moment, 1e-4);
        report.Member("S2").Worst(Flexure, "support 1").Demand.ShouldBeAbout(moment, 1e-4);
    }

    // The strip is held fast, wL²/8, and free, wL²/8 again. The panel has the moments of a lone panel, and of one of a pair.
    [Fact]
    public void Floors_of_different_kinds_are_checked_both_as_held_by_one_another_and_as_free()
    {
        const string grid = """ "gridX": ["4 m", "5 m"], "gridY": ["5 m"] """;
        var mixed = Read(grid, OneStorey, Sizes, Panels((OneWay, "A1-B2"), (TwoWay, "B1-C2"))).Checked();
        var alone = Read(grid, OneStorey, Sizes, Panels((TwoWay, "B1-C2"))).Checked().Member("S1");
        var paired = Read(grid, OneStorey, Sizes, Panels((TwoWay, "A1-C2"))).Checked().Member("S2");

        mixed.Member("S1").Worst(Flexure, "support 2").Demand.ShouldBeAbout("21.12 kN-m", 1e-6);
        mixed.Member("S1").Worst(Flexure, "span 1").Demand.ShouldBeAbout("21.12 kN-m", 1e-6);
        mixed.Member("S2").Worst(Flexure, "west edge").Demand.ShouldBe(paired.Worst(Flexure, "west edge").Demand);
        mixed.Member("S2").Worst(Flexure, "span y").Demand.ShouldBe(alone.Worst(Flexure, "span y").Demand);
    }

    [Theory]
    [InlineData("140 mm", true)]
    [InlineData("160 mm", false)]
    public void A_much_thinner_panel_is_not_relied_on_to_hold_its_neighbour(string h, bool isFree)
    {
        const string grid = """ "gridX": ["6 m", "3 m"], "gridY": ["6 m"] """;
        var sizes = Sizes.Replace(
            "\"two-way-slab\": [",
            $$""" "two-way-slab": [{ "mark": "S2", "h": "{{h}}" }, """,
            StringComparison.Ordinal
        );
        var panel = Read(grid, OneStorey, sizes, Panels((TwoWay, "A1-C2"))).Checked().Member("S1");
        var like = Read(grid, OneStorey, Sizes, Panels((TwoWay, isFree ? "A1-B2" : "A1-C2"))).Checked().Member("S1");

        panel.Worst(Flexure, "span y").Demand.ShouldBe(like.Worst(Flexure, "span y").Demand);
        panel.Assumptions.Any(sentence => sentence.Contains("less than 0.75 as thick")).ShouldBe(isFree);
    }

    // The walls are all around the western bay.
    [Theory]
    [InlineData("A1-D2", null, null)]
    [InlineData("A1-B2", "C1-D2", "is not joined to that at A1-B2")]
    [InlineData("C1-D2", null, "no floor lies along it")]
    public void Walls_do_not_brace_a_floor_that_does_not_reach_them(string first, string? second, string? gap)
    {
        var report = Read(
                """
                "gridX": ["5 m", "8 m", "5 m"], "gridY": ["5 m"], "frames": false,
                "walls": [{ "on": ["A", "B", "A1-B1", "A2-B2"], "thickness": "200 mm", "material": "concrete" }]
                """,
                OneStorey,
                Sizes,
                Panels([.. new[] { first, second }.OfType<string>().Select(between => (TwoWay, between))])
            )
            .Checked();

        if (gap is null)
        {
            report.Member("C1").ShouldPass();
        }
        else
        {
            report.Member("C1").Gap().ShouldContain(gap);
        }
    }

    // The strips of the first entry share a mark. That on row 1 runs on, and that on row 2 ends at an opening.
    [Fact]
    public void A_mark_keeps_its_members_and_serves_each_way_in_which_they_run_on()
    {
        var report = Read(
                """ "gridX": ["4 m", "4 m"], "gridY": ["5 m", "5 m"] """,
                OneStorey,
                Sizes,
                Panels((OneWay, "A1-B3"), (OneWay, "B1-C2"))
            )
            .Checked();

        report.Member("S1").Member.Notes.ShouldBe("At A1-B2, A2-B3");
        report.Member("S1").Worst(Flexure, "support 2").Demand.ShouldBeAbout("21.12 kN-m", 1e-6);
        report.Member("S1").Worst(Flexure, "span 1").Demand.ShouldBeAbout("21.12 kN-m", 1e-6);
    }

    [Fact]
    public void A_floor_does_not_pass_on_a_guess_at_the_sizes_that_hold_it()
    {
        var slabsOnly = Sizes[..Sizes.IndexOf("\"beam\"", StringComparison.Ordinal)].TrimEnd().TrimEnd(',') + "}";
        Read(""" "gridX": ["5 m"], "gridY": ["5 m"] """, OneStorey, slabsOnly, Panels((TwoWay, "A1-B2")))
            .Checked()
            .Member("S1")
            .Gap()
            .ShouldContain("guess at the size of B1");
    }

    // D = 0.07 × 24 × 0.5 + 0.23 × 0.12 × 24 = 1.5024 kN/m and L = 1.5, so wu = 4.2029, and wu × 5²/24 = 4.378 kN-m.
    [Fact]
    public void Ribs_need_top_bars_at_an_edge_beam_as_a_slab_does() =>
        Read(""" "gridX": ["5 m"], "gridY": ["5 m"] """, OneStorey, Sizes, Panels((Ribbed, "A1-B2")))
            .Checked()
            .Member("R1")
            .Worst(Flexure, "support 1")
            .Demand.ShouldBeAbout("4.378 kN-m", 1e-3);

    // The girder carries 2.7 m of floor and a 400 mm web: D = 16.8 and L = 8.1 kN/m, so wu = 33.12. Propped over 6 m, it has
    // wL²/8 = 149.04 kN-m at the wall. The wall takes that, and 5wL/8 = 124.2 kN at 2 m from its middle: 397.44 kN-m.
    [Fact]
    public void A_beam_that_runs_into_the_end_of_a_wall_is_fixed_and_the_wall_takes_the_moment()
    {
        var report = Read(
                """
                "gridX": ["6 m", "4 m"], "gridY": ["5 m"], "panels": [{ "type": "one-way", "span": "y", "between": "A1-B2" }],
                "walls": [{ "on": "A", "material": "masonry", "thickness": "200 mm" }, { "on": ["B1-C1", "B2-C2"], "material": "concrete", "thickness": "400 mm" }]
                """,
                OneStorey,
                Sizes.Replace(
                    "\"rib\"",
                    """ "shear-wall": [{ "vertical": "Ø12@200mm", "horizontal": "Ø12@200mm" }], "rib" """,
                    StringComparison.Ordinal
                ),
                """ "beams": ["A1-B1", "A2-B2"] """
            )
            .Checked();

        report.Member("G1").Worst(Flexure, "support 2").Demand.ShouldBeAbout("149.04 kN-m", 1e-6);
        var moments = report
            .Member("W1")
            .Member.Fields.Get(Members.ShearWalls.WallFields.Forces)
            .Select(row => row.Get(Core.Fields.ForceFields.Mu));
        moments.Max().ShouldBe(397.44e6, 1e3);
    }

    // A lone span has half of wL²/12. In a frame the other end is held by its column, so that it lies between that and half of wL²/8.
    [Theory]
    [InlineData("""["A", "B"]""", 49.67, 49.69)]
    [InlineData("""["A"]""", 49.68, 74.52)]
    public void A_beam_cast_into_the_side_of_a_wall_is_held_in_part(string walls, double least, double most)
    {
        var report = Read(
                $$"""
                "gridX": ["6 m"], "gridY": ["5 m", "3 m"], "panels": [{ "type": "one-way", "span": "y", "between": "A1-B2" }], "beams": ["1", "2"],
                "walls": [{ "on": {{walls}}, "material": "concrete", "thickness": "200 mm" }, { "on": "3", "material": "masonry", "thickness": "200 mm" }]
                """,
                OneStorey,
                Sizes
            )
            .Checked();

        var girders = report.Members.Where(member => member.Member.Type == "beam");
        girders.Max(girder => girder.Worst(Flexure, "support 1").Demand!.Value.Value / 1e6).ShouldBeInRange(least, most);
    }

    // The short span lifts its end. Cast into a column it needs no tie, and the column is designed for the pull; laid on one, it does.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Only_a_beam_that_is_not_cast_with_its_support_needs_a_hold_down(bool frames)
    {
        var report = Read(
                $$"""
                "gridX": ["9 m", "2.5 m", "3 m"], "gridY": ["5 m", "3 m"], "frames": {{(
                    frames ? "true" : "false"
                )}}, "beams": ["A1-C1", "A2-C2"],
                "panels": [{ "type": "one-way", "span": "y", "between": "A1-C2" }],
                "walls": [{ "on": ["3", "D"], "material": "masonry", "thickness": "200 mm" }],
                "storeys": [{ "height": "4 m", "loads": [{ "kind": "live", "q": "10 kPa" }] }]
                """,
                Sizes
            )
            .Checked();

        var ties = report.Member("G1").Checks.Where(check => check.Id == "support.uplift").Select(check => check.Status);
        ties.ShouldBe(frames ? [] : [CheckStatus.Fail]);
        report
            .Members.Where(member => member.Member.Type == "column")
            .SelectMany(column => column.Member.Fields.Get(Shared.Compression.ColumnForces.List))
            .Min(row => row.Get(Core.Fields.ForceFields.Pu))
            .ShouldBeLessThan(0);
    }

    // The 1.5 m span is pulled up by the 6 m one at its far end, by more than the edge beam weighs.
    [Fact]
    public void A_slab_that_lifts_its_edge_beam_needs_no_tie_and_the_beam_takes_the_pull()
    {
        var report = Read(
                """ "gridX": ["6 m", "1.5 m"], "gridY": ["6 m"], "storeys": [{ "height": "4 m", "loads": [{ "kind": "live", "q": "10 kPa" }] }] """,
                Sizes,
                Panels((OneWay, "A1-C2"))
            )
            .Checked();

        report.Member("S1").Checks.ShouldNotContain(check => check.Id == "support.uplift");
        report
            .Members.Single(member => member.Member.Type == "beam" && member.Member.Notes!.Contains("C1-C2"))
            .Worst(Flexure, "span 1 top")
            .Demand!.Value.Value.ShouldBeGreaterThan(20e6);
    }

    [Fact]
    public void A_rule_set_of_version_1_leaves_the_ends_free_and_the_report_says_so()
    {
        var design = Read(""" "gridX": ["5 m"], "gridY": ["5 m"] """, OneStorey, Sizes, Panels((Ribbed, "A1-B2")));
        var report = new Checker().Check(design, ReleasedRules.Library.Get(Designs.Aci19));

        report.Member("R1").Checks.ShouldNotContain(check => check.Case == "support 1");
        report.Notices.ShouldContain(notice => notice.Contains("the beams and ribs that are cast into them"));
    }

    private static string Panels(params (string Fields, string Between)[] panels) =>
        $""" "panels": [{string.Join(", ", panels.Select(panel => $$"""{ "between": "{{panel.Between}}", {{panel.Fields}} }"""))}] """;
}
