using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Strips;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Members.EarthWalls.EarthWallFields;
using static RcRules.Design.Members.EarthWalls.RetainingFields;

namespace RcRules.Design.Members.EarthWalls;

/// <summary>Sizes a cantilever wall: the thinnest stems that work, each on the narrowest stable base of each thickness.</summary>
internal sealed class RetainingSizer(Member member, Search search)
{
    private const int MostStems = 2;

    // A designer's habits: the base is about as thick as the stem, and the toe is a fifth to a half of it.
    private const double ThinnestBase = 0.75;
    private const double ThickestBase = 1.75;
    private static readonly double[] ToeShares = [1 / 3.0, 0.2, 0.5];

    private UnitSystem Units => search.Units;

    public void Run()
    {
        var stems = WallCurtains.Thicknesses(member, H, search).Select(h => member.With(H, h)).ToList();
        var bases = WallCurtains.Thicknesses(member, BaseH, search);
        foreach (
            var (stem, rank) in stems.Where(CanBeReinforced).Take(MostStems).DefaultIfEmpty(stems[^1]).Select((stem, rank) => (stem, rank))
        )
        {
            var h = stem.Fields.Get(H);
            foreach (var thickness in bases.Where(each => each >= ThinnestBase * h || each == bases[^1]))
            {
                // An unusually thick base is a last resort: a thicker stem with smaller bars comes first.
                var hasOtherHope = search.Passing.Count > 0 || (rank == 0 && stem.Fields.Get(H) < stems[^1].Fields.Get(H));
                if ((thickness > ThickestBase * h && thickness > bases[0] && hasOtherHope) || !TryBase(stem.With(BaseH, thickness)))
                {
                    break;
                }
            }
        }
    }

    /// <summary>Reinforces the plans of one stem and one thickness of base. Gives false where they already cost too much.</summary>
    private bool TryBase(Member wall)
    {
        var options = WallCurtains.Options(wall, wall.Fields.Get(BaseH), search);
        Slot Bars(Field<Steel> field, Func<Objection, bool> cures) => StripBars.Slot(member, field, options, Units, cures);
        Slot[] slots =
        [
            .. StemSlots(wall),
            Bars(BaseBottom, objection => objection.WantsOther(BaseBottom)),
            Bars(BaseTop, objection => objection.WantsOther(BaseTop)),
            Bars(BaseShrinkage, objection => objection.Wants(MemberPart.ShrinkageBars)),
        ];
        var plans = Plans(wall).FindAll(plan => search.CostOf(plan) < search.Bound);
        foreach (var plan in plans)
        {
            var reinforced = search.Climb(plan, slots);
            if (reinforced is null && search.Passing.Count == 0 && !plan.Fields.Has(Hooks))
            {
                // With no toe or no heel, straight bars have no room to develop.
                search.Climb(plan.With(Hooks, true), slots);
            }
        }

        return plans.Count > 0;
    }

    private IReadOnlyList<Slot> StemSlots(Member stem) =>
        WallCurtains.Slots(stem, search, objection => objection.WantsOther(EarthFace), null);

    private bool CanBeReinforced(Member stem)
    {
        var slots = StemSlots(stem);
        var (curtains, earth) = (slots[1].Apply(slots[0].Apply(stem, 0), 0), slots[2]);
        return stem.Fields.Get(HTop, 0) <= stem.Fields.Get(H)
            && Enumerable
                .Range(0, earth.Count)
                .Any(option =>
                {
                    var screening = search.Screen();
                    return new RetainingCheck(earth.Apply(curtains, option), screening).CheckStem() is not null
                        && screening.Objections.All(objection => !objection.IsAt(EarthFace) && !objection.WantsOnlySection);
                });
    }

    /// <summary>The narrowest stable base, and one whose projections are long enough to develop most bars; failing those, the widest.</summary>
    private List<Member> Plans(Member wall)
    {
        var (fields, step) = (wall.Fields, Units.Length(3, 100));
        var usual = new SizeRange(Units.Length(36, 1000), Math.Max(Units.Length(120, 3000), 2.5 * fields.Get(Height)), step);
        var widths = fields.Has(Toe) && fields.Has(Heel) ? [0] : search.Catalogue.Sizes(null, SizingFields.Plan, usual);
        Member Plan(double width, double share, double shortest)
        {
            var projections = width - fields.Get(H);
            var toe = fields.Find(Toe) ?? Math.Max(shortest, projections - fields.Find(Heel) ?? Math.Round(share * width / step) * step);
            return wall.With(Toe, toe).With(Heel, fields.Find(Heel) ?? Math.Max(shortest, projections - toe));
        }

        // A wider base is steadier, so the narrowest is found by halving.
        Member? Narrowest(double shortest)
        {
            Member? found = null;
            for (int low = 0, high = widths.Count; low < high;)
            {
                var middle = (low + high) / 2;
                var stable = ToeShares.Select(share => Plan(widths[middle], share, shortest)).FirstOrDefault(IsStable);
                (low, high, found) = stable is null ? (middle + 1, high, found) : (low, middle, stable);
            }

            return found;
        }

        List<Member> plans = [.. new[] { Units.Length(15, 400), Units.Length(36, 900) }.Select(Narrowest).OfType<Member>()];
        return plans.Count == 0
            ? [Plan(widths[^1], ToeShares[0], 0)]
            : [.. plans.DistinctBy(plan => (plan.Fields.Get(Toe), plan.Fields.Get(Heel)))];
    }

    private bool IsStable(Member wall)
    {
        var screening = search.Screen();
        new Cantilever(wall.Fields, new(wall.Fields, screening, isPropped: false), Units).CheckStability(screening);
        search.Reject(screening.Objections, search.CostOf(wall), () => wall);
        return screening.Passes;
    }
}
