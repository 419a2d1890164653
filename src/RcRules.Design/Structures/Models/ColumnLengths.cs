using RcRules.Design.Shared.Compression;
using RcRules.Model;

namespace RcRules.Design.Structures.Models;

/// <summary>Finds a column's unsupported length in each direction, through as many storeys as have nothing that holds it that way.</summary>
internal sealed class ColumnLengths(AnalysisModel model, Surroundings surroundings)
{
    // A beam or a wall holds a column in the directions within 60° of its own.
    private const double LeastCosine = 0.5;

    // By statics, for a cantilever.
    private const double FreeTop = 2;

    private readonly bool _isBraced = surroundings.HasWalls || model.Frames.Values.Any(frame => frame.Type == FrameType.Brace);

    /// <summary>The directions in plan of a vertical frame's local 2 and 3 axes.</summary>
    public static (ModelPoint Depth, ModelPoint Width) Axes(ModelFrame frame)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(frame.Angle ?? 0));
        return (new(cos, sin, 0), new(-sin, cos, 0));
    }

    public void Give(Element column)
    {
        var line = surroundings.LineOf(column.Frame);
        column.SetIfPlausible(CompressionFields.Height, column.Length);
        if (line is { IsVertical: true } && (surroundings.KnowsBeams || surroundings.KnowsFloors))
        {
            FromNeighbours(column, line);
        }
        else if (column.Frame?.Offsets is (var bottom, > 0 and var top))
        {
            // An offset at its top shows that a beam is there.
            column.SetIfPlausible(CompressionFields.Lu, column.Length - bottom - top);
        }

        // Moments from a first-order analysis of a frame that nothing braces have yet to be magnified for sway.
        if (column.Fields.Has(CompressionFields.Lu) && (model.IsSecondOrder == true || (model.IsSecondOrder == false && !_isBraced)))
        {
            column.Set(CompressionFields.Sway, model.IsSecondOrder == false);
        }
    }

    private void FromNeighbours(Element column, Line line)
    {
        var (depth, width) = Axes(line.Frame);
        var (x, y) = (Reach(line, depth), Reach(line, width));
        if (line.Frame.Angle is null && !model.GivesAngles)
        {
            x = y = new(Math.Max(x.Length, y.Length), x.IsOwn && y.IsOwn, x.IsFree || y.IsFree);
        }

        column.IsHeldAtEnds = x.IsOwn && y.IsOwn;
        if (!column.IsHeldAtEnds && !surroundings.KnowsFloors)
        {
            // A slab may hold it where no beam does, so this is only its worst value.
            column.SetIfPlausible(CompressionFields.Height, Math.Max(x.Length, y.Length));
            return;
        }

        if (column.SetIfPlausible(CompressionFields.Lu, x.Length) && Math.Abs(y.Length - x.Length) > Surroundings.Near)
        {
            column.SetIfPlausible(CompressionFields.LuY, y.Length);
        }

        if (x.IsFree || y.IsFree)
        {
            column.Set(CompressionFields.K, x.IsFree ? FreeTop : 1);
            column.Set(CompressionFields.KY, y.IsFree ? FreeTop : 1);
        }
    }

    private Unsupported Reach(Line line, ModelPoint direction)
    {
        var (top, bottom) = (line.Top, line.Bottom);
        while (Hold(top, direction) is null && Beyond(top, 1) is { } above)
        {
            top = above.Top;
        }

        // Whatever a column stands on holds its foot.
        while (Hold(bottom, direction) is null && Beyond(bottom, -1) is { } below)
        {
            bottom = below.Bottom;
        }

        var depth = Hold(top, direction);
        var length = top.Z - bottom.Z;
        return new(
            depth < length / 2 ? length - depth.Value : length,
            depth is not null && top == line.Top && bottom == line.Bottom,
            depth is null
        );
    }

    private Line? Beyond(ModelPoint point, int sense) =>
        surroundings
            .LinesAt(point)
            .FirstOrDefault(line => line.IsVertical && sense * ((sense > 0 ? line.Top : line.Bottom).Z - point.Z) > Surroundings.Near);

    // How far below a point the column is held in a direction; null where it is not held there.
    private double? Hold(ModelPoint point, ModelPoint direction)
    {
        bool IsAlong(ModelPoint other) => Math.Abs(other.InPlan.Direction.Dot(direction)) >= LeastCosine;
        var beams = surroundings.LinesAt(point).Where(line => !line.IsVertical && IsAlong(line.Direction) && !IsCantilever(line, point));
        var depths = beams.Select(beam => (double?)DepthBelow(beam)).Min();
        return depths
            ?? (
                surroundings.HasFloorAt(point)
                || surroundings.IsRestrained(point)
                || surroundings.WallsAt(point).Any(wall => IsAlong(wall.Along))
                    ? 0
                    : null
            );
    }

    // ETABS hangs a beam from its storey's level, and SAP2000 centres it on its line.
    private double DepthBelow(Line beam) =>
        Math.Abs(beam.Direction.Z) > 0.1 || Math.Abs(Math.IEEERemainder(beam.Frame.Angle ?? 0, 180)) > 1
            ? 0
            : Math.Max(0, model.Sections.Find(beam.Frame.Section)?.Depth ?? 0) / (beam.Frame.Storey is null ? 2 : 1);

    private bool IsCantilever(Line beam, ModelPoint from) =>
        beam.EndsAt(from)
        && beam.FarFrom(from) is var tip
        && surroundings.LinesAt(tip).All(line => line == beam)
        && !surroundings.WallsAt(tip).Any()
        && !surroundings.IsRestrained(tip);

    /// <param name="Length">Clear, between what holds it.</param>
    /// <param name="IsOwn">Whether that is at the element's own two ends.</param>
    /// <param name="IsFree">Whether nothing holds its top.</param>
    private readonly record struct Unsupported(double Length, bool IsOwn, bool IsFree);
}
