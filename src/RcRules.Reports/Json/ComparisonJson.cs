using Newtonsoft.Json;
using RcRules.Model;

namespace RcRules.Reports.Json;

/// <summary>The fields of a comparison. Every list that runs by edition is in the order of "editions".</summary>
internal sealed class ComparisonJson(JsonWriter json, Comparison comparison, ReportDetail? detail)
{
    private readonly ReportJson _parts = new(json, comparison.Reports[0].Units, detail);

    public void Write()
    {
        var first = comparison.Reports[0];
        json.Text("status", comparison.Status.Name());
        json.Text("name", first.Design.Name);
        json.Text("units", first.Units.Name());
        json.Groups("editions", comparison.Reports, report =>
        {
            _parts.Write(report.Edition);
            json.Text("status", report.Status.Name());
        });
        json.Groups("members", comparison.Members, Write);
        json.Tables("tables", comparison.Tables, first.Units);
        json.Groups("reports", comparison.Reports, _parts.Write);
    }

    private void Write(MemberComparison member)
    {
        json.Text("id", member.Id);
        json.Text("type", member.Results[0].Member.Type);
        json.Flag("flips", member.Flips);
        json.Groups("results", member.Results, _parts.WriteVerdict);
        json.Groups("failures", member.Failures, Write);
        json.Groups("changes", member.Changes, Write);
    }

    private void Write(CheckChange change)
    {
        json.Text("id", change.CheckId);
        json.Text("case", change.Case);
        json.Flag("flips", change.Flips);
        json.Groups<CheckResult>("checks", change.Checks, _parts.Write);
        json.Groups("causes", change.Causes, cause =>
        {
            json.Text("from", cause.From);
            json.Text("to", cause.To);
            json.Text("clause", cause.Clause);
            json.Text("text", cause.Text);
        });
    }
}
