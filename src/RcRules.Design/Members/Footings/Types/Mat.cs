using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Sizing;
using RcRules.Model;
using static RcRules.Design.Members.Footings.FootingFields;
using static RcRules.Design.Members.Footings.SharedBaseFields;

namespace RcRules.Design.Members.Footings;

/// <summary>
/// A mat under rows of columns and walls: rigid and cut into strips, or a plate on springs where the soil has a modulus.
/// </summary>
internal sealed class Mat : SharedBase
{
    private static readonly SteelKind Spaced = new(SteelForms.Spaced);

    public override string Name => TypeNames.Mat;

    public override string Title => "Mat";

    public override IReadOnlyList<Field> Fields { get; } =
    [
        new Field<double>(Width.Name, Width.Description, FootingFields.PlanSize, Need.Required),
        new Field<double>(Length.Name, Length.Description, FootingFields.PlanSize, Need.Required),
        H,
        ColumnList,
        WallList,
        new Field<Steel>(Bottom.Name, "Bottom bars each way.", Spaced, Need.Sizable),
        .. BarsBothWays.Skip(1).Select(bars => new Field<Steel>(bars.Name, bars.Description, Spaced, Need.Sizable)),
        Dowels,
        WallDowels,
        SoilFields.Group(SoilFields.Friction, SoilFields.SubgradeModulus),
        SharedBaseFields.Loads,
        .. Options,
    ];

    /// <summary>
    /// Shear is averaged over each row's whole strip. So is a rigid mat's moment; a plate's is known across the strip, and is
    /// averaged over a column band and a middle band, cut at a quarter of the distance between rows.
    /// </summary>
    public override IReadOnlyList<Strip> Strips(Footing footing, LocalAxis axis)
    {
        if (footing.IsRigid)
        {
            return TributaryStrips(footing, axis, StripUse.Both);
        }

        var (rows, half) = (Rows(footing, axis), footing.Plan.Size[axis.Across()] / 2);
        var quarter = Rows(footing, axis.Across()) is { Count: > 1 } bays
            ? bays.Zip(bays.Skip(1), (one, next) => next - one).Min() / 4
            : half / 2;
        List<double> cuts =
        [
            .. rows.Zip(rows.Skip(1))
                .SelectMany(pair =>
                {
                    var reach = Math.Min(quarter, (pair.Second - pair.First) / 4);
                    return new[] { pair.First + reach, pair.Second - reach };
                }),
        ];

        // A wide overhang is a middle band too, or it would dilute the moment under the outer row.
        cuts.AddRange(
            rows.Take(1)
                .Select(row => row - quarter)
                .Concat(rows.TakeLast(1).Select(row => row + quarter))
                .Where(cut => half - Math.Abs(cut) > quarter / 2 && Math.Abs(cut) < half)
        );
        return [.. Between(footing, axis, cuts.Order(), "band", StripUse.Bending), .. TributaryStrips(footing, axis, StripUse.Shear)];
    }

    public override bool WantsTopBars(LocalAxis axis) => true;

    public override IEnumerable<IEnumerable<Xy>> Plans(Member member, Loading loading, Search search) =>
        [
            [PlanSize(member.Fields, search.Units)!.Value],
        ];
}
