using RulesEngine.Models;

namespace RcRules.Engine.Evaluation;

/// <summary>
/// Gives workflows a place on an engine that others share. Every new engine searches all the loaded assemblies for types, which
/// costs more than compiling a topic does.
/// </summary>
internal static class SharedEngine
{
    // RulesEngine recompiles on every call once its cache passes a thousand entries. A full engine goes when its topics do.
    private const int MostWorkflows = 256;

    private static readonly Lock Gate = new();
    private static RulesEngine.RulesEngine? _engine;
    private static int _workflows;

    /// <summary>Names a workflow, and gives the engine that now holds it.</summary>
    public static RulesEngine.RulesEngine Add(Workflow workflow)
    {
        lock (Gate)
        {
            if (_engine is null || _workflows == MostWorkflows)
            {
                (_engine, _workflows) = (new(EngineSettings.Create()), 0);
            }

            workflow.WorkflowName = FormattableString.Invariant($"topic{_workflows++}");
            _engine.AddWorkflow(workflow);
            return _engine;
        }
    }

    /// <summary>Runs a rule that has each kind of term, so that the first topic finds the parser and the compiler ready.</summary>
    public static void WarmUp()
    {
        var workflow = new Workflow
        {
            GlobalParams = [new() { Name = "y", Expression = "flag && x > 0.0 ? F.min(F.sqrt(x), 1.0) * 2.0 : -x" }],
            Rules = [new() { RuleName = "rule", Expression = "x <= y" }],
        };
        RuleParameter[] inputs = [new("x", 1.0), new("flag", true)];
        Add(workflow).ExecuteAllRulesAsync(workflow.WorkflowName, inputs).AsTask().Wait();
    }
}
