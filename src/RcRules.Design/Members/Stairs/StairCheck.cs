using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Strips;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Members.Stairs.StairFields;

namespace RcRules.Design.Members.Stairs;

/// <summary>The checks of one stair: the flight as a simple span, and then the landing under its reaction.</summary>
internal sealed class StairCheck(Member member, Calculation calculation)
{
    private readonly FieldSet _fields = member.Fields;
    private readonly StairShape _shape = StairShape.Of(member.Fields);
    private readonly Material _material = new(member, calculation, Role.Slab);
    private readonly AreaLoads _steps = new();
    private readonly AreaLoads _level = new();

    private bool HasLanding => _fields.Has(LandingSpan);

    /// <summary>Whether the flight's span has level floor that is not on the landing, and that the flight must therefore carry.</summary>
    private bool CarriesLevel => Math.Max(_shape.Offset, _shape.UpperLevel) > (_fields.Get(LandingWidth, 0) / 2) + StairShape.Slack;

    private UnitSystem Units => calculation.Units;

    public void Run()
    {
        var h = _fields.Get(H);
        var levelH = _fields.Get(LandingH, h);
        if (
            !StripBars.Fit(calculation, _fields, h, _material.Cover, Bottom, Shrinkage)
            || !StripBars.Fit(calculation, _fields, levelH, _material.Cover, LandingBottom, LandingShrinkage)
        )
        {
            return;
        }

        AddLoads(h, levelH);
        _material.CheckCover(calculation, StripBars.Largest(_fields, Bottom, LandingBottom));
        var flight = StripBars.Section(_fields.Get(Bottom), sagging: true, h, _material.Cover, _fields.Find(MaterialFields.D), Units);
        CheckPart(Flight, flight, _shape.Span, Shrinkage, FlightActions);
        if (HasLanding)
        {
            var landing = StripBars.Section(_fields.Get(LandingBottom), sagging: true, levelH, _material.Cover, null, Units);
            CheckPart(Landing, landing, _fields.Get(LandingSpan), LandingShrinkage, combination => LandingActions(combination, landing));
        }

        if (calculation.IsReported)
        {
            Describe();
            calculation.Draw(() =>
                [StairSketch.Of(_fields, _material.Cover, Units), SectionSketch.Strip("Waist", flight, _fields.Get(Shrinkage), Units)]
            );
        }
    }

    private void AddLoads(double h, double levelH)
    {
        var density = _fields.Get(LoadFields.SelfWeight, true) ? _material.Density : 0;
        _steps.AddOwn("waist", h * _shape.Slope * density).AddOwn("steps", _shape.Riser / 2 * density);
        _level.AddOwn("self-weight", (CarriesLevel ? Math.Max(h, levelH) : levelH) * density);
        var loads = _fields.Get(StairFields.Loads, []);

        // Level lengths that span with the flight are part of it, unless the file loads them as a landing.
        var levelIsFlight = !HasLanding && loads.All(load => load.Find(Part) != Landing);
        foreach (var load in loads)
        {
            if (load.Find(Part) != Landing)
            {
                _steps.Add(load, _shape.AreaOf(load.Find(On)));
            }

            if ((levelIsFlight || load.Find(Part) != Flight) && load.Find(On) != "risers")
            {
                _level.Add(load);
            }
        }
    }

    private void CheckPart(string part, Section section, double span, Field<Steel> across, Func<Combination, Worksheet> actions)
    {
        var cases = Combinations
            .Strength(calculation.Rules, _steps.Kinds.Concat(_level.Kinds))
            .Select(each => (Combination: each, Sheet: actions(each)))
            .ToList();
        At at = new(part, PerStrip: true) { Bars = new FieldBars(part == Flight ? Bottom : LandingBottom) };
        var bending = cases.MaxBy(each => each.Sheet["Mu"]).Combination;
        SlabStrip.CheckBending(calculation, _material, section, actions(bending)["Mu"], at with { Combination = bending.Name });

        // The detailed Vc would count a moment at the support; the span's is the safe side.
        var shearing = cases.MaxBy(each => each.Sheet["Vu"]).Combination;
        var sheet = actions(shearing);
        SlabStrip.CheckShear(calculation, _material, section, new(sheet["Vu"], sheet["Mu"]), at with { Combination = shearing.Name });
        SlabStrip.CheckShrinkage(calculation, _material, _fields.Get(across), section.Width, section.Height, at);
        OneWayThickness.Check(calculation, _material, section.Height, span, 0, at with { PerStrip = false });
    }

    private Worksheet FlightActions(Combination combination) =>
        calculation.Values(
            "stair-flight",
            calculation
                .Rules.NewFacts()
                .Set("b", Units.Strip())
                .Set("l", _shape.Span)
                .Set("lSteps", _shape.Run)
                .Set("lLevel", Math.Max(0, Math.Min(_shape.Offset, _shape.UpperLevel)))
                .Set("quSteps", _steps.Factored(combination))
                .Set("quLevel", CarriesLevel ? _level.Factored(combination) : 0)
        );

    private Worksheet LandingActions(Combination combination, Section landing) =>
        calculation.Values(
            "stair-landing",
            calculation
                .Rules.NewFacts()
                .Set("b", landing.Width)
                .Set("d", landing.Depth(sagging: true))
                .Set("l", _fields.Get(LandingSpan))
                .Set("bBearing", _fields.Get(LandingWidth))
                .Set("quLanding", _level.Factored(combination))
                .Set("Ru", FlightActions(combination)["Vu"])
        );

    private void Describe()
    {
        _steps.Show(calculation, "Service loads on the flight");
        if (HasLanding || CarriesLevel)
        {
            _level.Show(calculation, "Service loads on the landing");
        }

        calculation.Assume(
            $"The flight is simply supported over {_shape.Span.Text(Measure.Span, Units)} on plan, on supports that take no thrust. "
                + "The steps add weight but no strength."
        );
        if (HasLanding)
        {
            calculation.Assume(
                "The landing spans across the stair, simply supported. It carries its own load, and the flight's greater "
                    + "reaction along its whole span."
            );
        }
        else
        {
            calculation.Assume("No 'landingSpan' is given: whatever carries the flight is not checked.");
        }

        if (HasLanding || CarriesLevel)
        {
            calculation.Assume(
                CarriesLevel
                    ? "The level lengths within the flight's span have the waist's thickness and bars, and load the flight."
                    : "The level lengths at both ends of the flight are on such landings, and do not load the flight."
            );
        }

        calculation.Assume("Top bars at the supports, and the crossing of bars at a re-entrant corner, are left to detailing.");
    }
}
