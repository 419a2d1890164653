namespace RcRules.Cli.Tests;

public class StrayRuleFileTests : CommandTest
{
    private const string Overlay = """{ "Id": "office", "Title": "Office rules", "Version": "1", "Extends": "aci318-14" }""";

    private const string LowerPhi = """
        // The office's own.
        { "WorkflowName": "strength-reduction", "GlobalParams": [ { "Name": "phiShear", "Expression": "0.5" } ] }
        """;

    [Theory]
    [InlineData("strength-reduction.jsonc")]
    [InlineData("strength-reduction.json.txt")]
    [InlineData("strength-reduction.JSON")]
    [InlineData("strength-reduction.txt")]
    [InlineData("strength-reduction")]
    [InlineData("topics/strength-reduction.json")]
    [InlineData("examples/strength-reduction.json5")]
    [InlineData("examples/more/strength-reduction.json")]
    public void A_rule_file_that_would_not_be_read_is_refused_by_name(string name)
    {
        Save("sets/office/manifest.json", Overlay);
        Save($"sets/office/{name}", LowerPhi);

        Check("sets/office").ShouldRefuse($"'{name}' is not the name of a rule file");
        Check("sets").ShouldRefuse($"'{name}' is not the name of a rule file");
    }

    [Theory]
    [InlineData("strength-reduction.json", LowerPhi)]
    [InlineData("site/manifest.jsonc", Overlay)]
    [InlineData("more/site/manifest.json", Overlay)]
    public void A_rule_file_in_none_of_a_folders_sets_is_refused_by_name(string name, string text)
    {
        Save("sets/office/manifest.json", Overlay);
        Save($"sets/{name}", text);

        Check("sets").ShouldRefuse($"'{name}' would not be read");
    }

    [Fact]
    public void What_tools_and_people_leave_beside_the_rules_is_harmless()
    {
        Save("sets/office/manifest.json", Overlay);
        Save("sets/office/strength-reduction.json", LowerPhi);
        Save("sets/office/README.md", $"# Office rules\n{LowerPhi}");
        Save("sets/office/trials/beam.json", Beam);
        Save("sets/office/old/strength-reduction.json", LowerPhi);
        Save("sets/office/2019/manifest.json", Overlay);
        Save("sets/office/2019/shear.json", LowerPhi);
        Save("sets/beam.json", Beam);
        foreach (
            var name in "schemas/rule-topic.schema.json .#shear.json ~$shear.json shear.json~ shear.json.bak .git/a.json __MACOSX/a.json".Split(
                ' '
            )
        )
        {
            Save($"sets/office/{name}", LowerPhi);
        }

        // φVc = 0.5 × 6.573 kip: the amendment is in force.
        Check("sets/office").ShouldExit(1).Output.ShouldContain("capacity 3.286 kip/ft");
        Check("sets").ShouldExit(1).Output.ShouldContain("capacity 3.286 kip/ft");
    }

    private Outcome Check(string folder) => Run("check", Design(Slab), "-e", "office", "--rules", PathOf(folder));
}
