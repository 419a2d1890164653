using RcRules.Model;

namespace RcRules.Design.Core.Fields;

/// <summary>Fields as a register of clauses names them: "hf", "anchorage.top", "forces.Tu" or "ends=free".</summary>
internal static class FieldPaths
{
    /// <summary>Whether some fields give it, in any entry of a list. Zero, no, none and an empty list are the same as leaving it out.</summary>
    public static bool Gives(this FieldSet fields, ReadOnlySpan<char> path)
    {
        var end = path.IndexOfAny('.', '=') is >= 0 and var found ? found : path.Length;
        for (var i = 0; i < fields.Values.Count; i++)
        {
            if (path[..end].SequenceEqual(fields.Values[i].Field.Name))
            {
                return Holds(fields.Values[i].Value, path[end..]);
            }
        }

        return false;
    }

    private static bool Holds(object value, ReadOnlySpan<char> rest)
    {
        if (value is System.Collections.IList items)
        {
            foreach (var item in items)
            {
                if (Holds(item, rest))
                {
                    return true;
                }
            }

            return false;
        }

        return rest switch
        {
            ['.', .. var inner] => value is FieldSet group && group.Gives(inner),
            ['=', .. var word] => word.Equals(
                Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture),
                StringComparison.OrdinalIgnoreCase
            ),
            _ when value is ByPlace<Stirrups> stirrups => stirrups
                .Places.Values.Append(stirrups.Everywhere)
                .Any(span => span?.Zones.Any(zone => zone.Bars is not null) == true),
            _ => value is not (0.0 or 0 or false),
        };
    }
}
