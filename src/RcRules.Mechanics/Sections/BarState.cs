namespace RcRules.Mechanics.Sections;

/// <summary>A bar, or a layer of them, in one state of its section. Strain and stress are positive in compression.</summary>
/// <param name="Area">Its area.</param>
/// <param name="Depth">From the most compressed fibre, square to the neutral axis.</param>
/// <param name="Lever">From the centroid of the gross section, in the plane of the moment.</param>
/// <param name="Strain">Its strain.</param>
/// <param name="Stress">Its stress.</param>
internal readonly record struct BarState(double Area, double Depth, double Lever, double Strain, double Stress);
