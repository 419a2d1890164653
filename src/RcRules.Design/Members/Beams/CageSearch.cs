using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Members.Beams.BeamFields;
using static RcRules.Design.Shared.Sections.SectionFields;

namespace RcRules.Design.Members.Beams;

/// <summary>Finds the cheapest bars and stirrups of one section under given forces. Skin bars are left for afterwards.</summary>
internal sealed class CageSearch(Member member, IReadOnlyList<ForceRow> rows, double concreteCost, Search search, bool keepsSeveral)
{
    // Strength grows no faster than As d, but for the other face's share, which this margin leaves room for.
    private const double Margin = 0.97;

    // A cage whose stirrups were never judged ranks behind any whose bars pass, as the one to show when nothing does.
    private const double UnjudgedWebRank = 1e3;

    private readonly List<(double Cost, Member Candidate)> _found = [];
    private readonly int _kept = keepsSeveral ? Core.Sizing.Search.Kept : 1;
    private readonly double _steelPrice = search.Catalogue.CostOfSteel(search.Units.Strip());
    private readonly Stirrups? _given = member.Fields.Find(SectionFields.Stirrups).Anywhere().FirstOrDefault();
    private readonly GivenSteel _steel = new(member.Fields, rows);
    private readonly IReadOnlyList<double> _spacings = search.Catalogue.Spacings(member.Fields.Get(H));
    private readonly BendingShare[] _used = new BendingShare[rows.Count];

    private double Bound => Math.Min(search.Bound, _found.Count < _kept ? double.PositiveInfinity : _found[_kept - 1].Cost);

    public IEnumerable<Member> Cheapest() => _found.Take(_kept).Select(found => found.Candidate);

    /// <summary>Searches with one size of stirrup, over options that are in order of area.</summary>
    public void Search(Beam beam, Face[] bottoms, Face[] tops)
    {
        if (bottoms.Length == 0 || tops.Length == 0)
        {
            return;
        }

        var check = new BeamSectionCheck(beam, member.Fields);
        var lightest = concreteCost + StirrupCost(StirrupsAt(beam, WidestAllowed(beam, beam.Height - beam.BarCover)), beam.LegCount);
        bool Affords(Face bottom, Face top) => lightest + (_steelPrice * (bottom.Area + top.Area)) < Bound;
        double neededBelow = 0;
        HashSet<Face> spentTops = [];
        foreach (
            var bottom in bottoms.TakeWhile(bottom => Affords(bottom, tops[0])).Where(bottom => AreaTimesDepth(beam, bottom) >= neededBelow)
        )
        {
            // If the most compression steel that can be afforded does not save these bottom bars, none will.
            var most = beam.SectionWith(
                bottom,
                Array.FindLast(tops, top => Affords(bottom, top) && bottom.Reach + top.Reach < beam.Height / 2) ?? tops[0]
            );
            if (most.HoldsItsSteel() && Bending(beam, check, most, row => row.Mu > 0) is { } below)
            {
                neededBelow = Math.Max(neededBelow, Needed(beam, bottom, below));
                continue;
            }

            double neededAbove = 0;
            foreach (
                var top in tops.TakeWhile(top => Affords(bottom, top))
                    .Where(top => AreaTimesDepth(beam, top) >= neededAbove && !spentTops.Contains(top))
            )
            {
                var section = beam.SectionWith(bottom, top);
                var objection = section.HoldsItsSteel() ? Bending(beam, check, section, _ => true) ?? Web(beam, check, section) : null;
                if (objection is { Row.Mu: < 0 } above)
                {
                    neededAbove = Math.Max(neededAbove, Needed(beam, top, above));
                }

                if (objection is not { } web || !IsOfTheWeb(web.Objection))
                {
                    continue;
                }

                if (IsHopeless(web.Objection, section))
                {
                    return;
                }

                // The web depends on the tension face alone, and heavier bars on the other leave only less for stirrups.
                if (web.Row.Mu >= 0)
                {
                    break;
                }

                spentTops.Add(top);
            }
        }
    }

    // Whether it was raised by the web's checks, and by a rule that sees no more of the main bars than the tension face's area and depth.
    private static bool IsOfTheWeb(Objection objection) =>
        (OneWayShear.Raised(objection) || objection.Remedy.Topic is "beam-torsion" or WeakAxisCheck.Shear)
        && !objection.Remedy.Reads("AsOther", "dbLeast", "sLong");

    private static double AreaTimesDepth(Beam beam, Face face) => face.Area * (beam.Height - face.Centroid);

    private static double Needed(Beam beam, Face face, RowObjection objected) =>
        objected is { Objection: { WantsMoreSteel: true, Ratio: < double.PositiveInfinity and var ratio }, Row.Pu: 0, IsDuctile: true }
        && objected.Objection.Remedy.PowerOfStrength is < double.PositiveInfinity and var power
            ? Margin * Math.Pow(ratio, 1 / power) * AreaTimesDepth(beam, face)
            : 0;

    // Other bars change d, and with it the section's limit, by no more than the overall depth allows; Vc may gain as much again.
    private static bool IsHopeless(Objection objection, Section section) =>
        objection.WantsOnlySection && objection.Ratio > Math.Pow(section.Height / Math.Min(section.Depth(true), section.Depth(false)), 2);

    /// <summary>The objection that matters most to the search; null where only skin bars are wanting.</summary>
    private static RowObjection? ObjectionOf(Screening screening, ForceRow row)
    {
        Objection? found = null;
        var isDuctile = true;
        for (var i = 0; i < screening.Objections.Count; i++)
        {
            var objection = screening.Objections[i];
            isDuctile &= !objection.WantsLessSteel;
            if (!objection.WantsSkin && (found is null || objection.WantsOnlySection))
            {
                found = objection;
            }
        }

        return found is { } objected ? new(objected, row, isDuctile) : null;
    }

    private RowObjection? Bending(Beam beam, BeamSectionCheck check, Section section, Func<ForceRow, bool> includes)
    {
        var screening = search.Screen();
        for (var i = 0; i < rows.Count; i++)
        {
            _used[i] = includes(rows[i]) ? _steel.CheckBending(screening, check, section, i) : default;
            if (ObjectionOf(screening, rows[i]) is { } objected)
            {
                Reject(
                    screening,
                    section,
                    StirrupsAt(beam, WidestAllowed(beam, section.Depth(rows[i].Mu > 0))),
                    beam.LegCount,
                    UnjudgedWebRank
                );
                return objected;
            }
        }

        return null;
    }

    /// <summary>
    /// Keeps the cage with the lightest stirrups that pass, or gives what stands against the closest that can be afforded.
    /// </summary>
    private RowObjection? Web(Beam beam, BeamSectionCheck check, Section section)
    {
        RowObjection? objected = null;
        var widest = WidestAllowed(
            beam,
            Math.Min(section.Depth(section.SagsUnder(rows[0].Mu)), section.Depth(section.SagsUnder(rows[^1].Mu)))
        );
        for (var legs = beam.LegCount; legs <= (member.Fields.Has(Legs) ? beam.LegCount : BeamCatalogue.MostLegs); legs++)
        {
            var count = legs;
            var options = _given is not null
                ? [_given.Zones[0].Bars]
                : _spacings.Where(spacing => spacing <= widest).Select(spacing => StirrupsAt(beam, spacing));
            var affordable = options.TakeWhile(stirrups => Cost(section, stirrups, count) < Bound).ToList();
            var caged = legs == beam.LegCount ? beam : beam.WithStirrups(beam.Stirrup, legs);
            if (legs > 2 && affordable.Count > 0 && Unanchored(caged, section) is { } unanchored)
            {
                // More bars may yet hold the legs that the shear asks for.
                return objected is null && legs > beam.LegCount ? null : unanchored;
            }

            var legged = legs == beam.LegCount ? check : new(caged, member.Fields);
            if (affordable.Count == 0)
            {
                break;
            }

            objected = Shear(legged, section, affordable[^1], legs);
            while (affordable.Count > 1 && objected?.Objection.Wants(Changes.WiderSpaced, MemberPart.Stirrups) == true)
            {
                affordable.RemoveAt(affordable.Count - 1);
                objected = Shear(legged, section, affordable[^1], legs);
            }

            if (objected is { } against && !MoreLegsMayCure(against.Objection))
            {
                break;
            }

            if (objected is null)
            {
                var lightest = affordable[
                    Bisection.FirstOrLast(affordable.Count, i => Shear(legged, section, affordable[i], count) is null)
                ];
                _found.Add((Cost(section, lightest, legs), Candidate(section, lightest, legs)));
                _found.Sort((one, other) => one.Cost.CompareTo(other.Cost));
            }
        }

        return objected;
    }

    private RowObjection? Unanchored(Beam beam, Section section)
    {
        var screening = search.Screen();
        beam.CheckLegs(screening, section.Bottom.Steel, default);
        beam.CheckLegs(screening, section.Top.Steel, default);
        return ObjectionOf(screening, rows[0]);
    }

    private static bool MoreLegsMayCure(Objection objection) =>
        objection.Wants(MemberPart.Legs) || (OneWayShear.Raised(objection) && objection.Wants(MemberPart.Stirrups));

    private RowObjection? Shear(BeamSectionCheck check, Section section, SpacedBars? stirrups, int legs)
    {
        var screening = search.Screen();
        for (var i = 0; i < rows.Count; i++)
        {
            _steel.CheckWeb(screening, check, section, stirrups, i, _used[i]);
            if (ObjectionOf(screening, rows[i]) is { } objected)
            {
                Reject(screening, section, stirrups, legs);
                return objected;
            }
        }

        return null;
    }

    private SpacedBars? StirrupsAt(Beam beam, double spacing) => _given is null ? new(beam.Stirrup!, spacing) : _given.Zones[0].Bars;

    private double WidestAllowed(Beam beam, double depth)
    {
        var limit = beam.WidestStirrupSpacing(search.NewScreening(), depth);
        return _spacings.FirstOrDefault(spacing => spacing <= limit, _spacings[^1]);
    }

    private double StirrupCost(SpacedBars? stirrups, int legs) => _steelPrice * BeamTakeoff.StirrupVolume(member.Fields, stirrups, legs);

    private double Cost(Section section, SpacedBars? stirrups, int legs) =>
        concreteCost + (_steelPrice * (section.Bottom.Area + section.Top.Area)) + StirrupCost(stirrups, legs);

    private void Reject(Screening screening, Section section, SpacedBars? stirrups, int legs, double rank = 0)
    {
        Func<Member> candidate = () => Candidate(section, stirrups, legs);
        search.Reject(screening.Objections, Cost(section, stirrups, legs), candidate);
        search.Missed(rank + Core.Sizing.Search.Worst(screening.Objections.Where(objection => !objection.WantsSkin)), () =>
            search.CureTheRest(candidate(), BeamCatalogue.SkinSlots(member, search))
        );
    }

    private Member Candidate(Section section, SpacedBars? stirrups, int legs)
    {
        static Member Put(Member into, Field<ByPlace<Steel>> field, Face face) =>
            face.Steel is null || !GivenSteel.OpenPlaces(into.Fields.Find(field)).Any()
                ? into
                : into.With(field, GivenSteel.Filled(into.Fields.Find(field), face.Steel));
        var candidate = Put(Put(member, Bottom, section.Bottom), Top, section.Top);
        return BeamCatalogue.WithLegs(
            _given is null ? candidate.With(SectionFields.Stirrups, new(Model.Stirrups.Uniform(stirrups))) : candidate,
            legs
        );
    }

    /// <summary>An objection, the row that raised it, and whether the section was ductile enough under that row.</summary>
    private readonly record struct RowObjection(Objection Objection, ForceRow Row, bool IsDuctile);
}
