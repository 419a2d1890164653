using System.Text;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using RcRules.Service.Storage;
using RcRules.Tests;

namespace RcRules.Service.Tests;

public class ProjectTests(SharedService shared) : IClassFixture<SharedService>
{
    private const string Acceptance = """{ "name": "A. Rahman", "reason": "Load test." }""";

    private Client Api => shared.Service.Api;

    [Fact]
    public async Task A_database_of_version_1_keeps_its_job_and_takes_a_review()
    {
        await using var service = new TestService();
        File.Copy(
            Repository.PathOf("fixtures", "compatibility", "v1", Database.FileName),
            Path.Combine(service.Options.DataFolder, Database.FileName)
        );
        await service.RestartAsync();

        await ReviewAsync(service, (await service.Api.ReadAsync("jobs")).Text("jobs.0.id")!);
    }

    [Fact]
    public async Task On_PostgreSQL_the_first_schema_keeps_its_job_and_takes_a_review()
    {
        Assert.SkipUnless(PostgresCluster.IsInstalled, PostgresCluster.Absent);
        var cancellation = TestContext.Current.CancellationToken;
        await using var postgres = await PostgresCluster.CreateAsync();
        await using var source = await TestService.StartAsync();
        var id = await source.Api.SubmitAsync(Designs.Beam);
        await source.Api.ResultAsync(id);
        var connection = PostgresConnection.Parse(postgres.Connection);
        await using (var from = await source.Get<IDbContextFactory<ServiceDb>>().CreateDbContextAsync(cancellation))
        await using (var to = new ServiceDb(new DbContextOptionsBuilder<ServiceDb>().UseNpgsql(connection).Options))
        {
            await to.GetService<IMigrator>().MigrateAsync(to.Database.GetMigrations().First(), cancellation);
            to.AddRange([.. from.Jobs, .. from.JobFiles, .. from.RuleSets]);
            await to.SaveChangesAsync(cancellation);
        }

        await using var service = await TestService.StartAsync(options => options with { Database = postgres.Connection });

        await ReviewAsync(service, id);
    }

    [Theory]
    [InlineData("comments/1/accept", """{ "name": "A. Rahman" }""", "reason: this is required")]
    [InlineData("comments/1/accept", """{ "reason": "Tested.", "name": " " }""", "name: this is required")]
    [InlineData("comments/1/close", """{ "members": ["B9"] }""", "no open item for 'B9'")]
    [InlineData("comments/1/close", """{ "members": [] }""", "name at least one")]
    [InlineData("comments/1/close", """{ "member": "B1" }""", "'member' is unknown")]
    [InlineData("comments/1/reopen", "", "no accepted or closed item")]
    [InlineData("comments", """{ "text": "Why?", "members": [null] }""", "no member ''")]
    [InlineData("comments", "[", "send a JSON object")]
    public async Task A_bad_request_is_refused_with_its_cause(string route, string body, string cause)
    {
        var project = await StartAsync(Api, "Refusals", Designs.BeamAndSlab);

        (await Api.PostAsync($"{project}/revisions/1/{route}", body)).Refusal(HttpStatusCode.BadRequest).ShouldContain(cause);
        (await Api.ReadAsync($"{project}/history")).Each("action").ShouldBe(["submitted"]);
    }

    [Fact]
    public async Task Limits_and_missing_things_are_refused()
    {
        var project = await StartAsync(Api, "Limits", Designs.Beam);
        string Text(int length) => $$"""{ "text": "{{new string('x', length)}}" }""";

        (await Api.PostAsync($"{project}/revisions/1/comments", Text(4_001))).Refusal(HttpStatusCode.BadRequest).ShouldContain("4000");
        (await Api.PostAsync($"{project}/revisions/1/comments/999/close")).Refusal(HttpStatusCode.NotFound);
        (await Api.GetAsync($"{project}/revisions/1/diff")).Refusal(HttpStatusCode.NotFound);
        (await Api.GetAsync($"{project}/revisions/2/comments")).Refusal(HttpStatusCode.NotFound);
        (await Api.PostAsync("jobs?project=nothing", Designs.Beam)).Refusal(HttpStatusCode.NotFound);
        (await Api.PostAsync($"jobs?kind=compare&project={IdOf(project)}", Designs.Beam)).Refusal(HttpStatusCode.BadRequest);
        (await Api.PostAsync($"{project}/revisions/1/comments", Text(600_000))).Refusal(HttpStatusCode.RequestEntityTooLarge);
    }

    [Fact]
    public async Task A_revision_with_no_result_is_passed_over_and_only_the_last_can_be_withdrawn()
    {
        var project = await StartAsync(Api, "Gaps", Designs.BeamAndSlab);
        using MultipartFormDataContent bad = new()
        {
            { new StringContent(Designs.Beam), "design", "d.json" },
            { new StringContent("x"), "forces", "f.csv" },
        };
        await Api.FinishedAsync((await Api.SendAsync(HttpMethod.Post, $"jobs?project={IdOf(project)}", bad)).Json.Text("id")!);
        var third = await ReviseAsync(Api, project, Designs.Beam);

        (await Api.ReadAsync($"{project}/revisions/3/comments")).Text("comments.0.state").ShouldBe("to-confirm");
        var first = (await Api.ReadAsync(project)).Text("revisions.0.id");
        (await Api.SendAsync(HttpMethod.Delete, $"jobs/{first}", null)).Refusal(HttpStatusCode.Conflict);
        (await Api.SendAsync(HttpMethod.Delete, $"jobs/{third}", null)).Expect(HttpStatusCode.NoContent);
        (await Api.PostAsync($"{project}/revisions/1/comments/1/close")).Expect(HttpStatusCode.OK);
        (await Api.ReadAsync($"{project}/history")).Each("action").TakeLast(2).ShouldBe(["withdrawn", "closed"]);
    }

    private static string IdOf(string project) => project["projects/".Length..];

    private static async Task<string> StartAsync(Client api, string name, params string[] designs)
    {
        var created = (await api.PostAsync("projects", new JsonObject { ["name"] = name }.ToJsonString())).Expect(HttpStatusCode.Created);
        var project = $"projects/{created.Json.Text("id")}";
        foreach (var design in designs)
        {
            await ReviseAsync(api, project, design);
        }

        return project;
    }

    private static async Task<string> ReviseAsync(Client api, string project, string design) =>
        (await api.FinishedAsync(await api.SubmitAsync(design, $"project={IdOf(project)}"))).Text("id")!;

    // All that a store must do for a review, on a database that held one job before it had these tables.
    private static async Task ReviewAsync(TestService service, string oldJob)
    {
        var api = service.Api;
        (await api.ResultAsync(oldJob)).Text("status").ShouldBe("pass");
        var project = await StartAsync(api, "École 100%_\0", Designs.BeamAndSlab);
        var comments = $"{project}/revisions/1/comments";

        (await api.PostAsync($"{comments}/1/accept", Acceptance)).Json.Text("state").ShouldBe("accepted");
        using var wording = new StringContent("""{ "text": "Thicken it.\u0000" }""", Encoding.UTF8);
        (await api.SendAsync(HttpMethod.Patch, $"{comments}/1", wording)).Expect(HttpStatusCode.OK);
        var added = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => api.PostAsync(comments, """{ "text": "Why?", "members": ["B1"] }"""))
        );
        added.Select(answer => answer.Expect(HttpStatusCode.Created).Json.Text("number")).ShouldBeUnique();
        (await api.ReadAsync(project)).Text("status").ShouldBe("fail");

        await Task.WhenAll(ReviseAsync(api, project, Designs.BeamAndSlab), ReviseAsync(api, project, Designs.BeamAndSlab));
        await ReviseAsync(api, project, Designs.BeamAndSlab.Replace("3.8 kip", "3.9 kip", StringComparison.Ordinal));
        await api.FinishedAsync(await api.RerunAsync(oldJob, $"project={IdOf(project)}"));
        await Task.WhenAll(api.ReadAsync($"{project}/revisions/5/comments"), api.ReadAsync($"{project}/revisions/4/diff"));
        await service.RestartAsync();
        api = service.Api;

        var logs = await Task.WhenAll(Enumerable.Range(1, 5).Select(number => api.ReadAsync($"{project}/revisions/{number}/comments")));
        logs.Select(log => log.Text("comments.0.state")).ShouldBe(["accepted", "accepted", "accepted", "open", "to-confirm"]);
        logs[^1].Text("comments.0.text")!.ShouldStartWith("Thicken it.");
        (await api.ReadAsync($"{project}/revisions/5/diff"))["members"].Each("change").ShouldBe(["unchanged", "removed"]);
        (await api.PostAsync($"{comments}/1/reopen")).Refusal(HttpStatusCode.Conflict);
        (await api.ReadAsync($"{project}/history")).Each("action").Take(4).ShouldBe(["submitted", "accepted", "edited", "added"]);

        async Task<int> CountAsync(string list, string query) => (await api.ReadAsync($"{list}?{query}"))[list]!.AsArray().Count;
        (await CountAsync("projects", "q=ÉCOLE 100%25_&status=pass")).ShouldBe(1);
        (
            await CountAsync("projects", "q=1%250") + await CountAsync("projects", "status=fail") + await CountAsync("projects", "q=%00z")
        ).ShouldBe(0);
        (await CountAsync("jobs", "q=hALL&status=fail&from=2020-01-01")).ShouldBe(4);
        (await CountAsync("jobs", "until=2020-01-01T00:00:00Z")).ShouldBe(0);

        (await api.SendAsync(HttpMethod.Delete, project, null)).Expect(HttpStatusCode.NoContent);
        (await api.ReadAsync("jobs"))["jobs"].Each("revision").ShouldBe(new string?[6]);
        await using var db = await service.Get<IDbContextFactory<ServiceDb>>().CreateDbContextAsync();
        (await db.Comments.CountAsync() + await db.History.CountAsync()).ShouldBe(0);
    }
}
