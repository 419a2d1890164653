using RcRules.Design.Core.Fields;
using RcRules.Model;
using static RcRules.Design.Core.Fields.ForceFields;

namespace RcRules.Design.Shared.Compression;

/// <summary>A column's <c>forces</c>: factored actions, with the end moments and storey data that slenderness needs.</summary>
internal static class ColumnForces
{
    public const string SingleCurvature = "single";
    public const string DoubleCurvature = "double";

    public static PlaneFields AboutX { get; } = new(BendingAxis.X, Mu, Vu, StoreySway.SumPcField, "", "curvature");

    public static PlaneFields AboutY { get; } = new(BendingAxis.Y, Muy, Vuy, StoreySway.SumPcYField, "y", "curvatureY");

    public static Field<double> BetaDns { get; } =
        new("betaDns", "Sustained share of Pu; the member's 'sustainedShare' by default.", Kinds.Number(0, 1));

    public static Field<double> SustainedShare { get; } =
        new(
            "sustainedShare",
            "Sustained share of Pu in the cases that give no betaDns. Without it 0.6 is reported, and 1 must pass too.",
            Kinds.Number(0, 1)
        );

    public static Field<double> SumPu { get; } =
        new("sumPu", "ΣPu: the factored vertical load on the whole storey.", new QuantityKind(Measure.Force, 0, 1e13));

    public static Field<bool> TransverseLoad { get; } =
        new("transverseLoad", "Whether load acts between the ends, which sets Cm to 1; false by default.", Kinds.Flag);

    public static Field<IReadOnlyList<FieldSet>> List { get; } =
        ForceFields.List([Pu, Mu, Muy, Vu, Vuy, Tu, Seismic, VE, VEy, BetaDns, TransverseLoad, SumPu, .. AboutX.Own, .. AboutY.Own]);

    public static IEnumerable<ColumnAction> Actions(FieldSet column) =>
        (column.Find(List) ?? []).Select(
            (force, i) =>
                ColumnAction.Of(Row(force, i)) with
                {
                    X = AboutX.Read(force, column) with { EarthquakeShear = force.Has(VE) ? Math.Abs(force.Get(VE)) : null },
                    Y = AboutY.Read(force, column) with { EarthquakeShear = force.Has(VEy) ? Math.Abs(force.Get(VEy)) : null },
                    IsSeismic = force.Get(Seismic, true),
                    SustainedShare = force.Find(BetaDns) ?? column.Find(SustainedShare),
                    HasTransverseLoad = force.Get(TransverseLoad, false),
                }
        );

    public static IEnumerable<InputProblem> Faults(FieldSet column) =>
        ForceFields
            .Faults(column.Find(List))
            .Concat(
                (column.Find(List) ?? [])
                    .Select(
                        (force, i) =>
                            new InputProblem(
                                AboutX.Fault(force, column) ?? AboutY.Fault(force, column) ?? "",
                                force.Place,
                                Field: $"forces[{i + 1}]"
                            )
                    )
                    .Where(problem => problem.Message.Length > 0)
            );

    /// <summary>The fields of one plane of bending.</summary>
    internal sealed class PlaneFields(
        BendingAxis axis,
        Field<double> moment,
        Field<double> shear,
        Field<double> sumPc,
        string suffix,
        string curvature
    )
    {
        public Field<double> Moment => moment;

        public Field<double> Shear => shear;

        public Field<double> Smaller { get; } =
            new("M1" + suffix, $"The smaller end moment, where {moment.Name} is the larger; equal to it by default.", Kinds.Moment);

        public Field<string> Curvature { get; } =
            new(curvature, $"How M1{suffix} bends the column; single by default.", new ChoiceKind(SingleCurvature, DoubleCurvature));

        public Field<double> Sway { get; } =
            new("Ms" + suffix, $"The part of {moment.Name} that comes from sway, signed as it is; all of it by default.", Kinds.Moment);

        public Field<double> SmallerSway { get; } =
            new("M1s" + suffix, $"The part of M1{suffix} that comes from sway, signed as it is.", Kinds.Moment);

        public Field<double> Index { get; } =
            new("Q" + suffix, $"Stability index of the storey in the plane of {moment.Name}.", Kinds.Number(0, 10));

        public IEnumerable<Field> Own => [Smaller, Curvature, Sway, SmallerSway, Index, sumPc];

        public PlaneAction Read(FieldSet force, FieldSet column)
        {
            var larger = force.Get(moment, 0);
            EndMoment one = new(larger, force.Get(Sway, larger)),
                other = one;
            if (force.Find(Smaller) is { } smaller)
            {
                // The curvature alone says which way M1 turns, since the editions sign it differently.
                var sense = ((larger < 0) == (smaller < 0) ? 1 : -1) * (force.Find(Curvature) == DoubleCurvature ? -1 : 1);
                other = new(sense * smaller, sense * force.Get(SmallerSway, smaller));
            }

            var storey = StoreySway.Of(column, axis, force.Find(SumPu));
            var sways = force.Get(Sway, 0) != 0 || force.Get(SmallerSway, 0) != 0;
            storey = storey with
            {
                Q = force.Find(Index),
                SumPc = force.Find(sumPc) ?? storey.SumPc,
                IsSumPcOfCase = force.Has(sumPc),
                IsGravityCase = !sways,
                SustainedShare = force.Find(BetaDns) ?? column.Find(SustainedShare),
            };
            PlaneAction plane = new(one, other, force.Get(shear, 0), storey) { IsKnownToSway = sways };
            return force.Has(shear) || one.Total == other.Total ? plane : plane.WithShearOfEndMoments(column, axis);
        }

        public string? Fault(FieldSet force, FieldSet column)
        {
            var (larger, smaller) = (force.Get(moment, 0), force.Get(Smaller, 0));
            return Math.Abs(smaller) > Math.Abs(larger) * Verdicts.LargestPassingRatio
                    ? $"'{Smaller.Name}' is the smaller end moment, so it cannot exceed '{moment.Name}'."
                : smaller * larger < 0 && !force.Has(Curvature)
                    ? $"the editions sign '{Smaller.Name}' differently; say with '{Curvature.Name}' whether the curvature is single or double."
                : force.Has(SmallerSway) != (force.Has(Sway) && force.Has(Smaller))
                    ? $"give '{SmallerSway.Name}' when, and only when, both '{Smaller.Name}' and '{Sway.Name}' are given."
                : force.Has(Sway) && !force.Has(moment) ? $"'{Sway.Name}' is a part of '{moment.Name}', which is not given."
                : (force.Has(Index) || force.Has(sumPc)) && EffectiveLength.Of(column, axis) is not { Sways: true } ? StoreySway.Unused
                : null;
        }
    }
}
