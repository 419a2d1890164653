using System.Text.RegularExpressions;

namespace RcRules.Formats;

/// <summary>Reads the headings of a schedule's columns, and the units that stand in them or under them.</summary>
internal static partial class Headings
{
    public static bool IsId(string heading) => heading.Length <= 16 && Names.Loose(heading) is "ID" or "MARK" or "MEMBER" or "MEMBERID";

    /// <summary>Whether a heading, or a cell alone in its row, is marked as not for the reader.</summary>
    public static bool IsComment(string text) => text.StartsWith('#') || text.StartsWith("//", StringComparison.Ordinal);

    /// <summary>Whether a heading ends in "(-)", which may mean no unit or a negative value.</summary>
    public static bool HasMinus(string heading) => Bracketed().Match(Plain(heading)).Groups["unit"].Value.Trim() == "-";

    /// <summary>A heading's name and unit: "b (in)", "b [in]", "b, in", "b_in".</summary>
    public static (string Name, string? Unit) Split(string heading, Func<string, bool> isField)
    {
        var text = Plain(heading);
        var match =
            Bracketed().Match(text) is { Success: true } bracketed ? bracketed
            : isField(text) ? Match.Empty
            : Trailing().Match(text);
        var (name, unit) =
            match.Success && Unit(match.Groups["unit"].Value) is { } known ? (match.Groups["name"].Value, known) : (text, "");
        return (Alias(name), unit.Length > 0 ? unit : null);
    }

    private static string Plain(string heading) => Typography.Plain(heading.Length > 200 ? heading[..200] : heading);

    /// <summary>The unit in a cell: empty where the cell says that there is none, and null where it holds something else.</summary>
    public static string? Unit(string cell)
    {
        var text = Typography.Plain(cell).Trim('(', ')', '[', ']', ' ');
        try
        {
            return text.ToUpperInvariant() switch
            {
                "" or "-" or "TEXT" or "UNIT" or "UNITS" or "UNITLESS" => "",
                "%" or "°" or "DEG" or "DEGREES" or "RAD" or "S" or "SEC" => text,
                _ => UnitParser.Parse(text) is null ? null : text,
            };
        }
        catch (ValueException)
        {
            // An ambiguous unit is still meant as one, and each value that relies on it says why it will not do.
            return text;
        }
    }

    /// <summary>Whether a unit can be that of steel. A letter in brackets after a heading may only look like one, as in "Middle (T)".</summary>
    public static bool IsLengthOrArea(string? unit)
    {
        try
        {
            return unit is not null && UnitParser.Parse(unit)?.Dimension is (0, > 0, 0);
        }
        catch (ValueException)
        {
            return true;
        }
    }

    private static string Alias(string name) =>
        Names.Loose(name) switch
        {
            _ when IsId(name) => Keys.Id,
            "TYPE" or "MEMBERTYPE" => Keys.Type,
            "NOTES" or "NOTE" or "REMARKS" or "COMMENTS" or "COMMENT" => Keys.Notes,
            "LOADCASE" or "COMBINATION" or "COMBO" => "case",
            _ => name,
        };

    [GeneratedRegex(@"^(?<name>.+?) ?[(\[](?<unit>(?![0-9])[^()\[\]]*)[)\]]$")]
    private static partial Regex Bracketed();

    [GeneratedRegex("^(?<name>.+?)(?:, ?|[ _])(?<unit>[^ _,]+)$")]
    private static partial Regex Trailing();
}
