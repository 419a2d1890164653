namespace RcRules.Design.Shared.Earthquake;

/// <summary>The least and the greatest factored axial force in the cases with earthquake, positive in compression.</summary>
internal readonly record struct AxialRange(double Least, double Greatest)
{
    private const int Narrowings = 9;
    private const double Nudge = 0.01;

    /// <summary>
    /// The axial force at which a moment strength is greatest. Strength rises to about the balanced point and then falls, so that
    /// may lie between the cases.
    /// </summary>
    public double Strongest(Func<double, double> strength)
    {
        var (low, high, nudge) = (Least, Greatest, Nudge * (Greatest - Least));
        if (nudge <= 0 || strength(high) > strength(high - nudge))
        {
            return high;
        }

        if (strength(low) > strength(low + nudge))
        {
            return low;
        }

        for (var i = 0; i < Narrowings; i++)
        {
            var (middle, step) = ((low + high) / 2, Nudge * (high - low));
            (low, high) = strength(middle + step) > strength(middle - step) ? (middle - step, high) : (low, middle + step);
        }

        return (low + high) / 2;
    }

    /// <summary>The axial force at which it is least, which is at one end of the range.</summary>
    public double Weakest(Func<double, double> strength) => Least == Greatest || strength(Least) <= strength(Greatest) ? Least : Greatest;
}
