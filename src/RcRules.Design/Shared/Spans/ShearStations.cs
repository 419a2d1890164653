using RcRules.Design.Shared.Sections;
using RcRules.Mechanics.Beams;

namespace RcRules.Design.Shared.Spans;

/// <summary>A point at which shear is checked, with the face that is in tension there and the place whose bars that is.</summary>
internal readonly record struct ShearStation(double X, ShearAction Action, Place Bars, string Combination)
{
    public bool Sags => Action.Mu > 0;

    /// <summary>Whether a truss carries the shear here, so that the section has none to carry.</summary>
    public bool IsInTruss { get; init; }

    /// <summary>The tension steel that reaches it; null where it is not known that any of the place's bars stop short.</summary>
    public double? Area { get; init; }
}

/// <summary>Finds where along a span shear has to be checked.</summary>
internal sealed class ShearStations(FlexuralMember member, SpanAnalysis analysis, SpanSteel steel, int span)
{
    // So that a section with no moment still has a tension face.
    private const double Trace = 1e-3;

    private const string AtDepth = "Vu is taken at d from the face of a support.";
    private const string LoadedNear = "Vu is taken at the face of a support that has a point load, or the edge of a patch, within d.";
    private const string Stub = "Vu is taken at the face of a cantilever that is no longer than 2d.";
    private const string Lifting = "Vu is taken at the face of a support that lifts.";
    private const string ShortSpan = "Vu is taken at the faces of a span whose sections at d would meet.";

    private readonly SpanLayout _layout = analysis.Layout;
    private readonly (Reach Left, Reach Right) _reaches = FindReaches(member, analysis, steel, span);

    /// <summary>The critical sections, from the centre of the left support. Nearer the supports, shear is taken as it is at these.</summary>
    public (double Left, double Right) Critical => (_reaches.Left.Face + _reaches.Left.Length, _reaches.Right.Face - _reaches.Right.Length);

    /// <summary>The modelling choices that placed the critical sections.</summary>
    public IEnumerable<string> Choices => new[] { _reaches.Left.Choice, _reaches.Right.Choice }.OfType<string>();

    /// <summary>
    /// The stations of a stretch of the span, in order: its ends, both sides of every load's edge, and some points between,
    /// since the tension face changes along the way. A point where either face may be in tension gives two.
    /// </summary>
    public IEnumerable<ShearStation> Between(double from, double to, int divisions)
    {
        var (start, end) = (Math.Clamp(from, Critical.Left, Critical.Right), Math.Clamp(to, Critical.Left, Critical.Right));
        var length = _layout.Lengths[span];
        var inner = Enumerable
            .Range(1, divisions - 1)
            .Select(i => (X: length * i / divisions, Side: Side.Right))
            .Concat(
                analysis
                    .BreaksOn(span)
                    .Concat(steel.StopsIn(span))
                    .Distinct()
                    .SelectMany(x => new[] { (X: x, Side: Side.Left), (X: x, Side: Side.Right) })
            )
            .Where(point => point.X > start && point.X < end)
            .Order();
        return inner
            .Prepend((X: start, Side: Side.Right))
            .Append((X: end, Side: Side.Left))
            .SelectMany(point =>
                At(point.X, point.Side)
                    .Select(station =>
                        analysis.Struts.Carries(span, point.X, point.Side)
                            ? station with
                            {
                                Action = station.Action with { Vu = 0 },
                                IsInTruss = true,
                            }
                            : station
                    )
            );
    }

    private static (Reach, Reach) FindReaches(FlexuralMember member, SpanAnalysis analysis, SpanSteel steel, int span)
    {
        var (left, right) = analysis.Layout.Faces(span);

        // An even load within d of a support goes straight into it. A point or a patch there does not, nor does any load where the
        // support pulls down. As in a span, whose two reaches must not meet, d must be under half of a cantilever.
        Reach From(int support, double face, int inward)
        {
            var moment = analysis.Actions.At(span, face, Side.Right).Moment;
            var sags = moment.Min == 0 || steel.Given(Place.Support(support), bottom: false) is null;
            var depth = steel.SectionAt(member, steel.Source(span, face, sags), sags).Depth(sags);
            var isLoadedNear = analysis.BreaksOn(span).Any(x => (x - face) * inward is > Trace and var distance && distance <= depth);
            var isStub = analysis.Layout.IsCantilever(span) && 2 * depth >= right - left;
            return analysis.Layout.IsTip(support) ? new(face, 0, null)
                : isStub ? new(face, 0, Stub)
                : isLoadedNear ? new(face, 0, LoadedNear)
                : analysis.Actions.LeastReaction(support).Force < 0 ? new(face, 0, Lifting)
                : new(face, depth, AtDepth);
        }

        var (leftReach, rightReach) = (From(span, left, 1), From(span + 1, right, -1));
        return leftReach.Length + rightReach.Length < right - left
            ? (leftReach, rightReach)
            : (new(left, 0, ShortSpan), new(right, 0, ShortSpan));
    }

    private IEnumerable<ShearStation> At(double x, Side side)
    {
        var actions = analysis.Actions.At(span, x, side);
        var (top, bottom) = (steel.Source(span, x, bottom: false), steel.Source(span, x, bottom: true));
        var hasBottom = steel.Given(bottom, bottom: true) is not null;

        // Where no bars at all reach, the check of the cut-offs says so.
        double? Reaching(bool sags) =>
            steel.Drawn?.AreaAt(_layout.Position(span) + x + (side == Side.Left ? -1 : 1), sags) is > 0 and var area ? area : null;

        // Where a face in tension has no bars, flexure says so; shear is then judged on the face that has.
        var hogs = steel.Given(top, bottom: false) is not null && (actions.Moment.Min < 0 || !hasBottom);
        if (hogs)
        {
            yield return new(x, new(actions.Vu, Math.Min(actions.Moment.Min, -Trace)), top, actions.Combination) { Area = Reaching(false) };
        }

        if (!hogs || (hasBottom && actions.Moment.Max > 0))
        {
            yield return new(x, new(actions.Vu, Math.Max(actions.Moment.Max, Trace)), bottom, actions.Combination)
            {
                Area = Reaching(true),
            };
        }
    }

    /// <summary>How far the critical section lies from a face, and why. The tip of a cantilever needs no reason.</summary>
    private readonly record struct Reach(double Face, double Length, string? Choice);
}
