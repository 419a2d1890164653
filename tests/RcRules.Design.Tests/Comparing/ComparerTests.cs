using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Comparing;

public class ComparerTests
{
    // d = 5 in, f'c = 3000 psi, ρw = 0.165 / 60. 318-14: Vc = 2 √3000 × 60 = 6573 lb. 318-19: 8 ∛0.00275 √3000 × 60 = 3683 lb.
    private const string Slab = """
        "fc": "3 ksi", "h": "6 in", "d": "5 in", "cover": "0.75 in", "bottom": "#3@8in", "shrinkage": "#3@8in",
        "forces": [ { "case": "end", "Mu": "1 kip-ft", "Vu": "3.5 kip" } ]
        """;

    private const string Beam = """
        "b": "12 in", "h": "24 in", "cover": "1.5 in", "bottom": "3-#8", "stirrups": "#3@9in"
        """;

    private const string Forces = """
        , "forces": [ { "case": "middle", "Mu": "150 kip-ft", "Vu": "35 kip" } ]
        """;

    private static readonly Comparer Comparer = new(new(), new());

    [Fact]
    public void A_flip_names_the_value_and_the_provision()
    {
        var member = Compare(OneMember("one-way-slab", Slab), Rules(Aci02), Rules(Aci14), Rules(Aci19)).Members[0];
        var change = member.Changes.Single(each => each.Flips);

        member.Flips.ShouldBeTrue();
        change.Causes.ShouldBe([new(Aci14, Aci19, "Table 22.5.5.1(c)", "Vc,0 6.573 → 3.683 kip/ft: Table 22.5.5.1(c) adds ρw")]);
    }

    [Fact]
    public void Renumbering_alone_is_no_change()
    {
        var member = Compare(OneMember("beam", Beam + Forces), Rules(Aci02), Rules(Aci14)).Members[0];

        member.Results.Select(result => result.Worst("shear.strength").Clause).Distinct().Count().ShouldBe(2);
        member.Changes.ShouldNotContain(change => change.CheckId == "shear.strength" || change.CheckId == "flexure.strength");
    }

    [Fact]
    public void A_check_that_one_edition_lacks_is_a_change_in_either_order()
    {
        var design = OneMember("beam", Beam + Forces);

        Texts(Compare(design, Rules(Aci14), Rules(Aci19)), "shear.max-leg-spacing")
            .ShouldBe(["9.7.6.2.2 adds this check; aci318-14 has none"]);
        Texts(Compare(design, Rules(Aci19), Rules(Aci14)), "shear.max-leg-spacing")
            .ShouldBe(["aci318-14 has no check like 9.7.6.2.2 of aci318-19"]);
    }

    [Fact]
    public void A_size_factor_is_named_only_where_it_is_below_one()
    {
        // d = 17 in: λs = √(2 / 2.7) = 0.86.
        var thick = OneMember(
            "one-way-slab",
            """ "h": "18 in", "d": "17 in", "cover": "0.75 in", "bottom": "#4@5in", "forces": [ { "Vu": "3 kip" } ] """
        );
        Texts(Compare(thick, Rules(Aci14), Rules(Aci19)), "shear.strength").ShouldHaveSingleItem().ShouldEndWith("adds λs and ρw");
    }

    [Fact]
    public void A_check_that_only_one_edition_reaches_is_laid_to_what_called_for_it()
    {
        // Without its top bars: a = 4 × 60 / (0.85 × 4 × 12) = 5.88 in, c = 6.92 in, εt = 0.003 (17.56 − 6.92) / 6.92 = 0.0046.
        // That is enough for 318-14's 0.004, and not for 318-19's 0.00507.
        var design = OneMember(
            "beam",
            """ "b": "12 in", "h": "20 in", "bottom": "4-#9", "top": "2-#4", "stirrups": "#3@8.5in", "forces": [ { "Mu": "200 kip-ft", "Vu": "20 kip" } ] """
        );

        var cause = Compare(design, Rules(Aci14), Rules(Aci19)).Members[0].Failures.ShouldHaveSingleItem().Causes.ShouldHaveSingleItem();

        cause.Clause.ShouldBe("9.3.3.1");
        cause.Text.ShouldMatch(
            "^εt,min 0.004 → 0.005069: .* so the section relies on its top bars, and 9.7.6.4.3 is reached only under aci318-19$"
        );
    }

    [Fact]
    public void A_check_that_fails_alike_under_every_edition_is_a_failure_and_no_change()
    {
        var design = OneMember("beam", Beam + """, "forces": [ { "Mu": "400 kip-ft" } ] """);

        var member = Compare(design, Rules(Aci14), Rules(Aci19)).Members[0];

        member.Failures.ShouldHaveSingleItem().CheckId.ShouldBe("flexure.strength");
        member.Changes.ShouldNotContain(change => change.CheckId == "flexure.strength");
    }

    [Fact]
    public void A_factor_is_carried_to_the_strength_that_it_changes()
    {
        var office = Overlay(
            "strength-reduction",
            """ "GlobalParams": [ { "Name": "phiShear", "Clause": "Office 4.1", "Expression": "0.5" } ] """
        );

        // 0.75 × 6.573 = 4.93 and 0.5 × 6.573 = 3.286.
        Texts(Compare(OneMember("one-way-slab", Slab), Rules(Aci14), office), "shear.strength")
            .ShouldBe(["φVn 4.93 → 3.286 kip/ft, as φv 0.75 → 0.5: Office 4.1 gives 0.5 in place of 0.75"]);
    }

    [Fact]
    public void A_load_combination_is_a_cause()
    {
        var older = Overlay(
            "load-combinations",
            """
            "Tables": [ { "Name": "strength", "Rows": [ { "Label": "gravity", "Values": [1.4, 1.7, 0, 0, 0, 0, 0] } ] } ]
            """
        );
        var design = OneMember(
            "beam",
            Beam
                + """
                , "spans": ["20 ft"], "selfWeight": false, "loads": [ { "kind": "dead", "w": "1 kip/ft" }, { "kind": "live", "w": "1 kip/ft" } ]
                """
        );

        // wL²/8: (1.2 + 1.6) × 50 = 140 and (1.4 + 1.7) × 50 = 155 kip-ft.
        Texts(Compare(design, Rules(Aci14), older), "flexure.strength")
            .ShouldHaveSingleItem()
            .ShouldMatch(@"^Mu 140 → 155 kip-ft: the load combination is 1\.4D \+ 1\.7L.* in place of 1\.2D \+ 1\.6L");
    }

    [Fact]
    public void A_renumbered_combination_is_not_blamed_for_a_wider_flange()
    {
        var design = OneMember(
            "beam",
            Beam
                + """
                , "top": "2-#5", "hf": "6 in", "webSpacing": "10 ft", "flange": "both", "spans": ["24 ft"], "loads": [ { "kind": "live", "w": "1 kip/ft" } ]
                """
        );

        // 318-02: a quarter of the span, 72 in. 318-14: the web and an eighth of the clear span on each side, 12 + 72 in.
        var cause = Texts(Compare(design, Rules(Aci02), Rules(Aci14)), "flexure.strength").ShouldHaveSingleItem();
        cause.ShouldContain("72 in → 84 in");
        cause.ShouldNotContain("combination");
    }

    [Fact]
    public void The_extra_cost_of_an_edition_is_laid_to_the_clause_that_the_cheaper_design_fails()
    {
        var design = OneMember(
            "one-way-slab",
            """ "cover": "0.75 in", "forces": [ { "case": "end", "Mu": "2 kip-ft", "Vu": "6 kip" } ] """
        );
        var comparison = Comparer.Compare(design, [Rules(Aci14), Rules(Aci19)], size: true);
        var costs = comparison.Reports.Select(report => report.Members[0].Takeoff!.Value.Cost).ToList();
        var share = comparison.Tables[1].Rows.ShouldHaveSingleItem();

        costs[1].ShouldBeGreaterThan(costs[0]);
        (share[1].Text, share[2].Text).ShouldBe(("shear.strength", "7.5.1.1 of aci318-19"));
        share[3].Quantity!.Value.Value.ShouldBe(costs[1] - costs[0], 0.01);
        comparison.Tables[0].Rows[2][4].Quantity!.Value.Value.ShouldBe(costs[1] - costs[0], 0.01);
    }

    [Fact]
    public void Members_are_matched_by_id_and_one_that_an_edition_lacks_does_not_pass_there()
    {
        var whole = OneMember("beam", Beam + Forces).Checked(Aci14);
        Design.Comparing.EditionRun[] runs = [new(whole, _ => whole), new(whole with { Members = [] }, _ => whole)];

        var member = new Design.Comparing.MemberChanges("M", runs).Compare();

        member.Results.Select(result => result.Status).ShouldBe([Verdict.Pass, Verdict.Incomplete]);
    }

    private static Comparison Compare(DesignFile design, params RuleSet[] editions) => Comparer.Compare(design, editions);

    private static IEnumerable<string> Texts(Comparison comparison, string checkId) =>
        comparison
            .Members[0]
            .Changes.Where(change => change.CheckId == checkId)
            .SelectMany(change => change.Causes)
            .Select(cause => cause.Text);

    private static RuleSet Overlay(string topic, string content) =>
        BuiltInRules
            .Library.With(
                RuleFiles.Of(
                    "office",
                    new Dictionary<string, string>
                    {
                        ["manifest.json"] = """{ "Id": "office", "Title": "Office", "Version": "1", "Extends": "aci318-14" }""",
                        [$"{topic}.json"] = $$"""{ "WorkflowName": "{{topic}}", {{content}} }""",
                    }
                )
            )
            .Get("office");
}
