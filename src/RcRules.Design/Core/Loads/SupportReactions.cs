namespace RcRules.Design.Core.Loads;

/// <summary>
/// The service reaction under one kind of load, positive where the member presses on its support. Over all the supports,
/// <see cref="Whole"/> adds up to the load. <see cref="Least"/> and <see cref="Most"/> are the range that a support must allow for:
/// with only some spans loaded, or with the code's least load on the edge of a panel.
/// </summary>
internal sealed record ServiceReaction(LoadKind Kind, double Whole, double Least, double Most)
{
    public ServiceReaction(LoadKind kind, double whole)
        : this(kind, whole, whole, whole) { }

    /// <summary>Whether it is a column's own weight, which is given apart from the dead load on its head.</summary>
    public bool IsOwnWeight { get; init; }

    /// <summary>At the foot of a column: the moment and the shear in the plane of Mu.</summary>
    public (double Moment, double Shear) AlongX { get; init; }

    /// <summary>The same in the plane of Muy.</summary>
    public (double Moment, double Shear) AlongY { get; init; }
}

/// <summary>What a member puts on one support, named as its checks name it: "support 2", "west edge", or a column's foot.</summary>
internal sealed record SupportReactions(string Place, IReadOnlyList<ServiceReaction> ByKind)
{
    /// <summary>Whether the reactions are per length of the support, as against forces.</summary>
    public bool IsPerLength { get; init; }

    /// <summary>Whether the member pulls up on the support in some factored combination and pattern.</summary>
    public bool Lifts { get; init; }

    /// <summary>Whether the support holds the member's end against rotation, with a moment that is not given here.</summary>
    public bool HoldsRotation { get; init; }

    /// <summary>Whether the member's own weight should be among the reactions and is not known.</summary>
    public bool LacksOwnWeight { get; init; }
}
