using System.Text.RegularExpressions;
using RcRules.Model;

namespace RcRules.Design.Tests.Omissions;

/// <summary>
/// Holds that leaving out an optional field never turns a failure into a silent pass. Each sample's loads are varied at random,
/// and then raised until it just fails. Each field is left out of that member, and out of the one that just passes, where it is
/// also given other values in search of one that fails. What is left must be refused, not pass, or list a clause as not verified
/// for want of that field; or else the field must be a <see cref="Statement"/>.
/// </summary>
internal sealed class OmissionSweep(string type)
{
    private const double LightestLoad = 1.0 / 8;
    private const double HeaviestLoad = 16;
    private const int Halvings = 7;

    private static readonly Measure[] LoadMeasures = [Measure.Force, Measure.Moment, Measure.LineLoad, Measure.Pressure];

    /// <summary>
    /// Members, as <see cref="Designs.OneMember"/> takes their fields, that pass under some load and fail under more. Between them
    /// they give every optional field but the statements. One that fails under any load may be added to show a known trap.
    /// </summary>
    public required IReadOnlyList<string> Samples { get; init; }

    /// <summary>The type's own statements, beside <see cref="Statement.Shared"/>.</summary>
    public IReadOnlyList<Statement> Statements { get; init; } = [];

    /// <summary>The fields whose forces, moments and pressures are the member's loads.</summary>
    public IReadOnlyList<string> Loads { get; init; } = ["loads", "forces"];

    /// <summary>The samples' units.</summary>
    public string Units { get; init; } = "us";

    public string Type => type;

    public void ShouldHold()
    {
        string[] paths = [.. FieldPaths.Optional(Checker.Schema.Find(type)!.Fields)];
        List<string> faults =
        [
            .. Statements.Where(statement => !paths.Any(statement.Covers)).Select(statement => $"'{statement.Path}' is no optional field."),
        ];
        var (random, exercised) = (new Random(type.Sum(letter => letter)), new HashSet<string>());
        string[] swept = [.. paths.Where(path => StatementOf(path) is not { ReportSays: null })];
        foreach (var (sample, edition) in Samples.SelectMany(sample => Designs.Editions.Select(edition => (sample, edition))))
        {
            var trial = new Trial(Designs.OneMember(type, sample, Units), edition);
            var (passing, failing) = EitherSideOfFailure(trial, Loaded(trial.Given, () => double.Lerp(0.7, 1.3, random.NextDouble())));
            foreach (var path in swept.Where(path => trial.Given.Count(path) > 0))
            {
                var entry = random.Next(trial.Given.Count(path));
                if (failing is not null && PassesSilently(trial, failing, path, entry))
                {
                    faults.Add(Fault(trial, failing, path));
                }
                else if (
                    passing is not null
                    && PassesSilently(trial, passing, path, entry)
                    && OtherValues(passing, path, entry, random).FirstOrDefault(trial.Fails) is { } other
                )
                {
                    faults.Add(Fault(trial, other, path));
                }

                if (passing is not null && failing is not null)
                {
                    exercised.Add(path);
                }
            }
        }

        // The samples need not give the shared statements: where one does, the report is held to its words.
        faults.AddRange(
            swept
                .Where(path => !exercised.Contains(path) && (StatementOf(path) is not { } statement || Statements.Contains(statement)))
                .Select(path => $"'{path}' is in no sample that passes under some load and fails under more. Add it to one.")
        );
        Assert.True(faults.Count == 0, string.Join('\n', faults.DistinctBy(fault => fault.Split(' ')[0])));
    }

    private static string Fault(Trial trial, FieldSet failing, string path) =>
        $"'{path}' left out makes a silent pass in {trial.Edition} of a member that fails on {trial.Result(failing)!.Summary()}\n    "
        + ValueText.Of(new GroupKind(), failing, trial.Design.Units);

    private static IEnumerable<FieldSet> OtherValues(FieldSet fields, string path, int entry, Random random) =>
        from factor in new[] { double.Lerp(0.1, 0.3, random.NextDouble()), 0.75, 1.3, double.Lerp(2, 5, random.NextDouble()) }
        select fields.EditOne(path, entry, value => Varied(value.Field.Kind, value.Value, factor, random));

    private static object Varied(ValueKind kind, object value, double factor, Random random) =>
        (kind, value) switch
        {
            (QuantityKind range, double number) => Math.Clamp(number * factor, range.Least, range.Greatest),
            (CountKind range, int count) => Math.Clamp((int)Math.Round(count * factor), range.Least, range.Greatest),
            (FlagKind, bool flag) => !flag,
            (ChoiceKind choice, _) => choice.Choices[random.Next(choice.Choices.Count)],
            (_, SpacedBars bars) => bars with { Spacing = Math.Max(bars.Spacing * factor, 2 * bars.Size.Diameter) },
            (_, SteelArea steel) => new SteelArea(steel.Area * factor),
            (IListKind list, _) => list.Collect([.. list.Items(value).Select(item => Varied(list.Item, item, factor, random))]),
            _ => value,
        };

    private Statement? StatementOf(string path) => Statements.Concat(Statement.Shared).FirstOrDefault(statement => statement.Covers(path));

    private bool PassesSilently(Trial trial, FieldSet fields, string path, int entry) =>
        trial.Result(fields.EditOne(path, entry, _ => null)) is { Status: Verdict.Pass } result
        && !result.Unverified.Any(clause => Regex.IsMatch(clause.Note ?? "", $"['.]{path.Split('.')[^1]}['.]"))
        && !(StatementOf(path)?.ReportSays is { } words && result.Assumptions.Any(each => each.Contains(words, StringComparison.Ordinal)));

    private FieldSet Loaded(FieldSet fields, Func<double> factor) =>
        fields.Edit(
            (path, value) =>
                value is { Field.Kind: QuantityKind kind, Value: double load }
                && LoadMeasures.Contains(kind.Measure)
                && Loads.Contains(path.Split('.')[0])
                    ? Math.Clamp(load * factor(), kind.Least, kind.Greatest)
                    : value.Value
        );

    // Either is null where no load gives that verdict.
    private (FieldSet? Passing, FieldSet? Failing) EitherSideOfFailure(Trial trial, FieldSet fields)
    {
        var (light, heavy) = (LightestLoad, HeaviestLoad);
        FieldSet? passing = null;
        FieldSet? failing = null;
        for (var i = 0; i < Halvings; i++)
        {
            var factor = Math.Sqrt(light * heavy);
            var loaded = Loaded(fields, () => factor);
            var verdict = trial.Result(loaded)?.Status;
            (light, heavy) = verdict == Verdict.Pass ? (factor, heavy) : (light, factor);
            passing = verdict == Verdict.Pass ? loaded : passing;
            failing = verdict == Verdict.Fail ? loaded : failing;
        }

        return (passing, failing);
    }

    private sealed record Trial(DesignFile Design, string Edition)
    {
        public FieldSet Given => Design.Members[0].Fields;

        public bool Fails(FieldSet fields) => Result(fields)?.Status == Verdict.Fail;

        /// <summary>Null where the member is refused as input.</summary>
        public MemberResult? Result(FieldSet fields)
        {
            try
            {
                return (Design with { Members = [Design.Members[0] with { Fields = fields }] }).Checked(Edition).Members[0];
            }
            catch (InputException)
            {
                return null;
            }
        }
    }
}
