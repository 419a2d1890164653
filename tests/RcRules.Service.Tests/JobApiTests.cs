namespace RcRules.Service.Tests;

public class JobApiTests(SharedService shared) : IClassFixture<SharedService>
{
    private Client Api => shared.Service.Api;

    [Theory]
    [InlineData("check")]
    [InlineData("design")]
    [InlineData("compare")]
    public async Task A_job_gives_what_the_direct_call_gives(string kind)
    {
        var id = await Api.SubmitAsync(Designs.BeamAndSlab, $"kind={kind}");

        var job = await Api.FinishedAsync(id);
        (job.Text("state"), job.Text("kind"), job.Text("attempts")).ShouldBe(("done", kind, "1"));
        (await Api.GetAsync($"jobs/{id}/result")).Text.ShouldBe((await Api.PostAsync(kind, Designs.BeamAndSlab)).Text);
        (await Api.GetAsync($"jobs/{id}/input")).Text.ShouldBe(Designs.BeamAndSlab);
    }

    [Fact]
    public async Task A_strict_job_is_incomplete_for_clauses_that_are_not_verified_and_stays_strict_when_run_again()
    {
        var id = await Api.SubmitAsync(Designs.Beam, "strict=true");

        (await Api.ResultAsync(id)).Text("status").ShouldBe("incomplete");
        (await Api.ResultAsync(await Api.RerunAsync(id))).Text("status").ShouldBe("incomplete");
        (await Api.PostAsync("check?strict=true", Designs.Beam)).Json.Text("status").ShouldBe("incomplete");
        (await Api.PostAsync("check", Designs.Beam)).Json.Text("status").ShouldBe("pass");
    }

    [Theory]
    [InlineData("html", "<!DOCTYPE html>", "html")]
    [InlineData("xlsx", "PK", "xlsx")]
    [InlineData("csv", "flexure.strength", "csv")]
    [InlineData("text", "B1", "txt")]
    public async Task Every_report_can_be_downloaded_under_a_harmless_name(string format, string content, string extension)
    {
        var id = await Api.SubmitAsync(Designs.Beam.Replace("Hall", "../Hall \\\"2\\\"; x", StringComparison.Ordinal));
        await Api.FinishedAsync(id);

        var report = (await Api.GetAsync($"jobs/{id}/result?format={format}")).Expect(HttpStatusCode.OK);

        report.Text.ShouldContain(content);
        report.Headers["Content-Disposition"].ShouldStartWith($"attachment; filename=Hall-2-x.{extension};");
    }

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public async Task The_sized_design_passes_a_check(string format)
    {
        var id = await Api.SubmitAsync(Designs.Unsized(2), "kind=design");
        await Api.FinishedAsync(id);

        var sized = (await Api.GetAsync($"jobs/{id}/sized?format={format}")).Expect(HttpStatusCode.OK);

        (await Api.PostAsync("check", sized.Bytes)).Json.Text("status").ShouldBe("pass");
    }

    [Fact]
    public async Task A_rerun_may_take_another_edition()
    {
        var first = await Api.SubmitAsync(Designs.BeamAndSlab);
        var second = await Api.RerunAsync(first, "edition=aci318-14");

        (await Api.ResultAsync(first)).Text("status").ShouldBe("fail");
        (await Api.ResultAsync(second)).Text("status").ShouldBe("pass");
        (await Api.ReadAsync($"jobs/{second}")).Text("rerunOf").ShouldBe(first);
    }

    [Fact]
    public async Task One_idempotency_key_makes_one_job_even_in_a_race()
    {
        var key = ("Idempotency-Key", "order 17");

        var ids = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => Api.SubmitAsync(Designs.Beam, "kind=check", key)));

        ids.Distinct().ShouldHaveSingleItem();
        (await Api.PostAsync("jobs?kind=design", Designs.Beam, key))
            .Refusal(HttpStatusCode.UnprocessableEntity)
            .ShouldContain("different request");
    }

    [Fact]
    public async Task History_pages_through_every_job_once_newest_first()
    {
        List<string?> submitted = [];
        for (var i = 0; i < 5; i++)
        {
            submitted.Insert(0, await Api.SubmitAsync(Designs.Beam));
        }

        List<string?> listed = [];
        for (var before = ""; before is not null;)
        {
            var page = await Api.ReadAsync($"jobs?limit=2{before}");
            listed.AddRange(page["jobs"].Each("id"));
            before = page.Text("next") is { } next ? $"&before={next}" : null;
        }

        listed.ShouldBeUnique();
        listed.Take(5).ShouldBe(submitted);
    }

    [Fact]
    public async Task A_deleted_job_leaves_no_files_and_frees_its_key()
    {
        var key = ("Idempotency-Key", "to be deleted");
        var id = await Api.SubmitAsync(Designs.Beam, "kind=check", key);
        await Api.FinishedAsync(id);

        (await Api.SendAsync(HttpMethod.Delete, $"jobs/{id}", null)).Expect(HttpStatusCode.NoContent);

        (await Api.GetAsync($"jobs/{id}/result?format=html")).Refusal(HttpStatusCode.NotFound);
        (await shared.Service.Get<Storage.JobStore>().FilesAsync(id, Storage.FileRole.Design)).ShouldBeEmpty();
        (await Api.SubmitAsync(Designs.Beam, "kind=check", key)).ShouldNotBe(id);
    }

    [Fact]
    public async Task A_finished_job_cannot_be_cancelled()
    {
        var id = await Api.SubmitAsync(Designs.Beam);
        await Api.FinishedAsync(id);

        (await Api.PostAsync($"jobs/{id}/cancel")).Refusal(HttpStatusCode.Conflict);
        (await Api.ResultAsync(id)).Text("status").ShouldBe("pass");
    }
}
