namespace RcRules.Mechanics.Sections;

/// <summary>A section of stacked rectangles with layers of steel, bent about one axis and solved by strain compatibility.</summary>
/// <remarks>The arrays are not copied, so they must not change while the section is in use.</remarks>
internal sealed class LayeredSection
{
    private readonly Band[] _bands;
    private readonly SteelLayer[] _layers;
    private readonly Materials _materials;
    private readonly AxialRange _range;
    private readonly double _height;
    private readonly double _centroid;
    private readonly double _deepestSteel;
    private readonly double _tensionSteel;

    /// <summary>Describes a section. With no steel, the tension strain is that of the tension face.</summary>
    /// <exception cref="ArgumentException">A size is not positive, or steel is outside the concrete or exceeds it.</exception>
    public LayeredSection(Band[] bands, SteelLayer[] layers, StressBlock block, SteelLaw steel)
    {
        ArgumentOutOfRangeException.ThrowIfZero(bands.Length);
        (_bands, _layers, _materials) = (bands, layers, new Materials(block, steel));
        foreach (var band in bands)
        {
            Require.Positive(band.Width);
            _height += Require.NotNegative(band.Depth);
        }

        var (area, first, _) = BandStack.Above(bands, Require.Positive(_height, nameof(bands)));
        var steelArea = 0.0;
        _centroid = first / area;
        foreach (var layer in layers)
        {
            Require.Positive(layer.Depth);
            Require.Positive(_height - layer.Depth, "the concrete below a layer");
            Require.NotNegative(layer.BarDiameter);
            steelArea += Require.NotNegative(layer.Area);
            _tensionSteel += layer.Depth >= _centroid ? layer.Area : 0;
            _deepestSteel = layer.Area > 0 ? Math.Max(_deepestSteel, layer.Depth) : _deepestSteel;
        }

        _deepestSteel = steelArea > 0 ? _deepestSteel : _height;
        _range = _materials.Range(area, Require.Within(steelArea, 0, area));
    }

    /// <summary>The depth dt at which the tension strain is reported, where it is not that of the deepest layer.</summary>
    public double? ExtremeDepth
    {
        get;
        init => field = value is { } depth ? Require.Positive(depth, nameof(ExtremeDepth)) : null;
    }

    /// <summary>The forces with the neutral axis at a depth, which must be positive and may be infinite.</summary>
    public SectionState At(double neutralAxis)
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(neutralAxis, 0);
        var blockDepth = Math.Min(_materials.Block.DepthFactor * neutralAxis, _height);
        var (area, first, _) = BandStack.Above(_bands, blockDepth);
        var axial = _materials.Block.Stress * area;
        var moment = _materials.Block.Stress * ((area * _centroid) - first);
        foreach (var layer in _layers)
        {
            var radius = layer.BarDiameter > 0 ? layer.BarDiameter / 2 : Materials.RadiusOf(layer.Area);
            radius = Math.Min(radius, Math.Min(layer.Depth, _height - layer.Depth));
            var (force, couple) = _materials.Bar(layer.Area, radius, layer.Depth, neutralAxis, blockDepth);
            axial += force;
            moment += (force * (_centroid - layer.Depth)) + couple;
        }

        return new(neutralAxis, blockDepth, _materials.TensionStrain(ExtremeDepth ?? _deepestSteel, neutralAxis), axial, moment, 0);
    }

    /// <summary>Each layer in a state that this section gave.</summary>
    public IEnumerable<BarState> BarsAt(SectionState state) =>
        _layers.Select(layer => _materials.StateOf(layer.Area, layer.Depth, _centroid - layer.Depth, state));

    /// <summary>The state that carries a nominal axial force, or null beyond pure tension or pure compression.</summary>
    public SectionState? AtAxial(double nominalAxial)
    {
        // Exact for the common case of yielding tension steel and a block within the first band.
        var block = _materials.Block;
        var guess = (nominalAxial + (_tensionSteel * _materials.Steel.Fy)) / (block.Stress * block.DepthFactor * _bands[0].Width);
        return AxialSolver.Solve(new View(this), nominalAxial, guess);
    }

    /// <summary>
    /// The state at which φ·Pn = pu; of several, that with the least φ·Mn; null beyond pure tension or pure compression.
    /// With unsymmetric steel the moment is negative near one of those ends: the section then needs a moment of that sign.
    /// </summary>
    /// <param name="pu">The factored axial force, positive in compression.</param>
    /// <param name="phiOfTensionStrain">φ, which is continuous and does not fall as the tension strain rises.</param>
    public SectionState? AtFactoredAxial(double pu, Func<double, double> phiOfTensionStrain) =>
        new FactoredSolver<View>(new View(this), pu, phiOfTensionStrain).Solve(_range, _materials.Block.CrushingStrain);

    /// <summary>Nominal states at equal steps of axial force, from pure compression to pure tension.</summary>
    public IReadOnlyList<SectionState> Interaction(int points) => AxialSolver.Interaction(new View(this), points);

    /// <summary>The gross and the cracked elastic properties, for a modular ratio Es/Ec of at least 1.</summary>
    public ElasticSection Elastic(double modularRatio)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Require.Finite(modularRatio), 1, nameof(modularRatio));
        return ElasticSection.Of(_bands, _layers, modularRatio);
    }

    private readonly struct View(LayeredSection section) : IBentSection, IInteractionCurve
    {
        public double Height => section._height;

        public AxialRange Range => section._range;

        public SectionState At(double neutralAxis) => section.At(neutralAxis);

        public SectionState? AtAxial(double axial) => section.AtAxial(axial);

        public double MomentOf(SectionState state) => state.Moment;
    }
}
