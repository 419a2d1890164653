using RcRules.Design.Core.Checking;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Shared.Earthquake;

/// <summary>A run of hoops, stirrups or ties, measured from a face. Null bars mean none.</summary>
internal readonly record struct HoopZone(double From, double To, SpacedBars? Bars);

/// <summary>The transverse steel between the two faces of a beam or a column. A column's left end is its bottom.</summary>
internal sealed class HoopZones
{
    // Lengths that are typed in other units than the rules' own miss by less than this, in mm.
    private const double Rounding = 0.01;

    private readonly List<HoopZone> _zones = [];

    /// <summary>Zones that are measured from some point, with the left face at a distance from it.</summary>
    public HoopZones(IEnumerable<(double From, double To, SpacedBars? Bars)> zones, double face, double clear)
    {
        Clear = clear;
        foreach (var (from, to, bars) in zones)
        {
            HoopZone zone = new(Math.Max(0, from - face), Math.Min(clear, to - face), bars);
            if (zone.To - zone.From <= Rounding)
            {
                continue;
            }

            if (_zones.Count > 0 && _zones[^1].Bars == bars)
            {
                _zones[^1] = _zones[^1] with { To = zone.To };
            }
            else
            {
                _zones.Add(zone);
            }
        }
    }

    public static IReadOnlyList<SpanEnd> Ends { get; } = [SpanEnd.Left, SpanEnd.Right];

    public double Clear { get; }

    public IReadOnlyList<HoopZone> Zones => _zones;

    /// <summary>The zones of a column's ties, from its bottom.</summary>
    public static HoopZones Of(SpacedBars ties, double clear)
    {
        var zones = ties.Zones?.Zones ?? [new(ties)];
        var (from, rest) = (0.0, Math.Max(0, clear - zones.Sum(zone => zone.Length ?? 0)));
        return new([.. zones.Select(zone => (from, from += zone.Length ?? rest, zone.Bars))], 0, clear);
    }

    /// <summary>The zones in order from one end, and measured from it.</summary>
    public List<HoopZone> From(SpanEnd end) =>
        end == SpanEnd.Left
            ? _zones
            : [.. Enumerable.Reverse(_zones).Select(zone => new HoopZone(Clear - zone.To, Clear - zone.From, zone.Bars))];

    /// <summary>The zones that reach in between the two end regions.</summary>
    public IEnumerable<HoopZone> Between(double hinge) =>
        _zones.Where(zone => zone.To > hinge + Rounding && zone.From < Clear - hinge - Rounding && Clear > 2 * hinge);

    /// <summary>The widest spacing between the end regions; where those meet, the closest anywhere. No stirrups count as the whole length.</summary>
    public double WidestBetween(double hinge) =>
        Between(hinge).Max(zone => (double?)SpacingOf(zone.Bars)) ?? _zones.Min(zone => SpacingOf(zone.Bars));

    public double SpacingOf(SpacedBars? bars) => bars?.Spacing ?? Clear;

    /// <summary>
    /// Checks the hoops at an end. They run as far as the zone at the face does, and on through any zone in the end region that would
    /// itself do as hoops.
    /// </summary>
    public void CheckEnd(Calculation calculation, string topic, SpanEnd end, double hinge, Func<SpacedBars?, Facts> facts, At at)
    {
        Facts Of(SpacedBars? bars, double length) =>
            facts(bars).Set("s", SpacingOf(bars)).Set("dTie", bars?.Size.Diameter ?? 0).Set("lHoops", bars is null ? 0 : length);
        bool WillDo(SpacedBars? bars) =>
            !calculation.ObjectionsTo(trial => trial.Check(topic, Of(bars, hinge))).Any(objection => objection.Wants(MemberPart.Stirrups));
        var (zones, count) = (From(end), 1);
        while (count < zones.Count && zones[count - 1].To < hinge - Rounding && WillDo(zones[count].Bars))
        {
            count++;
        }

        // A member may be shorter than its end region.
        var length = count == zones.Count ? Math.Max(Clear, hinge) : zones[count - 1].To;
        foreach (var zone in zones.Take(count))
        {
            calculation.Check(topic, Of(zone.Bars, length), at);
        }
    }

    /// <summary>Where the shear is to be checked, from an end: at its face, where the steel changes, and where the end region ends.</summary>
    public IEnumerable<(double Distance, SpacedBars? Bars, bool IsInHinge)> Sections(SpanEnd end, double hinge)
    {
        foreach (var zone in From(end))
        {
            yield return (zone.From, zone.Bars, zone.From < hinge - Rounding);
            if (zone.From < hinge - Rounding && zone.To > hinge + Rounding && hinge < Clear / 2)
            {
                yield return (hinge, zone.Bars, false);
            }
        }
    }
}
