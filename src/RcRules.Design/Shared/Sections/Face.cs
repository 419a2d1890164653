using RcRules.Mechanics.Sections;
using RcRules.Model;

namespace RcRules.Design.Shared.Sections;

/// <summary>The steel along one face of a section. Depths are from that face.</summary>
internal sealed class Face
{
    private Face(Steel? steel, SteelLayer[] layers, double clearCover)
    {
        Steel = steel;
        Layers = layers;
        ClearCover = clearCover;
        double moment = 0;
        foreach (var layer in layers)
        {
            Area += layer.Area;
            moment += layer.Area * layer.Depth;
        }

        Centroid = Area > 0 ? moment / Area : clearCover;
    }

    public Steel? Steel { get; }

    public SteelLayer[] Layers { get; }

    public double Area { get; }

    public double Centroid { get; }

    /// <summary>The clear cover to these bars, inside any stirrups.</summary>
    public double ClearCover { get; }

    /// <summary>How far in from the face the innermost bars reach.</summary>
    public double Reach => Layers is [.., { BarDiameter: > 0 } inner] ? inner.Depth + (inner.BarDiameter / 2) : 0;

    /// <summary>The largest bar; null where there is none, or where the steel is an area.</summary>
    public BarSize? Bar { get; private init; }

    public BarSize? SmallestBar => Steel is CountedBars bars ? bars.Layers.Select(layer => layer.Smallest).MinBy(bar => bar.Diameter) : Bar;

    /// <summary>The centre-to-centre spacing in the layer nearest the face; for a single bar, the width.</summary>
    public double? Spacing { get; private init; }

    /// <summary>The same in the layer whose bars are closest, along which the concrete splits first.</summary>
    public double? LeastSpacing
    {
        get => field ?? Spacing;
        private init;
    }

    /// <summary>
    /// Steel spread over a width. <paramref name="sideCover"/> is the clear distance from the edges to bars given by count,
    /// and <paramref name="areaDepth"/> is where steel given as an area sits.
    /// </summary>
    public static Face Of(
        Steel? steel,
        double width,
        double clearCover,
        double sideCover = 0,
        double layerGap = 0,
        double? areaDepth = null
    )
    {
        switch (steel)
        {
            case CountedBars bars:
                var layers = new SteelLayer[bars.Layers.Count];
                var (edge, largest) = (clearCover, bars.Layers[0].Largest);
                for (var i = 0; i < layers.Length; i++)
                {
                    var layer = bars.Layers[i];
                    layers[i] = new(edge + (layer.Largest.Diameter / 2), layer.Area, layer.Largest.Diameter);
                    edge += layer.Largest.Diameter + layerGap;
                    largest = layer.Largest.Diameter > largest.Diameter ? layer.Largest : largest;
                }

                double SpacingIn(BarLayer layer) =>
                    layer.Count == 1
                        ? width
                        : ClearSpacing(layer, width - (2 * sideCover))
                            + ((layer.SumOfDiameters - layer.Smallest.Diameter) / (layer.Count - 1));
                return new(steel, layers, clearCover)
                {
                    Bar = largest,
                    Spacing = SpacingIn(bars.Layers[0]),
                    LeastSpacing = layers.Length > 1 ? bars.Layers.Min(SpacingIn) : null,
                };
            case SpacedBars spaced:
                var diameter = spaced.Size.Diameter;
                return new(steel, [new(clearCover + (diameter / 2), spaced.AreaIn(width), diameter)], clearCover)
                {
                    Bar = spaced.Size,
                    Spacing = spaced.Spacing,
                };
            case SteelArea { Area: > 0 } area:
                return new(steel, [new(areaDepth ?? clearCover, area.Area, 0)], clearCover);
            default:
                return new(null, [], clearCover);
        }
    }

    /// <summary>The clear distance between the bars of a layer that is spread evenly over a width.</summary>
    public static double ClearSpacing(BarLayer layer, double width) => (width - layer.SumOfDiameters) / Math.Max(1, layer.Count - 1);

    /// <summary>The same place with another area of steel, for finding the area that is required.</summary>
    public Face WithArea(double area) =>
        new(Steel, [.. Layers.Select(layer => layer with { Area = layer.Area * area / Area })], ClearCover)
        {
            Bar = Bar,
            Spacing = Spacing,
            LeastSpacing = LeastSpacing,
        };
}
