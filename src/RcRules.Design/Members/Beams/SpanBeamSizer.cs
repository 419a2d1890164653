using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Members.Beams.BeamFields;
using static RcRules.Design.Shared.Sections.SectionFields;

namespace RcRules.Design.Members.Beams;

/// <summary>Sizes a beam over spans: each section in turn, cheapest first, with bars by place and stirrups in zones.</summary>
internal sealed class SpanBeamSizer(Search search)
{
    private readonly Screening _screening = search.NewScreening();
    private readonly Dictionary<(double Width, BarSize? Stirrup, int Legs), IReadOnlyList<Steel>[]> _layouts = [];

    // For the section in hand, where it has deep regions.
    private DeepSizer? _deep;

    /// <summary>Turns a candidate into the beam that stands for it, for a type such as a joist whose own fields differ.</summary>
    public Func<Member, Member> AsBeam { get; init; } = member => member;

    public Role Role { get; init; } = Role.Beam;

    public IReadOnlyList<BarSize> BarSizes { get; init; } = BeamCatalogue.MainSizes(search);

    /// <summary>Tries members that each have a width and a depth.</summary>
    public void Size(IEnumerable<Member> sections)
    {
        var priced = sections.Select(section => (Member: section, Cost: search.CostOf(section))).ToList();
        if (priced.Count == 0)
        {
            return;
        }

        // The lightest section has the least self-weight, so its moments bound those of the rest.
        var lightest = AsBeam(priced.MinBy(section => BeamTakeoff.OwnArea(AsBeam(section.Member).Fields)).Member);
        var concrete = new Beam(lightest, _screening, Role);
        if (SpanAnalysis.Of(concrete, lightest.Fields, _screening) is not { } analysis)
        {
            return;
        }

        var demands = analysis
            .Actions.Moments.Where(demand => demand.Sags != demand.Place.IsSupport && !lightest.Fields.Has(demand.Sags ? Bottom : Top))
            .Select(demand => (demand.Mu, analysis.Layout.BarLength(demand.Place)));
        foreach (var (member, _) in new SectionRanking(concrete.Material, search, [.. demands]).Promising(priced))
        {
            var asBeam = AsBeam(member);
            var beam = new Beam(asBeam, _screening.Clear(), Role);
            var (deep, struts) = DeepLoads.Of(beam, asBeam.Fields, _screening);
            if (SpanBars.Analyse(beam, member, search, asBeam.Fields, struts) is { } bars)
            {
                _deep = deep.Count > 0 ? new(beam, member, bars.Analysis, deep, search) : null;
                if (_deep?.IsLargeEnough() != false)
                {
                    Reinforce(beam, bars);
                }
            }
        }
    }

    private void Reinforce(Beam beam, SpanBars bars)
    {
        var given = bars.Member.Fields.Find(SectionFields.Stirrups);
        var isFixed = given is not null && bars.Analysis.Layout.Spans.All(span => given.At(Place.Span(span).Name) is not null);

        // A joist may do without stirrups; a beam's cage needs them.
        if ((isFixed || (Role == Role.Joist && given is null)) && (Try(beam, bars, choosesStirrups: false) || isFixed))
        {
            return;
        }

        foreach (var size in search.Catalogue.StirrupBars.Where(size => size.Diameter >= (beam.Stirrup?.Diameter ?? 0)))
        {
            for (var legs = beam.LegCount; legs <= (bars.Member.Fields.Has(Legs) ? beam.LegCount : BeamCatalogue.MostLegs); legs++)
            {
                var before = search.Rejected.Count;
                if (Try(beam.WithStirrups(size, legs), bars, choosesStirrups: true))
                {
                    return;
                }

                var last = search
                    .Rejected.Skip(before)
                    .Select(rejected => rejected.Objection)
                    .Where(objection =>
                        OneWayShear.Raised(objection) || DeepSizer.WantsStirrups(objection) || objection.Wants(MemberPart.Legs)
                    )
                    .ToList();
                if (last.Count == 0 || last.Exists(objection => objection.WantsOnlySection))
                {
                    return;
                }

                if (!last.Exists(StirrupZoning.WantsOnlyLegs) && size != search.Catalogue.StirrupBars[^1])
                {
                    break;
                }
            }
        }
    }

    private bool Try(Beam beam, SpanBars bars, bool choosesStirrups)
    {
        bool HoldsLegs(CountedBars layout)
        {
            beam.CheckLegs(_screening.Clear(), layout, default);
            return _screening.Passes;
        }

        if (!_layouts.TryGetValue((beam.Width, beam.Stirrup, beam.LegCount), out var sizes))
        {
            _layouts[(beam.Width, beam.Stirrup, beam.LegCount)] = sizes = [
                .. BarSizes.Select(size => BeamCatalogue.Layouts(beam, size, search, _screening).FindAll(HoldsLegs)),
            ];
        }

        var stirrups = choosesStirrups ? new(1, (member, _) => WithStirrups(member, beam, bars.Analysis), _ => false) : Slot.Fixed;
        return _deep?.Reinforce(beam, bars, sizes, stirrups)
            ?? bars.Reinforce(beam, sizes, beam.Stirrup is not null, [stirrups, .. BeamCatalogue.SkinSlots(bars.Member, search)]);
    }

    private Member WithStirrups(Member member, Beam beam, SpanAnalysis analysis)
    {
        if (search.CostOf(member) >= search.Bound)
        {
            return member;
        }

        var zoning = new StirrupZoning(beam, analysis, SteelOf(member.Fields, analysis.Layout), search);
        var given = member.Fields.Find(SectionFields.Stirrups);
        var spans = analysis.Layout.Spans.ToDictionary(
            span => Place.Span(span).Name,
            span => given?.At(Place.Span(span).Name) ?? zoning.Of(span)
        );
        var alike = spans.Values.Select(stirrups => stirrups.Text(search.Units)).Distinct().Count() == 1;
        return BeamCatalogue
            .WithLegs(member, beam.LegCount)
            .With(SectionFields.Stirrups, alike ? new(spans.Values.First()) : new(null, spans));
    }
}
