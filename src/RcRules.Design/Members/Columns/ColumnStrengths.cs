using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Compression;
using RcRules.Design.Shared.Sections;
using RcRules.Model;

namespace RcRules.Design.Members.Columns;

/// <summary>The strength of a column's section about one axis, by strain compatibility and with no φ.</summary>
internal sealed class ColumnStrengths(Material material, Cage cage) : IColumnStrengths
{
    public MomentStrength? At(double axial, Direction along, double fyFactor = 1)
    {
        var stressed = material.WithFyTimes(fyFactor);
        var section = new AxialSection(stressed, cage.Profile, cage.Points(), cage.IsSpiral);
        var point = LoadPoint.About(along == Direction.X ? BendingAxis.X : BendingAxis.Y, axial, moment: 1);
        return section.Solve(point, phi: _ => 1) is not { } state
            ? null
            : new(
                state.ResultantMoment,
                [
                    new("Pn", "P_n", "Axial load at which the moment strength is sought", new(axial, Measure.Force)),
                    new("Ast", "A_st", "Area of the longitudinal bars", new(section.SteelArea, Measure.Area)),
                    stressed.FyStep,
                    new("c", "c", "Depth of the neutral axis at which the forces balance", new(state.NeutralAxis, Measure.Length)),
                    new("a", "a", "Depth of the stress block", new(state.BlockDepth, Measure.Length)),
                    new(
                        "Mn",
                        "M_n",
                        "Moment of the concrete block and of every bar, by strain compatibility",
                        new(state.ResultantMoment, Measure.Moment)
                    ),
                ]
            );
    }
}
