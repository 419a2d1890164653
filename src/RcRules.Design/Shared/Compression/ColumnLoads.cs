using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Shared.Compression;

/// <summary>The service <c>loads</c> of a column or a wall, and the actions that an edition's combinations make of them.</summary>
internal static class ColumnLoads
{
    /// <summary>The case that the results of service loads are reported under.</summary>
    public const string CaseName = "loads";

    private const string Signs = " Top and bottom moments of one sign give single curvature.";

    public static Field<double> M { get; } = new("M", "Moment in the plane of Mu, the same at both ends.", Kinds.Moment);

    public static Field<double> MTop { get; } = new("Mtop", "In place of M: the moment at the top." + Signs, Kinds.Moment);

    public static Field<double> MBottom { get; } = new("Mbottom", "In place of M: the moment at the bottom." + Signs, Kinds.Moment);

    public static Field<double> My { get; } = new("My", "Moment about the other axis, the same at both ends.", Kinds.Moment);

    public static Field<double> MyTop { get; } = new("MyTop", "In place of My: the moment at the top." + Signs, Kinds.Moment);

    public static Field<double> MyBottom { get; } = new("MyBottom", "In place of My: the moment at the bottom." + Signs, Kinds.Moment);

    public static Field<double> V { get; } = new("V", "Shear that goes with M.", Kinds.Force);

    public static Field<double> Vy { get; } = new("Vy", "Shear that goes with My.", Kinds.Force);

    public static Field<double> T { get; } = new("T", "Torque.", Kinds.Moment);

    public static Field<double> Sustained { get; } =
        new("sustained", "The share of P that is sustained; by default 1 for dead and earth loads and 0 for the rest.", Kinds.Number(0, 1));

    public static Field<bool> Sways { get; } =
        new("sway", "Whether these moments come from sway; by default only those of wind and seismic loads do.", Kinds.Flag);

    public static Field<double> SumP { get; } =
        new("sumP", "This load on the whole storey, all self-weight included, for sway.", new QuantityKind(Measure.Force, -1e13, 1e13));

    public static Field<IReadOnlyList<FieldSet>> List { get; } =
        LoadFields.List(LoadFields.P, M, MTop, MBottom, My, MyTop, MyBottom, V, Vy, T, Sustained, Sways, SumP);

    /// <summary>An action for each strength combination. <paramref name="weight"/> is the member's own, which is dead load.</summary>
    public static IEnumerable<ColumnAction> Actions(FieldSet member, RuleSet rules, double weight)
    {
        if (member.Find(List) is not { Count: > 0 } loads)
        {
            return [];
        }

        weight = member.Get(LoadFields.SelfWeight, true) ? weight : 0;
        Load[] read = [.. loads.Select(Read)];
        var kinds = read.Select(load => load.Kind);
        var knowsStorey = loads.Any(load => load.Has(SumP));
        return Combinations
            .Strength(rules, weight > 0 ? kinds.Append(LoadKind.Dead) : kinds)
            .Select(combination =>
            {
                double Sum(Func<Load, double> effect) => read.Sum(load => combination[load.Kind] * effect(load));
                EndMoment End(Func<Load, double> moment) => new(Sum(moment), Sum(load => load.Sways ? moment(load) : 0));
                StoreySway StoreyFor(BendingAxis axis) => StoreySway.Of(member, axis, knowsStorey ? Sum(load => load.SumP) : null);
                var own = combination[LoadKind.Dead] * weight;
                var pu = own + Sum(load => load.P);
                PlaneAction x = new(End(load => load.Top), End(load => load.Bottom), Sum(load => load.V), StoreyFor(BendingAxis.X));
                PlaneAction y = new(End(load => load.TopY), End(load => load.BottomY), Sum(load => load.Vy), StoreyFor(BendingAxis.Y));
                return new ColumnAction(new(CaseName, combination.Name), pu, x, y, Sum(load => load.T))
                {
                    OwnWeight = own,
                    SustainedShare = pu > 0 ? Math.Clamp((own + Sum(load => load.Sustained * load.P)) / pu, 0, 1) : 0,
                };
            });
    }

    public static IEnumerable<InputProblem> Faults(FieldSet member)
    {
        var loads = member.Find(List);
        var inStorey = (loads ?? []).Where(load => load.Has(SumP)).Select(LoadFields.KindOf).ToHashSet();
        return LoadFields.Faults(loads, load => !load.Values.Any(value => value.Field.Kind is QuantityKind { Measure: not Measure.Number })
                ? "this load gives no force or moment."
            : (load.Has(M) && (load.Has(MTop) || load.Has(MBottom))) || (load.Has(My) && (load.Has(MyTop) || load.Has(MyBottom)))
                ? "give one moment for both ends, or the top and bottom ones, not both."
            : inStorey.Count > 0
            && load.Has(LoadFields.P)
            && LoadFields.KindOf(load) is var kind
            && !kind.Reverses()
            && !inStorey.Contains(kind)
                ? "other kinds of load give 'sumP', so this kind needs it too."
            : null);
    }

    private static Load Read(FieldSet load)
    {
        var kind = LoadFields.KindOf(load);
        var (m, my) = (load.Get(M, 0), load.Get(My, 0));
        return new(
            kind,
            load.Get(LoadFields.P, 0),
            load.Get(MTop, m),
            load.Get(MBottom, m),
            load.Get(MyTop, my),
            load.Get(MyBottom, my),
            load.Get(V, 0),
            load.Get(Vy, 0),
            load.Get(T, 0),
            load.Get(SumP, 0),
            load.Get(Sustained, kind is LoadKind.Dead or LoadKind.Earth ? 1 : 0),
            load.Get(Sways, kind.Reverses())
        );
    }

    private sealed record Load(
        LoadKind Kind,
        double P,
        double Top,
        double Bottom,
        double TopY,
        double BottomY,
        double V,
        double Vy,
        double T,
        double SumP,
        double Sustained,
        bool Sways
    );
}
