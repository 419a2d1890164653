using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>The fields of a member that runs over spans.</summary>
internal static class SpanFields
{
    public const int MostSpans = 100;

    /// <summary>The value of <see cref="Analysis"/> that asks for the approximate coefficients.</summary>
    public const string ByCoefficients = "coefficients";

    public static Field<IReadOnlyList<double>> Lengths { get; } =
        new("spans", "The spans, between the centres of the supports.", new ListKind<double>(Kinds.Span, MostSpans));

    public static Field<IReadOnlyList<double>> Supports { get; } =
        new("supports", "The width of each support, or one for all; 0 by default.", new ListKind<double>(Kinds.SmallLength, MostSpans + 1));

    public static Field<IReadOnlyList<string>> Ends { get; } =
        new(
            "ends",
            "How the ends are held: one for both, or a pair; simple by default.",
            new ListKind<string>(new ChoiceKind("simple", "spandrel", "column", "fixed", "free"), 2)
        );

    public static Field<string> Analysis { get; } =
        new(
            "analysis",
            "The stiffness method (elastic, the default), or the code's approximate coefficients.",
            new ChoiceKind("elastic", ByCoefficients)
        );

    public static Field<string> MomentsAt { get; } =
        new(
            "momentsAt",
            "Where an elastic support moment is taken: the centre line (the default), or the face.",
            new ChoiceKind("centre", "face")
        );

    public static Field<string> DeflectionLimit { get; } =
        new(
            "deflectionLimit",
            "Has deflection computed, in place of the least thickness: for a bare roof or floor, or under finishes or partitions that it may damage.",
            new ChoiceKind("roof", "floor", "finishes", "partitions")
        );

    public static Field<double> SustainedLive { get; } =
        new("sustainedLive", "The share of the live load that is sustained, for deflection; 0.3 by default.", Kinds.Number(0, 1));

    public static Field<double> HoldDown { get; } =
        new(
            "holdDown",
            "The design strength of the tie at any support that lifts; none by default.",
            Kinds.Force with
            {
                Least = 0,
            },
            Need.Sizable
        );

    public static Field<int> Span { get; } =
        new("span", "The span that it stands on, from 1; every span by default.", new CountKind(1, MostSpans));

    public static Field<double> At { get; } = new("at", "Where P stands, from the centre of the span's left support.", Kinds.Distance);

    public static Field<double> From { get; } =
        new("from", "Where a partial load starts, from the centre of the span's left support.", Kinds.Distance);

    public static Field<double> To { get; } = new("to", "Where a partial load ends.", Kinds.Distance);

    public static Field<double> Width { get; } = new("width", "The width of floor whose load per area it carries.", Kinds.Span);

    public static Field<IReadOnlyList<FieldSet>> Loads { get; } =
        LoadFields.List([LoadFields.W, .. LoadFields.PerArea, Width, LoadFields.P, Span, At, From, To]);

    /// <summary>All but the loads, whose fields differ between types.</summary>
    public static IReadOnlyList<Field> Layout { get; } =
    [Lengths, Supports, Ends, Analysis, MomentsAt, DeflectionLimit, SustainedLive, HoldDown, LoadFields.SelfWeight];
}
