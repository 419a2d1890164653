using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>The strength of one face along one span, and each place in it where bars stop.</summary>
internal sealed class CutoffChecks(SpanDetailing detailing, DrawnBars bars, BarEnds ends, int span, bool bottom, Calculation calculation)
{
    private const int Halvings = 8;

    private readonly FlexuralMember _member = detailing.Member;
    private readonly SpanLayout _layout = detailing.Layout;
    private readonly DevelopedStrength _strength = detailing.Strength;
    private readonly SpanEnvelope _envelope = detailing.Demands.Envelope(span);
    private readonly double _start = detailing.Layout.Position(span);
    private readonly double _end = detailing.Layout.Position(span + 1);

    /// <summary>Whether only the verdict is wanted.</summary>
    public bool StopsEarly { get; init; }

    private double LeftFace => _start + (_layout.Width(span) / 2);

    private double RightFace => _end - (_layout.Width(span + 1) / 2);

    public void Run()
    {
        CheckStrength();
        foreach (var (bar, direction) in bars.On(bottom).SelectMany(bar => new[] { (bar, -1), (bar, 1) }))
        {
            // A candidate that is already turned down needs no second reason.
            if (StopsEarly && calculation is Screening { Passes: false })
            {
                return;
            }

            var end = bar.End(direction);
            if (end.Node is { } node ? node == (direction < 0 ? span : span + 1) : IsInSpan(end.X, direction))
            {
                CheckEnd(bar, direction);
            }
        }
    }

    // An end at the centre of a support belongs to the span that its bar comes from.
    private bool IsInSpan(double x, int direction) => x - (direction * DrawnBar.Near) is var inside && inside > _start && inside < _end;

    private At Where(string side = "") => detailing.At(Place.Span(span), bottom, side) with { PerStrip = _member.IsSolidSlab };

    private void CheckStrength()
    {
        var stops = bars.On(bottom).SelectMany(bar => new[] { bar.Left.X, bar.Right.X }).Where(x => x > _start && x < _end);
        var (point, strength) = _envelope
            .Points.Concat(stops.Select(_envelope.At))
            .Where(each => each.Moment(bottom) > 0)
            .Select(each => (Point: each, Strength: _strength.At(bars, span, each.X, bottom)))
            .MaxBy(each => (each.Point.Moment(bottom) / each.Strength, each.Point.Moment(bottom)));
        var place = _strength.PlaceAt(span, point.X, bottom, bars.AreaAt(point.X, bottom));
        calculation.Check(
            "cutoff-strength",
            calculation.Rules.NewFacts().Set("Mu", point.Moment(bottom)).Set("phiMnDeveloped", strength),
            Where() with
            {
                Combination = "envelope" + Along(point.X),
                Bars = new SpanFace(place, bottom),
            }
        );
    }

    private string Along(double x) => calculation.IsReported ? $" at {new Quantity(x - _start, Measure.Span).Text(calculation.Units)}" : "";

    private void CheckEnd(DrawnBar bar, int direction)
    {
        var end = bar.End(direction);
        var continuing = bars.On(bottom).FindAll(other => other.Passes(end.X, direction));
        var (peak, last) = NeededAlong(bar, direction, continuing);
        var at = Where(end.Node is { } node ? $" into {detailing.NameOf(Place.Support(node))}" : Along(end.X));
        if (peak is { } greatest && !HasItsOwnCheck(bar, direction, greatest.X))
        {
            var (x, area) = (Math.Clamp(greatest.X, LeftFace, RightFace), bars.AreaAt(greatest.X, bottom));
            var place = _strength.PlaceAt(span, greatest.X, bottom, area);
            var ratio = Math.Min(1, greatest.Moment(bottom) / _strength.Of(place, bottom, area));
            var lying = _strength.BarPlaceOf(span, bottom, bar.Size) with { SteelRatio = ratio };
            ends.Develop("cutoff-development", bar, lying, direction, x, at with { Bars = new SpanFace(place, bottom) });
        }

        if (end.Node is null && !IsAtFreeEnd(end.X, direction))
        {
            CheckStop(bar, direction, last, continuing, at);
            foreach (var other in continuing.Where(other => last is { } x && other.Covers(x)))
            {
                ends.Develop("cutoff-continuing", other, _strength.BarPlaceOf(span, bottom, other.Size), direction, last!.Value, at);
            }
        }
    }

    /// <summary>Whether the bars are lapped there, or are at their greatest stress at the face of the outer support that anchors them.</summary>
    private bool HasItsOwnCheck(DrawnBar bar, int direction, double peak) =>
        bar.End(direction) is { Node: { } node } end
        && (
            end.IsOuter
                ? !_layout.IsTip(node)
                    && detailing.Demands.IsInTension(node, bottom)
                    && (direction < 0 ? peak <= LeftFace + DrawnBar.Near : peak >= RightFace - DrawnBar.Near)
                : bottom && bars.BottomLap is not null && bars.MeetIn(node)
        );

    // The code asks for no extension inside a simple support, or at the end of a cantilever.
    private bool IsAtFreeEnd(double x, int direction)
    {
        var (node, face) = direction < 0 ? (span, LeftFace) : (span + 1, RightFace);
        return _layout.IsTip(node)
            ? Math.Abs(face - x) <= detailing.Limits(node, bottom)["hookCover"] + DrawnBar.Near
            : detailing.IsSimple(node) && (x - face) * direction >= 0;
    }

    /// <summary>
    /// Where some bars are needed, because those that run on past their end would not carry the moment: the point with the greatest
    /// moment, and the last point before the end. Both are null where they are not needed.
    /// </summary>
    private (EnvelopePoint? Peak, double? Last) NeededAlong(DrawnBar bar, int direction, List<DrawnBar> continuing)
    {
        bool IsNeeded(EnvelopePoint point)
        {
            if (point.Moment(bottom) <= 0)
            {
                return false;
            }

            var (there, developed) = (0.0, 0.0);
            foreach (var other in continuing.Where(other => other.Covers(point.X)))
            {
                (there, developed) = (there + other.Area, developed + (other.Area * _strength.Share(other, span, point.X, -direction)));
            }

            return point.Moment(bottom) > _strength.Of(_strength.PlaceAt(span, point.X, bottom, there), bottom, developed);
        }

        var points = _envelope.Along(bar.Left.X, bar.Right.X, direction);
        var needed = points.ConvertAll(IsNeeded);
        var last = needed.LastIndexOf(true);
        if (last < 0)
        {
            return default;
        }

        var (inside, outside) = (points[last].X, points[Math.Min(last + 1, points.Count - 1)].X);
        for (var i = 0; i < Halvings && bar.End(direction).Node is null; i++)
        {
            var middle = (inside + outside) / 2;
            (inside, outside) = IsNeeded(_envelope.At(middle)) ? (middle, outside) : (inside, middle);
        }

        // Of equal moments, as between two point loads, the one nearest the end leaves the least length.
        var greatest = points.Where((_, i) => needed[i]).Max(point => point.Moment(bottom));
        return (points.Where((point, i) => needed[i] && point.Moment(bottom) >= greatest * (1 - 1e-9)).Last(), outside);
    }

    private void CheckStop(DrawnBar bar, int direction, double? last, List<DrawnBar> continuing, At at)
    {
        var point = _envelope.At(bar.End(direction).X);
        var (mu, all) = (point.Moment(bottom), bars.AreaAt(point.X, bottom));
        var rest = continuing.Where(other => other.Covers(point.X)).Sum(other => other.Area);
        var whole = _strength.SectionAt(_strength.PlaceAt(span, point.X, bottom, all), bottom);
        var facts = _member
            .Material.Facts()
            .Set("isNeeded", last is not null)
            .Set("lBeyond", (point.X - last) * direction)
            .Set("d", whole.Depth(bottom))
            .Set("db", bar.Size.Diameter)
            .Set("Mu", mu)
            .Set("Vu", point.Vu)
            .Set("bw", whole.Width)
            .Set("cutShare", 1 - (rest / all));
        if (mu > 0)
        {
            var place = _strength.PlaceAt(span, point.X, bottom, rest);
            var reduced = _strength.SectionWith(place, bottom, rest);
            var stirrups = detailing.Steel.StirrupsAlong(span, point.X - _start, point.X - _start).MinBy(each => each?.AreaIn(1) ?? 0);
            var behind =
                point.X
                - _start
                - (
                    direction
                    * calculation.Provisions("bar-ends").Screen(calculation.Rules.NewFacts().Set("d", whole.Depth(bottom)))["stirrupReach"]
                );
            var isEven = detailing
                .Steel.StirrupsAlong(span, point.X - _start, behind)
                .All(each => each?.Spacing <= stirrups?.Spacing && each?.AreaIn(1) >= stirrups?.AreaIn(1));
            facts
                .Set("phiMnHalf", _strength.Of(place, bottom, rest / 2))
                .Set(
                    "phiVn",
                    _member.ShearStrength(
                        calculation.NewScreening(),
                        rest > 0 ? reduced : whole,
                        stirrups,
                        new(point.Vu, bottom ? mu : -mu)
                    )
                )
                .Set("Av", isEven ? _member.StirrupSetOf(stirrups).Area : 0)
                .Set("s", stirrups?.Spacing);
            CheckLeastSteel(reduced, rest, mu, at);
        }

        calculation.Check("cutoff-point", facts, at);
    }

    // The least steel holds wherever there is tension. It is reported beyond a cut-off only where it fails.
    private void CheckLeastSteel(Section reduced, double area, double mu, At at)
    {
        void Check(Calculation target) => _member.CheckBending(target, reduced, bottom ? mu : -mu, at);
        if (
            area > 0
            && calculation.ObjectionsTo(Check).Any(objection => objection is { WantsMoreSteel: true, Remedy.Kind: CheckKind.Detailing })
        )
        {
            Check(calculation);
        }
    }
}
