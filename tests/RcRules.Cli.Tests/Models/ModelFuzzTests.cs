using System.Text;
using System.Text.RegularExpressions;
using RcRules.Design;
using RcRules.Design.ForceTables;
using RcRules.Formats;
using RcRules.Model;

namespace RcRules.Cli.Tests;

/// <summary>Whatever is done to the files of a model, they give a design that can be written and read again, or a refusal with a cause.</summary>
public partial class ModelFuzzTests : ModelTest
{
    private const int Runs = 600;

    private static readonly string[] Pieces =
    [
        .. "\" \"\" , ; = _ $ - + * / 0 -1 3 1e14 1e-300 99999 1e999 NaN 0,5 R-0-0 C-2 None TABLE: END Base L1 U1 C1 Max Top \0 \n \n\n".Split(
            ' '
        ),
        " ",
        "",
    ];

    private static readonly string Walled = With(
        """
        AREAASSIGN "W1" "L1" SECTION "Wall" PIER "P1" SPANDREL "S1"
        LINEASSIGN "B2" "L2" SECTION "V30x60"
        LINEASSIGN "B3" "L2" SECTION "V30x60"
        LINEASSIGN "C1" "L2" SECTION "C30x50" ANG 30
        COMBO "E" TYPE "Envelope"
        COMBO "E" LOADCOMBO "U1" SF 1
        """
    );

    public static TheoryData<string> Kinds => ["e2k", "s2k", "tables"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Damaged_files_give_only_clear_errors(string kind)
    {
        var (good, beside) = kind switch
        {
            "e2k" => (Walled, new[] { FrameRows, Bars }),
            "s2k" => (ModelTableTests.Sap, []),
            _ => (ModelTableTests.Sections.Replace("C45/55", "H30") + ModelTableTests.Pier + FrameRows, [Portal]),
        };
        var (random, refused) = (new Random(318), 0);
        for (var run = 0; run < Runs; run++)
        {
            var damaged = Damaged(good, random);
            try
            {
                Load([damaged, .. beside]);
            }
            catch (InputException fault)
            {
                refused++;
                fault.Problems.ShouldAllBe(
                    problem => problem.Message.Length > 10 && (problem.Place != null || problem.Field != null),
                    fault.Message
                );
            }
        }

        refused.ShouldBeInRange(Runs / 20, Runs - (Runs / 20));
    }

    [Fact]
    public void A_model_with_more_elements_than_the_limit_is_refused()
    {
        var lines = string.Concat(Enumerable.Range(0, InputLimits.ModelElements).Select(i => $"LINEASSIGN \"X{i}\" \"L1\"\n"));

        Run(["import", .. Files(With(lines))]).ShouldRefuse("The limit is 100,000 frames, piers and spandrels");
    }

    [Fact]
    public void Combinations_that_hold_one_another_are_read_to_an_end() =>
        Verdict(Checked(With("COMBO \"U1\" LOADCOMBO \"Comb2\" SF 1\nCOMBO \"Comb2\" LOADCOMBO \"U1\" SF 1"), FrameRows), "L1/C1")
            .ShouldBe("pass");

    private static void Load(string[] texts)
    {
        var model = new ModelReader(Checker.Schema).Read([
            .. texts.Select((text, i) => new ModelFile($"file{i}", () => new MemoryStream(Encoding.UTF8.GetBytes(text)))),
        ]);
        var design = new ModelImporter().Import(model);
        new ForceLoader().Apply(design, model.ForceTables, []).Members.Count.ShouldBe(design.Members.Count);
        using var written = new MemoryStream();
        new DesignWriter(Checker.Schema).Write(design, written, DesignFormat.Json);
        written.Position = 0;

        Should
            .NotThrow(() => new DesignReader(Checker.Schema) { ForcesFollow = true }.Read(written, "design.json"))
            .Members.Count.ShouldBe(design.Members.Count);
    }

    // Whole words and lines are changed as well as letters, or little would get past the first parser.
    private static string Damaged(string text, Random random)
    {
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var parts = (random.Next(4) == 0 ? Lines() : Words()).Matches(text);
            var (part, other) = (parts[random.Next(parts.Count)], parts[random.Next(parts.Count)]);
            var (at, length) = random.Next(5) == 0 ? (random.Next(text.Length - 3), random.Next(3)) : (part.Index, part.Length);
            text = text.Remove(at, length).Insert(at, random.Next(2) == 0 ? other.Value : Pieces[random.Next(Pieces.Length)]);
        }

        return text;
    }

    [GeneratedRegex(@"[\w.]+")]
    private static partial Regex Words();

    [GeneratedRegex(".+")]
    private static partial Regex Lines();
}
