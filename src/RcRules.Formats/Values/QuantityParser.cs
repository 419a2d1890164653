using System.Text.RegularExpressions;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Reads a number with its unit into N and mm, and refuses what is of the wrong dimension or implausible.</summary>
internal static partial class QuantityParser
{
    public static double Parse(string text, QuantityKind kind, Reading reading)
    {
        var (number, typedUnit) = NumberParser.Leading(text, reading)
            ?? throw new ValueException($"{Wording.Quoted(text)} is not a number{(HasUnit(kind) ? " with a unit" : "")}.");
        var unit = typedUnit;
        if (unit.Length == 0 && reading.ColumnUnit is { } columnUnit)
        {
            unit = columnUnit;
            reading.Notice(Habits.ColumnUnit);
        }

        var value = Dimension.Of(kind.Measure) is { } dimension
            ? FeetAndInches(text, number, unit, dimension, reading) ?? (number * SizeOf(unit, number, dimension, kind, reading))
            : number * PureSize(unit, kind.Measure);
        return IsPlausible(value, kind)
            ? value
            : throw Implausible(unit == typedUnit ? text : $"{text} {unit}", number, unit, kind, reading);
    }

    /// <summary>The size in N and mm of a unit that has to be of some measure.</summary>
    public static double SizeOf(string unit, Measure measure) =>
        SizeOf(unit, 1, Dimension.Of(measure)!.Value, new(measure, 0, 0), new(UnitSystem.Si));

    private static bool HasUnit(QuantityKind kind) => Dimension.Of(kind.Measure) is not null;

    // The bounds are met by a value typed in any unit, whatever the last digit of its conversion.
    private static bool IsPlausible(double value, QuantityKind kind) =>
        double.IsFinite(value)
        && value >= kind.Least - (1e-9 * Math.Abs(kind.Least))
        && value <= kind.Greatest + (1e-9 * Math.Abs(kind.Greatest));

    private static double? FeetAndInches(string text, double feet, string unit, Dimension dimension, Reading reading)
    {
        if (dimension is not (0, 1, 0) || FootMark().Match(unit) is not { Success: true } mark)
        {
            return null;
        }

        if (
            NumberParser.Leading(unit[mark.Length..], reading) is not var (inches, after)
            || inches >= 12
            || !double.IsInteger(feet)
            || (after.Length > 0 && UnitParser.Parse(after)?.Size != Unit.Inch)
        )
        {
            throw new ValueException($"{Wording.Quoted(text)} is not whole feet and less than 12 inches, such as 12'-6\".");
        }

        reading.Notice(Habits.InchPound);
        return (text[0] == '-' ? -1 : 1) * ((Math.Abs(feet) * 12) + inches) * Unit.Inch;
    }

    private static double SizeOf(string text, double number, Dimension dimension, QuantityKind kind, Reading reading)
    {
        var usual = kind.Measure.Shown(reading.Units, kind.PerStrip).Name;
        if (text.Length == 0)
        {
            return number == 0
                ? 0
                : throw new ValueException(
                    $"{NumberText.Exact(number)} has no unit. Give one, such as '{NumberText.Exact(number)} {usual}'."
                );
        }

        var unit = UnitParser.Parse(text)
            ?? throw new ValueException($"{Wording.Quoted(text)} is not a known unit. This field takes {dimension.Name}, such as {usual}.");
        reading.Notice(unit.System);
        if (kind.PerStrip && unit.Dimension == dimension.PerStrip)
        {
            return unit.Size * reading.Units.Strip();
        }

        return unit.Dimension == dimension
            ? unit.Size
            : throw new ValueException(
                $"{Wording.Quoted(text)} measures {unit.Dimension.Name}, but this field takes {dimension.Name}, such as {usual}."
            );
    }

    private static double PureSize(string unit, Measure measure) =>
        (measure, unit.ToUpperInvariant()) switch
        {
            (Measure.Speed, "M/S") => 1,
            (Measure.Speed, "KM/H" or "KPH") => 1 / 3.6,
            (Measure.Speed, "MPH") => measure.Shown(UnitSystem.Us).Size,
            (Measure.Speed, _) => throw new ValueException("This field takes a speed with its unit: mph, m/s or km/h."),
            (_, "") or (Measure.Angle, "°" or "DEG" or "DEGREE" or "DEGREES") or (Measure.Time, "S" or "SEC" or "SECONDS") => 1,
            (Measure.Angle, "RAD") => 180 / Math.PI,
            (Measure.Number, "%") => 0.01,
            (Measure.Angle, _) => throw new ValueException($"This field takes an angle in degrees, not {Wording.Quoted(unit)}."),
            (Measure.Time, _) => throw new ValueException($"This field takes a time in seconds, not {Wording.Quoted(unit)}."),
            _ => throw new ValueException($"This field takes a pure number, without {Wording.Quoted(unit)}."),
        };

    private static ValueException Implausible(string text, double number, string unit, QuantityKind kind, Reading reading)
    {
        var typed = HasUnit(kind) ? UnitParser.Parse(unit) : null;
        var meant = EverydayUnits
            .Of(typed?.Dimension ?? default, typed?.System ?? default)
            .Where(other => IsPlausible(number * other.Size, kind))
            .Select(other => $" Did you mean {NumberText.Exact(number)} {other.Name}?")
            .FirstOrDefault();
        string Bound(double value) => new Quantity(value, kind.Measure, kind.PerStrip).Text(reading.Units);
        return new($"{Wording.Quoted(text)} is not plausible: expected {Bound(kind.Least)} to {Bound(kind.Greatest)}.{meant}");
    }

    // A foot mark with inches after it, which ft2 and ft3 are not.
    [GeneratedRegex(
        """^(?:'|ft\.?|feet|foot) ?-? ?(?=[0-9])(?![234]$(?<=[a-z][234]))""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex FootMark();
}
