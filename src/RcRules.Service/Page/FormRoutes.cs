using System.Text;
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

/// <summary>What the form for one member asks for.</summary>
internal static class FormRoutes
{
    private const string OutOfBuilding =
        "Taken out of its building, with the loads that it had there. Changes here do not reach the building.";

    public static void Map(RouteGroupBuilder page)
    {
        page.MapGet("/types", (DesignSchema schema) =>
            schema.MemberTypes.Where(type => Starter.Types.Contains(type.Type)).Select(MemberForm.Of)
        );
        page.MapGet("/starter", (string type, string? units, DesignSchema schema) => DesignJson(schema, StarterOf(schema, type, units)));
        page.MapGet("/template", (string type, string? units, string? format, DesignSchema schema) =>
            Downloads.Of(schema, StarterOf(schema, type, units), Downloads.FormatOf(format), type)
        );
        page.MapPost("/trial", TrialAsync).RequireRateLimiting(RateLimits.Calculating);
        page.MapPost("/converted", ConvertAsync).RequireRateLimiting(RateLimits.Calculating);
        page.MapGet("/jobs/{id}/member", MemberAsync);
    }

    private static DesignFile StarterOf(DesignSchema schema, string type, string? units) =>
        new Starter(schema).Design(type, Words.Parse<UnitSystem>(units, nameof(units)));

    private static async Task<Trial> TrialAsync(
        HttpRequest request,
        string? kind,
        [AsParameters] RunQuery run,
        DirectRuns runs,
        DesignSchema schema
    )
    {
        var settings = run.Over(new(Words.Parse<JobKind>(kind, nameof(kind)) ?? JobKind.Check));
        var outcome = await runs.RunAsync(await request.ReadSubmissionAsync(settings), request.HttpContext.RequestAborted);
        var report = outcome.Reports[0];
        var blocked = report.Members.Where(member => member.Sizing is { Feasible: false }).ToList();
        return new(
            HtmlFragment.Render<TrialView>(PageRoutes.Parameters(outcome)),
            [.. outcome.Reports.Select(each => each.Status.Name())],
            report.Sized is { } sized && blocked.Count == 0 ? DesignText(schema, sized) : null,
            string.Join(' ', blocked.Select(member => member.Sizing!.Advice))
        );
    }

    private static async Task<IResult> ConvertAsync(
        HttpRequest request,
        string units,
        SubmissionReader reader,
        ServiceLimits limits,
        DesignSchema schema
    )
    {
        var design = reader.Read(await request.ReadSubmissionAsync(new(JobKind.Check)), limits.DirectMembers, "in the form");
        return DesignJson(schema, design.Design.ConvertedTo(Words.Parse<UnitSystem>(units, nameof(units))!.Value));
    }

    // One member of a job as a design of its own, on the job's own version of an uploaded rule set.
    private static async Task<IResult> MemberAsync(
        string id,
        string member,
        JobStore jobs,
        JobOutcomes outcomes,
        RuleCatalogue catalogue,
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
        var found = report.Members.FirstOrDefault(result => result.Id == member)?.Member
            ?? throw new RefusedException(StatusCodes.Status404NotFound, "The job has no such member.");
        var rules = (await catalogue.AllAsync()).Find(set => set.Sha256 == report.Edition.Sha256);
        string?[] notes =
        [
            found.Notes,
            report.Design.Members.Any(listed => listed.Id == member) ? null : OutOfBuilding,
            rules is null
                ? $"The job ran on {report.Edition.Id} {report.Edition.Version}, which is no longer installed. The form uses today's rules."
                : null,
        ];
        var alone = found with { Notes = string.Join('\n', notes.OfType<string>()) is [_, ..] text ? text : null };
        return DesignJson(
            schema,
            new(report.Units, [alone, .. NamedBy(found, report)])
            {
                Edition = rules?.UploadedAt is null ? report.Edition.Id : $"{rules.Id}@{rules.Version}",
                Sections = new(report.Design.Sections.Values.Where(section => section.Field.Name != RuleCatalogue.BuildingSection)),
            }
        );
    }

    // A joint is nothing without the members that it names.
    private static IEnumerable<Member> NamedBy(Member member, Report report)
    {
        var names = member
            .Fields.Values.Where(value => value.Field.Name != "elements")
            .SelectMany(value =>
                value.Field.Kind switch
                {
                    TextKind => [(string)value.Value],
                    IListKind { Item: TextKind } list => list.Items(value.Value).Cast<string>(),
                    _ => [],
                }
            )
            .ToHashSet();
        return report.Members.Where(other => other.Id != member.Id && names.Contains(other.Id)).Select(other => other.Member);
    }

    private static IResult DesignJson(DesignSchema schema, DesignFile design) =>
        Results.Text(DesignText(schema, design), "application/json");

    private static string DesignText(DesignSchema schema, DesignFile design)
    {
        using var output = new MemoryStream();
        new DesignWriter(schema).Write(design, output, DesignFormat.Json);
        return Encoding.UTF8.GetString(output.ToArray());
    }

    /// <summary>The form's result with its verdict under each edition; after sizing, the design that passes or what to relax.</summary>
    private sealed record Trial(string Html, IReadOnlyList<string> Verdicts, string? Sized, string Advice);
}
