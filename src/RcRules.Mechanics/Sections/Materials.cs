namespace RcRules.Mechanics.Sections;

/// <summary>The concrete and the steel of a section, and the force that a bar adds to the stress block's.</summary>
internal readonly struct Materials
{
    public Materials(StressBlock block, SteelLaw steel)
    {
        Require.Positive(block.Stress);
        Require.Positive(block.DepthFactor);
        Require.Positive(block.CrushingStrain);
        Require.Positive(steel.Fy);
        Require.Positive(steel.Es);
        (Block, Steel) = (block, steel);
    }

    public StressBlock Block { get; }

    public SteelLaw Steel { get; }

    public static double RadiusOf(double area) => Math.Sqrt(area / Math.PI);

    /// <summary>
    /// The share of a circle's area within a depth of its top, and that share's first moment about the centre, towards the top.
    /// </summary>
    public static (double Share, double Moment) Segment(double radius, double depth)
    {
        if (depth <= 0 || depth >= 2 * radius)
        {
            return (depth <= 0 ? 0 : 1, 0);
        }

        var cos = 1 - (depth / radius);
        var sin = Math.Sqrt(1 - (cos * cos));
        return ((Math.Acos(cos) - (sin * cos)) / Math.PI, 2 * radius * sin * sin * sin / (3 * Math.PI));
    }

    /// <summary>Half the width of a circle at a depth below its top.</summary>
    public static double HalfChord(double radius, double depth) =>
        depth <= 0 || depth >= 2 * radius ? 0 : Math.Sqrt(depth * ((2 * radius) - depth));

    public AxialRange Range(double grossArea, double steelArea) =>
        new(-Steel.Fy * steelArea, (Block.Stress * (grossArea - steelArea)) + (Steel.StressAt(Block.CrushingStrain) * steelArea));

    public double TensionStrain(double depth, double neutralAxis) => Block.CrushingStrain * ((depth / neutralAxis) - 1);

    public BarState StateOf(double area, double depth, double lever, SectionState state)
    {
        var strain = -TensionStrain(depth, state.NeutralAxis);
        return new(area, depth, lever, strain, Steel.StressAt(strain));
    }

    /// <summary>A bar's compression less that of the concrete it displaces, and the couple that leaves about its centre.</summary>
    public (double Force, double Couple) Bar(double area, double radius, double depth, double neutralAxis, double blockDepth)
    {
        var (share, moment) = Segment(radius, blockDepth - depth + radius);
        var stress = Steel.StressAt(-TensionStrain(depth, neutralAxis));
        return (area * (stress - (share * Block.Stress)), -area * moment * Block.Stress);
    }
}

/// <summary>The nominal axial forces of pure tension (negative) and pure compression.</summary>
internal readonly record struct AxialRange(double Tension, double Compression)
{
    public double Tolerance => 1e-11 * (Compression - Tension);

    public bool Contains(double axial) => axial >= Tension - Tolerance && axial <= Compression + Tolerance;
}
