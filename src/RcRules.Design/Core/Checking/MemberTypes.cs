using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Structures.Buildings;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>The member types of this assembly.</summary>
internal static class MemberTypes
{
    private static readonly Dictionary<string, IMemberType> ByName = typeof(MemberTypes)
        .Assembly.GetTypes()
        .Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(IMemberType)))
        .Select(type => (IMemberType)Activator.CreateInstance(type)!)
        .ToDictionary(type => type.Name);

    public static IEnumerable<IMemberType> All => ByName.Values;

    public static IMemberType Of(Member member) =>
        ByName.GetValueOrDefault(member.Type)
        ?? throw new InputException(
            new InputProblem(
                $"there is no member type '{member.Type}'.{Spelling.Suggestion(member.Type, ByName.Keys)}",
                member.Fields.Place,
                member.Id,
                "type"
            )
        );

    /// <summary>The faults of a member whose loads are all ordinary ones.</summary>
    public static IEnumerable<InputProblem> Faults(Member member, UnitSystem units) =>
        Faults(member, () => Of(member).Validate(member, units).Concat(SizingFields.Faults(member.Fields.Find(SizingFields.ForMember))));

    /// <summary>The fields that a member must have and lacks; failing those, what a test finds. Each is placed at the member.</summary>
    public static IEnumerable<InputProblem> Faults(Member member, Func<IEnumerable<InputProblem>> test)
    {
        var type = Of(member);
        List<InputProblem> missing =
        [
            .. type
                .Fields.Where(field => field.Need == Need.Required && !member.Fields.Has(field))
                .Select(field => field.Fault("this field is missing.")),
        ];
        return (missing.Count > 0 ? missing : test()).Select(fault =>
            fault with
            {
                Subject = member.Id,
                Place = fault.Place ?? member.Fields.PlaceOf(fault.Field ?? ""),
            }
        );
    }
}
