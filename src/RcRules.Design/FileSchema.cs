using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Structures.Buildings;
using RcRules.Design.Structures.Chains;
using RcRules.Model;

namespace RcRules.Design;

/// <summary>What a design file may hold: each type's own fields, with those that chains, buildings and sizing add.</summary>
internal static class FileSchema
{
    public static DesignSchema Schema { get; } =
        new(
            [.. MemberTypes.All.OrderBy(type => type.Name, StringComparer.Ordinal).Select(SchemaOf)],
            [
                ProjectFields.Project,
                SizingFields.ForFile(MemberTypes.All.Select(type => type.Name).Order(StringComparer.Ordinal)),
                BuildingFields.Building,
            ]
        );

    /// <summary>The faults of a member, whether a file or a program made it.</summary>
    public static IEnumerable<InputProblem> Faults(Member member, UnitSystem units) =>
        MemberTypes.Faults(member, () => Validate(member, units));

    /// <summary>Throws for the faults of a design that a program made, which no reader has seen.</summary>
    public static void Require(DesignFile design)
    {
        List<InputProblem> faults =
        [
            .. SizingFields.Faults(design.Sections.Find(SizingFields.ForMember)),
            .. design.Members.SelectMany(member => Faults(member, design.Units)),
        ];
        if (faults.Count > 0)
        {
            throw new InputException(faults);
        }
    }

    private static MemberSchema SchemaOf(IMemberType type) =>
        new(
            type.Name,
            type.Title,
            [
                .. type.Fields.Select(field => ChainFields.Widened(type.Name, field)),
                SizingFields.ForMember,
                GapFields.Unchecked,
                .. ElementFields.For(type.Name),
                .. BlankActions.FieldsOf(type),
            ],
            Validate
        );

    private static IEnumerable<InputProblem> Validate(Member member, UnitSystem units) =>
        ChainFields
            .Faults(member, loaded => MemberTypes.Of(member).Validate(loaded, units))
            .Concat(SizingFields.Faults(member.Fields.Find(SizingFields.ForMember)));
}
