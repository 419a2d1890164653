using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Model;
using static RcRules.Design.Members.Beams.BeamFields;
using static RcRules.Design.Shared.Sections.SectionFields;

namespace RcRules.Design.Members.Beams;

/// <summary>The checks of a whole beam or joist.</summary>
internal static class BeamChecks
{
    /// <summary>Makes the checks that no action affects; null where the beam is not fully given.</summary>
    public static Beam? Prepare(Member member, Calculation calculation, Role role = Role.Beam)
    {
        var fields = member.Fields;
        if (calculation.Lacks(member, B, H))
        {
            return null;
        }

        SpanReactions.GiveUnanalysed(screening => new Beam(member, screening, role), fields, calculation);
        if (!fields.Has(Top) && calculation.Lacks(member, Bottom))
        {
            return null;
        }

        var beam = new Beam(member, calculation, role);
        calculation.GiveStrengths(new BeamStrengths(beam, member, calculation));
        List<Steel> steel = [.. fields.Find(Bottom).Anywhere(), .. fields.Find(Top).Anywhere()];
        var largest = steel.Exists(each => each is SteelArea)
            ? null
            : steel.Select(each => beam.FaceOf(each).Bar).MaxBy(bar => bar!.Diameter);
        beam.Material.CheckCover(calculation, largest, beam.Stirrup);
        beam.CheckStirrupHooks(calculation);
        CheckLayers(fields, calculation);
        if (steel.Exists(each => each is CountedBars { Layers.Count: > 1 }) && !fields.Has(LayerGap))
        {
            calculation.Assume("Layers of bars are as close as the code allows.");
        }

        return beam;
    }

    public static void CheckSpans(Beam beam, FieldSet fields, Calculation calculation)
    {
        if (SpanAnalysis.Of(beam, fields, calculation) is not { } analysis)
        {
            return;
        }

        var steel = SteelOf(fields, analysis.Layout).CutAs(fields, calculation.Units);
        new DeepChecks(beam, fields, analysis, steel, calculation).Run();
        new SpanChecks(beam, fields, analysis, steel, calculation).Run();
        CheckHookTies(beam, steel, analysis.Layout, calculation);
        CheckFitOfTheRest(
            beam,
            fields,
            calculation,
            analysis.Actions.Moments.Select(demand => steel.Given(steel.Source(demand.Place, demand.Sags), demand.Sags))
        );
        CheckLegsPastCutoffs(beam, steel.Drawn, calculation);
        if (beam.FlangeDepth > 0 && fields.Find(Flange) != "isolated" && fields.Get(LoadFields.SelfWeight, true))
        {
            calculation.Assume("The self-weight is that of the web below the slab; the slab's own weight must be among the loads.");
        }
    }

    /// <summary>The check of one set of actions with the steel that it meets.</summary>
    public static Action<ForceRow, Calculation> RowCheck(Beam beam, FieldSet fields, Calculation calculation, IEnumerable<ForceRow> known)
    {
        if (new BeamPlaces(fields) is { Varies: true } places)
        {
            var positions = new PositionChecks(beam, places, fields, new(beam, fields, calculation));
            CheckFitOfTheRest(beam, fields, calculation, []);
            positions.Describe([.. known], calculation);
            return positions.Check;
        }

        var section = beam.SectionWith(fields.Find(Bottom)?.Everywhere, fields.Find(Top)?.Everywhere);
        var stirrups = fields.Find(SectionFields.Stirrups)?.Everywhere?.Zones[0].Bars;
        var check = new BeamSectionCheck(beam, fields);
        CheckFitOfTheRest(beam, fields, calculation, known.Where(row => row.Mu != 0).Select(row => section.TensionFace(row.Mu > 0).Steel));
        calculation.Draw(() => [beam.Sketch("Section", section, stirrups, calculation.Units)]);
        return (row, target) => check.Check(target, section, stirrups, row);
    }

    private static void CheckLayers(FieldSet fields, Calculation calculation)
    {
        var layered = fields.Find(Bottom).Anywhere().OfType<CountedBars>().Where(bars => bars.Layers.Count > 1);
        foreach (var bars in layered.Where(_ => calculation.Covers("bar-layers")))
        {
            var facts = calculation.Rules.NewFacts().Set("outerBars", bars.Layers[0].Count);
            calculation.Check("bar-layers", facts.Set("upperBars", bars.Layers.Skip(1).Max(layer => layer.Count)), new("bottom bars"));
        }
    }

    // Each leg needs a bar to bend around beyond a cut-off too.
    private static void CheckLegsPastCutoffs(Beam beam, DrawnBars? drawn, Calculation calculation)
    {
        foreach (var bar in drawn?.All ?? [])
        {
            foreach (var direction in new[] { -1, 1 }.Where(direction => beam.LegCount > 2 && bar.End(direction).Node is null))
            {
                var x = bar.End(direction).X;
                var left = drawn!.On(bar.Bottom).Where(other => other.Covers(x) && other.Passes(x, direction)).Sum(other => other.Count);
                beam.CheckLegs(calculation, new CountedBars((int)left, bar.Size), new($"{CutoffFields.FaceName(bar.Bottom)} bars"));
            }
        }
    }

    // Bars end in hooks only at the outer supports, among the stirrups of the zone beside each.
    private static void CheckHookTies(Beam beam, SpanSteel steel, SpanLayout layout, Calculation calculation)
    {
        foreach (var (end, span) in new[] { (0, 0), (layout.Count, layout.Count - 1) }.Where(each => !layout.IsTip(each.Item1)))
        {
            var (support, zones) = (Place.Support(end), steel.Zones(span).ToList());
            foreach (var bottom in new[] { true, false })
            {
                var face = beam.FaceOf(steel.Given(support, bottom) ?? steel.Given(Place.Span(span), bottom));
                beam.Anchorage.CheckHookTies(calculation, face, bottom, zones[end == 0 ? 0 : ^1].Bars, new(support.Name));
            }
        }
    }

    // A report gives the fit of tension bars with each moment. Other bars must fit too, and a search judges all of them just once.
    private static void CheckFitOfTheRest(Beam beam, FieldSet fields, Calculation calculation, IEnumerable<Steel?> inTension)
    {
        var covered = calculation.IsReported ? inTension.ToHashSet(ReferenceEqualityComparer.Instance) : [];
        foreach (var field in new[] { Bottom, Top })
        {
            foreach (var steel in fields.Find(field).Anywhere().Where(steel => !covered.Contains(steel)))
            {
                beam.CheckFit(calculation, steel, new($"{field.Name} bars"));
            }

            var fewest = fields.Find(field).Anywhere().OfType<CountedBars>().MinBy(bars => bars.Layers[0].Count);
            beam.CheckLegs(calculation, fewest, new($"{field.Name} bars"));
            if (
                beam is { Stirrup: not null, LegCount: > 2 }
                && !fields.Has(field)
                && fields.Find(field == Top ? Bottom : Top).Anywhere().Any(steel => steel is CountedBars)
            )
            {
                calculation.LeaveUnverified("stirrups.anchorage", $"Give the '{field.Name}' bars that the stirrups' legs bend around.");
            }
        }
    }
}
