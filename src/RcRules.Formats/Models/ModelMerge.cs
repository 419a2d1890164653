using RcRules.Model;

namespace RcRules.Formats;

/// <summary>
/// Puts the files of a model together. The first has the say, and each later one fills in what is missing. One that contradicts those
/// before it is of another revision, whose elements would not go with the forces: only its definitions are taken.
/// </summary>
internal static class ModelMerge
{
    // Workbooks round to four decimals, of a metre at worst.
    private const double Rounding = 0.005;

    public static void Add(AnalysisModel whole, AnalysisModel part)
    {
        var differences = Differences(whole, part).ToList();
        if (differences.Count > 0)
        {
            whole.Notices.Add(
                $"{part.Files[0]} is of another revision than {string.Join(" and ", whole.Files)}: they differ in {differences[0]}"
                    + (differences.Count > 1 ? $" and {Wording.Digits(differences.Count - 1)} more" : "")
                    + ". Its elements are not used, and its materials, sections and combinations only where no other file has them."
            );
        }
        else
        {
            AddElements(whole, part);
            whole.Files.AddRange(part.Files);
            AddDefinitions(whole, part);
        }

        whole.Found.AddRange(part.Found.Except(whole.Found));
        whole.Units ??= part.Units;
    }

    public static void AddDefinitions(AnalysisModel whole, AnalysisModel part)
    {
        whole.Code ??= part.Code;
        whole.SeismicCategory ??= part.SeismicCategory;
        whole.WallRebar ??= part.WallRebar;
        whole.WallShearRebar ??= part.WallShearRebar;
        Fill(whole.BarAreas, part.BarAreas);
        Fill(whole.LoadTypes, part.LoadTypes);
        foreach (var (known, more) in Pairs(whole.Materials, part.Materials))
        {
            (known.Type, known.IsLightweight) = (known.Type ?? more.Type, known.IsLightweight ?? more.IsLightweight);
            (known.Fc, known.Fy, known.Fyt) = (known.Fc ?? more.Fc, known.Fy ?? more.Fy, known.Fyt ?? more.Fyt);
        }

        foreach (var (known, more) in Pairs(whole.Sections, part.Sections))
        {
            (known.Shape, known.Material, known.Bars) = (
                known.Shape ?? more.Shape,
                known.Material ?? more.Material,
                known.Bars ?? more.Bars
            );
            (known.Depth, known.Width) = (known.Depth ?? more.Depth, known.Width ?? more.Width);
            (known.FlangeThickness, known.WebThickness) = (
                known.FlangeThickness ?? more.FlangeThickness,
                known.WebThickness ?? more.WebThickness
            );
        }

        foreach (var (known, more) in Pairs(whole.Shells, part.Shells))
        {
            (known.Material, known.Thickness) = (known.Material ?? more.Material, known.Thickness ?? more.Thickness);
        }

        foreach (var (known, more) in Pairs(whole.Combinations, part.Combinations))
        {
            (known.IsEnvelope, known.IsForStrength) = (known.IsEnvelope || more.IsEnvelope, known.IsForStrength ?? more.IsForStrength);
            known.Terms.AddRange(known.Terms.Count == 0 ? more.Terms : []);
        }
    }

    private static void AddElements(AnalysisModel whole, AnalysisModel part)
    {
        whole.IsSecondOrder ??= part.IsSecondOrder;
        whole.GivesAngles |= part.GivesAngles;
        whole.IsWhole |= part.IsWhole;
        whole.Restraints.UnionWith(part.Restraints);
        Fill(whole.Points, part.Points);
        Fill(whole.StoreyHeights, part.StoreyHeights);
        foreach (var (known, more) in Pairs(whole.DesignedSections, part.DesignedSections))
        {
            (known.Frame, known.Location, known.Top, known.Bottom) = (
                more.Frame,
                more.Location,
                known.Top ?? more.Top,
                known.Bottom ?? more.Bottom
            );
            known.Stirrups ??= more.Stirrups;
            known.TorsionStirrups ??= more.TorsionStirrups;
            known.TorsionBars ??= more.TorsionBars;
        }

        foreach (var (known, more) in Pairs(whole.Frames, part.Frames))
        {
            (known.Storey, known.Label, known.UniqueName) = (
                known.Storey ?? more.Storey,
                known.Label ?? more.Label,
                known.UniqueName ?? more.UniqueName
            );
            (known.Type, known.Section, known.Material) = (
                known.Type ?? more.Type,
                known.Section ?? more.Section,
                known.Material ?? more.Material
            );
            (known.Length, known.Angle, known.Offsets) = (
                known.Length ?? more.Length,
                known.Angle ?? more.Angle,
                known.Offsets ?? more.Offsets
            );
            known.IsOnGround |= more.IsOnGround;
            known.Ends = known.Ends is { } ends && whole.Points.ContainsKey(ends.I) ? ends : more.Ends ?? known.Ends;
        }

        foreach (var (known, more) in Pairs(whole.Areas, part.Areas))
        {
            (known.Storey, known.Shell) = (known.Storey ?? more.Storey, known.Shell ?? more.Shell);
            (known.Pier, known.Spandrel, known.IsOpening) = (
                known.Pier ?? more.Pier,
                known.Spandrel ?? more.Spandrel,
                known.IsOpening || more.IsOpening
            );
            known.Corners = known.Corners?.All(whole.Points.ContainsKey) == true ? known.Corners : more.Corners ?? known.Corners;
        }

        foreach (var (known, more) in Pairs(whole.Piers, part.Piers).Concat(Pairs(whole.Spandrels, part.Spandrels)))
        {
            (known.Storey, known.Label, known.Material) = (more.Storey, more.Label, known.Material ?? more.Material);
            (known.Depths, known.Thickness, known.Length) = (
                known.Depths ?? more.Depths,
                known.Thickness ?? more.Thickness,
                known.Length ?? more.Length
            );
            (known.AreaCount, known.LineCount) = (known.AreaCount ?? more.AreaCount, known.LineCount ?? more.LineCount);
            known.Vertical ??= more.Vertical;
            known.Legs.UnionWith(more.Legs);
        }
    }

    private static IEnumerable<string> Differences(AnalysisModel whole, AnalysisModel part) =>
        [
            .. Differing(whole.Frames, part.Frames, "the frame", (a, b) =>
                Differ(a.Section, b.Section) || Differ(a.UniqueName, b.UniqueName) || Differ(a.Length, b.Length)
            ),
            .. Differing(whole.Sections, part.Sections, "the section", (a, b) =>
                Differ(a.Material, b.Material) || Differ(a.Depth, b.Depth) || Differ(a.Width, b.Width)
            ),
            .. Differing(whole.Materials, part.Materials, "the material", (a, b) => Differ(a.Fc, b.Fc) || Differ(a.Fy, b.Fy)),
            .. Differing(whole.Piers, part.Piers, "the pier", (a, b) =>
                Differ(a.Depths?.One, b.Depths?.One) || Differ(a.Thickness, b.Thickness)
            ),
        ];

    private static IEnumerable<string> Differing<T>(ByName<T> whole, ByName<T> part, string noun, Func<T, T, bool> differ)
        where T : ModelPart, new() =>
        part.Values.Where(more => whole.Find(more.Name) is { } known && differ(known, more)).Select(more => $"{noun} '{more.Name}'");

    private static bool Differ(string? a, string? b) => a is not null && b is not null && !a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private static bool Differ(double? a, double? b) => Math.Abs((a - b) ?? 0) > Rounding * Math.Abs(a ?? 0);

    private static IEnumerable<(T Known, T More)> Pairs<T>(ByName<T> whole, ByName<T> part)
        where T : ModelPart, new() => part.Values.Select(more => (whole.At(more.Name, more.Place), more));

    private static void Fill<T>(Dictionary<string, T> whole, Dictionary<string, T> part)
    {
        foreach (var (name, value) in part)
        {
            whole.TryAdd(name, value);
        }
    }
}
