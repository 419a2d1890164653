using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

internal static class GivenForces
{
    /// <summary>The rows of a member's <c>forces</c>. A member with none has nothing to be checked against, and is incomplete.</summary>
    public static List<ForceRow> Rows(IReadOnlyList<FieldSet>? forces, Calculation calculation)
    {
        List<ForceRow> rows = [.. (forces ?? []).Select(ForceFields.Row)];
        if (rows.TrueForAll(row => row with { Case = "" } == new ForceRow("", 0, 0, 0, 0, 0, 0)))
        {
            calculation.NotChecked(
                "input.actions",
                "The member has something to carry",
                "It has no 'forces' or 'loads' to be checked against."
            );
        }

        return rows;
    }
}
