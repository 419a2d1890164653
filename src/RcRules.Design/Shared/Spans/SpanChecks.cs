using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>The checks of a beam, a joist or a one-way slab that runs over spans.</summary>
internal sealed class SpanChecks(FlexuralMember member, FieldSet fields, SpanAnalysis analysis, SpanSteel steel, Calculation calculation)
{
    private const int Divisions = 10;

    private readonly List<IReadOnlyList<Cell>> _shears = [];

    public void Run()
    {
        var perStrip = member.IsSolidSlab;
        SpanReactions.Give(member, fields, analysis, calculation);
        calculation.Show(() => AppliedLoads.Table(analysis.Loads, calculation.Units, perStrip));
        calculation.Show(() => analysis.MomentTable(perStrip));
        CheckThickness(member, fields, analysis.Layout, calculation, analysis.Struts);
        foreach (var demand in analysis.Actions.Moments)
        {
            calculation.Part(() => CheckMoment(demand));
        }

        foreach (var span in analysis.Layout.Spans)
        {
            calculation.Part(() => CheckShear(span));
            calculation.Part(() => CheckTiesOfZones(span));
            if (fields.Has(SpanFields.DeflectionLimit))
            {
                calculation.Part(() =>
                    analysis.EachWay.ForEach(way => new Deflection(member, fields, way, steel, calculation).Check(span))
                );
            }
        }

        var detailing = new SpanDetailing(member, fields, steel, analysis.Demands(fields, calculation), calculation);
        detailing.Check();
        CheckUplift();
        NameDefaults();
        calculation.Show(() => new("Factored shears", ["Place", "From the left support", "Tension face", "Vu", "Combination"], _shears));
        calculation.Show(() => analysis.ReactionTable(perStrip));
        if (calculation.IsReported)
        {
            member.Anchorage.Show(
                calculation,
                analysis.Actions.Moments.Select(demand => (steel.SectionAt(member, demand.Place, demand.Sags), demand.Sags))
            );
        }

        var drawn = DrawnFigures.Show(detailing, calculation);
        calculation.Draw(() => new SpanFigures(member, analysis, steel, calculation.Run, calculation.MemberType) { Drawn = drawn }.All());
    }

    public static void CheckThickness(
        FlexuralMember member,
        FieldSet fields,
        SpanLayout layout,
        Calculation calculation,
        StrutRegions? struts = null
    )
    {
        var loads = ConcentratedLoad.Of(member, fields, layout, calculation);
        foreach (var span in layout.Spans)
        {
            member.CheckProportions(calculation, layout, span, loads.Where(load => load.Span == span), struts?.Ratio(span));
            calculation.Check(
                "thickness",
                member
                    .Material.Facts()
                    .Set("h", member.Height)
                    .Set("span", layout.Lengths[span])
                    .Set("ln", layout.ClearSpan(span))
                    .Set("continuousEnds", (layout.IsContinuous(span) ? 1 : 0) + (layout.IsContinuous(span + 1) ? 1 : 0))
                    .Set("isCantilever", layout.IsCantilever(span))
                    .Set("hasPointLoad", loads.Exists(load => load.Span == span && load.Length == 0))
                    .Set("isSolidSlab", member.IsSolidSlab)
                    .Set("strutCheck", struts?.Ratio(span))
                    .Set("checksDeflection", fields.Has(SpanFields.DeflectionLimit)),
                new(Place.Span(span).Name)
            );
        }

        if (!fields.Has(SpanFields.DeflectionLimit))
        {
            calculation.Assume("Deflection is limited by the least thickness, which holds only where it cannot damage partitions.");
        }
    }

    private void CheckMoment(MomentDemand demand)
    {
        if (calculation.IsReported)
        {
            demand.Explain?.Invoke(calculation);
            if (steel.Source(demand.Place, demand.Sags) is var source && source != demand.Place)
            {
                calculation.Assume(
                    $"The {(demand.Sags ? "bottom" : "top")} bars of {source.Name} must run through {demand.Place.Name}, which has tension there."
                );
            }
        }

        var (place, section) = (demand.Place, steel.SectionAt(member, demand.Place, demand.Sags));
        var at = new At(demand.Case, demand.Combination, member.IsSolidSlab) { Bars = new SpanFace(place, demand.Sags) };
        var isDeterminate = place.IsSupport ? analysis.Layout.IsDeterminate(place.Index) : analysis.Layout.Supports.Count() <= 2;
        member.CheckBending(calculation, section, demand.Mu, at, isDeterminate);
        member.CheckTies(calculation, section, steel.StirrupsAt(place), new(0, demand.Mu), at);
    }

    private void CheckShear(int span)
    {
        var stations = new ShearStations(member, analysis, steel, span);
        var zones = steel.Zones(span).ToList();
        for (var zone = 0; zone < zones.Count; zone++)
        {
            var name = Place.Span(span).Name + (zones.Count > 1 ? $", zone {zone + 1}" : "");
            var groups = stations
                .Between(zones[zone].From, zones[zone].To, Divisions)
                .Where(station => !station.IsInTruss)
                .GroupBy(station => (station.Bars, station.Sags, station.Area));
            foreach (
                var (alike, worst) in groups
                    .Select(group => (group, Worst: group.MaxBy(station => station.Action.Vu)))
                    .OrderBy(each => each.Worst.X)
            )
            {
                // The largest shear with the largest moment is the safe side for the detailed Vc, and the same for the simple one.
                var action = worst.Action with { Mu = alike.MaxBy(station => Math.Abs(station.Action.Mu)).Action.Mu };
                var at = new At(name, worst.Combination, member.IsSolidSlab) { Bars = new SpanFace(worst.Bars, worst.Sags) };
                member.CheckShear(calculation, steel.SectionAt(member, worst), zones[zone].Bars, action, at);
                if (calculation.IsReported)
                {
                    NameChoices(stations, span, worst.Sags);
                    _shears.Add([
                        name,
                        (Quantity?)new Quantity(worst.X, Measure.Span),
                        worst.Sags ? "bottom" : "top",
                        (Quantity?)new Quantity(action.Vu, Measure.Force, member.IsSolidSlab),
                        worst.Combination,
                    ]);
                }
            }
        }
    }

    // The moment may need its compression bars away from the supports and from midspan, among other stirrups.
    private void CheckTiesOfZones(int span)
    {
        var zones = steel.Zones(span).ToList();
        Place[] places = [Place.Support(span), Place.Span(span), Place.Support(span + 1)];
        var relying = analysis.Actions.Moments.Where(demand =>
            places.Contains(demand.Place) && NeedsCompressionBarsFor(demand.Place, demand.Sags, demand.Mu) is not null
        );
        if (zones.Count == 1 || !relying.Any())
        {
            return;
        }

        var stations = new ShearStations(member, analysis, steel, span);
        var peaks = zones
            .SelectMany(
                (zone, index) =>
                    stations
                        .Between(zone.From, zone.To, Divisions)
                        .GroupBy(station => (station.Bars, station.Sags))
                        .Select(alike => (Zone: index, Station: alike.MaxBy(station => Math.Abs(station.Action.Mu))))
            )
            .ToList();
        var greatest = peaks.Max(peak => peak.Station.Action.Mu);
        foreach (var (zone, station) in peaks)
        {
            // Bars that only make the section ductile are needed where it would yield.
            var (mu, section) = (station.Action.Mu, steel.SectionAt(member, station.Bars, station.Sags));
            if ((station.Sags && mu >= greatest) || NeedsCompressionBarsFor(station.Bars, station.Sags, mu) == Flexure.Strength)
            {
                var at = new At($"{Place.Span(span).Name}, zone {zone + 1}") { Bars = new SpanFace(station.Bars, station.Sags) };
                member.CheckTies(calculation, section, zones[zone].Bars, new(0, mu), at);
            }
        }
    }

    private string? NeedsCompressionBarsFor(Place place, bool sags, double mu) =>
        Flexure.NeedsCompressionSteelFor(calculation, member.Material, steel.SectionAt(member, place, sags), mu, 0);

    private void NameChoices(ShearStations stations, int span, bool sags)
    {
        foreach (var choice in stations.Choices)
        {
            calculation.NameChoice(choice);
        }

        if (!sags && steel.Drawn is null && steel.TopBarsChangeIn(span))
        {
            calculation.NameChoice(
                steel.Given(Place.Span(span), bottom: false) is null
                    ? "for shear, the top bars of a support reach to the middle of a span that has none of its own."
                    : $"for shear, the top bars of a support reach {NumberText.Exact(SpanSteel.TopBarReach)} of the span, and the span's own serve beyond."
            );
        }
    }

    private void NameDefaults()
    {
        if (!fields.Has(SpanFields.Ends))
        {
            calculation.Assume("With no 'ends', both are taken as simply supported. An end that is built in needs top bars.");
        }

        if (!fields.Has(SpanFields.Supports))
        {
            calculation.Assume("With no 'supports', they are taken to have no width, so each clear span is the whole span.");
        }
    }

    private void CheckUplift()
    {
        var reactions = analysis
            .Layout.Supports.Select(support => (Support: support, Least: analysis.Actions.LeastReaction(support)))
            .ToList();
        foreach (var (support, least) in reactions.Where(reaction => reaction.Least.Force < 0))
        {
            if (CastSupports.Has(calculation, support))
            {
                calculation.Assume(
                    "It pulls up on a support that it is cast with, so it needs no 'holdDown': its bars must be anchored there."
                );
                continue;
            }

            calculation.Check(
                "supports",
                calculation.Rules.NewFacts().Set("Ru", least.Force).Set("holdDown", fields.Get(SpanFields.HoldDown, 0)),
                new(Place.Support(support).Name, least.Combination, member.IsSolidSlab)
            );
            if (fields.Has(SpanFields.HoldDown))
            {
                calculation.Assume(
                    "A support lifts, and is taken as tied down with the strength 'holdDown'. That tie must be designed; it is not checked."
                );
            }
        }
    }
}
