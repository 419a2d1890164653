namespace RcRules.Mechanics.Beams;

/// <summary>
/// A straight member whose rigidity changes in steps along it, and may be infinite. Moments are positive where they sag, and an end's
/// rotation where a sagging moment would cause it.
/// </summary>
internal sealed class SteppedMember
{
    private const int Panels = 4;

    private readonly IReadOnlyList<(double Length, double Rigidity)> _steps;

    public SteppedMember(params IReadOnlyList<(double Length, double Rigidity)> steps)
    {
        _steps = steps;
        Length = steps.Sum(step => step.Length);
        var (left, across) = Rotations(x => 1 - (x / Length));
        var right = Rotations(x => x / Length).Right;
        var determinant = (left * right) - (across * across);
        Stiffness = (right / determinant, -across / determinant, left / determinant);
    }

    public double Length { get; }

    /// <summary>The moment at each end for a unit rotation of it with the other end fixed, and what then arises at the other.</summary>
    public (double Left, double Across, double Right) Stiffness { get; }

    /// <summary>The rotations of the ends, from the chord, under a diagram of moments.</summary>
    public (double Left, double Right) Rotations(Func<double, double> moment) =>
        (Integral(x => moment(x) * (1 - (x / Length))), Integral(x => moment(x) * x / Length));

    /// <summary>The moments that turn the ends through some rotations.</summary>
    public (double Left, double Right) Moments(double left, double right) =>
        ((Stiffness.Left * left) + (Stiffness.Across * right), (Stiffness.Across * left) + (Stiffness.Right * right));

    /// <summary>The deflection from the chord at a point, by virtual work.</summary>
    public double Deflection(Func<double, double> moment, double at) =>
        Integral(x => moment(x) * Math.Min(x * (Length - at), at * (Length - x)) / Length, at);

    // Simpson's rule, which is exact while the load is uniform along each step. A kink in the integrand divides its step.
    private double Integral(Func<double, double> product, double kink = 0)
    {
        double Simpson(double from, double to) =>
            Enumerable
                .Range(0, Panels)
                .Select(i => (From: double.Lerp(from, to, (double)i / Panels), To: double.Lerp(from, to, (i + 1.0) / Panels)))
                .Sum(panel =>
                    (panel.To - panel.From) * (product(panel.From) + (4 * product((panel.From + panel.To) / 2)) + product(panel.To)) / 6
                );

        var (sum, start) = (0.0, 0.0);
        foreach (var (length, rigidity) in _steps)
        {
            var end = start + length;
            sum += (kink > start && kink < end ? Simpson(start, kink) + Simpson(kink, end) : Simpson(start, end)) / rigidity;
            start = end;
        }

        return sum;
    }
}
