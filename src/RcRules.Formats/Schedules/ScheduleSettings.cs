using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Reads the rows above a schedule's headings: each is a name and a value, such as "units, si", or else a title.</summary>
internal sealed class ScheduleSettings
{
    private readonly Field[] _fields;
    private readonly Field[] _defaults;
    private readonly ProblemList _problems;
    private readonly IReadOnlyList<MemberSchema> _types;

    public ScheduleSettings(DesignSchema schema, string fileName, ProblemList problems)
    {
        var ofSections = schema.Sections.SelectMany(Sections.FieldsTakingDefaults);
        var ofMembers = schema.MemberTypes.SelectMany(type => type.Fields).ToList();
        _defaults = [new Field<FieldSet>(Keys.Defaults, "", Merged(ofMembers))];
        _fields =
        [
            .. new[] { Keys.Format, Keys.Name, Keys.Edition, Keys.Units, Keys.Notes }.Select(name => new Field<string>(
                name,
                "",
                new TextKind()
            )),
            new Field<FieldSet>(Keys.Defaults, "", Merged(ofMembers.Concat(ofSections))),
            .. schema.Sections,
        ];
        (Head, _problems, _types) = (new([], new(fileName)), problems, schema.MemberTypes);
        Titles = new(ofMembers, problems);
    }

    public MapNode Head { get; }

    public TitleRows Titles { get; }

    /// <summary>Reads a row. False where it is only a title.</summary>
    public bool Read(Sheets row, List<int> filled)
    {
        var parts = row.Text(filled[0]).Split([':', '='], 2, StringSplitOptions.TrimEntries);
        var inline = parts is [_, { Length: > 0 }];
        var (name, unit) = Headings.Split(parts[0], text => Path(text) is not null);
        if (!inline && filled.Count < 2)
        {
            return false;
        }

        var column = filled[inline ? 0 : 1];
        var rest = filled.Skip(inline ? 1 : 2).Select(row.Text).ToList();
        var place = row.PlaceOf(column);
        try
        {
            if (Path(name) is not { } path || (path.Kind is GroupKind && row.Text(column) != RowBuilder.EmptyGroup))
            {
                return Unknown(name, inline ? parts[1] : row.Text(column), place);
            }

            if (rest.Count > 0 && (rest.Count > 1 || (unit = Headings.Unit(rest[0])) is null))
            {
                throw new ValueException(
                    "A setting is a name and one value, and this row holds more. If the value has a comma in it, put it in quotes."
                );
            }

            var value = new TextNode(inline ? parts[1] : row.Text(column), place, row.FormOf(column), unit is "" ? null : unit);
            new RowBuilder(Head).Put(path, value);
        }
        catch (ValueException fault)
        {
            _problems.Add(fault.Message, place, FieldPath.Top.Field(name));
        }

        return true;
    }

    // Member types may give one name to different groups, such as their loads; a default may be any of them.
    private static GroupKind Merged(IEnumerable<Field> fields) =>
        new([
            .. fields
                .GroupBy(field => field.Name)
                .Select(named =>
                {
                    var inner = named
                        .Select(field => (field.Kind as IListKind)?.Item ?? field.Kind)
                        .OfType<GroupKind>()
                        .SelectMany(group => group.Fields)
                        .ToList();
                    return inner.Count == 0 ? named.FirstOrDefault(field => field.Kind is IListKind or IByPlaceKind, named.First())
                        : named.Any(field => field.Kind is IListKind)
                            ? new Field<IReadOnlyList<FieldSet>>(named.Key, "", new ListKind<FieldSet>(Merged(inner)))
                        : new Field<FieldSet>(named.Key, "", Merged(inner));
                }),
        ]);

    // A member's field alone is a default. Each setting has a row to itself, so a list without an index means its first item.
    private ColumnPath? Path(string name) =>
        (ColumnPath.Follow(name, _fields) ?? ColumnPath.Follow($"{Keys.Defaults}.{name}", _defaults)) is { } path
            ? path with
            {
                Steps = [.. path.Steps.Select(step => step.IsList ? step with { Index = step.Index ?? 0 } : step)],
            }
            : null;

    private bool Unknown(string name, string value, SourcePlace place)
    {
        // A column may leave out its group, but a load given so would be lost as a title.
        if (
            value is [>= '0' and <= '9' or '-' or '.', ..]
            && _types.Select(type => ColumnPath.Resolve(name, type.Fields)).FirstOrDefault(path => path?.Kind is QuantityKind)
                is { } meantPath
        )
        {
            throw new ValueException($"A setting names its field in full, such as {meantPath}.");
        }

        var suggestion = Spelling.Suggestion(name, ColumnPath.NamesIn(_fields).Where(known => known != name));
        if (name.Split('.', '[') is [var root, _, ..] && ColumnPath.Follow(root, _fields) is not null)
        {
            throw new ValueException($"There is no such setting.{suggestion}");
        }

        return false;
    }
}
