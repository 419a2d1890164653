using RcRules.Tests;

namespace RcRules.Cli.Tests;

public class CheckTests : CommandTest
{
    [Fact]
    public void A_design_that_passes_exits_0_with_nothing_on_standard_error()
    {
        var run = Run("check", Design(Beam)).ShouldExit(0);

        run.Output.ShouldMatch(@"B1 +beam +pass");
        run.Error.ShouldBeEmpty();
    }

    [Fact]
    public void A_failure_exits_1_with_its_clause_and_numbers()
    {
        var check = Run("check", Design(Slab), "--format", "json")
            .ShouldExit(1)
            .Json.SelectToken("members[0].checks[?(@.id == 'shear.strength' && @.case == 'end')]")!;

        ((string?)check["status"], (string?)check["clause"], (string?)check["unit"]).ShouldBe(("fail", "7.5.1.1", "kip/ft"));
        ((double)check["capacity"]!).ShouldBe(2.763, 0.002);
    }

    [Fact]
    public void A_member_that_cannot_be_checked_in_full_exits_1() =>
        Run("check", Design(Beam.Replace("\"top\": \"4-#8\"", "\"top\": \"3.16 in2\", \"d\": \"21.5 in\"", StringComparison.Ordinal)))
            .ShouldExit(1)
            .Output.ShouldContain("INCOMPLETE");

    [Fact]
    public void The_edition_on_the_command_line_beats_the_files() => Run("check", Design(Slab), "--edition", "ACI318-14").ShouldExit(0);

    [Fact]
    public void With_no_edition_the_editions_are_listed() =>
        Run("check", Save("bare.json", File.ReadAllText(Design(Beam)).Replace("\"edition\": \"aci318-19\",", "", StringComparison.Ordinal)))
            .ShouldRefuse("aci318-14, aci318-19");

    [Fact]
    public void A_set_of_loads_is_no_edition()
    {
        Save("wind/manifest.json", """{ "Id": "wind", "Title": "Wind", "Version": "1", "Kind": "loads" }""");

        Run("check", Design(Beam), "--rules", PathOf("wind"), "--edition", "wind").ShouldRefuse("only gives loads");
    }

    [Fact]
    public void Every_fault_in_a_file_is_listed_and_made_harmless()
    {
        var run = Run(
            "check",
            Design(
                Beam.Replace("\"cover\"", "\"covr\\u001b\"", StringComparison.Ordinal).Replace("12 in", "12 kip", StringComparison.Ordinal)
            )
        );

        run.ShouldRefuse("'cover'");
        run.Error.ShouldContain("design.json:1: B1: b:");
        run.Error.ShouldNotContain('\e');
    }

    [Theory]
    [InlineData("chek", "Did you mean 'check'?")]
    [InlineData("", "Usage:")]
    [InlineData("rules", "validate")]
    [InlineData("check", "Required argument")]
    [InlineData("check --edtion x a.json", "Did you mean '--edition'?")]
    [InlineData("check a.json --detail most", "'brief'")]
    [InlineData("check a.json --format pdf", "print the HTML report")]
    [InlineData("check a.json --combos ULS", "--forces")]
    [InlineData("check a.json --forces t.csv --output t.csv", "already reads or writes")]
    [InlineData("check absent.json", "no such file")]
    [InlineData("check @absent.json", "no such file")]
    [InlineData("check a.json --rules absent", "no such folder")]
    public void A_usage_error_exits_2(string line, string message) =>
        Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ShouldRefuse(message);

    [Theory]
    [InlineData("ULS1")]
    [InlineData("ULS2")]
    public void A_force_table_loads_the_members_with_the_combination_chosen(string combination)
    {
        static string Fixture(string name) => Repository.PathOf("fixtures", "schedules", "etabs", name);
        var result = Run("check", Fixture("frame.csv"), "--forces", Fixture("frame-forces.csv"), "--combos", combination, "-f", "json");
        var cases = result.Json.SelectTokens("members[*].checks[?(@.id == 'shear.strength')].case").Select(name => (string)name!).ToList();

        cases.ShouldNotBeEmpty();
        cases.ShouldAllBe(name => name.Contains(combination, StringComparison.Ordinal));
    }

    [Fact]
    public void A_drawn_schedule_is_checked_against_its_elements()
    {
        static string Fixture(string name) => Repository.PathOf("fixtures", "schedules", "etabs", name);
        File.WriteAllText(PathOf("turned.csv"), File.ReadAllText(Fixture("drawn.csv")).Replace(" reversed", "", StringComparison.Ordinal));

        Run("check", Fixture("drawn.csv"), "--forces", Fixture("drawn-forces.csv")).ShouldExit(0);
        Run("check", PathOf("turned.csv"), "--forces", Fixture("drawn-forces.csv"))
            .ShouldExit(1)
            .Output.ShouldContain("B13: U2 at 0.75 ft");
    }

    [Fact]
    public void An_unknown_heading_is_answered_with_the_mapping_to_fill_in()
    {
        File.WriteAllText(PathOf("s.csv"), "edition,aci318-19\nfc,4 ksi\nfy,60 ksi\nBeam,Size,Lit bas,Mu\nB1,12x24,3-#8,100 kip-ft");
        File.WriteAllText(PathOf("h.json"), """{ "Lit bas": "bottom" }""");

        Run("check", PathOf("s.csv")).ShouldRefuse("""{ "Lit bas": "?" }""");
        Run("check", PathOf("s.csv"), "--headings", PathOf("h.json")).ShouldExit(0);
    }

    [Fact]
    public void Help_is_a_result() => Run("check", "--help").ShouldExit(0).Output.ShouldContain("--edition");

    [Fact]
    public void An_interrupted_run_writes_nothing()
    {
        RunUntil(terminal => terminal, ["check", Design(Beam), "-o", PathOf("out.json")], new CancellationToken(canceled: true))
            .ShouldExit(130);

        FileNames().ShouldBe(["design.json"]);
    }

    [Theory]
    [InlineData(true, null, true)]
    [InlineData(true, "1", false)]
    [InlineData(false, null, false)]
    public void Colour_needs_a_screen_and_no_NO_COLOR(bool isScreen, string? noColor, bool isColoured) =>
        Run(
            terminal => terminal with { OutputIsScreen = isScreen, Variable = name => name == "NO_COLOR" ? noColor : null },
            "check",
            Design(Beam)
        )
            .Output.Contains('\e')
            .ShouldBe(isColoured);

    [Fact]
    public void Every_type_has_a_starter_and_the_beams_passes_in_every_format()
    {
        var types = Directory
            .GetFiles(Repository.PathOf("fixtures", "members"), "*.json")
            .Select(Path.GetFileNameWithoutExtension)
            .ToList();
        types.ShouldContain("beam");
        foreach (var type in types)
        {
            Run("init", type!).ShouldExit(0).Json.ShouldContainKey("edition");
        }

        foreach (var file in new[] { PathOf("beam.json"), PathOf("beam.csv"), PathOf("beam.xlsx") })
        {
            Run("init", "beam", "--output", file).ShouldExit(0);
            Run("check", file).ShouldExit(0);
        }
    }

    [Fact]
    public void A_starter_never_replaces_a_file()
    {
        Run("init", "beam", "--output", Save("mine.json", "my work")).ShouldRefuse("exists");

        File.ReadAllText(PathOf("mine.json")).ShouldBe("my work");
    }
}
