using RcRules.Design.Core.Checking;
using RcRules.Engine.Language;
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
            Preamble = () => Lettered([.. strengths().Select(each => (each.Whose, each.Strength?.Steps ?? []))]),
            Workings = new(checkId, () =>
                Merged([
                    .. strengths()
                        .Where(each => each.Strength?.Forces is not null)
                        .Select(each => (each.Whose, each.Strength!.Forces!(units))),
                ])
            ),
        };
    }

    // Every section has its own c, a and Mn, and may have a raised fy, so those symbols take a letter for the section.
    private static IEnumerable<Step> Lettered(List<(string Whose, IReadOnlyList<Step> Steps)> sections)
    {
        var differing = sections
            .SelectMany(section => section.Steps)
            .Where(step => step.Value.Measure is not (Measure.Flag or Measure.Category))
            .GroupBy(step => step.Name)
            .Where(same => same.Key == "fy" || same.DistinctBy(step => step.Value).Count() > 1)
            .Select(same => same.Key)
            .ToHashSet();
        return sections.SelectMany(
            (section, index) =>
            {
                string Symbol(string name, string symbol) =>
                    differing.Contains(name) ? $"{symbol}{(symbol.Contains('_') ? ',' : '_')}{(char)('A' + index)}" : symbol;
                Formula InSection(Formula formula, Step step) =>
                    formula.Replace(read => read.Name == step.Name ? read : read with { Symbol = Symbol(read.Name, read.Symbol) });
                return section.Steps.Select(step =>
                    step with
                    {
                        Name = $"{step.Name} of {section.Whose}",
                        Symbol = Symbol(step.Name, step.Symbol),
                        Title = $"{step.Title} ({section.Whose})",
                        Formula = step.Formula is null ? null : InSection(step.Formula, step),
                        Conditions = [.. step.Conditions.Select(condition => InSection(condition, step))],
                    }
                );
            }
        );
    }

    private static Table? Merged(List<(string Whose, Table Table)> tables) =>
        tables.Count == 0
            ? null
            : new(
                "Forces behind each moment strength, positive in compression",
                ["Section", .. tables[0].Table.Columns],
                [.. tables.SelectMany(each => each.Table.Rows.Select((row, i) => (Cell[])[i == 0 ? each.Whose : null, .. row]))]
            );
}
