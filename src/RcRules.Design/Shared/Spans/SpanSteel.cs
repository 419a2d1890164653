using RcRules.Design.Shared.Sections;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>A member's bars and stirrups, place by place.</summary>
internal sealed record SpanSteel(SpanLayout Layout, ByPlace<Steel>? Bottom, ByPlace<Steel>? Top, ByPlace<Stirrups>? Stirrups = null)
{
    /// <summary>The share of a span that the top bars of a support cover: for the steel that shear is checked with, and for quantities and drawings.</summary>
    public const double TopBarReach = 0.3;

    /// <summary>The bars to their lengths; null where the member does not say where they stop.</summary>
    public DrawnBars? Drawn { get; private init; }

    public bool HasOnlyBars => !Bottom.Anywhere().Concat(Top.Anywhere()).Any(steel => steel is SteelArea);

    public static SpanSteel In(FieldSet fields, SpanLayout layout) =>
        new(layout, fields.Find(SectionFields.Bottom), fields.Find(SectionFields.Top), fields.Find(SectionFields.Stirrups));

    /// <summary>The same steel with any cut-offs that some fields give.</summary>
    public SpanSteel CutAs(FieldSet fields, UnitSystem units) =>
        fields.Has(CutoffFields.List) ? this with { Drawn = DrawnBars.Of(this, fields, units.Strip()) } : this;

    public Steel? Given(Place place, bool bottom) => (bottom ? Bottom : Top)?.At(place.Name);

    /// <summary>
    /// The place whose bars take tension here: this one if it has any, or else the lighter of its neighbours, whose bars must
    /// then run through.
    /// </summary>
    public Place Source(Place place, bool bottom)
    {
        if (Given(place, bottom) is not null || bottom != place.IsSupport)
        {
            return place;
        }

        var neighbours = place.IsSupport
            ? Layout.SpansAt(place.Index).Select(Place.Span)
            : [Place.Support(place.Index), Place.Support(place.Index + 1)];
        return neighbours
            .Where(other => Given(other, bottom) is not null)
            .OrderBy(other => Given(other, bottom)!.AreaIn(Unit.Metre))
            .FirstOrDefault(place);
    }

    /// <summary>The place whose bars take tension at a point of a span.</summary>
    public Place Source(int span, double x, bool bottom)
    {
        var length = Layout.Lengths[span];
        var nearer = Place.Support(x < length / 2 ? span : span + 1);
        var isNear = Math.Min(x, length - x) <= TopBarReach * length;
        return !bottom && Given(nearer, bottom) is not null && (isNear || Given(Place.Span(span), bottom) is null)
            ? nearer
            : Source(Place.Span(span), bottom);
    }

    /// <summary>The section at a place under a moment of one sign. Bars of the other face count only if they are given there.</summary>
    public Section SectionAt(FlexuralMember member, Place place, bool sagging)
    {
        var (tension, compression) = (Given(Source(place, sagging), sagging), Given(place, !sagging));

        // A support takes the narrower flange of the spans beside it.
        var span = place.IsSupport ? Layout.SpansAt(place.Index).MinBy(Layout.ClearSpan) : place.Index;
        var section = sagging ? member.SectionWith(tension, compression, span) : member.SectionWith(compression, tension, span);
        var x = place.IsSupport ? Layout.Position(place.Index) : Layout.Position(span) + (Layout.Lengths[span] / 2);
        return Drawn is null ? section : section.WithTensionAtMost(!sagging, Drawn.AreaAt(x, !sagging));
    }

    /// <summary>The section at a station for shear, with only the bars that reach it.</summary>
    public Section SectionAt(FlexuralMember member, ShearStation station) =>
        SectionAt(member, station.Bars, station.Sags).WithTensionAtMost(station.Sags, station.Area ?? double.MaxValue);

    /// <summary>Where bars stop in a span, from the centre of its left support.</summary>
    public IEnumerable<double> StopsIn(int span) =>
        (Drawn?.All ?? [])
            .SelectMany(bar => new[] { bar.Left, bar.Right })
            .Where(end => end.Node is null)
            .Select(end => end.X - Layout.Position(span))
            .Where(x => x > 0 && x < Layout.Lengths[span]);

    /// <summary>The stirrups of every zone that a stretch of a span touches. Null stands for none.</summary>
    public IEnumerable<SpacedBars?> StirrupsAlong(int span, double one, double other) =>
        Zones(span)
            .Where(zone => zone.From <= Math.Max(one, other) + DrawnBar.Near && zone.To >= Math.Min(one, other) - DrawnBar.Near)
            .Select(zone => zone.Bars);

    /// <summary>A span's stirrups, zone by zone, measured from the centre of its left support.</summary>
    public IEnumerable<(double From, double To, SpacedBars? Bars)> Zones(int span)
    {
        var zones = Stirrups?.At(Place.Span(span).Name)?.Zones ?? [new(null)];
        var rest = Layout.Lengths[span] - zones.Sum(zone => zone.Length ?? 0);
        var (left, right) = (Layout.Width(span) / 2, Layout.Width(span + 1) / 2);

        // Zones that run from the faces also cover the supports, as far as the span has room.
        var share =
            Stirrups?.At(Place.Span(span).Name) is { FromFaces: true } && left + right > 0 ? Math.Clamp(rest / (left + right), 0, 1) : 0;
        double from = 0;
        foreach (var (i, zone) in zones.Index())
        {
            var overSupports = share * ((i == 0 ? left : 0) + (i == zones.Count - 1 ? right : 0));
            yield return (from, from += (zone.Length ?? rest - (share * (left + right))) + overSupports, zone.Bars);
        }
    }

    /// <summary>The stirrups at midspan, or the lighter of those on the two sides of a support.</summary>
    public SpacedBars? StirrupsAt(Place place) =>
        place.IsSupport
            ? Layout
                .SpansAt(place.Index)
                .Select(span => (span == place.Index ? Zones(span).First() : Zones(span).Last()).Bars)
                .MinBy(bars => bars?.AreaIn(1) ?? 0)
            : Zones(place.Index).Last(zone => zone.From <= Layout.Lengths[place.Index] / 2).Bars;

    /// <summary>Whether the top bars over a support of a span differ from the span's own, so that it matters how far they reach.</summary>
    public bool TopBarsChangeIn(int span) =>
        Ends(span).Any(end => Given(end, bottom: false) is not null && TopArea(end) != TopArea(Place.Span(span)));

    /// <summary>The modelling choice behind <see cref="Volume"/>, where it takes effect.</summary>
    public IEnumerable<string> Allowances() =>
        Drawn is null && Layout.Spans.Any(span => Ends(span).Any(end => TopArea(end) > TopArea(Place.Span(span))))
            ?
            [
                $"quantities take the top bars of a support to reach {NumberText.Exact(TopBarReach)} of a span, and the whole of a cantilever.",
            ]
            : [];

    /// <summary>The volume of the main bars in a member of some width.</summary>
    public double Volume(double width) =>
        Drawn?.Volume
        ?? Layout.Spans.Sum(span =>
        {
            double Area(Place place, bool bottom) => Given(place, bottom)?.AreaIn(width) ?? 0;
            double Over(int support) => Math.Max(0, Area(Place.Support(support), false) - Area(Place.Span(span), false));
            return (Layout.Lengths[span] * (Area(Place.Span(span), true) + Area(Place.Span(span), false)))
                + (Layout.TopBarLength(span) * (Over(span) + Over(span + 1)));
        });

    private static Place[] Ends(int span) => [Place.Support(span), Place.Support(span + 1)];

    private double TopArea(Place place) => Given(place, bottom: false)?.AreaIn(Unit.Metre) ?? 0;
}
