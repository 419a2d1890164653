using System.Globalization;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace RcRules.Formats;

/// <summary>Writes a schedule as a workbook, with the members on one sheet and the settings on another.</summary>
internal static class XlsxScheduleWriter
{
    public static void Write(ScheduleLayout schedule, Stream stream)
    {
        // The library is asynchronous only; on a memory stream it never waits.
        using var memory = new MemoryStream();
        WriteAsync(schedule, memory).GetAwaiter().GetResult();
        stream.Write(memory.ToArray());
    }

    private static async Task WriteAsync(ScheduleLayout schedule, MemoryStream stream)
    {
        using var book = await Spreadsheet.CreateNewAsync(stream).ConfigureAwait(false);
        if (schedule.Headings.Length > 0)
        {
            await AddSheetAsync(book, "Members", schedule.Rows.Prepend(schedule.Headings), hasHeadings: true).ConfigureAwait(false);
        }

        await AddSheetAsync(book, "Design", schedule.Settings, hasHeadings: false).ConfigureAwait(false);
        await book.FinishAsync().ConfigureAwait(false);
    }

    // A text too long for one cell carries on to its right, in columns that have no heading.
    private static List<TextNode?[]> WithLongTextsSpread(List<TextNode?[]> rows)
    {
        static TextNode?[] Pieces(TextNode? cell) =>
            cell is null ? [] : [.. CellText.Pieces(cell.Text).Select(piece => cell with { Text = piece })];
        var widths = rows.SelectMany(row => row.Index())
            .AggregateBy(cell => cell.Index, 1, (most, cell) => Math.Max(most, Pieces(cell.Item).Length))
            .ToDictionary();
        return rows.ConvertAll(row =>
            row.SelectMany((cell, column) => Pieces(cell).Concat(new TextNode?[widths[column]]).Take(widths[column])).ToArray()
        );
    }

    private static async Task AddSheetAsync(Spreadsheet book, string name, IEnumerable<TextNode?[]> rows, bool hasHeadings)
    {
        rows = WithLongTextsSpread([.. rows]);
        var bold = book.AddStyle(new() { Font = { Bold = true } });

        // Formatted as text, a cell keeps 4-8 from becoming a date when it is edited.
        var text = book.AddStyle(new() { Format = NumberFormat.Standard(StandardNumberFormat.Text) });
        var options = new WorksheetOptions { FrozenRows = hasHeadings ? 1 : null, FrozenColumns = 1 };
        foreach (
            var column in rows.Take(200).SelectMany(row => row.Index()).GroupBy(cell => cell.Index, cell => cell.Item?.Text.Length ?? 0)
        )
        {
            options.Column(column.Key + 1).Width = Math.Clamp(column.Max() + 2, 8, 50);
        }

        await book.StartWorksheetAsync(name, options).ConfigureAwait(false);
        foreach (var (index, row) in rows.Index())
        {
            var cells = row.Select(
                (cell, column) =>
                    cell switch
                    {
                        null => default,
                        { Form: TextForm.Number } => new Cell(double.Parse(cell.Text, CultureInfo.InvariantCulture)),
                        _ => new Cell(CellText.Escaped(cell.Text), (hasHeadings ? index : column) == 0 ? bold : text),
                    }
            );
            await book.AddRowAsync(cells.ToArray()).ConfigureAwait(false);
        }
    }
}
