using System.Globalization;

namespace RcRules.Model;

/// <summary>Writes the value of a field on one line, for a person to read.</summary>
public static class ValueText
{
    /// <summary>The value in the report's units.</summary>
    public static string Of(FieldValue field, UnitSystem units) => Of(field.Field.Kind, field.Value, units);

    /// <summary>A value of some kind, in the report's units.</summary>
    public static string Of(ValueKind kind, object value, UnitSystem units) =>
        (kind, value) switch
        {
            (QuantityKind quantity, double number) => new Quantity(number, quantity.Measure, quantity.PerStrip).Text(units),
            (IListKind list, _) => string.Join(
                list.Item is GroupKind ? "; " : ", ",
                list.Items(value).Select(item => Of(list.Item, item, units))
            ),
            (IByPlaceKind byPlace, _) => Places(byPlace, value, units),
            (_, FieldSet group) => string.Join(", ", group.Values.Select(field => $"{field.Field.Name} {Of(field, units)}")),
            (_, Steel steel) => steel.Text(units),
            (_, Stirrups stirrups) => stirrups.Text(units),
            (_, bool flag) => flag ? "yes" : "no",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private static string Places(IByPlaceKind kind, object value, UnitSystem units)
    {
        var (everywhere, places) = kind.Items(value);
        List<string> texts = [.. places.Select(place => $"{place.Key}: {Of(kind.Item, place.Value, units)}")];
        if (everywhere is not null)
        {
            texts.Add((texts.Count > 0 ? "elsewhere: " : "") + Of(kind.Item, everywhere, units));
        }

        return string.Join(", ", texts);
    }
}
