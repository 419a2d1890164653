using RcRules.Design.Shared.Compression;
using RcRules.Design.Shared.Earthquake;
using RcRules.Design.Shared.Sections;
using RcRules.Model;
using static RcRules.Design.Members.CouplingBeams.CouplingFields;

namespace RcRules.Design.Members.CouplingBeams;

/// <summary>Where the diagonals and the hoops of a coupling beam lie, with its bars a clear distance apart.</summary>
internal sealed record CouplingBeam(FieldSet Fields, CountedBars Bars, SpacedBars Ties, double Cover, double Gap)
{
    public double Width => Fields.Get(B);

    public double Height => Fields.Get(H);

    public double Span => Fields.Get(ClearSpan);

    public bool HasCages => Fields.Has(CageWidth);

    public BarSize Bar => Bars.Layers.Select(layer => layer.Largest).MaxBy(bar => bar.Diameter)!;

    /// <summary>The size of the hoops, out to out.</summary>
    public (double Width, double Depth) Core =>
        HasCages ? (Fields.Get(CageWidth), Fields.Get(CageDepth)) : (Width - (2 * Cover), Height - (2 * Cover));

    /// <summary>The depth of a group, square to its bars; with its hoops where it has its own.</summary>
    public double GroupDepth => HasCages ? Core.Depth : Stacked(Math.Max(2, Bars.Layers.Count));

    /// <summary>From a face to the centre of a group at the wall: as given, but no nearer than the group can come.</summary>
    public double Reach
    {
        get
        {
            // The slope without the group's own depth is the steeper, and so asks for the more room.
            var steepest = Math.Atan((Height - (2 * Outside) - GroupDepth) / Span);
            return Math.Max(Fields.Get(Inset, 0), Outside + (GroupDepth / 2 / Math.Cos(steepest)));
        }
    }

    public double Slope => Math.Atan((Height - (2 * Reach)) / Span);

    /// <summary>Whether the groups slope at all, hold their bars, and can pass through each other inside the hoops.</summary>
    public bool Fits =>
        2 * Reach < Height
        && Core.Width + (2 * (HasCages ? Outside : Cover)) <= Width * (1 + 1e-9)
        && Math.Max(Stacked(InLayer), 2 * InLayer * Bar.Diameter)
            <= (HasCages ? Width - (2 * Outside) : Core.Width) - (2 * Ties.Size.Diameter)
        && Stacked(InLayer) <= Core.Width - (2 * Ties.Size.Diameter)
        && Stacked(Math.Max(2, Bars.Layers.Count)) <= Core.Depth - (2 * Ties.Size.Diameter);

    public (int B, int H) Legs => (2 + Fields.Get(CrossTiesB, 0), 2 + Fields.Get(CrossTiesH, 0));

    private int InLayer => Bars.Layers.Count > 1 ? Bars.Layers.Max(layer => layer.Count) : (Bars.Count + 1) / 2;

    private double Outside => Cover + (HasCages ? Fields.Find(CouplingFields.Stirrups)?.Size.Diameter ?? 0 : Ties.Size.Diameter);

    /// <summary>Null where the diagonals or the hoops are not given.</summary>
    public static CouplingBeam? Of(FieldSet fields, double cover, Func<BarSize, double> gap) =>
        fields.Find(Diagonals) is CountedBars bars && fields.Find(Hoops) is { } hoops
            ? new(fields, bars, hoops, cover, gap(bars.Layers[0].Largest))
            : null;

    /// <summary>A cage counts as a column with the usual cover all round it.</summary>
    public ConfinedCore Confined(Material material)
    {
        var pitch = Math.Max((Core.Width - Ties.Size.Diameter) / (Legs.B - 1), (Core.Depth - Ties.Size.Diameter) / (Legs.H - 1));
        return new(material, new Profile(Core.Width + (2 * Cover), Core.Depth + (2 * Cover)), IsRing: false, Legs.B, Legs.H)
        {
            BarCount = Bars.Count,
            SmallestBar = Bars.Layers.Min(layer => layer.Smallest.Diameter),
            HeldPitch = pitch,
            LegPitch = pitch,
        };
    }

    /// <summary>The volume of its steel within the span.</summary>
    public double SteelVolume()
    {
        var along = Span / Math.Cos(Math.Max(0, Slope));
        var hoops = Ties.AreaIn(HasCages ? 2 * along : Span) * ((Legs.B * Core.Depth) + (Legs.H * Core.Width));
        var stirrups = Fields.Find(CouplingFields.Stirrups)?.AreaIn(Span) * 2 * (Width + Height - (4 * Cover));
        return (2 * Bars.Area * along) + hoops + (stirrups ?? 0) + (2 * Span * (Fields.Find(Skin)?.AreaIn(Height) ?? 0));
    }

    private double Stacked(int bars) => (bars * (Bar.Diameter + Gap)) - Gap;
}
