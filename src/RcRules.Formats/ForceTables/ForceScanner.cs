using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Walks a file's titles, headings, units and rows. A file or a sheet may hold several tables, one after another.</summary>
internal sealed class ForceScanner(Sheets row, List<string> notices, bool ofModel)
{
    private const string TitleMark = "TABLE:";
    private const int MostNotices = 20;
    private const int MostTitles = 20;

    private readonly ProblemList _problems = new();
    private readonly TableNumbers _numbers = new();
    private readonly TableNames _names = new();
    private readonly double[] _values = new double[7];
    private readonly List<string> _unread = [];
    private readonly List<InputProblem> _lacks = [];
    private ForceColumns? _columns;
    private IReadOnlyList<string>? _absent;
    private string? _headings;
    private string? _title;
    private bool _inSheet;
    private bool _hasRows;
    private int _strayRows;
    private int _rows;

    /// <summary>The next row; null at the end, where any faults of the file are thrown.</summary>
    public TableRow? Next()
    {
        while (_inSheet || (_inSheet = row.NextSheet()))
        {
            if (!row.NextRow())
            {
                EndTable();
                _inSheet = false;
            }
            else if (++_rows > InputLimits.ForceRows)
            {
                throw InputLimits.Exceeded(row.RowPlace, InputLimits.ForceRows, "rows in a force table");
            }
            else if (Read() is { } read)
            {
                _hasRows = true;
                return read;
            }
        }

        Finish();
        return null;
    }

    private TableRow? Read()
    {
        var unreadable = _columns is null ? 0 : ReadNumbers(_columns);
        if (unreadable < 0)
        {
            return Row(_columns!);
        }

        var filled = row.Filled();
        if (filled.Count == 0)
        {
            return null;
        }

        if (row[filled[0]].StartsWith(TitleMark, StringComparison.OrdinalIgnoreCase))
        {
            EndTable();
            _title = row[filled[0]][TitleMark.Length..].Trim().ToString();
        }
        else if (AreHeadings(filled))
        {
            BeginTable(string.Join('\t', filled.Select(row.Text)));
        }
        else if (_columns is null)
        {
            // Headings stand near the top, and a table of another kind may have a million rows.
            if (++_strayRows < MostTitles)
            {
                NoteLack();
            }
        }
        else if (_columns.Factors is null && Headings.Unit(row.Text(_columns.Case)) == "")
        {
            _columns.TakeUnits(row, fromRow: true);
        }
        else
        {
            var column = _columns.Numbers[unreadable];
            var message =
                row[column].IsEmpty ? "The cell is empty. Give its value, as 0 if that is what it is."
                : row.FormOf(column) == TextForm.Error ? $"The cell holds {row.Text(column)}, not a number."
                : $"{Wording.Quoted(row.Text(column))} is not a plain number.";
            _problems.Add(message, row.PlaceOf(column), FieldPath.Top.Field(_columns.HeadingOf(unreadable)));
        }

        return null;
    }

    // The index of the first number that cannot be read; negative where all can.
    private int ReadNumbers(ForceColumns columns)
    {
        _absent = columns.AbsentActions;
        for (var i = 0; i < columns.Numbers.Length; i++)
        {
            _values[i] = 0;
            if (columns.Numbers[i] >= 0 && row[columns.Numbers[i]].IsEmpty && columns.MayBeBlank(i))
            {
                _absent = ForceColumns.With(_absent, i);
            }
            else if (columns.EndAt(row, i) is { } end)
            {
                _values[i] = end;
            }
            else if (columns.Numbers[i] >= 0 && !_numbers.TryRead(row, columns.Numbers[i], out _values[i]))
            {
                return i;
            }
        }

        return -1;
    }

    private TableRow? Row(ForceColumns columns)
    {
        if (columns.Factors is null)
        {
            columns.TakeUnits(row, fromRow: false);
        }

        try
        {
            if (row.Count > columns.Count && row.Filled()[^1] >= columns.Count)
            {
                throw new ValueException("This row has more cells than the table has headings. A name or a number may hold the delimiter.");
            }

            var (name, kind, step) = _names.Case(row, columns);
            double At(int index) => Action(columns, index);
            double? station = columns.Numbers is [_, _, _, _, _, _, >= 0] ? At(6) : null;
            return new(_names.Element(row, columns), kind, step, station, new(name, At(0), At(1), At(2), At(3), At(4), At(5)))
            {
                AbsentActions = _absent,
            };
        }
        catch (ValueException fault)
        {
            _problems.Add(fault.Message, row.RowPlace, FieldPath.Top);
            return null;
        }
    }

    // A solver leaves noise such as 6.8e-31 where it means zero, and a trace of torsion or tension would call for checks of its own.
    private double Action(ForceColumns columns, int index) =>
        _values[index] * columns.Factors![index] is var value && Math.Abs(value) >= columns.Noise(index) ? value : 0;

    // A case may itself be called Load or Combo, so a row with a number in it is never one of headings.
    private bool AreHeadings(List<int> filled) =>
        filled.Exists(column => ForceColumns.IsCaseHeading(row.Text(column)))
        && !filled.Exists(column => NumberParser.Whole(row.Text(column).Split('.', ',')[0]) is not null);

    private void NoteLack()
    {
        if (_lacks.Count < MostNotices && ForceColumns.Lack(row) is { } lack)
        {
            _lacks.Add(new($"The table under these headings is not read: {lack}.", row.RowPlace));
        }
    }

    private void BeginTable(string headings)
    {
        // A title belongs to the first table under it, whose headings may be repeated on each page.
        if (_headings is not null && _headings != headings)
        {
            EndTable();
        }

        (_columns, _headings, _strayRows) = (ForceColumns.Of(row, _title, ofModel), headings, 1);
        if (_columns is null)
        {
            NoteLack();
        }

        if (_columns?.Repeated is { } repeated)
        {
            throw new InputException(new InputProblem($"The table has two columns {repeated}. Keep one.", row.RowPlace));
        }

        var absent = _columns?.Absent.ToList() ?? [];
        if (absent.Find(heading => heading is "P" or "V2") is { } needed)
        {
            throw new InputException(new InputProblem($"The table has no column {needed}. Export all its columns.", row.RowPlace));
        }

        if (absent.Count > 0 && notices.Count < MostNotices)
        {
            notices.Add($"{row.RowPlace}: the table has no column {Wording.Either(absent)}, so that is taken as zero.");
        }
    }

    private void EndTable()
    {
        if (_columns is null && _strayRows > 0 && _unread.Count < MostNotices)
        {
            _unread.Add(Wording.Quoted(_title ?? row.SheetName ?? row.FileName));
        }

        (_columns, _title, _headings, _strayRows) = (null, null, null, 0);
    }

    private void Finish()
    {
        _numbers.ReportDoubt(_problems);
        _problems.ThrowIfAny();
        if (!_hasRows)
        {
            throw new InputException([
                .. _lacks,
                new InputProblem(
                    "There are no rows of beam forces, column forces, frame forces or joint reactions here. Export one of those tables "
                        + "from ETABS or SAP2000, with its headings (Output Case, and M3 or FZ) and its units.",
                    new(row.FileName)
                ),
            ]);
        }

        notices.AddRange(_lacks.Select(lack => lack.ToString()));
        if (_unread.Count > 0 && !ofModel)
        {
            notices.Add($"{row.FileName}: not read, as holding neither frame forces nor joint reactions: {string.Join(", ", _unread)}.");
        }
    }
}
