using RcRules.Design.Core.Loads;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>A member's result, with what its neighbours need of it. That is worked out only when one of them asks.</summary>
internal sealed record CheckedMember(MemberResult Result, Lazy<IReadOnlyList<SupportReactions>> LazyReactions)
{
    /// <summary>What the member relies on and nothing checks.</summary>
    public IReadOnlyList<string> Unchecked { get; init; } = [];

    /// <summary>
    /// Its service reactions, support by support; none where it has no size or no service loads of its own. This throws where the
    /// rule set cannot give what they need.
    /// </summary>
    public IReadOnlyList<SupportReactions> Reactions => LazyReactions.Value;

    /// <summary>The strengths of a beam or a column; null for another type, and where the section or its bars are not given.</summary>
    public IEndStrengths? Strengths { get; init; }
}
