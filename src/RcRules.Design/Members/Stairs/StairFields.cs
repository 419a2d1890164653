using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Strips;
using RcRules.Model;

namespace RcRules.Design.Members.Stairs;

/// <summary>The fields of a <c>stair</c>.</summary>
internal static class StairFields
{
    public const string Flight = "flight";
    public const string Landing = "landing";

    public static Field<double> Riser { get; } =
        new("riser", "Height of a step.", new QuantityKind(Measure.Length, 50, 500), Need.Required);

    public static Field<double> Going { get; } =
        new("going", "Length of a step on plan.", new QuantityKind(Measure.Length, 100, 2_000), Need.Required);

    public static Field<int> Goings { get; } = new("goings", "The number of goings in the flight.", new CountKind(1, 60), Need.Required);

    public static Field<double> Span { get; } =
        new(
            "span",
            "The flight's span on plan, between the centres of its supports; by default the steps' length plus any landingWidth.",
            Kinds.Span
        );

    public static Field<double> Offset { get; } =
        new("offset", "From the lower support to the first riser; by default the steps are in the middle of the span.", Kinds.Distance);

    public static Field<double> Width { get; } = new("width", "Width of the flight, for quantities; one strip by default.", Kinds.Span);

    public static Field<double> H { get; } = new("h", "Thickness of the waist, square to the soffit.", Kinds.SectionSize, Need.Sizable);

    public static Field<Steel> Bottom { get; } = StripBars.Field("bottom", "Bottom bars along the flight.");

    public static Field<Steel> Shrinkage { get; } = StripBars.Field("shrinkage", "Bars across the flight.");

    public static Field<double> LandingSpan { get; } =
        new("landingSpan", "Span of a landing that crosses the stair and carries the flight; none by default.", Kinds.Span);

    public static Field<double> LandingWidth { get; } =
        new("landingWidth", "Width of that landing over which the flight's reaction spreads.", Kinds.Span);

    public static Field<double> LandingH { get; } = new("landingH", "Thickness of that landing.", Kinds.SectionSize, Need.Sizable);

    public static Field<Steel> LandingBottom { get; } = StripBars.Field("landingBottom", "Bottom bars along that landing's span.");

    public static Field<Steel> LandingShrinkage { get; } = StripBars.Field("landingShrinkage", "Bars across that landing's span.");

    public static Field<string> On { get; } =
        new(
            "on",
            "What the load covers: the plan (the default), the steps' treads and risers, the risers alone, or the soffit.",
            new ChoiceKind("plan", "steps", "risers", "soffit")
        );

    public static Field<string> Part { get; } = new("part", "Where the load is; on both by default.", new ChoiceKind(Flight, Landing));

    public static Field<IReadOnlyList<FieldSet>> Loads { get; } = LoadFields.List([.. LoadFields.PerArea, On, Part]);
}
