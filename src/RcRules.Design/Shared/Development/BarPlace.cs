using RcRules.Design.Shared.Sections;
using RcRules.Model;

namespace RcRules.Design.Shared.Development;

/// <summary>
/// Where some bars lie: their size, least clear cover and centre-to-centre spacing. The size and spacing are null for steel
/// given as an area. Whatever else is left unset takes its safe value, but for <see cref="ConcreteBelow"/>.
/// </summary>
internal sealed record BarPlace(BarSize? Bar, double Cover, double? Spacing)
{
    /// <summary>The depth of concrete cast below horizontal bars, which tells top bars from others.</summary>
    public double ConcreteBelow { get; init; }

    /// <summary>The clear cover normal to the plane of a hook.</summary>
    public double SideCover { get; init; } = Cover;

    /// <summary>The clear cover behind the tail of a hook.</summary>
    public double TailCover { get; init; } = Cover;

    /// <summary>Whether a hook ends inside the core of a column.</summary>
    public bool IsInColumnCore { get; init; }

    /// <summary>The stirrups or ties around the bars.</summary>
    public StirrupSet StirrupSet { get; init; }

    /// <summary>How many bars those stirrups hold along the plane of splitting.</summary>
    public int Count { get; init; } = 1;

    /// <summary>Steel required over steel provided. Mu/φMn is a safe estimate.</summary>
    public double SteelRatio { get; init; } = 1;

    /// <summary>The share of the steel that is lapped at one place.</summary>
    public double SplicedShare { get; init; } = 1;

    /// <summary>Whether a compression lap lies inside a spiral.</summary>
    public bool IsInSpiral { get; init; }

    /// <summary>Whether a compression lap lies inside column ties with the area that earns a shorter lap.</summary>
    public bool HasLapTies { get; init; }

    /// <summary>The bottom or the top bars of a horizontal member.</summary>
    public static BarPlace Of(Section section, bool bottom)
    {
        var face = section.TensionFace(bottom);
        return new(face.Bar, face.ClearCover, face.LeastSpacing)
        {
            ConcreteBelow = bottom ? face.ClearCover : section.Height - face.ClearCover - (face.Bar?.Diameter ?? 0),
            Count = face.Steel is CountedBars bars ? bars.Layers.Max(layer => layer.Count) : 1,
        };
    }
}
