using RcRules.Model;

namespace RcRules.Formats;

/// <summary>A row that is kept after its sheet has moved on, or that is put together from cells of several.</summary>
internal sealed class HeldRow : Sheets
{
    private readonly IReadOnlyList<TextNode?> _cells;

    public HeldRow(Sheets row)
        : this(row, [.. Enumerable.Range(0, row.Count).Select(i => new TextNode(row.Text(i), row.PlaceOf(i), row.FormOf(i)))]) { }

    public HeldRow(Sheets origin, IReadOnlyList<TextNode?> cells)
        : base(origin.FileName) => (_cells, SheetName, Row, Delimiter) = (cells, origin.SheetName, origin.Row, origin.Delimiter);

    public override int Count => _cells.Count;

    public override char? Delimiter { get; }

    public override ReadOnlySpan<char> this[int column] => Cell(column)?.Text;

    public TextNode? Cell(int column) => _cells.ElementAtOrDefault(column);

    public override TextForm FormOf(int column) => Cell(column)?.Form ?? TextForm.Text;

    public override SourcePlace PlaceOf(int column) => Cell(column)?.Place ?? base.PlaceOf(column);

    public override bool NextSheet() => false;

    public override bool NextRow() => false;

    public override void Dispose() { }
}
