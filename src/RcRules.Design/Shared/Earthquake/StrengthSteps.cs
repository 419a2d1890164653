using RcRules.Design.Core.Checking;
using RcRules.Model;

namespace RcRules.Design.Shared.Earthquake;

internal static class StrengthSteps
{
    /// <summary>
    /// The place of a check that rests on some moment strengths, with the steps of each to lead up to it and one table of their forces.
    /// </summary>
    public static At RestingOn(
        this At at,
        string checkId,
        Calculation calculation,
        Func<(string Whose, MomentStrength? Strength)[]> strengths
    )
    {
        if (!calculation.IsReported)
        {
            return at;
        }

        var units = calculation.Units;
        return at with
        {
            Preamble = () => strengths().SelectMany(each => Named(each.Strength?.Steps ?? [], each.Whose)),
            Workings = new(checkId, () =>
                Merged([
                    .. strengths()
                        .Where(each => each.Strength?.Forces is not null)
                        .Select(each => (each.Whose, each.Strength!.Forces!(units))),
                ])
            ),
        };
    }

    private static IEnumerable<Step> Named(IEnumerable<Step> steps, string whose) =>
        steps.Select(step => step with { Name = $"{step.Name} of {whose}", Title = $"{step.Title} ({whose})" });

    private static Table? Merged(List<(string Whose, Table Table)> tables) =>
        tables.Count == 0
            ? null
            : new(
                "Forces behind each moment strength, positive in compression",
                ["Section", .. tables[0].Table.Columns],
                [.. tables.SelectMany(each => each.Table.Rows.Select((row, i) => (Cell[])[i == 0 ? each.Whose : null, .. row]))]
            );
}
