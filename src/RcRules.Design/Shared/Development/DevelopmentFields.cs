using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Shared.Development;

/// <summary>The <c>development</c> field, for the types whose bars are developed or lapped.</summary>
internal static class DevelopmentFields
{
    public static Field<bool> Epoxy { get; } = new("epoxy", "Whether the bars are epoxy-coated; false by default.", Kinds.Flag);

    public static Field<bool> Stirrups { get; } =
        new("stirrups", "Whether the member's stirrups or ties count, through Ktr; false by default.", Kinds.Flag);

    public static Field<bool> ExcessSteel { get; } =
        new("excessSteel", "Whether lengths are reduced by steel required over steel provided; false by default.", Kinds.Flag);

    public static Field<FieldSet> Options { get; } =
        new("development", "Options for development and lap lengths.", new GroupKind(Epoxy, Stirrups, ExcessSteel));
}
