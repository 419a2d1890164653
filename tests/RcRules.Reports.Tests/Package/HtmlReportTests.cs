using RcRules.Model;
using RcRules.Reports.Html;
using static RcRules.Reports.Tests.Package.Made;

namespace RcRules.Reports.Tests.Package;

public class HtmlReportTests
{
    [Fact]
    public void The_summary_puts_failures_first_and_links_to_each_member()
    {
        var page = Page(
            Report(Member("low", Check(2)), Member("high", Check(19)), Member("open 1", Check(1), Unchecked()), Member("bad", Check(25)))
        );

        page.Texts(".rc-summary tbody th").ShouldBe(["bad", "open 1", "high", "low"]);
        page.Texts(".rc-summary .rc-use").ShouldBe(["1.250", "0.050", "0.950", "0.100"]);
        page.Texts(".rc-remark").ShouldBe(["Not checked: Bar spacing (No bar size is given)"]);
        page.Texts(".rc-outcome")[0].ShouldEndWith("4 members: 1 failing, 1 incomplete, 2 passing.");
        page.QuerySelectorAll(".rc-summary a")
            .Select(link => page.Texts($"{link.GetAttribute("href")} h2")[0])
            .ShouldBe(["bad beam", "open 1 beam", "high beam", "low beam"]);
    }

    [Fact]
    public void The_summary_gives_the_reason_for_a_gap_in_place_of_its_title()
    {
        var gap = Unchecked() with { Id = "input.unchecked", Clause = "", Reason = "Its footing overlaps F2." };

        Page(Report(Member("F1", Check(1), gap))).Texts(".rc-remark").ShouldBe(["Not checked: Its footing overlaps F2"]);
    }

    [Fact]
    public void The_front_says_who_made_it_under_which_rules_and_with_what_limits()
    {
        var report = Report(Member("B1", Check(2))) with { Notices = ["Two rows match no member."], Scope = ["No seismic detailing."] };
        var project = FieldSet.Empty.With(ProjectFields.Number, "24-117").With(ProjectFields.CheckedBy, "R. Okafor");
        var page = Page(report with { Design = report.Design with { Sections = FieldSet.Empty.With(ProjectFields.Project, project) } });

        page.Texts(".rc-title-block dd")[..5]
            .ShouldBe(["24-117", "", "R. Okafor", "", $"Building code (aci318-19, version 1.2.3)SHA-256 {new string('a', 64)}"]);
        page.Texts(".rc-notices li").ShouldBe(["Two rows match no member."]);
        page.Texts("li").ShouldContain("No seismic detailing.");
    }

    [Fact]
    public void The_brief_form_works_only_the_governing_and_failing_checks()
    {
        var report = Report(Member("B1", Check(25, "a"), Check(2, "b"), Check(30, "c")), Member("B2", Check(3, "d"), Check(9, "e")));

        Worked(ReportDetail.Brief).ShouldBe(["a", "c", "e"]);
        Worked(null).ShouldBe(["a", "b", "c", "d", "e"]);
        Page(report, ReportDetail.Brief).QuerySelectorAll(".rc-check").Length.ShouldBe(5);

        IEnumerable<string?> Worked(ReportDetail? detail) =>
            Page(report, detail).QuerySelectorAll("details[open]").Select(check => check.GetAttribute("data-check"));
    }

    [Fact]
    public void The_brief_form_drops_lesser_cases_that_pass_but_no_failure()
    {
        var page = Page(
            Report(Member("B1", Check(2, "a"), Check(8, "a"), Check(25, "b"), Check(30, "b"), Check(1, "b"))),
            ReportDetail.Brief
        );

        page.Texts(".rc-check .rc-use, .rc-cases td:last-child").ShouldBe(["0.400", "1.500", "✕ 1.250"]);
    }

    [Fact]
    public void A_member_with_nothing_checked_is_summarised_by_the_reason() =>
        Page(Report(Member("B1", Unchecked()))).Texts(".rc-summary td")[2].ShouldBe("No bar size is given.");

    [Fact]
    public void A_step_is_worked_once_for_a_member_unless_its_numbers_change()
    {
        var sameValueOtherNumbers = Vc with { Formula = Times(new Constant(4), Depth) };
        Step capacity = new("capacity", "V_c", "Capacity", Vc.Value) { Formula = new Variable("Vc", "V_c", 28_262) };
        var page = Page(
            Report(
                Member("B1", Check(1, "a", Vc), Check(2, "b", Vc, capacity), Check(3, "c", sameValueOtherNumbers)),
                Member("B2", Check(1, "a", Vc))
            )
        );

        page.QuerySelectorAll("details").Select(check => check.QuerySelectorAll(".rc-step").Length).ShouldBe([1, 0, 1, 1]);
        page.Texts("[data-check=b] .rc-earlier .rc-math").ShouldBe(["Vc = 28.26 kip"]);
    }

    [Fact]
    public void A_long_calculation_starts_with_the_worst_case_of_each_check()
    {
        var page = Page(Report(Member("B1", Check(2, "a"), Check(8, "b"), Check(25, "a"), Check(4, "b"), Check(1, "a"), Unchecked())));

        page.Texts(".rc-overview .rc-use").ShouldBe(["1.250", "0.400", "–"]);
    }

    [Fact]
    public void On_a_page_only_the_check_that_is_asked_for_starts_open()
    {
        var member = Member("B1", Check(1, "a"), Check(2, "b"));
        var page = Parse(HtmlFragment.Render<MemberCalculation>(("Result", member), ("Units", UnitSystem.Us), ("OpenCheck", "a")));

        page.QuerySelectorAll("details").Select(check => check.HasAttribute("open")).ShouldBe([true, false]);
    }

    [Fact]
    public void A_check_that_was_not_made_gives_its_reason_in_either_form()
    {
        Page(Report(Member("B1", Check(1), Unchecked())), ReportDetail.Brief).Texts(".rc-reason").ShouldBe(["No bar size is given."]);
    }

    [Fact]
    public void A_demand_on_no_capacity_reads_as_a_failure()
    {
        var page = Page(Report(Member("B1", Check(25) with { Capacity = Kips(0), Ratio = null })));

        page.Texts(".rc-summary .rc-use.rc-fail").ShouldBe(["∞"]);
    }

    [Fact]
    public void A_member_with_no_feasible_design_says_what_blocks_it()
    {
        SizingResult sizing = new(false, 40)
        {
            Rejections = [new("shear.section-limit", "22.5.1.2", 40, "12 × 24", 1.3)],
            Advice = "Widen it.",
        };
        var page = Page(Report(Member("B1", Check(1)) with { Sizing = sizing }));

        page.Texts(".rc-remark").ShouldBe(["No feasible design"]);
        page.Texts(".rc-member p").ShouldContain("No feasible design among 40 candidates. Widen it.");
        page.Texts(".rc-member td").ShouldBe(["shear.section-limit", "§22.5.1.2", "40", "12 × 24", "1.300"]);
    }

    [Fact]
    public void A_table_puts_a_shared_unit_in_its_heading()
    {
        Quantity area = new(2 * Unit.Inch * Unit.Inch, Measure.Area);
        Table table = new(
            "Loads",
            ["Same", "Mixed"],
            [
                [new(null, Kips(1)), new(null, area)],
                [new(null, Kips(-2)), new(null, Kips(3))],
            ]
        );
        var page = Parse(HtmlFragment.Render<TableView>(("Table", table), ("Units", UnitSystem.Us)));

        page.Texts("th").ShouldBe(["Same kip", "Mixed"]);
        page.Texts("td").ShouldBe(["1", "2 in²", "−2", "3 kip"]);
    }

    [Fact]
    public void A_comparison_shows_what_flipped_and_why()
    {
        var page = Page(Comparison());

        page.Texts(".rc-member h2").ShouldBe(["S1 beam", "B1 beam"]);
        page.Texts(".rc-change-table .rc-use").ShouldBe(["0.500", "1.250"]);
        page.Texts(".rc-causes").ShouldBe(["aci318-14 → aci318-19 size effect lowers Vc (§22.5.5.1)"]);
        page.Texts("details .rc-tag").ShouldBe(["aci318-14", "aci318-19"]);
    }

    [Theory]
    [InlineData(Hostile)]
    [InlineData("\"; } </style></title><script>x</script><img src='x'>\\")]
    public void What_a_user_typed_stays_text_and_nothing_is_fetched_or_run(string text)
    {
        Step step = new(text, text, text, Kips(1))
        {
            Formula = Call(text, new Variable(text, text, 1)),
            Governed = text,
            Clause = text,
        };
        var member = Member(text, Check(25, text, step) with { Case = text, Combination = text }) with
        {
            Assumptions = [text],
            Workings =
            [
                new(
                    text,
                    [text],
                    [
                        [text],
                    ]
                ),
            ],
            Draw = () => [new Sketch(text, [new Label(default, text)])],
        };
        var report = Report(member with { Member = member.Member with { Notes = text } });

        foreach (
            var page in new[] { Page(report with { Design = report.Design with { Name = text, Notes = text } }), Page(Comparison(text)) }
        )
        {
            page.Texts(".rc-summary a")[0].ShouldBe(text);
            page.Texts("b").ShouldNotContain("x");
            page.QuerySelectorAll("script, link, img, [src], [style], a:not([href^='#'])").ShouldBeEmpty();
            page.Texts("style").ShouldHaveSingleItem().ShouldNotContain(text);
        }
    }
}
