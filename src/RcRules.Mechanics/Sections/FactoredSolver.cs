using RcRules.Mechanics.Numerics;

namespace RcRules.Mechanics.Sections;

/// <summary>A nominal interaction curve in one plane of loading.</summary>
internal interface IInteractionCurve
{
    SectionState? AtAxial(double axial);

    /// <summary>The state's moment in the plane of loading.</summary>
    double MomentOf(SectionState state);
}

/// <summary>
/// Solves φ·Pn = Pu along an interaction curve. Pn rises as φ falls, so there may be several roots. Between two points φ lies
/// between its values at them, which bounds Pn = Pu/φ: stretches that cannot hold a root are dropped and the rest are split.
/// </summary>
internal struct FactoredSolver<T>(T curve, double pu, Func<double, double> phi) : IFunction
    where T : struct, IInteractionCurve
{
    // A strain beyond any transition, either way; it also keeps the unbounded strain of pure tension from the caller's function.
    private const double FarStrain = 1;

    // Two roots closer than this share of φ are not told apart.
    private const double PhiResolution = 1e-3;

    // A φ that comes from a rounded strain moves in tiny steps, and the root may lie on one. This is the largest, as a share of φ.
    private const double PhiStep = 1e-5;

    // Each split leaves at most five sixths, so these leave less than a thousand-millionth.
    private const int MostSplits = 120;

    private T _curve = curve;
    private Point _last;
    private Point? _weakest;
    private double _tolerance;
    private bool _failed;

    public SectionState? Solve(AxialRange range, double crushingStrain)
    {
        if (pu == 0 || !double.IsFinite(pu))
        {
            return _curve.AtAxial(pu);
        }

        var (one, other) = (pu / phi(FarStrain), pu / phi(-crushingStrain));
        var (low, high) = (Math.Max(Math.Min(one, other), range.Tension), Math.Min(Math.Max(one, other), range.Compression));
        _tolerance = 100 * range.Tolerance;
        if (!(low <= high + _tolerance))
        {
            return null;
        }

        var (a, b) = (Visit(Math.Min(low, range.Compression)), Visit(Math.Max(high, range.Tension)));
        Search(a, b, 0);
        return _failed ? null : _weakest?.State;
    }

    public double At(double x) => Visit(x).Excess;

    private void Search(in Point a, in Point b, int level)
    {
        var (least, most) = (Math.Min(pu / a.Phi, pu / b.Phi), Math.Max(pu / a.Phi, pu / b.Phi));
        if (_failed || most <= a.Axial + _tolerance || least >= b.Axial - _tolerance)
        {
            return;
        }

        if (Math.Abs(a.Phi - b.Phi) > PhiResolution * a.Phi && level < MostSplits)
        {
            // Any split is sound. One at a bound leaves a part that is dropped at once, so it is best where that part is long.
            var (below, above) = (least - a.Axial, b.Axial - most);
            _curve = below > above ? a.Curve : b.Curve;
            var middle = Visit(
                Math.Max(below, above) < (b.Axial - a.Axial) / 6 ? (a.Axial + b.Axial) / 2
                : below > above ? least
                : most
            );
            Search(a, middle, level + 1);
            Search(middle, b, level + 1);
        }
        else if (a.Excess * b.Excess < 0)
        {
            Root.Between(ref this, a.Axial, a.Excess, b.Axial, b.Excess, _tolerance);
            KeepIfWithin(PhiStep * Math.Abs(pu));
        }
    }

    /// <summary>Evaluates the curve, and keeps the point if it is the weakest root so far.</summary>
    private Point Visit(double axial)
    {
        if (_curve.AtAxial(axial) is not { } state)
        {
            _failed = true;
            return _last;
        }

        var factor = phi(Math.Min(state.TensionStrain, FarStrain));
        _failed |= !(factor > 0 && double.IsFinite(factor));
        _last = new Point(axial, factor, (factor * axial) - pu, factor * _curve.MomentOf(state), state, _curve);
        KeepIfWithin(2 * _tolerance);
        return _last;
    }

    private void KeepIfWithin(double tolerance)
    {
        if (Math.Abs(_last.Excess) <= tolerance && !(_weakest?.Strength <= _last.Strength))
        {
            _weakest = _last;
        }
    }

    /// <summary>A point keeps the curve as it then was, since a solution starts best from the nearest one.</summary>
    private readonly record struct Point(double Axial, double Phi, double Excess, double Strength, SectionState State, T Curve);
}
