using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Spans;
using RcRules.Model;
using static RcRules.Design.Members.Beams.BeamFields;
using static RcRules.Design.Shared.Sections.SectionFields;

namespace RcRules.Design.Members.Beams;

/// <summary>The width of flange that counts in each span of a beam.</summary>
internal static class FlangeWidths
{
    public static double[] Of(FieldSet fields, Calculation calculation)
    {
        var (web, sides) = (fields.Get(B), fields.Find(Flange) == "one" ? 1 : 2);
        var layout = fields.Has(SpanFields.Lengths) ? new SpanLayout(fields) : null;
        var clearSpan = fields.Find(ClearSpan);
        if (sides == 1)
        {
            calculation.Assume(
                "The slab is taken to hold this L-beam sideways, so that it bends about a level axis. If it is free, it is weaker."
            );
        }

        if (layout is null && clearSpan is null)
        {
            if (!fields.Has(Bf))
            {
                calculation.Assume("With no 'clearSpan' the flange's effective width is not known, so only the web is counted.");
                return [web];
            }

            calculation.Assume("With no 'clearSpan', bf is not held to its limit by span.");
        }

        var facts = calculation
            .Rules.NewFacts()
            .Set("bw", web)
            .Set("hf", fields.Get(Hf))
            .Set("isOneSided", sides == 1)
            .Set("isIsolated", fields.Find(Flange) == "isolated")
            .Set("overhangGiven", Math.Max(0, fields.Find(Bf) is { } given ? (given - web) / sides : (fields.Get(WebSpacing) - web) / 2));
        double Width(double? span, double? clear) =>
            calculation.Values("flange-width", facts.Set("hasSpan", span is not null).Set("span", span).Set("ln", clear))["bc"];

        double[] widths = layout is null
            ? [Width(clearSpan, clearSpan)]
            : [.. layout.Spans.Select(span => Width(layout.Lengths[span], layout.ClearSpan(span)))];
        calculation.Show(() =>
            new(
                "Effective flange width",
                ["Place", "bf"],
                [
                    .. widths.Select(
                        (width, span) =>
                            new Cell[]
                            {
                                layout is null ? "all cases" : Place.Span(span).Name,
                                (Quantity?)new Quantity(width, Measure.Length),
                            }
                    ),
                ]
            )
        );
        return widths;
    }
}
