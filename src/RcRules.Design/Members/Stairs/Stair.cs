using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Strips;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Members.Stairs.StairFields;

namespace RcRules.Design.Members.Stairs;

/// <summary>A straight flight that spans along its length, and the landing that carries it.</summary>
internal sealed class Stair : IMemberType
{
    private const double LargestBar = 20;
    private const double LargestCrossBar = 13;

    private static readonly Field[] OfLanding = [LandingWidth, LandingH, LandingBottom, LandingShrinkage];

    public string Name => TypeNames.Stair;

    public string Title => "Stair flight and landing";

    public IReadOnlyList<Field> Fields { get; } =
    [
        Riser,
        Going,
        Goings,
        Span,
        Offset,
        Width,
        H,
        Bottom,
        Shrinkage,
        LandingSpan,
        .. OfLanding,
        StairFields.Loads,
        LoadFields.SelfWeight,
        .. MaterialFields.All,
    ];

    public IEnumerable<InputProblem> Validate(Member member, UnitSystem units)
    {
        var (fields, shape) = (member.Fields, StairShape.Of(member.Fields));
        var hasLevel = fields.Has(LandingSpan) || Math.Max(shape.Offset, shape.UpperLevel) > StairShape.Slack;
        string? LandingFault(FieldSet load) =>
            load.Find(On) == "risers" ? "a landing has no risers."
            : hasLevel ? null
            : "the stair has no landing to carry it: give 'landingSpan', or a 'span' that is longer than the steps.";
        List<InputProblem> faults =
        [
            .. LoadFields.Faults(fields.Find(StairFields.Loads), load =>
                AreaLoads.Fault(load) ?? (load.Find(Part) == Landing ? LandingFault(load) : null)
            ),
            .. StripBars.Faults(fields, H, Bottom, Shrinkage),
            .. StripBars.Faults(fields.Without(MaterialFields.D), LandingH, LandingBottom, LandingShrinkage),
            .. OfLanding
                .Where(field => fields.Has(field) && !fields.Has(LandingSpan))
                .Select(field => field.Fault("this needs 'landingSpan'.")),
        ];
        if (fields.Has(LandingSpan) && !fields.Has(LandingWidth))
        {
            faults.Add(LandingWidth.Fault("give the width of landing that carries the flight."));
        }

        if (shape.UpperLevel < -StairShape.Slack)
        {
            var reach = (shape.Offset + shape.Run).Text(Model.Measure.Span, units);
            faults.Add(Span.Fault($"the steps, with any 'offset', reach {reach}, which is beyond the span."));
        }

        return faults;
    }

    public void Check(Member member, Calculation calculation)
    {
        AreaLoads.Require(member.Fields.Find(StairFields.Loads), calculation);
        if (
            !calculation.Lacks(
                member,
                member.Fields.Has(LandingSpan) ? [H, Bottom, Shrinkage, LandingH, LandingBottom, LandingShrinkage] : [H, Bottom, Shrinkage]
            )
        )
        {
            new StairCheck(member, calculation).Run();
        }
    }

    // Whoever walks on one part walks on the other.
    public IEnumerable<WorstValue> WorstValues(Member member, Calculation calculation)
    {
        static bool IsLive(FieldSet load) => LoadFields.KindOf(load) == LoadKind.Live;
        var loads = member.Fields.Get(StairFields.Loads, []);
        if (loads.Where(IsLive).Select(load => load.Find(Part)).Distinct().ToList() is [{ } only])
        {
            var other = only == Flight ? Landing : Flight;
            yield return new(
                member.With(StairFields.Loads, [.. loads.Select(load => IsLive(load) ? load.Without(Part) : load)]),
                $"With the live load of the {only} on the {other} too",
                $"Give the live load of the {other}."
            );
        }
    }

    public void Size(Member member, Search search)
    {
        member = search.UnderWorstLoads(member, WorstValues(member, search.NewScreening()).SingleOrDefault(), StairFields.Loads);
        var units = search.Units;
        var (main, across) = (StripBars.Options(search, LargestBar), StripBars.Options(search, LargestCrossBar));
        var material = new Material(member, search.NewScreening(), Role.Slab);
        IReadOnlyList<double> Thicknesses(Field<double> field) =>
            search.Catalogue.Sizes(
                member.Fields.Find(field),
                SizingFields.H,
                new(units.Length(5, 120), units.Length(18, 450), units.Length(0.5, 10))
            );

        // Shear is met by thickness, unless that is fixed.
        Slot[] Bars(Field<double> thickness, double h, Field<Steel> bottom, Field<Steel> shrinkage) =>
            [
                StripBars.Slot(member, bottom, main.FromLeast(material, h, search), units, objection =>
                    objection.WantsOther(bottom) && (!OneWayShear.IsOfTheConcrete(objection) || member.Fields.Has(thickness))
                ),
                StripBars.Slot(member, shrinkage, across, units, objection =>
                    objection.IsAt(bottom) && objection.Wants(MemberPart.ShrinkageBars)
                ),
            ];

        // The landing thickens only for what its bars cannot cure.
        var landings = Thicknesses(LandingH);
        Slot[] landing = !member.Fields.Has(LandingSpan)
            ? []
            :
            [
                .. Bars(LandingH, landings[0], LandingBottom, LandingShrinkage),
                new(
                    landings.Count,
                    (candidate, i) => candidate.With(LandingH, landings[i]),
                    objection => objection.IsAt(LandingBottom) && objection.Wants(Changes.Larger, MemberPart.Section)
                ),
            ];
        foreach (var sized in Thicknesses(H).Select(h => member.With(H, h)).TakeWhile(sized => search.CostOf(sized) < search.Bound))
        {
            search.Climb(sized, [.. Bars(H, sized.Fields.Get(H), Bottom, Shrinkage), .. landing]);
        }
    }

    public Takeoff? Measure(Member member, UnitSystem units)
    {
        var (fields, shape) = (member.Fields, StairShape.Of(member.Fields));
        if (fields.Find(H) is not { } h)
        {
            return null;
        }

        Takeoff Slab(double area, double thickness, Field<Steel> main, Field<Steel> across) =>
            new(area * thickness, fields.Find(main).Weight(area, units) + fields.Find(across).Weight(area, units), area);
        var width = fields.Get(Width, units.Strip());
        var level = fields.Has(LandingSpan) ? 0 : shape.Span - shape.Run;
        return Slab(width * ((shape.Run * shape.Slope) + level), h, Bottom, Shrinkage)
            .Plus(new(width * shape.Run * shape.Riser / 2, 0, width * shape.Rise))
            .Plus(Slab(fields.Get(LandingSpan, 0) * fields.Get(LandingWidth, 0), fields.Get(LandingH, 0), LandingBottom, LandingShrinkage));
    }
}
