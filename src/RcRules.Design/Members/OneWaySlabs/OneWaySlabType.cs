using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Model;
using static RcRules.Design.Members.OneWaySlabs.SlabFields;

namespace RcRules.Design.Members.OneWaySlabs;

internal sealed class OneWaySlabType : IMemberType
{
    public string Name => TypeNames.OneWaySlab;

    public string Title => "One-way slab, at given sections or over spans";

    public IReadOnlyList<Field> Fields => All;

    public IEnumerable<InputProblem> Validate(Member member, UnitSystem units) =>
        SpanFaults
            .Find(member.Fields, hasLoadWidth: true)
            .Concat(ForceFields.Faults(member.Fields.Find(Forces)))
            .Concat(SectionFaults.Find(member.Fields, member.Fields.Get(MaterialFields.Cover, 0)));

    public void Check(Member member, Calculation calculation)
    {
        var fields = member.Fields;
        if (calculation.Lacks(member, H))
        {
            return;
        }

        SpanReactions.GiveUnanalysed(screening => new Slab(member, screening), fields, calculation);
        if (!fields.Has(Top) && calculation.Lacks(member, Bottom))
        {
            return;
        }

        var slab = new Slab(member, calculation);
        var bars = fields.Find(Bottom).Anywhere().Concat(fields.Find(Top).Anywhere()).Select(steel => (steel as SpacedBars)?.Size).ToList();
        slab.Material.CheckCover(calculation, bars.Contains(null) ? null : bars.MaxBy(bar => bar!.Diameter));
        if (!fields.Has(SpanFields.Lengths))
        {
            CheckSections(slab, fields, calculation);
        }
        else if (SpanAnalysis.Of(slab, fields, calculation) is { } analysis)
        {
            new SpanChecks(slab, fields, analysis, SteelOf(fields, analysis.Layout, calculation.Units), calculation).Run();
        }

        CheckFit(slab, fields, calculation);
        SlabStrip.CheckShrinkage(calculation, slab.Material, fields.Find(Shrinkage), slab.LoadWidth, slab.Height, new(PerStrip: true));
    }

    public IEnumerable<WorstValue> WorstValues(Member member, Calculation calculation) =>
        GivenForces.WithShearOnTopBars(member, Forces, member.Fields.Has(Top)) is { } hogging ? [hogging] : [];

    public void Size(Member member, Search search) => new SlabSizer(member, search).Size();

    /// <summary>A strip one foot or one metre wide; without spans, just as long.</summary>
    public IEnumerable<string> Allowances(Member member, UnitSystem units) =>
        member.Fields.Has(SpanFields.Lengths) ? SteelOf(member.Fields, new(member.Fields), units).Allowances() : [];

    public Takeoff? Measure(Member member, UnitSystem units)
    {
        var (fields, width) = (member.Fields, units.Strip());
        if (fields.Find(H) is not { } thickness)
        {
            return null;
        }

        var layout = new SpanLayout(fields.Has(SpanFields.Lengths) ? fields : FieldSet.Empty.With(SpanFields.Lengths, [width]));
        var length = layout.Lengths.Sum();
        var steel = SteelOf(fields, layout, units).Volume(width) + ((fields.Find(Shrinkage)?.AreaIn(width) ?? 0) * length);
        return new(width * thickness * length, steel * Catalogue.SteelDensity, width * length);
    }

    private static SpanSteel SteelOf(FieldSet fields, SpanLayout layout, UnitSystem units) =>
        SpanSteel.In(fields, layout).CutAs(fields, units);

    // Each moment gives the fit of its tension bars. Other bars must fit too, and are reported only if they do not.
    private static void CheckFit(Slab slab, FieldSet fields, Calculation calculation)
    {
        foreach (var field in new[] { Bottom, Top })
        {
            foreach (var bars in fields.Find(field).Anywhere().OfType<SpacedBars>().Where(_ => calculation.IsReported))
            {
                var facts = slab
                    .Material.Facts()
                    .Set("hasNeighbours", true)
                    .Set("hasLayers", false)
                    .Set("db", bars.Size.Diameter)
                    .Set("sClear", bars.Spacing - bars.Size.Diameter);
                var objections = calculation.ObjectionsTo(trial => trial.Check("beam-bar-fit", facts));

                // An office's rule for beams in this topic is no reason to fail a slab.
                if (objections.Any(objection => objection is { IsFailure: true, Id: "bars.min-spacing" }))
                {
                    calculation.Check("beam-bar-fit", facts, new($"{field.Name} bars"));
                }
            }
        }
    }

    private static void CheckSections(Slab slab, FieldSet fields, Calculation calculation)
    {
        var section = slab.SectionWith(fields.Find(Bottom)?.Everywhere, fields.Find(Top)?.Everywhere);
        foreach (var row in GivenForces.Rows(fields.Find(Forces), calculation))
        {
            var at = new At(row.Case, PerStrip: true) { Bars = new FieldBars(row.Mu >= 0 ? Bottom : Top) };
            if (row.Mu != 0)
            {
                slab.CheckBending(calculation, section, row.Mu, at);
            }

            if (row.Vu != 0)
            {
                SlabStrip.CheckShear(calculation, slab.Material, section, new(row.Vu, row.Mu), at);
            }
        }

        calculation.Assume("Only the given sections are checked; with no 'spans', neither thickness nor deflection is.");
        calculation.Draw(() => [slab.Sketch("Section", section, null, calculation.Units)]);
    }
}
