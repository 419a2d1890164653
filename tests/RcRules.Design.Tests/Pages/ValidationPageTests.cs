using static System.FormattableString;
using static RcRules.Design.Tests.Pages.GeneratedPage;

namespace RcRules.Design.Tests.Pages;

public class ValidationPageTests
{
    [Fact]
    public void The_validation_page_gives_todays_values()
    {
        var cases = RecordedCase
            .Files.Where(file => file.StartsWith("published/", StringComparison.Ordinal))
            .Select(file => (File: file, Case: RecordedCase.Read(file)))
            .ToList();
        var values = cases.SelectMany(each => Values(each.File, each.Case)).ToList();
        var differences = values.Select(value => Math.Abs(value.Difference)).Order().ToList();
        GeneratedPage.ShouldEndWith(
            "validation.md",
            [
                Invariant(
                    $"{values.Count} values from {cases.Count} examples: the median difference is {100 * differences[differences.Count / 2]:0.00}%, "
                ) + Invariant($"and the largest {100 * differences[^1]:0.0}%."),
                "",
                .. Head("Example", "Edition", "Check", "Published", "RcRules", "Difference"),
                .. values.Select(value => value.Row),
            ]
        );
    }

    // A value that a case repeats under other editions was published for only one.
    private static IEnumerable<(string Row, double Difference)> Values(string file, RecordedCase recorded)
    {
        var report = recorded.Design.Checked();
        foreach (var expected in recorded.Expectations.Where(expected => expected.Edition is null && (expected.Demand ?? expected.Capacity) is not null))
        {
            var check = expected.In(report);
            foreach (
                var (side, text, found) in new[]
                {
                    ("demand", expected.Demand, check.Demand),
                    ("capacity", expected.Capacity, check.Capacity),
                }
            )
            {
                if (text is not null && found is { } ours)
                {
                    var published = ours with { Value = Designs.Parse(text, ours.Measure).Value };
                    var difference = (ours.Value / published.Value) - 1;
                    yield return (
                        Row(
                            $"[{Path.GetFileNameWithoutExtension(file)}](../tests/cases/{file})",
                            report.Edition.Id,
                            $"`{check.Id}` {side}",
                            published.Text(report.Units),
                            ours.Text(report.Units),
                            Invariant($"{100 * difference:+0.0;−0.0;0.0}%")
                        ),
                        difference
                    );
                }
            }
        }
    }
}
