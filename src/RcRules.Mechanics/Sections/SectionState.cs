namespace RcRules.Mechanics.Sections;

/// <summary>The nominal forces on a section whose compression face is at the crushing strain.</summary>
/// <param name="NeutralAxis">Its depth from the extreme compression fibre.</param>
/// <param name="BlockDepth">The depth of the stress block, no more than the section's.</param>
/// <param name="TensionStrain">At the extreme tension steel, positive in tension.</param>
/// <param name="Axial">Positive in compression.</param>
/// <param name="Moment">About the gross centroid's X axis, positive with compression at the compression face or at +Y.</param>
/// <param name="MomentY">About the gross centroid's Y axis, positive with compression at +X.</param>
internal readonly record struct SectionState(
    double NeutralAxis,
    double BlockDepth,
    double TensionStrain,
    double Axial,
    double Moment,
    double MomentY
)
{
    /// <summary>The length of the moment vector.</summary>
    public double ResultantMoment => Math.Sqrt((Moment * Moment) + (MomentY * MomentY));

    /// <summary>How the neutral axis of a column is turned.</summary>
    public double Angle { get; init; }
}
