using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Reads the sheets of a schedule into a document. Rows with one id, in any sheet, are one member.</summary>
internal sealed class ScheduleReader
{
    private readonly DesignSchema _schema;
    private readonly Sheets _row;
    private readonly ProblemList _problems = new();
    private readonly ScheduleSettings _settings;
    private readonly string[] _types;
    private readonly OrderedDictionary<string, Draft> _members = [];
    private readonly Dictionary<string, string> _texts = [];
    private readonly List<string> _notices = [];
    private Draft? _previous;
    private int _rows;

    private ScheduleReader(DesignSchema schema, Sheets sheets)
    {
        (_schema, _row, _settings) = (schema, sheets, new(schema, sheets.FileName, _problems));
        _types = [.. schema.MemberTypes.Select(type => type.Type)];
    }

    public static Document Read(DesignSchema schema, Stream stream, string fileName)
    {
        using var sheets = Sheets.Open(stream, fileName, InputLimits.UnpackedBytes, Headings.IsId);
        return new ScheduleReader(schema, sheets).Read();
    }

    private Document Read()
    {
        while (_row.NextSheet())
        {
            var isRead = !_row.IsHidden && ReadSheet();
            _settings.Titles.EndSheet(isRead);
            if (!isRead && _row.SheetName is { } name)
            {
                _notices.Add($"The sheet '{name}' is not read: it {(_row.IsHidden ? "is hidden" : "has no row of headings with 'id'")}.");
            }
        }

        if (_members.Count == 0 && _problems.Count == 0 && !_settings.Head.Entries.Exists(entry => entry.Value is not TextNode))
        {
            throw new InputException(
                new InputProblem(
                    "There is nothing to check. "
                        + "A schedule has a row of headings that includes 'id' and 'type', and its members under it.",
                    new(_row.FileName)
                )
            );
        }

        foreach (var member in _members.Values)
        {
            member.Blanks.AddTo(member.Node);
        }

        return new(_settings.Head, _members.Values.Select(member => member.Node))
        {
            SuggestsDecimalComma = _row.Delimiter == ';',
            Notices = [.. _notices, .. _settings.Titles.Notices],
            Problems = _problems,
        };
    }

    // False where the sheet holds something, and none of it is part of the design.
    private bool ReadSheet()
    {
        ScheduleColumns? columns = null;
        var (isEmpty, isUsed, underHeadings, titles) = (true, false, false, 0);
        while (_row.NextRow())
        {
            if (++_rows > InputLimits.ScheduleRows)
            {
                throw InputLimits.Exceeded(_row.RowPlace, InputLimits.ScheduleRows, "rows in a schedule");
            }

            var filled = _row.Filled();
            if (
                filled.Count == 0
                || (filled.Count == 1 && Headings.IsComment(_row.Text(filled[0])) && !(columns is not null && IsBars(_row.Text(filled[0]))))
            )
            {
                continue;
            }

            isEmpty = false;
            if (ScheduleColumns.AreHeadings(_row, filled, _schema))
            {
                (columns, isUsed, underHeadings, _previous) = (new(_row, _schema, _problems), true, true, null);
                _notices.AddRange(columns.Doubts);
            }
            else if (columns is not null)
            {
                filled.RemoveAll(columns.IsComment);
                if (filled.Count > 0 && !(underHeadings && columns.TakeUnits(_row, filled)))
                {
                    ReadMemberRow(columns, filled);
                }

                underHeadings = false;
            }
            else if (_settings.Read(_row, filled))
            {
                isUsed = true;
            }
            else if (++titles > InputLimits.TitleRows)
            {
                return false;
            }
            else if (!Headings.IsComment(_row.Text(filled[0])))
            {
                _settings.Titles.Judge(_row, filled);
            }
        }

        return isEmpty || isUsed;
    }

    private static bool IsBars(string cell) => cell is ['#', >= '0' and <= '9', ..] && cell.Contains('@', StringComparison.Ordinal);

    private void ReadMemberRow(ScheduleColumns columns, List<int> filled)
    {
        _row.RepeatMergedCells();
        var id = _row.Text(columns.Id);
        var earlier = id.Length == 0 ? _previous : _members.GetValueOrDefault(id);
        if (earlier is null && id.Length == 0)
        {
            _problems.Add("This row has no id.", _row.RowPlace, FieldPath.Top);
            return;
        }

        var member = _previous = earlier ?? Begin(id, columns);
        if (member.Type is null)
        {
            return;
        }

        member.Blanks.StandsUnder(columns.ActionsOf(member.Type));
        var (builder, before) = (new RowBuilder(member.Node), _problems.Count);
        foreach (var column in filled.Where(column => column != columns.Id && !(earlier is null && column == columns.Type)))
        {
            if (columns.PathOf(_row, column, member.Type, member.Path) is { } path && !member.Blanks.TakeNone(path, _row[column]))
            {
                Put(builder, member, path, Cell(column, columns.UnitOf(column)), isContinuation: id.Length == 0);
            }
        }

        if (_problems.Count == before && columns.MayBeShifted(_row))
        {
            const string Shifted = "This row has more cells than there are headings. If a number has a comma in it, put it in quotes.";
            _problems.Add(Shifted, _row.RowPlace, member.Path);
        }

        if (earlier is not null && !builder.HasAdded && _problems.Count == before)
        {
            _problems.Add($"Another member has this id, at {member.Node.Place}.", _row.PlaceOf(columns.Id), member.Path.Field(Keys.Id));
        }

        member.Node.IsFaulty |= _problems.Count > before;
    }

    private void Put(RowBuilder builder, Draft member, ColumnPath path, TextNode cell, bool isContinuation)
    {
        try
        {
            // A member whose id was forgotten must not lend its bars to the one above.
            if (isContinuation && !path.AddsItemPerRow && member.Node.Find(path.Steps[0].Name) is null)
            {
                throw new ValueException("This row has no id, so it can only add forces or loads to the member above.");
            }

            builder.Put(path, cell);
        }
        catch (ValueException fault)
        {
            _problems.Add(fault.Message, cell.Place, member.Path.Field(path.ToString()));
        }
    }

    private Draft Begin(string id, ScheduleColumns columns)
    {
        var node = new MapNode([new(Keys.Id, Cell(columns.Id, null))], _row.RowPlace);
        var type = _row[columns.Type].IsEmpty ? TypeOfSheet() : Cell(columns.Type, null);
        if (type is not null)
        {
            node.Entries.Add(new(Keys.Type, type));
        }

        var index = type is null ? -1 : Names.IndexOf(type.Text, _types);
        return _members[id] = new(node, index < 0 ? null : _schema.MemberTypes[index], new(Wording.Printable(id)));
    }

    // A sheet named "Beams" needs no column of types.
    private TextNode? TypeOfSheet() =>
        _row.SheetName is { } name && Names.Match(name.TrimEnd('s', 'S'), _types) is { } type ? new(type, _row.RowPlace) : null;

    private TextNode Cell(int column, string? unit)
    {
        // A schedule repeats its values, and all of it is held until the last row is read.
        if (!_texts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(_row[column], out var text))
        {
            text = _row.Text(column);
            _texts[text] = text;
        }

        return new(text, _row.PlaceOf(column), _row.FormOf(column), unit);
    }

    private sealed record Draft(MapNode Node, MemberSchema? Type, FieldPath Path)
    {
        public BlankActions Blanks { get; } = new();
    }
}
