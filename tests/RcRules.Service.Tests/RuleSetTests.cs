using System.IO.Compression;
using RcRules.Design;
using RcRules.Engine;
using RcRules.Service.Rules;

namespace RcRules.Service.Tests;

public class RuleSetTests(SharedService shared) : IClassFixture<SharedService>
{
    private static readonly (string, string) Admin = ("X-Api-Key", TestService.AdminKey);

    private Client Api => shared.Service.Api;

    [Fact]
    public async Task A_version_never_changes_and_an_id_means_the_latest()
    {
        var first = (await Api.UploadAsync(RuleSets.Overlay("office", "1.0.0", "aci318-14"))).Expect(HttpStatusCode.Created).Json;
        var job = await Api.SubmitAsync(Designs.BeamAndSlab, "edition=office");

        (await Api.UploadAsync(RuleSets.Overlay("office", "1.0.0", "aci318-14"))).Expect(HttpStatusCode.OK);
        (await Api.UploadAsync(RuleSets.Overlay("office", "1.0.0"))).Refusal(HttpStatusCode.Conflict).ShouldContain("new version");
        (await Api.UploadAsync(RuleSets.Overlay("office", "2.0.0"))).Expect(HttpStatusCode.Created);

        (await Api.ReadAsync("editions")).Each("id").Count(id => id == "office").ShouldBe(1);
        (await Api.PostAsync("check?edition=office", Designs.BeamAndSlab)).Json.Text("status").ShouldBe("fail");
        (await Api.PostAsync("check?edition=office@1.0.0", Designs.BeamAndSlab)).Json.Text("status").ShouldBe("pass");
        (await Api.ResultAsync(await Api.RerunAsync(job))).Text("edition.sha256").ShouldBe(first.Text("sha256"));
    }

    [Fact]
    public async Task A_zip_of_a_folder_is_taken_and_may_extend_an_upload()
    {
        (await Api.UploadAsync(RuleSets.Overlay("country", "1.0.0"))).Expect(HttpStatusCode.Created);
        var manifest = RuleSets.Overlay("city", "1.0.0", "country")[Manifest.FileName];

        var answer = await Api.PostAsync(
            "rule-sets",
            Zip(("city/manifest.json", manifest), ("__MACOSX/city/._manifest.json", "junk")),
            Admin
        );

        answer.Expect(HttpStatusCode.Created);
        (await Api.PostAsync("rule-sets", (await Api.GetAsync("rule-sets/city")).Bytes, Admin))
            .Expect(HttpStatusCode.OK)
            .Text.ShouldBe(answer.Text);
    }

    [Fact]
    public async Task A_set_that_does_not_meet_the_contract_is_not_stored()
    {
        var idle = RuleSets.Overlay("idle", "1.0.0");
        idle["frames.json"] = """
            { "WorkflowName": "frames", "Rules": [ { "RuleName": "office.never", "Expression": "demand <= capacity",
              "Properties": { "Title": "Never holds", "Clause": "Office note 1", "Kind": "detailing", "Measure": "number" },
              "LocalParams": [ { "Name": "demand", "Expression": "2" }, { "Name": "capacity", "Expression": "1" } ] } ] }
            """;
        var files = BuiltInRules.Library.Get("aci318-19").Files;
        var lacking = files
            .Names.Where(name => !name.EndsWith("beam-steel.json", StringComparison.Ordinal))
            .ToDictionary(name => name, files.Text);
        lacking[Manifest.FileName] = lacking[Manifest.FileName].Replace("\"aci318-19\"", "\"lacking\"", StringComparison.Ordinal);

        (await Api.UploadAsync(idle)).Expect(HttpStatusCode.BadRequest).Text.ShouldContain("would never run");
        (await Api.UploadAsync(lacking)).Expect(HttpStatusCode.BadRequest).Text.ShouldContain("beam-steel");
        (await Api.ReadAsync("editions")).Each("id").ShouldNotContain(id => id == "idle" || id == "lacking");
    }

    [Fact]
    public async Task A_set_whose_example_does_not_hold_is_not_stored()
    {
        var files = RuleSets.Overlay("wrong", "1.0.0", extends: null);
        files["doubling.json"] = RuleSets.Doubling;
        files["examples/doubling.json"] = RuleSets.WrongExample;

        (await Api.UploadAsync(files)).Refusal(HttpStatusCode.BadRequest).ShouldContain("twice is 4, not 5");
        (await Api.ReadAsync("rule-sets")).Each("id").ShouldNotContain("wrong");
    }

    [Fact]
    public async Task What_is_not_a_rule_set_is_refused_with_its_cause()
    {
        var manifest = RuleSets.Overlay("odd", "1.0.0")[Manifest.FileName];
        async Task<string> Refusal(byte[] body, HttpStatusCode status = HttpStatusCode.BadRequest) =>
            (await Api.PostAsync("rule-sets", body, Admin)).Refusal(status);

        (await Refusal("[1]"u8.ToArray())).ShouldContain("send a zip");
        (await Refusal("{}"u8.ToArray())).ShouldContain("needs a manifest.json");
        (await Refusal("PK broken"u8.ToArray())).ShouldContain("damaged");
        (await Refusal(Zip(("manifest.json", manifest), ("../shear.json", "{}")))).ShouldContain("not the name of a rule file");
        (await Refusal(Zip(("manifest.json", manifest), ("shear.json", "{ nonsense")))).ShouldContain("upload/shear.json:1");
        (await Refusal(Zip(("manifest.json", new(' ', RuleBundle.UnpackedBytes + 1))), HttpStatusCode.RequestEntityTooLarge)).ShouldContain(
            "16 MB"
        );
        (await Api.UploadAsync(RuleSets.Overlay("aci318-19", "9.0.0"))).Refusal(HttpStatusCode.Conflict).ShouldContain("cannot replace");
    }

    [Theory]
    [InlineData("shear.jsonc")]
    [InlineData("shear.json.txt")]
    [InlineData("shear.JSON")]
    [InlineData("shear.txt")]
    [InlineData("topics/shear.json")]
    public async Task An_amendment_that_would_not_be_read_is_refused_by_name(string name)
    {
        var files = RuleSets.Overlay("stray", "1.0.0");
        files[name] = """{ "WorkflowName": "shear" }""";
        var zip = Zip([.. files.Select(file => ($"stray/{file.Key}", file.Value))]);

        (await Api.PostAsync("rule-sets", zip, Admin)).Refusal(HttpStatusCode.BadRequest).ShouldContain($"'{name}'");
        (await Api.UploadAsync(files)).Refusal(HttpStatusCode.BadRequest).ShouldContain($"'{name}'");
        (await Api.ReadAsync("rule-sets")).Each("id").ShouldNotContain("stray");
    }

    [Fact]
    public async Task A_zip_of_an_export_is_taken_whole_without_its_schemas()
    {
        using var temporary = new TemporaryFolder();
        var folder = Path.Combine(temporary.Path, "exported");
        await ToolProcess.RunAsync("rules", "export", "aci318-19", folder);
        var manifest = Path.Combine(folder, Manifest.FileName);
        File.WriteAllText(manifest, File.ReadAllText(manifest).Replace("\"aci318-19\"", "\"exported\"", StringComparison.Ordinal));
        File.WriteAllText(Path.Combine(folder, "README.md"), "Our copy.");
        Directory.GetFiles(Path.Combine(folder, "schemas")).ShouldNotBeEmpty();
        using var zip = new MemoryStream();
        ZipFile.CreateFromDirectory(folder, zip, CompressionLevel.Fastest, includeBaseDirectory: true);

        var answer = await Api.PostAsync("rule-sets", zip.ToArray(), Admin);

        answer.Expect(HttpStatusCode.Created).Json.Text("sha256").ShouldBe(RuleLibrary.Empty.WithFolder(folder).Get("exported").Sha256);
    }

    [Fact]
    public async Task A_job_is_shown_and_rerun_on_its_own_rules_after_the_built_in_ones_change()
    {
        await using var service = await TestService.StartAsync();
        (await service.Api.UploadAsync(RuleSets.Overlay("office", "1.0.0"))).Expect(HttpStatusCode.Created);
        string[] ids = [await service.Api.SubmitAsync(Designs.Beam), await service.Api.SubmitAsync(Designs.Beam, "edition=office")];
        var before = await Task.WhenAll(ids.Select(service.Api.ResultAsync));

        await service.RestartAsync(options => options with { Rules = RuleLibrary.BuiltIn([RuleSets.Revised("aci318-19")]) });

        foreach (var (id, result) in ids.Zip(before))
        {
            (await service.Api.ResultAsync(await service.Api.RerunAsync(id))).ToString().ShouldBe(result.ToString());
            (await service.Api.GetAsync($"jobs/{id}/result?format=html")).Expect(HttpStatusCode.OK).Text.ShouldNotContain("Recalculated");
        }

        (await service.Api.ResultAsync(await service.Api.RerunAsync(ids[0], "edition=aci318-19")))
            .Text("edition.sha256")
            .ShouldNotBe(BuiltInRules.Library.Get("aci318-19").Sha256);
    }

    [Fact]
    public async Task A_building_keeps_the_loads_that_it_ran_on_after_a_later_upload()
    {
        async Task<string> Upload(string version) =>
            (await Api.UploadAsync(RuleSets.Overlay("site", version, "ubc-97", "loads")))
                .Expect(HttpStatusCode.Created)
                .Json.Text("sha256")!;
        async Task<string> Notices(string id) => (await Api.ResultAsync(id)).Text("notices")!;
        var first = await Upload("1.0.0");
        var job = await Api.SubmitAsync(Designs.Building("site"), "kind=design");

        var second = await Upload("2.0.0");

        (await Notices(await Api.RerunAsync(job))).ShouldContain(first);
        (await Notices(await Api.RerunAsync(job, "edition=aci318-19"))).ShouldContain(second);
    }

    private static byte[] Zip(params (string Name, string Text)[] files)
    {
        using var output = new MemoryStream();
        using (var zip = new ZipArchive(output, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                using var entry = new StreamWriter(zip.CreateEntry(name).Open());
                entry.Write(text);
            }
        }

        return output.ToArray();
    }
}
