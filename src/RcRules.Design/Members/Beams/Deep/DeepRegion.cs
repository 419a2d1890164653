using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>The deep part of a span that bears on one of its supports.</summary>
/// <param name="Span">The span, from 0.</param>
/// <param name="Support">The support, from 0.</param>
/// <param name="End">Where it ends, from the centre of the span's left support: at its last load, or the far end of a deep span.</param>
/// <param name="IsWholeSpan">Whether the span itself is deep.</param>
internal sealed record DeepRegion(int Span, int Support, double End, bool IsWholeSpan)
{
    /// <summary>1 where the span lies to the right of the support, and -1 where it lies to the left.</summary>
    public int Inward => Support == Span ? 1 : -1;

    /// <summary>The regions that the rules call deep.</summary>
    public static List<DeepRegion> Of(FieldSet fields, SpanLayout layout, List<ConcentratedLoad> loads, Calculation calculation)
    {
        List<DeepRegion> regions = [];
        foreach (var span in layout.Spans)
        {
            bool IsDeep(ConcentratedLoad? load) =>
                BeamProportions.IsDeep(fields, layout.ClearSpan(span), layout.IsCantilever(span), load, calculation);
            if (IsDeep(null))
            {
                regions.AddRange([new(span, span, layout.Lengths[span], true), new(span, span + 1, 0, true)]);
                continue;
            }

            var (left, right) = layout.Faces(span);
            foreach (var near in loads.Where(load => load.Span == span && IsDeep(load)).GroupBy(load => load.Support))
            {
                var reach = near.Max(load => load.Distance + (load.Length / 2));
                regions.Add(new(span, near.Key, near.Key == span ? left + reach : right - reach, false));
            }
        }

        return regions;
    }

    public double Centre(SpanLayout layout) => Inward > 0 ? 0 : layout.Lengths[Span];

    public double Face(SpanLayout layout) => Centre(layout) + (Inward * layout.Width(Support) / 2);

    /// <summary>The stirrups of each zone that it touches, with the zone's number from 1.</summary>
    public IEnumerable<(int Number, SpacedBars? Bars)> Zones(SpanSteel steel)
    {
        var (left, right) = steel.Layout.Faces(Span);
        var (from, to) = Inward > 0 ? (left, Math.Min(End, right)) : (Math.Max(End, left), right);
        return steel
            .Zones(Span)
            .Index()
            .Where(zone => zone.Item.To > from && zone.Item.From < to)
            .Select(zone => (zone.Index + 1, zone.Item.Bars));
    }
}
