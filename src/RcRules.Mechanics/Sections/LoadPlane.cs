using RcRules.Mechanics.Numerics;

namespace RcRules.Mechanics.Sections;

/// <summary>A column's interaction curve in one plane of loading: at each axial force the neutral axis is turned to suit.</summary>
internal struct LoadPlane(ColumnSection section, double direction) : IInteractionCurve, IFunction
{
    private const int MostSteps = 12;
    private const double LongestTurn = 0.3;

    private readonly double _direction = direction;
    private readonly (double Sin, double Cos) _load = Math.SinCos(direction);

    // Each solution starts from the one before.
    private double _angle = direction;
    private SectionState? _state;
    private Slopes? _slopes;
    private double _axial;

    /// <summary>
    /// Where no angle brings the moment into the plane, this is the nearest state, which <see cref="Holds"/> refuses.
    /// </summary>
    public SectionState? AtAxial(double axial) => ByNewton(axial) ?? ByBrackets(axial);

    /// <summary>Finds the depth and the angle together. Null where that does not settle, as near pure tension or compression.</summary>
    public SectionState? ByNewton(double axial)
    {
        var (angle, state, slopes) = (_angle, _state.GetValueOrDefault(), _slopes.GetValueOrDefault());
        if (_slopes is null)
        {
            (angle, var depth) = section.Guess(_load.Sin, _load.Cos, axial);
            angle = _direction + Math.IEEERemainder(angle - _direction, Math.Tau);
            var view = new ColumnSection.View(section, angle);
            (state, slopes) = (view.At(depth), view.SlopesAt(depth));
        }

        var misfit = Misfit(state, axial);
        for (var step = 0; step < MostSteps; step++)
        {
            if (misfit <= 1)
            {
                (_angle, _slopes) = (angle, slopes);
                return _state = state;
            }

            var (excess, skew) = (state.Axial - axial, SkewOf(state));
            var (skewByDepth, skewByAngle) = (SkewOf(slopes.ByDepth), SkewOf(slopes.ByAngle));
            var determinant = (slopes.ByDepth.Axial * skewByAngle) - (slopes.ByAngle.Axial * skewByDepth);
            var deepen = ((skew * slopes.ByAngle.Axial) - (excess * skewByAngle)) / determinant;
            var turn = ((excess * skewByDepth) - (skew * slopes.ByDepth.Axial)) / determinant;
            var damping = Math.Max(1, Math.Max(Math.Abs(turn) / LongestTurn, 2 * Math.Abs(deepen) / state.NeutralAxis));
            angle += turn / damping;

            // Beyond the half turn that faces the load lies another root, whose moment points against it.
            if (!(Math.Abs(angle - _direction) < Math.PI / 2 && double.IsFinite(damping)))
            {
                break;
            }

            var view = new ColumnSection.View(section, angle);
            state = view.At(state.NeutralAxis + (deepen / damping));
            misfit = Misfit(state, axial);
            if (misfit > 1)
            {
                slopes = view.SlopesAt(state.NeutralAxis);
            }
        }

        return null;
    }

    /// <summary>Brackets the angle, and at each angle the depth. It is slower, and always ends.</summary>
    public SectionState? ByBrackets(double axial)
    {
        (_axial, _slopes) = (axial, null);
        var (angle, skew) = (_angle, At(_angle));

        // The moment's part out of the plane rises with the angle over the half turn that faces the load.
        var limit = _direction - Math.CopySign(Math.PI / 2, skew);
        var firstStep = Math.Min(0.4, (1.5 * Math.Abs(skew) / _state?.ResultantMoment) ?? 1);
        for (var step = firstStep; Math.Abs(skew) > section.MomentTolerance && angle != limit; step *= 3)
        {
            var next = Math.Abs(limit - angle) > step ? angle - Math.CopySign(step, skew) : limit;
            var nextSkew = At(next);
            if (skew * nextSkew < 0)
            {
                Root.Between(ref this, angle, skew, next, nextSkew, section.MomentTolerance);
                break;
            }

            (angle, skew) = (next, nextSkew);
        }

        return _state;
    }

    public double At(double x)
    {
        _angle = x;
        _state = section.AtAxial(x, _axial, _state?.NeutralAxis);
        return _state is { } state ? SkewOf(state) : double.NaN;
    }

    public readonly double MomentOf(SectionState state) => (state.Moment * _load.Cos) + (state.MomentY * _load.Sin);

    /// <summary>Whether a state's moment points along the load.</summary>
    public readonly bool Holds(SectionState? state) =>
        state is { } found && Math.Abs(SkewOf(found)) <= 10 * section.MomentTolerance && MomentOf(found) >= -section.MomentTolerance;

    /// <summary>How far a state is from the force and the plane, in tolerances.</summary>
    private readonly double Misfit(in SectionState state, double axial) =>
        Math.Max(Math.Abs(state.Axial - axial) / section.Range.Tolerance, Math.Abs(SkewOf(state)) / section.MomentTolerance);

    private readonly double SkewOf(SectionState state) => SkewOf(new Resultant(state.Axial, state.Moment, state.MomentY));

    private readonly double SkewOf(Resultant forces) => (forces.MomentY * _load.Cos) - (forces.Moment * _load.Sin);
}
