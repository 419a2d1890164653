using System.Globalization;
using RcRules.Model;

namespace RcRules.Review.Revisions;

/// <summary>A value as text that is the same whatever units it was typed in, and whatever the order of its fields.</summary>
internal static class ExactText
{
    public static string Of(FieldSet fields) =>
        $"{{{string.Join(',', fields.Values.Select(value => $"{value.Field.Name}={Of(value.Field.Kind, value.Value)}").Order(StringComparer.Ordinal))}}}";

    public static string Of(ValueKind kind, object value) =>
        (kind, value) switch
        {
            // Nine figures drop the noise of unit conversion.
            (_, double number) => (number + 0.0).ToString("G9", CultureInfo.InvariantCulture),
            (_, FieldSet group) => Of(group),
            (IListKind list, _) => $"[{string.Join(',', list.Items(value).Select(item => Of(list.Item, item)))}]",
            (IByPlaceKind byPlace, _) when byPlace.Items(value) is (null, var places) => string.Join(
                ',',
                places.Select(place => $"{place.Key}:{Of(byPlace.Item, place.Value)}").Order(StringComparer.Ordinal)
            ),
            _ => ValueText.Of(kind, value, UnitSystem.Si),
        };
}
