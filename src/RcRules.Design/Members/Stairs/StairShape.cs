using RcRules.Model;

namespace RcRules.Design.Members.Stairs;

/// <summary>The geometry of a flight on plan: its steps, and the level lengths between them and its supports.</summary>
internal readonly record struct StairShape(double Riser, double Going, int Goings, double Span, double Offset)
{
    /// <summary>Lengths typed in different units may differ by this much, in mm, and be the same.</summary>
    public const double Slack = 0.5;

    /// <summary>The length of the steps on plan.</summary>
    public double Run => Goings * Going;

    public double Rise => Goings * Riser;

    /// <summary>Length along the soffit over length on plan.</summary>
    public double Slope => double.Hypot(Riser, Going) / Going;

    public double UpperLevel => Span - Run - Offset;

    public static StairShape Of(FieldSet fields)
    {
        var (going, goings) = (fields.Get(StairFields.Going), fields.Get(StairFields.Goings));
        var span = fields.Get(StairFields.Span, (going * goings) + fields.Get(StairFields.LandingWidth, 0));
        return new(
            fields.Get(StairFields.Riser),
            going,
            goings,
            span,
            fields.Get(StairFields.Offset, Math.Max(0, span - (going * goings)) / 2)
        );
    }

    /// <summary>The area of a surface over the area of the steps on plan.</summary>
    public double AreaOf(string? surface) =>
        surface switch
        {
            "steps" => 1 + (Riser / Going),
            "risers" => Riser / Going,
            "soffit" => Slope,
            _ => 1,
        };
}
