using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Compression;
using RcRules.Model;

namespace RcRules.Design.Members.Columns;

/// <summary>The service reactions at a column's foot. It hands down all that it is designed for, allowances too.</summary>
internal static class ColumnReactions
{
    public static void Give(FieldSet fields, Calculation calculation)
    {
        if (calculation.IsReported && fields.Find(ColumnLoads.List) is { } loads && Profile.Of(fields) is { } profile)
        {
            calculation.GiveReactions(() => [AtFoot(fields, loads, profile, calculation.Units)]);
        }
    }

    private static SupportReactions AtFoot(FieldSet fields, IReadOnlyList<FieldSet> loads, Profile profile, UnitSystem units)
    {
        List<ServiceReaction> reactions = [.. loads.GroupBy(LoadFields.KindOf).Select(OfKind)];
        var addsOwnWeight = fields.Get(LoadFields.SelfWeight, true);
        var weight = profile.Area * CompressionFields.HeightOf(fields) * MaterialFields.DensityOf(fields, units);
        if (addsOwnWeight && weight is not null)
        {
            reactions.Insert(0, new(LoadKind.Dead, weight.Value) { IsOwnWeight = true });
        }

        return new("foot", reactions) { LacksOwnWeight = addsOwnWeight && weight is null };
    }

    private static ServiceReaction OfKind(IGrouping<LoadKind, FieldSet> loads)
    {
        (double, double) Bending(Field<double> atFoot, Field<double> atBothEnds, Field<double> shear) =>
            (loads.Sum(load => load.Find(atFoot) ?? load.Get(atBothEnds, 0)), loads.Sum(load => load.Get(shear, 0)));
        return new(loads.Key, loads.Sum(load => load.Get(LoadFields.P, 0)))
        {
            AlongX = Bending(ColumnLoads.MBottom, ColumnLoads.M, ColumnLoads.V),
            AlongY = Bending(ColumnLoads.MyBottom, ColumnLoads.My, ColumnLoads.Vy),
        };
    }
}
