using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Writes a schedule as CSV: its settings, an empty row, and its members under their headings.</summary>
internal static class CsvScheduleWriter
{
    public static void Write(ScheduleLayout schedule, Stream stream)
    {
        IEnumerable<TextNode?[]> members = schedule.Headings.Length == 0 ? [] : schedule.Rows.Prepend(schedule.Headings).Prepend([]);
        CsvWriter.Write(schedule.Settings.Concat(members).Select(row => row.Select(Cell)), stream);
    }

    private static CsvCell Cell(TextNode? cell) => new(cell?.Text, IsText: cell?.Form == TextForm.Text);
}
