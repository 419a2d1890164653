using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Members.OneWaySlabs;

/// <summary>A strip of one-way slab, one foot or one metre wide, of known thickness.</summary>
internal sealed class Slab(Member member, Calculation calculation) : FlexuralMember(member, new(member, calculation, Role.Slab))
{
    private readonly FieldSet _fields = member.Fields;

    public override double Height { get; } = member.Fields.Get(SlabFields.H);

    public override double LoadWidth { get; } = calculation.Units.Strip();

    public override double SelfWeight => Material.Density * LoadWidth * Height;

    public override bool IsSolidSlab => true;

    public override Section SectionWith(Steel? bottom, Steel? top, int span = 0) =>
        Section.Strip(LoadWidth, Height, bottom, top, Material.Cover, _fields.Find(MaterialFields.D));

    public override void CheckBending(Calculation calculation, Section section, double mu, At at, bool isDeterminate = false)
    {
        var strength = SlabStrip.CheckBending(calculation, Material, section, mu, at);
        Anchorage.Check(calculation, section, mu > 0, strength > 0 ? Math.Abs(mu) / strength : 1, default, at);
    }

    public override Worksheet CheckShear(Calculation calculation, Section section, SpacedBars? stirrups, ShearAction action, At at) =>
        OneWayShear.CheckPlain(calculation, Material, Web.Of(section, section.SagsUnder(action.Mu)), action, at);

    public override Sketch Sketch(string title, Section section, SpacedBars? stirrups, UnitSystem units) =>
        SectionSketch.Strip(title, section, _fields.Find(SlabFields.Shrinkage), units);
}
