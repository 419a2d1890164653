using RcRules.Design.Core.Checking;
using RcRules.Model;

namespace RcRules.Design.Tests;

/// <summary>A load that fails a member is not cancelled by another of its kind, which may be its alternative.</summary>
public class OpposedLoadTests
{
    private const string Beam = """
        "b": "14 in", "h": "24 in", "bottom": "4-#8", "top": "4-#8", "stirrups": "#4@8in", "spans": ["22 ft", "22 ft"], "holdDown": "200 kip"
        """;

    private const string Column = """ "b": "18 in", "h": "18 in", "bars": "4-#10", "ties": "#3@12in", "lu": "8 ft", "sway": false """;

    private const string Wall = """
        "lw": "16 ft", "hw": "40 ft", "h": "10 in", "lu": "12 ft", "vertical": "#5@12in", "horizontal": "#4@12in"
        """;

    private const string Footing = """
        "length": "9 ft", "width": "9 ft", "h": "26 in", "columnH": "18 in", "columnB": "18 in", "bottom": "9-#7", "dowels": "4-#7",
        "soil": { "allowable": "4 ksf" }
        """;

    [Theory]
    [InlineData("beam", Beam, "\"w\": \"1 kip/ft\"", "wind", "w", "5 kip/ft")]
    [InlineData("beam", Beam, "\"w\": \"1 kip/ft\"", "live", "w", "3 kip/ft")]
    [InlineData("column", Column, "\"P\": \"250 kip\"", "seismic", "M", "400 kip-ft")]
    [InlineData("shear-wall", Wall, "\"P\": \"250 kip\"", "wind", "M", "12000 kip-ft")]
    [InlineData("isolated-footing", Footing, "\"P\": \"160 kip\"", "live", "M", "400 kip-ft")]
    public void Each_must_pass_alone(string type, string fields, string dead, string kind, string action, string size)
    {
        string Load(string sign) => $$""", { "kind": "{{kind}}", "{{action}}": "{{sign}}{{size}}" }""";
        MemberResult Under(string loads) => Designs.Check(type, $$"""{{fields}}, "loads": [{ "kind": "dead", {{dead}} }{{loads}}]""");

        Under("").ShouldPass();
        Under(Load("")).Status.ShouldBe(Verdict.Fail);
        var both = Under(Load("") + Load("-"));
        both.Status.ShouldBe(Verdict.Incomplete, both.Summary());
        both.Worst(WorstValues.CheckId).Reason.ShouldNotBeNull().ShouldContain($"opposed {kind} loads");
    }

    [Theory]
    [InlineData(""" "span": 1 """, """ "span": 2 """, 0)]
    [InlineData(""" "span": 1 """, """ "span": 1 """, 2)]
    [InlineData(""" "span": 1 """, """ "name": "everywhere" """, 2)]
    public void Loads_at_other_places_are_a_couple(string one, string other, int trials)
    {
        var design = Designs.Reader.ReadJson(
            $$"""
            { "members": [{ "id": "B", "type": "beam", "fc": "4 ksi", "fy": "60 ksi", {{Beam}},
              "loads": [{ "kind": "wind", "w": "1 kip/ft", {{one}} }, { "kind": "wind", "w": "-1 kip/ft", {{other}} }] }] }
            """
        );

        OpposedLoads.EachAlone(design.Members[0]).Count().ShouldBe(trials);
    }
}
