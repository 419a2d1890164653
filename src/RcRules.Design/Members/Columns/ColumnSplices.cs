using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Compression;
using RcRules.Design.Shared.Development;
using RcRules.Design.Shared.Sections;
using RcRules.Model;

namespace RcRules.Design.Members.Columns;

/// <summary>The laps and the embedment of a column's bars, which must suit tension in any case that stretches a face.</summary>
internal sealed class ColumnSplices(Member member, Material material, Cage cage)
{
    private readonly Anchorage _anchorage = new(member, material);

    public bool AreGiven { get; } = member.Fields.Has(ColumnFields.Lap) || member.Fields.Has(ColumnFields.Embedment);

    /// <summary>Checks under first-order moments, which never ask more than magnified ones.</summary>
    public void Check(ColumnAction action, Calculation calculation) =>
        Check(new(action.LeastPu, action.X.M2, action.Y.M2), action.At, calculation);

    public void Check(LoadPoint load, At at, Calculation calculation)
    {
        if (!AreGiven)
        {
            return;
        }

        var (lap, embedment) = (member.Fields.Find(ColumnFields.Lap), member.Fields.Find(ColumnFields.Embedment));
        var (place, isStretched) = (Place(calculation), StretchesAFace(load));
        if (lap is { } lapLength)
        {
            _anchorage.CheckCompressionLap(calculation, place, lapLength, at);
            if (isStretched)
            {
                _anchorage.CheckTensionLap(calculation, place, lapLength, at);
            }
        }

        if (embedment is { } length)
        {
            _anchorage.CheckCompression(calculation, place, length, at);
            if (isStretched)
            {
                _anchorage.CheckStraight(calculation, place, length, at);
            }
        }
    }

    /// <summary>An earthquake may stretch any face, whatever the cases say.</summary>
    public void CheckTensionLap(Calculation calculation)
    {
        if (member.Fields.Find(ColumnFields.Lap) is { } lap)
        {
            _anchorage.CheckTensionLap(calculation, Place(calculation), lap, new("earthquake"));
        }
    }

    /// <summary>The development length of the bars with the help of the hoops; null for steel given as an area.</summary>
    public double? ConfinedLength(Calculation calculation)
    {
        var options = member.Fields.Get(DevelopmentFields.Options, FieldSet.Empty).With(DevelopmentFields.Stirrups, true);
        var place = Place(calculation);
        var legs = cage.Layout.IsRing
            ? 2
            : Enum.GetValues<BendingAxis>().Min(axis => (2 + cage.CrossTies(axis)) * place.Count / cage.Layout.InFace(axis));
        return new Anchorage(member.With(DevelopmentFields.Options, options), material)
            .Lengths(calculation, place with { StirrupSet = new(cage.Ties, legs, 0) })
            ?.Tension;
    }

    public void CheckSteel(Calculation calculation)
    {
        const string Topic = "column-lap-steel";
        var share = member.Fields.Find(ColumnFields.LapShare);
        if (share is not null || (member.Fields.Has(ColumnFields.Lap) && calculation.Covers(Topic)))
        {
            calculation.Check(Topic, material.Facts().Set("Ag", cage.Profile.Area).Set("Ast", cage.Area).Set("splicedShare", share ?? 1));
        }
    }

    /// <summary>A column that hangs is a tension tie. One that only wind or earthquake lifts is not, and may have tension laps.</summary>
    public void CheckTie(ColumnAction action, Calculation calculation)
    {
        const string Topic = "tension-ties";
        var isLateral = action.IsFromLoads ? !action.X.StoreySway.IsGravityCase : action.X.IsKnownToSway || action.Y.IsKnownToSway;
        if (action.LeastPu >= 0 || isLateral || !member.Fields.Has(ColumnFields.Lap) || !calculation.Covers(Topic))
        {
            return;
        }

        // While the pull lies within the bars, no concrete need be in compression.
        double Couple(BendingAxis axis) => action[axis].M2 / ((cage.Profile.Depth(axis) / 2) - cage.Inset(cage.Corner));
        if (Math.Max(Couple(BendingAxis.X), Couple(BendingAxis.Y)) <= -action.LeastPu)
        {
            calculation.Check(Topic, material.Facts().Set("Pu", action.LeastPu).Set("Ast", cage.Area).Set("lappedFaces", 1.0), action.At);
        }
    }

    public void Show(Calculation calculation) => _anchorage.Show(calculation, ("bars", Place(calculation)));

    // While the load is within the kern of the gross section, every bar is in compression.
    private bool StretchesAFace(LoadPoint load)
    {
        var profile = cage.Profile;
        double Stress(BendingAxis axis, double moment) => moment * profile.Depth(axis) / (2 * profile.Inertia(axis));
        var (x, y) = (Stress(BendingAxis.X, load.Mx), Stress(BendingAxis.Y, load.My));
        return (profile.IsRound ? double.Hypot(x, y) : x + y) > load.Pu / profile.Area;
    }

    private BarPlace Place(Calculation calculation) =>
        new(cage.Corner, cage.Cover + cage.TieDiameter, cage.ClearSpacing + cage.Corner?.Diameter)
        {
            // The outer tie's two legs are shared by the bars of the fuller face.
            StirrupSet = new(cage.Ties, 2, 0),
            Count = cage.Layout.IsRing ? 2 : Math.Max(cage.Layout.AlongB, cage.Layout.AlongH),
            IsInSpiral = cage.IsSpiral,
            HasLapTies =
                cage is { IsSpiral: false, Ties: { } ties }
                && calculation
                    .Provisions("column-laps")
                    .Interpret(
                        material
                            .Facts()
                            .Set("b", cage.Profile.B)
                            .Set("h", cage.Profile.H)
                            .Set("s", ties.Spacing)
                            .Set("AtAcrossB", (2 + cage.CrossTiesB) * ties.Size.Area)
                            .Set("AtAcrossH", (2 + cage.CrossTiesH) * ties.Size.Area)
                    )
                    .Is("hasLapTies"),
        };
}
