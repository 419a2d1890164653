using System.Text.RegularExpressions;
using Newtonsoft.Json.Linq;
using RcRules.Tests;

namespace RcRules.Cli.Tests;

/// <summary>What a model gives its members: sections, materials, real bars, and lengths from what meets them.</summary>
public class ImportTests : ModelTest
{
    private const string Upper = """
          LINEASSIGN  "C1"  "L2"  SECTION "C30x50"
          LINEASSIGN  "C2"  "L2"  SECTION "C30x50"
          LINEASSIGN  "B1"  "L2"  SECTION "V30x60"
        """;

    private static string Fields(JToken design, string id, params string[] names) =>
        string.Join("; ", names.Select(name => Member(design, id)[name]?.ToString() ?? "-"));

    [Fact]
    public void A_column_has_its_section_its_materials_and_the_bars_that_are_to_be_checked()
    {
        var design = Imported(Portal);

        (design["edition"]!.ToString(), design["units"]!.ToString()).ShouldBe(("aci318-14", "si"));
        Fields(design, "L1/C1", "b", "h", "fc", "fy", "cover").ShouldBe("300 mm; 500 mm; 30 MPa; 420 MPa; 40 mm");
        Fields(design, "L1/C1", "bars", "barsAlongH", "barsAlongB", "ties", "crossTiesB", "crossTiesH")
            .ShouldBe("10Ø20; 4; 3; Ø10@150mm; 1; 2");
    }

    [Fact]
    public void Bars_that_are_to_be_designed_are_not_taken() =>
        Fields(Imported(Portal.Replace("\"CHECK\"", "\"DESIGN\"")), "L1/C1", "bars", "ties").ShouldBe("-; -");

    [Fact]
    public void Decimal_commas_give_the_same_design() =>
        Imported(Regex.Replace(Portal, @"(?<= \d+)\.(?=\d)", ",")).ToString().ShouldBe(Imported(Portal).ToString());

    [Theory]
    [InlineData("\"TON\"  \"M\"", "FC 2800", "FY 42000", "mks", "280 kgf/cm2")]
    [InlineData("\"KGF\"  \"M\"", "FC 2800000", "FY 4.2E+07", "mks", "280 kgf/cm2")]
    public void Stresses_are_in_the_models_units(string units, string fc, string fy, string system, string expected)
    {
        var design = Imported(Portal.Replace("\"KN\"  \"M\"", units).Replace("FC 30000", fc).Replace("FY 420000", fy));

        (design["units"]!.ToString(), Fields(design, "L1/B1", "fc")).ShouldBe((system, expected));
    }

    [Fact]
    public void A_strength_in_the_wrong_units_is_refused() =>
        Run(["import", .. Files(Portal.Replace("\"KN\"", "\"TONF\""))]).ShouldRefuse("H30: fc: 3000 kgf/cm2 is not plausible");

    [Theory]
    [InlineData("0.06", "-")]
    [InlineData("0.04", "-")]
    [InlineData("0.095", "75 mm")]
    public void A_beams_cover_to_its_bars_becomes_a_clear_cover_where_it_is_more_than_the_usual(string toCentre, string clear) =>
        Fields(Imported(Portal.Replace("COVERBOTTOM 0.06", $"COVERBOTTOM {toCentre}").Replace("TOP 0.06", "TOP 0.04")), "L1/B1", "cover")
            .ShouldBe(clear);

    // The beam along X is 600 deep, and only the slab holds the column along Y.
    [Theory]
    [InlineData("", "2.9 m; 3.5 m; 5.5 m")]
    [InlineData("ANG 90", "3.5 m; 2.9 m; 5.7 m")]
    public void Lengths_follow_how_the_columns_are_turned(string angle, string lengths)
    {
        var design = Imported(Portal.Replace("SECTION \"C30x50\"\n", $"SECTION \"C30x50\" {angle}\n"));

        $"{Fields(design, "L1/C1", "lu", "luY")}; {Fields(design, "L1/B1", "clearSpan")}".ShouldBe(lengths);
    }

    [Fact]
    public void A_column_is_unsupported_through_a_storey_that_does_not_hold_it()
    {
        var design = Imported(With(Upper).Replace("\"F1\"  \"L1\"", "\"F1\"  \"L2\""));

        Fields(design, "L1/C1", "lu", "luY").ShouldBe("2.9 m; 6.5 m");
        Fields(design, "L2/C1", "lu", "luY").ShouldBe("2.4 m; 6.5 m");
    }

    [Fact]
    public void A_column_that_nothing_holds_at_its_top_is_a_cantilever() =>
        Fields(Imported(With(Upper)), "L2/C1", "k", "kY").ShouldBe("1; 2");

    [Theory]
    [InlineData("ITERATIVE", "", "False")]
    [InlineData("NONE", "", "True")]
    [InlineData("NONE", "AREAASSIGN \"W1\" \"L1\" SECTION \"Wall\"", "-")]
    public void A_bare_frame_with_no_p_delta_sways(string method, string wall, string sway) =>
        Fields(Imported(With(wall).Replace("ITERATIVE", method)), "L1/C1", "sway").ShouldBe(sway);

    [Fact]
    public void The_pieces_of_a_beam_between_two_supports_are_one_member()
    {
        var design = Imported(With("LINEASSIGN \"B3\" \"L1\" SECTION \"V30x60\"").Replace("\"B1\"  \"L1\"", "\"B2\"  \"L1\""));

        Fields(design, "L1/B2+B3", "length", "clearSpan").ShouldBe("6 m; 5.5 m");
        Member(design, "L1/B2+B3")["elements"]!.Values<string>().ShouldBe(["L1/B2 + L1/B3 reversed"]);
    }

    [Theory]
    [InlineData("W1", "shear-wall; 3 m; 200 mm; 3.5 m", null)]
    [InlineData("W1 W4", "shear-wall; 6 m; 200 mm; 3.5 m", null)]
    [InlineData("W1 W2", null, "several legs")]
    [InlineData("W3 W4", null, "legs that stand apart")]
    [InlineData("W3", "column; -; 500 mm; 3.5 m", null)]
    public void A_pier_is_a_wall_or_a_column_if_it_is_one_straight_piece(string panels, string? fields, string? gap)
    {
        var design = Imported(
            With(string.Join('\n', panels.Split(' ').Select(panel => $"AREAASSIGN \"{panel}\" \"L1\" SECTION \"Wall\" PIER \"P1\"")))
        );

        if (gap is null)
        {
            Fields(design, "L1/P1", "type", "lw", "h", "lu", "unchecked").ShouldBe($"{fields}; -");
        }
        else
        {
            Fields(design, "L1/P1", "unchecked").ShouldContain(gap);
        }
    }

    [Fact]
    public void A_pier_with_a_columns_label_is_told_from_it() =>
        Fields(Imported(With("AREAASSIGN \"W1\" \"L1\" SECTION \"Wall\" PIER \"C1\"")), "L1/C1 (pier)", "type").ShouldBe("shear-wall");

    [Theory]
    [InlineData("Live", "-")]
    [InlineData("Seismic", "D")]
    public void The_seismic_category_counts_only_with_an_earthquake(string type, string category) =>
        Fields(Imported(Portal.Replace("TYPE  \"Live\"", $"TYPE  \"{type}\"")), "L1/B1", "seismicCategory").ShouldBe(category);

    [Theory]
    [InlineData("", "beams", "support")]
    [InlineData("ANG 90", "crossBeams", "crossSupport")]
    public void Under_an_earthquake_each_column_has_the_joint_at_its_top(string angle, string beams, string support)
    {
        var model = With(Upper)
            .Replace("TYPE  \"Live\"", "TYPE  \"Seismic\"")
            .Replace("SECTION \"C30x50\"\n", $"SECTION \"C30x50\" {angle}\n");

        var design = Imported(model);

        Fields(design, "L1/C2 top", "column", "columnAbove", support, "unchecked").ShouldBe("L1/C2; L2/C2; 2; -");
        Fields(design, "L2/C1 top", "column", "columnAbove", support).ShouldBe("L2/C1; -; 1");
        Member(design, "L1/C2 top")[beams]!.Values<string>().ShouldBe(["L1/B1"]);
        Worst(
            Checked(
                model.Replace("LINEASSIGN  \"B1\"  \"L2\"", "$").Replace("LINEASSIGN  \"C2\"  \"L2\"", "$"),
                FrameRows,
                "units,si\nsystem,special" + Bars[8..]
            ),
            "L1/C2 top",
            "joint.shear"
        )["ratio"]!
            .ToObject<double>()
            .ShouldBeGreaterThan(0);
    }

    [Fact]
    public void A_wall_is_as_high_as_it_goes_under_any_label() =>
        Fields(
                Imported(
                    With("AREAASSIGN \"W1\" \"L1\" SECTION \"Wall\" PIER \"P1\"\nAREAASSIGN \"W1\" \"L2\" SECTION \"Wall\" PIER \"P2\"")
                ),
                "L1/P1",
                "hw"
            )
            .ShouldBe("6.5 m");

    [Fact]
    public void Version_9_keeps_the_steel_with_the_concrete_and_measures_cover_to_the_bars()
    {
        var design = Imported(
            """
              PROGRAM  "ETABS"  VERSION "9.7.3"
              UNITS  "TON"  "M"
              STORY "2F"  HEIGHT 3
              STORY "BASE"  ELEV 0
              MATERIAL  "C280"  M 0.24  W 2.4  TYPE "ISOTROPIC"  E 2510000
              MATERIAL  "C280"  DESIGNTYPE "CONCRETE"  FY 42000  FC 2800  FYS 28000
              FRAMESECTION  "C60"  MATERIAL "C280"  SHAPE "Rectangular"  D 0.6  B 0.6
              REBARDEFINITION  "#9"  AREA  6.4516E-04  DIA  0.0286512
              CONCRETESECTION  "C60"  TYPE "COLUMN"  PATTERN "R-3-3"  TRANSREINF "TIES"  COVER 0.07  REBAR "#9"  DESIGNCHECK "CHECK"
              LINE  "C1"  COLUMN  "1"  "1"  1
              LINEASSIGN  "C1"  "2F"  SECTION "C60"  ANG  0
              END
            """
        );

        Fields(design, "2F/C1", "fy", "fyt", "bars", "ties", "cover").ShouldBe("4200 kgf/cm2; 2800 kgf/cm2; 8-#9; -; 5 cm");
    }

    [Fact]
    public void The_workbook_and_the_text_of_one_model_give_one_design()
    {
        static IEnumerable<string> Members(string name) =>
            Run("import", Repository.PathOf("fixtures", "models", name)).ShouldExit(0).Json["members"]!.Select(member => member.ToString());

        Members("office.xlsx").ShouldBe(Members("office.e2k"), ignoreOrder: true);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [InlineData("json")]
    public void What_is_imported_is_checked_beside_the_model_with_the_same_result(string format)
    {
        var files = Files(Portal, FrameRows, Bars);
        Run(["import", .. files, "--output", PathOf($"members.{format}")]).ShouldExit(0);

        var result = Result("check", files[0], files[1], PathOf($"members.{format}"));

        Worst(result, "L1/B1", "flexure.strength")["ratio"].ShouldBe(Worst(Result("check", files), "G1", "flexure.strength")["ratio"]);
        result["status"].ShouldBe("pass");
    }

    [Fact]
    public void A_file_that_stops_short_is_refused() =>
        Run(["import", .. Files(Portal[..Portal.IndexOf("  AREAASSIGN", StringComparison.Ordinal)])]).ShouldRefuse("stops before its END");
}
