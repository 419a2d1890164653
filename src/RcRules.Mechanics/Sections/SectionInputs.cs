namespace RcRules.Mechanics.Sections;

/// <summary>The uniform stress that stands in for concrete in compression at crushing.</summary>
/// <param name="Stress">The stress over the block.</param>
/// <param name="DepthFactor">The block's depth over the neutral axis depth (β1).</param>
/// <param name="CrushingStrain">The strain at the compression face, as a positive number.</param>
internal readonly record struct StressBlock(double Stress, double DepthFactor, double CrushingStrain);

/// <summary>Elastic, perfectly plastic steel, alike in tension and compression.</summary>
/// <param name="Fy">The yield stress.</param>
/// <param name="Es">The elastic modulus.</param>
internal readonly record struct SteelLaw(double Fy, double Es)
{
    /// <summary>Whether compressed bars carry nothing, as where no ties hold them.</summary>
    public bool IsTensionOnly { get; init; }

    /// <summary>The stress at a strain, both positive in compression.</summary>
    public double StressAt(double strain) => Math.Clamp(Es * strain, -Fy, IsTensionOnly ? 0 : Fy);
}

/// <summary>Bars at one depth.</summary>
/// <param name="Depth">From the compression face to the bars' centres.</param>
/// <param name="Area">The area of all the bars.</param>
/// <param name="BarDiameter">The diameter of one bar, or 0 to take that of a circle of the whole area.</param>
internal readonly record struct SteelLayer(double Depth, double Area, double BarDiameter);

/// <summary>A rectangle of concrete. Bands are stacked from the compression face.</summary>
/// <param name="Width">Along the neutral axis.</param>
/// <param name="Depth">The band's own thickness.</param>
internal readonly record struct Band(double Width, double Depth);

/// <summary>A bar, placed from the centroid of the gross section.</summary>
/// <param name="X">Along b.</param>
/// <param name="Y">Along h.</param>
/// <param name="Area">The bar's area.</param>
internal readonly record struct BarPoint(double X, double Y, double Area);
