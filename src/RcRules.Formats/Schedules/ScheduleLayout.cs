using System.Text.RegularExpressions;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Lays a document out as a schedule: its settings, then a row for each member and for each further force or load.</summary>
internal sealed partial class ScheduleLayout
{
    private static readonly TextNode None = ValueNodes.Text(BlankActions.None);

    private readonly List<Dictionary<string, TextNode>> _rows = [];
    private readonly OrderedDictionary<string, Column> _columns = [];

    public ScheduleLayout(DesignSchema schema, Document document)
    {
        Settings =
        [
            .. document
                .Head.Entries.SelectMany(entry => Flatten(entry.Name, entry.Value!))
                .Select(setting => new[] { ValueNodes.Text(setting.Path), setting.Cell }),
        ];
        foreach (var member in document.Members.Cast<MapNode>())
        {
            var (fields, first) = (schema.Find(((TextNode)member.Find(Keys.Type)!).Text)?.Fields ?? [], _rows.Count);
            Add(member, fields);

            // Under another member's heading, an empty cell would read back as a value that was forgotten.
            foreach (var action in BlankActions.Unlisted(member, BlankActions.Of(fields)))
            {
                _rows[first][$"{Keys.Forces}.{action}"] = None;
            }
        }

        var columns = _columns
            .OrderBy(column =>
                column.Key == Keys.Notes ? 2
                : column.Value.IsPerRow ? 1
                : 0
            )
            .ToList();
        Headings = [.. columns.Select(column => ValueNodes.Text(column.Value.Unit is { } unit ? $"{column.Key} ({unit})" : column.Key))];
        Rows = _rows.Select(row => columns.Select(column => Shown(row.GetValueOrDefault(column.Key), column.Value)).ToArray());
    }

    public IReadOnlyList<TextNode[]> Settings { get; }

    public TextNode[] Headings { get; }

    public IEnumerable<TextNode?[]> Rows { get; }

    private static TextNode? Shown(TextNode? cell, Column column) =>
        cell is null || cell == None || column.Unit is null ? cell : ValueNodes.Text(cell.Text.Split(' ')[0], TextForm.Number);

    private static IEnumerable<(string Path, TextNode Cell)> Flatten(string path, Node node) =>
        node switch
        {
            MapNode { Entries: [] } => [(path, ValueNodes.Text(RowBuilder.EmptyGroup))],
            ListNode { Items: [] } => [(path, ValueNodes.Text(RowBuilder.EmptyList))],
            MapNode map => map.Entries.SelectMany(entry => Flatten($"{path}.{entry.Name}", entry.Value!)),
            ListNode list => list.Items.SelectMany((item, i) => Flatten($"{path}[{Wording.Digits(i + 1)}]", item)),
            _ => [(path, (TextNode)node)],
        };

    private void Add(MapNode member, IReadOnlyList<Field> fields)
    {
        var first = _rows.Count;
        foreach (var (name, value, _) in member.Entries)
        {
            var perRow = value is ListNode { Items: [_, ..] } list && list.Items.TrueForAll(item => item is MapNode { Entries: [_, ..] });
            foreach (var (index, item) in (perRow ? ((ListNode)value!).Items : [value!]).Index())
            {
                if (first + index == _rows.Count)
                {
                    _rows.Add(new() { [Keys.Id] = (TextNode)member.Find(Keys.Id)! });
                }

                foreach (var (path, cell) in Flatten(name, item))
                {
                    _rows[first + index][path] = cell;
                    Note(path, cell, perRow, fields);
                }
            }
        }
    }

    // A column whose quantities share a unit shows it in the heading, and holds plain numbers that a spreadsheet can work with.
    private void Note(string path, TextNode cell, bool perRow, IReadOnlyList<Field> fields)
    {
        var unit = NumberAndUnit().Match(cell.Text) is { Success: true } match ? match.Groups["unit"].Value : null;
        if (!_columns.TryGetValue(path, out var column))
        {
            _columns[path] = new(perRow, ColumnPath.Follow(path, fields)?.Kind is QuantityKind ? unit : null);
        }
        else if (column.Unit is not null && column.Unit != unit)
        {
            _columns[path] = column with { Unit = null };
        }
    }

    [GeneratedRegex(@"^-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)? (?<unit>[A-Za-z][-/A-Za-z]*[234]?(?:/ft|/m)?)$")]
    private static partial Regex NumberAndUnit();

    private sealed record Column(bool IsPerRow, string? Unit);
}
