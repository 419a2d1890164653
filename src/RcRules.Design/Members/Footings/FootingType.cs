using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Model;
using static RcRules.Design.Members.Footings.FootingFields;

namespace RcRules.Design.Members.Footings;

/// <summary>
/// What every footing and mat is: a rectangular base under columns and walls, cut into strips. A type says where its supports
/// stand, what they carry and how it is cut; the analysis, the checks, the sizing and the drawings are shared.
/// </summary>
internal abstract class FootingType : IMemberType
{
    public abstract string Name { get; }

    public abstract string Title { get; }

    public abstract IReadOnlyList<Field> Fields { get; }

    /// <summary>The directions in which it bends.</summary>
    public virtual IReadOnlyList<LocalAxis> Axes => LocalAxes.Both;

    /// <summary>Whether it is a design strip of a long footing, which bends only across its width.</summary>
    public bool IsStrip => Axes.Count == 1;

    /// <summary>The length and the width; null where either is left to sizing.</summary>
    public virtual Xy? PlanSize(FieldSet fields, UnitSystem units) =>
        fields.Find(Length) is { } length && fields.Find(Width) is { } width ? new(length, width) : null;

    /// <summary>The columns and walls, placed on a plan about its centre.</summary>
    public abstract IReadOnlyList<Support> Supports(FieldSet fields, Rect plan);

    public abstract Loading LoadingOf(Member member, Calculation calculation);

    public virtual IReadOnlyList<Strip> Strips(Footing footing, LocalAxis axis) => [Strip.Whole(axis, footing.Plan)];

    /// <summary>Whether sizing always gives it top bars in a direction.</summary>
    public virtual bool WantsTopBars(LocalAxis axis) => false;

    /// <summary>Whether sizing gives its bars by count, as against by spacing.</summary>
    public virtual bool CountsBars(LocalAxis axis) => false;

    /// <summary>For sizing: families of plans, each from its smallest.</summary>
    public abstract IEnumerable<IEnumerable<Xy>> Plans(Member member, Loading loading, Search search);

    /// <summary>An exposure that a file gives for all its members must not thin a base's cover, so only its blinding decides.</summary>
    public Material MaterialOf(Member member, Calculation calculation) =>
        new(
            member with
            {
                Fields = member.Fields.Without(MaterialFields.Exposure),
            },
            calculation,
            IsStrip ? Role.Footing : Role.Footing | Role.TwoWay,
            member.Fields.Get(Blinding, false) ? MaterialFields.Exposed : MaterialFields.Earth
        );

    public IEnumerable<InputProblem> Validate(Member member, UnitSystem units) =>
        OwnFaults(member.Fields).ToList() is { Count: > 0 } faults
            ? faults
            : SizeFaults(member.Fields, units)
                .Concat(PlanSize(member.Fields, units) is { } size ? PlanFaults(member.Fields, Rect.Around(default, size)) : []);

    public void Check(Member member, Calculation calculation)
    {
        var bars =
            Axes.Any(axis => BarGrid.SteelOf(this, member.Fields, axis, true) is not null) && !IsStrip
                ? Axes.Where(axis => BarGrid.SteelOf(this, member.Fields, axis, true) is null).Select(axis => BarsField(axis, true))
                : [Bottom];
        if (!calculation.Lacks(member, [.. IsStrip ? [] : new Field[] { Length }, Width, H, .. bars]))
        {
            var footing = new Footing(this, member, MaterialOf(member, calculation), LoadingOf(member, calculation), calculation);
            SoilChecks.Check(footing, member, calculation);
            new ConcreteChecks(footing, member, calculation).Check();
            FootingWorkings.Show(footing, member, calculation);
        }

        calculation.Handover.Find<SoilShare>()?.Report(calculation);
        calculation.Handover.Find<TiedFootings>()?.Check(calculation);
    }

    public void Size(Member member, Search search) => new FootingSizer(this, member, search).Size();

    public IEnumerable<string> Allowances(Member member, UnitSystem units) => FootingTakeoff.Allowances(this, member.Fields, units);

    public Takeoff? Measure(Member member, UnitSystem units) => FootingTakeoff.Of(this, member.Fields, units);

    /// <summary>The checks that only this type has.</summary>
    public virtual void CheckOwn(ConcreteChecks checks) { }

    /// <summary>Whether every support stands on a plan.</summary>
    public bool Holds(FieldSet fields, Xy size) => !PlanFaults(fields, Rect.Around(default, size)).Any();

    protected static IEnumerable<InputProblem> LoadFaults(IReadOnlyList<FieldSet>? loads, IEnumerable<Field> actions) =>
        LoadFields.Faults(loads, load =>
            actions.Any(load.Has) ? null : $"give at least one of {string.Join(", ", actions.Select(action => action.Name))}."
        );

    /// <summary>Faults that do not depend on the size of the base.</summary>
    protected abstract IEnumerable<InputProblem> OwnFaults(FieldSet fields);

    private IEnumerable<InputProblem> SizeFaults(FieldSet fields, UnitSystem units)
    {
        var thickness = fields.Find(H);
        if (fields.Find(MaterialFields.D) >= thickness)
        {
            yield return MaterialFields.D.Fault("it must be less than h.");
        }

        if (fields.Find(MaterialFields.Cover) >= thickness)
        {
            yield return MaterialFields.Cover.Fault("it must be less than h.");
        }

        if (
            Axes.Any(axis =>
                BarGrid.SteelOf(this, fields, axis, true) is SteelArea || BarGrid.SteelOf(this, fields, axis, false) is SteelArea
            )
            && !fields.Has(MaterialFields.D)
            && thickness is not null
            && PlanSize(fields, units) is not null
        )
        {
            yield return MaterialFields.D.Fault("steel given as an area needs it, since no bar size settles the depth.");
        }
    }

    private IEnumerable<InputProblem> PlanFaults(FieldSet fields, Rect plan) =>
        from support in Supports(fields, plan)
        from axis in LocalAxes.Both
        where support.Footprint.MarginIn(plan, axis) < -1e-6
        select (axis == LocalAxis.Length ? Length : Width).Fault(
            $"{support.Name ?? (IsStrip ? "the wall" : "the column")} reaches beyond it."
        );
}
