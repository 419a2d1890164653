using RcRules.Model;

namespace RcRules.Design.Structures.Models;

/// <summary>A frame between its ends, from I to J.</summary>
internal sealed record Line(ModelFrame Frame, ModelPoint Start, ModelPoint End)
{
    private static readonly double[] Shares = [0.1, 0.5, 0.9];

    public double Length => (End - Start).Length;

    public ModelPoint Direction => (End - Start).Direction;

    public bool IsVertical => (End - Start).InPlan.Length <= 0.001 * Length + 1;

    public ModelPoint Top => Start.Z > End.Z ? Start : End;

    public ModelPoint Bottom => Start.Z > End.Z ? End : Start;

    /// <summary>Near each end and at the middle, to tell what runs along it.</summary>
    public IEnumerable<ModelPoint> Samples => Shares.Select(share => Start + ((End - Start) * share));

    public bool EndsAt(ModelPoint point) => Surroundings.Meet(Start, point) || Surroundings.Meet(End, point);

    public ModelPoint FarFrom(ModelPoint point) => (Start - point).Length > (End - point).Length ? Start : End;

    public bool Passes(ModelPoint point) => Surroundings.Touches(Start, End, point);
}

/// <summary>Finds the frames, walls, floors and restraints at a point. Things meet where they touch, whatever their points are called.</summary>
internal sealed class Surroundings
{
    /// <summary>In mm. It is above the programs' own merge tolerance, and the rounding of their tables.</summary>
    public const double Near = 5;

    private const double Cell = 3000;
    private const int MostCells = 2000;
    private const double Farthest = 1e10;

    private readonly Dictionary<ModelFrame, Line> _lines = [];
    private readonly Dictionary<ModelArea, Panel> _panels = [];
    private readonly Dictionary<(long, long, long), List<object>> _cells = [];
    private readonly List<object> _large = [];

    public Surroundings(AnalysisModel model)
    {
        ModelPoint? At(string name) => model.Points.TryGetValue(name, out var point) && point.Length < Farthest ? point : null;
        foreach (var frame in model.Frames.Values)
        {
            if (frame.Ends is var (i, j) && (At(i), At(j)) is ({ } start, { } end) && !Meet(start, end))
            {
                _lines[frame] = new(frame, start, end);

                // A line with no section only carries a load, and holds nothing.
                Add(frame.Section?.ToUpperInvariant() is "NONE" ? null : _lines[frame], [start, end]);
            }
        }

        foreach (var area in model.Areas.Values)
        {
            if (area.Corners?.Select(At).OfType<ModelPoint>().ToList() is { Count: >= 3 } corners && corners.Count == area.Corners.Count)
            {
                Add(_panels[area] = new(area, corners), corners);
            }
        }

        foreach (var point in model.Restraints.Select(At).OfType<ModelPoint>())
        {
            Add(point, [point]);
        }

        KnowsFloors = model.IsWhole || _panels.Values.Any(panel => !panel.IsWall);
        KnowsBeams = _lines.Values.Any(line => !line.IsVertical);
        KnowsColumns = model.IsWhole || _lines.Values.Any(line => line.IsVertical);
        HasWalls = model.Piers.Count > 0 || _panels.Values.Any(panel => panel.IsWall);
    }

    /// <summary>Whether a point with no floor is known to have none, as opposed to the files' leaving floors out.</summary>
    public bool KnowsFloors { get; }

    public bool KnowsBeams { get; }

    public bool KnowsColumns { get; }

    public bool HasWalls { get; }

    public static bool Meet(ModelPoint a, ModelPoint b) => (a - b).Length <= Near;

    public static bool Touches(ModelPoint from, ModelPoint to, ModelPoint point) =>
        (to - from).Direction is var along && Meet(point, from + (along * Math.Clamp((point - from).Dot(along), 0, (to - from).Length)));

    public Line? LineOf(ModelFrame? frame) => frame is null ? null : _lines.GetValueOrDefault(frame);

    public Panel? PanelOf(ModelArea area) => _panels.GetValueOrDefault(area);

    public IEnumerable<Line> LinesAt(ModelPoint point) => Nearby<Line>(point).Where(line => line.Passes(point));

    public IEnumerable<Panel> WallsAt(ModelPoint point) =>
        Nearby<Panel>(point).Where(panel => panel is { IsWall: true, Area.IsOpening: false } && panel.Covers(point));

    public bool HasFloorAt(ModelPoint point)
    {
        var floors = Nearby<Panel>(point).Where(panel => !panel.IsWall && panel.Covers(point)).ToList();
        return floors.Exists(floor => !floor.Area.IsOpening) && !floors.Exists(floor => floor.Area.IsOpening && !floor.HasOnEdge(point));
    }

    public bool IsRestrained(ModelPoint point) => Nearby<ModelPoint>(point).Any(held => Meet(held, point));

    private static long Index(double coordinate) => (long)Math.Floor(coordinate / Cell);

    private IEnumerable<T> Nearby<T>(ModelPoint point) =>
        (_cells.GetValueOrDefault((Index(point.X), Index(point.Y), Index(point.Z))) ?? []).Concat(_large).OfType<T>();

    private void Add(object? thing, List<ModelPoint> points)
    {
        (long First, long Count) Range(Func<ModelPoint, double> coordinate) =>
            (Index(points.Min(coordinate) - Near), Index(points.Max(coordinate) + Near) - Index(points.Min(coordinate) - Near) + 1);
        var (x, y, z) = (Range(point => point.X), Range(point => point.Y), Range(point => point.Z));
        if (thing is null)
        {
            return;
        }

        if ((double)x.Count * y.Count * z.Count > MostCells)
        {
            _large.Add(thing);
            return;
        }

        for (long i = 0; i < x.Count * y.Count * z.Count; i++)
        {
            var cell = (x.First + (i % x.Count), y.First + (i / x.Count % y.Count), z.First + (i / x.Count / y.Count));
            _cells.TryAdd(cell, []);
            _cells[cell].Add(thing);
        }
    }
}
