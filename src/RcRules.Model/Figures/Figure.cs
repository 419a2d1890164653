namespace RcRules.Model;

/// <summary>A drawing or a diagram, described without regard to how it is rendered.</summary>
public abstract record Figure(string Title);

/// <summary>A position in base units, with y upward.</summary>
public readonly record struct Point(double X, double Y);

/// <summary>A drawing to scale, in millimetres. Shapes are painted in order.</summary>
public sealed record Sketch(string Title, IReadOnlyList<Shape> Shapes) : Figure(Title);

/// <summary>A diagram with axes. Charts of one title can be overlaid, as editions are in a comparison.</summary>
public sealed record Chart(string Title, Axis X, Axis Y, IReadOnlyList<Series> Series) : Figure(Title);

/// <summary>An axis of a chart.</summary>
public sealed record Axis(string Label, Measure Measure, bool PerStrip = false);

/// <summary>A curve or a set of points. Several series may share a name, and then share a legend entry.</summary>
public sealed record Series(string Name, SeriesRole Role, IReadOnlyList<Point> Points)
{
    /// <summary>Names for some of its points.</summary>
    public IReadOnlyList<Label> Labels { get; init; } = [];
}

/// <summary>What a series shows.</summary>
public enum SeriesRole
{
    /// <summary>A curve of actions, such as a moment envelope.</summary>
    Demand,

    /// <summary>A curve of design strength.</summary>
    Capacity,

    /// <summary>A curve for reference, such as nominal strength.</summary>
    Reference,

    /// <summary>Separate points of load.</summary>
    LoadPoints,
}
