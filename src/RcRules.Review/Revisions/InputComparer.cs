using RcRules.Model;

namespace RcRules.Review.Revisions;

/// <summary>Finds the fields that differ between two sets. It follows their declarations, so it knows no member type.</summary>
/// <param name="units">The units in which to show values.</param>
/// <param name="isDerived">Whether a building worked the loads out, so that their envelope says enough.</param>
internal sealed class InputComparer(UnitSystem units, bool isDerived = false)
{
    // A longer list, such as the rows of a force table, is compared by its envelope.
    private const int MostRows = 12;

    private static readonly HashSet<string> LoadFields =
    [
        "loads",
        "forces",
        "serviceForces",
        "serviceLoad",
        "selfWeight",
        "density",
        "fillerDensity",
        "sustainedLive",
        "sustainedShare",
        "wu",
        "displacement",
        "backfill",
        "lateral",
        "weight",
        "seismic",
        "wind",
    ];

    private static readonly string[] RowLabels = ["case", "mark", "name", "kind"];

    public List<InputChange> Compare(FieldSet old, FieldSet now) => [.. Fields(new("", IsLoad: false), old, now)];

    private static object? ValueOf(FieldSet? fields, string name) => fields?.Values.FirstOrDefault(value => value.Field.Name == name).Value;

    private static bool IsMagnitude(ValueKind kind) =>
        kind is QuantityKind { Measure: Measure.Force or Measure.Moment or Measure.LineLoad or Measure.Pressure or Measure.UnitWeight };

    // Rows are matched by what they are called, so that one more of them does not shift the rest.
    private static Dictionary<string, FieldSet> ByLabel(List<FieldSet> rows) =>
        rows.Select(
                (row, index) =>
                    (Row: row, Label: RowLabels.Select(name => ValueOf(row, name)).OfType<string>().FirstOrDefault() ?? $"{index + 1}")
            )
            .GroupBy(each => each.Label, each => each.Row)
            .SelectMany(same => same.Select((row, index) => (Label: index == 0 ? same.Key : $"{same.Key}\u00A0({index + 1})", Row: row)))
            .ToDictionary(each => each.Label, each => each.Row);

    private IEnumerable<InputChange> Fields(Place place, FieldSet? old, FieldSet? now) =>
        (now?.Values ?? [])
            .Concat(old?.Values ?? [])
            .Select(value => value.Field)
            .DistinctBy(field => field.Name)
            .SelectMany(field => Values(place.Field(field.Name), Given(old, field.Name), Given(now, field.Name)));

    private static Value? Given(FieldSet? fields, string name) =>
        fields?.Values.FirstOrDefault(value => value.Field.Name == name) is { Value: not null } given
            ? new(given.Field.Kind, given.Value)
            : null;

    private IEnumerable<InputChange> Values(Place place, Value? old, Value? now)
    {
        if (old?.Exact == now?.Exact)
        {
            return [];
        }

        // A member that changed its type may have a field of one name and two kinds.
        return (old ?? now, now ?? old) switch
        {
            ({ Content: FieldSet }, { Content: FieldSet }) => Fields(place, (FieldSet?)old?.Content, (FieldSet?)now?.Content),
            ({ Rows: not null }, { Rows: not null }) => Rows(place, old?.Rows ?? [], now?.Rows ?? []),
            ({ Places: not null }, { Places: not null }) => (now?.Places?.Keys.AsEnumerable() ?? [])
                .Union(old?.Places?.Keys.AsEnumerable() ?? [])
                .SelectMany(name => Values(place.Row(name), old?.Places?.GetValueOrDefault(name), now?.Places?.GetValueOrDefault(name))),
            _ => [Single(place, old, now)],
        };
    }

    private IEnumerable<InputChange> Rows(Place place, List<FieldSet> old, List<FieldSet> now)
    {
        if (place.IsLoad && (isDerived || Math.Max(old.Count, now.Count) > MostRows))
        {
            return Envelopes(place, old, now);
        }

        var (before, after) = (ByLabel(old), ByLabel(now));
        return after
            .Keys.Union(before.Keys)
            .SelectMany(label =>
                (before.GetValueOrDefault(label), after.GetValueOrDefault(label)) switch
                {
                    ({ } was, { } @is) => Fields(place.Row(label), was, @is),
                    (var was, var @is) => [Single(place.Row(label), Value.Of(was), Value.Of(@is))],
                }
            );
    }

    private List<InputChange> Envelopes(Place place, List<FieldSet> old, List<FieldSet> now)
    {
        static Value? Extreme(List<FieldSet> rows, Field field, int sign) =>
            rows.Select(row => ValueOf(row, field.Name)).OfType<double>().Where(value => value * sign > 0).ToList() is [_, ..] values
                ? new(field.Kind, values.MaxBy(Math.Abs))
                : null;
        var actions = now.Concat(old)
            .SelectMany(row => row.Values, (_, value) => value.Field)
            .DistinctBy(field => field.Name)
            .Where(field => IsMagnitude(field.Kind));
        List<InputChange> changes =
        [
            .. actions.SelectMany(field =>
                Values(place.Row("greatest").Field(field.Name), Extreme(old, field, 1), Extreme(now, field, 1))
                    .Concat(Values(place.Row("least").Field(field.Name), Extreme(old, field, -1), Extreme(now, field, -1)))
            ),
        ];

        // A row inside the envelope can govern, as a column's does with a small axial load.
        var gone = old.Select(ExactText.Of).Except(now.Select(ExactText.Of)).Count();
        if (!isDerived && (gone > 0 || old.Count != now.Count))
        {
            changes.Add(
                new(place.Path, $"{old.Count} rows", gone == 0 ? $"{now.Count} rows" : $"{now.Count} rows ({gone} changed or left out)")
                {
                    IsLoad = true,
                    MayEase = gone > 0 && !changes.Exists(change => change.MayEase) && (changes.Count == 0 || now.Count < old.Count),
                }
            );
        }

        return changes;
    }

    private InputChange Single(Place place, Value? old, Value? now)
    {
        var isAlike = old?.Text(units) == now?.Text(units);
        var grew = (old, now) switch
        {
            (null, { } added) => added.Content is FieldSet || IsMagnitude(added.Kind),
            ({ Content: double was }, { Content: double @is }) => IsMagnitude(now.Kind) && was * @is >= 0 && Math.Abs(@is) > Math.Abs(was),
            _ => false,
        };
        return new(place.Path, old?.Text(units, isAlike), now?.Text(units, isAlike))
        {
            IsLoad = place.IsLoad,
            MayEase = place.IsLoad && !grew,
        };
    }

    private sealed record Place(string Path, bool IsLoad)
    {
        public Place Field(string name) => new(Path.Length == 0 ? name : $"{Path}.{name}", IsLoad || LoadFields.Contains(name));

        public Place Row(string label) => this with { Path = $"{Path}[{label}]" };
    }

    private sealed record Value(ValueKind Kind, object Content)
    {
        public string Exact => ExactText.Of(Kind, Content);

        public List<FieldSet>? Rows => Kind is IListKind { Item: GroupKind } list ? [.. list.Items(Content).Cast<FieldSet>()] : null;

        public Dictionary<string, Value>? Places =>
            Kind is IByPlaceKind byPlace && byPlace.Items(Content) is (null, var places)
                ? places.ToDictionary(place => place.Key, place => new Value(byPlace.Item, place.Value))
                : null;

        public static Value? Of(FieldSet? row) => row is null ? null : new(new GroupKind(), row);

        public string Text(UnitSystem units, bool inFull = false) =>
            inFull && Kind is QuantityKind kind && new Quantity((double)Content, kind.Measure, kind.PerStrip) is var quantity
                ? $"{NumberText.Rounded(quantity.In(units), 9)} {quantity.UnitIn(units).Name}".TrimEnd()
                : ValueText.Of(Kind, Content, units);
    }
}
