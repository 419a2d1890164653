using RcRules.Design.Tests.Buildings;
using RcRules.Model;

namespace RcRules.Design.Tests;

/// <summary>Each modelling choice is named where it takes effect, and not on a member that differs only in that it does not.</summary>
public class ModellingChoiceTests
{
    private const string Load = """{ "kind": "dead", "w": "20 kN/m" }""";
    private const string Section = """ "b": "300 mm", "h": "600 mm", "bottom": "3Ø20" """;
    private const string Beam = $$""" {{Section}}, "top": "3Ø20", "loads": [{{Load}}] """;
    private const string Simple = $$""" {{Beam}}, "spans": ["6 m"] """;
    private const string Stirrups = $$""" {{Simple}}, "stirrups": "Ø10@200mm" """;
    private const string TwoSpans = $$""" {{Section}}, "spans": ["6 m", "6 m"], "loads": [{{Load}}] """;
    private const string EvenTop = $$""" {{TwoSpans}}, "top": "3Ø20" """;
    private const string SupportTop = $$""" {{TwoSpans}}, "top": { "support 2": "4Ø20" } """;
    private const string SteppedTop = $$""" {{TwoSpans}}, "top": { "support 2": "4Ø20", "span 1": "2Ø12", "span 2": "2Ø12" } """;
    private const string PointLoad = $$""" {{Section}}, "spans": ["6 m"], "loads": [{ "kind": "dead", "P": "50 kN", "at": """;
    private const string Cantilever = $$""" {{Beam}}, "ends": ["fixed", "free"], "spans": """;
    private const string Slab =
        """ "h": "200 mm", "bottom": "Ø12@200mm", "spans": ["4 m", "4 m"], "loads": [{ "kind": "live", "q": "3 kPa" }] """;
    private const string Panel = """
        "h": "150 mm", "spanX": "4 m", "spanY": "5 m", "bottomX": "Ø10@200mm", "bottomY": "Ø10@200mm", "loads": [{ "kind": "live", "q": "3 kPa" }]
        """;

    private const string Axial = """ "forces": [{ "Pu": "900 kN" }] """;
    private const string Sheared = """ "forces": [{ "Pu": "900 kN", "Vu": "50 kN" }] """;
    private const string Square = """ "b": "400 mm", "h": "400 mm", "bars": "8Ø20", "ties": "Ø10@200mm" """;
    private const string Round = """ "diameter": "500 mm", "bars": "8Ø20", "spiral": "Ø10@60mm" """;

    private const string Base = """ "length": "4 m", "width": "3 m", "h": "600 mm", "bottom": "Ø20@200mm" """;
    private const string Soil = """ "soil": { "allowable": "200 kPa" } """;
    private const string Pad = $$""" {{Base}}, {{Soil}}, "columnB": "300 mm" """;
    private const string Pressed = """ "loads": [{ "kind": "dead", "P": "500 kN" }] """;
    private const string Bent = """ "loads": [{ "kind": "dead", "P": "500 kN", "M": "100 kN-m" }] """;
    private const string PlainPad = $$""" {{Pad}}, "columnH": "300 mm", {{Pressed}} """;
    private const string Dowelled = $$""" {{PlainPad}}, "dowels": "4Ø16" """;
    private const string TwoColumns = $$"""
        {{Base}}, "loads": [{ "kind": "dead", "on": ["A", "B"], "P": "300 kN" }],
        "columns": [{ "name": "A", "x": "1 m", "y": "1.5 m", "b": "400 mm", "h": "400 mm" }, { "name": "B", "x": "3 m", "y": "1.5 m", "b": "400 mm", "h": "400 mm" }]
        """;

    private const string Plan = """ "gridX": ["5 m", "5 m"], "gridY": ["5 m", "5 m"], "panels": { "type": "two-way" } """;
    private const string Concrete = """ "walls": { "on": "perimeter", "material": "concrete", "thickness": "200 mm" } """;
    private const string Masonry = """ "walls": { "on": "perimeter", "material": "masonry", "thickness": "200 mm" } """;
    private const string Fixed = """ "bases": "fixed" """;
    private const string Pinned = """ "bases": "pinned" """;
    private const string Shaken = """ "seismic": { "rules": "ubc-97", "zone": "1", "R": 5.5 } """;

    [Theory]
    [InlineData("beam", "Vu is taken at d from the face", Simple, $$""" {{Beam}}, "spans": ["1 m"] """)]
    [InlineData("beam", "whose sections at d would meet", $$""" {{Beam}}, "spans": ["1 m"] """, Simple)]
    [InlineData("beam", "has a point load", $$"""{{PointLoad}} "0.4 m" }]""", $$"""{{PointLoad}} "3 m" }]""")]
    [InlineData("beam", "a cantilever that is no longer than 2d", $$"""{{Cantilever}} ["1 m"]""", $$"""{{Cantilever}} ["2 m"]""")]
    [InlineData("beam", "a support that lifts", $$""" {{Beam}}, "spans": ["9 m", "2 m"] """, EvenTop)]
    [InlineData("beam", "for shear, the top bars of a support reach 0.3", SteppedTop, EvenTop)]
    [InlineData("beam", "for shear, the top bars of a support reach to the middle", SupportTop, SteppedTop)]
    [InlineData("beam", "quantities take the top bars of a support to reach 0.3", SupportTop, EvenTop)]
    [InlineData("beam", "20 diameters for the two hooks of a stirrup", Stirrups, Simple)]
    [InlineData("beam", "stirrups inside 40 mm", Stirrups, $$""" {{Stirrups}}, "cover": "40 mm" """)]
    [InlineData(
        "one-way-slab",
        "to reach 0.3",
        $$""" {{Slab}}, "top": { "support 2": "Ø12@200mm" } """,
        $$""" {{Slab}}, "top": "Ø12@200mm" """
    )]
    [InlineData("two-way-slab", "0.3 of the span from an edge", $$""" {{Panel}}, "topX": "Ø10@200mm" """, Panel)]
    [InlineData("column", "in the outer third", $"{Round}, {Sheared}", $"{Round}, {Axial}")]
    [InlineData("column", "in the outer third", $"{Round}, {Sheared}", $"{Square}, {Sheared}")]
    [InlineData("column", "of the tension face alone", $"{Square}, {Sheared}", $"{Square}, {Axial}")]
    [InlineData("column", "20 diameters for the two hooks of a tie", $"{Square}, {Axial}", $"{Round}, {Axial}")]
    [InlineData("column", "inside 40 mm", $"{Square}, {Axial}", $$""" {{Square}}, {{Axial}}, "cover": "40 mm" """)]
    [InlineData("column", "inside 76.2 mm", $$""" {{Square}}, {{Axial}}, "exposure": "earth" """, $"{Square}, {Axial}")]
    [InlineData(
        "column",
        "bars of 25 mm",
        $$""" "b": "400 mm", "h": "400 mm", "bars": "2500 mm2", "ties": "Ø10@200mm", {{Axial}} """,
        $"{Square}, {Axial}"
    )]
    [InlineData(
        "isolated-footing",
        "acts as a wall",
        $$""" {{Pad}}, "columnH": "1.3 m", {{Bent}} """,
        $$""" {{Pad}}, "columnH": "1.2 m", {{Bent}} """
    )]
    [InlineData(
        "isolated-footing",
        "acts as a wall",
        $$""" {{Pad}}, "columnH": "1.3 m", {{Bent}} """,
        $$""" {{Pad}}, "columnH": "1.3 m", {{Pressed}} """
    )]
    [InlineData("isolated-footing", "14 diameters", $$""" {{PlainPad}}, "barEnds": "hooked" """, PlainPad)]
    [InlineData("isolated-footing", "45 diameters", Dowelled, PlainPad)]
    [InlineData("isolated-footing", "dowels stand 50 mm clear", Dowelled, PlainPad)]
    [InlineData("isolated-footing", "bars inside 75 mm", PlainPad, $$""" {{PlainPad}}, "cover": "75 mm" """)]
    [InlineData(
        "mat",
        "Poisson's ratio of 0.2",
        $$""" {{TwoColumns}}, "soil": { "allowable": "200 kPa", "subgradeModulus": "20000 kN/m3" } """,
        $"{TwoColumns}, {Soil}"
    )]
    public void A_member_names_a_choice_only_where_it_takes_effect(string type, string words, string with, string without)
    {
        Choices(Designs.Check(type, with, units: "si")).ShouldContain(words);
        Choices(Designs.Check(type, without, units: "si")).ShouldNotContain(words);
    }

    [Fact]
    public void Only_a_combined_footing_has_strips_under_its_columns()
    {
        Choices(Designs.Fixture("members/combined-footing.json").Checked().Members[0]).ShouldContain("the strip across the base");
        Choices(Designs.Fixture("members/mat.json").Checked().Members[0]).ShouldNotContain("the strip across the base");
    }

    [Theory]
    [InlineData("column", "frames alone never", Fixed, Concrete)]
    [InlineData("beam", "frames alone never", Shaken, Fixed)]
    [InlineData("isolated-footing", "by their stiffness at the top", Shaken, Fixed)]
    [InlineData("column", "by their stiffness at the top", Shaken, $"{Shaken}, {Concrete}")]
    [InlineData("shear-wall", "by their stiffness at the top", $"{Shaken}, {Concrete}", Concrete)]
    [InlineData("column", "a fit to the alignment chart", Fixed, Concrete)]
    [InlineData("column", "k is 1", Concrete, Fixed)]
    [InlineData("column", "ψ is 1 at a fixed foot", Fixed, Pinned)]
    [InlineData("column", "ψ is 10", Pinned, Fixed)]
    [InlineData("column", "0.1 of the concrete's modulus", Masonry, Concrete)]
    public void A_mark_names_a_choice_only_where_it_takes_effect(string type, string words, string with, string without)
    {
        ChoicesOf(type, TestBuildings.Read(Plan, TestBuildings.OneStorey, with).Checked()).ShouldAllBe(choices => choices.Contains(words));
        ChoicesOf(type, TestBuildings.Read(Plan, TestBuildings.OneStorey, without).Checked())
            .ShouldAllBe(choices => !choices.Contains(words));
    }

    [Fact]
    public void The_stiffness_of_edge_beams_is_named_only_where_sizing_chose_their_depth()
    {
        const string Words = "2.05 times as stiff";
        const string Bay = $$""" "gridX": ["5 m"], "gridY": ["5 m"], {{TestBuildings.OneStorey}} """;
        const string TwoWay = """ "panels": { "type": "two-way" } """;
        Report[] others =
        [
            TestBuildings.Read(Bay, TwoWay).Checked(),
            TestBuildings.Read(Bay, TwoWay, """ "sizes": { "beam": { "h": "600 mm" } } """).Sized(),
            TestBuildings.Read(Bay, """ "panels": { "type": "one-way", "span": "x" } """).Sized(),
        ];

        ChoicesOf("beam", TestBuildings.Read(Bay, TwoWay).Sized()).ShouldAllBe(choices => choices.Contains(Words));
        others.SelectMany(report => ChoicesOf("beam", report)).ShouldAllBe(choices => !choices.Contains(Words));
    }

    private static string Choices(MemberResult member) =>
        string.Join('\n', member.Assumptions.Where(sentence => sentence.StartsWith("Modelling choice: ", StringComparison.Ordinal)));

    private static List<string> ChoicesOf(string type, Report report)
    {
        List<string> choices = [.. report.Members.Where(member => member.Member.Type == type).Select(Choices)];
        choices.ShouldNotBeEmpty();
        return choices;
    }
}
