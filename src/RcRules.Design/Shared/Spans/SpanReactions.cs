using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>
/// The entries of a member's <c>loads</c> that it is designed for but does not hand on, such as the rise in another's reaction
/// when only some spans are loaded. Those that are <c>Patterned</c> still count in the most that its supports must allow for.
/// </summary>
internal sealed record Allowances(IReadOnlyList<FieldSet> Loads) : IAnalysisValue
{
    public IReadOnlyList<FieldSet> Patterned { get; init; } = [];
}

/// <summary>The service reactions of a beam, a rib or a one-way slab under its own <c>loads</c>.</summary>
internal static class SpanReactions
{
    /// <summary>The topic from which supports hold the ends that are cast into them. A set from before it keeps its verdicts.</summary>
    public const string MonolithicEnds = "monolithic-ends";

    /// <summary>Gives the reactions from the analysis that the checks use.</summary>
    public static void Give(FlexuralMember member, FieldSet fields, SpanAnalysis analysis, Calculation calculation)
    {
        if (AreWanted(fields, calculation))
        {
            calculation.GiveReactions(() => Of(member, fields, analysis, calculation));
        }
    }

    /// <summary>
    /// Gives the reactions of a member of known size in case its checks never come to an analysis. One that has no bars yet
    /// still loads what carries it.
    /// </summary>
    public static void GiveUnanalysed(Func<Calculation, FlexuralMember> concrete, FieldSet fields, Calculation calculation)
    {
        if (AreWanted(fields, calculation))
        {
            calculation.GiveReactions(() =>
            {
                var screening = calculation.NewScreening();
                var member = concrete(screening);
                return Of(member, fields, SpanAnalysis.Of(member, fields, screening), calculation);
            });
        }
    }

    private static bool AreWanted(FieldSet fields, Calculation calculation) =>
        calculation.IsReported && fields.Has(SpanFields.Lengths) && fields.Has(SpanFields.Loads);

    // There is no analysis where 'loads' is empty, and the member's own weight is then all that it hands on.
    private static List<SupportReactions> Of(FlexuralMember member, FieldSet fields, SpanAnalysis? analysis, Calculation calculation)
    {
        var layout = analysis?.Layout ?? new(fields);
        var allowances = calculation.Handover.Find<Allowances>()?.Loads ?? [];
        var designedFor = analysis?.Loads ?? AppliedLoads.Of(fields, layout, member.SelfWeight, member.LoadWidth);
        List<AppliedLoad> loads = [.. designedFor.Where(load => !allowances.Contains(load.Entry))];
        var responses = loads.Count == analysis?.Loads.Count ? analysis.Responses : LoadResponses.Solve(layout, loads);
        var patterned = calculation.Handover.Find<Allowances>()?.Patterned ?? [];
        List<AppliedLoad> mostLoads = [.. loads, .. designedFor.Where(load => patterned.Contains(load.Entry))];
        var mostResponses = patterned.Count == 0 ? responses : LoadResponses.Solve(layout, mostLoads);
        var isApproximate =
            fields.Find(SpanFields.Analysis) == SpanFields.ByCoefficients && Approximation.IsAllowed(calculation.Run, layout, loads);

        // An end that is partly fixed draws more load to its support than a pinned one.
        List<LoadResponses> ways = [mostResponses];
        if (calculation.Covers(MonolithicEnds) && ElasticActions.EndFixity(layout, calculation.NewScreening()) is { } fixity)
        {
            ways.Add(mostResponses.WithEndFixity(fixity));
        }

        // A strip of slab or a rib stands for a whole floor, whose reaction is spread along its support.
        var isPerLength = calculation.MemberType != TypeNames.Beam;
        var width = isPerLength ? member.LoadWidth : 1;
        ServiceReaction Reaction(LoadKind kind, int support)
        {
            double Approximate(IEnumerable<AppliedLoad> some) =>
                Approximation.Reactions(calculation.Run, layout, some.Where(load => load.Kind == kind).Sum(load => load.Uniform!.Value))[
                    support
                ];
            var whole = isApproximate ? Approximate(loads) : responses.Reaction(kind, support);
            if (!kind.IsPatterned())
            {
                return new(kind, whole / width) { Most = (isApproximate ? whole : ways.Max(way => way.Reaction(kind, support))) / width };
            }

            var least = responses.Envelope(each => each == kind ? 1 : 0).Reaction(support).Min;
            var most = isApproximate
                ? Approximate(mostLoads)
                : ways.Max(way => way.Envelope(each => each == kind ? 1 : 0).Reaction(support).Max);
            return new(kind, whole / width, least / width, most / width);
        }

        return
        [
            .. layout.Supports.Select(support => new SupportReactions(
                Place.Support(support).Name,
                [.. responses.Kinds.Distinct().Order().Select(kind => Reaction(kind, support))]
            )
            {
                IsPerLength = isPerLength,
                Lifts = analysis?.Actions.LeastReaction(support).Force < 0,
                HoldsRotation = layout.EndAt(support) is End.Fixed or End.Column,
            }),
        ];
    }
}
