using RcRules.Model;

namespace RcRules.Design.Core.Fields;

/// <summary>The fields by which a mark of the drawings names the elements of the analysis that it stands for.</summary>
internal static class ElementFields
{
    private const int MostElements = 100_000;

    public static Field<IReadOnlyList<string>> Elements { get; } =
        new(
            "elements",
            "The elements of a force table that it stands for, in place of its id: B11, Story2/B12 reversed, B13 + B14.",
            new ListKind<string>(Kinds.Words, MostElements)
        );

    public static Field<string> AtLevel { get; } =
        new(
            "atLevel",
            "The storeys on which its id or its elements are looked for in a force table: Story2, 3, 2-5; all by default.",
            Kinds.Words
        );

    /// <summary>The fields, for a type that a force table can load.</summary>
    public static IEnumerable<Field> For(string type) =>
        type is TypeNames.Beam or TypeNames.Column or TypeNames.ShearWall or TypeNames.IsolatedFooting ? [Elements, AtLevel] : [];
}
