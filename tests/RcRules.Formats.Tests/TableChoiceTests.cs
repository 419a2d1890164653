using RcRules.Model;
using static RcRules.Formats.Tests.Runs;

namespace RcRules.Formats.Tests;

/// <summary>Which tables and cases of an export reach a member, and what is said of the others.</summary>
public class TableChoiceTests
{
    private const string Materials = "units,si\nfc,30 MPa\nfy,420 MPa\n";

    // 3Ø20 at d = 540 mm: a = 942.5 × 420 / (0.85 × 30 × 300) = 51.7 mm, and φMn = 0.9 × 395.8 kN × 514.1 mm = 183.2 kN·m.
    private const string Beams = Materials + "id,type,b,h,cover,bottom,top,stirrups\n";
    private const string Section = ",beam,300 mm,600 mm,40 mm,3Ø20,3Ø20,Ø10@150mm\n";
    private const string Beam = Beams + "B1" + Section;
    private const string Headings = "Beam,Output Case,Case Type,P,V2,M3\n,,,kN,kN,kN-m\n";
    private const string Footing = Materials + "id,type,columnB,columnH,soil.allowable\n*,isolated-footing,0.4 m,0.4 m,200 kPa";

    [Theory]
    [InlineData("1.2D+1.2Services+1.6L", "")]
    [InlineData("1.2D+1.2Services+1.6L", "*")]
    [InlineData("1.2 D + 1.6 Service live", "")]
    [InlineData("C3 1.4*Working platform", "")]
    [InlineData("COMB2 servers", "")]
    public void A_factored_combination_is_not_dropped_for_a_word_in_its_name(string name, string chosen) =>
        Flexure(Load(Beam, $"{Headings}B1,1.4D,Combination,0,0,140\nB1,{name},Combination,0,0,230", new() { Combinations = [chosen] }))
            .ShouldBe(230 / 183.2, 0.002);

    [Theory]
    [InlineData("U2 service floor,Combination,0,0,230", "", Verdict.Incomplete)]
    [InlineData("U2 service floor,Combination,0,0,-100", "", Verdict.Incomplete)]
    [InlineData("U2 P-delta,NonStatic,0,0,230", "", Verdict.Incomplete)]
    [InlineData("SLS 1.2,Combination,0,0,100", "", Verdict.Pass)]
    [InlineData("Deflection,Combination,0,0,230", "U1", Verdict.Pass)]
    public void A_case_that_is_guessed_not_to_be_factored_must_not_be_the_greatest(string row, string chosen, Verdict verdict) =>
        Check(Load(Beam, $"{Headings}B1,U1,Combination,0,0,140\nB1,{row}", new() { Combinations = [chosen] })).Status.ShouldBe(verdict);

    [Theory]
    [InlineData("Story,Beam,Load,Loc,P,V2,M3")]
    [InlineData("Story,Label,Output Case,Station,P,V2,M3")]
    [InlineData("Story,Member,Load Combination,Station,P,V2,M3")]
    public void Older_and_plainer_headings_are_read(string headings) =>
        Flexure(Load(Beam, $"{headings}\n,,,m,kN,kN,kN-m\n2F,B1,U2,3,0,0,230", new() { Combinations = ["U2"] }))
            .ShouldBe(230 / 183.2, 0.002);

    [Theory]
    [InlineData("Bar,Output Case,P,V2,M3", "no column names the element")]
    [InlineData("Beam,LC,P,V2,M3", "no column names the output case")]
    [InlineData("Beam,Output Case,P,V2,Moment", "no column M3")]
    [InlineData("Beam,Output Case,P,V2,M3,M3", "two columns M3")]
    public void A_table_that_is_not_read_says_what_it_lacks(string headings, string cause) =>
        Should.Throw<InputException>(() => Load(Beam, $"{headings}\n,,kN,kN,kN-m\nB1,U,0,0,230")).Message.ShouldContain(cause);

    [Fact]
    public void A_bad_row_of_a_case_called_Combo_is_not_taken_for_headings() =>
        Should
            .Throw<InputException>(() =>
                Load(Beam, $"{Headings}B1,U,Combination,0,0,9\nB1,Combo,Combination,0,0,\nB1,V,Combination,0,0,230")
            )
            .Message.ShouldStartWith("f.csv:4: M3: The cell is empty.");

    [Fact]
    public void A_title_does_not_make_beams_of_the_columns_in_the_next_table() =>
        Load(
            Beams + "*" + Section,
            $"TABLE: Element Forces - Beams\n{Headings}B1,U,Combination,0,0,9\nColumn{Headings[4..]}C1,U,Combination,0,0,9"
        )
            .Members.ShouldHaveSingleItem()
            .Id.ShouldBe("B1");

    [Theory]
    [InlineData("14.0", "14")]
    [InlineData("14", "14.0")]
    public void A_whole_number_names_one_element_however_it_is_stored(string id, string element) =>
        Load(Beams + "*" + Section + id + Section, $"{Headings}{element},U,Combination,0,0,9")
            .Members.Single(member => member.Id != "*")
            .Id.ShouldBe(id);

    [Fact]
    public void A_frame_table_of_load_cases_is_not_told_to_choose_one()
    {
        var message = Should
            .Throw<InputException>(() => Load(Beam, $"{Headings}B1,Dead,LinStatic,0,0,70", new() { LoadCases = [""] }))
            .Message;

        message.ShouldContain("give each its kind, as in Dead=dead");
        message.ShouldNotContain("Choose");
    }

    [Fact]
    public void A_reaction_that_two_tables_repeat_is_taken_once()
    {
        static string Table(string title, string load) =>
            $"TABLE: {title}\nLabel,Output Case,Case Type,FZ\n,,,kN\n1,Dead,LinStatic,{load}\n";
        static Member Loaded(string table) => Load(Footing, table, new() { LoadCases = ["Dead=dead"] }).Members.Single();
        var once = Table("Joint Reactions", "300.004");

        Sample
            .Values(new(UnitSystem.Si, [Loaded(once + Table("Joint Design Reactions", "300"))]))
            .ShouldBe(Sample.Values(new(UnitSystem.Si, [Loaded(once)])));
        Should
            .Throw<InputException>(() => Loaded(once + Table("Joint Design Reactions", "350")))
            .Message.ShouldContain("two tables disagree");
    }

    [Fact]
    public void A_row_that_two_cases_share_still_joins_the_other_end_of_each()
    {
        const string Column = Materials + "id,type,b,h,bars,ties,lu\nC1,column,400 mm,400 mm,8Ø20,Ø10@150mm,3 m";
        const string Table =
            "Column,Combo,Station,P,V2,M2,M3\n,,m,kN,kN,kN-m,kN-m\nC1,U1,0,-900,0,0,150\nC1,U2,0,-900,0,0,150\nC1,U2,3,-900,0,150,0";

        Check(Load(Column, Table)).Members[0].Checks.ShouldContain(check => check.Case == "U2 (both ends)");
    }

    [Fact]
    public void An_element_with_no_member_keeps_a_strict_report_from_passing()
    {
        var report = Check(Load(Beam, $"{Headings}B1,U,Combination,0,0,9\nB2,U,Combination,0,0,9"));

        report.Design.UnmatchedElements.ShouldHaveSingleItem().Id.ShouldBe("B2");
        report.Status.ShouldBe(Verdict.Pass);
        (report with { IsStrict = true }).Status.ShouldBe(Verdict.Incomplete);
        (report with { IsStrict = true, Design = report.Design with { UnmatchedElements = [] } }).Status.ShouldBe(Verdict.Pass);
    }

    [Fact]
    public void A_table_with_no_case_types_loses_no_load_case_that_was_not_listed()
    {
        const string Table = "Story,Point,Load,FZ\n,,,kN\nBASE,1,DEAD,300\nBASE,1,LIVE,3000\nBASE,1,COMB1,5160";

        Should
            .Throw<InputException>(() => Load(Footing, Table, new() { LoadCases = ["DEAD=dead,COMB*=skip"] }))
            .Message.ShouldContain("no kind: 'LIVE'.");
        Load(Footing, Table, new() { LoadCases = ["DEAD=dead,LIVE=live,COMB*=skip"] }).Members.ShouldHaveSingleItem().Id.ShouldBe("BASE/1");
    }

    [Theory]
    [InlineData("Beam;Combo;P;V2;M3\n;;kN;kN;kN-m\nB1;U;0;90;1.250", "the point may mark thousands")]
    [InlineData(
        "Beam,Combo,P,V2,M3 (kip-ft)\n,,kip,kip,kip-in\nB1,U,0,9,900",
        "The heading says kip-ft, and the row under it says kip-in."
    )]
    public void A_number_that_could_be_read_as_a_far_smaller_one_is_refused(string table, string cause) =>
        Should.Throw<InputException>(() => Load(Beam, table)).Message.ShouldContain(cause);

    [Theory]
    [InlineData("Beam;Combo;P;V2;M3\n;;kN;kN;kN-m\nB1;U;0.000;1.250;230.000")]
    [InlineData(Headings + "B1,U,Ｃｏｍｂｉｎａｔｉｏｎ,0,0,230")]
    public void What_is_plain_from_the_rest_of_the_table_is_read(string table) => Flexure(Load(Beam, table)).ShouldBe(230 / 183.2, 0.002);

    [Fact]
    public void A_row_of_its_own_that_the_table_replaces_gets_a_notice() =>
        Load(Materials + "id,type,case,Mu\nB1,beam,U,900 kN-m", $"{Headings}B1,U,Combination,0,0,9")
            .Notices.ShouldContain(notice => notice.EndsWith("with the same name: B1."));

    private static double Flexure(DesignFile design) =>
        Check(design).Members[0].Checks.Where(check => check.Id == "flexure.strength").Max(check => check.Ratio)!.Value;
}
