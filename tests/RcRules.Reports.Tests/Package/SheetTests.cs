using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using RcRules.Model;
using RcRules.Reports.Sheets;
using static RcRules.Reports.Tests.Package.Made;

namespace RcRules.Reports.Tests.Package;

public class SheetTests
{
    [Fact]
    public void Csv_has_a_row_for_each_check_in_any_culture()
    {
        CultureInfo.CurrentCulture = new("de-DE");
        var bytes = Bytes("csv", Report(Member("B1", Check(12.5), Unchecked()), Member("B2")));

        Encoding
            .UTF8.GetString(bytes)
            .ShouldBe(
                string.Join(
                    "\r\n",
                    "\uFEFFedition,member,type,verdict,governs,check,title,case,combination,clause,status,demand,capacity,unit,ratio,corroborated,note,rules",
                    "aci318-19,B1,beam,incomplete,yes,shear.strength,Title of shear.strength,support,,9.5.1.1,pass,12.5,20,kip,0.625,yes,,1.2.3 aaaaaaaaaaaa",
                    "aci318-19,B1,beam,incomplete,no,bars.min-spacing,Bar spacing,,,25.2.1,not-checked,,,,,yes,No bar size is given.,1.2.3 aaaaaaaaaaaa",
                    "aci318-19,B2,beam,incomplete,yes,,,,,,,,,,,,,1.2.3 aaaaaaaaaaaa",
                    ""
                )
            );
    }

    [Theory]
    [InlineData(Hostile, "'" + Hostile)]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-B1", "'-B1")]
    [InlineData("\t+1", "\"'\t+1\"")]
    [InlineData("a;=1+1", "\"a;=1+1\"")]
    [InlineData("12\" wall, east", "\"12\"\" wall, east\"")]
    public void An_id_stays_text_in_csv(string id, string field) =>
        CsvLines(Report(Member(id, Check(1))))[1].ShouldStartWith($"aci318-19,{field},beam,");

    [Fact]
    public void A_workbook_says_where_it_cuts_a_text_and_marks_a_character_that_it_cannot_hold()
    {
        var report = Report(Member("B1\uFFFF", Unchecked() with { Reason = new string('a', 40_000) }));

        using var book = new XLWorkbook(new MemoryStream(Bytes("xlsx", report)));

        var texts = book.Worksheets.SelectMany(sheet => sheet.CellsUsed()).Select(cell => cell.GetString()).ToList();
        texts.ShouldContain("B1\uFFFD");
        texts.MaxBy(text => text.Length).ShouldNotBeNull().ShouldEndWith("the JSON result has all of it]");
        texts.Max(text => text.Length).ShouldBe(32_767);
    }

    [Fact]
    public void A_ratio_that_fails_by_a_hair_does_not_read_as_one() =>
        CsvLines(Report(Member("B1", Check(20.00004))))[1].ShouldContain(",1.000002,");

    [Fact]
    public void A_compared_csv_gives_each_edition_with_the_cause()
    {
        var rows = CsvLines(Comparison())
            .Select(line => line.Split(','))
            .Select(cells => string.Join(' ', [.. cells[..2], cells[14], .. cells[^2..]]));

        rows.ShouldBe([
            "edition member ratio flips why",
            "aci318-14 B1 0.2 no ",
            "aci318-19 B1 0.2 no ",
            "aci318-14 S1 0.5 yes ",
            "aci318-19 S1 1.25 yes size effect lowers Vc",
        ]);
    }

    [Fact]
    public void A_workbook_has_numbers_as_numbers_and_failures_first()
    {
        using var workbook = Open(Bytes("xlsx", Report(Member("B1", Check(5), Check(1, "other")), Member("B2", Check(25)))));

        workbook.Worksheets.Select(sheet => sheet.Name).ShouldBe(["Summary", "Checks", "About"]);
        Column(workbook, "Summary", "member").ShouldBe(["B2", "B1"]);
        Column(workbook, "Checks", "demand").ShouldBe([5, 1, 25]);
        Column(workbook, "Checks", "ratio").ShouldBe([0.25, 0.05, 1.25]);
        Column(workbook, "About", "value").ShouldContain(new string('a', 64));
    }

    [Theory]
    [InlineData(Hostile, Hostile)]
    [InlineData("007", "007")]
    [InlineData("B\u00011", "B\uFFFD1")]
    public void An_id_stays_text_in_a_workbook(string id, string read)
    {
        using var workbook = Open(Bytes("xlsx", Report(Member(id, Check(5)))));

        Column(workbook, "Checks", "member").ShouldBe([read]);
        workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()).ShouldAllBe(cell => !cell.HasFormula);
    }

    [Fact]
    public void Sizing_and_tables_get_sheets_with_names_that_excel_accepts()
    {
        Field<double> depth = new("h", "Depth.", new QuantityKind(Measure.Length, 0, 1e4));
        var member = Member("B1", Check(5)) with { Sizing = new(true, 9) { Chosen = [new(depth, 24 * Unit.Inch)] } };
        Table table = new(
            "Loads [level 1/2]: columns and their footings",
            ["P"],
            [
                [new(null, Kips(-3))],
            ]
        );
        using var workbook = Open(Bytes("xlsx", Report(member) with { Tables = [table, table, table with { Title = "summary" }] }));

        workbook
            .Worksheets.Select(sheet => sheet.Name)
            .ShouldBe([
                "Summary",
                "Checks",
                "Sizing",
                "Loads level 1 2 columns and the",
                "Loads level 1 2 columns and t 2",
                "summary 2",
                "About",
            ]);
        Column(workbook, "Sizing", "chosen").ShouldBe(["h 24 in"]);
        Column(workbook, "summary 2", "P (kip)").ShouldBe([-3]);
    }

    [Fact]
    public void A_compared_workbook_sets_the_editions_side_by_side()
    {
        using var workbook = Open(Bytes("xlsx", Comparison()));

        Column(workbook, "Changes", "aci318-14 ratio").ShouldBe([0.5]);
        Column(workbook, "Changes", "aci318-19 status").ShouldBe(["fail"]);
    }

    [Fact]
    public void Rows_that_overflow_a_worksheet_carry_on_in_another()
    {
        using var output = new MemoryStream();
        Workbook.Write([new("Checks", [new("n")], Enumerable.Range(1, 5).Select(SheetCell[] (n) => [(double)n]))], output, mostRows: 4);
        using var workbook = Open(output.ToArray());

        Column(workbook, "Checks", "n").ShouldBe([1, 2, 3]);
        Column(workbook, "Checks 2", "n").ShouldBe([4, 5]);
    }

    private static string[] CsvLines(object result) =>
        Encoding.UTF8.GetString(Bytes("csv", result)).Trim('\uFEFF', '\r', '\n').Split("\r\n");

    private static XLWorkbook Open(byte[] bytes) => new(new MemoryStream(bytes));

    private static XLCellValue[] Column(XLWorkbook workbook, string sheet, string heading) =>
        [
            .. workbook
                .Worksheet(sheet)
                .ColumnsUsed()
                .Single(column => column.FirstCell().GetText() == heading)
                .CellsUsed()
                .Skip(1)
                .Select(cell => cell.Value),
        ];
}
