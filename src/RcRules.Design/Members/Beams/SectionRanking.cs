using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Model;
using static RcRules.Design.Shared.Sections.SectionFields;

namespace RcRules.Design.Members.Beams;

/// <summary>
/// Orders a beam's sections so that the likeliest come first and set a tight bound, and skips those that cannot beat it.
/// Each demand is a moment and the length of beam whose bars it sizes.
/// </summary>
internal sealed class SectionRanking(Material material, Search search, IReadOnlyList<(double Moment, double Length)> demands)
{
    // Beyond this M/(b d² f'c), a section is likely to need compression steel. It affects only the order of the search.
    private const double HeavilyStressed = 0.2;

    private readonly double _steelStress = material.Fy * material.Phi()(1);

    /// <summary>No lever arm is longer than the depth below the cover, so less steel than this cannot carry a moment.</summary>
    public double LeastArea(double moment, double height) => Math.Abs(moment) / (_steelStress * Math.Max(1, height - material.Cover));

    /// <summary>The sections still worth trying, with the cost of their concrete. The bound is read as the search goes.</summary>
    public IEnumerable<(Member Member, double Cost)> Promising(IEnumerable<(Member Member, double Cost)> sections)
    {
        var largest = demands.Select(demand => Math.Abs(demand.Moment)).DefaultIfEmpty().Max();
        return sections
            .Select(section =>
            {
                var (b, h) = (section.Member.Fields.Get(B), section.Member.Fields.Get(H));
                var steel = search.Catalogue.CostOfSteel(demands.Sum(demand => LeastArea(demand.Moment, h) * demand.Length));
                var stress = largest / (b * Math.Pow(Math.Max(1, h - (2 * material.Cover)), 2) * material.Fc);
                return (
                    Section: section,
                    Least: section.Cost + steel,
                    Likely: section.Cost + (steel * (1 + stress) * Math.Max(1, Math.Pow(stress / HeavilyStressed, 2)))
                );
            })
            .OrderBy(ranked => ranked.Likely)
            .Where(ranked => ranked.Least < search.Bound)
            .Select(ranked => ranked.Section);
    }
}
