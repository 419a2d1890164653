using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Mechanics.Beams;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>One service load of a member, laid on its spans. <see cref="Entry"/> is null for the member's own weight.</summary>
internal sealed record AppliedLoad(LoadKind Kind, FieldSet? Entry, IReadOnlyList<SpanLoad> Parts)
{
    /// <summary>Its intensity, if it is the same all along the member.</summary>
    public double? Uniform { get; init; }
}

/// <summary>Lays a member's loads on its spans.</summary>
internal static class AppliedLoads
{
    public static List<AppliedLoad> Of(FieldSet fields, SpanLayout layout, double selfWeight, double loadWidth)
    {
        List<AppliedLoad> loads = [.. (fields.Find(SpanFields.Loads) ?? []).Select(entry => Apply(entry, layout, loadWidth))];
        if (fields.Get(LoadFields.SelfWeight, true))
        {
            loads.Insert(0, AllAlong(LoadKind.Dead, null, selfWeight, layout));
        }

        return loads;
    }

    public static Table Table(IReadOnlyList<AppliedLoad> loads, UnitSystem units, bool perStrip) =>
        new(
            perStrip ? $"Service loads on a strip {units.Strip().Text(Measure.Span, units)} wide" : "Service loads",
            ["Kind", "Load", "Where", "Value"],
            [.. loads.Select(load => Row(load, units))]
        );

    private static Cell[] Row(AppliedLoad load, UnitSystem units)
    {
        string Along(double x) => x.Text(Measure.Span, units);
        var what = load.Entry is null ? "self-weight" : LoadFields.Describe(load.Entry, units);
        if (load.Entry is not null && LoadFields.PressureOf(load.Entry) is { } pressure)
        {
            what +=
                $": {pressure.Text(Measure.Pressure, units)}"
                + (load.Entry.Find(SpanFields.Width) is { } width ? $" over {Along(width)}" : "");
        }

        var span = Place.Span(load.Parts[0].Span).Name;
        var (where, value) = load.Parts[0] switch
        {
            PointLoad point => ($"{span}, at {Along(point.At)}", new Quantity(point.Force, Measure.Force)),
            UniformLoad line => (
                load.Uniform is null ? $"{span}, {Along(line.From)} to {Along(line.To)}" : "all along",
                new Quantity(line.Intensity, Measure.LineLoad)
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(load)),
        };
        return [load.Kind.Name(), what, where, (Quantity?)value];
    }

    private static AppliedLoad Apply(FieldSet entry, SpanLayout layout, double loadWidth)
    {
        var kind = LoadFields.KindOf(entry);
        var span = entry.Get(SpanFields.Span, 1) - 1;
        var length = layout.Lengths[span];
        if (entry.Find(LoadFields.P) is { } force)
        {
            return new(kind, entry, [new PointLoad(span, force, Math.Min(entry.Get(SpanFields.At), length))]);
        }

        var intensity = entry.Find(LoadFields.W) ?? (LoadFields.PressureOf(entry)!.Value * entry.Get(SpanFields.Width, loadWidth));
        return entry.Has(SpanFields.Span) || entry.Has(SpanFields.From) || entry.Has(SpanFields.To)
            ? new(
                kind,
                entry,
                [new UniformLoad(span, intensity, entry.Get(SpanFields.From, 0), Math.Min(entry.Get(SpanFields.To, length), length))]
            )
            : AllAlong(kind, entry, intensity, layout);
    }

    private static AppliedLoad AllAlong(LoadKind kind, FieldSet? entry, double intensity, SpanLayout layout) =>
        new(kind, entry, [.. layout.Spans.Select(span => new UniformLoad(span, intensity, 0, layout.Lengths[span]))])
        {
            Uniform = intensity,
        };
}
