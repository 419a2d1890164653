using RcRules.Model;

namespace RcRules.Reports.Sheets;

/// <summary>Writes every check, or every rating, as a row of one RFC 4180 table.</summary>
internal sealed class CsvReportWriter : IReportWriter
{
    public string Format => "csv";

    public string MediaType => "text/csv; charset=utf-8";

    public void Write(Report report, Stream output, ReportOptions options) =>
        Write(Ratings([report]) ?? ResultSheets.Checks(report), output);

    public void Write(Comparison comparison, Stream output, ReportOptions options) =>
        Write(Ratings(comparison.Reports) ?? ResultSheets.Checks(comparison), output);

    private static Sheet? Ratings(IReadOnlyList<Report> reports) =>
        RatingTables.Of(reports) is [var factors, ..] ? ResultSheets.Of(factors, reports[0].Units) : null;

    private static void Write(Sheet sheet, Stream output)
    {
        var rows = sheet.Rows.Prepend([.. sheet.Columns.Select(column => (SheetCell)column.Heading)]);
        CsvWriter.Write(rows.Select(row => row.Select(Cell)), output);
    }

    private static CsvCell Cell(SheetCell cell) => new(cell.Digits ?? cell.Text, IsText: cell.Number is null);
}
