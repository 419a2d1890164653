using RcRules.Model;

namespace RcRules.Design.Core.Fields;

/// <summary>The field by which a force table, or the engineer, keeps a member from passing.</summary>
internal static class GapFields
{
    public const string CheckId = "input.unchecked";

    public static Field<string> Unchecked { get; } =
        new("unchecked", "Something that the member needs and that is not checked here. It leaves the member incomplete.", Kinds.Words);

    public static Member WithGap(this Member member, string gap) =>
        member.With(Unchecked, member.Fields.Find(Unchecked) is { } known ? Joined(known, gap) : gap);

    /// <summary>Two reasons as the one text that the field and the report have.</summary>
    public static string Joined(string known, string gap) => known == gap ? gap : $"{known} {gap}";
}
