using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Members.EarthWalls;

/// <summary>The level ground behind a wall, with its surcharge and its water. Levels are measured up from the foot of the stem.</summary>
internal sealed class Backfill
{
    private static readonly Field<double> FrictionAngle = new(
        "frictionAngle",
        "Angle of internal friction.",
        new QuantityKind(Measure.Angle, 5, 55)
    );
    private static readonly Field<double> Coefficient = new(
        "K",
        "Coefficient of lateral pressure, in place of the friction angle's.",
        Kinds.Number(0.1, 1)
    );
    private static readonly Field<double> Top = new(
        "height",
        "Height of the ground above the foot of the wall; the wall's height by default.",
        Kinds.Span
    );
    private static readonly Field<double> Water = new(
        "waterHeight",
        "Height of the water table above the foot of the wall; drained by default.",
        Kinds.Distance
    );

    private static readonly Field<double> UnitWeight = new(
        "density",
        "Unit weight, saturated where there is water; 120 pcf or 19 kN/m3 by default.",
        new QuantityKind(Measure.UnitWeight, 2e-6, 4e-5)
    );

    private readonly Calculation _calculation;
    private readonly FieldSet _fields;
    private readonly Worksheet _sheet;

    public Backfill(FieldSet wall, Calculation calculation, bool isPropped)
    {
        (_calculation, _fields) = (calculation, wall.Get(Field));
        (Height, WaterHeight) = (HeightOf(wall), _fields.Find(Water));
        (Density, Surcharge) = (SoilFields.DensityOf(_fields, calculation.Units), _fields.Get(SoilFields.Surcharge, 0));
        _sheet = calculation.Values(
            "earth-pressure",
            calculation
                .Rules.NewFacts()
                .Set("isPropped", isPropped)
                .Set("isKGiven", _fields.Has(Coefficient))
                .Set("KGiven", _fields.Find(Coefficient))
                .Set("frictionAngle", _fields.Find(FrictionAngle))
        );
        (K, WaterDensity) = (_sheet["K"], _sheet["waterDensity"]);
        if (WaterHeight > 0 && Density < WaterDensity)
        {
            calculation.NotChecked(
                "input.backfill",
                "The backfill stays down",
                "The backfill is lighter than the water in it, so it would float: give its saturated 'density'."
            );
        }
    }

    public static Field<FieldSet> Field { get; } =
        new(
            "backfill",
            "The ground behind the wall.",
            new GroupKind(UnitWeight, FrictionAngle, Coefficient, SoilFields.Surcharge, Top, Water),
            Need.Required
        );

    public double Height { get; }

    /// <summary>Null where the backfill is drained.</summary>
    public double? WaterHeight { get; }

    public double Density { get; }

    public double Surcharge { get; }

    public double K { get; }

    private double WaterDensity { get; }

    public static double HeightOf(FieldSet wall) => wall.Get(Field).Get(Top, wall.Get(EarthWallFields.Height));

    public static IEnumerable<InputProblem> Faults(FieldSet wall)
    {
        var backfill = wall.Get(Field);
        if (!backfill.Has(FrictionAngle) && !backfill.Has(Coefficient))
        {
            yield return Field.Fault("give 'frictionAngle' or 'K'.");
        }

        if (backfill.Find(Water) > HeightOf(wall) * Verdicts.LargestPassingRatio)
        {
            yield return Field.Fault("the water table is above the ground.");
        }
    }

    public double WaterPressure(double level) => WaterDensity * Math.Max(0, WaterHeight - level ?? 0);

    /// <summary>The service pressure on the wall at a level in the ground: K times the effective vertical stress, and the water.</summary>
    public double Pressure(double level) => (K * (Surcharge + (Density * (Height - level)) - WaterPressure(level))) + WaterPressure(level);

    /// <summary>The levels between which the pressure is linear, from one level up to another or to the ground.</summary>
    public IReadOnlyList<double> Breaks(double from, double to)
    {
        var top = Math.Min(to, Height);
        return WaterHeight is { } water && water > from && water < top ? [from, water, top] : [from, top];
    }

    /// <summary>The thrust on a strip above a level, and its moment about that level.</summary>
    public Worksheet Thrust(double level, double earthFactor = 1) =>
        _calculation.Values(
            "earth-thrust",
            _calculation
                .Rules.NewFacts()
                .Set("K", K)
                .Set("b", _calculation.Units.Strip())
                .Set("earthFactor", earthFactor)
                .Set("qSurcharge", Surcharge)
                .Set("hSoil", Height - level)
                .Set("qSoil", Density * (Height - level))
                .Set("hWater", Math.Max(0, WaterHeight - level ?? 0))
                .Set("qWater", WaterPressure(level))
        );

    /// <summary>Adds the assumptions, and a table of the pressure between two levels.</summary>
    public void Describe(double from, double to)
    {
        var units = _calculation.Units;
        _calculation.Assume(
            $"The ground is level and weighs {Density.Text(Measure.UnitWeight, units)}; K is {K.Text(Measure.Number, units)} "
                + $"({_sheet.Step("K").Governed}). Earth pressure is not from ACI 318. Seismic and compaction pressures are not included."
        );
        _calculation.Assume(
            WaterHeight is null ? "No 'waterHeight' is given: the backfill is taken as drained." : "Water stands behind the wall only."
        );
        if (!_fields.Has(SoilFields.Surcharge))
        {
            _calculation.Assume("No 'surcharge' is given: no traffic, floor or footing loads the ground behind the wall.");
        }

        if (!_fields.Has(Top))
        {
            _calculation.Assume("The backfill has no 'height', so the ground is taken at the top of the wall.");
        }

        _calculation.Assume("The pressures of earth, surcharge and water all take the load factor for earth.");
        static Cell Pressure(double value) => new Quantity(value, Measure.Pressure);
        _calculation.Show(() =>
            new(
                "Service pressure on the wall",
                ["Above the foot", "Surcharge", "Earth", "Water", "Total"],
                [
                    .. Breaks(from, to)
                        .Reverse()
                        .Select(level =>
                            (Cell[])
                                [
                                    new Quantity(level, Measure.Span),
                                    Pressure(K * Surcharge),
                                    Pressure(K * ((Density * (Height - level)) - WaterPressure(level))),
                                    Pressure(WaterPressure(level)),
                                    Pressure(this.Pressure(level)),
                                ]
                        ),
                ]
            )
        );
    }

    /// <summary>The ground, the water table and the diagram of pressure, drawn to the right of a vertical line.</summary>
    public IEnumerable<Shape> Shapes(double wallFace, double x, double from, double to)
    {
        var (levels, width) = (Breaks(from, to), 0.3 * (to - from));
        var scale = width / levels.Max(Pressure);
        yield return Outline.Line(Pen.Soil, new(wallFace, Height), new(x + width, Height));
        yield return new Outline(
            Pen.Load,
            [new(x, from), .. levels.Select(level => new Point(x + (scale * Pressure(level)), level)), new(x, levels[^1])]
        );
        yield return new Label(new(x + width, from), Pressure(from).Text(Measure.Pressure, _calculation.Units), Placement.Right);
        if (WaterHeight is { } water)
        {
            yield return Outline.Line(Pen.Dashed, new(wallFace, water), new(x + width, water));
            yield return new Label(new(x + width, water), "water", Placement.Right);
        }
    }
}
