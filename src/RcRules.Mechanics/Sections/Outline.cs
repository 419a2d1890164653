namespace RcRules.Mechanics.Sections;

/// <summary>The concrete of a column, centred on the origin. (sin, cos) is the unit vector towards the compression side.</summary>
internal abstract class Outline
{
    public abstract double Area { get; }

    /// <summary>From the centre to the extreme fibre.</summary>
    public abstract double Reach(double sin, double cos);

    /// <summary>From a point to the nearest face; negative outside.</summary>
    public abstract double Clearance(double x, double y);

    /// <summary>The area within a depth of the extreme fibre, and its integrals of x and of y.</summary>
    public abstract (double Area, double SumX, double SumY) Block(double sin, double cos, double depth);

    /// <summary>Where the extreme fibre is, and where the line at a depth enters and leaves, all measured along (cos, −sin).</summary>
    public abstract (double Apex, double From, double To) Chord(double sin, double cos, double depth);
}

internal sealed class CircleOutline(double radius) : Outline
{
    public override double Area => Math.PI * radius * radius;

    public override double Reach(double sin, double cos) => radius;

    public override double Clearance(double x, double y) => radius - Math.Sqrt((x * x) + (y * y));

    public override (double Area, double SumX, double SumY) Block(double sin, double cos, double depth)
    {
        var (share, moment) = Materials.Segment(radius, depth);
        return (Area * share, Area * moment * sin, Area * moment * cos);
    }

    public override (double Apex, double From, double To) Chord(double sin, double cos, double depth)
    {
        var half = Materials.HalfChord(radius, depth);
        return (0, -half, half);
    }
}

internal sealed class RectangleOutline(double b, double h) : Outline
{
    public override double Area => b * h;

    public override double Reach(double sin, double cos) => ((b * Math.Abs(sin)) + (h * Math.Abs(cos))) / 2;

    public override double Clearance(double x, double y) => Math.Min((b / 2) - Math.Abs(x), (h / 2) - Math.Abs(y));

    public override (double Area, double SumX, double SumY) Block(double sin, double cos, double depth)
    {
        // Triangles fan out from a point on the block's edge, so the edge itself adds nothing and only the faces need clipping.
        var edge = Reach(sin, cos) - depth;
        var (originX, originY) = (edge * sin, edge * cos);
        var (cornerX, cornerY) = (b / 2, h / 2);
        double area = 0,
            sumX = 0,
            sumY = 0;
        for (var face = 0; face < 4; face++)
        {
            var (x1, y1) = (cornerX - originX, cornerY - originY);
            (cornerX, cornerY) = face % 2 == 0 ? (-cornerX, cornerY) : (cornerX, -cornerY);
            var (x2, y2) = (cornerX - originX, cornerY - originY);
            var (above1, above2) = ((x1 * sin) + (y1 * cos), (x2 * sin) + (y2 * cos));
            if (above1 <= 0 && above2 <= 0)
            {
                continue;
            }

            if (above1 < 0 || above2 < 0)
            {
                var cut = above1 / (above1 - above2);
                var (x, y) = (x1 + (cut * (x2 - x1)), y1 + (cut * (y2 - y1)));
                (x1, y1, x2, y2) = above1 < 0 ? (x, y, x2, y2) : (x1, y1, x, y);
            }

            var triangle = ((x1 * y2) - (x2 * y1)) / 2;
            area += triangle;
            sumX += triangle * (x1 + x2);
            sumY += triangle * (y1 + y2);
        }

        return (area, (sumX / 3) + (area * originX), (sumY / 3) + (area * originY));
    }

    public override (double Apex, double From, double To) Chord(double sin, double cos, double depth)
    {
        // Each pair of faces bounds the line, unless it runs along them.
        const double Parallel = 1e-12;
        var edge = Reach(sin, cos) - depth;
        var (middleX, halfX) = Math.Abs(cos) < Parallel ? (0, h) : (-edge * sin / cos, b / 2 / Math.Abs(cos));
        var (middleY, halfY) = Math.Abs(sin) < Parallel ? (0, b) : (edge * cos / sin, h / 2 / Math.Abs(sin));
        var from = double.MaxNative(middleX - halfX, middleY - halfY);
        var to = double.MinNative(middleX + halfX, middleY + halfY);
        return (((Math.CopySign(b, sin) * cos) - (Math.CopySign(h, cos) * sin)) / 2, from, double.MaxNative(from, to));
    }
}
