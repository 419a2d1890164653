using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>What the nodes and ties of a deep beam, or of a load near a support, depend on.</summary>
internal static class DeepFields
{
    public const string Straight = "straight";
    public const string Hooked = "hooked";
    public const string Plates = "plates";

    public static Field<double> BearingLength { get; } =
        new(
            "bearingLength",
            "In a deep region: the length, along the span, on which each point load bears.",
            Kinds.SectionSize,
            Need.Sizable
        );

    public static Field<double> BearingWidth { get; } =
        new(
            "bearingWidth",
            "In a deep region: the width, across the beam, of the narrowest support or bearing of a load.",
            Kinds.SectionSize,
            Need.Sizable
        );

    public static Field<double> Extension { get; } =
        new("extension", "In a deep region: how far the beam runs past the outer face of an end support; 0 by default.", Kinds.SmallLength);

    public static Field<string> TieEnds { get; } =
        new(
            "tieEnds",
            "In a deep region: how the main bars end at an end support or a tip.",
            new ChoiceKind(Straight, Hooked, Plates),
            Need.Sizable
        );

    public static IReadOnlyList<Field> All { get; } = [BearingLength, BearingWidth, Extension, TieEnds];
}
