using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Mechanics.Beams;
using RcRules.Mechanics.Frames;

namespace RcRules.Design.Structures.Buildings;

/// <summary>What one load case does to a column or a wall in one direction. End moments of one sign give single curvature.</summary>
internal readonly record struct Bending(LoadKind Kind, double Top, double Bottom, double Shear, double Axial = 0, bool Sways = false)
{
    /// <summary>What the sway of its storey multiplies these moments by.</summary>
    public double Magnifier { get; init; } = 1;

    public Bending Magnified => this with { Top = Magnifier * Top, Bottom = Magnifier * Bottom };

    public static Bending Of(LoadKind kind, ElementForces forces, bool sways) =>
        new(kind, forces.EndMoment, forces.StartMoment, forces.StartShear, forces.Axial, sways);
}

/// <summary>The service actions on one storey of a column, or on a wall at its foot.</summary>
internal sealed class VerticalActions
{
    private readonly List<Bending>[] _bending =
    [
        [],
        [],
    ];

    /// <summary>What it carries, with its own weight and whatever comes from above.</summary>
    public List<Load> Loads { get; } = [];

    /// <summary>Its own weight, which its head does not carry.</summary>
    public double OwnWeight { get; set; }

    /// <summary>The live load that it hands down but need not be designed for.</summary>
    public ByKind Relief { get; } = new();

    /// <summary>The pull of the wind on the roof that it carries.</summary>
    public double Uplift { get; set; }

    /// <summary>The load that it hands down.</summary>
    public ByKind Axial => ByKind.Of(Loads.Where(load => !load.IsAllowance));

    /// <summary>What those below it must allow for besides.</summary>
    public ByKind Allowed => ByKind.Of(Loads.Where(load => load.GoesDown));

    public List<Bending> this[Direction direction] => _bending[(int)direction];
}

/// <summary>A load case of a beam: its loads, and the end moments that the stiffness method finds for each span.</summary>
internal sealed record BeamCase(LoadKind Kind, IReadOnlyList<SpanLoad> Loads, EndMoments[] Ends);

/// <summary>The service actions on one beam of one floor.</summary>
internal sealed class BeamActions
{
    public List<Load> Loads { get; set; } = [];

    public List<BeamCase> Cases { get; } = [];
}
