using RcRules.Model;

namespace RcRules.Design.Tests.Omissions;

/// <summary>Fields by their path, such as "soil.friction". The entries of a list share one path: "loads.P".</summary>
internal static class FieldPaths
{
    /// <summary>Every field that a file may leave out, at any depth.</summary>
    public static IEnumerable<string> Optional(IEnumerable<Field> fields, string parent = "") =>
        fields.SelectMany(field =>
            Optional(Inside(field.Kind), $"{parent}{field.Name}.").Concat(field.Need == Need.Required ? [] : [parent + field.Name])
        );

    /// <summary>A copy in which each value, innermost first, is what an edit makes of it and its path. Null leaves it out.</summary>
    public static FieldSet Edit(this FieldSet fields, Func<string, FieldValue, object?> edit, string parent = "") =>
        new(
            from value in fields.Values
            let path = parent + value.Field.Name
            let edited = edit(path, value with { Value = EditInside(value.Field.Kind, value.Value, edit, path + ".") })
            where edited is not null
            select value with
            {
                Value = edited,
            }
        );

    /// <summary>How many times a member gives a field.</summary>
    public static int Count(this FieldSet fields, string path)
    {
        var count = 0;
        fields.Edit(
            (at, value) =>
            {
                count += at == path ? 1 : 0;
                return value.Value;
            }
        );
        return count;
    }

    /// <summary>A copy with a field edited in one of the entries that give it, counted from 0.</summary>
    public static FieldSet EditOne(this FieldSet fields, string path, int entry, Func<FieldValue, object?> edit)
    {
        var seen = 0;
        return fields.Edit((at, value) => at == path && seen++ == entry ? edit(value) : value.Value);
    }

    private static IReadOnlyList<Field> Inside(ValueKind kind) =>
        kind switch
        {
            GroupKind group => group.Fields,
            IListKind list => Inside(list.Item),
            IByPlaceKind byPlace => Inside(byPlace.Item),
            _ => [],
        };

    private static object EditInside(ValueKind kind, object value, Func<string, FieldValue, object?> edit, string parent) =>
        kind switch
        {
            GroupKind => ((FieldSet)value).Edit(edit, parent),
            IListKind list => list.Collect([.. list.Items(value).Select(item => EditInside(list.Item, item, edit, parent))]),
            IByPlaceKind byPlace when byPlace.Items(value) is var (everywhere, places) => byPlace.Collect(
                everywhere is null ? null : EditInside(byPlace.Item, everywhere, edit, parent),
                [.. places.Select(place => KeyValuePair.Create(place.Key, EditInside(byPlace.Item, place.Value, edit, parent)))]
            ),
            _ => value,
        };
}
