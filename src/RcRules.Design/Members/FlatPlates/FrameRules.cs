using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Spans;
using RcRules.Engine;

namespace RcRules.Design.Members.FlatPlates;

/// <summary>What the rule set makes of a frame's shape: its strips and their shares, its torsional members and its drop panels.</summary>
internal sealed class FrameRules
{
    private readonly Plate _plate;
    private readonly Calculation _calculation;
    private readonly Dictionary<Place, (double Width, double Share)> _columnStrips = [];

    public FrameRules(Plate plate, Calculation calculation)
    {
        (_plate, _calculation) = (plate, calculation);
        if (plate.Drop is { } drop)
        {
            var past = 0.5 * (drop.Size - plate.Column);
            var sheet = calculation.Check(
                "drop-panel",
                Facts()
                    .Set("l1", plate.Lengths.Max())
                    .Set("dropDepth", drop.Depth)
                    .Set("dropLength", drop.Size.X)
                    .Set("dropWidth", drop.Size.Y)
                    .Set("dropReach", Math.Min(past.X, past.Y))
            );
            (HasFullDrop, DropInFlexure) = (sheet.Is("isFullDrop"), sheet["dropCounted"]);
        }
    }

    /// <summary>Whether it has drops that are large enough to count for thickness and flexure.</summary>
    public bool HasFullDrop { get; }

    /// <summary>The projection of a drop that counts in flexure.</summary>
    public double DropInFlexure { get; }

    /// <summary>The slab that acts as the flange of an edge beam.</summary>
    private double Flange => Values(Facts().Set("beamProjection", _plate.Beam?.Depth - _plate.Thickness))["flangeReach"];

    public Facts Facts() => _calculation.Rules.NewFacts().Set("l2", _plate.CrossSpan).Set("h", _plate.Thickness);

    public Worksheet Values(Facts facts) => _calculation.Provisions("slab-frame").Screen(facts);

    /// <summary>The width of the column strip at a place, and its share of the frame's moment there.</summary>
    public (double Width, double Share) ColumnStrip(Place place)
    {
        if (_columnStrips.TryGetValue(place, out var known))
        {
            return known;
        }

        var facts = Facts()
            .Set("l1", place.IsSupport ? _plate.SpansAt(place.Index).Min(span => _plate.Lengths[span]) : _plate.Lengths[place.Index]);
        var width = _plate.Across(Values(facts)["stripReach"]);
        var sheet = Values(
            facts
                .Set("c2", _plate.Column.Y)
                .Set("stripRatio", width / _plate.Breadth)
                .Set("hasEdgeBeam", _plate.Beam is not null)
                .Set("C", _plate.Beam is null ? null : TorsionalConstant(0))
                .Set("Is", _plate.Inertia(_plate.CrossSpan))
        );
        var share =
            !place.IsSupport ? sheet["shareSpan"]
            : _plate.IsEnd(place.Index) ? sheet["shareOuter"]
            : sheet["shareInner"];
        return _columnStrips[place] = (width, share);
    }

    /// <summary>C of the member across the frame at a support: the slab as wide as the column, or an edge beam with its flange.</summary>
    public double TorsionalConstant(int support)
    {
        double Of(double one, double other) => Values(Facts().Set("x", Math.Min(one, other)).Set("y", Math.Max(one, other)))["rectangleC"];
        var h = _plate.Thickness;
        var slab = Of(_plate.Column.X, h + (_plate.Drop?.Depth ?? 0));
        return _plate.IsEnd(support) && _plate.Beam is var (width, depth)
            ? Math.Max(slab, Math.Max(Of(width, depth) + Of(Flange, h), Of(width + Flange, h) + Of(width, depth - h)))
            : slab;
    }

    /// <summary>αf of the edge beam at the end of a span; 0 with none.</summary>
    public double BeamStiffness(int span) =>
        _plate.Beam is var (width, depth)
            ? _plate.Inertia(width + Flange, width, depth - _plate.Thickness) / _plate.Inertia((_plate.Lengths[span] + _plate.Column.X) / 2)
            : 0;
}
