using RcRules.Design.Core.Loads;
using RcRules.Model;

namespace RcRules.Design.ForceTables;

/// <summary>A footing. It takes unfactored load cases as its loads, or else factored and service combinations.</summary>
internal sealed class FootingTarget(Member member, Member source, bool takesLoads) : Target(member, source)
{
    private readonly ActionFields _forces = ActionFields.Of(member, "forces", ActionFields.Factored)!;
    private readonly ActionFields _service = ActionFields.Of(member, "serviceForces", ActionFields.Service)!;
    private readonly ActionFields _loads = ActionFields.Of(member, "loads", ActionFields.Service)!;
    private readonly List<(Demand Demand, TableCase Case)> _rows = [];
    private readonly Dictionary<(string Element, string Case, string? Step, string? Corner), ForceRow> _first = [];

    public override bool Wants(TableCase outputCase) =>
        takesLoads ? outputCase.Use == CaseUse.Load : outputCase.Use is CaseUse.Factored or CaseUse.Service;

    // A full export has each reaction twice: in Joint Reactions, and in Joint Design Reactions.
    public override void Add(in Demand demand, TableCase outputCase)
    {
        var (key, actions) = ((demand.Row.Element.Id, outputCase.Name, demand.Row.Step, demand.Corner), demand.Actions);
        if (_first.TryAdd(key, actions) || !AreAlike(_first[key], actions))
        {
            _rows.Add((demand, outputCase));
        }
    }

    public override Member Loaded(UnitSystem units)
    {
        if (takesLoads)
        {
            var cases = _rows.GroupBy(row => row.Case.Name);
            return _loads.AddTo(
                Member,
                [.. cases.SelectMany(same => Loads(same.First().Case, [.. same.Select(row => row.Demand)], units))]
            );
        }

        List<FieldSet> Entries(ActionFields fields, CaseUse use) =>
            [.. _rows.Where(row => row.Case.Use == use).Select(row => fields.Entry(row.Demand.Actions, ("case", Name(row.Demand, units))))];
        var factored = _forces.AddTo(Member, Entries(_forces, CaseUse.Factored));
        return _service.AddTo(factored, Entries(_service, CaseUse.Service));
    }

    protected override bool Takes(int action) => _forces.Takes(action);

    // Two tables may round one number differently, by up to 0.01 kN or 0.01 kN·m.
    private static bool AreAlike(ForceRow one, ForceRow other) =>
        Enumerable
            .Range(0, ActionFields.Count)
            .All(action =>
                Math.Abs(ActionFields.ValueOf(one, action) - ActionFields.ValueOf(other, action))
                <= 0.01 * Unit.Kilonewton * (ActionFields.MeasureOf(action) == Measure.Force ? 1 : Unit.Metre)
            );

    // A response spectrum gives sizes without signs. The combinations reverse the whole; the moments may also oppose the axial force.
    private static IEnumerable<ForceRow> EverySign(ForceRow row) =>
        from along in new[] { 1, -1 }
        from across in new[] { 1, -1 }
        select row with
        {
            Case = $"{row.Case} {(along > 0 ? '+' : '-')}X {(across > 0 ? '+' : '-')}Y",
            Mu = along * Math.Abs(row.Mu),
            Vu = along * Math.Abs(row.Vu),
            Muy = across * Math.Abs(row.Muy),
            Vuy = across * Math.Abs(row.Vuy),
        };

    // Gravity cases add up. Wind and seismic ones, and their steps, are alternatives, which the footing knows by their 'case':
    // adding an earthquake along X to one along Y could cancel both.
    private IEnumerable<FieldSet> Loads(TableCase loadCase, List<Demand> rows, UnitSystem units)
    {
        var kind = loadCase.Kind!.Value;
        if (!kind.Reverses())
        {
            return rows is [var only]
                ? [_loads.Entry(only.Actions, ("kind", kind.Name()), ("name", Name(only, units)))]
                : throw new InputException(
                    new InputProblem(
                        $"The load case '{Listing.Of([loadCase.Name])}' has rows for this footing that differ, "
                            + "as only those of wind and seismic cases may. If two tables disagree, keep one; if the rows are steps, use combinations.",
                        Member.Fields.Place,
                        Member.Id
                    )
                );
        }

        // Steps that differ only in a solver's last digits are one. Rows that share a name must not be added up.
        return rows.Select(row => (Actions: row.Actions with { Case = Name(row, units) }, IsUnsigned: row.Row.Step == TableRow.Max))
            .SelectMany(row => row.IsUnsigned ? EverySign(row.Actions) : [row.Actions])
            .DistinctBy(row => ((float)row.Pu, (float)row.Mu, (float)row.Muy, (float)row.Vu, (float)row.Vuy))
            .GroupBy(row => row.Case)
            .SelectMany(same =>
                same.Select((row, i) => _loads.Entry(row, ("kind", kind.Name()), ("case", i == 0 ? row.Case : $"{row.Case} #{i + 1}")))
            );
    }
}
