using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Strips;
using RcRules.Model;
using static RcRules.Design.Members.Beams.RibFields;
using static RcRules.Design.Shared.Sections.SectionFields;

namespace RcRules.Design.Members.Beams;

/// <summary>One rib of a one-way joist floor, with its share of the topping and the fillers.</summary>
internal sealed class Rib : IMemberType
{
    public string Name => TypeNames.Rib;

    public string Title => "Rib of a one-way joist floor";

    public IReadOnlyList<Field> Fields => RibFields.All;

    public IEnumerable<InputProblem> Validate(Member member, UnitSystem units) =>
        BeamFaults
            .Find(member.Fields, units)
            .Concat(
                member.Fields.Get(StructuralFillers, false) && !member.Fields.Has(FillerDensity)
                    ? [FillerDensity.Fault("fillers that add strength also add weight: give their unit weight.")]
                    : []
            );

    public void Check(Member member, Calculation calculation)
    {
        if (calculation.Lacks(member, B, H))
        {
            return;
        }

        var isJoist = RibFloor.CheckProportions(member.Fields, calculation);
        var asBeam = AsBeam(member, calculation.Units);
        if (BeamChecks.Prepare(asBeam, calculation, isJoist ? Role.Joist : Role.Beam) is not { } beam)
        {
            return;
        }

        calculation.Assume(
            isJoist
                ? "The floor is joist construction: Vc has the joist's increase, and stirrups are needed only beyond it. The fillers add no strength."
                : "The floor is outside the limits of joist construction, so the rib has a beam's Vc, least stirrups and cover."
        );
        if (!ReferenceEquals(asBeam, member))
        {
            calculation.Assume(
                "The weights of the topping and of any fillers have been put among the loads, so the file need not give them."
            );
        }

        BeamChecks.CheckSpans(beam, asBeam.Fields, calculation);
        RibFloor.CheckTopping(asBeam.Fields, beam.Material, calculation);
        if (!calculation.Lacks(member, Mesh))
        {
            RibFloor.CheckMesh(member.Fields, beam.Material, calculation);

            // No rib cures it, so a search goes on, and the report says what blocks.
            if (calculation.IsReported)
            {
                RibFloor.CheckMeshCover(member.Fields, beam.Material, calculation);
            }

            calculation.Draw(() => [RibFloor.Sketch(member.Fields, calculation.Units)]);
        }
    }

    public void Size(Member member, Search search)
    {
        var (fields, units) = (member.Fields, search.Units);
        var widths = search.Catalogue.Sizes(
            fields.Find(B),
            SizingFields.B,
            new(units.Length(4, 100), units.Length(10, 260), units.Length(1, 20))
        );
        var depths = search.Catalogue.Sizes(
            fields.Find(H),
            SizingFields.H,
            new(units.Length(8, 200), units.Length(30, 750), units.Length(1, 25))
        );
        var meshed = WithMesh(member, search);
        var sections = widths
            .Where(b => b <= fields.Get(Spacing))
            .SelectMany(b => depths.Where(h => h > fields.Get(Topping)).Select(h => meshed.With(B, b).With(H, h)))
            .ToList();
        var joists = sections.FindAll(section => RibFloor.CheckProportions(section.Fields, search.Screen()));

        // Where no size is a joist, the widest of middling depth shows what blocks.
        new SpanBeamSizer(search)
        {
            AsBeam = rib => AsBeam(rib, units),
            Role = Role.Joist,
            BarSizes = search.Catalogue.Bars(9.5, 26),
        }.Size(member, joists.Count > 0 ? joists : sections.TakeLast(depths.Count));
    }

    public IEnumerable<string> Allowances(Member member, UnitSystem units) => BeamTakeoff.Allowances(member.Fields, units);

    public Takeoff? Measure(Member member, UnitSystem units)
    {
        var fields = member.Fields;
        var plan = fields.Get(Spacing) * fields.Get(Lengths).Sum();
        return BeamTakeoff.Of(fields, units) is { } web
            ? new(web.Concrete + (plan * fields.Get(Topping)), web.Steel + fields.Find(Mesh).Weight(plan, units), plan)
            : null;
    }

    // The mesh depends on the topping alone.
    private static Member WithMesh(Member member, Search search)
    {
        var options = search.Catalogue.SpacedBars(search.Catalogue.Bars(0, 13), search.Units.Length(12, 300));
        var slot = StripBars.Slot(member, Mesh, options, search.Units, _ => false);
        var material = new Material(member, search.NewScreening(), Role.Joist);
        bool Passes(Member meshed)
        {
            var screening = search.Screen();
            RibFloor.CheckMesh(meshed.Fields, material, screening);
            return screening.Passes;
        }

        bool IsCovered(Member meshed)
        {
            var screening = search.Screen();
            RibFloor.CheckMeshCover(meshed.Fields, material, screening);
            return screening.Passes;
        }

        var enough = Enumerable.Range(0, slot.Count).Select(option => slot.Apply(member, option)).Where(Passes);
        return enough.FirstOrDefault(IsCovered) ?? enough.FirstOrDefault() ?? slot.Apply(member, slot.Count - 1);
    }
}
