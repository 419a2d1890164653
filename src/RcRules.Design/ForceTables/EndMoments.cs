using RcRules.Design.Shared.Compression;
using RcRules.Model;

namespace RcRules.Design.ForceTables;

/// <summary>
/// The rows of a column that is held at both its ends, restated by its end moments, which tell single curvature from double. A case keeps
/// its stations where it is an envelope, whose ends do not go together, or where load acts between the ends.
/// </summary>
internal static class EndMoments
{
    // Of the larger end's moment or shear.
    private const double Straightness = 0.02;

    public static IEnumerable<TableRow> Of(IEnumerable<TableRow> rows) =>
        rows.GroupBy(row => (row.Actions.Case, Step: row.Step is TableRow.Max or TableRow.Min ? null : row.Step))
            .SelectMany(same => OfCase([.. same]));

    /// <summary>The fields of an entry in <c>forces</c> that give a row's smaller end moments.</summary>
    public static IEnumerable<FieldValue> Fields(ForceRow row) =>
        row.SmallerEnds is var (x, y) ? [.. Fields(ColumnForces.AboutX, row.Mu, x), .. Fields(ColumnForces.AboutY, row.Muy, y)] : [];

    /// <summary>A row with the smaller end moments of its entry.</summary>
    public static ForceRow With(ForceRow row, FieldSet entry) =>
        entry.Has(ColumnForces.AboutX.Smaller) || entry.Has(ColumnForces.AboutY.Smaller)
            ? row with
            {
                SmallerEnds = (
                    ColumnForces.AboutX.Read(entry, FieldSet.Empty).B.Total,
                    ColumnForces.AboutY.Read(entry, FieldSet.Empty).B.Total
                ),
            }
            : row;

    private static IEnumerable<FieldValue> Fields(ColumnForces.PlaneFields plane, double larger, double smaller) =>
        larger == 0
            ? []
            :
            [
                new(plane.Smaller, Math.Abs(smaller)),
                new(plane.Curvature, larger * smaller < 0 ? ColumnForces.DoubleCurvature : ColumnForces.SingleCurvature),
            ];

    private static List<TableRow> OfCase(List<TableRow> rows)
    {
        // An envelope whose extremes are equal is one case.
        var highs = rows.FindAll(row => row.Step != TableRow.Min);
        var lows = rows.FindAll(row => row.Step != TableRow.Max);
        if (
            !highs.Select(row => (row.Station, row.Actions)).SequenceEqual(lows.Select(row => (row.Station, row.Actions)))
            || highs.Exists(row => row.Station is null || row.Case == OutputCase.LoadCase)
        )
        {
            return rows;
        }

        var (bottom, top) = (highs.MinBy(row => row.Station), highs.MaxBy(row => row.Station));
        bool IsStraight(Func<ForceRow, double> moment, Func<ForceRow, double> shear)
        {
            var (first, last) = (moment(bottom.Actions), moment(top.Actions));
            var length = (top.Station - bottom.Station)!.Value;
            var slack = Straightness * Math.Max(Math.Abs(first), Math.Abs(last)) + 1e4;
            return highs.TrueForAll(row =>
                Math.Abs(moment(row.Actions) - double.Lerp(first, last, (row.Station - bottom.Station)!.Value / length)) <= slack
                && Math.Abs(shear(row.Actions) - shear(bottom.Actions)) * length <= 8 * slack
            );
        }

        if (top.Station == bottom.Station || !IsStraight(row => row.Mu, row => row.Vu) || !IsStraight(row => row.Muy, row => row.Vuy))
        {
            return rows;
        }

        double Larger(Func<ForceRow, double> action) => highs.Select(row => action(row.Actions)).Aggregate(Math.MaxMagnitude);
        double Smaller(Func<ForceRow, double> moment) =>
            new[] { bottom, top }.Select(end => moment(end.Actions)).MaxBy(end => Math.Abs(end - Larger(moment)));
        var joined = bottom.Actions with
        {
            Mu = Larger(row => row.Mu),
            Muy = Larger(row => row.Muy),
            Vu = Larger(row => row.Vu),
            Vuy = Larger(row => row.Vuy),
            Tu = Larger(row => row.Tu),
            SmallerEnds = (Smaller(row => row.Mu), Smaller(row => row.Muy)),
        };
        return
        [
            .. new[] { highs.MaxBy(row => row.Actions.Pu), highs.MinBy(row => row.Actions.Pu) }
                .DistinctBy(row => row.Actions.Pu)
                .Select(row =>
                    row with
                    {
                        Step = row.Step == TableRow.Max ? null : row.Step,
                        Actions = joined with { Pu = row.Actions.Pu },
                    }
                ),
        ];
    }
}
