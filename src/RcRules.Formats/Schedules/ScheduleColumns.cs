using System.Text.RegularExpressions;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>The columns under one row of headings, and where each leads for each member type.</summary>
internal sealed partial class ScheduleColumns
{
    private static readonly Field[] Common = [.. Keys.OfMember.Select(name => new Field<string>(name, "", new TextKind()))];

    private readonly DesignSchema _schema;
    private readonly ProblemList _problems;
    private readonly Column[] _columns;
    private readonly Dictionary<(int Column, string Type), ColumnPath?> _paths = [];
    private readonly Dictionary<string, string[]> _actions = [];
    private readonly HashSet<int> _reported = [];

    public ScheduleColumns(Sheets row, DesignSchema schema, ProblemList problems)
    {
        (_schema, _problems) = (schema, problems);
        _columns =
        [
            .. Enumerable
                .Range(0, row.Count)
                .Select(i =>
                {
                    var (name, unit) = Headings.Split(row.Text(i), text => IsField(text, schema));
                    return new Column(name, row.PlaceOf(i)) { Unit = unit, HasMinus = Headings.HasMinus(row.Text(i)) };
                }),
        ];
        Id = Array.FindIndex(_columns, column => column.Name == Keys.Id);
        Type = Array.FindIndex(_columns, column => column.Name == Keys.Type);
    }

    public int Id { get; }

    public int Type { get; }

    public static bool AreHeadings(Sheets row, List<int> filled, DesignSchema schema) =>
        filled.Exists(i => row[i].Length <= 16 && Headings.IsId(row.Text(i)))
        && filled
            .Select(i => Headings.Split(row.Text(i), text => IsField(text, schema)).Name)
            .Any(name => name == Keys.Type || (filled.Count > 2 && IsField(name, schema)));

    public bool IsComment(int column) => column < _columns.Length && Headings.IsComment(_columns[column].Name);

    /// <summary>Ignored columns whose # may have meant "number of", as in "# legs".</summary>
    public IEnumerable<string> Doubts =>
        from column in _columns
        where column.Name.StartsWith('#')
        let rest = column.Name[1..].Trim()
        let name = rest.StartsWith("of ", StringComparison.OrdinalIgnoreCase) ? rest[3..] : rest
        where _schema.MemberTypes.Any(type => ColumnPath.Follow(name, type.Fields)?.Kind is CountKind)
        select $"{column.Place}: the column {Wording.Quoted(column.Name)} is ignored, since it starts with #. To have it read, call it {Wording.Quoted(name)}.";

    /// <summary>Whether a row has more cells than there are headings, and two of them that could be one number with a comma in it.</summary>
    public bool MayBeShifted(Sheets row) =>
        row.Delimiter == ','
        && row.Count > _columns.Length
        && Enumerable.Range(1, row.Count - 1).Any(i => Thousands().IsMatch($"{row[i - 1]},{row[i]}"));

    public string? UnitOf(int column) => _columns[column].Unit;

    /// <summary>The actions of a type that have a column here.</summary>
    public string[] ActionsOf(MemberSchema type)
    {
        bool HasColumn(string action) =>
            _columns.Any(column =>
                Names.Match(column.Name, [action]) is not null
                || (ColumnPath.Follow(column.Name, type.Fields)?.Steps is [{ Name: Keys.Forces }, var last] && last.Name == action)
            );
        return _actions.TryGetValue(type.Type, out var known)
            ? known
            : _actions[type.Type] = [.. BlankActions.Of(type.Fields).Where(HasColumn)];
    }

    /// <summary>Takes a row as the columns' units, where that is all that it holds.</summary>
    public bool TakeUnits(Sheets row, List<int> filled)
    {
        if (Headings.Unit(row.Text(Id)) != "" || filled.Exists(i => i >= _columns.Length || Headings.Unit(row.Text(i)) is null))
        {
            return false;
        }

        foreach (var (column, unit) in filled.Select(i => (_columns[i], Headings.Unit(row.Text(i))!)).Where(cell => cell.Item2.Length > 0))
        {
            if (column.Unit is not null && !column.Unit.Equals(unit, StringComparison.OrdinalIgnoreCase))
            {
                var message = $"The heading says {column.Unit}, and the row under it says {unit}.";
                _problems.Add(message, column.Place, FieldPath.Top.Field(column.Name));
            }

            column.Unit = unit;
        }

        return true;
    }

    /// <summary>Where a filled cell goes; null, with a problem on the list, where it goes nowhere.</summary>
    public ColumnPath? PathOf(Sheets row, int index, MemberSchema type, FieldPath member)
    {
        if (index >= _columns.Length || _columns[index].Name.Length == 0)
        {
            var hint = row.Delimiter == ',' ? " If a value has a comma in it, put the value in quotes." : "";
            _problems.Add($"{Wording.Quoted(row.Text(index))} stands under no heading.{hint}", row.PlaceOf(index), member);
            return null;
        }

        if (!_paths.TryGetValue((index, type.Type), out var path))
        {
            _paths[(index, type.Type)] = path = Resolve(index, type);
        }

        if (
            path?.Steps is [{ Name: "loads" }, { Name: "at" }]
            && !_columns[index].Name.Contains('.', StringComparison.Ordinal)
            && !GivesLoad(row, type)
        )
        {
            return ColumnPath.Follow("forces.at", type.Fields) ?? path;
        }

        if (path is null && !_reported.Contains(index))
        {
            _problems.Add($"A member of type {type.Type} has no such field.", row.PlaceOf(index), member.Field(_columns[index].Name));
        }

        return path;
    }

    private bool GivesLoad(Sheets row, MemberSchema type) =>
        row.Filled()
            .Exists(i =>
                i < _columns.Length
                && IsField(_columns[i].Name, _schema)
                && Resolve(i, type)?.Steps is [{ Name: "loads" }, { Name: not "at" }]
            );

    private static bool IsField(string name, DesignSchema schema)
    {
        try
        {
            return schema.MemberTypes.Any(type => ColumnPath.Resolve(name, type.Fields) is not null);
        }
        catch (ValueException)
        {
            return true;
        }
    }

    private ColumnPath? Resolve(int index, MemberSchema type)
    {
        var name = _columns[index].Name;
        try
        {
            var path = ColumnPath.Resolve(name, [.. Common, .. type.Fields]);
            if (path is null && !IsField(name, _schema))
            {
                var suggestion = Spelling.Suggestion(name, ColumnPath.NamesIn(type.Fields));
                throw new ValueException($"There is no such field.{suggestion} To have a column ignored, start its heading with #.");
            }

            if (_columns[index].HasMinus && path?.Kind is QuantityKind { Least: < 0 })
            {
                throw new ValueException("The minus in this heading could be a sign. Leave it out, and give each value its own sign.");
            }

            return path is { Steps.Count: 1 } && GroupInShort(name, type) is { } group
                ? throw new ValueException($"This could be the member's own, or {group}.{name}. Write the columns of '{group}' in full.")
                : path;
        }
        catch (ValueException fault)
        {
            if (_reported.Add(index))
            {
                _problems.Add(fault.Message, _columns[index].Place, FieldPath.Top.Field(name));
            }

            return null;
        }
    }

    // Beside a plain "allowable", a plain "density" is as likely the soil's as the concrete's.
    private string? GroupInShort(string name, MemberSchema type)
    {
        bool Has(string path) => ColumnPath.Follow(path, type.Fields) is not null;
        var groups = type.Fields.Where(field => field is { Kind: GroupKind, Name: not Keys.Sizing }).Select(field => field.Name);
        return groups.FirstOrDefault(group =>
            Has($"{group}.{name}") && _columns.Any(other => !Has(other.Name) && Has($"{group}.{other.Name}"))
        );
    }

    [GeneratedRegex(@"^-?[1-9][0-9]{0,2},[0-9]{3}(?![0-9])")]
    private static partial Regex Thousands();

    private sealed record Column(string Name, SourcePlace Place)
    {
        public string? Unit { get; set; }

        public bool HasMinus { get; init; }
    }
}
