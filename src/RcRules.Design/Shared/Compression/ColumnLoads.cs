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
                var own = combination[LoadKind.Dead] * weight;
                var (pu, sumPu) = (own + Sum(load => load.P), Sum(load => load.SumP));
                PlaneAction Plane(BendingAxis axis, Func<Load, double> top, Func<Load, double> bottom, Func<Load, double?> shear)
                {
                    var (a, b) = (End(top), End(bottom));
                    var (sway, atEnd) = Math.Abs(a.Sway) >= Math.Abs(b.Sway) ? (a.Sway, top) : (b.Sway, bottom);
                    var storey = StoreySway.Of(member, axis, knowsStorey ? sumPu : null) with
                    {
                        IsGravityCase = !read.Any(load => load.Kind.Reverses() && combination[load.Kind] != 0),
                        SustainedShare = Share(Sum(load => load.Sustained * load.SumP), sumPu),
                        SustainedSway = Share(Sum(load => load.Sways ? load.Sustained * atEnd(load) : 0), sway),
                    };
                    var length = EffectiveLength.Of(member, axis)?.Lu ?? double.PositiveInfinity;
                    PlaneAction plane = new(a, b, Sum(load => shear(load) ?? 0), storey)
                    {
                        IsKnownToSway = sway != 0,
                        EarthquakeShear = read.Where(load => load.Kind == LoadKind.Seismic)
                            .Sum(load => Math.Abs(combination[load.Kind] * (shear(load) ?? ((top(load) - bottom(load)) / length)))),
                    };
                    return read.Any(load => shear(load) is null && top(load) != bottom(load))
                        ? plane.WithShearOfEndMoments(member, axis)
                        : plane;
                }

                var x = Plane(BendingAxis.X, load => load.Top, load => load.Bottom, load => load.V);
                var y = Plane(BendingAxis.Y, load => load.TopY, load => load.BottomY, load => load.Vy);
                return new ColumnAction(new(CaseName, combination.Name), pu, x, y, Sum(load => load.T))
                {
                    OwnWeight = own,
                    IsSeismic = combination[LoadKind.Seismic] != 0,
                    SustainedShare = pu > 0 ? Math.Clamp((own + Sum(load => load.Sustained * load.P)) / pu, 0, 1) : 0,
                };
            });
    }

    /// <summary>
    /// The member with a cantilever's moment for each load or case that gives a shear and no moment in its plane; null where none does.
    /// </summary>
    public static FieldSet? WithMomentsOfShears(FieldSet member, double height, double heightY)
    {
        static FieldSet Bent(FieldSet load, Field<double> shear, double lever, Field<double> foot, params Field[] others) =>
            load.Get(shear, 0) == 0 || load.Has(foot) || others.Any(load.Has) ? load : load.With(foot, load.Get(shear) * lever);
        var loads = member.Get(List, []);
        List<FieldSet> bent = [.. loads.Select(load => Bent(Bent(load, V, height, MBottom, M, MTop), Vy, heightY, MyBottom, My, MyTop))];
        static FieldSet BentCase(FieldSet force, ColumnForces.PlaneFields plane, double lever) =>
            force.Get(plane.Shear, 0) == 0 || force.Has(plane.Moment)
                ? force
                : force.With(plane.Moment, force.Get(plane.Shear) * lever).With(plane.Smaller, 0);
        var forces = member.Get(ColumnForces.List, []);
        List<FieldSet> factored =
        [
            .. forces.Select(force => BentCase(BentCase(force, ColumnForces.AboutX, height), ColumnForces.AboutY, heightY)),
        ];
        var result = bent.SequenceEqual(loads) ? null : member.With(List, bent);
        return factored.SequenceEqual(forces) ? result : (result ?? member).With(ColumnForces.List, factored);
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

    private static double Share(double part, double whole) => whole == 0 ? 0 : Math.Clamp(part / whole, 0, 1);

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
            load.Find(V),
            load.Find(Vy),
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
        double? V,
        double? Vy,
        double T,
        double SumP,
        double Sustained,
        bool Sways
    );
}
