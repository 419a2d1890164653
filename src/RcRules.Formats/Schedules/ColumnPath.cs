using System.Text.RegularExpressions;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>One step of a path: a name, and where that holds a list, which item. Without an index, each row adds an item.</summary>
internal readonly record struct PathStep(string Name, bool IsList = false, int? Index = null);

/// <summary>Where a column's values go in a member: "h", "soil.allowable", "forces.Mu", "loads[2].w", or plain "Mu".</summary>
internal sealed partial record ColumnPath(IReadOnlyList<PathStep> Steps, ValueKind Kind)
{
    public bool AddsItemPerRow => Steps.Any(step => step is { IsList: true, Index: null });

    /// <summary>The path of a name among some fields; null where they have no such field.</summary>
    public static ColumnPath? Resolve(string name, IReadOnlyList<Field> fields)
    {
        if (Follow(name, fields) is { } path)
        {
            return path;
        }

        // The limits of sizing are named like the fields that they limit, so they are always written in full.
        var nested = fields
            .Where(field => field.Name != Keys.Sizing && FieldsIn(field.Kind).Count > 0)
            .Select(field => Follow($"{field.Name}.{name}", fields))
            .OfType<ColumnPath>()
            .ToList();
        var usual = nested.FindAll(option => option.Steps[0].Name is "forces" or "loads");
        if (usual.Count == 1 || (usual.Count > 1 && usual[0].Steps[^1].Name == "at"))
        {
            // A force and a load both have an 'at'. The row settles which it is.
            return usual.MaxBy(option => option.Steps[0].Name == "loads");
        }

        return nested.Count <= 1
            ? nested.FirstOrDefault()
            : throw new ValueException(
                $"This could be {Wording.Either(nested.Select(option => option.ToString()))}. Say which in the heading."
            );
    }

    /// <summary>The names that a heading may have, for suggestions.</summary>
    public static IEnumerable<string> NamesIn(IEnumerable<Field> fields) =>
        fields.SelectMany(field =>
            FieldsIn(field.Kind).SelectMany(inner => new[] { inner.Name, $"{field.Name}.{inner.Name}" }).Prepend(field.Name)
        );

    public override string ToString() =>
        string.Join(".", Steps.Select(step => step.Index is { } index ? $"{step.Name}[{index + 1}]" : step.Name));

    private static IReadOnlyList<Field> FieldsIn(ValueKind kind) =>
        ((kind as IListKind)?.Item ?? kind) is GroupKind group ? group.Fields : [];

    /// <summary>The path of a name that is given in full.</summary>
    public static ColumnPath? Follow(string name, IReadOnlyList<Field> fields)
    {
        var segments = name.Split('.', StringSplitOptions.TrimEntries);
        ValueKind? kind = new GroupKind(fields);
        List<PathStep> steps = [];
        foreach (var segment in segments)
        {
            var match = Indexed().Match(segment);
            var index = match.Success ? NumberParser.Whole(match.Groups["index"].Value) - 1 : null;
            (var proper, kind) = Child(kind, match.Success ? match.Groups["name"].Value : segment);
            var isList = index is not null || (kind is IListKind && steps.Count < segments.Length - 1);
            if (kind is null || (isList && kind is not IListKind) || index >= (kind as IListKind)?.Most)
            {
                return null;
            }

            steps.Add(new(proper, isList, index));
            kind = isList ? ((IListKind)kind).Item : kind;
        }

        return new(steps, kind);
    }

    private static (string Name, ValueKind? Kind) Child(ValueKind parent, string name) =>
        parent switch
        {
            IByPlaceKind byPlace when ValueParser.Place(name) is { } place => (place, byPlace.Item),
            GroupKind group when Names.IndexOf(name, [.. group.Fields.Select(field => field.Name)]) is >= 0 and var index => (
                group.Fields[index].Name,
                group.Fields[index].Kind
            ),
            _ => (name, null),
        };

    [GeneratedRegex(@"^(?<name>.+?) ?\[(?<index>[1-9][0-9]{0,3})\]$")]
    private static partial Regex Indexed();
}
