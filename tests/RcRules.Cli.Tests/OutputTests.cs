namespace RcRules.Cli.Tests;

public class OutputTests : CommandTest
{
    [Theory]
    [InlineData("out.json", "{")]
    [InlineData("out.HTML", "<!DOCTYPE html>")]
    [InlineData("out.xlsx", "PK")]
    [InlineData("out.txt", "ACI 318-19")]
    public void The_extension_tells_the_format(string name, string start)
    {
        var run = Run(terminal => terminal with { OutputIsScreen = true }, "check", Design(Slab), "--output", PathOf(name)).ShouldExit(1);

        File.ReadAllText(PathOf(name)).ShouldStartWith(start);
        run.Output.ShouldBeEmpty();
        run.Error.ShouldContain("Verdict: fail");
        FileNames().ShouldBe(["design.json", name]);
    }

    [Fact]
    public void A_section_at_a_support_shows_the_bottom_bars_that_run_into_it()
    {
        const string Continuous = """
            { "id": "B1", "type": "beam", "b": "12 in", "h": "24 in", "spans": ["20 ft", "20 ft"], "stirrups": "#3@9in",
              "bottom": { "span 1": "3-#7", "span 2": "3-#7" }, "top": { "support 2": "4-#8" }, "loads": [ { "kind": "dead", "w": "2 kip/ft" } ] }
            """;

        var drawing = Run("check", Design(Continuous), "-f", "html").Output.Split("aria-label=\"Section at support 2\"")[1].Split("</svg>")[
            0
        ];

        drawing.ShouldContain("4-#8");
        drawing.ShouldContain("3-#7");
    }

    [Fact]
    public void The_input_is_never_replaced_under_any_of_its_names()
    {
        var input = Design(Beam);
        var text = File.ReadAllText(input);
        List<string> names = [input, PathOf("./design.json")];
        if (!OperatingSystem.IsWindows())
        {
            names.Add(File.CreateSymbolicLink(PathOf("link.json"), "design.json").FullName);
            names.Add(Path.Combine(Directory.CreateSymbolicLink(PathOf("here"), ".").FullName, "design.json"));
        }

        foreach (var name in names)
        {
            Run("check", input, "--output", name).ShouldRefuse("already reads or writes");
            Run("design", input, "--write", name).ShouldRefuse("already reads or writes");
        }

        File.ReadAllText(input).ShouldBe(text);
    }

    [Fact]
    public void The_report_and_the_sized_file_need_different_names() =>
        Run("design", Design(OpenBeam), "--write", PathOf("a.json"), "--output", PathOf("a.json")).ShouldRefuse("already reads or writes");

    [Fact]
    public void A_missing_folder_is_refused() =>
        Run("check", Design(Beam), "--output", PathOf("absent/out.json")).ShouldRefuse("no such folder");

    [Fact]
    public void A_workbook_is_not_poured_onto_a_screen() =>
        Run(terminal => terminal with { OutputIsScreen = true }, "check", Design(Beam), "--format", "xlsx").ShouldRefuse("--output");

    [Fact]
    public void A_write_that_fails_halfway_leaves_the_old_file_and_nothing_else()
    {
        var destination = new Destination(Save("out.json", "old"), new(Stream.Null, TextWriter.Null), []);
        static void FillTheDisk(Stream stream)
        {
            stream.Write("new"u8);
            throw new IOException("The disk is full.");
        }

        Should
            .Throw<Model.InputException>(() => destination.Write(FillTheDisk, TestContext.Current.CancellationToken))
            .Message.ShouldContain("disk is full");
        File.ReadAllText(PathOf("out.json")).ShouldBe("old");
        FileNames().ShouldBe(["out.json"]);
    }

    [Fact]
    public void The_progress_bar_waits_for_a_long_run_and_wipes_itself()
    {
        using var screen = new StringWriter();
        var clock = new Clock();
        using (var bar = new ProgressBar(screen, clock, TestContext.Current.CancellationToken))
        {
            bar.Report(new(1, 4));
            screen.ToString().ShouldBeEmpty();
            clock.Seconds = 2;
            bar.Report(new(2, 4));
        }

        screen.ToString().ShouldBe($"\r\e[K{new string('█', 12)}{new string('░', 12)} 2/4\r\e[K");
    }

    private sealed class Clock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
