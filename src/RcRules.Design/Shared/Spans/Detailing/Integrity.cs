using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Engine;

namespace RcRules.Design.Shared.Spans;

/// <summary>The bars that must be continuous, so that a member can hang from its neighbours if a support is lost.</summary>
internal sealed class Integrity(SpanDetailing detailing, DrawnBars bars, Calculation calculation)
{
    private readonly SpanLayout _layout = detailing.Layout;
    private readonly SpanSteel _steel = detailing.Steel;

    public void Check()
    {
        foreach (
            var (span, bottom) in _layout
                .Spans.SelectMany(span => new[] { (span, true), (span, false) })
                .Where(each => Applies(each.span, each.Item2))
        )
        {
            var at = detailing.At(Place.Span(span), bottom) with { PerStrip = detailing.Member.IsSolidSlab };
            var facts = WithContinuous(span, bottom, isLapped: bottom && bars.BottomLap is not null);
            if (
                bottom
                && bars.BottomLap is null
                && (bars.MeetIn(span) || bars.MeetIn(span + 1))
                && !Passes(facts)
                && WithContinuous(span, bottom, isLapped: true) is var lapped
                && Passes(lapped)
            )
            {
                facts = lapped;
                calculation.LeaveUnverified(
                    calculation.MemberType switch
                    {
                        TypeNames.Beam => "integrity.other-beams",
                        TypeNames.Rib => "integrity.joist",
                        _ => "integrity.slab",
                    },
                    "The bottom bars change at a support, where they must be lapped: give 'bottomLap' in 'anchorage'."
                );
            }

            // Only as many bars cross a support as the lighter span has, so it is that span which needs more.
            var lightest = new[] { span, span - 1, span + 1 }
                .Where(each => each >= 0 && each < _layout.Count && _steel.Given(Place.Span(each), bottom) is not null)
                .OrderBy(each => _steel.Given(Place.Span(each), bottom)!.AreaIn(1))
                .FirstOrDefault(span);
            calculation.Check("integrity", facts, at with { Bars = new SpanFace(Place.Span(lightest), bottom) });
        }

        if (_steel.Stirrups is not null)
        {
            calculation.Assume(
                "For structural integrity, stirrups of two legs or more are closed, and continuous bars pass inside the bars of the columns."
            );
        }
    }

    /// <summary>The area and the number of a face's bars that must be continuous in a span.</summary>
    public (double Area, double Count) Required(int span, bool bottom) =>
        Applies(span, bottom) && calculation.Provisions("integrity").Screen(FactsOf(span, bottom)) is var sheet
            ? (sheet["AsIntegrity"], sheet["integrityBars"])
            : default;

    /// <summary>The bars that run through a span; and, at the top, those from its two supports that overlap by a lap.</summary>
    public List<DrawnBar> Through(int span, bool bottom)
    {
        var (start, end, all) = (_layout.Position(span), _layout.Position(span + 1), bars.On(bottom));
        bool Enters(DrawnBar bar, double x, int direction) =>
            bar.End(direction).Node is not null ? bar.Covers(x) : bar.Passes(x, direction);
        bool Lap(DrawnBar left, DrawnBar right) =>
            !bottom
            && Enters(left, start, -1)
            && Enters(right, end, 1)
            && left.Right.Node is null
            && right.Left.Node is null
            && left.Right.X < end
            && right.Left.X > start
            && left.Right.X - right.Left.X
                >= Math.Max(detailing.Strength.LengthsOf(left, span).TensionLap, detailing.Strength.LengthsOf(right, span).TensionLap);
        return all.FindAll(bar =>
            (Enters(bar, start, -1) && Enters(bar, end, 1)) || all.Exists(other => Lap(bar, other) || Lap(other, bar))
        );
    }

    // A cantilever has no sagging to hang by, and only a perimeter beam ties its top.
    private bool Applies(int span, bool bottom) => bottom ? !_layout.IsCantilever(span) : detailing.IsPerimeter;

    private bool Passes(Facts facts) => calculation.WouldPass(trial => trial.Check("integrity", facts));

    private Facts FactsOf(int span, bool bottom)
    {
        var (left, right) = _layout.Faces(span);
        Place[] places = bottom
            ? [Place.Span(span)]
            : [.. new[] { span, span + 1 }.Where(node => detailing.Demands.IsInTension(node, false)).Select(Place.Support)];
        var closed = _steel.Zones(span).Where(zone => detailing.Member.StirrupSetOf(zone.Bars) is { Bars: not null, Legs: > 1 });
        return detailing
            .Member.Material.Facts()
            .Set("isPerimeter", detailing.IsPerimeter)
            .Set("isTop", !bottom)
            .Set("isSolidSlab", detailing.Member.IsSolidSlab)
            .Set("As", places.Select(place => detailing.Strength.SectionAt(place, bottom).TensionFace(bottom).Area).DefaultIfEmpty().Max())
            .Set("ln", right - left)
            .Set("lEnclosed", closed.Sum(zone => Math.Max(0, Math.Min(zone.To, right) - Math.Max(zone.From, left))));
    }

    // What is continuous is the least that crosses either support of the span.
    private Facts WithContinuous(int span, bool bottom, bool isLapped)
    {
        var own = Through(span, bottom);
        List<List<DrawnBar>> crossings = [];
        foreach (var (node, next) in new[] { (span, span - 1), (span + 1, span + 1) })
        {
            var here = own.FindAll(bar => bar.Covers(_layout.Position(node)));
            var beyond = bars.IsOuter(node, bottom) ? here : Through(next, bottom).FindAll(bar => bar.Covers(_layout.Position(node)));
            crossings.AddRange(
                isLapped
                    ? [here, beyond]
                    :
                    [
                        [.. here.Intersect(beyond)],
                    ]
            );
        }

        return FactsOf(span, bottom)
            .Set("AsContinuous", crossings.Min(crossing => crossing.Sum(bar => bar.Area)))
            .Set("continuousBars", crossings.Min(crossing => crossing.Sum(bar => bar.Count)));
    }
}
