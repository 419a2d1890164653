using RcRules.Model;

namespace RcRules.Reports.Text;

/// <summary>One member as a hand calculation reads: given data, workings, then the worst case of each check and a table of its others. No step is shown twice.</summary>
internal sealed class CalculationText(TextPage page, MemberResult member, UnitSystem units)
{
    private const int Indent = 4;

    // The value last shown under each name: a reader takes a symbol to mean the nearest one above.
    private readonly Dictionary<string, string> _shown = [];

    public void Write()
    {
        page.Heading(Phrases.Outcome(member));
        page.Line(member.Member.Notes, 2);
        page.Heading("Given", indent: 2);
        page.Table(["", ""], member.Member.Fields.Values.SelectMany(Given), Indent);
        page.Gap();
        new SizingText(page, member, units).Write();
        page.Tables(member.Workings, units, 2);
        page.Heading($"Formulas take {FormulaUnits()}.", Tone.Quiet, 2);

        // Where a few checks were asked for, the reason that one does not apply is worth its steps.
        var made = member.Checks.Where(check => check.Status != CheckStatus.NotApplicable).ToList();
        var isAbridged = made.Exists(check => check.Trace is not null);
        foreach (var like in (isAbridged ? made : member.Checks).GroupBy(check => (check.Id, check.Reason)))
        {
            var worst = like.MaxBy(check => check.Severity)!;
            Check(worst);
            if (like.Count() > 1)
            {
                page.Gap();
                page.CheckTable(like.Where(check => !ReferenceEquals(check, worst)), units);
            }
        }

        var idle = member.Checks.Where(check => isAbridged && check.Status == CheckStatus.NotApplicable);
        page.Bullets(
            "Not applicable",
            idle.Select(check => $"{Phrases.Name(check.Id, check.Case)} [{check.Clause}] {check.Reason}".TrimEnd()),
            Tone.Quiet,
            2
        );
        Checklist();
    }

    // A flag's symbol is a statement, such as "it is a joist".
    private static string Worked(Formula condition) =>
        condition switch
        {
            Binary when Html.FormulaValue.HasNumbers(condition) => $"{FormulaText.Symbols(condition)}  ({FormulaText.Numbers(condition)})",
            _ => FormulaText.Symbols(condition),
        };

    private static bool IsPartOfRule(Step step) => step.Name is "applies" or "demand" or "capacity";

    // Those that are not verified are listed once, for the whole report.
    private void Checklist()
    {
        IEnumerable<ClauseResult> Those(ClauseStatus status) => member.Clauses.Where(clause => clause.Status == status);
        page.Bullets("Clauses checked", Those(ClauseStatus.Checked).Select(clause => $"{clause.Clause} {clause.Title}"), Tone.Quiet, 2);
        page.Bullets(
            "Clauses that do not apply",
            Those(ClauseStatus.NotApplicable).Select(clause => $"{clause.Clause} {clause.Title}: {clause.Note}"),
            Tone.Quiet,
            2
        );
    }

    private string FormulaUnits() =>
        string.Join(", ", new[] { Measure.Force, Measure.Length, Measure.Stress }.Select(measure => measure.InFormulas(units.Form()).Name));

    private IEnumerable<Phrase[]> Given(FieldValue field) =>
        field.Field.Kind is IListKind { Item: GroupKind } list
            ? list.Items(field.Value)
                .Select((item, i) => new Phrase[] { i == 0 ? field.Field.Name : "", ValueText.Of(list.Item, item, units) })
            :
            [
                [field.Field.Name, ValueText.Of(field, units)],
            ];

    private void Check(CheckResult check)
    {
        page.Gap();
        page.CheckHeading(check);
        var steps = check.Steps().Where(IsNew).ToList();

        // A fact that is yes or no is told where it chooses a branch.
        page.Table(["", ""], steps.Where(step => step is { Formula: null, Value.Measure: not Measure.Flag }).Select(Fact), Indent);
        page.Tables(check.Workings?.Invoke() is { } workings ? [workings] : [], units, Indent);
        steps.FindAll(step => step.Formula is not null).ForEach(Formula);
        page.CheckOutcome(check, units);
    }

    private bool IsNew(Step step)
    {
        if (IsPartOfRule(step))
        {
            // A demand that only names a value says nothing that the outcome does not.
            return step.Name == "applies" || step.Formula is not Variable || step.Conditions.Count > 0;
        }

        var working = $"{step.Title} {Value(step)} {(step.Formula is { } formula ? FormulaText.Numbers(formula) : "")}";
        var isNew = _shown.GetValueOrDefault(step.Name) != working;
        _shown[step.Name] = working;
        return isNew;
    }

    private Phrase[] Fact(Step step) => [$"{FormulaText.Plain(step.Symbol)} = {Value(step)}", new(step.Title, Tone.Quiet)];

    private void Formula(Step step)
    {
        var clause = step.Clause is null ? "" : $" [{step.Clause}{(step.Corroborated ? "" : Phrases.Unconfirmed)}]";
        page.Line(new(step.Title + clause, Tone.Quiet), Indent);
        for (var i = 0; i < step.Conditions.Count; i++)
        {
            page.Item(i == 0 ? "since " : "  and ", Worked(step.Conditions[i]), Indent + 2);
        }

        if (step.Value.Measure == Measure.Flag)
        {
            page.Line(step.Formula is Constant ? Value(step) : $"{Worked(step.Formula!)}: {Value(step)}", Indent + 2);
            return;
        }

        var lead = FormulaText.Plain(step.Symbol);
        foreach (var side in Sides(step))
        {
            page.Item($"{lead} = ", side, Indent + 2);
            lead = new(' ', TerminalText.Width(lead));
        }

        page.Item("governed by: ", step.Value.Measure == Measure.Category ? null : step.Governed, Indent + 2);
    }

    private IEnumerable<string> Sides(Step step)
    {
        if (step is { Value.Measure: Measure.Category } or { Formula: Constant or null })
        {
            return [Value(step)];
        }

        var symbols = FormulaText.Symbols(step.Formula);
        return step.Formula is Variable
            ? [symbols == FormulaText.Plain(step.Symbol) ? Value(step) : $"{symbols} = {Value(step)}"]
            : new[] { symbols, FormulaText.Numbers(step.Formula), Value(step) }.Distinct();
    }

    /// <summary>The value in the units of the formulas, then in those of the report where they differ.</summary>
    private string Value(Step step)
    {
        var (value, measure, _) = step.Value;
        if (!double.IsFinite(value))
        {
            return "not known";
        }

        if (measure == Measure.Category && step.Governed is { } category)
        {
            return category;
        }

        var unit = measure.InFormulas(units.Form());
        return unit.Name == measure.Shown(units).Name || value == 0
            ? step.Value.Text(units)
            : $"{NumberText.Rounded(unit.Count(value))} {unit.Name} = {step.Value.Text(units)}";
    }
}
