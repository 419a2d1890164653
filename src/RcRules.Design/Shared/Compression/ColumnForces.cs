using RcRules.Design.Core.Fields;
using RcRules.Model;
using static RcRules.Design.Core.Fields.ForceFields;

namespace RcRules.Design.Shared.Compression;

/// <summary>A column's <c>forces</c>: factored actions, with the end moments and storey data that slenderness needs.</summary>
internal static class ColumnForces
{
    private const string DoubleCurvature = "double";

    private static readonly PlaneFields AboutX = new(BendingAxis.X, Mu, Vu, StoreySway.SumPcField, "", "curvature");
    private static readonly PlaneFields AboutY = new(BendingAxis.Y, Muy, Vuy, StoreySway.SumPcYField, "y", "curvatureY");

    public static Field<double> BetaDns { get; } = new("betaDns", "Sustained share of Pu; 0.6 by default.", Kinds.Number(0, 1));

    public static Field<double> SumPu { get; } =
        new("sumPu", "ΣPu: the factored vertical load on the whole storey.", new QuantityKind(Measure.Force, 0, 1e13));

    public static Field<bool> TransverseLoad { get; } =
        new("transverseLoad", "Whether load acts between the ends, which sets Cm to 1; false by default.", Kinds.Flag);

    public static Field<IReadOnlyList<FieldSet>> List { get; } =
        ForceFields.List([Pu, Mu, Muy, Vu, Vuy, Tu, BetaDns, TransverseLoad, SumPu, .. AboutX.Own, .. AboutY.Own]);

    public static IEnumerable<ColumnAction> Actions(FieldSet column) =>
        (column.Find(List) ?? []).Select(
            (force, i) =>
                ColumnAction.Of(Row(force, i)) with
                {
                    X = AboutX.Read(force, column),
                    Y = AboutY.Read(force, column),
                    SustainedShare = force.Find(BetaDns),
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
    private sealed class PlaneFields(
        BendingAxis axis,
        Field<double> moment,
        Field<double> shear,
        Field<double> sumPc,
        string suffix,
        string curvature
    )
    {
        private readonly Field<double> _smaller = new(
            "M1" + suffix,
            $"The smaller end moment, where {moment.Name} is the larger; equal to it by default.",
            Kinds.Moment
        );
        private readonly Field<string> _curvature = new(
            curvature,
            $"How M1{suffix} bends the column; single by default.",
            new ChoiceKind("single", DoubleCurvature)
        );
        private readonly Field<double> _sway = new(
            "Ms" + suffix,
            $"The part of {moment.Name} that comes from sway, signed as it is; all of it by default.",
            Kinds.Moment
        );
        private readonly Field<double> _smallerSway = new(
            "M1s" + suffix,
            $"The part of M1{suffix} that comes from sway, signed as it is.",
            Kinds.Moment
        );
        private readonly Field<double> _index = new(
            "Q" + suffix,
            $"Stability index of the storey in the plane of {moment.Name}.",
            Kinds.Number(0, 10)
        );

        public IEnumerable<Field> Own => [_smaller, _curvature, _sway, _smallerSway, _index, sumPc];

        public PlaneAction Read(FieldSet force, FieldSet column)
        {
            var larger = force.Get(moment, 0);
            EndMoment one = new(larger, force.Get(_sway, larger)),
                other = one;
            if (force.Find(_smaller) is { } smaller)
            {
                // The curvature alone says which way M1 turns, since the editions sign it differently.
                var sense = ((larger < 0) == (smaller < 0) ? 1 : -1) * (force.Find(_curvature) == DoubleCurvature ? -1 : 1);
                other = new(sense * smaller, sense * force.Get(_smallerSway, smaller));
            }

            var storey = StoreySway.Of(column, axis, force.Find(SumPu));
            return new(one, other, force.Get(shear, 0), storey with { Q = force.Find(_index), SumPc = force.Find(sumPc) ?? storey.SumPc });
        }

        public string? Fault(FieldSet force, FieldSet column)
        {
            var (larger, smaller) = (force.Get(moment, 0), force.Get(_smaller, 0));
            return Math.Abs(smaller) > Math.Abs(larger) * Verdicts.LargestPassingRatio
                    ? $"'{_smaller.Name}' is the smaller end moment, so it cannot exceed '{moment.Name}'."
                : smaller * larger < 0 && !force.Has(_curvature)
                    ? $"the editions sign '{_smaller.Name}' differently; say with '{_curvature.Name}' whether the curvature is single or double."
                : force.Has(_smallerSway) != (force.Has(_sway) && force.Has(_smaller))
                    ? $"give '{_smallerSway.Name}' when, and only when, both '{_smaller.Name}' and '{_sway.Name}' are given."
                : force.Has(_sway) && !force.Has(moment) ? $"'{_sway.Name}' is a part of '{moment.Name}', which is not given."
                : (force.Has(_index) || force.Has(sumPc)) && EffectiveLength.Of(column, axis) is not { Sways: true } ? StoreySway.Unused
                : null;
        }
    }
}
