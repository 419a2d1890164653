using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Walks the rows of a workbook or of delimited text, holding one row at a time.</summary>
internal abstract class Sheets(string fileName) : IDisposable
{
    public const string NoUnit =
        "The table gives no unit for this column. Export it with its row of units under the headings, or with a model, give --table-units.";

    public string FileName { get; } = fileName;

    /// <summary>The units of the numbers whose columns state none.</summary>
    public ModelUnits? Units { get; set; }

    /// <summary>The sheet's name; null in a text file.</summary>
    public string? SheetName { get; protected set; }

    public bool IsHidden { get; protected set; }

    /// <summary>The row's number, or its first line in a text file, from 1.</summary>
    public int Row { get; protected set; }

    /// <summary>The number of cells in the row, some of which may be empty.</summary>
    public abstract int Count { get; }

    /// <summary>What stands between the cells of a text file.</summary>
    public virtual char? Delimiter => null;

    public SourcePlace RowPlace => new(FileName, Row, SheetName is null ? null : $"{SheetName}!{Wording.Digits(Row)}");

    /// <summary>A cell's text without outer spaces; empty past the end of the row.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    /// <summary>Opens a stream that can seek. Text is split at the delimiter that makes one of its lines a row of headings.</summary>
    public static Sheets Open(Stream stream, string fileName, long unpackedLimit, Func<string, bool> isKeyHeading)
    {
        var start = stream.Position;
        Span<byte> signature = stackalloc byte[4];
        stream.ReadAtLeast(signature, signature.Length, throwOnEndOfStream: false);
        stream.Position = start;
        if (FileKind.IsWorkbook(signature, fileName))
        {
            return XlsxSheets.Open(stream, fileName, unpackedLimit);
        }

        // A large file is judged by its start, up to the end of a line so that no character is cut in two.
        var whole = stream.Length - start <= InputLimits.FileBytes;
        var sample = new byte[whole ? stream.Length - start : InputLimits.Megabyte];
        stream.ReadExactly(sample);
        stream.Position = start;
        var encoding = TextDecoder.EncodingOf(whole ? sample : sample.AsSpan(0, sample.AsSpan().LastIndexOf((byte)'\n') + 1));
        var text = encoding.GetString(sample, 0, Math.Min(sample.Length, 1 << 17));
        return S2kSheets.Fits(text)
            ? new S2kSheets(stream, fileName, encoding)
            : CsvSheets.Open(stream, fileName, encoding, Delimiters.Of(text, isKeyHeading));
    }

    public abstract bool NextSheet();

    public abstract bool NextRow();

    /// <summary>Has this row's cells that are merged with those below give their values to those rows too.</summary>
    public virtual void RepeatMergedCells() { }

    public virtual TextForm FormOf(int column) => TextForm.Text;

    public string Text(int column) => this[column].ToString();

    public virtual SourcePlace PlaceOf(int column) =>
        new(FileName, Row, SheetName is null ? null : $"{SheetName}!{Letters(column)}{Wording.Digits(Row)}");

    /// <summary>The columns of the row that hold something.</summary>
    public List<int> Filled() => [.. Enumerable.Range(0, Count).Where(column => !this[column].IsEmpty)];

    public abstract void Dispose();

    private static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}
