using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Development;
using RcRules.Design.Shared.Punching;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Struts;
using RcRules.Model;
using static RcRules.Design.Members.PileCaps.PileCapFields;

namespace RcRules.Design.Members.PileCaps;

/// <summary>A pile cap of known size. The column's centre is the origin.</summary>
internal sealed class Cap
{
    public Cap(Member member, PileGroup group, Calculation calculation)
    {
        (Fields, Group) = (member.Fields, group);

        // It is no footing to the rules, since what they waive for shallow foundations does not reach it.
        Material = new(member, calculation, Role.Slab | Role.TwoWay, MaterialFields.Earth);
        Anchorage = new(member, Material);
        Plan = Rect.Around(group.Bounds.Centre, new(Fields.Get(Length), Fields.Get(Width)));
        Column = Rect.Around(default, new(Fields.Get(ColumnH), Fields.Get(ColumnB)));
        Height = Fields.Get(H) - EmbedmentOf(Fields, calculation.Units);
    }

    public FieldSet Fields { get; }

    public PileGroup Group { get; }

    public Material Material { get; }

    public Anchorage Anchorage { get; }

    public Rect Plan { get; }

    public Rect Column { get; }

    public double Thickness => Fields.Get(H);

    /// <summary>From the tops of the piles to the top of the cap.</summary>
    public double Height { get; }

    public bool IsHooked => Fields.Find(BarEnds) == Hooked;

    public double MeanDepth =>
        Fields.Find(MaterialFields.D) ?? (Height - Material.Cover - (LocalAxes.Both.Sum(axis => Bars(axis).Size.Diameter) / 2));

    /// <summary>The case with its reactions; null where the piles cannot balance it.</summary>
    public CapCase? Under(CapLoad load)
    {
        var weight = Fields.Get(LoadFields.SelfWeight, true) ? load.WeightFactor * Material.Density * Thickness : 0;
        var reactions = Group.Reactions(load.Force + (weight * Plan.Area), load.Moment + (weight * Plan.Area * Plan.Centre));
        return reactions is null ? null : new(load, weight, reactions);
    }

    public SpreadBars Bars(LocalAxis axis) => SpreadBars.Of(Fields.Get(BarsAlong(axis)), Plan.Size[axis.Across()])!;

    /// <summary>The section across the whole cap. The bars along the longer side lie lowest; in a square, both take the upper layer's depth.</summary>
    public Section SectionAcross(LocalAxis axis)
    {
        var (breadth, steel) = (Plan.Size[axis.Across()], Fields.Get(BarsAlong(axis)));
        var below = Thickness - Height + Material.Cover + (Plan.Size[axis] > breadth ? 0 : Bars(axis.Across()).Size.Diameter);
        return new(breadth, Thickness, Face.Of(steel, breadth, below, Material.Cover), Face.Of(null, breadth, Material.Cover))
        {
            GivenDepth = Fields.Find(MaterialFields.D),
        };
    }

    /// <summary>Where the bars lie, for their development: the cover at the sides and over the piles is the least that they have.</summary>
    public BarPlace PlaceOf(LocalAxis axis) =>
        BarPlace.Of(SectionAcross(axis), bottom: true) with
        {
            Cover = Material.Cover,
            SideCover = Material.Cover,
        };

    /// <summary>A pile's head, with the concrete around it as far as the edges and half way to the next pile.</summary>
    public BearingAreas PileBearing(Xy pile) =>
        Bearing(Rect.Around(pile, new(Group.Side, Group.Side)), (Group.LeastSpacing - Group.Side) / 2);

    public BearingAreas Bearing(Rect loaded, double room = double.PositiveInfinity) =>
        BearingAreas.Of(
            loaded.Size.X,
            loaded.Size.Y,
            Math.Min(Math.Min(room, Height), LocalAxes.Both.Min(axis => loaded.MarginIn(Plan, axis)))
        );

    public static At AtBars(LocalAxis axis) => new($"along the {axis.Name()}") { Bars = new FieldBars(BarsAlong(axis)) };
}
