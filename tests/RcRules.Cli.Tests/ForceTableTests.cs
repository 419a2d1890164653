namespace RcRules.Cli.Tests;

public class ForceTableTests : CommandTest
{
    private const string Headings = "Beam,Combo,P,V2,T,M3\n,,kip,kip,kip-ft,kip-ft\n";

    [Theory]
    [InlineData("check")]
    [InlineData("design")]
    [InlineData("compare")]
    public void The_verdict_counts_the_elements_that_have_no_member(string command)
    {
        string[] args = [command, Design(Beam), "--forces", Save("f.csv", Headings + "B1,U,0,9,0,90\nB2,U,0,9,0,900\nB3,U,0,9,0,900")];

        var lastLine = Run(args).ShouldExit(0).Output.Trim().Split('\n')[^1];
        var json = Run([.. args, "-f", "json"]).Json;

        lastLine.ShouldEndWith("2 elements of the force table not checked.");
        (json["reports"]?[0] ?? json)["unmatchedElements"]!.Values<string>().ShouldBe(["B2", "B3"]);
        Run([.. args, "-f", "html"])
            .Output.ShouldContain(command == "compare" ? "2 beams of the force table" : "2 elements of the force table");
    }

    [Fact]
    public void A_check_that_fails_in_many_rows_lists_the_worst_few_and_counts_the_rest()
    {
        var rows = string.Join('\n', Enumerable.Range(1, 40).Select(i => $"B1,U{i},0,9,0,{500 + i}"));

        var output = Run("check", Design(Beam), "--forces", Save("f.csv", Headings + rows), "--all-cases").ShouldExit(1).Output;

        output.ShouldContain("Also: U39 ");
        output.ShouldContain("and 34 other cases");
        output.ShouldNotContain("; U34 ");
    }
}
