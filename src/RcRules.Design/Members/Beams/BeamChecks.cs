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
        calculation.GiveStrengths(new BeamStrengths(beam, fields, calculation));
        List<Steel> steel = [.. fields.Find(Bottom).Anywhere(), .. fields.Find(Top).Anywhere()];
        var largest = steel.Exists(each => each is SteelArea)
            ? null
            : steel.Select(each => beam.FaceOf(each).Bar).MaxBy(bar => bar!.Diameter);
        beam.Material.CheckCover(calculation, largest, beam.Stirrup);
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

        var steel = SteelOf(fields, analysis.Layout);
        new SpanChecks(beam, fields, analysis, steel, calculation).Run();
        CheckFitOfTheRest(
            beam,
            fields,
            calculation,
            analysis.Actions.Moments.Select(demand => steel.Given(steel.Source(demand.Place, demand.Sags), demand.Sags))
        );
        if (beam.FlangeDepth > 0 && fields.Find(Flange) != "isolated" && fields.Get(LoadFields.SelfWeight, true))
        {
            calculation.Assume("The self-weight is that of the web below the slab; the slab's own weight must be among the loads.");
        }
    }

    /// <summary>The check of one set of actions on a beam that has the same steel everywhere.</summary>
    public static Action<ForceRow, Calculation> RowCheck(Beam beam, FieldSet fields, Calculation calculation, IEnumerable<ForceRow> known)
    {
        var section = beam.SectionWith(fields.Find(Bottom)?.Everywhere, fields.Find(Top)?.Everywhere);
        var stirrups = fields.Find(SectionFields.Stirrups)?.Everywhere?.Zones[0].Bars;
        var check = new BeamSectionCheck(beam, fields);
        CheckFitOfTheRest(beam, fields, calculation, known.Where(row => row.Mu != 0).Select(row => section.TensionFace(row.Mu > 0).Steel));
        calculation.Draw(() => [beam.Sketch("Section", section, stirrups, calculation.Units)]);
        return (row, target) => check.Check(target, section, stirrups, row);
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
        }
    }
}
