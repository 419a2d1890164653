using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Tests;

/// <summary>d = 33.6 in, so the book allows stirrups at 16.8 in. φVn = 0.75 (59.5 + 31.7) = 68.4 kip, or 45.6 kip with φ = 0.5.</summary>
public class OverlayClauseTests
{
    private const string Beam = """ "b": "14 in", "h": "36 in", "bottom": "3-#8", "stirrups": "#3@14in" """;
    private const string Spacing = """ "Name": "sMax", "Expression": "F.min(d / 2, 12)", "ExpressionSI": "F.min(d / 2, 300)" """;
    private const string Phi = """ "GlobalParams": [ { "Name": "phiShear", "Clause": "Office note 2", "Expression": "0.5" } ] """;

    [Theory]
    [InlineData(
        "shear",
        $$""" "GlobalParams": [ { {{Spacing}}, "Clause": "Office note 4" } ] """,
        "shear.max-spacing",
        50,
        "Office note 4"
    )]
    [InlineData("shear", $$""" "GlobalParams": [ { {{Spacing}} } ] """, "shear.max-spacing", 50, "9.7.6.2.2, as amended")]
    [InlineData(
        "shear",
        """ "Rules": [ { "RuleName": "shear.max-spacing", "LocalParams": [ { "Name": "capacity", "Expression": "d / 3" } ] } ] """,
        "shear.max-spacing",
        50,
        "9.7.6.2.2, as amended"
    )]
    [InlineData("strength-reduction", Phi, "shear.strength", 50, "Office note 2")]
    [InlineData("strength-reduction", Phi, "shear.strength", 80, "9.5.1.1")]
    public void A_failure_cites_the_amendment_unless_the_book_fails_it_too(
        string topic,
        string amendment,
        string id,
        int shear,
        string clause
    )
    {
        var report = new Checker().Check(
            Designs.OneMember("beam", $$"""{{Beam}}, "forces": [{ "Mu": "200 kip-ft", "Vu": "{{shear}} kip" }] """),
            Overlay(topic, amendment)
        );

        var check = report.Members[0].Worst(id);
        (check.Status, check.Clause).ShouldBe((CheckStatus.Fail, clause));
        report.Members[0].Worst("flexure.strength").Clause.ShouldBe("9.5.1.1");
        report.Edition.Extends.ShouldBe(Designs.Rules(Designs.Aci19).Stamp);
    }

    private static RuleSet Overlay(string topic, string content) =>
        new Dictionary<string, string>
        {
            ["manifest.json"] = """{ "Id": "office", "Title": "Office", "Version": "1", "Extends": "aci318-19" }""",
            [$"{topic}.json"] = $$"""{ "WorkflowName": "{{topic}}", {{content}} }""",
        }.Loaded();
}
