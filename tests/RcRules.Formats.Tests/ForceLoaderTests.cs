using System.Globalization;
using System.Text;
using RcRules.Design;
using RcRules.Design.ForceTables;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Formats.Tests;

/// <summary>Force tables from the file to the verdict. Forces in the tables are in kN and m.</summary>
public class ForceLoaderTests
{
    private const string Beam =
        """ "type": "beam", "b": "300 mm", "h": "600 mm", "bottom": "3Ø20", "top": "4Ø20", "stirrups": "Ø10@200mm" """;
    private const string Column = """ "type": "column", "b": "400 mm", "h": "500 mm", "bars": "8Ø25", "ties": "Ø10@150mm" """;

    private static readonly RuleSet Rules = BuiltInRules.Library.Get("aci318-19");
    private static readonly ForceOptions All = new() { KeepAllRows = true };

    [Theory]
    [InlineData("Beam", Beam, 0)]
    [InlineData("Column", Column, 1)]
    public void The_rows_that_are_kept_give_each_check_its_worst_outcome(string kind, string member, int biaxial)
    {
        var random = new Random(6);
        string Any(double size) => (size * ((2 * random.NextDouble()) - 1)).ToString("0.###", CultureInfo.InvariantCulture);
        var rows = string.Join(
            '\n',
            Enumerable
                .Range(0, 120)
                .Select(i =>
                    $"L1,X{i % 2},{i % 2},U{i / 2},Combination,,0,{Any(100 + (1500 * biaxial))},{Any(250)},{Any(50 * biaxial)},0,{Any(90 * biaxial)},{Any(260)}"
                )
        );
        var members = $$"""{ "id": "X*", {{member}} }""";

        var (screened, whole) = (Load(members, Frames(rows, kind)), Load(members, Frames(rows, kind), All));

        static IEnumerable<string> Worst(DesignFile design) =>
            new Checker()
                .Check(design, Rules)
                .Members.SelectMany(result =>
                    result.Checks.GroupBy(check => check.Id).Select(same => $"{result.Id} {same.Key} {same.Max(check => check.Severity)}")
                )
                .Order();
        Worst(screened).ShouldBe(Worst(whole));
        whole.Members.Select(each => Entries(each).Count).ShouldBe([60, 60]);
        screened.Members.ShouldAllBe(each => Entries(each).Count < 20);
    }

    [Fact]
    public void An_envelope_gives_every_pairing_of_its_extremes()
    {
        var design = Load(
            $$"""{ "id": "C1", {{Column}} }""",
            Frames("L1,C1,1,ENV,Combination,Max,0,-200,10,0,0,0,50\nL1,C1,1,ENV,Combination,Min,0,-900,-30,0,0,0,-80", "Column"),
            All
        );

        Entries(design.Members[0])
            .ShouldBe([
                "case ENV (min Pu, min Mu) at 0 m, Pu 200 kN, Mu -80 kN-m, Vu -30 kN",
                "case ENV (max Pu, min Mu) at 0 m, Pu 900 kN, Mu -80 kN-m, Vu -30 kN",
                "case ENV (min Pu, max Mu) at 0 m, Pu 200 kN, Mu 50 kN-m, Vu 30 kN",
                "case ENV (max Pu, max Mu) at 0 m, Pu 900 kN, Mu 50 kN-m, Vu 30 kN",
            ]);
    }

    [Theory]
    [InlineData("", "ULS1 ULS2")]
    [InlineData("*", "ULS1 ULS2 Push")]
    [InlineData("uls2*, Pu?h", "ULS2 Push")]
    [InlineData("D*", "D+L")]
    public void Modes_load_cases_and_service_combinations_are_not_factored_demands(string combinations, string expected)
    {
        string[] cases =
        [
            "Dead,LinStatic",
            "Modal,LinModEigen",
            "D+L,Combination",
            "SLS 1,Combination",
            "ULS1,Combination",
            "ULS2 service floor,Combination",
            "Push,NonStatic",
        ];
        var table = Frames(string.Join('\n', cases.Select(name => $"L1,B1,1,{name},,0,0,0,0,0,0,50")));

        var design = Load($$"""{ "id": "B1", {{Beam}} }""", table, All with { Combinations = [combinations] });

        string.Join(' ', Entries(design.Members[0]).Select(entry => entry.Split(' ')[1])).ShouldBe(expected);
        design.Notices.ShouldContain("Not used, being modes: 'Modal' (1 row).");
    }

    [Theory]
    [InlineData("B1", "Dead", "'Dead' matches no combination in the table. It has 'U'.")]
    [InlineData("B1", "U,V", "'V' matches no combination")]
    [InlineData("B7", "", "No member matches an element")]
    public void A_choice_that_finds_nothing_is_an_error(string id, string combinations, string cause) =>
        Should
            .Throw<InputException>(() =>
                Load(
                    $$"""{ "id": "{{id}}", {{Beam}} }""",
                    Frames("L1,B1,1,Dead,LinStatic,,0,0,0,0,0,0,50\nL1,B1,1,U,Combination,,0,0,0,0,0,0,70"),
                    new() { Combinations = [combinations] }
                )
            )
            .Message.ShouldContain(cause);

    [Fact]
    public void An_element_goes_to_the_most_particular_member_and_the_rest_are_listed()
    {
        string[] elements = ["L1,B1,11", "L2,B1,12", "L3,B1,13", "L4,B1,14", "L1,B2,15", "L2,B2,16", "L1,G1,17"];
        string[] ids = ["B*", "b1", "L2/B1", "11"];

        var design = Load(
            string.Join(',', ids.Select(id => $$"""{ "id": "{{id}}", {{Beam}} }""")),
            Frames(string.Join('\n', elements.Select(element => $"{element},U,Combination,,0,0,0,0,0,0,50"))),
            All
        );

        design
            .Members.Select(member => (member.Id, Entries(member).Count))
            .ShouldBe([("L1/B2", 1), ("L2/B2", 1), ("b1", 2), ("L2/B1", 1), ("11", 1)]);
        Entries(design.Members[2])[0].ShouldStartWith("case L3/B1: U at 0 m");
        design.Notices.ShouldContain("Not checked, as no member matches: 1 beam of the force table: L1/G1.");
    }

    [Theory]
    [InlineData("L1,B9,2,U,Combination,,0,0,0,0,0,0,50", "No element of the force table matches")]
    [InlineData("L1,B2,2,Dead,LinStatic,,0,0,0,0,0,0,50", "no rows of the chosen cases")]
    [InlineData("L1,B2,2,U,Combination,Max,0,0,0,0,0,0,50", "without its Min row")]
    [InlineData("L1,B2,2,U,Combination,,0,0,0,0,0,0,50\nL1,B1,1,V,Combination,,0,0,0,0,0,0,50", "no rows of 'V'")]
    public void A_member_whose_forces_are_not_all_checked_does_not_pass(string rows, string reason)
    {
        var design = Load(
            $$"""{ "id": "B1", {{Beam}} }, { "id": "B2", {{Beam}} }""",
            Frames($"L1,B1,1,U,Combination,,0,0,0,0,0,0.4,50\n{rows}")
        );

        var results = new Checker().Check(design, Rules).Members;

        results.Select(result => result.Status).ShouldBe([Verdict.Pass, Verdict.Incomplete]);
        results[1].Checks.Single(check => check.Id == "input.unchecked").Reason!.ShouldContain(reason);
    }

    [Fact]
    public void Footings_take_factored_and_service_combinations()
    {
        var footing = Footings(new() { ServiceCombinations = ["D+L"] }).Members[0];

        Entries(footing).ShouldBe(["case 1.2D+1.6L, Pu 1168 kN, Vu -8 kN"]);
        Entries(footing, "serviceForces").ShouldBe(["case D+L, P 880 kN, V -6 kN"]);
    }

    [Fact]
    public void Footings_take_load_cases_as_loads() =>
        Entries(Footings(new() { LoadCases = ["Dead=dead,Live=Live", "EQ*=skip"] }).Members[0], "loads")
            .ShouldBe(["kind dead, name Dead, P 600 kN, V -4 kN", "kind live, name Live, P 280 kN, V -2 kN"]);

    [Fact]
    public void Earthquakes_in_two_directions_are_alternatives_and_each_support_gets_a_footing()
    {
        var design = Footings(new() { LoadCases = ["Dead=dead,Live=live,EQ*=seismic"], KeepAllRows = true });

        design.Notices.ShouldContain("Not used, as no member takes them: '1.2D+1.6L' (2 rows).");

        Entries(design.Members[0], "loads")
            .Skip(2)
            .ShouldBe(["kind seismic, case EQX, P -90 kN, V 40 kN", "kind seismic, case EQY, P 110 kN, Vy 45 kN"]);
        new Sizer()
            .Size(design, Rules)
            .Members.Select(result => (result.Id, result.Status))
            .ShouldBe([("Base/1", Verdict.Pass), ("Base/2", Verdict.Pass)]);
    }

    [Theory]
    [InlineData("*", "", "needs service loads")]
    [InlineData("*", "Dead=dead", "have no kind: 'Live', 'EQX', 'EQY'")]
    [InlineData("*", "Dead=heavy", "not a load case and its kind")]
    [InlineData("*", "D+L=dead", "matches no load case")]
    [InlineData("1", "*=dead", "both the label of Base/1 and the unique name of Base/2")]
    public void Footings_are_never_loaded_by_a_guess(string id, string loadCases, string cause) =>
        Should.Throw<InputException>(() => Footings(new() { LoadCases = [loadCases] }, id)).Message.ShouldContain(cause);

    [Fact]
    public void A_response_spectrum_loads_a_footing_with_either_sign_of_moment()
    {
        var design = Load(
            """{ "id": "*", "type": "isolated-footing", "columnB": "0.4 m", "columnH": "0.4 m", "soil": { "allowable": "200 kPa" } }""",
            "Joint,OutputCase,CaseType,StepType,F3,M2\n,,,,kN,kN-m\n7,RSX,LinRespSpec,Max,50,20",
            new() { LoadCases = ["RS?=seismic"] }
        );

        Entries(design.Members[0], "loads")
            .ShouldBe([
                "kind seismic, case RSX (max) +X +Y, P 50 kN, M 20 kN-m",
                "kind seismic, case RSX (max) -X +Y, P 50 kN, M -20 kN-m",
            ]);
    }

    [Fact]
    public void A_cancelled_run_stops() =>
        Should.Throw<OperationCanceledException>(() =>
            Load(
                $$"""{ "id": "B1", {{Beam}} }""",
                Frames("L1,B1,1,U,Combination,,0,0,0,0,0,0,50"),
                new() { Cancellation = new(canceled: true) }
            )
        );

    private static DesignReader Reader => new(Checker.Schema) { ForcesFollow = true };

    private static string Frames(string rows, string kind = "Beam") =>
        $"Story,{kind},Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n{rows}";

    private static DesignFile Load(string members, string table, ForceOptions? options = null) =>
        new ForceLoader().Apply(
            Reader.ReadJson(
                $$"""{ "units": "si", "defaults": { "fc": "28 MPa", "fy": "420 MPa", "cover": "40 mm" }, "members": [{{members}}] }"""
            ),
            [ForceTableReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(table)), "forces.csv")],
            [Rules],
            options
        );

    private static DesignFile Footings(ForceOptions options, string id = "*")
    {
        using var members = Samples.Open("schedules/etabs/footings.json");
        using var reactions = Samples.Open("schedules/etabs/reactions.csv");
        var design = Reader.Read(members, "footings.json");
        return new ForceLoader().Apply(
            design with
            {
                Members = [design.Members[0] with { Id = id }],
            },
            [ForceTableReader.Read(reactions, "reactions.csv")],
            [Rules],
            options
        );
    }

    private static List<string> Entries(Member member, string list = "forces") =>
        [
            .. ((IReadOnlyList<FieldSet>)member.Fields.Values.Single(value => value.Field.Name == list).Value).Select(entry =>
                ValueText.Of(new GroupKind(), entry, UnitSystem.Si)
            ),
        ];
}
