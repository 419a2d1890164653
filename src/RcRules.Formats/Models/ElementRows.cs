using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Reads one row of the tables that list a model's points, frames, panels, piers and spandrels.</summary>
internal static class ElementRows
{
    public static void Storey(ModelTable table, AnalysisModel model)
    {
        if ((table.Text("NAME", "STORY"), table.Length("HEIGHT")) is ({ } name, { } height))
        {
            model.StoreyHeights[name] = height;
        }
    }

    public static void Point(ModelTable table, AnalysisModel model)
    {
        var isPlain = table.Has("GLOBALX") || table.Text("COORDSYS")?.ToUpperInvariant() is null or "GLOBAL";
        var (x, y, z) = (table.Length("GLOBALX", "X", "XORR"), table.Length("GLOBALY", "Y"), table.Length("GLOBALZ", "Z"));
        if (isPlain && table.Text("UNIQUENAME", "JOINT") is { } name && (x, y, z) is (not null, not null, not null))
        {
            model.Points[name] = new(x.Value, y.Value, z.Value);
        }
    }

    public static void Restraint(ModelTable table, AnalysisModel model)
    {
        if (table.Text("UNIQUENAME", "JOINT") is { } name && (table.Flag("UZ", "U3") == true || table.Flag("UX", "U1") == true))
        {
            model.Restraints.Add(name);
        }
    }

    public static void Frame(ModelTable table, AnalysisModel model)
    {
        var (storey, label) = (table.Text("STORY"), table.Text("LABEL", "LINE", "BEAMBAY", "COLUMNBAY", "BRACEBAY"));
        var name = table.Text("UNIQUENAME", "FRAME");
        var key = storey is not null && label is not null ? AnalysisModel.Key(storey, label) : name;
        var frame = model.Frames.At(key ?? throw new ValueException("This row names no frame."), table.Place);
        (frame.Storey, frame.Label, frame.UniqueName) = (frame.Storey ?? storey, frame.Label ?? label, frame.UniqueName ?? name);
        frame.Type ??=
            table.Has("BEAMBAY") ? FrameType.Beam
            : table.Has("COLUMNBAY") ? FrameType.Column
            : table.Has("BRACEBAY") ? FrameType.Brace
            : ModelText.FrameTypeOf(table.Text("DESIGNTYPE", "LINETYPE"));
        if (table.Text("SECTIONPROPERTY", "ANALYSISSECTION", "ANALYSISSECT", "ANALSECT") is { } section)
        {
            frame.Section =
                frame.Section is null || frame.Section.Equals(section, StringComparison.OrdinalIgnoreCase)
                    ? section
                    : throw new ValueException($"Another row gives {frame.Name} the section {Wording.Quoted(frame.Section)}.");
            model.Sections.At(section, table.Place).Shape ??= table.Text("SHAPE", "SECTIONTYPE");
        }

        frame.Material ??= ModelText.Label(table.Text("MATPROP", "MATERIALOVERWRITE", "MATERIAL"));
        frame.IsOnGround |= table.IsNamed("Spring");
        frame.Length ??= table.Length("LENGTH");
        frame.Angle ??= table.Number("AXISANGLE", "ANGLE");
        frame.Ends ??= (table.Text("UNIQUEPTI", "JOINTI"), table.Text("UNIQUEPTJ", "JOINTJ")) is ({ } i, { } j) ? (i, j) : null;
        frame.Offsets ??= (table.Length("OFFSETI"), table.Length("OFFSETJ")) is ({ } first, { } second) ? (first, second) : null;

        // The summary has a column of angles whenever some frame is turned.
        model.GivesAngles |= table.IsNamed("Local Axes", "Summary");
    }

    public static void Area(ModelTable table, AnalysisModel model)
    {
        var storey = table.Text("STORY");

        // A floor with many corners goes on in rows that may not repeat its name.
        table.Carried = table.Text("LABEL", "WALLBAY", "FLOORBAY", "AREA") is { } label ? AnalysisModel.Key(storey, label) : table.Carried;
        var area = model.Areas.At(table.Carried ?? throw new ValueException("This row names no panel."), table.Place);
        area.Storey ??= storey;
        area.Shell ??= ModelText.Label(table.Text("SECTIONPROPERTY"));
        area.Pier ??= Wall(model.Piers, table, ModelText.Label(table.Text("PIERNAME", "PIER")))?.Label;
        area.Spandrel ??= Wall(model.Spandrels, table, ModelText.Label(table.Text("SPANDRELNAME", "SPANDREL")))?.Label;
        List<string> corners = [.. "1234".Select(number => table.Text($"UNIQUEPT{number}", $"JOINT{number}")).OfType<string>()];
        area.Corners = corners.Count == 0 ? area.Corners : [.. area.Corners ?? [], .. corners];
    }

    public static void Pier(ModelTable table, AnalysisModel model)
    {
        var pier = Sized(Wall(model.Piers, table, table.Text("PIER")), table);
        pier.Depths = Both(table.Length("WIDTHBOTTOM", "WIDTHBOT"), table.Length("WIDTHTOP"));
        pier.Thickness = new[] { table.Length("THICKNESSBOTTOM", "THICKBOT"), table.Length("THICKNESSTOP", "THICKTOP") }.Min();
        pier.Length = table.Length("CGTOPZ") - table.Length("CGBOTTOMZ", "CGBOTZ");
    }

    public static void PierLeg(ModelTable table, AnalysisModel model)
    {
        // The table is exported in part as often as whole, so it adds to the piers and makes none.
        if (table.Text("PIERLABEL", "PIER") is { } label && table.Text("PIERLEG") is { } leg)
        {
            model.Piers.Find(AnalysisModel.Key(table.Text("STORY"), label))?.Legs.Add(leg.Split(' ')[^1]);
        }
    }

    public static void Spandrel(ModelTable table, AnalysisModel model)
    {
        var spandrel = Sized(Wall(model.Spandrels, table, table.Text("SPANDREL")), table);
        spandrel.Depths = Both(table.Length("DEPTHLEFT"), table.Length("DEPTHRIGHT"));
        spandrel.Thickness = new[] { table.Length("THICKNESSLEFT", "THICKLEFT"), table.Length("THICKNESSRIGHT", "THICKRIGHT") }.Min();
        spandrel.Length = table.Length("LENGTH");
    }

    private static (double, double)? Both(double? one, double? other) => (one ?? other) is { } given ? (given, other ?? given) : null;

    private static ModelWall? Wall(ByName<ModelWall> walls, ModelTable table, string? label) =>
        label is not null && table.Text("STORY") is { } storey ? walls.In(storey, label, table.Place) : null;

    private static ModelWall Sized(ModelWall? wall, ModelTable table)
    {
        _ = wall ?? throw new ValueException("This row names no storey, or no pier or spandrel.");
        wall.Material = table.Text("MATERIAL");
        (wall.AreaCount, wall.LineCount) = (table.Count("#AREAOBJECTS", "NUMAREAOBJ"), table.Count("#LINEOBJECTS", "NUMLINEOBJ"));
        return wall;
    }
}
