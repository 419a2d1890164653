using DocumentFormat.OpenXml.Packaging;

namespace RcRules.Service.Tests;

public class ProjectPageTests(SharedService shared, Chromium chromium) : IClassFixture<SharedService>, IClassFixture<Chromium>
{
    private const string Name = "Hall <b>&\"=1";

    [Fact]
    public async Task A_reviewer_takes_a_project_through_two_revisions_to_a_letter()
    {
        // The beam fails in flexure under 3600 kip-in, and the slab in shear.
        var first = Designs.BeamAndSlab.Replace("2749", "3600", StringComparison.Ordinal);
        await using var page = await chromium.OpenAsync(shared.Service.Address, "#/projects");
        await page.TypeAsync("name", $"{Name}\n");
        await page.SeeAsync("[name=project] :checked", $"{Name}, revision 1");
        await SubmitAsync(page, first);
        await page.SeeAsync("[data-comment='1']", "demand 300 kip-ft > capacity 278.7 kip-ft");
        await page.SeeAsync("[data-comment='2']", "S1");

        await page.ClickAsync("[data-comment='2'] [name=accept]");
        await page.TypeAsync("reason", "Shown by the <i>load test</i>.");
        await page.TypeAsync("name", "A. Rahman\n");
        await page.SeeAsync("[data-comment='2'] h2", "accepted");
        await page.ClickAsync("[data-comment='1'] [name=edit]");
        await page.TypeAsync("text", "Add top bars.");
        await page.ClickAsync(".question .primary");
        await page.SeeAsync("[data-comment='1']", "Add top bars.");
        await page.ClickAsync("[name=add]");
        await page.TypeAsync("text", "Show the openings.");
        await page.TypeAsync("members", "S9\n");
        await page.SeeAsync(".question .error", "no member 'S9'");
        await page.TypeAsync("members", "S1\n");
        await page.SeeAsync(".comments", "Show the openings.");
        await page.SeeAsync(".verdict", "fail");

        await page.ClickAsync("[name=next]");
        await SubmitAsync(page, Designs.BeamAndSlab);
        await page.SeeAsync("[data-comment='1'] h2", "to confirm");
        await page.SeeAsync("[data-comment='2'] h2", "accepted");
        await page.ClickAsync(".tabs a[href*=changes]");
        await page.SeeAsync(".changes .notices", "its loads were lowered");
        await page.SeeAsync("[data-member=B1]", "fixed");
        (await page.TextAsync("h1")).ShouldBe(Name);

        var (name, content) = await page.DownloadAsync("Letter (DOCX)");
        using var letter = WordprocessingDocument.Open(new MemoryStream(content), isEditable: false);
        name.ShouldBe("Hall-b-1-comments-on-revision-2.docx");
        string[] said =
        [
            $"{Name}, revision 2",
            "FAIL",
            "Add top bars.",
            "-300 kip-ft → -229.1 kip-ft",
            "Accepted by A. Rahman",
            "<i>load test</i>",
            "Show the openings.",
        ];
        Array.ForEach(said, words => letter.MainDocumentPart!.Document!.InnerText.ShouldContain(words));

        await page.ClickAsync("[data-section=projects]");
        await page.SeeAsync(".projects tbody", "fail");
        await page.ChooseAsync("show", "pass");
        await page.SeeAsync(".pager", "no projects that match");
    }

    private static async Task SubmitAsync(ReviewPage page, string design)
    {
        await page.ChooseFileAsync("design", "hall.json", design);
        await page.ClickAsync("button[value=check]");
    }
}
