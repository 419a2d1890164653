namespace RcRules.Mechanics.Sections;

/// <summary>An axial force and its moments about X and Y, or their rates of change.</summary>
internal readonly record struct Resultant(double Axial, double Moment, double MomentY)
{
    /// <summary>With a further force at a point.</summary>
    public Resultant With(double force, double x, double y) => new(Axial + force, Moment + (force * y), MomentY + (force * x));
}

/// <summary>
/// How a section's forces change as its neutral axis deepens and as it turns. They only steer the search for a state, which is
/// judged by its own equilibrium, so they need not be exact.
/// </summary>
internal readonly record struct Slopes(Resultant ByDepth, Resultant ByAngle);
