using Newtonsoft.Json;
using RcRules.Model;

namespace RcRules.Reports.Json;

/// <summary>The fields of a report and of its parts.</summary>
internal sealed class ReportJson(JsonWriter json, UnitSystem units, ReportDetail? detail)
{
    public void Write(Report report)
    {
        json.Text("status", report.Status.Name());
        json.Text("name", report.Design.Name);
        json.Text("units", units.Name());
        json.Flag("strict", report.IsStrict);
        json.Group("edition", report.Edition, Write);
        json.Texts("notices", report.Notices);
        json.Texts("unmatchedElements", report.Design.UnmatchedElements.Select(element => element.Id));
        if (report.Rating is { } whole)
        {
            json.Group("rating", whole, Write);
        }

        json.Groups("members", report.Members, Write);
        if (report.Lateral.Count > 0)
        {
            json.Groups("lateral", report.Lateral, Write);
        }

        json.Tables("tables", report.Tables, units);
        json.Texts("scope", report.Scope);
    }

    public void Write(EditionStamp edition)
    {
        json.Text("id", edition.Id);
        json.Text("title", edition.Title);
        json.Text("version", edition.Version);
        json.Text("sha256", edition.Sha256);
        json.Flag("replacesBuiltIn", edition.ReplacesBuiltIn);
        if (edition.Extends is { } amended)
        {
            json.Group("extends", amended, Write);
        }
    }

    public void WriteVerdict(MemberResult member)
    {
        json.Text("status", member.Status.Name());
        json.Group("governing", member.Governing, check =>
        {
            WriteName(check);
            json.Number("ratio", check.Ratio);
        });
    }

    public void Write(CheckResult check)
    {
        WriteName(check);
        json.Text("status", check.Status.Name());
        if ((check.Demand ?? check.Capacity) is { } side)
        {
            json.Number("demand", check.Demand?.In(units));
            json.Number("capacity", check.Capacity?.In(units));
            json.Text("unit", side.UnitIn(units).Name);
        }

        json.Number("ratio", check.Ratio);
        json.Text("title", check.Title);
        json.Text(
            "kind",
            check.Kind switch
            {
                CheckKind.Strength => "strength",
                CheckKind.Service => "service",
                _ => "detailing",
            }
        );
        json.Text("combination", check.Combination);
        json.Text("governed", check.Governed);
        json.Text("reason", check.Reason);
        json.Text("hint", check.Status == CheckStatus.Fail ? check.Hint : null);
        json.Flag("corroborated", check.Corroborated);
        if (detail == ReportDetail.Full)
        {
            json.Groups("steps", check.Steps(), Write);
            if (check.Workings?.Invoke() is { } workings)
            {
                json.Tables("workings", [workings], units);
            }
        }
    }

    private void WriteName(CheckResult check)
    {
        json.Text("id", check.Id);
        json.Text("case", check.Case);
        json.Text("clause", check.Clause);
    }

    private void Write(MemberResult member)
    {
        json.Text("id", member.Id);
        json.Text("type", member.Member.Type);
        WriteVerdict(member);
        if (member.Rating is { } rating)
        {
            json.Group("rating", rating, Write);
        }

        json.Groups("checks", member.Checks.Where(IsShown), Write);
        json.Groups("unverified", member.Unverified, clause =>
        {
            json.Text("clause", clause.Clause);
            json.Text("title", clause.Title);
            json.Text("needs", clause.Note);
        });
        json.Texts("assumptions", member.Assumptions);
        if (member.Sizing is { } sizing)
        {
            json.Group("sizing", sizing, Write);
        }

        if (member.Takeoff is { } takeoff)
        {
            json.Group("takeoff", takeoff, Write);
        }

        if (detail == ReportDetail.Full)
        {
            json.Tables("workings", member.Workings, units);
            json.Groups("clauses", member.Clauses, Write);
        }
    }

    private void Write(LateralLoad load)
    {
        json.Text("kind", load.Kind);
        json.Text("direction", load.Direction);
        json.Text("rules", load.Rules);
        json.Text("category", load.Category);
        if (load.Category is not null)
        {
            json.Number("period", load.Period);
            json.Number("redundancy", load.Redundancy);
        }

        json.Group("baseShear", load.BaseShear, shear => json.Amount(shear, units));
        json.Groups("forces", load.Forces, force => json.Amount(force, units));
    }

    private bool IsShown(CheckResult check) => detail != ReportDetail.Brief || check.Status is CheckStatus.Fail or CheckStatus.NotChecked;

    // A program that reads only "factor" must never take an upper bound for a rating.
    private void Write(Rating rating)
    {
        json.Number(rating.NotChecked.Count > 0 && rating.Factor > 0 ? "atMost" : "factor", rating.Factor);
        json.Text("member", rating.MemberId);
        if (rating.Limit is { } limit)
        {
            WriteName(limit);
        }

        json.Text("reason", rating.Reason ?? rating.Limit?.Reason);
        json.Groups("liveLoads", rating.Loads, load =>
        {
            json.Text("on", load.On);
            json.Number("given", load.Given.In(units));
            json.Number("greatest", load.Given.In(units) * rating.Factor);
            json.Text("unit", load.Given.UnitIn(units).Name);
        });
        json.Groups("notChecked", rating.NotChecked, Write);
        json.Groups("detailingFaults", rating.DetailingFaults, Write);
    }

    private void Write(ClauseResult clause)
    {
        json.Text("clause", clause.Clause);
        json.Text("title", clause.Title);
        json.Text("status", clause.Status.Name());
        json.Text("note", clause.Note);
        json.Texts("checks", clause.Checks);
    }

    private void Write(Step step)
    {
        json.Text("name", step.Name);
        json.Text("symbol", step.Symbol);
        json.Text("title", step.Title);
        json.Amount(step.Value, units);
        json.Text("clause", step.Clause);
        json.Text("governed", step.Governed);
        if (step.Formula is { } formula)
        {
            Write(formula);
            json.Text("formulaUnit", step.Value.Measure.InFormulas(units.Form()).Name);
            json.Groups("conditions", step.Conditions, Write);
            json.Flag("corroborated", step.Corroborated);
        }
    }

    private void Write(Formula formula)
    {
        json.Text("formula", FormulaText.Symbols(formula));
        json.Text("numbers", FormulaText.Numbers(formula));
    }

    private void Write(SizingResult sizing)
    {
        json.Flag("feasible", sizing.Feasible);
        json.Whole("candidatesTried", sizing.CandidatesTried);
        json.Group("chosen", sizing.Chosen, chosen =>
        {
            foreach (var field in chosen)
            {
                json.Text(field.Field.Name, ValueText.Of(field, units));
            }
        });
        json.Groups("steel", sizing.Steel, need =>
        {
            json.Text("place", need.Place);
            json.Number("required", need.Required.In(units));
            json.Number("provided", need.Provided.In(units));
            json.Text("unit", need.Provided.UnitIn(units).Name);
        });
        json.Groups("runnersUp", sizing.RunnersUp, other =>
        {
            json.Text("description", other.Description);
            json.Number("cost", other.Cost);
        });
        json.Groups("rejections", sizing.Rejections, rejection =>
        {
            json.Text("check", rejection.CheckId);
            json.Text("clause", rejection.Clause);
            json.Whole("count", rejection.Count);
            json.Text("nearest", rejection.Nearest);
            json.Number("ratio", rejection.Ratio);
        });
        json.Text("advice", sizing.Advice);
    }

    private void Write(Takeoff takeoff)
    {
        void Amount(string name, double value, Measure measure) =>
            json.Group(name, new Quantity(value, measure), amount => json.Amount(amount, units));

        Amount("concrete", takeoff.Concrete, Measure.Volume);
        Amount("steel", takeoff.Steel, Measure.Weight);
        Amount("formwork", takeoff.Formwork, Measure.PlanArea);
        json.Number("cost", takeoff.Cost);
    }
}
