using RcRules.Design.Core.Geometry;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>A moment strength with no φ, and the calculation that gave it.</summary>
internal sealed record MomentStrength(double Mn, IReadOnlyList<Step> Steps)
{
    /// <summary>The forces on the section that add up to it; null where it has no bars.</summary>
    public Func<UnitSystem, Table>? Forces { get; init; }
}

internal enum SpanEnd
{
    Left,
    Right,
}

/// <summary>
/// The strengths that a member brings to its joints. With a factor on fy they are probable strengths; the factor is the code's,
/// so the caller has it from the rules.
/// </summary>
internal interface IEndStrengths;

internal interface IBeamStrengths : IEndStrengths
{
    /// <summary>A beam that is given by its section alone counts as one span, with that section at both ends.</summary>
    int SpanCount { get; }

    /// <summary>Mn at an end of a span, counted from 0, with no axial force. It is zero where the face in tension has no bars.</summary>
    MomentStrength At(int span, SpanEnd end, bool sagging, double fyFactor = 1);
}

internal interface IColumnStrengths : IEndStrengths
{
    /// <summary>
    /// Mn with Pn equal to an axial load, positive in compression; null where the section cannot carry that load. Along X, h is
    /// the depth. A column has one section, taken as symmetric, so this holds for both ends and both senses.
    /// </summary>
    MomentStrength? At(double axial, Direction along, double fyFactor = 1);
}
