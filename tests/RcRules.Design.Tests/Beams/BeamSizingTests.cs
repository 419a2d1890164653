using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Members.Beams;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Formats;
using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Beams;

public class BeamSizingTests
{
    private const string Moments =
        """ "forces": [ { "case": "support", "Mu": "-229 kip-ft", "Vu": "36 kip" }, { "case": "span", "Mu": "187 kip-ft" } ] """;

    public static TheoryData<string, string> EditionsAndUnits =>
        [.. from edition in Editions from units in (string[])["us", "si", "mks"] select (edition, units)];

    [Theory]
    [MemberData(nameof(EditionsAndUnits))]
    public void Every_sized_member_passes_its_own_check_once_written_and_read_back(string edition, string units)
    {
        var random = new Random(edition[^1] + units[0]);
        foreach (var (type, fields) in Enumerable.Range(0, 8).Select(i => RandomMember(random, i)))
        {
            var sized = OneMember(type, fields, units).Sized(edition);
            sized.Members[0].Status.ShouldBe(Verdict.Pass, $"{fields}: {sized.Members[0].Summary()}");
            using var file = new MemoryStream();
            new DesignWriter(Checker.Schema).Write(sized.Sized!, file, DesignFormat.Json);
            Reader.Read(new MemoryStream(file.ToArray()), "sized.json").Checked().Members[0].ShouldPass();
        }
    }

    [Fact]
    public void On_a_small_catalogue_the_choice_costs_what_exhaustive_search_finds()
    {
        var random = new Random(14);
        for (var i = 0; i < 12; i++)
        {
            var design = OneMember(
                "beam",
                $$"""
                "cover": "1.5 in", "legs": 2,
                "forces": [ { "Mu": "-{{random.Next(30, 240)}} kip-ft", "Vu": "{{random.Next(5, 60)}} kip" }, { "Mu": "{{random.Next(
                    30,
                    240
                )}} kip-ft" } ],
                "sizing": { "b": { "min": "10 in", "max": "12 in" }, "h": { "min": "18 in", "max": "24 in", "step": "3 in" },
                            "bars": ["#6", "#9"], "stirrupBars": "#3", "spacingStep": "2 in", "maxLayers": 1 }
                """
            );
            var edition = Editions[i % Editions.Count];
            design.Sized(edition).Members[0].Takeoff!.Value.Cost.ShouldBe(CheapestOfAll(design, Rules(edition)), 1e-6);
        }
    }

    [Fact]
    public void Sizing_keeps_what_the_file_fixes_and_says_why_nothing_cheaper_does()
    {
        var beam = Size("beam", """ "b": "12 in", "h": "24 in", "cover": "1.5 in", "top": "4-#8", """ + Moments);
        var sizing = beam.Sizing.ShouldNotBeNull();

        sizing.Chosen.Select(value => value.Field.Name).ShouldBe(["bottom", "stirrups"]);
        sizing.RunnersUp.ShouldNotBeEmpty();
        sizing.RunnersUp.ShouldAllBe(other => other.Cost >= beam.Takeoff!.Value.Cost);
        sizing.Rejections.ShouldContain(rejection => rejection.Clause == "9.5.1.1");

        // 187 kip-ft at a lever arm of about 0.93 × 21.7 in needs 2.06 in².
        ((Quantity?)sizing.Steel.Single(need => need.Place == "span").Required).ShouldBeAbout("2.06 in2", 0.03);
    }

    [Fact]
    public void An_edited_rule_changes_the_design()
    {
        var office = RuleFiles.Of(
            "office",
            new Dictionary<string, string>
            {
                ["manifest.json"] = """{ "Id": "office", "Title": "Office", "Version": "1", "Extends": "aci318-19" }""",
                ["shear.json"] =
                    """{ "WorkflowName": "shear", "GlobalParams": [ { "Name": "sMax", "Expression": "5.0", "ExpressionSI": "125.0" } ] }""",
            }
        );
        var sized = new Sizer().Size(OneMember("beam", Moments), BuiltInRules.Library.With(office).Get("office")).Members[0];
        sized.Member.Fields.Get(SectionFields.Stirrups).Everywhere!.Text(UnitSystem.Us).ShouldBe("#3@5in");
    }

    [Theory]
    [InlineData("beam", """ "b": "10 in", "h": "14 in", "forces": [ { "Mu": "20 kip-ft", "Vu": "80 kip" } ] """, "shear.section-limit")]
    [InlineData("one-way-slab", """ "h": "5 in", "spans": "12 ft", "loads": [ { "kind": "live", "q": "40 psf" } ] """, "thickness.min")]
    [InlineData("beam", """ "h": "14 in", "spans": "24 ft", "loads": [ { "kind": "live", "w": "0.4 kip/ft" } ] """, "thickness.min")]
    public void With_no_feasible_design_the_clause_that_blocks_is_named(string type, string fields, string blocker)
    {
        var report = OneMember(type, fields).Sized();
        var sizing = report.Members[0].Sizing.ShouldNotBeNull();

        (sizing.Feasible, report.Status).ShouldBe((false, Verdict.Fail));
        sizing.Rejections.Select(rejection => rejection.CheckId).ShouldContain(blocker);
        sizing.Rejections.Select(rejection => rejection.CheckId).ShouldNotContain("flexure.strength");
        sizing.Advice.ShouldNotBeNull().ShouldContain("The file fixes");
        report.Sized!.Members[0].ShouldBeSameAs(report.Design.Members[0]);
    }

    [Fact]
    public void A_heavily_loaded_span_gets_closer_stirrups_at_its_ends()
    {
        var zones = Size("beam", """ "b": "14 in", "h": "28 in", "spans": "26 ft", "loads": [ { "kind": "live", "w": "3.2 kip/ft" } ] """)
            .Member.Fields.Get(SectionFields.Stirrups)
            .Everywhere!.Zones;
        zones.Count.ShouldBe(3);
        zones[0].ShouldBe(zones[2]);
        zones[0].Bars!.Spacing.ShouldBeLessThan(zones[1].Bars!.Spacing);
    }

    private static (string Type, string Fields) RandomMember(Random random, int kind)
    {
        var spans = string.Join(", ", Enumerable.Range(0, random.Next(1, 4)).Select(_ => $"\"{random.Next(5, 9)} m\""));
        var line = $$"""{ "kind": "dead", "w": "{{random.Next(5, 30)}} kN/m" }, { "kind": "live", "w": "{{random.Next(5, 25)}} kN/m" }""";
        return kind switch
        {
            0 => (
                "beam",
                $$""" "forces": [ { "Mu": "{{random.Next(-900, 900)}} kN-m", "Vu": "{{random.Next(500)}} kN" }, { "Mu": "{{random.Next(400)}} kN-m" } ] """
            ),
            1 => (
                "beam",
                $$""" "forces": [ { "Mu": "{{random.Next(-300, 300)}} kN-m", "Vu": "{{random.Next(200)}} kN", "Tu": "{{random.Next(50)}} kN-m" } ] """
            ),
            2 => ("beam", $$""" "spans": [{{spans}}], "supports": "300 mm", "hf": "120 mm", "webSpacing": "3 m", "loads": [{{line}}] """),
            3 => (
                "beam",
                $$""" "spans": [{{spans}}, "2 m"], "ends": ["column", "free"], "loads": [{{line}}, { "kind": "live", "P": "60 kN", "span": 1, "at": "2 m" }] """
            ),
            4 => (
                "beam",
                $$""" "b": "400 mm", "spans": [{{spans}}], "deflectionLimit": "partitions", "loads": [{{line}}, { "kind": "wind", "w": "9 kN/m" }] """
            ),
            5 => ("one-way-slab", $$""" "forces": [ { "Mu": "{{random.Next(-90, 90)}} kN-m/m", "Vu": "{{random.Next(150)}} kN/m" } ] """),
            6 => ("one-way-slab", $$""" "spans": [{{spans}}], "loads": [ { "kind": "live", "q": "{{random.Next(2, 25)}} kPa" } ] """),
            _ => (
                "one-way-slab",
                $$""" "spans": "4 x 4 m", "ends": "spandrel", "analysis": "coefficients", "loads": [ { "kind": "live", "q": "{{random.Next(2, 8)}} kPa" } ] """
            ),
        };
    }

    // Every combination in the catalogue, each judged whole, with none of the sizer's shortcuts.
    private static double CheapestOfAll(DesignFile design, RuleSet rules)
    {
        var member = design.Members[0];
        var search = new Search(new BeamType(), member, new Run(design, rules));
        List<ByPlace<Steel>> bars =
        [
            .. from size in (int[])[6, 9]
            from count in Enumerable.Range(2, 4)
            select new ByPlace<Steel>(new CountedBars(count, BarSize.OfNumber(size)!)),
        ];
        var candidates =
            from b in (double[])[10, 12]
            from h in (double[])[18, 21, 24]
            from spacing in (double[])[4, 6, 8, 10]
            from bottom in bars
            from top in bars
            where spacing <= (h - 1.875 - (((CountedBars)top.Everywhere!).Layers[0].Largest.Diameter / Unit.Inch / 2)) / 2
            select member
                .With(SectionFields.B, b * Unit.Inch)
                .With(SectionFields.H, h * Unit.Inch)
                .With(SectionFields.Bottom, bottom)
                .With(SectionFields.Top, top)
                .With(SectionFields.Stirrups, new(Stirrups.Uniform(new(BarSize.OfNumber(3)!, spacing * Unit.Inch))));
        return candidates.Where(candidate => search.Try(candidate).Count == 0).Min(search.CostOf);
    }
}
