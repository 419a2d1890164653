using System.Text;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Reads what a row says about its element, case and step. Each name is held once, however many rows repeat it.</summary>
internal sealed class TableNames
{
    private const int LongestName = 200;

    private readonly HashSet<string> _texts = [];
    private readonly HashSet<TableElement> _elements = [];
    private TableElement? _last;

    public TableElement Element(Sheets row, ForceColumns columns)
    {
        if (
            _last is { } last
            && last.Kind == columns.Kind
            && row[columns.Name].SequenceEqual(last.Name)
            && row[columns.Label].SequenceEqual(last.Label)
            && row[columns.Storey].SequenceEqual(last.Storey)
        )
        {
            return last;
        }

        var element = new TableElement(columns.Kind, Text(row, columns.Name), Text(row, columns.Label), Text(row, columns.Storey));
        if (element is { Name: null, Label: null })
        {
            throw new ValueException("This row names no element.");
        }

        _elements.Add(element);
        _elements.TryGetValue(element, out _last);
        return _last!;
    }

    public (string Name, OutputCase Kind, string? Step) Case(Sheets row, ForceColumns columns)
    {
        var name = Text(row, columns.Case) ?? throw new ValueException("This row names no output case.");
        var stepType = Keyword(row, columns.StepType);
        var step = Extreme(stepType) ?? Text(row, columns.StepNumber);

        // Older exports have no step type, and end the name of an envelope with Max or Min.
        if (columns.StepType < 0 && name.Length > 4 && name[^4] == ' ' && Extreme(name.AsSpan(name.Length - 3)) is { } extreme)
        {
            (name, step) = (Held(name.AsSpan(0, name.Length - 4), row), extreme);
        }

        var type = Keyword(row, columns.CaseType);
        var isMode = Is(stepType, "Mode") || Is(type, "LinModE") || Is(type, "LinModR") || Is(type, "LinModal") || Is(type, "LinBuck");
        var kind =
            isMode ? OutputCase.Mode
            : Is(type, "Comb") || columns.HoldsOnlyCombinations ? OutputCase.Combination
            : Is(type, "Lin") ? OutputCase.LoadCase
            : Is(name, "Modal") || Is(name, "Mode ") || Is(type, "Modal") || Is(type, "Buck") ? OutputCase.Mode
            : OutputCase.Unstated;
        return (name, kind, step);
    }

    private static bool Is(ReadOnlySpan<char> text, string start) => text.StartsWith(start, StringComparison.OrdinalIgnoreCase);

    private static string? Extreme(ReadOnlySpan<char> step) =>
        step.Length != 3 ? null
        : Is(step, TableRow.Max) ? TableRow.Max
        : Is(step, TableRow.Min) ? TableRow.Min
        : null;

    private ReadOnlySpan<char> Keyword(Sheets row, int column) =>
        Text(row, column) is { } text ? (Ascii.IsValid(text) ? text : Typography.Plain(text)) : [];

    private string? Text(Sheets row, int column) =>
        row.FormOf(column) switch
        {
            TextForm.Date => throw new ValueException($"A name in this row is the date {row.Text(column)}. {ValueParser.DateAdvice}"),
            TextForm.Error => throw new ValueException($"A name in this row is {row.Text(column)}."),
            _ => row[column] is { IsEmpty: false } text ? Held(text, row) : null,
        };

    private string Held(ReadOnlySpan<char> text, Sheets row)
    {
        if (_texts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var held))
        {
            return held;
        }

        if (_texts.Count + _elements.Count >= InputLimits.ForceNames)
        {
            throw InputLimits.Exceeded(row.RowPlace, InputLimits.ForceNames, "different names in a force table");
        }

        held =
            text.Length <= LongestName
                ? text.ToString()
                : throw new ValueException($"A name in this row has more than {LongestName} characters.");
        _texts.Add(held);
        return held;
    }
}
