namespace RcRules.Mechanics.Sections;

/// <summary>A rectangular or circular section with bars anywhere, bent about any axis and solved by strain compatibility.</summary>
/// <remarks>An angle, in radians, points to the compression side: 0 is +Y (bending about X) and π/2 is +X.</remarks>
internal sealed class ColumnSection
{
    private readonly Outline _outline;
    private readonly (BarPoint Point, double Radius)[] _bars;
    private readonly Materials _materials;
    private readonly AxialRange _range;
    private readonly bool _steelIsCentred;

    private ColumnSection(Outline outline, BarPoint[] bars, StressBlock block, SteelLaw steel)
    {
        ArgumentOutOfRangeException.ThrowIfZero(bars.Length);
        (_outline, _materials, _bars) = (outline, new Materials(block, steel), new (BarPoint, double)[bars.Length]);
        double steelArea = 0,
            sumX = 0,
            sumY = 0;
        for (var i = 0; i < bars.Length; i++)
        {
            var bar = bars[i];
            var clearance = Require.Positive(outline.Clearance(bar.X, bar.Y), "the concrete outside a bar's centre");
            _bars[i] = (bar, Math.Min(Materials.RadiusOf(Require.Positive(bar.Area)), clearance));
            (steelArea, sumX, sumY) = (steelArea + bar.Area, sumX + (bar.Area * bar.X), sumY + (bar.Area * bar.Y));
        }

        _range = _materials.Range(outline.Area, Require.Within(steelArea, 0, outline.Area));
        MomentTolerance = 100 * _range.Tolerance * Math.Sqrt(outline.Area);
        _steelIsCentred = (Math.Abs(sumX) + Math.Abs(sumY)) * steel.Fy <= MomentTolerance;
    }

    internal double MomentTolerance { get; }

    internal AxialRange Range => _range;

    /// <summary>A rectangle with b along X and h along Y.</summary>
    /// <exception cref="ArgumentException">A size is not positive, there are no bars, or a bar is outside the concrete.</exception>
    public static ColumnSection Rectangle(double b, double h, BarPoint[] bars, StressBlock block, SteelLaw steel) =>
        new(new RectangleOutline(Require.Positive(b), Require.Positive(h)), bars, block, steel);

    /// <summary>A circle, whose stress block is an exact segment.</summary>
    /// <exception cref="ArgumentException">A size is not positive, there are no bars, or a bar is outside the concrete.</exception>
    public static ColumnSection Circle(double diameter, BarPoint[] bars, StressBlock block, SteelLaw steel) =>
        new(new CircleOutline(Require.Positive(diameter) / 2), bars, block, steel);

    /// <summary>The forces with the neutral axis at an angle and a depth, which must be positive and may be infinite.</summary>
    public SectionState At(double angle, double neutralAxis)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(neutralAxis, 0);
        return new View(this, angle).At(neutralAxis);
    }

    /// <summary>
    /// The state at which φ·Pn = pu and the moment points along (mux, muy), or about X if both are zero; of several, that with the
    /// least φ·Mn. Null beyond pure tension or compression, and where unsymmetric steel cannot carry the force without a moment.
    /// </summary>
    /// <param name="pu">The factored axial force, positive in compression.</param>
    /// <param name="mux">The moment about X, positive with compression at +Y.</param>
    /// <param name="muy">The moment about Y, positive with compression at +X.</param>
    /// <param name="phi">φ, which is continuous and does not fall as the tension strain rises.</param>
    public SectionState? AtFactoredAxial(double pu, double mux, double muy, Func<double, double> phi)
    {
        if (!double.IsFinite(mux) || !double.IsFinite(muy))
        {
            return null;
        }

        var direction = mux == 0 && muy == 0 ? 0 : Math.Atan2(muy, mux);
        var state = Towards(direction, pu, phi);

        // A strength stands for every smaller moment too, which is true only if zero moment is inside the contour.
        return _steelIsCentred || Towards(direction + Math.PI, pu, phi) is not null ? state : null;
    }

    /// <summary>Nominal states at equal steps of axial force, from pure compression to pure tension, at a fixed angle.</summary>
    public IReadOnlyList<SectionState> Interaction(double angle, int points) => AxialSolver.Interaction(new View(this, angle), points);

    /// <summary>Each bar in a state that this section gave.</summary>
    public IEnumerable<BarState> BarsAt(SectionState state)
    {
        var (sin, cos) = Math.SinCos(state.Angle);
        var load = Math.SinCos(Math.Atan2(state.MomentY, state.Moment));
        return _bars
            .Select(each => each.Point)
            .Select(bar =>
                _materials.StateOf(
                    bar.Area,
                    _outline.Reach(sin, cos) - (bar.X * sin) - (bar.Y * cos),
                    (bar.X * load.Sin) + (bar.Y * load.Cos),
                    state
                )
            );
    }

    internal SectionState? AtAxial(double angle, double axial, double? guess)
    {
        var view = new View(this, angle);
        return AxialSolver.Solve(view, axial, guess ?? (view.Height / 2));
    }

    /// <summary>A first guess at the neutral axis: turned as an elastic section's would be, and deeper as the force rises.</summary>
    internal (double Angle, double NeutralAxis) Guess(double sin, double cos, double axial)
    {
        var (b, h) = (_outline.Reach(1, 0), _outline.Reach(0, 1));
        var (x, y) = (sin * h * h, cos * b * b);
        var length = Math.Sqrt((x * x) + (y * y));
        var share = (axial - _range.Tension) / (_range.Compression - _range.Tension);
        return (Math.Atan2(x, y), 2 * _outline.Reach(x / length, y / length) * Math.Max(0.05, share));
    }

    private SectionState? Towards(double direction, double pu, Func<double, double> phi)
    {
        var plane = new LoadPlane(this, direction);
        var state = new FactoredSolver<LoadPlane>(plane, pu, phi).Solve(_range, _materials.Block.CrushingStrain);
        return plane.Holds(state) ? state : null;
    }

    /// <summary>The section with its neutral axis at an angle.</summary>
    internal readonly struct View : IBentSection
    {
        private readonly ColumnSection _section;
        private readonly double _angle;
        private readonly double _sin;
        private readonly double _cos;

        public View(ColumnSection section, double angle)
        {
            (_section, _angle) = (section, angle);
            (_sin, _cos) = Math.SinCos(Require.Finite(angle));
            Height = 2 * section._outline.Reach(_sin, _cos);
        }

        public double Height { get; }

        public AxialRange Range => _section._range;

        public SectionState At(double neutralAxis)
        {
            ref readonly var materials = ref _section._materials;
            var blockDepth = Math.Min(materials.Block.DepthFactor * neutralAxis, Height);
            var (area, sumX, sumY) = _section._outline.Block(_sin, _cos, blockDepth);
            var (axial, moment, momentY) = (materials.Block.Stress * area, materials.Block.Stress * sumY, materials.Block.Stress * sumX);
            var deepest = 0.0;
            foreach (var (bar, radius) in _section._bars)
            {
                var depth = (Height / 2) - (bar.X * _sin) - (bar.Y * _cos);
                var (force, couple) = materials.Bar(bar.Area, radius, depth, neutralAxis, blockDepth);
                axial += force;
                moment += (force * bar.Y) + (couple * _cos);
                momentY += (force * bar.X) + (couple * _sin);
                deepest = depth > deepest ? depth : deepest;
            }

            return new(neutralAxis, blockDepth, materials.TensionStrain(deepest, neutralAxis), axial, moment, momentY) { Angle = _angle };
        }

        public Slopes SlopesAt(double neutralAxis)
        {
            var (block, steel) = (_section._materials.Block, _section._materials.Steel);
            var blockDepth = block.DepthFactor * neutralAxis;
            var (apex, from, to) = _section._outline.Chord(_sin, _cos, blockDepth);

            // The block gains a strip along its edge: evenly as it deepens, and by the distance from the apex as it turns.
            var (edge, middle, strip) = ((Height / 2) - blockDepth, (from + to) / 2, block.Stress * (to - from));
            var (x, y) = ((edge * _sin) + (middle * _cos), (edge * _cos) - (middle * _sin));
            var twist = strip * (to - from) * (to - from) / 12;
            var byDepth = default(Resultant).With(strip * block.DepthFactor, x, y);
            var byAngle = new Resultant(0, -twist * _sin, twist * _cos).With(strip * (middle - apex), x, y);

            // A bar gains force while it is elastic, and displaces more concrete while the block's edge crosses it.
            var stressPerDepth = steel.Es * block.CrushingStrain / neutralAxis;
            foreach (var (bar, radius) in _section._bars)
            {
                var depth = (Height / 2) - (bar.X * _sin) - (bar.Y * _cos);
                var stress = stressPerDepth * (neutralAxis - depth);
                var elastic = stress > -steel.Fy && stress < (steel.IsTensionOnly ? 0 : steel.Fy) ? bar.Area * stressPerDepth : 0;
                var displaced = 2 * block.Stress * Materials.HalfChord(radius, blockDepth - depth + radius);
                byDepth = byDepth.With((elastic * depth / neutralAxis) - (displaced * block.DepthFactor), bar.X, bar.Y);
                byAngle = byAngle.With((elastic - displaced) * ((bar.X * _cos) - (bar.Y * _sin) - apex), bar.X, bar.Y);
            }

            return new(byDepth, byAngle);
        }
    }
}
