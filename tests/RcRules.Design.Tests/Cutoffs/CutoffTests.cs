using RcRules.Design.Tests.Floors;
using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Cutoffs;

/// <summary>Expected values are model-computed, as the comments show. f'c = 4 ksi and fy = 60 ksi.</summary>
public class CutoffTests
{
    // wu = 1.4 × 2 = 2.8 kip/ft. On two spans of 24 ft: 201.6 kip-ft over the support, and no moment 6 ft from it.
    private const string Web = """ "b": "12 in", "h": "24 in", "selfWeight": false, "loads": [{ "kind": "dead", "w": "2 klf" }] """;
    private const string TwoSpans = $$""" {{Web}}, "spans": "2 x 24 ft", "supports": "16 in", "stirrups": "#3@10in" """;
    private const string Simple = $$""" {{Web}}, "spans": ["24 ft"], "supports": "16 in" """;
    private const string Slab = """
        "h": "6 in", "cover": "0.75 in", "shrinkage": "#3@9in", "spans": "2 x 11 ft", "supports": "12 in",
        "top": { "support 2": "#4@10in" }, "loads": [{ "kind": "live", "q": "60 psf" }]
        """;

    private static string Cut(string face, string place, string bars, string left, string? right = null) =>
        $$"""{ "face": "{{face}}", "place": "{{place}}", "bars": "{{bars}}", "left": "{{left}}", "right": "{{right ?? left}}" }""";

    private static MemberResult Continuous(string cutoffs, string more = "", string edition = Aci19) =>
        Check("beam", $$""" {{TwoSpans}}, "bottom": "3-#7", "top": { "support 2": "4-#7" }, {{more}} "cutoffs": [{{cutoffs}}] """, edition);

    private static ClauseStatus StatusOf(MemberResult member, string clause) => member.Clauses.Single(line => line.Clause == clause).Status;

    [Theory]
    [InlineData("7.75 ft", CheckStatus.Fail)]
    [InlineData("8 ft", CheckStatus.Pass)]
    public void A_third_of_the_top_steel_runs_d_past_the_point_of_inflection(string reach, CheckStatus status)
    {
        var check = Continuous(Cut("top", "support 2", "4-#7", reach)).Worst("cutoff.negative-past-inflection");

        check.Status.ShouldBe(status);
        check.Demand.ShouldBeAbout("21.69 in");
    }

    [Fact]
    public void One_bar_in_four_is_less_than_that_third() =>
        Continuous($"{Cut("top", "support 2", "1-#7", "10 ft")}, {Cut("top", "support 2", "3-#7", "7 ft")}")
            .Worst("cutoff.negative-past-inflection")
            .Capacity.ShouldBeAbout("12 in", 0.01);

    [Fact]
    public void Top_bars_that_stop_in_hogging_leave_the_beam_without_strength()
    {
        var beam = Continuous(Cut("top", "support 2", "4-#7", "5 ft"));

        beam.Worst("flexure.strength").Status.ShouldBe(CheckStatus.Pass);
        beam.Worst("cutoff.strength").ShouldFail();
    }

    [Fact]
    public void Bars_that_are_given_once_for_the_whole_beam_stop_all_the_same() =>
        Check("beam", $$""" {{TwoSpans}}, "bottom": "3-#7", "top": "4-#7", "cutoffs": [{{Cut("top", "support 2", "4-#7", "5 ft")}}] """)
            .Worst("cutoff.strength")
            .ShouldFail();

    [Fact]
    public void A_bar_that_stops_is_developed_from_the_face()
    {
        // Four No. 7 in 12 in are 2.458 in apart: ld = 71.15 × 1.3 × 0.875 / (1.229 / 0.875).
        var check = Continuous($"{Cut("top", "support 2", "2-#7", "9 ft")}, {Cut("top", "support 2", "2-#7", "5 ft")}")
            .Worst("cutoff.development");

        check.Demand.ShouldBeAbout("57.6 in");
        check.Capacity.ShouldBeAbout("52 in");
    }

    [Fact]
    public void Continuing_bars_are_developed_past_the_point_where_the_others_are_not_needed()
    {
        // Two bars give 112.3 kip-ft, which 201.6 − 42x + 1.4x² falls to at x = 2.30 ft.
        var check = Continuous($"{Cut("top", "support 2", "2-#7", "7 ft")}, {Cut("top", "support 2", "2-#7", "6 ft")}")
            .Worst("cutoff.continuing");

        check.Capacity.ShouldBeAbout("56.4 in", 0.015);
        check.ShouldFail();
    }

    [Theory]
    [InlineData("none", CheckStatus.Fail)]
    [InlineData("#3@10in", CheckStatus.Pass)]
    public void A_bar_stops_in_tension_only_where_the_shear_is_low(string stirrups, CheckStatus status)
    {
        var check = Check(
                "beam",
                $$""" {{Simple}}, "bottom": "4-#8", "stirrups": "{{stirrups}}", "cutoffs": [{{Cut("bottom", "span 1", "2-#8", "2.5 ft")}}] """,
                Aci14
            )
            .Worst("cutoff.tension-zone");

        check.Demand.ShouldBeAbout("26.6 kip");
        check.Status.ShouldBe(status);
    }

    [Theory]
    [InlineData("3-#8", CheckStatus.Fail)]
    [InlineData("2-#8", CheckStatus.Pass)]
    public void A_third_of_the_bottom_steel_enters_a_simple_support(string stopping, CheckStatus status) =>
        Check(
                "beam",
                $$""" {{Simple}}, "bottom": "4-#8", "stirrups": "#3@10in", "cutoffs": [{{Cut("bottom", "span 1", stopping, "0.5 ft")}}] """
            )
            .Worst("cutoff.positive-into-support")
            .Status.ShouldBe(status);

    [Fact]
    public void Bars_are_too_large_for_a_point_of_inflection_beside_a_short_length_of_sagging()
    {
        // Held at both ends, 12 ft sags over 6.93 ft, with 58.2 kip at each end of that. Two No. 11 in 9 in give Mn = 281.8 kip-ft at d = 21.17 in.
        var check = Check(
                "beam",
                """
                "b": "9 in", "h": "24 in", "bottom": "2-#11", "top": "2-#11", "stirrups": "#5@4in", "spans": ["12 ft"], "ends": "fixed",
                "selfWeight": false, "loads": [{ "kind": "dead", "w": "12 klf" }], "cutoffs": []
                """
            )
            .Worst("cutoff.bar-size");

        check.Value("Vu").ShouldBeAbout("58.2 kip");
        check.Value("la").ShouldBeAbout("21.17 in");
        check.Demand.ShouldBeAbout("84.7 in");
        check.ShouldFail();
    }

    [Fact]
    public void Shear_counts_only_the_bars_that_reach_its_section()
    {
        const string Strip = """
            "h": "10 in", "cover": "0.75 in", "bottom": "#6@6in", "shrinkage": "#4@9in", "spans": ["16 ft"], "supports": "12 in",
            "loads": [{ "kind": "live", "q": "200 psf" }]
            """;
        double Strength(string cutoffs) =>
            Check("one-way-slab", $$""" {{Strip}}, "cutoffs": [{{cutoffs}}] """).Worst("shear.strength").Capacity!.Value.Value;

        (Strength(Cut("bottom", "span 1", "#6@12in", "2 ft")) / Strength("")).ShouldBe(Math.Cbrt(0.5), 1e-6);
    }

    [Fact]
    public void The_least_steel_holds_beyond_a_cutoff() =>
        Check("one-way-slab", $$""" {{Slab}}, "bottom": "#4@12in", "cutoffs": [{{Cut("bottom", "span 1", "#4@24in", "1.5 ft")}}] """)
            .Worst("flexure.min-steel")
            .ShouldFail();

    [Theory]
    [InlineData(Aci02, "", "11.62 in")] // 0.02 × 60,000 × 0.7 × 0.875 / 63.25
    [InlineData(Aci14, """ "anchorage": { "hookTies": "#3@2.5in" }, """, "9.30 in")] // × 0.8
    [InlineData(Aci19, "", "19.58 in")] // 60,000 × 1.6 × 0.8667 × 0.875^1.5 / (55 × 63.25)
    [InlineData(Aci19, """ "anchorage": { "hookTies": "#4@3in" }, """, "12.24 in")] // without the 1.6
    public void A_hook_is_checked_against_its_column_with_or_without_cutoffs(string edition, string ties, string length)
    {
        var check = Check("beam", $$""" {{TwoSpans}}, {{ties}} "ends": "column", "bottom": "3-#7", "top": "4-#7" """, edition)
            .Worst("anchorage.hook");

        check.Demand.ShouldBeAbout(length);
        check.Capacity.ShouldBeAbout("14 in");
    }

    [Fact]
    public void A_cantilevers_bars_must_fit_its_wall_unless_the_file_gives_their_length()
    {
        const string Cantilever =
            $$""" {{Web}}, "spans": ["9 ft"], "supports": "8 in", "ends": ["fixed", "free"], "top": "3-#7", "stirrups": "#3@10in" """;

        Check("beam", Cantilever).Worst("anchorage.hook").ShouldFail();
        Check("beam", $$""" {{Cantilever}}, "anchorage": { "top": "48 in" } """).ShouldPass();
    }

    [Fact]
    public void Anchorage_in_supports_of_no_known_width_is_not_verified()
    {
        var beam = Check(
            "beam",
            $$""" {{Web}}, "spans": ["24 ft"], "ends": "column", "bottom": "3-#8", "top": "3-#8", "stirrups": "#3@10in", "cutoffs": [] """
        );

        beam.ShouldPass();
        beam.Clauses.Single(line => line.Clause == "9.7.3").Note!.ShouldContain("'supports'");
    }

    [Theory]
    [InlineData(Aci02, "7.13.2")]
    [InlineData(Aci14, "9.7.7")]
    [InlineData(Aci19, "9.7.7")]
    public void A_perimeter_beam_needs_two_top_bars_through_its_spans(string edition, string clause)
    {
        const string Perimeter = """ "perimeter": true, "anchorage": { "inColumn": true }, """;
        var tied = Continuous(Cut("top", "support 2", "2-#7", "8 ft"), Perimeter, edition);

        tied.ShouldPass();
        StatusOf(tied, clause).ShouldBe(ClauseStatus.Checked);
        Continuous(Cut("top", "support 2", "3-#7", "8 ft"), Perimeter, edition).Worst("integrity.perimeter-bars").ShouldFail();
    }

    [Theory]
    [InlineData("15.5 ft", CheckStatus.Pass)]
    [InlineData("13 ft", CheckStatus.Fail)]
    public void Top_bars_that_overlap_at_midspan_are_continuous_if_that_is_a_lap(string reach, CheckStatus status) =>
        Check(
                "beam",
                $$"""
                {{Web}}, "spans": ["24 ft"], "supports": "24 in", "ends": "column", "perimeter": true, "stirrups": "#3@10in", "bottom": "3-#8",
                "top": { "support 1": "3-#7", "support 2": "3-#7" },
                "cutoffs": [{{Cut("top", "support 1", "3-#7", "0 ft", reach)}}, {{Cut("top", "support 2", "3-#7", reach, "0 ft")}}]
                """
            )
            .Worst("integrity.perimeter-bars")
            .Status.ShouldBe(status);

    [Fact]
    public void A_perimeter_beam_that_no_cutoffs_could_tie_fails_without_them() =>
        Check("beam", $$""" {{Simple}}, "perimeter": true, "bottom": "3-#8", "stirrups": "#3@10in" """)
            .Worst("integrity.perimeter-bars")
            .ShouldFail();

    [Fact]
    public void Another_beam_needs_continuous_bottom_bars_only_where_its_stirrups_stop()
    {
        CheckStatus With(string stirrups) =>
            Check(
                    "beam",
                    $$"""
                    {{Web}}, "spans": "2 x 24 ft", "supports": "16 in", "stirrups": "{{stirrups}}", "bottom": "3-#7", "top": "4-#7",
                    "cutoffs": [{ "face": "bottom", "place": "span 1", "bars": "2-#7", "right": "2 ft" }]
                    """
                )
                .Worst("integrity.other-beams")
                .Status;

        With("#3@10in").ShouldBe(CheckStatus.Pass);
        With("#3@10in for 8 ft; none; #3@10in for 8 ft").ShouldBe(CheckStatus.Fail);
    }

    [Fact]
    public void Slab_bars_that_change_at_a_support_are_continuous_only_by_a_lap()
    {
        const string Unlike = $$""" {{Slab}}, "bottom": { "span 1": "#4@12in", "span 2": "#4@10in" }, "cutoffs": [] """;

        StatusOf(Check("one-way-slab", Unlike), "7.7.7").ShouldBe(ClauseStatus.NotVerified);
        StatusOf(Check("one-way-slab", $$""" {{Unlike}}, "anchorage": { "bottomLap": "20 in" } """), "7.7.7")
            .ShouldBe(ClauseStatus.Checked);
        Check("one-way-slab", $$""" {{Unlike}}, "anchorage": { "bottomLap": "12 in" } """).Worst("splice.tension").ShouldFail();
    }

    [Fact]
    public void A_special_frames_beam_counts_only_the_bars_that_reach_its_joints()
    {
        string[] Failures(string cutoffs) =>
            [
                .. Check(
                    "beam",
                    $$""" {{TwoSpans}}, "seismicCategory": "D", "system": "special", "bottom": "4-#7", "top": "4-#7", "cutoffs": [{{cutoffs}}] """
                )
                    .Checks.Where(check => check.Status == CheckStatus.Fail && check.Id.StartsWith("seismic.", StringComparison.Ordinal))
                    .Select(check => check.Id),
            ];

        Failures(Cut("bottom", "span 1", "3-#7", "1 ft")).Except(Failures("")).ShouldNotBeEmpty();
    }

    [Fact]
    public void Bars_longer_than_the_stock_are_not_verified_without_a_lap() =>
        Continuous("").Clauses.Single(line => line.Clause == "25.5.2").Note!.ShouldContain("'bottomLap'");

    [Fact]
    public void Quantities_and_the_list_of_bars_follow_the_cutoffs()
    {
        var (whole, cut) = (Continuous(""), Continuous(Cut("top", "support 2", "4-#7", "8 ft", "9 ft")));

        // 4 × 0.60 in² × (48 − 17) ft at 490 pcf.
        ((Quantity?)new Quantity(whole.Takeoff!.Value.Steel - cut.Takeoff!.Value.Steel, Measure.Weight)).ShouldBeAbout("253.2 lb");
        cut.Figures().OfType<Sketch>().First().Shapes.OfType<Label>().Select(label => label.Text).ShouldContain("4-#7 × 17 ft");
    }

    [Theory]
    [InlineData("""{ "face": "top", "place": "support 5", "bars": "2-#7", "left": "6 ft" }""", "has no 'support 5'")]
    [InlineData("""{ "face": "top", "place": "left", "bars": "2-#7", "right": "6 ft" }""", "has no 'left'")]
    [InlineData("""{ "face": "top", "place": "span 1", "bars": "2-#7", "left": "6 ft" }""", "no top bars are given at span 1")]
    [InlineData("""{ "face": "top", "place": "support 2", "bars": "5-#7", "left": "6 ft" }""", "more bars stop")]
    [InlineData("""{ "face": "top", "place": "support 2", "bars": "2-#8", "left": "6 ft" }""", "another size")]
    [InlineData("""{ "face": "top", "place": "support 2", "bars": "2-#7" }""", "give their reach")]
    [InlineData("""{ "face": "top", "place": "support 2", "bars": "2-#7", "left": "25 ft" }""", "past the next support")]
    [InlineData("""{ "face": "bottom", "place": "span 1", "bars": "1-#7", "left": "12 ft", "right": "12 ft" }""", "no length")]
    public void A_cutoff_that_cannot_be_drawn_is_refused(string cutoff, string words) =>
        Problems(() => Continuous(cutoff)).ShouldContain(words);

    [Fact]
    public void A_rule_set_from_before_these_checks_leaves_cutoffs_unchecked()
    {
        var design = OneMember("beam", $$""" {{TwoSpans}}, "bottom": "3-#7", "top": "4-#7", "cutoffs": [] """);

        new Checker().Check(design, ReleasedRules.Library.Get(Aci19)).Members[0].Status.ShouldBe(Verdict.Incomplete);
    }
}
