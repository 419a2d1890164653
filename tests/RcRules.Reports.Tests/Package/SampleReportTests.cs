using RcRules.Design;
using RcRules.Formats;
using RcRules.Tests;
using static RcRules.Reports.Tests.Package.Made;

namespace RcRules.Reports.Tests.Package;

public class SampleReportTests
{
    private static readonly string Folder = Repository.PathOf("fixtures", "members");

    public static TheoryData<string> Samples => [.. Directory.GetFiles(Folder, "*.json").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Samples))]
    public void Every_member_type_has_legible_drawings_and_a_worked_calculation(string sample)
    {
        var design = new DesignReader(Checker.Schema).ReadFile(Path.Combine(Folder, sample));
        var report = new Checker().Check(design, BuiltInRules.Library.Get(design.Edition!));

        var figures = report.Members.SelectMany(member => member.Figures()).ToList();
        figures.ShouldNotBeEmpty();
        figures.ForEach(figure => new Picture(figure, report.Units).ShouldBeLegible());

        var page = Page(report);
        page.QuerySelectorAll("details .rc-sign")
            .Length.ShouldBe(
                report.Members.Sum(member => member.Checks.Where(check => check.Ratio is not null).DistinctBy(check => check.Id).Count())
            );
        page.Texts(".rc-math, td").ShouldNotContain(text => text.Contains("undefined") || text.Contains('_'));
    }
}
