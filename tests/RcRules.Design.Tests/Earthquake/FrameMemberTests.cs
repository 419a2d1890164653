using RcRules.Model;
using static RcRules.Design.Tests.Earthquake.Frames;

namespace RcRules.Design.Tests.Earthquake;

public class FrameMemberTests
{
    private const string OverSpans = """
        "forces": null, "clearSpan": null, "wu": null, "spans": ["26 ft"], "supports": "24 in", "ends": "fixed", "selfWeight": false,
        "stirrups": "#3@5in for 5 ft; #3@10in; #3@5in for 5 ft",
        """;

    public static TheoryData<string> Editions => [.. Designs.Editions];

    [Theory]
    [MemberData(nameof(Editions))]
    public void The_sound_members_pass(string edition) =>
        Together(Beam(), Column(), Joint()).Checked(edition).Members.ToList().ForEach(member => member.ShouldPass());

    [Theory]
    [InlineData("seismic.hoop-spacing", """ "stirrups": "#4@5in for 4 ft; #4@10in; #4@6in for 4 ft" """)]
    [InlineData("seismic.hoop-length", """ "stirrups": "#3@5in for 4 ft; #3@10in; #3@5in for 3 ft" """)]
    [InlineData("seismic.hoop-length", """ "length": "26 ft" """)]
    [InlineData("seismic.middle-spacing", """ "stirrups": "#4@5in for 4 ft; #4@12in; #4@5in for 4 ft" """)]
    [InlineData("seismic.middle-spacing", """ "stirrups": "#3@5in for 8 ft; none; #3@5in for 8 ft" """)]
    [InlineData("seismic.hoop-length", """ "stirrups": null """)]
    [InlineData("seismic.shear", """ "clearSpan": "12 ft" """)]
    [InlineData("seismic.shear", """ "forces": [{ "Mu": "-200 kip-ft", "Vu": "35 kip", "Pu": "90 kip" }] """)]
    [InlineData("seismic.middle-shear", """ "wu": "6 kip/ft" """)]
    [InlineData("seismic.moment-at-face", """ "bottom": { "right": "3-#7", "elsewhere": "4-#7" } """)]
    [InlineData("seismic.min-steel", """ "top": { "middle": "3-#6", "elsewhere": "5-#8" } """)]
    [InlineData("seismic.continuous-bars", """ "top": { "left": "5-#8", "right": "5-#8" } """)]
    [InlineData("seismic.held-bars", """ "legs": 2 """)]
    [InlineData("seismic.max-steel", """ "top": ["5-#10", "4-#10"] """)]
    [InlineData("seismic.max-fy", """ "fy": "100 ksi" """)]
    [InlineData("seismic.min-fc", """ "fc": "2.5 ksi" """)]
    public void A_beam_fails(string id, string changes) => Alone(Beam(changes)).ShouldFail(id);

    [Theory]
    [InlineData("seismic.hoop-length", """ "ties": "#4@4in for 24 in; #3@6in; #4@4in for 18 in" """)]
    [InlineData("seismic.confinement", """ "ties": "#4@4in for 24 in; #3@4in" """)]
    [InlineData("seismic.confinement", """ "crossTiesH": 0 """)]
    [InlineData("seismic.leg-spacing", """ "crossTiesB": 0, "ties": "#5@3in" """)]
    [InlineData("seismic.held-bars", """ "crossTiesB": 1, "ties": "#5@3in", "forces": [{ "Pu": "700 kip", "Mu": "100 kip-ft" }] """)]
    [InlineData("seismic.middle-spacing", """ "ties": "#4@4in for 24 in; #5@7in; #4@4in for 24 in" """)]
    [InlineData("seismic.middle-shear", """ "lu": "7 ft" """)]
    [InlineData("seismic.shear", """ "ties": "#4@5.5in", "forces": [{ "Pu": "100 kip" }, { "Pu": "600 kip", "Mu": "100 kip-ft" }] """)]
    [InlineData("seismic.side-ratio", """ "h": "64 in", "crossTiesB": 1 """)]
    [InlineData("seismic.min-steel", """ "bars": "12-#6" """)]
    [InlineData("splice.tension", """ "lap": "36 in", "forces": [{ "Pu": "300 kip" }] """)]
    public void A_column_fails(string id, string changes) => Alone(Column(changes)).ShouldFail(id);

    [Fact]
    public void What_the_shear_depends_on_is_asked_for()
    {
        Alone(Beam(""" "wu": null """)).ShouldAskFor("wu");
        Alone(Beam(""" "clearSpan": null """)).ShouldAskFor("clearSpan");
        Alone(Beam(OverSpans + """ "top": "5-#7", "loads": [{ "kind": "dead", "w": "1.5 kip/ft" }] """)).ShouldAskFor("forces");
        Alone(Column(""" "lu": null """)).ShouldAskFor("lu");
        Alone(Column(""" "forces": [{ "Pu": "300 kip", "seismic": false }] """)).ShouldAskFor("system");
    }

    [Fact]
    public void A_case_without_earthquake_is_outside_the_range_of_axial_load()
    {
        const string Cases = """ "forces": [{ "Pu": "300 kip", "Mu": "100 kip-ft" }, { "Pu": "900 kip", "seismic": SEISMIC }] """;
        Quantity? Needed(string seismic) =>
            Alone(Column(Cases.Replace("SEISMIC", seismic, StringComparison.Ordinal))).Worst("seismic.confinement").Demand;

        Needed("false").ShouldBeAbout("0.514 in2");
        Needed("true").ShouldBeAbout("0.686 in2");
    }

    [Fact]
    public void A_columns_probable_strength_is_sought_between_its_cases()
    {
        double Shear(params int[] loads) =>
            Alone(Column($""" "forces": [{string.Join(',', loads.Select(load => $$"""{ "Pu": "{{load}} kip", "Mu": "9 kip-ft" }"""))}] """))
                .Worst("seismic.shear")
                .Demand!.Value.Value;

        var greatest = Enumerable.Range(5, 5).Max(hundreds => Shear(100 * hundreds));
        Shear(100, 1400).ShouldBeInRange(0.998 * greatest, 1.02 * greatest);
        Math.Max(Shear(100), Shear(1400)).ShouldBeLessThan(0.95 * greatest);
    }

    [Fact]
    public void A_column_that_is_weak_in_shear_the_other_way_does_not_pass() =>
        Alone(
                Column(
                    """ "b": "36 in", "h": "20 in", "barsAlongB": 5, "barsAlongH": 3, "crossTiesB": 3, "crossTiesH": 1, "ties": "#4@4in for 36 in; #4@6in; #4@4in for 36 in" """
                )
            )
            .ShouldAskFor("crossTiesH");

    // 1.2 × 1.5 + 0.6 is the 2.4 kip/ft of the beam with forces; half of a factored 20 kip adds to it.
    [Fact]
    public void A_beam_over_spans_takes_its_gravity_shear_from_its_loads()
    {
        const string Loads = """ "loads": [{ "kind": "dead", "w": "1.5 kip/ft" }, { "kind": "live", "w": "0.6 kip/ft" }""";
        double Shear(string changes) => Alone(Beam(changes)).Worst("seismic.shear").Demand!.Value.Value;

        Shear(OverSpans + Loads + "]").ShouldBe(Shear(""), 1);
        Shear(OverSpans + Loads + """, { "kind": "live", "P": "20 kip", "at": "13 ft" }]""")
            .ShouldBe(Shear("") + Designs.Parse("10 kip", Measure.Force).Value, 1);
    }

    [Fact]
    public void Ties_may_be_counted_from_the_faces_as_a_drawing_does() =>
        Alone(Column(""" "ties": "#4: 1@2in, 6@4in, rest@6in" """)).Worst("seismic.hoop-length").Capacity.ShouldBeAbout("26 in");

    [Fact]
    public void Zones_of_ties_are_refused_where_they_cannot_be_built()
    {
        Designs
            .Problems(() => Together(Column(""" "ties": "#4@4in for 6 ft; #4@6in; #4@4in for 6 ft" """)))
            .ShouldContain("longer than the column");
        Designs.Problems(() => Together(Column(""" "ties": "#4@4in for 2 ft; none" """))).ShouldContain("Every zone has ties");
    }
}
