using System.Reflection;

namespace RcRules.Design.Tests.Omissions;

public class EveryTypeTests
{
    [Fact]
    public void Every_type_of_member_has_a_sweep_of_omissions() =>
        typeof(OmissionSweep)
            .Assembly.GetTypes()
            .SelectMany(type => type.GetProperties(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(property => property.PropertyType == typeof(OmissionSweep))
            .Select(property => ((OmissionSweep)property.GetValue(null)!).Type)
            .Distinct()
            .ShouldBe(Checker.Schema.MemberTypes.Select(schema => schema.Type), ignoreOrder: true);
}
