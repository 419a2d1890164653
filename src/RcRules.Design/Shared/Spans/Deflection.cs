using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Mechanics.Beams;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>Immediate and long-term deflection of a span, from the elastic analysis and the effective moment of inertia.</summary>
internal sealed class Deflection(FlexuralMember member, FieldSet fields, SpanAnalysis analysis, SpanSteel steel, Calculation calculation)
{
    private const int Divisions = 40;
    private const double UsualSustainedShare = 0.3;

    private readonly SpanLayout _layout = analysis.Layout;
    private readonly Envelope _dead = analysis.Responses.Envelope(kind => kind == LoadKind.Dead ? 1 : 0);
    private readonly Envelope _service = analysis.Responses.Envelope(kind => kind.Reverses() ? 0 : 1);

    public void Check(int span)
    {
        var isCantilever = _layout.IsCantilever(span);
        var place = isCantilever ? Place.Support(_layout.IsTip(span) ? span + 1 : span) : Place.Span(span);
        var section = steel.SectionAt(member, place, !isCantilever);
        if (section.TensionFace(!isCantilever).Area == 0)
        {
            calculation.NotChecked(
                "deflection.live",
                "Immediate deflection under live load",
                "It has no tension steel there.",
                new(Place.Span(span).Name)
            );
            return;
        }

        var gross = Elastic(section, !isCantilever).GrossInertia;
        var (inertiaDead, inertia) = (SpanInertia(_dead, span, place), SpanInertia(_service, span, place));
        var rigidity = member.Material.Values["Ec"] * gross;
        var facts = Limits(fields, calculation)
            .Set("span", _layout.Lengths[span])
            .Set("Ig", gross)
            .Set("Ie", inertia)
            .Set("IeDead", inertiaDead)
            .Set(
                "rhoPrime",
                section.TensionFace(isCantilever).Area / (section.CompressionWidth(!isCantilever) * section.Depth(!isCantilever))
            );
        calculation.CheckWorst(
            "deflection",
            Movements(span)
                .Select(each => (facts.Copy().Set("grossDead", each.Dead / rigidity).Set("grossLive", each.Live / rigidity), "service")),
            new(Place.Span(span).Name) { Bars = new SpanFace(place, !isCantilever) }
        );
        calculation.Assume(
            isCantilever
                ? "For deflection, a cantilever has the lesser of Ie over its support and Ie in the span behind it."
                : "For deflection, a continuous span has the lesser of Ie at midspan and its mean with Ie over the supports."
        );
    }

    /// <summary>The facts of the topic "deflection" that say what a member carries, and how much of its live load is sustained.</summary>
    public static Facts Limits(FieldSet fields, Calculation calculation)
    {
        if (!fields.Has(SpanFields.SustainedLive))
        {
            calculation.Assume(
                $"For long-term deflection, {NumberText.Rounded(UsualSustainedShare)} of the live load is taken as sustained."
            );
        }

        var limit = fields.Get(SpanFields.DeflectionLimit);
        return calculation
            .Rules.NewFacts()
            .Set("sustainedShare", fields.Get(SpanFields.SustainedLive, UsualSustainedShare))
            .Set("isRoof", limit == "roof")
            .Set("carriesFinishes", limit == "finishes")
            .Set("carriesPartitions", limit == "partitions");
    }

    /// <summary>
    /// Deflections times EI, down and then up, where the whole is greatest and where the live part is. A tip that dead load lifts may
    /// still fall under live load, and dead load that acts the other way is given no credit.
    /// </summary>
    private IEnumerable<(double Dead, double Live)> Movements(int span)
    {
        var length = _layout.Lengths[span];
        var points = Enumerable
            .Range(0, Divisions + 1)
            .Select(i => Math.Min(length, length * i / Divisions))
            .Select(x => (Dead: _dead.Deflection(span, x).Max, Total: _service.Deflection(span, x)))
            .ToList();
        List<(double Dead, double Live)>[] ways =
        [
            points.ConvertAll(point => (Math.Max(0, point.Dead), point.Total.Max - point.Dead)),
            points.ConvertAll(point => (Math.Max(0, -point.Dead), point.Dead - point.Total.Min)),
        ];
        return ways.SelectMany(way => new[] { way.MaxBy(each => each.Dead + each.Live), way.MaxBy(each => each.Live) }).Distinct();
    }

    private double SpanInertia(Envelope loads, int span, Place critical)
    {
        double OverSupport(int support) =>
            Inertia(Place.Support(support), -loads.Moment(span, support == span ? 0 : _layout.Lengths[span]).Min);
        if (critical.IsSupport)
        {
            // A tip also moves with the turning of its support, which the cracking of the span behind governs.
            var behind = _layout
                .SpansAt(critical.Index)
                .Where(other => !_layout.IsCantilever(other))
                .Select(other => Inertia(Place.Span(other), loads.GreatestSagging(other).Moment))
                .Where(inertia => inertia > 0)
                .ToList();
            return behind.Append(OverSupport(critical.Index)).Min();
        }

        // The supports come first, so that the calculation shown is the one at midspan.
        List<double> held = [.. new[] { span, span + 1 }.Where(_layout.IsContinuous).Select(OverSupport)];
        var midspan = Inertia(critical, loads.GreatestSagging(span).Moment);
        return held.Count == 0 ? midspan : Math.Min(midspan, (midspan + held.Average()) / 2);
    }

    private double Inertia(Place place, double moment)
    {
        var sagging = !place.IsSupport;
        var section = steel.SectionAt(member, place, sagging);
        if (section.TensionFace(sagging).Area == 0)
        {
            return 0;
        }

        var elastic = Elastic(section, sagging);
        return calculation.Values(
            "effective-inertia",
            member
                .Material.Facts()
                .Set("Ma", Math.Max(0, moment))
                .Set("Ig", elastic.GrossInertia)
                .Set("Icr", elastic.CrackedInertia)
                .Set("yt", elastic.TensionFaceDistance)
        )["Ie"];
    }

    private Mechanics.Sections.ElasticSection Elastic(Section section, bool sagging) =>
        section.Layered(member.Material, sagging)!.Elastic(member.Material.Steel.Es / member.Material.Values["Ec"]);
}
