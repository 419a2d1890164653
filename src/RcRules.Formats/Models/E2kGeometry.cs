using RcRules.Model;

namespace RcRules.Formats;

/// <summary>
/// The frames and panels of an ETABS model. Points, lines and areas are drawn once in plan, each corner some storeys down, and exist
/// in the storeys that they are assigned to.
/// </summary>
internal sealed class E2kGeometry(AnalysisModel model)
{
    private readonly List<(string Name, double Height, string? Tower)> _storeys = [];
    private readonly Dictionary<string, (double Elevation, string? Below)> _levels = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, ModelPoint> _plan = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Outline> _lines = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Outline> _areas = new(StringComparer.OrdinalIgnoreCase);

    public void Take(E2kRecord record)
    {
        switch (record.Keyword)
        {
            case "STORY":
                Storey(record);
                break;
            case "POINT":
                // A third number is the depth below the storey's level.
                var drop = record.Count > 4 && ModelText.Number(record.Word(4)) is not null ? record.Length(4) : 0;
                _plan[record.Word(1)] = new(record.Length(2), record.Length(3), -drop);
                break;
            case "LINE":
                _lines[record.Word(1)] = new(record.Word(2), [(record.Word(3), Down(record, 5)), (record.Word(4), 0)]);
                break;
            case "AREA":
                var count = Math.Min(ModelText.Count(record.Number(3))!.Value, record.Count);
                _areas[record.Word(1)] = new(
                    record.Word(2),
                    [.. Enumerable.Range(4, count).Select(i => (record.Word(i), Down(record, i + count)))]
                );
                break;
            case "POINTASSIGN" when (record.Text("RESTRAINT") ?? record.Text("SPRINGPROP")) is not null:
                if (Point(record.Word(1), record.Word(2), 0) is { } held)
                {
                    model.Restraints.Add(held);
                }

                break;
            case "LINEASSIGN":
                Frame(record);
                break;
            case "AREAASSIGN":
                Area(record);
                break;
        }
    }

    private static int Down(E2kRecord record, int index) =>
        index < record.Count && ModelText.Number(record.Word(index)) is { } storeys ? ModelText.Count(storeys)!.Value : 0;

    // Storeys are listed from the top, and only the base has an elevation.
    private void Storey(E2kRecord record)
    {
        var name = record.Word(1);
        if (record.Quantity("HEIGHT", Measure.Length) is { } height)
        {
            _storeys.Add((name, height, record.Text("TOWER")));
            model.StoreyHeights[name] = height;
        }
        else if (record.Quantity("ELEV", Measure.Length) is { } elevation)
        {
            _levels[name] = (elevation, null);
            foreach (var tower in _storeys.GroupBy(storey => storey.Tower))
            {
                var below = name;
                foreach (var storey in tower.Reverse())
                {
                    _levels[storey.Name] = (_levels[below].Elevation + storey.Height, below);
                    below = storey.Name;
                }
            }

            _storeys.Clear();
        }
    }

    private void Frame(E2kRecord record)
    {
        var (label, storey) = (record.Word(1), record.Word(2));
        var frame = model.Frames.At(AnalysisModel.Key(storey, label), record.Place);
        (frame.Storey, frame.Label) = (storey, label);
        frame.Section ??= record.Text("SECTION");
        frame.IsOnGround |= ModelText.Label(record.Text("SPRINGPROP")) is not null;
        frame.Angle ??= record.Number("ANG");
        frame.Material ??= record.Keys.FirstOrDefault(key => key.StartsWith("MAT", StringComparison.Ordinal)) is { } key
            ? ModelText.Label(record.Text(key))
            : null;
        if (
            (record.Quantity("LENGTHOFFI", Measure.Length), record.Quantity("LENGTHOFFJ", Measure.Length))
            is var (i, j)
                and not
                (null, null)
        )
        {
            frame.Offsets = (i ?? 0, j ?? 0);
        }

        if (_lines.TryGetValue(label, out var line))
        {
            frame.Type = ModelText.FrameTypeOf(line.Type);
            frame.Ends = Corners(line, storey) is [var start, var end] ? (start, end) : null;
        }

        foreach (var wall in new[] { Wall(model.Piers, "PIER", record), Wall(model.Spandrels, "SPANDREL", record) }.OfType<ModelWall>())
        {
            wall.LineCount = (wall.LineCount ?? 0) + 1;
        }
    }

    private void Area(E2kRecord record)
    {
        var (label, storey) = (record.Word(1), record.Word(2));
        var area = model.Areas.At(AnalysisModel.Key(storey, label), record.Place);
        area.Storey = storey;
        area.Shell ??= ModelText.Label(record.Text("SECTION"));
        area.IsOpening |= record.Text("OPENING").Says("Yes");
        area.Pier ??= Wall(model.Piers, "PIER", record)?.Label;
        area.Spandrel ??= Wall(model.Spandrels, "SPANDREL", record)?.Label;

        // An area with no section only carries a load.
        if (_areas.TryGetValue(label, out var outline) && (area.Shell is not null || area.IsOpening))
        {
            area.Corners = Corners(outline, storey);
        }
    }

    private static ModelWall? Wall(ByName<ModelWall> walls, string key, E2kRecord record) =>
        ModelText.Label(record.Text(key)) is { } label ? walls.In(record.Word(2), label, record.Place) : null;

    private List<string>? Corners(Outline outline, string storey)
    {
        List<string> corners = [.. outline.Corners.Select(corner => Point(corner.Point, storey, corner.Down)).OfType<string>()];
        return corners.Count == outline.Corners.Count ? corners : null;
    }

    private string? Point(string label, string? storey, int down)
    {
        for (var i = 0; i < Math.Min(down, _levels.Count) && storey is not null; i++)
        {
            storey = _levels.GetValueOrDefault(storey).Below;
        }

        if (storey is null || !_levels.TryGetValue(storey, out var level) || !_plan.TryGetValue(label, out var point))
        {
            return null;
        }

        var name = AnalysisModel.Key(storey, label);
        model.Points[name] = point with { Z = point.Z + level.Elevation };
        return name;
    }

    private sealed record Outline(string Type, List<(string Point, int Down)> Corners);
}
