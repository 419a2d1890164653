using System.Drawing;
using System.Globalization;
using RcRules.Reports.Svg;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace RcRules.Reports.Sheets;

/// <summary>Streams sheets into an XLSX file, within the limits that Excel sets.</summary>
internal sealed class Workbook
{
    private const int ExcelRows = 1_048_576;
    private const int LongestText = 32_767;
    private const int LongestName = 31;

    private readonly Spreadsheet _file;
    private readonly StyleId _heading;
    private readonly StyleId _failure;
    private readonly StyleId _ratio;

    // Excel keeps the name "History" for itself.
    private readonly HashSet<string> _names = new(["History"], StringComparer.OrdinalIgnoreCase);

    private Workbook(Spreadsheet file)
    {
        _file = file;
        _heading = file.AddStyle(new() { Font = { Bold = true }, Fill = { Color = Color.FromArgb(0xE3, 0xE8, 0xEF) } });
        _failure = file.AddStyle(new() { Font = { Bold = true, Color = Color.FromArgb(0xB0, 0x1C, 0x12) } });
        _ratio = file.AddStyle(new() { Format = NumberFormat.Custom("0.000") });
    }

    /// <summary>Writes the sheets. One with more rows than a worksheet holds carries on in another.</summary>
    public static void Write(IEnumerable<Sheet> sheets, Stream output, int mostRows = ExcelRows) =>
        WriteAsync(sheets, output, mostRows).GetAwaiter().GetResult();

    private static async Task WriteAsync(IEnumerable<Sheet> sheets, Stream output, int mostRows)
    {
        using var file = await Spreadsheet.CreateNewAsync(output).ConfigureAwait(false);
        var workbook = new Workbook(file);
        foreach (var sheet in sheets)
        {
            await workbook.StartAsync(sheet).ConfigureAwait(false);
            foreach (var row in sheet.Rows)
            {
                if (file.NextRowNumber > mostRows)
                {
                    await workbook.StartAsync(sheet).ConfigureAwait(false);
                }

                StyledCell[] cells = [.. row.Select((cell, index) => workbook.Styled(cell, sheet.Columns[index].Heading))];
                await file.AddRowAsync(cells).ConfigureAwait(false);
            }
        }

        await file.FinishAsync().ConfigureAwait(false);
    }

    private static string Cut(string text, int length) => Markup.Legal(text.Length > length ? text[..length] : text);

    private static string Fitted(string text)
    {
        const string Mark = "… [cut short to fit a cell; the JSON result has all of it]";
        return text.Length > LongestText ? Cut(text, LongestText - Mark.Length) + Mark : Markup.Legal(text);
    }

    private async Task StartAsync(Sheet sheet)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        if (sheet.Columns.Count > 0)
        {
            options.AutoFilter = new($"A1:{SpreadsheetUtility.GetColumnName(sheet.Columns.Count)}1");
        }

        foreach (var (index, column) in sheet.Columns.Index())
        {
            options.Column(index + 1).Width = column.Width;
        }

        await _file.StartWorksheetAsync(NewName(sheet.Name), options).ConfigureAwait(false);
        StyledCell[] headings = [.. sheet.Columns.Select(column => new StyledCell(Fitted(column.Heading), _heading))];
        await _file.AddRowAsync(headings).ConfigureAwait(false);
    }

    private StyledCell Styled(SheetCell cell, string heading) =>
        cell switch
        {
            { Digits: { } digits } => new(
                double.Parse(digits, CultureInfo.InvariantCulture),
                heading.EndsWith("ratio", StringComparison.Ordinal) ? _ratio : null
            ),
            { Text: [_, ..] text } => new(Fitted(text), text == "fail" ? _failure : null),
            _ => new((string?)null, null),
        };

    private string NewName(string title)
    {
        var words = title.Split([.. "\\/?*[]:' \t\r\n"], StringSplitOptions.RemoveEmptyEntries);
        var legal = words.Length == 0 ? "Table" : string.Join(' ', words);
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(count => count == 1 ? "" : string.Create(CultureInfo.InvariantCulture, $" {count}"))
            .Select(suffix => Cut(legal, LongestName - suffix.Length).TrimEnd() + suffix)
            .First(_names.Add);
    }
}
