using RcRules.Design.Core.Fields;
using RcRules.Design.Structures.Buildings;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Tests.Buildings.TestBuildings;

namespace RcRules.Design.Tests.Buildings;

/// <summary>A procedure for seismic load is a folder of rules: an invented one, ubc-97, and ubc-97 as version 1 exported it.</summary>
public class LoadSetTests
{
    private const string NearSource = """ "zone": "4", "source": "a", "sourceDistanceKm": 3.5, "R": 8.5 """;

    private const string Storeys = """
        "storeys": [{ "height": "4 m", "count": 2, "weight": "1000 kN", "loads": [{ "kind": "live", "q": "3 kPa" }] },
                    { "height": "4 m", "weight": "500 kN", "loads": [{ "kind": "live", "q": "3 kPa" }] }]
        """;

    private static readonly Dictionary<string, string> Spectral = new()
    {
        ["manifest.json"] = """{ "Id": "spectral", "Kind": "loads", "Title": "Invented", "Version": "1" }""",
        ["site.json"] = """
            { "WorkflowName": "site", "Title": "Site",
              "Inputs": [
                { "Name": "Sd", "Title": "The design acceleration", "Optional": true },
                { "Name": "Ss", "Title": "The mapped acceleration", "When": "isMapped", "NeededBy": "a site with no Sd" },
                { "Name": "ground", "Title": "The class of ground", "Default": "soft", "When": "isMapped" },
                { "Name": "R", "Title": "The reduction", "Default": 4 } ],
              "Lookups": [
                { "Name": "Fa", "Title": "Site factor", "Table": "fa", "RowBy": "ground", "InterpolateAt": "Ss" },
                { "Name": "k", "Title": "Exponent", "Table": "exponent", "InterpolateAt": "S" } ],
              "Notices": [{ "Name": "strong", "Title": "The shaking is strong, and R is {R}.", "When": "isStrong" }],
              "Facts": [
                { "Name": "Sd", "Title": "Sd", "Measure": "number" }, { "Name": "hasSd", "Title": "Sd is given", "Measure": "flag" },
                { "Name": "Ss", "Title": "Ss", "Measure": "number" }, { "Name": "Fa", "Title": "Fa", "Measure": "number" } ],
              "GlobalParams": [
                { "Name": "isMapped", "Title": "From the map", "Measure": "flag", "Expression": "!hasSd" },
                { "Name": "S", "Title": "Acceleration", "Measure": "number", "Expression": "hasSd ? Sd : Fa * Ss" },
                { "Name": "isStrong", "Title": "Strong", "Measure": "flag", "Expression": "S > 0.8" } ],
              "Tables": [
                { "Name": "fa", "Title": "Fa", "Clause": "1", "Columns": ["0.5", "1"],
                  "Rows": [{ "Label": "rock", "Values": [1, 0.8] }, { "Label": "soft", "Values": [1.4, 1] }] },
                { "Name": "exponent", "Title": "k", "Clause": "2", "Columns": ["0.4", "0.8"], "Rows": [{ "Label": "k", "Values": [1, 2] }] } ] }
            """,
        ["base-shear.json"] = """
            { "WorkflowName": "base-shear", "Title": "Base shear", "Uses": ["site"],
              "Facts": [
                { "Name": "W", "Title": "W", "Measure": "force" }, { "Name": "R", "Title": "R", "Measure": "number" },
                { "Name": "storeys", "Title": "Storeys", "Measure": "number" } ],
              "GlobalParams": [
                { "Name": "V", "Title": "Base shear", "Measure": "force", "Expression": "S * W / R" },
                { "Name": "isStaticAllowed", "Title": "Allowed", "Measure": "flag", "Expression": "storeys <= 3" } ] }
            """,
        ["storey-force.json"] = """
            { "WorkflowName": "storey-force", "Title": "Storey force",
              "Facts": [
                { "Name": "V", "Title": "V", "Measure": "force" }, { "Name": "k", "Title": "k", "Measure": "number" },
                { "Name": "wx", "Title": "wx", "Measure": "force" }, { "Name": "sumWeighting", "Title": "Sum", "Measure": "force" },
                { "Name": "hx", "Title": "hx", "Measure": "span" }, { "Name": "hn", "Title": "hn", "Measure": "span" } ],
              "GlobalParams": [
                { "Name": "weighting", "Title": "Weighting", "Measure": "force", "Expression": "wx * F.pow(hx / hn, k)" },
                { "Name": "Fx", "Title": "Force", "Measure": "force", "Expression": "V * weighting / sumWeighting" } ] }
            """,
        ["torsion.json"] = """
            { "WorkflowName": "torsion", "Title": "Torsion",
              "Facts": [{ "Name": "width", "Title": "Width", "Measure": "span" }, { "Name": "S", "Title": "S", "Measure": "number" }],
              "GlobalParams": [{ "Name": "accidental", "Title": "Eccentricity", "Measure": "span", "Expression": "S > 0.8 ? 0.1 * width : 0.0" }] }
            """,
    };

    private static readonly RuleLibrary Library = BuiltInRules.Library.With(RuleFiles.Of("spectral", Spectral));

    // Fa = 1.2, midway along 'soft'; S = 0.9; V = 0.9 × 2500 / 4 = 562.5 kN. k = 2, so the floors share it as 1000 : 4000 : 4500.
    [Fact]
    public void An_invented_set_with_its_own_inputs_and_distribution_needs_only_its_fields_declared()
    {
        var report = Invented(("Ss", 0.75));

        ShouldHaveForces(report, 59.2105, 236.842, 266.447);
        report.Tables.Cell("Base shear along X and Y", "Value", "Base shear").ShouldBeAbout("562.5 kN", 1e-9);
        report.Notices.ShouldContain("The shaking is strong, and R is 4.");
        TorsionOn(report).ShouldBeGreaterThan(0.01);
    }

    // V = 0.3 × 2500 / 3 = 250 kN. k = 1, so the floors share it as 4000 : 8000 : 6000.
    [Fact]
    public void An_input_can_stand_in_place_of_others()
    {
        var report = Invented(("Sd", 0.3), ("R", 3.0));

        ShouldHaveForces(report, 55.5556, 111.111, 83.3333);
        report.Notices.ShouldNotContain(notice => notice.Contains("shaking"));
        TorsionOn(report).ShouldBe(0, 1e-6);
    }

    [Fact]
    public void An_invented_set_words_its_own_faults()
    {
        Designs.Problems(() => Invented()).ShouldContain("seismic.Ss: a site with no Sd needs this. The mapped acceleration.");
        Designs.Problems(() => Invented(("Sd", 0.3), ("ground", "rock"))).ShouldContain("seismic.ground: spectral has no use for this.");
        Designs.Problems(() => Invented(("Ss", 1.0), ("ground", "mud"))).ShouldContain("has no 'mud' for this; it has rock, soft.");
        Designs
            .Problems(() => Invented(("Ss", 1.0), ("zone", "3")))
            .ShouldContain("seismic.zone: spectral has no use for this; it takes Sd, Ss, ground, R.");
    }

    // Na = 1.35, so V is capped at 2.5 × 0.44 × 1.35 × 2500 / 8.5 = 436.765 kN. T is 0.47 s: there is no top force.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Ubc_97_gives_the_same_forces_as_version_1_exported_it(bool isReleased)
    {
        var report = Checked(Building("ubc-97", NearSource), isReleased ? ReleasedRules.Library : Library);

        ShouldHaveForces(report, 97.0588, 194.118, 145.588);
        report.Notices.ShouldContain(
            isReleased
                ? "Zone 4 calls for special seismic detailing of walls and frames. It is not checked."
                : "Zone 4 calls for seismic detailing. Zone 2 is detailed as category C, and zones 3 and 4 as D."
        );
        report.Notices.ShouldContain(notice => notice.Contains(isReleased ? "ubc-97 1.0.0" : "ubc-97 1.1.0"));
    }

    // The forces above, with I = 2.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_overlay_written_for_version_1_keeps_its_forces(bool isReleased)
    {
        var library = WithOverlay(
            isReleased ? ReleasedRules.Library : Library,
            """ "Tables": [{ "Name": "importance", "Rows": [{ "Label": "standard", "Values": [2] }] }] """
        );

        ShouldHaveForces(Checked(Building("office", NearSource), library), 194.118, 388.235, 291.176);
    }

    // V = 2.5 × 0.44 × 1.35 × 1.5 × 2500 / 8.5.
    [Fact]
    public void An_overlay_amends_inputs_and_lookups_and_the_difference_is_listed()
    {
        var library = WithOverlay(
            ReleasedRules.Library,
            """
            "Inputs": [{ "Name": "R", "Default": 8.5 }], "Lookups": [{ "Name": "I", "Table": "ours" }],
            "Tables": [{ "Name": "ours", "Title": "I", "Clause": "1", "Columns": ["I"], "Rows": [{ "Label": "standard", "Values": [1.5] }] }]
            """
        );

        var report = Checked(Building("office", """ "zone": "4", "source": "A", "sourceDistanceKm": 3.5 """), library);

        report.Tables.Cell("Base shear", "Value", "Design base shear").ShouldBeAbout("655.147 kN", 1e-5);
        RuleDiff
            .Between(library.Get("ubc-97"), library.Get("office"))
            .Select(change => (change.Entry, change.Name))
            .ShouldBe([(RuleEntry.Table, "ours"), (RuleEntry.Input, "R"), (RuleEntry.Lookup, "I")]);
    }

    [Fact]
    public void A_set_of_version_1_without_a_table_that_its_building_never_needs_still_loads()
    {
        var texts = ReleasedRules.Texts["ubc-97"].ToDictionary();
        texts["site.json"] = texts["site.json"].Replace("\"Name\": \"na\"", "\"Name\": \"other\"", StringComparison.Ordinal);
        var library = Library.With(RuleFiles.Of("edited", texts));

        // V = 2.5 × 0.36 × 2500 / 5.
        ShouldHaveForces(Checked(Building("ubc-97", """ "zone": "3", "R": 5 """), library), 100, 200, 150);
        Designs.Problems(() => Checked(Building("ubc-97", NearSource), library)).ShouldContain("has no table 'na'");
    }

    [Theory]
    [InlineData(""" "R": 5.5 """, "seismic.zone: ubc-97 needs this. The seismic zone: 1, 2A, 2B, 3 or 4.")]
    [InlineData(""" "occupancy": "standard" """, "seismic.R: ubc-97 needs this. The factor for")]
    [InlineData(""" "zone": "2a", "R": 5.5, "source": "A" """, "seismic.source: zone 2A has no use for this.")]
    [InlineData(""" "zone": "4", "R": 5.5, "source": "A" """, "seismic.sourceDistanceKm: zone 4 needs this. The distance")]
    [InlineData(
        """ "zone": "4", "R": 5.5, "source": "D", "sourceDistanceKm": 2 """,
        "seismic.source: ubc-97 has no 'D' for this; it has A, B, C."
    )]
    public void A_fault_in_the_site_names_its_place_and_cause(string site, string message)
    {
        foreach (var library in new[] { Library, ReleasedRules.Library })
        {
            var problems = Designs.Problems(() => Checked(Building("ubc-97", site), library));
            problems.ShouldStartWith("design.json:");
            problems.ShouldContain($"building: {message}");
        }
    }

    [Theory]
    [InlineData(""" "Lookups": [{ "Name": "Z", "Table": "zone" }] """, "this topic has no table 'zone'")]
    [InlineData(""" "Lookups": [{ "Name": "Z", "Column": "z" }] """, "the table 'zones' has no column 'z'")]
    [InlineData(""" "Lookups": [{ "Name": "Z", "RowBy": "region" }] """, "'region' is not an input")]
    [InlineData(""" "Lookups": [{ "Name": "Z", "Column": "Z", "ColumnBy": "zone" }] """, "give one of")]
    [InlineData(""" "Lookups": [{ "Name": "Z", "InterpolateAt": "R" }] """, "must be numbers that rise")]
    [InlineData(""" "Lookups": [{ "Name": "Na", "InterpolateAt": "Nv" }] """, "'Nv' is not an input, an earlier look-up or a value")]
    [InlineData(
        """ "Lookups": [{ "Name": "Zed", "Title": "Z", "Table": "zones", "RowBy": "zone", "Column": "Z" }] """,
        "no topic takes this"
    )]
    [InlineData(""" "Lookups": [{ "Name": "hn", "Title": "h", "Table": "zones", "Column": "Z" }] """, "a table holds pure numbers")]
    [InlineData(""" "Lookups": [{ "Name": "T", "Title": "T", "Table": "zones", "Column": "Z" }] """, "has several rows")]
    [InlineData(""" "Inputs": [{ "Name": "zoen", "Default": "3" }] """, "it amends nothing of this name")]
    [InlineData(""" "Notices": [{ "Name": "detailing", "When": "isHigh" }] """, "'isHigh' is neither a look-up nor a yes or no")]
    public void A_declaration_that_could_not_take_effect_is_refused(string site, string message)
    {
        var problems = Designs.Problems(() => WithOverlay(Library, site));
        problems.ShouldStartWith("office/site.json:");
        problems.ShouldContain(message);
    }

    [Fact]
    public void Only_the_site_of_a_set_of_loads_has_inputs() =>
        Designs
            .Problems(() => WithOverlay(Library, """ "Inputs": [{ "Name": "R", "Title": "R" }] """, "torsion"))
            .ShouldContain("only the topic 'site'");

    private static RuleLibrary WithOverlay(RuleLibrary library, string entries, string topic = "site") =>
        library.With(
            RuleFiles.Of(
                "office",
                new Dictionary<string, string>
                {
                    ["manifest.json"] = """{ "Id": "office", "Kind": "loads", "Title": "Office", "Version": "1", "Extends": "ubc-97" }""",
                    [$"{topic}.json"] = $$"""{ "WorkflowName": "{{topic}}", {{entries}} }""",
                }
            )
        );

    private static DesignFile Building(string rules, string site) =>
        Read(Portal, Storeys, $$""" "seismic": { "rules": "{{rules}}", {{site}} } """);

    private static Report Checked(DesignFile design, RuleLibrary library) =>
        new Checker().Check(design, Designs.Rules(Designs.Aci19), new() { Library = library });

    // The fields are declared here, as they would be in SeismicFields.
    private static Report Invented(params (string Name, object Value)[] site)
    {
        var design = Building("spectral", """ "liveShare": 0 """);
        var building = BuildingFields.Of(design)!;
        var seismic = site.Aggregate(building.Get(SeismicFields.Seismic), (fields, field) =>
            field.Value is double number
                ? fields.With(new Field<double>(field.Name, "", Kinds.Number(0, 10)), number)
                : fields.With(new Field<string>(field.Name, "", Kinds.Words), (string)field.Value)
        );
        var sections = design.Sections.With(BuildingFields.Building, building.With(SeismicFields.Seismic, seismic));
        return Checked(design with { Sections = sections }, Library);
    }

    private static double TorsionOn(Report report) =>
        report.Tables.Cell("Shares of the storey forces", "For torsion", "seismic along X").ShouldNotBeNull().Value;

    private static void ShouldHaveForces(Report report, params double[] kilonewtons)
    {
        var rows = report.Tables.Single(table => table.Title == "Storey forces").Rows.Reverse().ToList();
        foreach (var column in new[] { ^2, ^1 })
        {
            rows.Select(row => row[column].Quantity.ShouldNotBeNull().Value / 1000).ShouldBe(kilonewtons, 1e-3);
        }
    }
}
