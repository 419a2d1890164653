using RcRules.Mechanics.Beams;

namespace RcRules.Design.Shared.Spans;

/// <summary>The stretches of a member whose shear a truss of struts and ties carries, so that no section there is checked for it.</summary>
internal sealed class StrutRegions
{
    // More than rounding, in millimetres, so that a point at a region's last load falls on the side that is asked for.
    private const double Hair = 1e-6;

    private readonly Dictionary<int, (double Left, double Right)> _ends = [];
    private readonly Dictionary<int, double> _ratios = [];

    public static StrutRegions None { get; } = new();

    public bool Has(int span) => _ends.ContainsKey(span);

    public bool IsWhole(int span) => _ends.TryGetValue(span, out var ends) && ends.Left >= ends.Right;

    /// <summary>Adds a span whose trusses reach from its left end as far as one position, and from its right end back to another.</summary>
    public void Add(int span, double left, double right) => _ends[span] = (left, right);

    /// <summary>Has the sections checked as well as the trusses.</summary>
    public void KeepSections(int span) => Add(span, double.NegativeInfinity, double.PositiveInfinity);

    public bool Carries(int span, double x, Side side) =>
        _ends.TryGetValue(span, out var ends)
        && x + (side == Side.Left ? -Hair : Hair) is var beside
        && (beside < ends.Left || beside > ends.Right);

    public void Rate(int span, double ratio) => _ratios[span] = ratio;

    /// <summary>The highest ratio among a span's struts, ties and nodes; null where it has no truss.</summary>
    public double? Ratio(int span) => Has(span) ? _ratios.GetValueOrDefault(span) : null;
}
