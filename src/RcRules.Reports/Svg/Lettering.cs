using RcRules.Model;

namespace RcRules.Reports.Svg;

/// <summary>Places a sketch's text: never over other text, and clear of lines where a short move allows.</summary>
internal sealed class Lettering(Canvas canvas)
{
    private const double Gap = 4;
    private const double Step = 4.5;
    private const double ShortMove = 14;
    private const int Rings = 40;

    private readonly Occupancy _text = new();
    private readonly Occupancy _lines = new();

    /// <summary>How many texts cover a line, or had to move so far that they needed a leader.</summary>
    public int Crowding { get; private set; }

    /// <summary>Notes a line that text should keep off.</summary>
    public void Avoid(params IReadOnlyList<Point> points)
    {
        for (var i = 1; i < points.Count; i++)
        {
            _lines.Take(points[i - 1], points[i]);
        }
    }

    public void Avoid(Box box) => _lines.Take(box);

    /// <summary>Notes a place that has other text, such as the numbers along an axis.</summary>
    public void Reserve(Box box) => _text.Take(box);

    /// <summary>Writes text on one side of a point.</summary>
    public void Write(string words, Point at, Placement side, string colour = Paint.Ink, bool upright = false)
    {
        var text = new TextBlock(words);
        var wanted = upright ? Beside(at, side, text.Height, text.Width) : Beside(at, side, text.Width, text.Height);
        var box = ClearSpot(wanted, side) ?? FreeSpot(wanted, side);
        if (double.Hypot(box.Left - wanted.Left, box.Top - wanted.Top) > ShortMove)
        {
            Crowding++;
            canvas.Line(Paint.Thin, at, box.Nearest(at));
            Avoid(at, box.Nearest(at));
        }

        Put(text, box, colour, upright ? Alignment.Upright : AlignmentOf(side));
    }

    /// <summary>Writes text within a shape, so that it cannot be taken for a neighbour's, and only where it crowds nothing.</summary>
    public void WriteIfRoom(string words, Box within)
    {
        var text = new TextBlock(words);
        if (ClearSpot(Box.Around(within.Centre, text.Width, text.Height), Placement.Centre) is { } box && within.With(box) == within)
        {
            Put(text, box, Paint.Ink, Alignment.Middle);
        }
    }

    private static Alignment AlignmentOf(Placement side) =>
        side switch
        {
            Placement.Left => Alignment.End,
            Placement.Right => Alignment.Start,
            _ => Alignment.Middle,
        };

    private static Point Outward(Placement side) =>
        side switch
        {
            Placement.Above => new(0, -1),
            Placement.Below => new(0, 1),
            Placement.Left => new(-1, 0),
            Placement.Right => new(1, 0),
            _ => new(0, 0),
        };

    private static Box Beside(Point at, Placement side, double width, double height)
    {
        var outward = Outward(side);
        return Box.Around(at, width, height).Moved(outward.X * ((width / 2) + Gap), outward.Y * ((height + Gap) / 2));
    }

    // The wanted place, then rings of places around it. None lies back across the point that the text belongs to.
    private static IEnumerable<Box> Spots(Box wanted, Placement side, int rings)
    {
        var outward = Outward(side);
        Point[] ways =
        [
            outward,
            new(0, -1),
            new(0, 1),
            new(1, 0),
            new(-1, 0),
            new(0.7, -0.7),
            new(-0.7, -0.7),
            new(0.7, 0.7),
            new(-0.7, 0.7),
        ];
        var allowed = ways.Where(way => way != default && (way.X * outward.X) + (way.Y * outward.Y) >= 0).Distinct().ToArray();
        return Enumerable
            .Range(1, rings)
            .SelectMany(ring => allowed.Select(way => wanted.Moved(way.X * ring * Step, way.Y * ring * Step)))
            .Prepend(wanted);
    }

    private Box? ClearSpot(Box wanted, Placement side) =>
        Spots(wanted, side, (int)(ShortMove / Step))
            .Where(box => _text.IsFree(box) && _lines.IsFree(box.Grown(-1)))
            .Cast<Box?>()
            .FirstOrDefault();

    private Box FreeSpot(Box wanted, Placement side) =>
        Spots(wanted, side, Rings).FirstOrDefault(_text.IsFree, wanted.Moved(0, canvas.Extent.Bottom + Gap - wanted.Top));

    private void Put(TextBlock text, Box box, string colour, Alignment alignment)
    {
        if (!_lines.IsFree(box.Grown(-1)))
        {
            Crowding++;
            canvas.Rectangle(new("none", 0, "#ffffffd9"), box);
        }

        // Words need a gap at their ends; lines of text have their own above and below.
        _text.Take(
            alignment == Alignment.Upright
                ? Box.Around(box.Centre, box.Width - 2, box.Height + 3)
                : Box.Around(box.Centre, box.Width + 3, box.Height - 2)
        );
        canvas.Text(text, box, colour, alignment);
    }
}
