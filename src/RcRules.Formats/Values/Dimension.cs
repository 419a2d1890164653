using RcRules.Model;

namespace RcRules.Formats;

/// <summary>
/// The powers of force and length in a unit. Lengths above and below the line do not cancel, so that a moment per foot is
/// never taken for a force.
/// </summary>
internal readonly record struct Dimension(int Force, int Length, int PerLength)
{
    public Dimension PerStrip => this with { PerLength = PerLength + 1 };

    public string Name =>
        this switch
        {
            (0, 1, 0) => "a length",
            (0, 2, 0) => "an area",
            (0, 3, 0) => "a volume",
            (0, 4, 0) => "a second moment of area",
            (0, 2, 1) => "an area per length",
            (1, 0, 0) => "a force",
            (1, 1, 0) => "a moment",
            (1, 1, 1) => "a moment per length",
            (1, 2, 0) => "a flexural stiffness",
            (1, 0, 1) => "a force per length",
            (1, 0, 2) => "a stress or pressure",
            (1, 0, 3) => "a weight per volume",
            _ => "another kind of quantity",
        };

    /// <summary>The dimension of a measure; null for pure numbers, angles, times and speeds.</summary>
    public static Dimension? Of(Measure measure) =>
        measure switch
        {
            Measure.Length or Measure.Span => new(0, 1, 0),
            Measure.Area or Measure.PlanArea => new(0, 2, 0),
            Measure.AreaPerLength => new(0, 2, 1),
            Measure.SectionModulus or Measure.Volume => new(0, 3, 0),
            Measure.Inertia => new(0, 4, 0),
            Measure.Force or Measure.Weight => new(1, 0, 0),
            Measure.Moment => new(1, 1, 0),
            Measure.Rigidity => new(1, 2, 0),
            Measure.LineLoad => new(1, 0, 1),
            Measure.Stress or Measure.Pressure => new(1, 0, 2),
            Measure.UnitWeight or Measure.Subgrade => new(1, 0, 3),
            _ => null,
        };
}
