using RcRules.Model;

namespace RcRules.Reports.Svg;

/// <summary>Paints a chart in the report's units. One that runs along a member takes the width of the page.</summary>
internal sealed class ChartPainter
{
    private readonly Canvas _canvas = new();
    private readonly Chart _chart;
    private readonly UnitSystem _units;
    private readonly Box _plot;
    private readonly AxisScale _x;
    private readonly AxisScale _y;

    public ChartPainter(Chart chart, UnitSystem units)
    {
        (_chart, _units) = (chart, units);
        var alongMember = chart.X.Measure == Measure.Span;
        _plot = alongMember ? new(0, 0, Canvas.PageWidth - 92, 130) : new(0, 0, 250, 210);
        Point[] points = [.. chart.Series.SelectMany(Shown)];
        _x = AxisScale.For(points.Select(point => point.X), alongMember ? 14 : 6, tight: alongMember);
        _y = AxisScale.For(points.Select(point => point.Y), alongMember ? 8 : 9);
    }

    public Canvas Draw()
    {
        DrawGrid();
        var entries = _chart.Series.GroupBy(series => (series.Name, series.Role)).ToList();
        var styles = entries
            .Select(entry =>
            {
                var siblings = entries.FindAll(other => other.Key.Role == entry.Key.Role);
                return (Series: entry, Style: new SeriesStyle(entry.Key.Role, siblings.IndexOf(entry), siblings.Count > 1));
            })
            .ToList();

        // Load points go last, so that no curve hides one.
        foreach (var (entry, style) in styles.OrderBy(pair => pair.Style.Role == SeriesRole.LoadPoints))
        {
            foreach (var series in entry)
            {
                style.Draw(_canvas, [.. Shown(series).Select(OnPage)]);
            }
        }

        WriteLabels();
        var key = styles.Select(pair => (pair.Series.Key.Name, new Action<Box>(box => pair.Style.DrawSample(_canvas, box))));
        Legend.Draw(_canvas, _canvas.Extent.Width, key);
        return _canvas;
    }

    private static TextBlock TickText(double value) => new(NumberText.Rounded(value, 6).Replace('-', '−'));

    private IEnumerable<Point> Shown(Series series) => series.Points.Where(point => double.IsFinite(point.X + point.Y)).Select(Shown);

    private Point Shown(Point point) => new(_chart.X.Measure.Shown(_units).Count(point.X), _chart.Y.Measure.Shown(_units).Count(point.Y));

    // The names of loads choose their places first.
    private void WriteLabels()
    {
        Lettering lettering = new(_canvas);
        if (_chart.Series.All(series => series.Labels.Count == 0))
        {
            return;
        }

        var (left, below) = (_plot.Left - _canvas.Extent.Left, _canvas.Extent.Bottom - _plot.Bottom);
        lettering.Reserve(Box.Around(new(_plot.Left - (left / 2) - 2, _plot.Centre.Y), left, _plot.Height + 12));
        lettering.Reserve(Box.Around(new(_plot.Centre.X, _plot.Bottom + (below / 2) + 2), _plot.Width + 24, below));
        var level = OnPage(default).Y;
        lettering.Avoid(new Point(0, level), new Point(_plot.Right, level));
        lettering.Avoid(new Point(0, 0), new Point(0, _plot.Bottom), new Point(_plot.Right, _plot.Bottom));
        foreach (var series in _chart.Series.Where(series => series.Role != SeriesRole.Reference))
        {
            Point[] points = [.. Shown(series).Select(OnPage)];
            lettering.Avoid(series.Role == SeriesRole.LoadPoints ? [] : points);
            Array.ForEach(series.Role == SeriesRole.LoadPoints ? points : [], point => lettering.Avoid(Box.Around(point, 5, 5)));
        }

        foreach (var series in _chart.Series.OrderBy(series => series.Role == SeriesRole.Capacity))
        {
            foreach (var label in series.Labels)
            {
                var (at, isOnCurve) = (OnPage(Shown(label.At)), series.Role == SeriesRole.Capacity);
                if (isOnCurve)
                {
                    _canvas.Circle(Paint.Solid(Paint.Muted), at, 1.8);
                }

                lettering.Write(label.Text, at, label.Side, isOnCurve ? Paint.Muted : Paint.Ink);
            }
        }
    }

    private Point OnPage(Point point) => new(_plot.Width * _x.Fraction(point.X), _plot.Height * (1 - _y.Fraction(point.Y)));

    private void DrawGrid()
    {
        static Paint Rule(double tick) => tick == 0 ? new(Paint.Muted, 0.9) : new("#dde1e6", 0.6);

        foreach (var tick in _x.Ticks)
        {
            var (x, text) = (OnPage(new(tick, 0)).X, TickText(tick));
            _canvas.Line(Rule(tick), new(x, 0), new(x, _plot.Bottom));
            _canvas.Text(text, Box.Around(new(x, _plot.Bottom + 11), text.Width, text.Height), Paint.Muted);
        }

        foreach (var tick in _y.Ticks)
        {
            var (y, text) = (OnPage(new(0, tick)).Y, TickText(tick));
            _canvas.Line(Rule(tick), new(0, y), new(_plot.Right, y));
            _canvas.Text(text, Box.Around(new(-5 - (text.Width / 2), y), text.Width, text.Height), Paint.Muted, Alignment.End);
        }

        _canvas.Rectangle(new("#aab1bb", 0.6), _plot);
        var (across, up) = (Title(_chart.X, _plot.Width), Title(_chart.Y, _plot.Height + 12));
        _canvas.Text(across, Box.Around(new(_plot.Centre.X, _plot.Bottom + 19 + (across.Height / 2)), across.Width, across.Height));
        var left = Math.Min(_canvas.Extent.Left, -38) - 3 - (up.Height / 2);
        _canvas.Text(up, Box.Around(new(left, _plot.Centre.Y), up.Height, up.Width), alignment: Alignment.Upright);
    }

    private TextBlock Title(Axis axis, double room)
    {
        var unit = Markup.UnitName(axis.Measure.Shown(_units, axis.PerStrip).Name);
        return new(unit.Length == 0 ? axis.Label : $"{axis.Label} ({unit})", room);
    }
}
