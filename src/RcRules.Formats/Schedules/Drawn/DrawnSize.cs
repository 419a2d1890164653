using System.Text.RegularExpressions;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>A cell of sizes, and what its heading says: which side comes first, and whether its language casts doubt on inches.</summary>
internal sealed record SizeCell(TextNode Value, bool IsDepthFirst, bool MayBeMetric);

/// <summary>A section in one cell: 12x24, 30 x 60 cm, 12"x24", Ø500 mm; or a footing's plan, with or without its thickness.</summary>
internal static partial class DrawnSize
{
    public static bool Suits(MemberSchema type) => Has(type, "b") || (Has(type, "width") && Has(type, "length"));

    /// <summary>The fields that a cell gives, each with its value.</summary>
    public static IEnumerable<(string Field, TextNode Value)> Sides(SizeCell size, MemberSchema type, DrawnUnits units)
    {
        var (cell, isDepthFirst, mayBeMetric) = size;
        var text = Typography.Plain(cell.Text);
        var round = Round().Match(text);
        var sides = round.Success ? [round.Groups["side"].Value] : Times().Split(text);
        string[] fields =
            round.Success ? ["diameter"]
            : !Has(type, "b") ? ["width", "length", "h"]
            : isDepthFirst ? ["h", "b"]
            : ["b", "h"];
        if (
            cell.Form != TextForm.Text
            || !Has(type, fields[0])
            || sides.Length < Math.Min(2, fields.Length)
            || sides.Length > fields.Length
            || !Array.TrueForAll(sides, Side().IsMatch)
        )
        {
            throw new ValueException($"{Wording.Quoted(cell.Text)} is not a width by a depth, such as 12x24 or 30x60 cm.");
        }

        // A unit after the last side serves those before it.
        var unit = Side().Match(sides[^1]).Groups["unit"].Value is [_, ..] last && Headings.Unit(last) is not null ? last : cell.Unit;
        var isImplied = unit is null && sides.Any(side => Side().Match(side).Groups["unit"].Length == 0);
        if (isImplied)
        {
            var numbers = sides.Select(side => NumberParser.Leading(side, new(UnitSystem.Si))).ToList();
            unit = (
                Has(type, "b") && !(mayBeMetric && units.System == UnitSystem.Us) && numbers.TrueForAll(number => number?.After == "")
                    ? ImpliedUnit(numbers.Min(number => number!.Value.Value), numbers.Max(number => number!.Value.Value), units.System)
                    : null
            )
                ?? throw new ValueException(
                    $"The size {Wording.Quoted(cell.Text)} could be in inches, centimetres or millimetres. Give its unit, there or in the heading."
                );
            var name = unit == "in" ? "inches" : unit;
            units.Note(
                round.Success
                    ? $"A diameter with no unit is taken in {name}."
                    : $"A size with no unit is taken in {name}, as {string.Join(" by ", fields)}."
            );
        }

        return sides.Zip(fields, (side, field) =>
            (field, cell with { Text = side, Unit = unit, IsInchPoundImplied = isImplied && unit == "in" })
        );
    }

    private static bool Has(MemberSchema type, string field) => type.Fields.Any(each => each.Name == field);

    // Only where one unit alone gives a member of a usual size.
    private static string? ImpliedUnit(double least, double greatest, UnitSystem units) =>
        (least, greatest) switch
        {
            ( >= 4, <= 120) when units == UnitSystem.Us => "in",
            _ when units == UnitSystem.Us => null,
            ( < 1.5, < 3) => "m",
            ( >= 8 and < 100, <= 250) => "cm",
            ( >= 100, >= 250) => "mm",
            _ => null,
        };

    [GeneratedRegex(" ?[xX*] ?")]
    private static partial Regex Times();

    [GeneratedRegex("""^[0-9.,]+( [0-9]/[0-9])? ?(?<unit>[a-zA-Z"'].*)?$""")]
    private static partial Regex Side();

    [GeneratedRegex(
        @"^((Ø|D ?=|dia\.?) ?(?<side>[0-9.][^x]*)|(?<side>[0-9.][^x]*?) ?(Ø|dia\.?|diam\.?|round))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Round();
}
