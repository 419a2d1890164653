using System.Text;
using RcRules.Design;
using RcRules.Design.ForceTables;
using RcRules.Model;

namespace RcRules.Formats.Tests;

/// <summary>Frame tables of unfactored load cases. Each row here is a case, a step, a station, and P, V2 and M3 in kN and m.</summary>
public class FrameLoadCaseTests
{
    private const string Schedule = "id,type,b,h,fc,fy,bottom,top,stirrups\nB1,beam,300 mm,600 mm,30 MPa,420 MPa,3Ø20,3Ø20,Ø10@150mm";
    private const string Kinds = "Dead=dead,SDL=dead,Live*=live,W*=wind,EQ*=seismic";

    [Theory]
    // 1.2 × 70 + 1.6 × 40, and 0.9 × 70.
    [InlineData("Dead,,3,0,0,70|Live,,3,0,0,40", 148, 63)]
    // Dead cases add up. One live case relieves the other, so each is tried alone: 1.2 × 20 + 1.6 × 40, and 1.2 × 20 − 1.6 × 35.
    [InlineData("Dead,,3,0,0,15|SDL,,3,0,0,5|LiveA,,3,0,0,40|LiveB,,3,0,0,-35", 88, -32)]
    // Earthquakes along X and Y do not cancel, and each acts both ways: 1.2 × 50 + 80, and 0.9 × 50 − 80.
    [InlineData("Dead,,3,0,0,50|EQX,,3,0,0,80|EQY,,3,0,0,-80", 140, -35)]
    [InlineData("Dead,,3,0,0,50|Wind,1,3,0,0,30|Wind,2,3,0,0,-60", 120, -15)]
    // A station that is listed twice is two sections, which are not added.
    [InlineData("Dead,,3,0,0,50|Dead,,3,0,0,100", 140, 45)]
    public void The_edition_combines_them(string rows, double greatest, double least)
    {
        var moments = Forces(Load(rows), "Mu");
        moments.Max().ShouldBe(greatest * 1e6, 1);
        moments.Min().ShouldBe(least * 1e6, 1);
    }

    [Fact]
    public void A_response_spectrum_has_every_sign()
    {
        var design = Load("Dead,,3,0,-10,50|EQ,Max,3,20,30,80");
        var corners = Forces(design, "Pu").Zip(Forces(design, "Mu"), (pu, mu) => (Math.Round(pu / 1e3), Math.Round(mu / 1e6))).ToList();

        new[] { (20.0, 140.0), (-20.0, 140.0), (20.0, -35.0), (-20.0, -35.0) }.ShouldBeSubsetOf(corners);
        Forces(design, "Vu").Max(Math.Abs).ShouldBe(42e3, 1);
    }

    [Fact]
    public void A_tables_own_combinations_come_first() =>
        Forces(Load("Dead,,3,0,0,70|U1,,3,0,0,90|Live,,3,0,0,40"), "Mu").ShouldBe([90e6], 1);

    [Fact]
    public void Cases_at_different_stations_leave_it_incomplete()
    {
        var beam = Runs.Check(Load("Dead,,3,0,0,70|Live,,2,0,0,40")).Members[0];
        beam.Status.ShouldBe(Verdict.Incomplete);
        beam.Checks.ShouldContain(check => check.Reason != null && check.Reason.Contains("same stations"));
    }

    [Theory]
    [InlineData("Dead,,3,0,0,70|Temp,,3,0,0,40", "These load cases have no kind: 'Temp'")]
    [InlineData("Dead,,3,0,0,70|Live,Max,3,0,0,40|Live,Min,3,0,0,-9", "'Live' has steps or an envelope")]
    public void What_cannot_be_added_is_refused(string rows, string message) =>
        Should.Throw<InputException>(() => Load(rows)).Message.ShouldContain(message);

    [Fact]
    public void Editions_are_compared_only_where_their_factors_agree()
    {
        Forces(Load("Dead,,3,0,0,70|Live,,3,0,0,40", "aci318-02", "aci318-19"), "Mu").Max().ShouldBe(148e6, 1);
        Should
            .Throw<InputException>(() => Load("Dead,,3,0,0,70|Wind,,3,0,0,40", "aci318-02", "aci318-19"))
            .Message.ShouldContain("factor these load cases differently");
    }

    private static DesignFile Load(string rows, params string[] editions)
    {
        var cells = rows.Split('|').Select(row => row.Split(',', 2)).ToList();
        var table =
            "TABLE:  Element Forces - Beams\nStory,Beam,Output Case,Case Type,Step Number,Step Type,Station,P,V2,M3\n,,,,,,m,kN,kN,kN-m\n"
            + string.Join(
                '\n',
                cells.Select(row =>
                    $"L1,B1,{row[0]},{(row[0] == "U1" ? "Combination" : "LinStatic")},{(row[1][0] is '1' or '2' ? row[1].Insert(1, ",") : "," + row[1])}"
                )
            );
        var kinds = Kinds
            .Split(',')
            .Where(kind => cells.Exists(row => row[0].StartsWith(kind.Split('=')[0].TrimEnd('*'), StringComparison.Ordinal)));
        return new ForceLoader().Apply(
            new DesignReader(Checker.Schema) { ForcesFollow = true }.Read(new MemoryStream(Encoding.UTF8.GetBytes(Schedule)), "s.csv"),
            [ForceTableReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(table)), "f.csv")],
            [.. editions.DefaultIfEmpty("aci318-19").Select(BuiltInRules.Library.Get)],
            new() { LoadCases = [.. kinds], KeepAllRows = true }
        );
    }

    private static List<double> Forces(DesignFile design, string action) =>
        [
            .. ((IReadOnlyList<FieldSet>)design.Members[0].Fields.Values.Single(value => value.Field.Name == "forces").Value).Select(row =>
                row.Values.Where(value => value.Field.Name == action).Select(value => (double)value.Value).SingleOrDefault()
            ),
        ];
}
