using RcRules.Design.Core.Fields;
using RcRules.Design.Members.Footings;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>
/// The pads of walls that meet run into one another, yet each is checked as if it had that soil to itself. So one may pass
/// only with as much bearing to spare as the share of its plan that it has in common.
/// </summary>
internal sealed class SharedSoil(List<Footprint> footings)
{
    private readonly Dictionary<string, double> _shares = footings
        .Where(footing => footing.Under is Wall)
        .GroupBy(footing => footing.Mark.Id, footing => footing.ShareInJoints(footings))
        .ToDictionary(mark => mark.Key, mark => mark.Max());

    /// <summary>A footing on soil so much weaker that whatever passes on it has a share of its bearing to spare.</summary>
    public static Member Sparing(Member footing, double share)
    {
        var soil = footing.Fields.Get(FootingFields.Soil);
        return footing.With(FootingFields.Soil, soil.With(SoilFields.Allowable, (1 - share) * soil.Get(SoilFields.Allowable)));
    }

    public double ShareOf(string mark) => _shares.GetValueOrDefault(mark);

    public MemberResult Check(Member member, Func<Member, MemberResult> check)
    {
        var (result, share) = (check(member), ShareOf(member.Id));
        if (share == 0)
        {
            return result;
        }

        var shares = $"It shares {NumberText.Exact(Math.Round(100 * share))}% of its soil with the footings of walls that meet its wall";
        return result.Checks.Any(each => each.Id == SoilChecks.Bearing && each.Ratio > (1 - share) * Verdicts.LargestPassingRatio)
            ? check(member.WithGap($"{shares}, and has less bearing than that to spare. Fix a greater width in 'sizes', or design a mat."))
            : result with
            {
                Assumptions = [.. result.Assumptions, $"{shares}, so any size must have as much of its bearing to spare."],
            };
    }
}
