using static RcRules.Model.Unit;

namespace RcRules.Model;

/// <summary>The units in which each measure is reported, and those in which formulas take it.</summary>
public static class Measures
{
    private const double SquareInch = Inch * Inch;
    private const double CubicInch = Inch * Inch * Inch;
    private const double SquareMetre = Metre * Metre;
    private const double CubicMetre = Metre * Metre * Metre;

    private static readonly UnitsOfMeasure[] Table = [.. Enum.GetValues<Measure>().Select(UnitsOf)];

    /// <summary>The unit that a report uses.</summary>
    public static Unit Shown(this Measure measure, UnitSystem units) =>
        units switch
        {
            UnitSystem.Us => Table[(int)measure].Us,
            UnitSystem.Si => Table[(int)measure].Si,
            _ => Table[(int)measure].Mks,
        };

    /// <summary>The unit that a report uses, written per foot or per metre where the value belongs to a design strip.</summary>
    public static Unit Shown(this Measure measure, UnitSystem units, bool perStrip)
    {
        var unit = measure.Shown(units);
        return perStrip && measure is Measure.Force or Measure.Moment or Measure.Area
            ? unit with
            {
                Name = $"{unit.Name}/{Measure.Span.Shown(units).Name}",
            }
            : unit;
    }

    /// <summary>The unit in which a form of the code writes its formulas.</summary>
    public static Unit InFormulas(this Measure measure, CodeForm form) =>
        form == CodeForm.InchPound ? Table[(int)measure].InchPound : Table[(int)measure].Metric;

    private static UnitsOfMeasure UnitsOf(Measure measure)
    {
        Unit inch = new("in", Inch),
            mm = new("mm", 1),
            metre = new("m", Metre);
        Unit in2 = new("in2", SquareInch),
            mm2 = new("mm2", 1),
            m2 = new("m2", SquareMetre);
        Unit in3 = new("in3", CubicInch),
            mm3 = new("mm3", 1),
            m3 = new("m3", CubicMetre);
        Unit in4 = new("in4", SquareInch * SquareInch),
            mm4 = new("mm4", 1);
        Unit lb = new("lb", Pound),
            newton = new("N", 1),
            kg = new("kg", Kilogram);
        Unit psi = new("psi", Psi),
            mpa = new("MPa", 1),
            pcf = new("pcf", Pcf),
            pci = new("pci", Pound / CubicInch);
        Unit kNm3 = new("kN/m3", KilonewtonPerCubicMetre),
            tfm3 = new("tf/m3", Tonne / CubicMetre);
        Unit mph = new("mph", 5280 * Foot / Metre / 3600);
        return measure switch
        {
            Measure.Length => new(inch, mm, new("cm", 10), inch, mm),
            Measure.Span => new(new("ft", Foot), metre, metre, inch, mm),
            Measure.Area => new(in2, mm2, new("cm2", 100), in2, mm2),
            Measure.PlanArea => new(new("ft2", Foot * Foot), m2, m2, in2, mm2),
            Measure.AreaPerLength => new(new("in2/in", Inch), new("mm2/mm", 1), new("cm2/cm", 10), new("in2/in", Inch), new("mm2/mm", 1)),
            Measure.SectionModulus => new(in3, mm3, new("cm3", 1e3), in3, mm3),
            Measure.Volume => new(new("yd3", 27 * Foot * Foot * Foot), m3, m3, in3, mm3),
            Measure.Inertia => new(in4, mm4, new("cm4", 1e4), in4, mm4),
            Measure.Force => new(new("kip", Kip), new("kN", Kilonewton), new("tf", Tonne), lb, newton),
            Measure.Weight => new(lb, kg, kg, lb, newton),
            Measure.Moment => new(
                new("kip-ft", Kip * Foot),
                new("kN-m", 1e6),
                new("tf-m", Tonne * Metre),
                new("lb-in", Pound * Inch),
                new("N-mm", 1)
            ),
            Measure.Rigidity => new(
                new("kip-in2", Kip * SquareInch),
                new("kN-m2", 1e9),
                new("tf-m2", Tonne * SquareMetre),
                new("lb-in2", Pound * SquareInch),
                new("N-mm2", 1)
            ),
            Measure.LineLoad => new(
                new("kip/ft", Kip / Foot),
                new("kN/m", 1),
                new("tf/m", Tonne / Metre),
                new("lb/in", Pound / Inch),
                new("N/mm", 1)
            ),
            Measure.Stress => new(psi, mpa, new("kgf/cm2", Kilogram / 100), psi, mpa),
            Measure.Pressure => new(new("ksf", 1000 * Psf), new("kPa", Kilopascal), new("tf/m2", Tonne / SquareMetre), psi, mpa),

            // The code's formulas take wc in pcf or kg/m³, not in the units of its other terms.
            Measure.UnitWeight => new(pcf, kNm3, tfm3, pcf, new("kg/m3", Kilogram / CubicMetre)),
            Measure.Subgrade => new(pci, kNm3, tfm3, pci, new("N/mm3", 1)),
            Measure.Angle => Everywhere("deg"),
            Measure.Speed => new(mph, new("m/s", 1), new("m/s", 1), mph, new("m/s", 1)),
            Measure.Time => Everywhere("s"),
            _ => Everywhere(""),
        };
    }

    private static UnitsOfMeasure Everywhere(string name)
    {
        Unit unit = new(name, 1);
        return new(unit, unit, unit, unit, unit);
    }

    private sealed record UnitsOfMeasure(Unit Us, Unit Si, Unit Mks, Unit InchPound, Unit Metric);
}
