namespace RcRules.Cli.Tests;

/// <summary>The beam passes, and nothing says where its bars stop.</summary>
public class StrictTests : CommandTest
{
    [Fact]
    public void The_usual_output_counts_what_is_not_verified_and_keeps_the_rest_for_full_detail()
    {
        var count = Run("check", Design(Beam), "-f", "json").Json["members"]![0]!["unverified"]!.Count();
        var usual = Run("check", Design(Beam)).ShouldExit(0).Output;
        var full = Run("check", Design(Beam), "--detail", "full").Output;

        count.ShouldBePositive();
        usual.TrimEnd().ShouldMatch($@"PASS under aci318-19\. 1 member: 1 pass\. {count} clauses? not verified\.$");
        usual.ShouldNotContain("yield strain");
        full.ShouldContain("yield strain");
        full.ShouldContain("- 9.7.3");
    }

    [Theory]
    [InlineData("check")]
    [InlineData("design")]
    [InlineData("compare")]
    [InlineData("explain")]
    [InlineData("explain", "--check", "shear.strength")]
    public void Strict_makes_it_incomplete_in_every_command(params string[] command)
    {
        string[] args = [command[0], Design(Beam), .. command[1..], "-f", "json"];

        ((string?)Run(args).ShouldExit(0).Json["status"]).ShouldBe("pass");
        ((string?)Run([.. args, "--strict"]).ShouldExit(1).Json["status"]).ShouldBe("incomplete");
    }

    [Theory]
    [InlineData("text")]
    [InlineData("html")]
    public void A_strict_report_lists_the_clauses(string format) =>
        Run("check", Design(Beam), "--strict", "-f", format).ShouldExit(1).Output.ShouldContain("9.7.3");

    [Fact]
    public void Clauses_that_wait_on_one_input_share_a_line()
    {
        var listed = Run("check", Design(OpenBeam), "--strict").ShouldExit(1).Output.Split("\nNot verified")[1];

        listed.Split("'design'").Length.ShouldBe(2);
        listed.ShouldContain("9.5.1.1(a)");
    }
}
