using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

internal static class GivenForces
{
    /// <summary>The rows of a member's <c>forces</c>. A member with none has nothing to be checked against, and is incomplete.</summary>
    public static List<ForceRow> Rows(IReadOnlyList<FieldSet>? forces, Calculation calculation)
    {
        List<ForceRow> rows = [.. (forces ?? []).Select(ForceFields.Row)];
        if (rows.TrueForAll(row => row with { Case = "", At = null, Length = null } == new ForceRow("", 0, 0, 0, 0, 0, 0)))
        {
            calculation.NotChecked(
                "input.actions",
                "The member has something to carry",
                "It has no 'forces' or 'loads' to be checked against."
            );
        }

        return rows;
    }

    /// <summary>
    /// A shear with no moment is reported on the bottom bars. Where the top bars may be the ones in tension, since another case hogs
    /// or none sags, this is the member with each such case given a second time, barely hogging.
    /// </summary>
    public static WorstValue? WithShearOnTopBars(Member member, Field<IReadOnlyList<FieldSet>> field, bool hasTopBars)
    {
        const double barelyHogging = -1e-3;
        var forces = member.Fields.Get(field, []);
        var mayHog =
            forces.Any(force => force.Find(ForceFields.Mu) < 0) || (hasTopBars && !forces.Any(force => force.Find(ForceFields.Mu) > 0));
        List<FieldSet> hogging =
        [
            .. forces
                .Select((force, i) => (Force: force, Row: ForceFields.Row(force, i)))
                .Where(each => mayHog && !each.Force.Has(ForceFields.Mu) && each.Row.Vu != 0)
                .Select(each => each.Force.With(ForceFields.Case, each.Row.Case).With(ForceFields.Mu, barelyHogging)),
        ];
        return hogging.Count == 0
            ? null
            : new(member.With(field, [.. forces, .. hogging]), "With the top bars in tension", "Give the 'Mu' that acts with each 'Vu'.")
            {
                IsForStrength = true,
            };
    }
}
