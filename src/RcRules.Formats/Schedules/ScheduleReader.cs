using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Reads the sheets of a schedule into a document, and tells its settings, titles, headings and members apart.</summary>
internal sealed class ScheduleReader
{
    private readonly Sheets _sheets;
    private readonly HeadingReader _headings;
    private readonly ProblemList _problems = new();
    private readonly ScheduleSettings _settings;
    private readonly MemberRows _members;
    private readonly List<string> _notices = [];
    private int _rows;

    // Of the sheet that is being read.
    private List<ScheduleColumns> _blocks = [];
    private List<Sheets> _headingRows = [];
    private MarksAcross? _across;
    private bool _isUsed;
    private int _titles;

    // The widest row of words, in case no row turns out to be headings that are known.
    private List<TextNode> _unknownHeadings = [];

    private ScheduleReader(HeadingReader headings, Sheets sheets)
    {
        (_headings, _sheets, _settings) = (headings, sheets, new(headings.Schema, sheets.FileName, _problems));
        _members = new(headings, _problems);
    }

    public static Document Read(DesignSchema schema, Stream stream, string fileName, IReadOnlyDictionary<string, string>? mapping = null)
    {
        var headings = new HeadingReader(schema, mapping);
        using var sheets = Sheets.Open(stream, fileName, InputLimits.UnpackedBytes, cell =>
            Headings.IsId(cell) || (headings.IsKey(cell) && !cell.Equals("name", StringComparison.OrdinalIgnoreCase))
        );
        return new ScheduleReader(headings, sheets).Read();
    }

    private static bool IsBars(string cell) => cell is ['#', >= '0' and <= '9', ..] && cell.Contains('@', StringComparison.Ordinal);

    private Document Read()
    {
        while (_sheets.NextSheet())
        {
            var isRead = !_sheets.IsHidden && ReadSheet();
            _settings.Titles.EndSheet(isRead);
            if (!isRead && _sheets.SheetName is { } name)
            {
                _notices.Add(
                    $"The sheet '{name}' is not read: it {(_sheets.IsHidden ? "is hidden" : "has no row of headings with 'id'")}."
                );
            }
        }

        if (_members.IsEmpty && _unknownHeadings.Count > 0)
        {
            RefuseHeadings();
        }

        if (_members.IsEmpty && _problems.Count == 0 && !_settings.Head.Entries.Exists(entry => entry.Value is not TextNode))
        {
            throw new InputException(NothingToCheck());
        }

        var members = _members.Finish(new(_settings.Head, _notices));
        return new(_settings.Head, members)
        {
            SuggestsDecimalComma = _sheets.Delimiter == ';',
            Notices = [.. _notices.Distinct(), .. _settings.Titles.Notices],
            Problems = _problems,
        };
    }

    private InputProblem NothingToCheck() =>
        new(
            "There is nothing to check. A schedule has a row of headings that includes 'id' and 'type', and its members under it.",
            new(_sheets.FileName)
        );

    private void RefuseHeadings() =>
        throw new InputException([
            NothingToCheck(),
            .. _unknownHeadings
                .Where(cell => !_headings.IsKnown(cell.Text))
                .Take(InputLimits.Problems)
                .Select(cell => new InputProblem(
                    "If this is a heading, a mapping of headings can say what it is.",
                    cell.Place,
                    Field: Wording.Printable(cell.Text)
                )
                {
                    Heading = cell.Text,
                }),
        ]);

    // False where the sheet holds something, and none of it is part of the design.
    private bool ReadSheet()
    {
        (_blocks, _headingRows, _across, _isUsed, _titles, _members.Level, _members.TitledType) = ([], [], null, false, 0, null, null);
        var isEmpty = true;

        // Only the row after it shows whether a row groups the headings, or has the marks of a schedule on its side.
        (HeldRow Row, MarksAcross? Across)? held = null;
        while (_titles <= InputLimits.TitleRows && _sheets.NextRow())
        {
            if (++_rows > InputLimits.ScheduleRows)
            {
                throw InputLimits.Exceeded(_sheets.RowPlace, InputLimits.ScheduleRows, "rows in a schedule");
            }

            var filled = _sheets.Filled();
            if (
                filled.Count == 0
                || (
                    filled.Count == 1
                    && Headings.IsComment(_sheets.Text(filled[0]))
                    && !(_blocks.Count > 0 && IsBars(_sheets.Text(filled[0])))
                )
            )
            {
                continue;
            }

            isEmpty = false;
            var isMember = IsMember();
            var marks = isMember ? null : MarksAcross.From(_sheets, filled, _headings);
            var areHeadings = !isMember && marks is null && !ContinuesHeadings() && _headings.AreHeadings(_sheets, filled);
            if (held is (var groups, null) && areHeadings && groups.Row == _sheets.Row - 1)
            {
                held = null;
                Begin([groups, new HeldRow(_sheets)]);
                continue;
            }

            if (held?.Across is { } across && !areHeadings && across.Starts(_sheets, filled))
            {
                End();
                _across = across;
            }
            else if (held is var (row, _))
            {
                Read(row, row.Filled());
            }

            held = null;
            if (areHeadings)
            {
                Begin(RepeatsId() ? [.. _headingRows, new HeldRow(_sheets)] : [new HeldRow(_sheets)]);
            }
            else if (marks is not null)
            {
                held = (new(_sheets), marks);
            }
            else if (!isMember && _across is null && _headingRows.Count == 0 && _headings.MayBeGroups(_sheets, filled))
            {
                held = (new(_sheets), null);
            }
            else
            {
                Read(_sheets, filled);
            }
        }

        if (held is var (last, _))
        {
            Read(last, last.Filled());
        }

        End();
        return _titles <= InputLimits.TitleRows && (isEmpty || _isUsed);
    }

    // A row with a type under that heading is a member's, whatever its other cells look like.
    private bool IsMember() =>
        _blocks is [var columns, ..]
        && !_sheets[columns.Id].IsEmpty
        && (
            columns.Type < 0
                ? !_headings.IsKey(_sheets.Text(columns.Id)) && _sheets[columns.Id].ContainsAnyInRange('0', '9')
                : _headings.Schema.Find(_sheets.Text(columns.Type)) is not null
        );

    private bool ContinuesHeadings() => _headingRows.Count > 0 && _sheets[_blocks[0].Id].IsEmpty;

    // A heading that is merged over two rows may be written in both.
    private bool RepeatsId() =>
        _headingRows is [var above]
        && _blocks is [var columns, ..]
        && above[columns.Id].SequenceEqual(_sheets[columns.Id])
        && !above
            .Filled()
            .Exists(i => _headings.IsField(above.Text(i)) && _headings.IsField(_sheets.Text(i)) && above.Text(i) != _sheets.Text(i));

    private void Begin(List<Sheets> rows)
    {
        if (_across is not null)
        {
            End();
        }

        (_headingRows, _isUsed) = (rows, true);
        _blocks = ScheduleColumns.Of(_headings.Read(rows), _headings, _problems);
    }

    private void End()
    {
        if (_across is { } across)
        {
            var rows = across.Turned().ToList();
            (_across, _members.Level) = (null, null);
            Begin([rows[0]]);
            rows.Skip(1).ToList().ForEach(row => ReadMembers(row, row.Filled()));
            _blocks = [];
        }

        EndHeadings();
    }

    private void EndHeadings()
    {
        if (_headingRows.Count > 0)
        {
            _notices.AddRange(_blocks.SelectMany(columns => columns.Notices));
            _headingRows = [];
        }
    }

    private void Read(Sheets row, List<int> filled)
    {
        var alone = filled is [var only] ? row.Text(only) : null;
        var (isBelow, titled) = (_across is not null || _blocks.Count > 0, alone is null ? null : EverydayHeadings.TypeIn(alone));
        if (titled is not null && (!isBelow || alone!.Contains(' ', StringComparison.Ordinal)))
        {
            End();
            (_members.TitledType, _members.Level) = (titled, null);
            if (isBelow)
            {
                // The title of a further schedule, which has headings of its own.
                return;
            }
        }

        if (_across is not null)
        {
            _across.Add(row, filled, _problems);
        }
        else if (_blocks is [var first, ..])
        {
            if (alone is not null && filled[0] <= Math.Max(first.Id, first.Level) && StoreyNames.IsName(alone))
            {
                EndHeadings();
                _members.Level = new(alone, row.PlaceOf(filled[0]));
            }
            else if (_headingRows.Count == 0 || !TakeHeadings(row, filled))
            {
                ReadMembers(row, filled);
            }
        }
        else if (_settings.Read(row, filled))
        {
            _isUsed = true;
        }
        else if (++_titles <= InputLimits.TitleRows && !Headings.IsComment(row.Text(filled[0])))
        {
            _settings.Titles.Judge(row, filled);
            if (filled.Count > Math.Max(2, _unknownHeadings.Count) && !filled.Exists(i => HeadingReader.IsValue(row[i])))
            {
                _unknownHeadings = filled.ConvertAll(i => new TextNode(row.Text(i), row.PlaceOf(i)));
            }
        }
    }

    // The rows straight under the headings may give their units, or more of the headings.
    private bool TakeHeadings(Sheets row, List<int> filled)
    {
        List<int> Of(ScheduleColumns columns) => filled.FindAll(i => columns.Covers(i) && !columns.IsComment(i));
        if (_blocks.TrueForAll(columns => columns.TakeUnits(row, Of(columns))))
        {
            EndHeadings();
            return true;
        }

        if (_headingRows.Count < HeadingReader.MostRows && row[_blocks[0].Id].IsEmpty && !filled.Exists(i => HeadingReader.IsValue(row[i])))
        {
            Begin([.. _headingRows, new HeldRow(row)]);
            return true;
        }

        return false;
    }

    private void ReadMembers(Sheets row, List<int> filled)
    {
        EndHeadings();
        row.RepeatMergedCells();
        foreach (var columns in _blocks)
        {
            if (filled.FindAll(i => columns.Covers(i) && !columns.IsComment(i)) is [_, ..] own)
            {
                _members.Read(row, columns, own);
            }
        }
    }
}
