using RcRules.Engine;

namespace RcRules.Design.Core.Checking;

/// <summary>
/// A check that stands against a candidate. Its ratio is NaN where it could not be made. A sizer goes by what cures it and by the
/// bars that it was made on; its id is for the report.
/// </summary>
internal readonly record struct Objection(string Id, string Clause, double Ratio, Remedy Remedy, CheckedBars? Bars)
{
    /// <summary>Why the member's type could not make it.</summary>
    public string? Reason { get; init; }

    public bool IsFailure => !double.IsNaN(Ratio);

    public bool WantsSkin => Wants(MemberPart.SkinBars);

    public bool WantsMoreSteel => Wants(Changes.More, MemberPart.Bars);

    public bool WantsLessSteel => Wants(Changes.Less, MemberPart.Bars);

    /// <summary>Whether a larger section may cure it, and no choice of reinforcement.</summary>
    public bool WantsOnlySection => Wants(Changes.Larger, MemberPart.Section) && !Remedy.ChangesSteel;

    /// <summary>Whether any of some changes to a part may cure it.</summary>
    public bool Wants(Changes changes, MemberPart part) => (Remedy.Cures[part] & changes) != 0;

    /// <summary>Whether other bars in a set, no lighter than the present ones, may cure it.</summary>
    public bool Wants(MemberPart part) => Wants(~Changes.Less, part);
}
