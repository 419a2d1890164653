using BenchmarkDotNet.Attributes;
using RcRules.Design.Core.Checking;
using RcRules.Engine;
using RcRules.Engine.Evaluation;
using RcRules.Model;
using static System.FormattableString;

namespace RcRules.Benchmarks;

/// <summary>
/// The reported check of a beam, against RulesEngine's bare calls on the same workflows with the same facts. No two beams share a
/// material, a size or a force, so that no answer is remembered from an earlier one.
/// </summary>
[MemoryDiagnoser]
public class CheckBenchmarks
{
    private const int Count = 2_000;

    private readonly List<(Executor Executor, double[] Cells)> _calls = [];

    private readonly Run _run = new(
        Subjects.Read(
            Enumerable
                .Range(0, Count)
                .Select(i =>
                    (
                        Invariant($"B{i}"),
                        Invariant(
                            $$"""
                            "type": "beam", "fc": "{{4000 + i}} psi", "b": "{{12 + (i / 1e3)}} in", "h": "24 in", "cover": "{{1.5
                                + (i / 1e4)}} in",
                            "bottom": "3-#8", "top": "4-#8", "stirrups": "#3@9in", "forces": [{ "Mu": "-229 kip-ft", "Vu": "36 kip" }]
                            """
                        )
                    )
                )
        ),
        Subjects.Rules
    );

    private IReadOnlyList<Member> Beams => _run.Design.Members;

    [GlobalSetup]
    public void Setup()
    {
        foreach (var beam in Beams)
        {
            new Recorder(_run, _calls).CheckMember(MemberTypes.Of(beam), beam);
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public int BareRulesEngine() => _calls.Sum(call => call.Executor.Execute(call.Cells).Count);

    /// <summary>Every value and governing term is kept, ready to be set out as steps.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public int TracedCheck() => Beams.Sum(beam => MemberChecker.Check(beam, _run).Checks.Count);

    /// <summary>And every check's steps are set out, as a full report does.</summary>
    [Benchmark(OperationsPerInvoke = Count)]
    public int TracedCheckWithSteps() => Beams.Sum(beam => MemberChecker.Check(beam, _run).Checks.Sum(check => check.Steps().Count));

    private sealed class Recorder(Run run, List<(Executor, double[])> calls) : Calculation(run, "beam")
    {
        private static readonly Dictionary<string, (Plan Plan, Executor Executor)> Executors = [];

        public override bool IsReported => true;

        public override Worksheet Check(string topic, Facts facts, At at = default)
        {
            if (!Executors.TryGetValue(topic, out var known))
            {
                var plan = new Plan(Rules.FindTopic(topic)!, Rules.ScopeOf(topic), Units.Form(), Rules.Slots);
                Executors[topic] = known = (plan, new(plan, Provisions(topic).Complete));
            }

            calls.Add((known.Executor, known.Plan.Start(facts)));
            return Values(topic, facts);
        }

        public override void NotChecked(string id, string title, string reason, At at = default) =>
            throw new InvalidOperationException(reason);
    }
}
