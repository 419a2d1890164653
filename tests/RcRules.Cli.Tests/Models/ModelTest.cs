using Newtonsoft.Json.Linq;

namespace RcRules.Cli.Tests;

/// <summary>A portal of two storeys under floors, in kN and m, as the text of an ETABS model and a table of its forces.</summary>
public abstract class ModelTest : CommandTest
{
    // C1 and C2 are 300 x 500 with 10Ø20: Ast = 3142 mm², so φPn,max = 0.52 (0.85 × 30 × 146858 + 420 × 3142) = 2633 kN.
    protected const string Portal = """
        $ PROGRAM INFORMATION
          PROGRAM  "ETABS"  VERSION "22.0.0"
          UNITS  "KN"  "M"  "C"
          STORY "L2"  HEIGHT 3
          STORY "L1"  HEIGHT 3.5
          STORY "Base"  ELEV 0
          MATERIAL  "H30"  TYPE "Concrete"
          MATERIAL  "H30"  FC 30000
          MATERIAL  "G420"  TYPE "Rebar"
          MATERIAL  "G420"  FY 420000  FU 630000
          MATERIAL  "A36"  TYPE "Steel"
          MATERIAL  "Pine"  TYPE "Other"
          FRAMESECTION  "C30x50"  MATERIAL "H30"  SHAPE "Concrete Rectangular"  D 0.5 B 0.3
          FRAMESECTION  "V30x60"  MATERIAL "H30"  SHAPE "Concrete Rectangular"  D 0.6 B 0.3
          FRAMESECTION  "Tube"  MATERIAL "A36"  SHAPE "Steel Tube"  D 0.1 B 0.1 TF 0.003 TW 0.003
          FRAMESECTION  "4x8"" joist"  MATERIAL "Pine"  SHAPE "Concrete Rectangular"  D 0.2 B 0.1
          FRAMESECTION  "Odd"  MATERIAL "H30"  SHAPE "SD Section"
          CONCRETESECTION  "C30x50"  LONGBARMATERIAL "G420"  CONFINEBARMATERIAL "G420"  TYPE "Column"  PATTERN "R-4-3"  TRANSREINF "TIES"  DESIGNCHECK "CHECK"  COVER 0.04 LONGBARAREA 0.000314 CONFINEBARAREA 7.85E-05 CONFINEBARSPACING 0.15 NUMCONFINEBARS3 4 NUMCONFINEBARS2 3
          CONCRETESECTION  "V30x60"  LONGBARMATERIAL "G420"  CONFINEBARMATERIAL "G420"  TYPE "Beam"  COVERTOP 0.06 COVERBOTTOM 0.06 ATI 0 ABI 0 ATJ 0 ABJ 0
          SHELLPROP  "Slab"  PROPTYPE  "Slab"  MATERIAL "H30"  SLABTHICKNESS 0.15
          SHELLPROP  "Wall"  PROPTYPE  "Wall"  MATERIAL "H30"  WALLTHICKNESS 0.2
          POINT "1"  0 0
          POINT "2"  6 0
          POINT "3"  6 4
          POINT "4"  0 4
          POINT "5"  2 0
          POINT "6"  3 4
          POINT "7"  0 6
          POINT "8"  0.5 4
          LINE  "C1"  COLUMN  "1"  "1"  1
          LINE  "C2"  COLUMN  "2"  "2"  1
          LINE  "B1"  BEAM  "1"  "2"  0
          LINE  "B2"  BEAM  "1"  "5"  0
          LINE  "B3"  BEAM  "2"  "5"  0
          AREA "F1"  FLOOR  4  "1"  "2"  "3"  "4"  0  0  0  0
          AREA "W1"  PANEL  4  "4"  "6"  "6"  "4"  1  1  0  0
          AREA "W2"  PANEL  4  "4"  "7"  "7"  "4"  1  1  0  0
          AREA "W3"  PANEL  4  "4"  "8"  "8"  "4"  1  1  0  0
          AREA "W4"  PANEL  4  "6"  "3"  "3"  "6"  1  1  0  0
          LINEASSIGN  "C1"  "L1"  SECTION "C30x50"
          LINEASSIGN  "C2"  "L1"  SECTION "C30x50"
          LINEASSIGN  "B1"  "L1"  SECTION "V30x60"  RELEASE "TI"CARDINALPT 8
          AREAASSIGN  "F1"  "L1"  SECTION "Slab"
          LOADPATTERN "Dead"  TYPE  "Dead"  SELFWEIGHT  1
          LOADPATTERN "Live"  TYPE  "Live"  SELFWEIGHT  0
          PDELTA  METHOD "ITERATIVE"
          COMBO "U1"  TYPE "Linear Add"
          COMBO "U1"  DESIGN "Concrete"  COMBOTYPE "Strength"
          COMBO "U1"  LOADCASE "Dead"  SF 1.2
          COMBO "U1"  LOADCASE "Live"  SF 1.6
          COMBO "Comb2"  TYPE "Linear Add"
          COMBO "Comb2"  LOADCASE "Dead"  SF 1
          COMBO "Comb2"  LOADCASE "Live"  SF 1
          CONCRETEPREFERENCE  CODE "ACI 318-14"  SDC "D"
          END
        $ END OF MODEL FILE
        """;

    protected const string FrameRows = """
        TABLE:  Element Forces - Columns
        Story,Column,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
        ,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
        L1,C1,1,U1,Combination,0,-600,20,0,0,0,29
        L1,C1,1,U1,Combination,2.9,-590,20,0,0,0,-29
        L1,C2,2,U1,Combination,0,-600,20,0,0,0,29
        L1,C2,2,U1,Combination,2.9,-590,20,0,0,0,-29

        TABLE:  Element Forces - Beams
        Story,Beam,Unique Name,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
        ,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
        L1,B1,3,U1,Combination,0.25,0,-110,0,0,0,-60
        L1,B1,3,U1,Combination,3,0,0,0,0,0,91
        L1,B1,3,U1,Combination,5.75,0,110,0,0,0,-60

        """;

    protected const string Bars = """
        units,si

        id,type,elements,bottom,top,stirrups
        G1,beam,B1,3Ø20,3Ø20,Ø10@200mm
        """;

    /// <summary>The portal with more lines, which come after its own.</summary>
    protected static string With(string lines, string model = Portal) => model.Replace("  PDELTA ", $"{lines}\n  PDELTA ");

    protected static JToken Member(JToken result, string id) => result["members"]!.Single(member => (string?)member["id"] == id);

    protected static string? Verdict(JToken result, string id) => (string?)Member(result, id)["status"];

    protected static string Reasons(JToken result, string id) =>
        string.Join(' ', Member(result, id)["checks"]!.Select(check => (string?)check["reason"]));

    protected static string Notices(JToken result) => string.Join('\n', result["notices"]!.Values<string>());

    protected static JToken Worst(JToken result, string id, string check) =>
        Member(result, id)["checks"]!.Where(each => (string?)each["id"] == check).MaxBy(each => (double?)each["ratio"] ?? -1)!;

    protected string[] Files(params string[] texts) => [.. texts.Select((text, i) => Save($"file{i}.txt", text))];

    protected JObject Imported(params string[] texts) => Run(["import", .. Files(texts)]).ShouldExit(0).Json;

    protected JObject Checked(params string[] texts) => Result("check", Files(texts));

    protected static JObject Result(string command, params string[] args)
    {
        var outcome = Run([command, .. args, "--format", "json"]);
        outcome.Status.ShouldBeLessThan(2, outcome.Error);
        return outcome.Json;
    }
}
