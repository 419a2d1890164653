using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;

namespace RcRules.Design.Members.Footings;

/// <summary>The sides in plan that sizing tries.</summary>
internal static class PlanSizes
{
    /// <summary>The side that is fixed, or the usual ones, which for a long base reach some times further.</summary>
    public static IReadOnlyList<double> Of(double? fixedSide, Search search, double reach = 1) =>
        search.Catalogue.Sizes(
            fixedSide,
            SizingFields.Plan,
            new(search.Units.Length(18, 400), reach * Longest(search), search.Units.Length(3, 100))
        );

    /// <summary>The sides of a base along a wall, which reach as far past it as the usual ones do past a column.</summary>
    public static IReadOnlyList<double> Past(double? fixedSide, Search search, double wall) =>
        Of(fixedSide, search, 1 + (wall / Longest(search)));

    private static double Longest(Search search) => search.Units.Length(360, 9000);
}
