using RcRules.Model;

namespace RcRules.Reports.Sheets;

/// <summary>Writes a workbook: any ratings, the summary, every check, every clause, then sizing, the report's tables and the title block.</summary>
internal sealed class XlsxReportWriter : IReportWriter
{
    public string Format => "xlsx";

    public string MediaType => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    public void Write(Report report, Stream output, ReportOptions options) =>
        Write([report], [ResultSheets.Checks(report)], report.Tables, output);

    public void Write(Comparison comparison, Stream output, ReportOptions options) =>
        Write(comparison.Reports, [ResultSheets.Changes(comparison), ResultSheets.Checks(comparison)], comparison.Tables, output);

    private static void Write(IReadOnlyList<Report> reports, Sheet[] checks, IReadOnlyList<Table> tables, Stream output)
    {
        Sheet[] sheets =
        [
            .. RatingTables.Of(reports).Select(table => ResultSheets.Of(table, reports[0].Units)),
            ResultSheets.Summary(reports),
            .. checks,
            .. new[] { ResultSheets.Clauses(reports), ResultSheets.Sizing(reports) }.Where(sheet => sheet.Rows.Any()),
            .. tables.Select(table => ResultSheets.Of(table, reports[0].Units)),
            ResultSheets.About(reports),
        ];
        Workbook.Write(sheets, output);
    }
}
