namespace RcRules.Model;

/// <summary>Something that a model names, and where it first does.</summary>
internal abstract class ModelPart
{
    public string Name { get; init; } = "";

    public SourcePlace? Place { get; init; }
}

internal enum MaterialType
{
    Concrete,
    Rebar,
    Steel,
    Other,
}

internal sealed class ModelMaterial : ModelPart
{
    public MaterialType? Type { get; set; }

    public double? Fc { get; set; }

    /// <summary>In ETABS 9 a concrete holds the strengths of its bars too.</summary>
    public double? Fy { get; set; }

    public double? Fyt { get; set; }

    public bool? IsLightweight { get; set; }
}

/// <summary>A frame section. Its depth lies along the local 2 axis, and is a circle's diameter.</summary>
internal sealed class ModelSection : ModelPart
{
    /// <summary>As the program spells it: "Concrete Rectangular", "Steel Tube".</summary>
    public string? Shape { get; set; }

    public string? Material { get; set; }

    public double? Depth { get; set; }

    public double? Width { get; set; }

    public double? FlangeThickness { get; set; }

    public double? WebThickness { get; set; }

    public ModelBars? Bars { get; set; }
}

/// <summary>What a section says of its reinforcement.</summary>
internal sealed record ModelBars(bool IsColumn, string? Material, string? TieMaterial)
{
    /// <summary>False where the program is to design the bars, so that those given only hold their places.</summary>
    public bool AreReal { get; init; }

    public double? ClearCover { get; init; }

    public double? CoverToCentre { get; init; }

    /// <summary>The bars in a face of the depth and of the width, corners included.</summary>
    public (int AlongDepth, int AlongWidth)? InFaces { get; init; }

    public int? OnCircle { get; init; }

    public ModelBar Bar { get; init; }

    public ModelBar CornerBar { get; init; }

    public ModelBar Tie { get; init; }

    public double? TieSpacing { get; init; }

    public bool IsSpiral { get; init; }

    /// <summary>The legs that run along the local 2 and 3 axes.</summary>
    public (int? Along2, int? Along3) Legs { get; init; }
}

/// <summary>A bar, by its name in the model's list or by its area.</summary>
internal readonly record struct ModelBar(string? Name, double? Area = null);

internal enum FrameType
{
    Beam,
    Column,
    Brace,
}

internal sealed class ModelFrame : ModelPart
{
    public string? Storey { get; set; }

    public string? Label { get; set; }

    public string? UniqueName { get; set; }

    public FrameType? Type { get; set; }

    public string? Section { get; set; }

    /// <summary>In place of its section's.</summary>
    public string? Material { get; set; }

    public double? Length { get; set; }

    /// <summary>How far its local axes are turned about its length, in degrees.</summary>
    public double? Angle { get; set; }

    /// <summary>Whether springs carry it all along.</summary>
    public bool IsOnGround { get; set; }

    public (double I, double J)? Offsets { get; set; }

    /// <summary>The names of its points.</summary>
    public (string I, string J)? Ends { get; set; }
}

/// <summary>The property of a wall or a slab.</summary>
internal sealed class ModelShell : ModelPart
{
    public string? Material { get; set; }

    public double? Thickness { get; set; }
}

/// <summary>A panel of a wall or a floor.</summary>
internal sealed class ModelArea : ModelPart
{
    public string? Storey { get; set; }

    public bool IsOpening { get; set; }

    public string? Shell { get; set; }

    public string? Pier { get; set; }

    public string? Spandrel { get; set; }

    public IReadOnlyList<string>? Corners { get; set; }
}

/// <summary>A pier or a spandrel in one storey. Its depth is in the plane of V2, and its length is between the ends that have forces.</summary>
internal sealed class ModelWall : ModelPart
{
    public string Storey { get; set; } = "";

    public string Label { get; set; } = "";

    public string? Material { get; set; }

    /// <summary>At its two ends.</summary>
    public (double One, double Other)? Depths { get; set; }

    public double? Thickness { get; set; }

    public double? Length { get; set; }

    public int? AreaCount { get; set; }

    public int? LineCount { get; set; }

    /// <summary>The legs that the program's own design lists at its bottom.</summary>
    public HashSet<string> Legs { get; } = [];

    /// <summary>A pier's vertical bars, where they are to be checked.</summary>
    public (ModelBar Bar, double Spacing, double? Cover)? Vertical { get; set; }
}

internal sealed class ModelCombination : ModelPart
{
    public bool IsEnvelope { get; set; }

    /// <summary>True where concrete or walls are designed for its strength, and false where it is marked for service.</summary>
    public bool? IsForStrength { get; set; }

    /// <summary>Load cases and other combinations.</summary>
    public List<(string Name, double Factor)> Terms { get; } = [];
}

/// <summary>A position or a direction, with Z upward.</summary>
internal readonly record struct ModelPoint(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public ModelPoint Direction => Length > 0 ? this * (1 / Length) : this;

    public ModelPoint InPlan => this with { Z = 0 };

    public static ModelPoint operator +(ModelPoint a, ModelPoint b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static ModelPoint operator -(ModelPoint a, ModelPoint b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static ModelPoint operator *(ModelPoint a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public double Dot(ModelPoint other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);
}

internal static class ModelWalls
{
    /// <summary>The pier or spandrel of a label in a storey, which is made if it is new.</summary>
    public static ModelWall In(this ByName<ModelWall> walls, string storey, string label, SourcePlace? place)
    {
        var wall = walls.At(AnalysisModel.Key(storey, label), place);
        (wall.Storey, wall.Label) = (storey, label);
        return wall;
    }
}
