using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>Cut-offs that cannot be drawn: at no place, of bars that are not there, or longer than their span.</summary>
internal static class CutoffFaults
{
    private const double Slack = 1e-6;

    public static IEnumerable<InputProblem> Find(FieldSet fields, SpanSteel steel, bool byStations = false)
    {
        List<Cutoff> before = [];
        foreach (var (i, entry) in fields.Get(CutoffFields.List, []).Index())
        {
            var name = entry.Get(CutoffFields.Place);
            var fault =
                CutoffFields.PlaceNamed(name) is { } place && Has(steel.Layout, place) && byStations != char.IsDigit(name.Trim()[^1])
                    ? Of(Cutoff.Of(entry), name, steel, before)
                    : $"this member has no '{name}'; its places are {(byStations ? "left, middle and right" : "its spans and supports, as 'support 2'")}.";
            if (fault is not null)
            {
                yield return new($"cut-off {NumberText.Exact(i + 1)}: {fault}", entry.Place, Field: CutoffFields.List.Name);
            }
        }
    }

    private static bool Has(SpanLayout layout, Place place) => (place.IsSupport ? layout.Supports : layout.Spans).Contains(place.Index);

    private static string? Of(Cutoff cutoff, string name, SpanSteel steel, List<Cutoff> before)
    {
        var (layout, index, face) = (steel.Layout, cutoff.Place.Index, CutoffFields.FaceName(cutoff.Bottom));
        before.Add(cutoff);
        if (steel.Given(cutoff.Place, cutoff.Bottom) is not { } given || given is SteelArea)
        {
            return $"no {face} bars are given at {name}. Give them, or take the cut-off out.";
        }

        var stopping = BarCounts.Sum(
            before.Where(each => (each.Place, each.Bottom) == (cutoff.Place, cutoff.Bottom)).Select(each => each.Bars),
            Unit.Metre
        );
        var there = BarCounts.Of(given, Unit.Metre);
        if (stopping.Any(bars => bars.Value > there.GetValueOrDefault(bars.Key) * (1 + BarCounts.Slack)))
        {
            return $"more bars stop than the {face} has at {name}, or bars of another size.";
        }

        var (left, right) = (cutoff.Left, cutoff.Right);
        if (!cutoff.Place.IsSupport)
        {
            return (left ?? right) is null ? "give 'left', 'right' or both."
                : (left ?? 0) + (right ?? 0) >= layout.Lengths[index] ? $"'left' and 'right' leave the bars no length in {name}."
                : null;
        }

        (left, right) = (index == 0 ? null : left, index == layout.Count ? null : right);
        return (left ?? right) is null ? "give their reach into a span, as 'left' or 'right'."
            : (left is not null && left > layout.Lengths[index - 1] * (1 + Slack))
            || (right is not null && right > layout.Lengths[index] * (1 + Slack))
                ? "the bars reach past the next support. Give them at that place too."
            : null;
    }
}
