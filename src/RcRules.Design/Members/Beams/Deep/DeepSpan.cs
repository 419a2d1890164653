using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Design.Shared.Struts;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>A span that has trusses: their loads, and the concrete and steel that they are made of.</summary>
internal sealed class DeepSpan(Beam beam, FieldSet fields, SpanSteel steel, DeepLoads loads, double leastAngle)
{
    private readonly Dictionary<(Place, bool), Face> _faces = [];
    private readonly Dictionary<DeepRegion, WebSteel> _webs = [];

    public Beam Beam => beam;

    public int Index => loads.Span;

    public SpanLayout Layout => steel.Layout;

    public IReadOnlyList<ShearSpan> Loaded => loads.ShearSpans;

    public double Extension => fields.Get(DeepFields.Extension, 0);

    public string Name(DeepRegion region) =>
        Place.Span(Index).Name
        + (
            Layout.IsCantilever(Index) ? ""
            : region.Inward > 0 ? " left"
            : " right"
        );

    public IEnumerable<Truss> Trusses(Chords chords) =>
        Loaded.Select(loaded => new Truss(loaded, beam.Height - chords.Bottom - chords.Top, leastAngle));

    /// <summary>The chords where each that is in compression has some depth. One that is also a tie lies no nearer its face than its bars.</summary>
    public Chords ChordsOfDepth(double depth)
    {
        var (hogs, sags) = (Loaded.Any(loaded => loaded.Hogs), Loaded.Any(loaded => loaded.Sags));
        return new(
            Math.Max(sags ? Bottoms().Max(place => Offset(place, bottom: true)) : 0, hogs ? depth / 2 : 0),
            Math.Max(hogs ? Tops().Max(place => Offset(place, bottom: false)) : 0, sags ? depth / 2 : 0)
        );
    }

    /// <summary>The distance from a face to the centroid of its tie. Of several sets of bars, the nearest to the face counts.</summary>
    public double TieDepth(bool bottom) => (bottom ? Bottoms() : Tops()).Min(place => Offset(place, bottom));

    public Face Face(Place place, bool bottom) =>
        _faces.TryGetValue((place, bottom), out var face) ? face : _faces[(place, bottom)] = beam.FaceOf(steel.Given(place, bottom));

    /// <summary>The place whose bottom bars are there over a region's support: the span's, unless the support has its own.</summary>
    public Place BottomBarsAt(DeepRegion region) =>
        steel.Bottom is { Everywhere: null } && steel.Given(Place.Support(region.Support), bottom: true) is not null
            ? Place.Support(region.Support)
            : Place.Span(Index);

    /// <summary>The place whose top bars are there at a point. Those of a cantilever's root run to its tip.</summary>
    public Place TopBarsAt(DeepRegion region, double x) =>
        Layout.IsCantilever(Index) || (x - region.Face(Layout)) * region.Inward <= 0
            ? steel.Source(Place.Support(region.Support), bottom: false)
            : steel.Source(Index, x, bottom: false);

    /// <summary>The lightest web steel of a region.</summary>
    public WebSteel WebSteel(DeepRegion region)
    {
        if (!_webs.TryGetValue(region, out var web))
        {
            var stirrups = region.Zones(steel).Select(zone => zone.Bars).DefaultIfEmpty().ToList();
            _webs[region] = web = new(
                stirrups.Min(bars => beam.LegCount * (bars?.AreaIn(1) ?? 0)) / beam.Width,
                2 * (beam.SkinBars?.AreaIn(1) ?? 0) / beam.Width,
                stirrups.Append(beam.SkinBars).Max(bars => bars?.Spacing ?? beam.Height)
            );
        }

        return web;
    }

    /// <summary>The area of the stirrups' legs between two points.</summary>
    public double StirrupsBetween(double one, double other) =>
        steel
            .Zones(Index)
            .Sum(zone =>
                beam.LegCount
                * (zone.Bars?.AreaIn(1) ?? 0)
                * Math.Max(0, Math.Min(zone.To, Math.Max(one, other)) - Math.Max(zone.From, Math.Min(one, other)))
            );

    /// <summary>The length on which a load bears; null for one that is spread, and so makes no node.</summary>
    public double? BearingOf(TrussLoad load, Bearings bearings)
    {
        if (load.Kind != TrussLoadKind.Point)
        {
            var isPatch = load.Kind == TrussLoadKind.Distributed && loads.Patches.Any(patch => load.X > patch.From && load.X < patch.To);
            return isPatch ? load.Length : null;
        }

        // Bearings that would overlap share the length between their loads.
        double Half(int sign) =>
            loads.Points.Select(x => sign * (x - load.X)).Where(gap => gap > ShearSpan.Rounding).Append(bearings.Length).Min() / 2;
        return Half(1) + Half(-1);
    }

    /// <summary>The concrete between a bearing and the tip of a cantilever. The beam reaches at least to the bearing's edge.</summary>
    public double RoomToTip(double x, double length) =>
        Layout.IsCantilever(Index)
            ? Math.Max(0, (Layout.IsTip(Index) ? x : Layout.Lengths[Index] - x) - (length / 2))
            : double.PositiveInfinity;

    private double Offset(Place place, bool bottom) =>
        Face(place, bottom) is { Area: > 0 } face
            ? (beam.Height - fields.Find(Core.Fields.MaterialFields.D)) ?? face.Centroid
            : beam.BarCover;

    private IEnumerable<Place> Bottoms() => Loaded.Select(loaded => BottomBarsAt(loaded.Region)).Append(Place.Span(Index)).Distinct();

    private IEnumerable<Place> Tops() =>
        Loaded.SelectMany(loaded => new[] { loaded.Node, loaded.End }.Select(x => TopBarsAt(loaded.Region, x))).Distinct();
}
