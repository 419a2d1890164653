using RcRules.Design.Core.Checking;
using RcRules.Model;

namespace RcRules.Design.Shared.Compression;

/// <summary>A first-order end moment and the part of it that comes from sway. Ends of one sign are in single curvature.</summary>
internal readonly record struct EndMoment(double Total, double Sway);

/// <summary>The factored actions in one plane of a column, and what is known of its storey in that plane.</summary>
internal readonly record struct PlaneAction(EndMoment A, EndMoment B, double Shear, StoreySway StoreySway = default)
{
    /// <summary>Whether the file says that some of the moment comes from sway, as opposed to its being taken so.</summary>
    public bool IsKnownToSway { get; init; }

    /// <summary>The size of the earthquake's part of the shear; null where that is not known.</summary>
    public double? EarthquakeShear { get; init; }

    public double M1 => Math.Min(Math.Abs(A.Total), Math.Abs(B.Total));

    public double M2 => Math.Max(Math.Abs(A.Total), Math.Abs(B.Total));

    /// <summary>All from sway if there is any, and with no other end, equal in single curvature: the worst that one moment can mean.</summary>
    public static PlaneAction Of(double moment, double shear, double? otherEnd = null) =>
        new(new(moment, moment), new(otherEnd ?? moment, otherEnd ?? moment), shear);

    /// <summary>With no less shear than its end moments need for equilibrium, where the member's length is known.</summary>
    public PlaneAction WithShearOfEndMoments(FieldSet member, BendingAxis axis) =>
        (EffectiveLength.Of(member, axis)?.Lu ?? member.Find(CompressionFields.Height)) is { } length
            ? this with
            {
                Shear = Math.Max(Math.Abs(Shear), Math.Abs(A.Total - B.Total) / length),
            }
            : this;
}

/// <summary>One factored case of a column or a wall.</summary>
internal sealed record ColumnAction(At At, double Pu, PlaneAction X, PlaneAction Y, double Tu)
{
    /// <summary>The part of Pu that is the member's own weight, and so is absent at its top.</summary>
    public double OwnWeight { get; init; }

    /// <summary>The axial force at the top. Less compression is worse for shear, and can be for bending.</summary>
    public double LeastPu => Pu - OwnWeight;

    public double? SustainedShare { get; init; }

    public bool HasTransverseLoad { get; init; }

    public bool IsSeismic { get; init; } = true;

    public bool IsFromLoads => At.Combination is not null;

    public PlaneAction this[BendingAxis axis] => axis == BendingAxis.X ? X : Y;

    public static ColumnAction Of(ForceRow row) =>
        new(
            new(row.Case),
            row.Pu,
            PlaneAction.Of(row.Mu, row.Vu, row.SmallerEnds?.Mu),
            PlaneAction.Of(row.Muy, row.Vuy, row.SmallerEnds?.Muy),
            row.Tu
        );

    /// <summary>Lists the combinations in the report. A member with no actions at all is incomplete.</summary>
    public static void Report(List<ColumnAction> actions, Calculation calculation)
    {
        if (actions.TrueForAll(action => (action.Pu, action.X.M2, action.Y.M2, action.X.Shear, action.Y.Shear, action.Tu) == default))
        {
            _ = GivenForces.Rows(null, calculation);
        }

        if (calculation.IsReported && actions.FindAll(action => action.IsFromLoads) is { Count: > 0 } combined)
        {
            calculation.Show(() => Table(combined));
        }
    }

    private static Table Table(IEnumerable<ColumnAction> actions)
    {
        static Cell Force(double value) => new Quantity(value, Measure.Force);
        static Cell Moment(double value) => new Quantity(value, Measure.Moment);
        return new(
            "Factored actions",
            ["Combination", "Pu", "Mu", "Muy", "Vu", "Vuy"],
            [
                .. actions.Select(action =>
                    (Cell[])
                        [
                            action.At.Combination,
                            Force(action.Pu),
                            Moment(action.X.M2),
                            Moment(action.Y.M2),
                            Force(Math.Abs(action.X.Shear)),
                            Force(Math.Abs(action.Y.Shear)),
                        ]
                ),
            ]
        );
    }
}
