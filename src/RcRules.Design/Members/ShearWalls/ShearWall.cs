using RcRules.Design.Shared.Compression;
using RcRules.Mechanics.Sections;
using RcRules.Model;

namespace RcRules.Design.Members.ShearWalls;

/// <summary>A wall in plan, and where its bars lie: its thickness is along X and its length along Y.</summary>
internal sealed record ShearWall(
    double Length,
    double Thickness,
    double Cover,
    SpacedBars Vertical,
    SpacedBars Horizontal,
    int Curtains,
    BarLayer? EndBars
)
{
    /// <summary>How many end bars each row has, where the file sets them out in layers.</summary>
    public List<int>? GivenRows { get; init; }

    /// <summary>Where it is given, the end bars stand around it, and not in close rows.</summary>
    public Boundary? Boundary { get; init; }

    public Profile Profile => new(Thickness, Length);

    public double VerticalRatio => Curtains * Vertical.AreaIn(1) / Thickness;

    public double HorizontalRatio => Curtains * Horizontal.AreaIn(1) / Thickness;

    /// <summary>From the middle of the thickness to the centres of the vertical bars.</summary>
    public double CurtainOffset => Curtains == 1 ? 0 : (Thickness / 2) - Inside - (Vertical.Size.Diameter / 2);

    /// <summary>Whether the cover and the curtains leave the bars inside the thickness.</summary>
    public bool Fits =>
        (2 * Cover) + (Curtains * (Horizontal.Size.Diameter + Vertical.Size.Diameter)) <= Thickness
        && (EndBars is null || (2 * Inside) + EndBars.Largest.Diameter <= Thickness);

    // From a face to the inside of the horizontal bars.
    private double Inside => Cover + Horizontal.Size.Diameter;

    /// <summary>A wall whose thickness and web bars are given; otherwise null.</summary>
    public static ShearWall? Of(FieldSet fields, double cover) =>
        fields.Find(WallFields.H) is { } thickness
        && fields.Find(WallFields.Vertical) is { } vertical
        && fields.Find(WallFields.Horizontal) is { } horizontal
            ? new(
                fields.Get(WallFields.Lw),
                thickness,
                cover,
                vertical,
                horizontal,
                fields.Get(WallFields.Curtains, 2),
                AsOneSize(fields.Find(WallFields.EndBars), vertical.Size)
            )
            {
                Boundary = Boundary.Of(fields, cover),
                GivenRows = fields.Find(WallFields.EndBars) is CountedBars { Layers.Count: > 1 } bars
                    ? [.. bars.Layers.Select(layer => layer.Count)]
                    : null,
            }
            : null;

    /// <summary>The length that the web bars have, between the end bars when those stand a clear distance apart.</summary>
    public double WebLength(double clear) =>
        Boundary is not null ? Length - (2 * Boundary.Length)
        : EndBars is null ? Length
        : Length - (2 * (Inside + (Rows(clear).Count * (EndBars.Largest.Diameter + clear)) - clear));

    /// <summary>The length at each end that its own bars take.</summary>
    public double EndLength(double clear) => (Length - WebLength(clear)) / 2;

    /// <summary>The ratio of vertical steel within some length of an end.</summary>
    public double RatioWithin(double length, double clear) =>
        length <= 0
            ? 0
            : (
                EndPoints(clear).Where(bar => bar.Y >= (Length / 2) - length).Sum(bar => bar.Area)
                + (Curtains * Vertical.AreaIn(Math.Max(0, length - EndLength(clear))))
            ) / (Thickness * length);

    /// <summary>
    /// The end bars, in rows across the thickness from the cover inward, and the web bars between them. The web has exactly the
    /// area that its spacing gives, in no more than some number of places.
    /// </summary>
    public BarPoint[] Points(double clear, int mostPlaces)
    {
        var web = WebLength(clear);
        var places = Math.Clamp((int)Math.Round(web / Vertical.Spacing), 2, mostPlaces);
        List<BarPoint> points = [];
        for (var i = 0; i < places; i++)
        {
            points.AddRange(Across(Curtains, CurtainOffset, web * (((i + 0.5) / places) - 0.5), Vertical.AreaIn(web) / places));
        }

        return [.. points, .. EndPoints(clear)];
    }

    // The section is solved with the web's thickness, so the bars of a thicker end are drawn in to it.
    private IEnumerable<BarPoint> EndPoints(double clear)
    {
        if (EndBars?.Largest is not { } bar)
        {
            return [];
        }

        if (Boundary is { } boundary)
        {
            var share = Math.Clamp((Thickness - (2 * boundary.Inset)) / (boundary.Width - (2 * boundary.Inset)), 0, 1);
            return boundary
                .Points()
                .SelectMany(at => ((int[])[1, -1]).Select(end => new BarPoint(share * at.X, end * ((Length / 2) - at.Y), bar.Area)));
        }

        var x = (Thickness / 2) - Inside - (bar.Diameter / 2);
        return Rows(clear)
            .SelectMany(
                (count, row) =>
                {
                    var y = (Length / 2) - Inside - (bar.Diameter / 2) - (row * (bar.Diameter + clear));
                    return Across(count, x, y, bar.Area).Concat(Across(count, x, -y, bar.Area));
                }
            );
    }

    // Mixed bars take the room of the largest and have their mean area. An area stands at the cover, as a pair of bars.
    private static BarLayer? AsOneSize(Steel? steel, BarSize vertical)
    {
        var (count, size) = steel is CountedBars bars
            ? (bars.Layers.Sum(layer => layer.Count), bars.Layers.Select(layer => layer.Largest).MaxBy(bar => bar.Diameter)!)
            : (2, vertical);
        return steel?.AreaIn(0) is > 0 and var area ? new(new BarGroup(count, size with { Area = area / count })) : null;
    }

    private static IEnumerable<BarPoint> Across(int count, double reach, double y, double area) =>
        Enumerable.Range(0, count).Select(i => new BarPoint(count == 1 ? 0 : reach * ((2.0 * i / (count - 1)) - 1), y, area));

    // As few rows as the clear distance allows, filled evenly.
    private List<int> Rows(double clear)
    {
        if (EndBars is null)
        {
            return [];
        }

        var most = Math.Max(1, (int)((Thickness - (2 * Inside) + clear) / (EndBars.Largest.Diameter + clear)));
        if (GivenRows is { } given && given.TrueForAll(count => count <= most))
        {
            return given;
        }

        var rows = (EndBars.Count + most - 1) / most;
        return [.. Enumerable.Range(0, rows).Select(row => (EndBars.Count + rows - 1 - row) / rows)];
    }
}
