using System.Globalization;
using RcRules.Model;
using RcRules.Reports.Text;

namespace RcRules.Reports;

/// <summary>The ratings of a design, under one edition or several side by side, as every form of report prints them.</summary>
internal static class RatingTables
{
    private const string Building = "The building";
    private const int MostLoads = 3;

    public static bool IsRated(this Report report) => report.Members is [{ Rating: not null }, ..];

    public static IReadOnlyList<Table> Of(IReadOnlyList<Report> reports) =>
        reports[0].IsRated() ? [.. new[] { Factors(reports), Remarks(reports), Faults(reports) }.Where(table => table.Rows.Count > 0)] : [];

    /// <summary>A factor in words. One that rests on only some of the checks is never stated as if it were proved.</summary>
    public static string Factor(Rating rating) =>
        rating.Factor is { } factor
            ? (rating.NotChecked.Count > 0 && factor > 0 ? "at most " : "") + factor.ToString("0.000", CultureInfo.InvariantCulture)
            : "none";

    private static IEnumerable<(string Id, Rating Rating)> Rows(Report report) =>
        report.Members.Select(member => (member.Id, member.Rating!)).Concat(report.Rating is { } whole ? [(Building, whole)] : []);

    private static Table Factors(IReadOnlyList<Report> reports)
    {
        var byEdition = reports.Select(report => Rows(report).ToList()).ToList();
        var members = reports[0].Members.Count;
        var order = Enumerable
            .Range(0, byEdition[0].Count)
            .OrderBy(i => (i < members, byEdition.Min(rows => rows[i].Rating.Factor) ?? double.PositiveInfinity));
        Cell[] Alone(Rating rating) =>
            [Factor(rating), Loads(rating, reports[0].Units), Limit(rating), rating.Limit?.Case, Phrases.Clause(rating.Limit)];
        Cell[] Beside(Rating rating) => [Factor(rating), $"{Limit(rating)} {Phrases.Clause(rating.Limit)}".Trim()];
        return new(
            "Load rating",
            reports.Count == 1
                ? ["Member", "Factor on live load", "Greatest live load", "Limited by", "Case", "Clause"]
                : ["Member", .. reports.SelectMany(report => new[] { report.Edition.Id, "Limited by" })],
            [
                .. order.Select(
                    Cell[] (i) =>
                        [
                            byEdition[0][i].Id,
                            .. byEdition.SelectMany(rows => reports.Count == 1 ? Alone(rows[i].Rating) : Beside(rows[i].Rating)),
                        ]
                ),
            ]
        );
    }

    private static string? Limit(Rating rating) => rating.MemberId is { } id ? $"{id}: {rating.Limit?.Id}" : rating.Limit?.Id;

    private static string Loads(Rating rating, UnitSystem units) =>
        rating.Factor is { } factor
            ? string.Join(
                ", ",
                rating.Loads.Select(load => (load.Given with { Value = load.Given.Value * factor }).Text(units)).Take(MostLoads)
            ) + (rating.Loads.Count > MostLoads ? ", …" : "")
            : "";

    private static Table Remarks(IReadOnlyList<Report> reports)
    {
        static IEnumerable<string> Of(Rating rating) =>
            new[]
            {
                rating.Reason,
                rating is { Factor: 0, Limit.Status: CheckStatus.Fail } ? "It can take no live load." : null,
                rating.Limit is { Status: CheckStatus.NotChecked } open ? $"Above that load it cannot be checked. {open.Reason}" : null,
            }
                .OfType<string>()
                .Concat(rating.NotChecked.Select(check => $"Not checked: {check.Reason ?? check.Title}"));
        return new(
            "What the ratings leave open",
            ["Members", "Remark"],
            [
                .. reports
                    .SelectMany(report => report.Members)
                    .SelectMany(member => Of(member.Rating!).Select(remark => (member.Id, Remark: remark)))
                    .Distinct()
                    .GroupBy(each => each.Remark, each => each.Id)
                    .Select(Cell[] (same) => [Phrases.Some([.. same]), same.Key]),
            ]
        );
    }

    private static Table Faults(IReadOnlyList<Report> reports) =>
        new(
            "Detailing faults at the rated load, which do not limit it",
            ["Member", "Edition", "Check", "Case", "Demand", "Capacity", "Clause"],
            [
                .. reports.SelectMany(report =>
                    report.Members.SelectMany(member =>
                        member.Rating!.DetailingFaults.Select(
                            Cell[] (check) =>
                                [member.Id, report.Edition.Id, check.Id, check.Case, check.Demand, check.Capacity, Phrases.Clause(check)]
                        )
                    )
                ),
            ]
        );
}
