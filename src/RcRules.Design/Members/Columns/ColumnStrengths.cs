using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Compression;
using RcRules.Design.Shared.Sections;

namespace RcRules.Design.Members.Columns;

/// <summary>The strength of a column's section about one axis, by strain compatibility and with no φ.</summary>
internal sealed class ColumnStrengths(Material material, Cage cage) : IColumnStrengths
{
    public MomentStrength? At(double axial, Direction along, double fyFactor = 1) =>
        new AxialSection(material.WithFyTimes(fyFactor), cage.Profile, cage.Points(), cage.IsSpiral).Nominal(
            axial,
            along == Direction.X ? BendingAxis.X : BendingAxis.Y
        );
}
