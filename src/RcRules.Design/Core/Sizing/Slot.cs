using RcRules.Design.Core.Checking;
using RcRules.Model;

namespace RcRules.Design.Core.Sizing;

/// <summary>One choice of reinforcement: its options, cheapest first, and the objections that a later option may cure.</summary>
internal sealed record Slot(int Count, Func<Member, int, Member> Apply, Func<Objection, bool> Cures)
{
    /// <summary>A slot with nothing to choose.</summary>
    public static Slot Fixed { get; } = new(1, (member, _) => member, _ => false);

    /// <summary>The options for a field, unless the member fixes it. An area fixes only the least that the bars must give.</summary>
    public static Slot Of<T>(Member member, Field<T> field, IReadOnlyList<T> options, Func<Objection, bool> cures, double width = 0)
        where T : class
    {
        var given = member.Fields.Find(field);
        var open = given is SteelArea least
            ? [.. options.Where(option => option is Steel steel && steel.AreaIn(width) >= least.Area)]
            : options;
        return given is (null or SteelArea) && open.Count > 0
            ? new(open.Count, (candidate, i) => candidate.With(field, open[i]), cures)
            : Fixed;
    }
}
