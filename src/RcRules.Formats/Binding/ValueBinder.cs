using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Turns nodes into the values that fields declare. A fault goes on the problem list, and gives no value.</summary>
internal sealed class ValueBinder(UnitSystem units, FileHabits habits, ProblemList problems)
{
    private const int MostRemembered = 50_000;

    // A schedule repeats a few hundred values; each is parsed once, and the members share it.
    private readonly Dictionary<ValueKind, Dictionary<(string Text, string? Unit), Parsed>> _parsed = new(
        ReferenceEqualityComparer.Instance
    );
    private readonly Dictionary<IReadOnlyList<Field>, FieldNames> _names = new(ReferenceEqualityComparer.Instance);
    private readonly SharedSteel _steel = new();

    /// <summary>Whether a model may give a member the fields that it must have.</summary>
    public bool ModelFollows { get; init; }

    /// <summary>Binds a group's fields. Those that it lacks come from the defaults, where there are any.</summary>
    public FieldSet Group(
        MapNode map,
        IReadOnlyList<Field> fields,
        FieldPath path,
        Defaults? defaults = null,
        IReadOnlyList<string>? others = null
    )
    {
        if (!_names.TryGetValue(fields, out var names))
        {
            _names[fields] = names = new([.. fields.Select(field => field.Name), .. others ?? []]);
        }

        var values = new List<FieldValue>(fields.Count);
        var given = new bool[names.Count];
        foreach (var entry in map.Entries)
        {
            var index = names.Resolve(entry, given, path, problems);
            if (index >= 0 && index < fields.Count && Field(fields[index], entry.Value!, path) is { } value)
            {
                values.Add(value);
                defaults?.Compare(value.Field, entry.Value!, path);
            }
        }

        for (var i = 0; i < fields.Count; i++)
        {
            if (
                !given[i]
                && defaults?.Supply(fields[i], values) != true
                && fields[i].Need == Need.Required
                && !map.IsFaulty
                && !(ModelFollows && others is not null)
            )
            {
                problems.Add($"This field is required. {fields[i].Description}", map.Place, path.Field(fields[i].Name));
            }
        }

        return new(values, map.Place);
    }

    public FieldValue? Field(Field field, Node node, FieldPath parent)
    {
        var path = parent.Field(field.Name);
        if (node is TextNode text)
        {
            return Text(text, field.Kind, path) is { } parsed ? new(field, parsed.Value, new(node.Place, parsed.Text)) : null;
        }

        return Value(node, field.Kind, path) is { } value ? new(field, value, new(node.Place)) : null;
    }

    public object? Value(Node node, ValueKind kind, FieldPath path)
    {
        try
        {
            return (node, kind) switch
            {
                (TextNode text, _) => Text(text, kind, path)?.Value,
                (MapNode map, GroupKind group) => Group(map, group.Fields, path),
                (MapNode map, IByPlaceKind byPlace) => Places(map, byPlace, path),
                (_, IByPlaceKind byPlace) => Value(node, byPlace.Item, path) is { } value ? byPlace.Collect(value, []) : null,
                (MapNode, IListKind list) => Value(node, list.Item, path) is { } item ? list.Collect([item]) : null,
                (ListNode items, IListKind list) => Items(items, list.Item, path) is { } all ? ValueParser.Collect(list, all) : null,
                (ListNode layers, SteelKind steel) => Layers(layers, steel, path),
                (ListNode zones, StirrupsKind or SpacedBarsKind { TakesZones: true }) => Value(Joined(zones), kind, path),
                (ListNode, GroupKind) => throw new ValueException("This takes named fields in braces, not a list."),
                _ => throw new ValueException($"This takes a single value, not {(node is ListNode ? "a list" : "named fields")}."),
            };
        }
        catch (ValueException fault)
        {
            problems.Add(fault.Message, node.Place, path);
            return null;
        }
    }

    private static TextNode Joined(ListNode zones) =>
        zones.Items is [TextNode first, ..] && zones.Items.TrueForAll(zone => zone is TextNode)
            ? first with
            {
                Text = string.Join("; ", zones.Items.Cast<TextNode>().Select(zone => zone.Text)),
                Place = zones.Place,
            }
            : throw new ValueException("Give each stirrup zone as text, such as \"#3@4in for 6 ft\".");

    private Parsed? Text(TextNode node, ValueKind kind, FieldPath path)
    {
        if (!_parsed.TryGetValue(kind, out var known))
        {
            _parsed[kind] = known = [];
        }

        try
        {
            RefuseSpoiled(node, kind);
            if (!known.TryGetValue((node.Text, node.Unit), out var parsed))
            {
                parsed = Parse(node, kind);
                if (known.Count < MostRemembered)
                {
                    known[(node.Text, node.Unit)] = parsed;
                }
            }

            habits.Notice(parsed.Habits, node, path);
            return parsed;
        }
        catch (ValueException fault)
        {
            problems.Add(fault.Message, node.Place, path);
            return null;
        }
    }

    private static void RefuseSpoiled(TextNode node, ValueKind kind)
    {
        if (node.Form == TextForm.Error)
        {
            throw new ValueException($"The cell holds {node.Text}, not a value.");
        }

        if (node.Form == TextForm.Date && kind is not TextKind)
        {
            throw new ValueException($"The cell holds the date {node.Text}. {ValueParser.DateAdvice}");
        }
    }

    private Parsed Parse(TextNode node, ValueKind kind)
    {
        var reading = new Reading(units, node.Unit) { ExpectsDecimalComma = habits.SuggestsDecimalComma, Steel = _steel };
        var value = ValueParser.Parse(node.Text, kind, reading);

        // The text is kept only where it gives the same value in any other file.
        var typed = node.Text.Trim();
        var text = (reading.Habits & (Habits.DecimalComma | Habits.ColumnUnit)) switch
        {
            Habits.None => typed,
            Habits.ColumnUnit when kind is QuantityKind => $"{typed} {node.Unit}",
            _ => null,
        };
        return new(value, text, reading.Habits);
    }

    private List<object>? Items(ListNode list, ValueKind kind, FieldPath path)
    {
        var values = list.Items.Select((item, i) => Value(item, kind, path.Item(i))).OfType<object>().ToList();
        return values.Count == list.Items.Count ? values : null;
    }

    private Steel? Layers(ListNode list, SteelKind kind, FieldPath path) =>
        Items(list, kind, path) switch
        {
            null => null,
            [Steel only] => only,
            var layers when layers.TrueForAll(layer => layer is CountedBars) => _steel.Of(
                SteelParser.Accepted(BarParser.Layered(layers.Cast<CountedBars>().SelectMany(bars => bars.Layers)), kind)
            ),
            _ => throw new ValueException("A list is layers of bars by count, such as [\"3-#8\", \"2-#8\"]."),
        };

    private object? Places(MapNode map, IByPlaceKind kind, FieldPath path)
    {
        var before = problems.Count;
        List<KeyValuePair<string, object>> places = [];
        foreach (var (name, node, at) in map.Entries)
        {
            if (ValueParser.Place(name) is not { } place)
            {
                problems.Add(
                    "This is not a place. Name a span or a support, counted from 1: 'span 1', 'support 2'. On a beam with forces: 'left', 'middle', 'right'.",
                    at,
                    path.Field(name)
                );
            }
            else if (node is not null && Value(node, kind.Item, path.Field(place)) is { } value)
            {
                places.Add(new(place, value));
            }
        }

        return problems.Count == before ? ValueParser.Collect(kind, places) : null;
    }

    private sealed record Parsed(object Value, string? Text, Habits Habits);
}
