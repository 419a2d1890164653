using System.Globalization;
using System.IO.Compression;
using System.Xml;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>
/// Streams the sheets of a workbook. It reads the XML itself, because the streaming libraries give an empty cell for a formula
/// with no saved result, and a load must not vanish that way.
/// </summary>
internal sealed class XlsxSheets : Sheets
{
    private const string Uncalculated = "a formula with no saved result";

    private readonly ZipArchive _zip;
    private readonly Workbook _workbook;
    private readonly List<(string? Text, TextForm Form)> _cells = [];
    private readonly Dictionary<int, ((string? Text, TextForm Form) Cell, int LastRow)> _repeated = [];
    private ILookup<int, (string First, int LastRow)>? _merges;
    private XmlReader? _xml;
    private bool? _hasStaleResults;
    private int _nextSheet;

    private XlsxSheets(ZipArchive zip, string fileName)
        : base(fileName) => (_zip, _workbook) = (zip, new(zip));

    public override int Count => _cells.Count;

    public override ReadOnlySpan<char> this[int column] => column >= 0 && column < Count ? _cells[column].Text.AsSpan().Trim() : [];

    public static Sheets Open(Stream stream, string fileName, long unpackedLimit) => Guarded(fileName, () =>
        {
            // The archive gives no more of a part than the length that it declares.
            var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            var unpacked = zip.Entries.Sum(entry => (double)entry.Length);
            var held = zip
                .Entries.Where(entry => !entry.FullName.Replace('\\', '/').Contains("worksheets/", StringComparison.OrdinalIgnoreCase))
                .Sum(entry => (double)entry.Length);
            var limit = unpacked > unpackedLimit ? unpackedLimit : InputLimits.UnpackedBytes;
            return unpacked <= unpackedLimit && held <= InputLimits.UnpackedBytes
                ? new XlsxSheets(zip, fileName)
                : throw InputLimits.Exceeded(new(fileName), limit / InputLimits.Megabyte, "MB in an unpacked workbook");
        });

    public override TextForm FormOf(int column) => column >= 0 && column < Count ? _cells[column].Form : TextForm.Text;

    public override bool NextSheet()
    {
        _xml?.Dispose();
        if (_nextSheet == _workbook.Sheets.Count)
        {
            return false;
        }

        var sheet = _workbook.Sheets[_nextSheet++];
        (SheetName, IsHidden, Row) = (Wording.Printable(sheet.Name), sheet.IsHidden, 0);
        _xml = Guarded(FileName, () => _workbook.Open(sheet.Path));
        (_merges, _hasStaleResults) = (null, null);
        _repeated.Clear();
        return true;
    }

    public override bool NextRow() => Guarded(FileName, ReadRow);

    public override void RepeatMergedCells() => Guarded(FileName, () =>
        {
            if (_merges is null)
            {
                using var sheet = _workbook.Open(_workbook.Sheets[_nextSheet - 1].Path);
                _merges = MergedCells.Of(sheet);
            }

            foreach (
                var (column, lastRow) in _merges[Row]
                    .Select(merge => (ColumnOf(merge.First), merge.LastRow))
                    .Where(merge => merge.Item1 < Count)
            )
            {
                _repeated[column] = (_cells[column], lastRow);
            }

            return true;
        });

    public override void Dispose()
    {
        _xml?.Dispose();
        _zip.Dispose();
    }

    private static T Guarded<T>(string fileName, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault)
            when (fault is InvalidDataException or XmlException or IOException or NotSupportedException or ArgumentException)
        {
            var message = $"This is not an XLSX workbook, or it is damaged. {Wording.Printable(fault.Message, 160)}";
            throw new InputException(new InputProblem(message, new(fileName)));
        }
    }

    private static int ColumnOf(string reference)
    {
        var column = 0;
        for (var i = 0; i < Math.Min(reference.Length, 4) && char.IsAsciiLetter(reference[i]); i++)
        {
            column = (column * 26) + char.ToUpperInvariant(reference[i]) - 'A' + 1;
        }

        return column > 0 ? column - 1 : throw new InvalidDataException($"{Wording.Quoted(reference)} is not a cell's address.");
    }

    private bool ReadRow()
    {
        var xml = _xml!;
        _cells.Clear();
        do
        {
            if (!Workbook.Advance(xml))
            {
                return false;
            }
        } while (xml.NodeType != XmlNodeType.Element || xml.LocalName != "row");

        Row = NumberParser.Whole(xml["r"] ?? "") ?? Row + 1;
        var (depth, isEmpty, column) = (xml.Depth, xml.IsEmptyElement, -1);
        while (!isEmpty && Workbook.Advance(xml) && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == "c")
            {
                column = xml["r"] is { } reference ? ColumnOf(reference) : column + 1;
                Keep(column, ReadCell(xml));
            }
        }

        // A row with nothing of its own only makes the one above taller.
        foreach (var (merged, (cell, lastRow)) in Count > 0 ? _repeated : [])
        {
            Keep(merged, Row <= lastRow && this[merged].IsEmpty ? cell : default);
        }

        return true;
    }

    private void Keep(int column, (string? Text, TextForm Form) cell)
    {
        if (string.IsNullOrEmpty(cell.Text))
        {
            return;
        }

        if (Count > 0 && CellText.Joined(_cells[^1].Text, cell.Text) is { } joined)
        {
            _cells[^1] = (joined, TextForm.Text);
            return;
        }

        while (_cells.Count <= column)
        {
            _cells.Add(column < InputLimits.Columns ? default : throw InputLimits.Exceeded(RowPlace, InputLimits.Columns, "columns"));
        }

        _cells[column] = cell;
    }

    private (string? Text, TextForm Form) ReadCell(XmlReader xml)
    {
        var (type, style, depth, isEmpty) = (xml["t"], xml["s"], xml.Depth, xml.IsEmptyElement);
        var (value, isFormula, inValue) = ((string?)null, false, false);
        while (!isEmpty && Workbook.Advance(xml) && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                isFormula |= xml.LocalName == "f";
                inValue = xml.LocalName == "v";
                value = xml.LocalName switch
                {
                    "is" => Workbook.RichText(xml),

                    // A formula may give an empty text, as IF(A1 > 0, A1, "") does. That is a result.
                    "v" when type == "str" => "",
                    _ => value,
                };
            }
            else if (inValue && xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                value = xml.Value;
            }
        }

        return (type, value) switch
        {
            (_, null) when isFormula => (Uncalculated, TextForm.Error),
            _ when isFormula && (_hasStaleResults ??= _workbook.HasStaleResults(_workbook.Sheets[_nextSheet - 1])) => (
                $"{Uncalculated} that can be trusted (the workbook asks to be calculated: open it in a spreadsheet, and save it)",
                TextForm.Error
            ),
            (_, null) => default,
            ("s", _) => (Shared(value), TextForm.Text),
            ("b", _) => (value is "1" or "true" ? "true" : "false", TextForm.Flag),
            ("e", _) => ($"the error {Wording.Printable(value)}", TextForm.Error),
            ("d", _) => (Wording.Printable(value), TextForm.Date),
            (null or "n", _) => Number(value, style),
            ("str", _) => (CellText.Unescaped(value), TextForm.Text),
            _ => (value, TextForm.Text),
        };
    }

    private string Shared(string value) =>
        NumberParser.Whole(value) is >= 0 and int index && index < _workbook.Strings.Count
            ? _workbook.Strings[index]
            : throw new InvalidDataException("A cell refers to a text that it does not hold.");

    private (string Text, TextForm Form) Number(string value, string? style)
    {
        var index = style is null ? 0 : NumberParser.Whole(style) ?? 0;
        var shown = index >= 0 && index < _workbook.Styles.Count ? _workbook.Styles[index] : Workbook.Shown.Number;

        // The file has 17 digits where the user typed, and sees, no more than 15: 0.3 is stored as 0.29999999999999999.
        // Some programs store 14 as 14.0 or 1.4E1, and it may be an id.
        var isAsSeen =
            value.Length <= 15
            && !value.AsSpan().ContainsAny('E', 'e')
            && !(value.EndsWith('0') && value.Contains('.', StringComparison.Ordinal));
        if ((shown == Workbook.Shown.Number && isAsSeen) || !double.TryParse(value, CultureInfo.InvariantCulture, out var number))
        {
            return (value, TextForm.Number);
        }

        return shown switch
        {
            Workbook.Shown.Date when number is >= 0 and < 2e6 => (
                DateTime.FromOADate(number).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                TextForm.Date
            ),
            Workbook.Shown.Percentage => ($"{NumberText.Exact(100 * number)} %", TextForm.Number),
            _ => (number.ToString("G15", CultureInfo.InvariantCulture), TextForm.Number),
        };
    }
}
