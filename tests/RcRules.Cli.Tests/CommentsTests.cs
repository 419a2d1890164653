using System.IO.Compression;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Newtonsoft.Json.Linq;

namespace RcRules.Cli.Tests;

public class CommentsTests : RevisionTest
{
    private const string Hostile = "=1+1<b>x</b>&";

    private static JToken Flexure(JObject log) => log["comments"]!.Single(comment => (string?)comment["subject"] == "flexure.strength");

    private static IEnumerable<string> States(JToken comment) => comment["items"]!.Select(item => $"{item["member"]} {item["state"]}");

    private static void Accept(JToken item) =>
        (item["state"], item["decision"]) = ("accepted", new JObject { ["name"] = "A. Rahman", ["reason"] = "Load test." });

    [Fact]
    public void Like_failures_are_one_comment_with_clause_numbers_and_what_to_provide()
    {
        var file = Revision("1.json", BeamUnder(3600), BeamUnder(2000, "B2"), BeamUnder(4800, "B3"));

        var log = Run("comments", file, "-f", "json").ShouldExit(1).Json;

        var comment = Flexure(log);
        var check = Run("check", file, "-f", "json").Json["members"]![0]!;
        ((int)comment["number"]!).ShouldBe(1);
        States(comment).ShouldBe(["B1 open", "B3 open"]);
        ((string)comment["clause"]!).ShouldBe((string?)check["checks"]!.First(each => (string?)each["id"] == "flexure.strength")["clause"]);
        ((string)comment["items"]![0]!["detail"]!).ShouldContain("demand 300 kip-ft > capacity 278.7 kip-ft");
        log["comments"]!
            .Where(each => (string?)each["kind"] == "unverified" && States(each).Contains("B1 open"))
            .Select(each => (string?)each["title"])
            .ShouldBe(check["unverified"]!.Select(clause => (string?)clause["title"]));
    }

    [Fact]
    public void Comments_keep_their_numbers_and_an_acceptance_lapses_only_with_its_member()
    {
        string[] marks = ["kept", "changed", "mended", "eased", "dropped"];
        var first = Revision("1.json", [.. marks.Select(mark => BeamUnder(3400, mark))]);
        var second = Revision(
            "2.json",
            BeamUnder(3400, "kept"),
            BeamUnder(3401, "changed"),
            BeamUnder(3400, "mended", "2-#9+2-#8"),
            BeamUnder(3000, "eased"),
            BeamUnder(3600, "new")
        );
        var log = Run("comments", first, "-f", "json").Json;
        Flexure(log)["items"]!.Take(2).ToList().ForEach(Accept);
        (Flexure(log)["draft"], Flexure(log)["text"]) = (Flexure(log)["text"], "In my own words.");

        var next = Run("comments", second, "--old", first, "--from", Save("log.json", log.ToString()), "-f", "json").ShouldExit(1).Json;

        States(Flexure(next))
            .ShouldBe(["kept accepted", "changed open", "mended resolved", "eased to-confirm", "dropped to-confirm", "new open"]);
        ((string)Flexure(next)["items"]![1]!["note"]!).ShouldContain("accepted by A. Rahman; that has lapsed");
        ((int)next["revision"]!, (int)Flexure(next)["number"]!, (string)Flexure(next)["text"]!).ShouldBe((2, 1, "In my own words."));

        var third = Run("comments", first, "--old", second, "--from", Save("log.json", next.ToString()), "-f", "json").Json;

        States(Flexure(third)).ShouldBe(["kept accepted", "changed open", "mended open", "eased open", "dropped open", "new to-confirm"]);
    }

    [Fact]
    public void Nothing_in_saved_comments_changes_the_verdict_and_they_fit_only_their_own_design()
    {
        var file = Revision("1.json", BeamUnder(3400));
        var log = Run("comments", file, "-f", "json").Json;
        log.SelectTokens("comments[*].items[*]").ToList().ForEach(Accept);
        log["design"]!["status"] = "pass";
        var saved = Save("log.json", log.ToString());

        var letter = Run("comments", file, "--from", saved).ShouldExit(1).Output;

        letter.ShouldContain("FAIL (1 member: 1 fail)");
        letter.ShouldContain("No comment is outstanding.");
        Run("comments", Revision("2.json", BeamUnder(3500)), "--from", saved).ShouldRefuse("drafted on another submission");
        Run("comments", file, "--from", Save("bad.json", log.ToString().Replace("Load test.", " ")))
            .ShouldRefuse("needs a 'decision' with");
        Run("comments", file, "--from", file).ShouldRefuse("1.json:1");
    }

    [Fact]
    public void The_letter_is_a_valid_document_and_a_mark_stays_text_in_every_format()
    {
        var file = Revision("1.json", BeamUnder(3400, Hostile));

        Run("comments", file, "--reviewer", "Zoë\u0001", "-o", PathOf("letter.docx")).ShouldExit(1);
        Run("comments", file, "-o", PathOf("comments.xlsx")).ShouldExit(1);

        using var letter = WordprocessingDocument.Open(PathOf("letter.docx"), isEditable: false);
        new OpenXmlValidator().Validate(letter, TestContext.Current.CancellationToken).Select(fault => fault.Description).ShouldBeEmpty();
        letter.MainDocumentPart!.Document!.InnerText.ShouldContain(Hostile);
        letter.MainDocumentPart.Document.InnerText.ShouldContain("Zoë");
        using var workbook = ZipFile.OpenRead(PathOf("comments.xlsx"));
        using var sheet = new StreamReader(workbook.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        sheet.ReadToEnd().ShouldContain("<t>=1+1&lt;b&gt;x&lt;/b&gt;&amp;</t>");
        Run("comments", file, "-f", "html").Output.ShouldContain("=1+1&lt;b&gt;x&lt;/b&gt;&amp;");
    }
}
