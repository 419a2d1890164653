using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Tests;

/// <summary>How a register is joined to a member's checks. The register here is the test's own.</summary>
public class ChecklistTests
{
    private const string Beam = """ "b": "12 in", "h": "24 in", "bottom": "3-#8", "top": "2-#5", "stirrups": "#3@9in" """;
    private const string Forces = """ "forces": [{ "Mu": "150 kip-ft", "Vu": "30 kip" }] """;

    private static readonly Dictionary<string, string> Texts = new(EditedRules.Of(Designs.Aci19))
    {
        ["clauses.json"] = """
            { "WorkflowName": "clauses", "Title": "Clauses", "Clauses": [
              { "Clause": "1", "Title": "Strength", "Types": ["beam"], "Checks": ["flexure.strength", "shear.strength"] },
              { "Clause": "2", "Title": "Skin", "Types": ["beam"], "Checks": ["bars.skin-spacing"] },
              { "Clause": "3", "Title": "Development", "Types": ["beam"], "Checks": ["development.tension"], "Needs": "Give 'anchorage'." },
              { "Clause": "4", "Title": "Torsion", "Types": ["beam"], "Checks": ["torsion.threshold"], "Otherwise": "No torque." },
              { "Clause": "5", "Title": "Flange", "Types": ["beam"], "When": { "Gives": ["hf"] }, "Needs": "Look.", "Otherwise": "No flange." },
              { "Clause": "6", "Title": "Closed stirrups", "Types": ["beam"], "When": { "Gives": ["forces.Tu"], "Applies": ["torsion.transverse"] }, "Needs": "Look." },
              { "Clause": "7", "Title": "Combinations", "Types": ["beam"], "When": { "Lacks": ["loads"], "InBuilding": false }, "Needs": "The analysis." },
              { "Clause": "8", "Title": "Cantilever", "Types": ["beam"], "When": { "Gives": ["ends=free"] }, "Needs": "Look." },
              { "Clause": "9", "Title": "Ties", "Types": ["column"], "Needs": "Look." } ] }
            """,
    };

    private static readonly RuleSet Rules = Texts.Trusted();

    [Fact]
    public void Each_clause_is_checked_or_does_not_apply_or_says_what_it_needs() =>
        Lines(Check($"{Beam}, {Forces}"))
            .ShouldBe([
                ("1", ClauseStatus.Checked),
                ("2", ClauseStatus.NotApplicable),
                ("3", ClauseStatus.NotVerified),
                ("4", ClauseStatus.NotApplicable),
                ("5", ClauseStatus.NotApplicable),
                ("7", ClauseStatus.NotVerified),
            ]);

    [Theory]
    [InlineData($$"""{{Forces}}, "anchorage": { "bottom": "60 in" }""", "7")]
    [InlineData($$"""{{Forces}}, "hf": "4 in", "bf": "30 in" """, "3 5 7")]
    [InlineData(""" "forces": [{ "Mu": "150 kip-ft", "Tu": "0 kip-ft" }] """, "3 7")]
    [InlineData(""" "forces": [{ "Mu": "150 kip-ft", "Tu": "0.1 kip-ft" }] """, "3 7")]
    [InlineData(""" "forces": [{ "Mu": "1 kip-ft" }, { "Tu": "20 kip-ft" }] """, "3 6 7")]
    [InlineData(""" "spans": ["12 ft"], "ends": ["fixed", "free"], "loads": [{ "kind": "dead", "w": "0.1 klf" }] """, "3 8")]
    public void What_the_file_gives_decides_what_is_left(string fields, string unverified) =>
        string.Join(' ', Check($"{Beam}, {fields}").Unverified.Select(clause => clause.Clause).Where(clause => clause.Length == 1))
            .ShouldBe(unverified);

    [Fact]
    public void A_member_whose_checks_stop_short_has_no_clause_set_aside_for_that() =>
        Check($""" "h": "24 in", {Forces}""").Clauses.Single(clause => clause.Clause == "4").Note.ShouldNotBeNull().ShouldContain("no 'b'");

    [Fact]
    public void A_check_that_the_register_does_not_know_has_a_line_of_its_own() =>
        Check($"{Beam}, {Forces}")
            .Clauses.ShouldContain(clause => clause.Checks.Contains("cover.min") && clause.Status == ClauseStatus.Checked);

    [Theory]
    [InlineData("150", false, Verdict.Pass)]
    [InlineData("150", true, Verdict.Incomplete)]
    [InlineData("900", true, Verdict.Fail)]
    public void Strictness_turns_only_a_pass_into_incomplete(string moment, bool strict, Verdict verdict)
    {
        var design = Designs.OneMember("beam", $$"""{{Beam}}, "forces": [{ "Mu": "{{moment}} kip-ft" }] """);
        new Checker().Check(design, Rules, new() { Strict = strict }).Status.ShouldBe(verdict);
    }

    [Fact]
    public void Strictness_changes_no_size()
    {
        var design = Designs.OneMember("beam", Forces);
        var (usual, strict) = (
            new Sizer().Size(design, Rules).Members[0],
            new Sizer().Size(design, Rules, new() { Strict = true }).Members[0]
        );

        (usual.Status, strict.Status, strict.Sizing!.Feasible).ShouldBe((Verdict.Pass, Verdict.Incomplete, true));
        strict.Takeoff.ShouldBe(usual.Takeoff);
    }

    [Fact]
    public void A_set_with_no_register_keeps_its_verdict_but_cannot_pass_strictly()
    {
        var (design, old) = (Designs.OneMember("beam", $"{Beam}, {Forces}"), ReleasedRules.Library.Get(Designs.Aci19));
        var report = new Checker().Check(design, old);

        report.Status.ShouldBe(Verdict.Pass);
        report.Notices.ShouldContain(notice => notice.Contains("the register of clauses"));
        report.Members[0].Unverified.ShouldContain(clause => clause.Note!.Contains("no register"));
        new Checker().Check(design, old, new() { Strict = true }).Status.ShouldBe(Verdict.Incomplete);
    }

    [Fact]
    public void An_overlay_adds_clauses_and_replaces_those_of_the_same_name()
    {
        Dictionary<string, string> overlay = new()
        {
            ["manifest.json"] = """{ "Id": "office", "Title": "Office", "Version": "1", "Extends": "aci318-19" }""",
            ["clauses.json"] = """
                { "WorkflowName": "clauses", "Clauses": [
                  { "Clause": "7", "Title": "Combinations", "Types": ["beam"], "Otherwise": "The model is reviewed apart." },
                  { "Clause": "A", "Title": "Camber", "Types": ["beam"], "Needs": "The drawings." } ] }
                """,
        };
        var rules = RuleLibrary.BuiltIn([RuleFiles.Of("base", Texts), RuleFiles.Of("office", overlay)]).Get("office");

        var beam = new Checker().Check(Designs.OneMember("beam", $"{Beam}, {Forces}"), rules).Members[0];

        Lines(beam).TakeLast(2).ShouldBe([("7", ClauseStatus.NotApplicable), ("A", ClauseStatus.NotVerified)]);
        Lines(beam).Count(line => line.Clause == "7").ShouldBe(1);
    }

    private static MemberResult Check(string fields) => new Checker().Check(Designs.OneMember("beam", fields), Rules).Members[0];

    // The register's own clauses have one character.
    private static IEnumerable<(string Clause, ClauseStatus Status)> Lines(MemberResult member) =>
        member.Clauses.Where(clause => clause.Clause.Length == 1).Select(clause => (clause.Clause, clause.Status));
}
