using RcRules.Model;

namespace RcRules.Engine.Evaluation;

/// <summary>Finds the overlay's amendment that set a check's limit, so that a member is not blamed on a clause which it meets.</summary>
internal static class Amendments
{
    /// <summary>The amendment that is a rule's capacity or demand, or that one of them only names; null where there is none.</summary>
    public static string? OfLimit(Plan plan, int index) =>
        plan.Amended is null ? null : Named(plan, plan.Rules[index].Capacity) ?? Named(plan, plan.Rules[index].Demand);

    /// <summary>For a rule that fails, and would not under the set that is amended: the amendment nearest to it.</summary>
    public static string? BehindFailure(Plan plan, double[] cells, int index)
    {
        if (plan.Amended?.Value is not { } original)
        {
            return null;
        }

        double ValueOf(string name) => plan.Has(name) ? cells[plan.IndexOf(name)] : double.NaN;
        var sheet = original.Interpret(ValueOf);
        var same = Enumerable.Range(0, sheet.RuleCount).Where(rule => sheet.Rule(rule).Id == plan.Rules[index].Rule.Id).ToList();
        if (same.Count == 0 || sheet.Status(same[0]) == CheckStatus.Fail)
        {
            return null;
        }

        var (rule, applies, demand, capacity, _) = plan.Rules[index];
        bool IsMoved(Step step) =>
            original.Find(step.Name) is null || TraceDiff.Differ(sheet.Find(step.Name) ?? double.NaN, step.Value.Value);
        return new Tracer(plan, cells)
            .Steps(applies < 0 ? [demand, capacity] : [applies, demand, capacity])
            .Where(step => plan.Has(step.Name) && IsMoved(step))
            .Select(step => (plan.Cells[plan.IndexOf(step.Name)] as ValueDefinition)?.AmendedAs)
            .Prepend(rule.Applies?.AmendedAs)
            .LastOrDefault(clause => clause is not null);
    }

    private static string? Named(Plan plan, int cell) =>
        plan.Cells[cell] is not ValueDefinition value
            ? null
            : value.AmendedAs ?? (plan.FormulaAt(cell).Tree is Variable named ? Named(plan, plan.IndexOf(named.Name)) : null);
}
