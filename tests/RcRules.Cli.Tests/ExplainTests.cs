namespace RcRules.Cli.Tests;

public class ExplainTests : CommandTest
{
    [Fact]
    public void One_check_is_worked_from_its_facts_to_its_verdict()
    {
        var output = Run("explain", Design(Beam, Slab), "--member", "s1", "--check", "shear.strength", "--case", "end", "-e", "aci318-14")
            .ShouldExit(0)
            .Output;

        output.ShouldContain("= 6573 lb = 6.573 kip/ft");
        output.ShouldContain("= 0.75 × 6573");
        output.ShouldNotContain("B1", Case.Sensitive);
        output.ShouldNotContain("flexure.strength");
    }

    [Fact]
    public void A_member_that_takes_a_reaction_keeps_the_members_that_load_it() =>
        Run("explain", RcRules.Tests.Repository.PathOf("fixtures", "buildings", "chain.json"), "--member", "B1")
            .ShouldExit(1)
            .Output.ShouldContain("S1, support 2");

    [Theory]
    [InlineData("json")]
    [InlineData("text")]
    [InlineData("html")]
    public void A_member_that_fails_is_not_made_to_pass_by_asking_for_a_check_that_does(string format)
    {
        var output = Run("explain", Design(Slab), "--check", "flexure", "--format", format).ShouldExit(1).Output;

        output.ShouldContain("flexure.strength");
        output.ShouldContain("shear.strength");
    }

    [Theory]
    [InlineData("--member S2", "Did you mean 'S1'?")]
    [InlineData("--member S1 --check shear.strenght", "Did you mean 'shear.strength'?")]
    [InlineData("--member S1 --case midle", "Did you mean 'middle'?")]
    [InlineData("--check shear", "B1, S1")]
    public void An_unknown_name_gets_the_nearest(string options, string message) =>
        Run(["explain", Design(Beam, Slab), .. options.Split(' ')]).ShouldRefuse(message);
}
