using RcRules.Model;

namespace RcRules.Formats;

/// <summary>
/// A schedule on its side, as columns are usually drawn: the marks across the top, and down the left the storeys, each with a row for
/// the size, the bars and the ties. It is turned into a row for each mark on each storey.
/// </summary>
internal sealed class MarksAcross
{
    private const int LongestMark = 40;

    private readonly HeldRow _marks;
    private readonly List<int> _columns;
    private readonly HeadingReader _reader;
    private readonly OrderedDictionary<string, TextNode> _headings = [];
    private readonly List<(TextNode? Level, Dictionary<string, HeldRow> Rows)> _storeys = [(null, [])];

    private MarksAcross(HeldRow marks, List<int> columns, HeadingReader reader) => (_marks, _columns, _reader) = (marks, columns, reader);

    /// <summary>The schedule that a row would start; null where it is not a corner such as "Level" or "Mark", and then marks.</summary>
    public static MarksAcross? From(Sheets row, List<int> filled, HeadingReader reader)
    {
        bool IsCorner(int i) =>
            row[i].Length <= LongestMark
            && row.Text(i)
                .Split('/', '\\')
                .All(word =>
                    reader.IsKey(word.Trim())
                    || EverydayHeadings.MeaningsOf(reader.Mapped(word)) is [EverydayHeadings.Level]
                    || Names.Loose(word) == "ITEM"
                );
        if (filled.Count < 2 || !IsCorner(filled[0]))
        {
            return null;
        }

        var marks = filled.SkipWhile(IsCorner).ToList();
        return
            marks.Count > 0
            && marks.TrueForAll(i => row[i].Length <= LongestMark && row[i].ContainsAnyInRange('0', '9') && !reader.IsKnown(row.Text(i)))
            ? new(new(row), marks, reader)
            : null;
    }

    /// <summary>Whether a row can be the first under the marks: one of a storey, or of a heading that is known.</summary>
    public bool Starts(Sheets row, List<int> filled) =>
        Labels(filled) is [_, ..] labels
        && (
            labels.Count == filled.Count
                ? IsStorey(row, filled)
                : _reader.IsKnown(row.Text(labels[^1]))
                    && filled.Skip(labels.Count).All(_columns.Contains)
                    && (
                        filled.Count > 2
                        || labels[^1] > 0
                        || _columns.Count == 1 && EverydayHeadings.MeaningsOf(row.Text(0)) is [EverydayHeadings.Size]
                    )
        );

    public void Add(Sheets source, List<int> filled, ProblemList problems)
    {
        var (row, labels) = (new HeldRow(source), Labels(filled));
        var level = IsStorey(row, filled) || labels.Count > 1 ? row.Cell(labels[0]) : null;
        if (level is not null && level.Text != _storeys[^1].Level?.Text)
        {
            _storeys.Add((level, []));
        }

        if (labels.Count == filled.Count)
        {
            return;
        }

        if (labels.Count is 0 or > 2 || !filled.Skip(labels.Count).All(_columns.Contains))
        {
            problems.Add("Each row here has a heading, after any storey, and then values under the marks.", row.RowPlace, FieldPath.Top);
        }
        else if (row.Cell(labels[^1])! is var heading && !_storeys[^1].Rows.TryAdd(HeadingReader.Key(heading.Text), row))
        {
            problems.Add(
                "This storey already has such a row. Name each storey in the first of its rows.",
                heading.Place,
                FieldPath.Top.Field(heading.Text)
            );
        }
        else
        {
            _headings.TryAdd(HeadingReader.Key(heading.Text), heading);
        }
    }

    /// <summary>A row of headings, and then the members.</summary>
    public IEnumerable<HeldRow> Turned()
    {
        var corner = _marks
            .Filled()
            .Except(_columns)
            .Select(_marks.Text)
            .Select(EverydayHeadings.TypeIn)
            .FirstOrDefault(type => type is not null);
        yield return new(_marks, [new($"{corner} mark".Trim(), _marks.RowPlace), new("level", _marks.RowPlace), .. _headings.Values]);
        foreach (var (level, rows) in _storeys)
        {
            foreach (var column in _columns.Where(column => rows.Values.Any(row => !row[column].IsEmpty)))
            {
                yield return new(
                    rows.Values.First(),
                    [_marks.Cell(column), level, .. _headings.Keys.Select(heading => rows.GetValueOrDefault(heading)?.Cell(column))]
                );
            }
        }
    }

    private List<int> Labels(List<int> filled) => filled.FindAll(i => i < _columns[0]);

    private bool IsStorey(Sheets row, List<int> filled) =>
        filled is [var only] && only < _columns[0] && (StoreyNames.IsName(row.Text(only)) || !_reader.IsKnown(row.Text(only)));
}
