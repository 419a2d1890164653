using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Development;
using RcRules.Design.Shared.Strips;
using RcRules.Model;
using static RcRules.Design.Members.EarthWalls.EarthWallFields;
using static RcRules.Design.Members.EarthWalls.RetainingFields;

namespace RcRules.Design.Members.EarthWalls;

/// <summary>A cantilever wall on a base with a toe and a heel, against active earth pressure.</summary>
internal sealed class RetainingWall : IMemberType
{
    public string Name => TypeNames.RetainingWall;

    public string Title => "Cantilever retaining wall";

    public IReadOnlyList<Field> Fields { get; } =
    [.. EarthWallFields.All, .. RetainingFields.All, DevelopmentFields.Options, .. MaterialFields.All];

    public IEnumerable<InputProblem> Validate(Member member, UnitSystem units)
    {
        var fields = member.Fields;
        List<InputProblem> faults =
        [
            .. WallCurtains.Faults(fields),
            .. StripBars.Faults(fields.Without(MaterialFields.D), BaseH, BaseBottom, BaseTop),
        ];
        if (Backfill.HeightOf(fields) > fields.Get(Height) * Verdicts.LargestPassingRatio)
        {
            faults.Add(Backfill.Field.Fault("the ground is higher than the wall."));
        }

        if (fields.Find(HTop) > fields.Find(H) * Verdicts.LargestPassingRatio)
        {
            faults.Add(HTop.Fault("the stem is thicker at its top than at its foot."));
        }

        return faults;
    }

    public void Check(Member member, Calculation calculation)
    {
        if (!calculation.Lacks(member, H, EarthFace, Horizontal, Toe, Heel, BaseH, BaseShrinkage))
        {
            new RetainingCheck(member, calculation).Run();
        }
    }

    public void Size(Member member, Search search) => new RetainingSizer(member, search).Run();

    public Takeoff? Measure(Member member, UnitSystem units)
    {
        var fields = member.Fields;
        if (fields.Find(H) is not { } h)
        {
            return null;
        }

        // A base that is not yet sized counts as nothing, so that this is a lower bound while sizing.
        var (stem, thickness) = (fields.Get(Height) * units.Strip(), fields.Get(BaseH, 0));
        var plan = (fields.Get(Toe, 0) + h + fields.Get(Heel, 0)) * units.Strip();
        return new(
            (stem * (h + fields.Get(HTop, h)) / 2) + (plan * thickness),
            WallCurtains.Weight(fields, stem, units)
                + new[] { BaseBottom, BaseTop, BaseShrinkage }.Sum(bars => fields.Find(bars).Weight(plan, units)),
            2 * (stem + (thickness * units.Strip()))
        );
    }
}
