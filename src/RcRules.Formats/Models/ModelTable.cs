using RcRules.Model;

namespace RcRules.Formats;

/// <summary>
/// A table of a model, at one of its rows. Programs and versions differ, so each value is asked for by all the headings that it may have,
/// in capitals and without spaces or hyphens. An absent column or an empty cell gives null.
/// </summary>
internal sealed class ModelTable
{
    private readonly Sheets _row;
    private readonly TableNumbers _numbers;
    private readonly Dictionary<string, int> _columns = [];
    private readonly string[] _headings;
    private readonly string?[] _units;
    private readonly double[] _sizes;

    /// <summary>A table whose headings the sheet is at.</summary>
    public ModelTable(Sheets row, string? title, TableNumbers numbers)
    {
        (_row, _numbers, Title) = (row, numbers, title);
        _headings = [.. Enumerable.Range(0, row.Count).Select(row.Text)];
        (_units, _sizes) = (new string?[row.Count], new double[row.Count]);
        foreach (var column in row.Filled())
        {
            (var name, _units[column]) = Headings.Split(_headings[column], _ => true);
            _columns.TryAdd(Names.Loose(_units[column] is null ? _headings[column] : name), column);
        }
    }

    public string? Title { get; }

    /// <summary>Its title, or else the name of its sheet or its file.</summary>
    public string Name => Title ?? _row.SheetName?.Replace('_', ' ') ?? Path.GetFileNameWithoutExtension(_row.FileName);

    public SourcePlace Place => _row.RowPlace;

    /// <summary>What the rows above left for those that carry on from them, such as a combination's name.</summary>
    public string? Carried { get; set; }

    public bool RepeatsHeadings => _columns.Values.All(column => _row[column].SequenceEqual(_headings[column]));

    public bool Has(params ReadOnlySpan<string> headings) => Column(headings) >= 0;

    public bool IsNamed(params IEnumerable<string> words) => words.Any(word => Name.Says(word));

    /// <summary>Takes the row as the units if it is theirs: it names nothing, and holds no number.</summary>
    public bool TakeUnits()
    {
        if (_row.Text(_columns.Values.Min()) is not ("" or "Text") || _row.Filled().Exists(i => ModelText.Number(_row.Text(i)) is not null))
        {
            return false;
        }

        foreach (var column in _row.Filled().Where(column => column < _units.Length))
        {
            _units[column] = Typography.Plain(_row.Text(column)).Trim('(', ')', '[', ']');
        }

        return true;
    }

    public string? UnitOf(params ReadOnlySpan<string> headings) => Column(headings) is >= 0 and var column ? _units[column] : null;

    public string? Text(params ReadOnlySpan<string> headings)
    {
        var column = Column(headings);
        return column < 0 || _row[column].IsEmpty ? null
            : _row.FormOf(column) is TextForm.Date or TextForm.Error
                ? throw Fault(column, $"The cell holds {_row.Text(column)}, not a name.")
            : ModelText.Name(_row.Text(column));
    }

    public bool? Flag(params ReadOnlySpan<string> headings) =>
        Text(headings)?.ToUpperInvariant() is { } text ? text is "YES" or "TRUE" : null;

    public double? Number(params ReadOnlySpan<string> headings) => NumberIn(Column(headings));

    public int? Count(params ReadOnlySpan<string> headings) => ModelText.Count(Number(headings));

    public double? Length(params ReadOnlySpan<string> headings) => Quantity(Measure.Length, headings);

    public double? Quantity(Measure measure, params ReadOnlySpan<string> headings)
    {
        var column = Column(headings);
        if (NumberIn(column) is not { } number)
        {
            return null;
        }

        try
        {
            if (_sizes[column] == 0)
            {
                var unit = _units[column] ?? _row.Units?.NameOf(measure) ?? throw new ValueException(Sheets.NoUnit);
                _sizes[column] = QuantityParser.SizeOf(unit, measure);
            }

            return number * _sizes[column];
        }
        catch (ValueException fault)
        {
            throw Fault(column, fault.Message);
        }
    }

    private double? NumberIn(int column) =>
        column < 0 || _row[column] is "" or "N.A." or "N/A" ? null
        : _numbers.TryRead(_row, column, out var number) ? number
        : throw Fault(column, $"{Wording.Quoted(_row.Text(column))} is not a plain number.");

    private InputException Fault(int column, string message) =>
        new(new InputProblem(message, _row.PlaceOf(column), Field: Wording.Printable(_headings[column])));

    private int Column(ReadOnlySpan<string> headings)
    {
        foreach (var heading in headings)
        {
            if (_columns.TryGetValue(heading, out var column))
            {
                return column;
            }
        }

        return -1;
    }
}
