using System.Text.RegularExpressions;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Where a cell goes: to a field, to the steel that several cells give together, or to a width and a depth.</summary>
internal sealed record ColumnTarget(ColumnPath? Path, BarHeading? Bars = null, string? Size = null);

/// <summary>The columns under one set of headings, and where each leads for each member type.</summary>
internal sealed partial class ScheduleColumns
{
    private static readonly Field[] Common = [.. Keys.OfMember.Select(name => new Field<string>(name, "", new TextKind()))];

    private readonly HeadingReader _reader;
    private readonly ProblemList _problems;
    private readonly Heading[] _columns;
    private readonly string[][] _meanings;
    private readonly BarHeading?[] _bars;
    private readonly Range _range;
    private readonly Dictionary<(int Column, string Type), ColumnTarget?> _targets = [];
    private readonly Dictionary<string, string[]> _actions = [];
    private readonly HashSet<int> _reported = [];

    private ScheduleColumns(Heading[] headings, Range range, HeadingReader reader, ProblemList problems)
    {
        (_reader, _problems, _range) = (reader, problems, range);
        _columns = [.. headings.Select((heading, i) => Covers(i) ? heading : heading with { Name = "" })];
        _meanings = [.. _columns.Select(column => IsComment(column) ? [] : EverydayHeadings.MeaningsOf(column.Name))];
        _bars = [.. _columns.Select(column => IsComment(column) ? null : BarHeading.Of(column.Name))];
        Id = new[] { Keys.Id, EverydayHeadings.Label, Keys.Elements }.Select(Find).FirstOrDefault(index => index >= 0, -1);
        (Type, Level, Elements) = (Find(Keys.Type), Find(EverydayHeadings.Level), Find(Keys.Elements) == Id ? -1 : Find(Keys.Elements));

        // A column of "Bars" beside those of "Bars left" and "Bars right" says which face each row is for.
        var hasNoFaces = _bars.Any(bars => bars is { Set: <= BarSet.Main, Places: not BarPlaces.None });
        RowLabel =
            Find(EverydayHeadings.RowLabel) is >= 0 and var label ? label
            : hasNoFaces ? Array.IndexOf(_bars, new(BarSet.Main))
            : -1;
        Levels = [.. _columns.Where(column => column.Name.Length > 0).Select(column => column.Level).OfType<string>().Distinct()];
    }

    public int Id { get; }

    public int Type { get; }

    public int Level { get; }

    public int Elements { get; }

    public int RowLabel { get; }

    public bool HasRefused => _reported.Count > 0;

    /// <summary>The storeys that each have a group of columns.</summary>
    public IReadOnlyList<string> Levels { get; }

    /// <summary>The type that the headings show, where no column gives it.</summary>
    public string? ImpliedType =>
        (Id < 0 ? null : EverydayHeadings.TypeIn(_columns[Id].Name))
        ?? (
            !_bars.Any(bars => bars?.Set == BarSet.Stirrups) ? null
            : _bars.Any(bars => bars is { Set: BarSet.Top or BarSet.Bottom } or { Set: BarSet.Main, Places: BarPlaces.Middle }) ? "beam"
            : _bars.Any(bars => bars?.Set == BarSet.Main)
            && _columns.Any(column => HeadingWords.Of(column.Name).Intersect(["TIE", "TIES"]).Any())
                ? "column"
            : null
        );

    /// <summary>Ignored columns whose # may have meant "number of", as in "# legs"; and what the mapping did.</summary>
    public IEnumerable<string> Notices
    {
        get
        {
            foreach (var column in _columns.Where(column => column.Name.StartsWith('#')))
            {
                var rest = column.Name[1..].Trim();
                var name = rest.StartsWith("of ", StringComparison.OrdinalIgnoreCase) ? rest[3..] : rest;
                if (_reader.Schema.MemberTypes.Any(type => ColumnPath.Follow(name, type.Fields)?.Kind is CountKind))
                {
                    yield return $"{column.Place}: the column {Wording.Quoted(column.Name)} is ignored, since it starts with #. To have it read, call it {Wording.Quoted(name)}.";
                }
            }

            var mapped = _columns
                .Where(column => column is { IsMapped: true, Name.Length: > 0 })
                .Select(column => $"{Wording.Quoted(column.Text)} is {(IsComment(column) ? "ignored" : Wording.Printable(column.Name))}");
            if (mapped.Distinct().ToList() is [_, ..] readings)
            {
                yield return $"By the mapping of headings, {string.Join("; ", readings)}.";
            }
        }
    }

    /// <summary>The columns of each schedule under some headings. There are several where the same headings stand side by side.</summary>
    public static List<ScheduleColumns> Of(Heading[] headings, HeadingReader reader, ProblemList problems)
    {
        var named = Enumerable.Range(0, headings.Length).Where(i => headings[i].Name.Length > 0).ToList();
        var starts = named.FindAll(i => headings[i].Name == headings[named[0]].Name && headings[i].Level is null);
        List<ScheduleColumns> sides =
        [
            .. starts.Select(
                (start, i) =>
                    new ScheduleColumns(
                        headings,
                        (i == 0 ? 0 : start)..(i + 1 < starts.Count ? starts[i + 1] : int.MaxValue),
                        reader,
                        problems
                    )
            ),
        ];
        return sides.Count > 1 && sides.TrueForAll(side => side.Id >= 0 && side._columns.Count(column => column.Name.Length > 0) > 2)
            ? sides
            : [new(headings, 0..int.MaxValue, reader, problems)];
    }

    public bool Covers(int column) => column >= _range.Start.Value && column < _range.End.Value;

    public bool IsComment(int column) => column < _columns.Length && IsComment(_columns[column]);

    public string? LevelOf(int column) => column < _columns.Length ? _columns[column].Level : null;

    /// <summary>Whether a row has more cells than there are headings, and two of them that could be one number with a comma in it.</summary>
    public bool MayBeShifted(Sheets row) =>
        row.Delimiter == ','
        && row.Count > _columns.Length
        && Enumerable.Range(1, row.Count - 1).Any(i => Thousands().IsMatch($"{row[i - 1]},{row[i]}"));

    public Heading HeadingOf(int column) => _columns[column];

    /// <summary>Whether a heading with an everyday meaning is the very name of another field of a type, as a slab's "position" is.</summary>
    public bool IsOwnField(int column, MemberSchema type) =>
        column >= 0 && Names.Match(_columns[column].Name, [.. type.Fields.Select(field => field.Name)]) is not (null or Keys.Elements);

    /// <summary>The actions of a type that have a column here.</summary>
    public string[] ActionsOf(MemberSchema type)
    {
        bool HasColumn(string action) =>
            _meanings.Any(meanings => meanings.Contains(action))
            || _columns.Any(column =>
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
    public ColumnTarget? TargetOf(Sheets row, int index, MemberSchema type, FieldPath member)
    {
        if (index >= _columns.Length || _columns[index].Name.Length == 0)
        {
            var hint = row.Delimiter == ',' ? " If a value has a comma in it, put the value in quotes." : "";
            _problems.Add($"{Wording.Quoted(row.Text(index))} stands under no heading.{hint}", row.PlaceOf(index), member);
            return null;
        }

        var target = Resolved(index, type);
        if (target is null && !_reported.Contains(index))
        {
            _problems.Add(
                new(
                    $"A member of type {type.Type} has no such field.",
                    row.PlaceOf(index),
                    member.Subject,
                    member.Field(_columns[index].Name).Text
                )
                {
                    Heading = _columns[index].Text,
                }
            );
        }

        // A force has an 'at' as a load has, and a beam with forces has a length where one with loads has spans.
        if (
            target?.Path?.Steps is [{ Name: Keys.Loads }, { Name: "at" or "span" } last]
            && !_columns[index].Name.Contains('.', StringComparison.Ordinal)
        )
        {
            var hasLoad = row.Filled()
                .Exists(i =>
                    i < _columns.Length
                    && Field(_columns[i].Name, type)?.Steps is [{ Name: Keys.Loads }, { Name: not ("at" or "span" or "width") }]
                );
            var isLength =
                _columns[index].Unit is not null || !row[index].ToString().All(letter => char.IsAsciiDigit(letter) || letter == '.');
            var other =
                last.Name == "at"
                    ? (hasLoad ? null : "forces.at")
                    : (
                        !isLength ? null
                        : hasLoad ? "spans"
                        : "length"
                    );
            return other is not null && ColumnPath.Follow(other, type.Fields) is { } path ? new(path) : target;
        }

        return target;
    }

    /// <summary>Reports a fault that a mapping of a column's heading would mend, once for the column.</summary>
    private void Refuse(int index, string message)
    {
        if (_reported.Add(index))
        {
            var heading = _columns[index];
            _problems.Add(
                new(message, heading.Place, Field: FieldPath.Top.Field(heading.IsMapped ? heading.Text : heading.Name).Text)
                {
                    Heading = heading.Text,
                }
            );
        }
    }

    private static bool IsComment(Heading column) => Headings.IsComment(column.Name);

    private static ColumnPath? Field(string name, MemberSchema type)
    {
        try
        {
            return ColumnPath.Resolve(name, type.Fields);
        }
        catch (ValueException)
        {
            return null;
        }
    }

    private int Find(string meaning) =>
        Array.FindIndex(_columns, column => column.Name == meaning) is >= 0 and var index
            ? index
            : Array.FindIndex(_meanings, meanings => meanings.Contains(meaning));

    private ColumnTarget? Resolved(int index, MemberSchema type)
    {
        if (!_targets.TryGetValue((index, type.Type), out var target))
        {
            try
            {
                target = Resolve(index, type);
            }
            catch (ValueException fault)
            {
                Refuse(index, fault.Message);
            }

            _targets[(index, type.Type)] = target;
        }

        return target;
    }

    private ColumnTarget? Resolve(int index, MemberSchema type)
    {
        var name = _columns[index].Name;
        var path = ColumnPath.Resolve(name, [.. Common, .. type.Fields]);
        if (path is null || IsOwnWidth(path, name, type))
        {
            return Everyday(index, type) ?? (_reader.IsField(name) ? null : throw Unknown(index, type));
        }

        if (_columns[index].HasMinus && path.Kind is QuantityKind { Least: < 0 })
        {
            throw new ValueException("The minus in this heading could be a sign. Leave it out, and give each value its own sign.");
        }

        if (path.Steps.Count == 1 && GroupInShort(name, type) is { } group)
        {
            throw new ValueException($"This could be the member's own, or {group}.{name}. Write the columns of '{group}' in full.");
        }

        // The field's own heading is read with the other columns of the same steel, where there are any.
        var bars = _bars[index] is { } own && DrawnBars.FieldOf(own.Set, type) == path.Steps[0].Name ? own : null;
        bool IsOfSameSteel(int i) =>
            _bars[i] is { } other && DrawnBars.FieldOf(other.Set, type) == path.Steps[0].Name && Field(_columns[i].Name, type) is null;
        return bars is not null && (RowLabel >= 0 || Enumerable.Range(0, _bars.Length).Any(IsOfSameSteel))
            ? new(null, Settled(index))
            : new(path, bars);
    }

    // The width of floor that a beam carries goes only with a load per area.
    private bool IsOwnWidth(ColumnPath path, string name, MemberSchema type) =>
        path.Steps is [{ Name: Keys.Loads }, { Name: "width" }]
        && !name.Contains('.', StringComparison.Ordinal)
        && ColumnPath.Follow("b", type.Fields) is not null
        && !_columns.Any(column =>
            Field(column.Name, type)?.Steps is [{ Name: "b" }] or [{ Name: Keys.Loads }, { Name: "q" or "thickness" }]
        );

    private ColumnTarget? Everyday(int index, MemberSchema type)
    {
        if (_meanings[index] is [EverydayHeadings.Size or EverydayHeadings.DepthFirst])
        {
            return DrawnSize.Suits(type) ? new(null, Size: _meanings[index][0]) : null;
        }

        // A column and a wall have a height as well as a depth, and Spanish has one word for both.
        if (
            HeadingWords.Of(_columns[index].Name) is [.., "ALTURA" or "ALTO" or "HEIGHT"]
            && _meanings[index] is ["h"]
            && ColumnPath.Follow("height", type.Fields) is not null
        )
        {
            throw new ValueException("This could be 'h', a side of the section, or 'height'. Say which in the heading, or in a mapping.");
        }

        var fields = _meanings[index].Select(meaning => ColumnPath.Resolve(meaning, [.. Common, .. type.Fields]));
        return fields.FirstOrDefault(path => path is { Steps: [{ Name: not Keys.Loads }, ..] }) is { } found ? new(found)
            : _bars[index] is { } bars && (DrawnBars.FieldOf(bars.Set, type) is not null || (RowLabel >= 0 && bars.Set <= BarSet.Main))
                ? new(null, Settled(index))
            : Field(
                string.Join(
                    ' ',
                    HeadingWords.Of(_columns[index].Name).Where(word => word is not ("BARS" or "REINF" or "REINFORCEMENT" or "REFUERZO"))
                ),
                type
            )
                is { Kind: SteelKind or SpacedBarsKind } steel
                ? new(steel)
            : _bars[index] is { Set: BarSet.Unstated, Part: BarPart.Legs } && Field("legs", type) is not null
                ? new(null, new(BarSet.Stirrups, Part: BarPart.Legs))
            : null;
    }

    // What only the other columns can tell: that "End" beside "Start" is the right, and that "No." beside "Qty" is a bar's number.
    private BarHeading Settled(int index)
    {
        var own = _bars[index]!;
        var others = _bars.OfType<BarHeading>().Where(other => other.Set == own.Set).ToList();
        var places = own.Places == BarPlaces.Ends && others.Exists(other => other.Places == BarPlaces.Left) ? BarPlaces.Right : own.Places;
        var hasSize = others.Exists(other => other.Part is BarPart.Size or BarPart.Diameter);
        var part = own.Part switch
        {
            BarPart.Number when hasSize => BarPart.Count,
            BarPart.Number when others.Exists(other => other.Part is BarPart.Count or BarPart.Spacing) => BarPart.Number,
            BarPart.Number => throw new ValueException("This could be a count of bars or a bar's number. Call it 'count' or 'size'."),
            _ => own.Part,
        };
        return own.Set == BarSet.Stirrups && part == BarPart.Count
            ? throw new ValueException(
                "This could count the stirrups along the member, their legs, or closed stirrups side by side. Call it 'stirrup legs' or 'stirrup sets', or have it ignored."
            )
            : own with
            {
                Places = places,
                Part = part,
            };
    }

    private ValueException Unknown(int index, MemberSchema type)
    {
        var name = _columns[index].Name;
        var cause =
            _columns[index].IsMapped ? $"The mapping makes this {Wording.Quoted(name)}, and there is no such field."
            : _bars[index] is { Set: <= BarSet.Main } ? "This does not say which bars it is about."
            : "There is no such field.";
        return new(
            $"{cause}{Spelling.Suggestion(name, ColumnPath.NamesIn(type.Fields).Where(known => Field(known, type) is not null))} "
                + "To have a column ignored, start its heading with #. A mapping of headings can ignore it, or say what it is."
        );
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
}
