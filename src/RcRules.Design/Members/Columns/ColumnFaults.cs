using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Compression;
using RcRules.Model;
using static RcRules.Design.Members.Columns.ColumnFields;
using static RcRules.Design.Shared.Compression.CompressionFields;

namespace RcRules.Design.Members.Columns;

/// <summary>What makes a column impossible or ambiguous, as opposed to failing a check.</summary>
internal static class ColumnFaults
{
    // The most cover that an exposure can call for, which stands in where none is given.
    private const double ThickestCover = 76.2;
    private const double ExposedCover = 50.8;
    private const double IndoorCover = 40;

    private const int MostBars = 400;

    /// <summary>The cover as given, or no less than the rule set is likely to ask for.</summary>
    public static double LikelyCover(FieldSet fields) =>
        fields.Get(
            MaterialFields.Cover,
            fields.Find(MaterialFields.Exposure) switch
            {
                MaterialFields.Earth => ThickestCover,
                MaterialFields.Exposed => ExposedCover,
                _ => IndoorCover,
            }
        );

    public static IEnumerable<InputProblem> Of(FieldSet fields)
    {
        var first = Conflict(fields) ?? BarFault(fields) ?? GeometryFault(fields);
        return (first is null ? [] : new[] { first })
            .Concat(RestraintFaults(fields))
            .Concat(ColumnForces.Faults(fields))
            .Concat(ColumnLoads.Faults(fields));
    }

    private static InputProblem? Conflict(FieldSet fields)
    {
        var inFaces = Array.Find<Field>([BarsAlongB, BarsAlongH, CrossTiesB, CrossTiesH], fields.Has);
        return IsRound(fields) && (fields.Has(B) || fields.Has(H) || fields.Get(SectionShape, Circular) != Circular)
                ? (fields.Has(Diameter) ? Diameter : (Field)SectionShape).Fault(
                    "a column is circular, with 'diameter', or rectangular, with 'b' and 'h'; not both."
                )
            : fields.Find(SectionShape) == Square && Math.Abs((fields.Find(B) - fields.Find(H)) ?? 0) > 1e-6
                ? SectionShape.Fault("'b' and 'h' differ, so the column is not square.")
            : (IsSpiral(fields) && fields.Has(Ties)) || (fields.Has(Spiral) && fields.Find(Confinement) == Ties.Name)
                ? Ties.Fault("give ties or a spiral, not both.")
            : inFaces is not null && (IsRound(fields) || IsSpiral(fields))
                ? inFaces.Fault("the bars of this column lie on a circle, so they have no faces.")
            : fields.Find(TiesOrSpiral(fields)) is { } ties && Cage.InEachZone(ties).Any(bars => bars.Spacing < bars.Size.Diameter)
                ? TiesOrSpiral(fields).Fault("these overlap one another.")
            : fields.Find(Ties)?.Zones?.Zones.Sum(zone => zone.Length) > Cage.ClearHeight(fields) * (1 + 1e-9)
                ? Ties.Fault("these zones are longer than the column is clear.")
            : null;
    }

    private static InputProblem? BarFault(FieldSet fields)
    {
        if (fields.Find(Bars) is not CountedBars { Layers: [var bars, ..] })
        {
            return fields.Find(Bars) is SteelArea { Area: <= 0 }
                ? Bars.Fault("a column needs steel; plain concrete columns are not covered.")
                : null;
        }

        var isRing = IsRound(fields) || IsSpiral(fields);
        var (alongB, alongH, inTwoFaces) = (fields.Find(BarsAlongB), fields.Find(BarsAlongH), (bars.Count / 2) + 2);
        var isOneSize = bars.Largest == bars.Smallest;
        var hasLargerCorners =
            bars.Groups.Where(group => group.Size != bars.Smallest).ToList() is var larger
            && larger.TrueForAll(group => group.Size == bars.Largest)
            && larger.Sum(group => group.Count) == 4;
        return bars.Count > MostBars ? Bars.Fault($"a column may have at most {MostBars} bars.")
            : isRing ? (bars.Count < 3 || !isOneSize ? Bars.Fault("a circle of bars needs at least three, all of one size.") : null)
            : bars.Count < 4 || bars.Count % 2 != 0 ? Bars.Fault("a rectangular cage needs an even number of bars, at least four.")
            : !isOneSize && !hasLargerCorners ? Bars.Fault("give one size, or four larger bars for the corners and one size for the rest.")
            : alongB + alongH is { } both && both != inTwoFaces
                ? BarsAlongB.Fault(
                    $"{alongB} and {alongH} bars a face, corners included, make {(2 * both) - 4} bars, but 'bars' has {bars.Count}."
                )
            : (alongB ?? alongH) > inTwoFaces - 2
                ? (alongB is null ? BarsAlongH : BarsAlongB).Fault($"{bars.Count} bars give at most {inTwoFaces - 2} a face.")
            : null;
    }

    private static InputProblem? GeometryFault(FieldSet fields)
    {
        if (Cage.Of(fields, LikelyCover(fields)) is not { } cage)
        {
            return null;
        }

        var inset = cage.Profile.H - cage.GivenDepth;
        return !cage.Fits ? Bars.Fault("the cover, the ties and these bars do not fit in the section.")
            : inset <= 0 || inset >= cage.Profile.LeastSide / 2
                ? MaterialFields.D.Fault("this must put the bars between the middle of the section and its face.")
            : cage.CrossTiesB > Math.Max(0, cage.Layout.AlongB - 2) ? CrossTiesB.Fault(TooMany(cage.Layout.AlongB))
            : cage.CrossTiesH > Math.Max(0, cage.Layout.AlongH - 2) ? CrossTiesH.Fault(TooMany(cage.Layout.AlongH))
            : null;
    }

    private static string TooMany(int inFace) => $"each cross-tie holds a bar, and that face has {inFace - 2} between its corners.";

    private static IEnumerable<InputProblem> RestraintFaults(FieldSet fields)
    {
        if (fields.Has(LuY) && !fields.Has(Lu))
        {
            yield return LuY.Fault("give 'lu' too, for the other axis.");
        }

        if (
            EffectiveLength.Of(fields, BendingAxis.X) is { Sways: true, K: < 1 }
            || EffectiveLength.Of(fields, BendingAxis.Y) is { Sways: true, K: < 1 }
        )
        {
            yield return (fields.Get(K, 1) < 1 ? K : KY).Fault("the effective length factor of a column that sways is at least 1.");
        }

        if (fields.Has(StoreySway.Field) && !Enum.GetValues<BendingAxis>().Any(axis => EffectiveLength.Of(fields, axis) is { Sways: true }))
        {
            yield return StoreySway.Field.Fault(StoreySway.Unused);
        }

        if (
            fields.Find(StoreySway.Field) is { } storey
            && storey.Has(StoreySway.ShearField) != (storey.Has(StoreySway.DriftField) || storey.Has(StoreySway.DriftYField))
        )
        {
            yield return StoreySway.Field.Fault("'shear' and a drift go together.");
        }
    }
}
