using Microsoft.AspNetCore.Components;
using RcRules.Design;
using RcRules.Formats;
using RcRules.Model;
using RcRules.Reports.Html;
using RcRules.Service.Api;
using RcRules.Service.Guards;
using RcRules.Service.Jobs;
using RcRules.Service.Page.Fragments;
using RcRules.Service.Rules;
using RcRules.Service.Running;
using RcRules.Service.Storage;

namespace RcRules.Service.Page;

/// <summary>The review page, and the fragments that its scripts ask for. They are no part of the API, and may change.</summary>
internal static class PageRoutes
{
    private const int MostCases = 1_000;
    private const string OutOfBuilding =
        "Taken out of its building, with the loads that it had there. Changes here do not reach the building.";

    public static void Map(IEndpointRouteBuilder app)
    {
        var open = app.MapGroup("").ExcludeFromDescription().WithMetadata(new Needs(Access.Anyone));
        open.MapGet("/", () => PageAssets.Serve("index.html"));
        open.MapGet("/assets/{name}", PageAssets.Serve);

        var page = app.MapGroup("/page").ExcludeFromDescription();
        page.MapGet("/types", (DesignSchema schema) =>
            schema.MemberTypes.Where(type => Starter.Types.Contains(type.Type)).Select(MemberForm.Of)
        );
        page.MapGet("/starter", (string type, string? units, DesignSchema schema) =>
            DesignJson(schema, new Starter(schema).Design(type, Words.Parse<UnitSystem>(units, nameof(units))))
        );
        page.MapGet("/template", (string type, string? units, string? format, DesignSchema schema) =>
            Downloads.Of(
                schema,
                new Starter(schema).Design(type, Words.Parse<UnitSystem>(units, nameof(units))),
                Downloads.FormatOf(format),
                type
            )
        );
        page.MapPost("/trial", TrialAsync).RequireRateLimiting(RateLimits.Calculating);
        page.MapGet("/jobs/{id}", JobAsync);
        page.MapGet("/jobs/{id}/member", MemberAsync);
        page.MapGet("/jobs/{id}/cases", CasesAsync).RequireRateLimiting(RateLimits.Calculating);
        page.MapGet("/rules", RulesAsync);
    }

    private static async Task<Trial> TrialAsync(HttpRequest request, string? kind, DirectRuns runs, DesignSchema schema)
    {
        RunSettings settings = new(Words.Parse<JobKind>(kind, nameof(kind)) ?? JobKind.Check);
        var outcome = await runs.RunAsync(await request.ReadSubmissionAsync(settings), request.HttpContext.RequestAborted);
        var sized = outcome.Reports[0].Sized;
        return new(
            HtmlFragment.Render<TrialView>(Parameters(outcome)),
            outcome.Status.Name(),
            sized is not null && outcome.Reports[0].Members.All(member => member.Sizing is { Feasible: true })
                ? DesignText(schema, sized)
                : null
        );
    }

    private static async Task<IResult> JobAsync(
        string id,
        HttpRequest request,
        JobStore jobs,
        JobOutcomes outcomes,
        CancellationToken cancellation
    )
    {
        var outcome = await outcomes.GetAsync(await jobs.GetAsync(id), cancellation);
        return Fragment<ProjectView>([.. Parameters(outcome), (nameof(ProjectView.JobId), id), (nameof(ProjectView.Query), request.Query)]);
    }

    // One member of a job as a design of its own, for the form.
    private static async Task<IResult> MemberAsync(
        string id,
        string member,
        JobStore jobs,
        JobOutcomes outcomes,
        DesignSchema schema,
        CancellationToken cancellation
    )
    {
        var job = await jobs.GetAsync(id);
        if (Runner.DropsRows(job.Settings.Sizes, job.Settings.AllCases) && (job.Settings.HasModel || await jobs.HasForceTablesAsync(id)))
        {
            throw new RefusedException(
                StatusCodes.Status409Conflict,
                "This member kept only the rows of the force table that govern it as it is; changed, others might. "
                    + "Submit it with 'Report every combination', or leave its bars out of the file and size the job."
            );
        }

        var report = (await outcomes.GetAsync(job, cancellation)).Reports[^1];
        var result = report.Members.FirstOrDefault(result => result.Id == member)
            ?? throw new RefusedException(StatusCodes.Status404NotFound, "The job has no such member.");
        FieldSet sections = new(report.Design.Sections.Values.Where(section => section.Field.Name != RuleCatalogue.BuildingSection));
        var isListed = report.Design.Members.Any(listed => listed.Id == member);
        var alone = isListed ? result.Member : result.Member with { Notes = $"{result.Member.Notes}\n{OutOfBuilding}".Trim() };
        return DesignJson(schema, new(report.Units, [alone]) { Edition = report.Edition.Id, Sections = sections });
    }

    // The output cases of a job's force tables, to choose from. A table that cannot be read offers none.
    private static async Task<List<TableCase>> CasesAsync(string id, JobStore jobs, JobOutcomes outcomes)
    {
        try
        {
            var rows = Calculator.InputOf(await outcomes.PrepareAsync(await jobs.GetAsync(id))).Tables.SelectMany(table => table.Rows);
            return
            [
                .. rows.Where(row => row.Case != OutputCase.Mode)
                    .Select(row => new TableCase(row.Actions.Case, row.Case == OutputCase.LoadCase))
                    .Distinct()
                    .Take(MostCases),
            ];
        }
        catch (InputException)
        {
            return [];
        }
    }

    private static async Task<IResult> RulesAsync(string set, string? topic, string? against, string? q, RuleCatalogue catalogue)
    {
        (string, object?)[] search = [(nameof(RuleBrowser.Rules), await catalogue.GetAsync(set)), (nameof(RuleBrowser.Words), q)];
        return against is null
            ? Fragment<RuleBrowser>([.. search, (nameof(RuleBrowser.Topic), topic)])
            : Fragment<RuleChanges>([.. search, (nameof(RuleChanges.Before), await catalogue.GetAsync(against))]);
    }

    private static (string, object?)[] Parameters(Outcome outcome) =>
        [(nameof(ProjectView.Reports), outcome.Reports), (nameof(ProjectView.Comparison), outcome.Comparison)];

    private static IResult Fragment<T>(params IEnumerable<(string, object?)> parameters)
        where T : IComponent => Results.Text(HtmlFragment.Render<T>(parameters), "text/html; charset=utf-8");

    private static IResult DesignJson(DesignSchema schema, DesignFile design) =>
        Results.Text(DesignText(schema, design), "application/json");

    private static string DesignText(DesignSchema schema, DesignFile design)
    {
        using var output = new MemoryStream();
        new DesignWriter(schema).Write(design, output, DesignFormat.Json);
        return System.Text.Encoding.UTF8.GetString(output.ToArray());
    }

    private sealed record TableCase(string Name, bool IsLoadCase);

    /// <summary>The form's result, and after sizing the design file that passes, if there is one.</summary>
    private sealed record Trial(string Html, string Status, string? Sized);
}
