using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>Steel as a number of bars of each size. In a strip of slab the number need not be whole.</summary>
internal static class BarCounts
{
    /// <summary>Spacings that are typed in other units differ by up to this share.</summary>
    public const double Slack = 1e-4;

    public static Dictionary<BarSize, double> Of(Steel? steel, double width) => Sum([steel], width);

    public static Dictionary<BarSize, double> Sum(IEnumerable<Steel?> steels, double width)
    {
        Dictionary<BarSize, double> counts = [];
        foreach (var steel in steels)
        {
            if (steel is SpacedBars spaced)
            {
                counts[spaced.Size] = counts.GetValueOrDefault(spaced.Size) + (width / spaced.Spacing);
            }

            foreach (var (count, size) in (steel as CountedBars)?.Layers.SelectMany(layer => layer.Groups) ?? [])
            {
                counts[size] = counts.GetValueOrDefault(size) + count;
            }
        }

        return counts;
    }
}
