using RcRules.Model;

namespace RcRules.Reports.Sheets;

/// <summary>Lays out the results of one or more editions as sheets.</summary>
internal static class ResultSheets
{
    private static readonly Column[] MemberColumns = [new("edition"), new("member"), new("type", 16), new("verdict")];

    private static readonly Column[] CheckColumns =
    [
        new("check", 24),
        new("title", 36),
        new("case", 14),
        new("combination", 16),
        new("clause", 16),
        new("status", 14),
        new("demand"),
        new("capacity"),
        new("unit", 9),
        new("ratio", 9),
        new("corroborated", 15),
        new("note", 50),
    ];

    /// <summary>A row for each member, worst first, with its governing check.</summary>
    public static Sheet Summary(IReadOnlyList<Report> reports) =>
        new(
            "Summary",
            [.. MemberColumns, .. CheckColumns],
            reports.SelectMany(report =>
                report
                    .Members.WorstFirst()
                    .Select(SheetCell[] (member) => [.. Cells(report, member), .. Cells(member.Governing, report.Units)])
            )
        );

    /// <summary>A row for each check. Those that govern are the summary; a member with none has a row of its own.</summary>
    public static Sheet Checks(Report report) =>
        new(
            "Checks",
            [.. MemberColumns, new("governs", 10), .. CheckColumns, new("rules", 20)],
            report.Members.SelectMany(member => Rows(report, member).Select(row => row.Cells))
        );

    /// <summary>The same under every edition, with whether each check flips and why it differs from the edition before.</summary>
    public static Sheet Checks(Comparison comparison) =>
        new(
            "Checks",
            [.. Checks(comparison.Reports[0]).Columns, new("flips", 8), new("why", 80)],
            comparison.Members.SelectMany(member => comparison.Reports.SelectMany((report, edition) => Rows(report, member, edition)))
        );

    /// <summary>The checks that differ, side by side.</summary>
    public static Sheet Changes(Comparison comparison) =>
        new(
            "Changes",
            [
                new("member"),
                new("check", 24),
                new("case", 14),
                new("flips", 8),
                .. comparison.Reports.SelectMany(
                    IEnumerable<Column> (report) => [new($"{report.Edition.Id} status", 18), new($"{report.Edition.Id} ratio", 17)]
                ),
                new("why", 100),
            ],
            comparison.Members.SelectMany(member =>
                member.Changes.Select(
                    SheetCell[] (change) =>
                        [
                            member.Id,
                            change.CheckId,
                            change.Case,
                            change.Flips,
                            .. change.Checks.SelectMany(IEnumerable<SheetCell> (check) => [check?.Status.Name(), check?.Ratio]),
                            string.Join("; ", change.Causes.Select(cause => $"{cause.From} → {cause.To}: {cause.Text}")),
                        ]
                )
            )
        );

    /// <summary>The reviewer's checklist: a row for each clause of each member.</summary>
    public static Sheet Clauses(IReadOnlyList<Report> reports) =>
        new(
            "Clauses",
            [
                .. MemberColumns,
                new("clause", 18),
                new("title", 50),
                new("status", 15),
                new("result", 9),
                new("ratio", 9),
                new("why, or what it needs", 80),
            ],
            from report in reports
            from member in report.Members
            from clause in member.Clauses
            let worst = member.WorstOf(clause)
            select (SheetCell[])
                [
                    .. Cells(report, member),
                    clause.Clause,
                    clause.Title,
                    clause.Status.Name(),
                    worst?.Status.Name(),
                    worst?.Ratio,
                    clause.Note,
                ]
        );

    /// <summary>What the sizer chose for each member.</summary>
    public static Sheet Sizing(IReadOnlyList<Report> reports) =>
        new(
            "Sizing",
            [.. MemberColumns, new("chosen", 70), new("candidates", 13), new("cost"), new("advice", 50)],
            reports.SelectMany(report =>
                report
                    .Members.Where(member => member.Sizing is not null)
                    .Select(
                        SheetCell[] (member) =>
                            [
                                .. Cells(report, member),
                                member.Sizing!.ChosenText(report.Units),
                                (double)member.Sizing!.CandidatesTried,
                                member.Takeoff?.Cost,
                                member.Sizing.Advice,
                            ]
                    )
            )
        );

    /// <summary>A table of the report. A unit that a column shares goes in its heading; mixed units get a column of their own.</summary>
    public static Sheet Of(Table table, UnitSystem units)
    {
        var columns = table
            .Columns.Select(
                (name, index) => (Name: name, Index: index, Unit: table.SharedUnit(index, units), Numeric: table.HasQuantities(index))
            )
            .ToList();
        return new(
            table.Title,
            [
                .. columns.SelectMany(
                    IEnumerable<Column> (column) =>
                        column switch
                        {
                            { Unit: [_, ..] } => [new($"{column.Name} ({column.Unit})", 18)],
                            { Unit: null, Numeric: true } => [new(column.Name, 14), new($"{column.Name} unit", 14)],
                            _ => [new(column.Name, 24)],
                        }
                ),
            ],
            table.Rows.Select(row =>
                columns
                    .SelectMany(column =>
                        Cells(row.ElementAtOrDefault(column.Index), units).Take(column is { Unit: null, Numeric: true } ? 2 : 1)
                    )
                    .ToArray()
            )
        );
    }

    /// <summary>The title block, the notices and the scope.</summary>
    public static Sheet About(IReadOnlyList<Report> reports)
    {
        var design = reports[0].Design;
        (string Item, string? Value)[] items =
        [
            ("design", design.Name),
            ("job number", design.Project(ProjectFields.Number)),
            ("client", design.Project(ProjectFields.Client)),
            ("address", design.Project(ProjectFields.Address)),
            ("revision", design.Project(ProjectFields.Revision)),
            ("prepared by", design.Project(ProjectFields.PreparedBy)),
            ("checked by", design.Project(ProjectFields.CheckedBy)),
            ("date", design.Project(ProjectFields.Date)),
            ("program", Provenance.Tool),
            ("strict", reports[0].IsStrict ? "A member with a clause that is not verified is incomplete." : null),
            ("units", design.Units.Name()),
            .. reports.SelectMany(report => new[] { ("rule set", report.Edition.Text()), ("sha256", report.Edition.Sha256) }),
            .. reports.Notices().Select(notice => ("notice", notice)),
            .. reports.Merged(report => report.Scope).Select(sentence => ("scope", sentence)),
        ];
        return new(
            "About",
            [new("item", 14), new("value", 140)],
            items.Where(item => item.Value is not null).Select(SheetCell[] (item) => [item.Item, item.Value])
        );
    }

    private static IEnumerable<(CheckResult? Check, SheetCell[] Cells)> Rows(Report report, MemberResult member)
    {
        var (lead, governing) = (Cells(report, member), member.Governing);
        IEnumerable<CheckResult?> checks = governing is null ? [null, .. member.Checks] : member.Checks.Cast<CheckResult?>();
        var rules = $"{report.Edition.Version} {report.Edition.ShortHash()}";
        return checks.Select(check =>
            (check, (SheetCell[])[.. lead, ReferenceEquals(check, governing), .. Cells(check, report.Units), rules])
        );
    }

    private static IEnumerable<SheetCell[]> Rows(Report report, MemberComparison member, int edition)
    {
        var changes = member.Changes.ToLookup(change => (change.Checks[edition]?.Id, change.Checks[edition]?.Case));
        foreach (var (check, cells) in Rows(report, member.Results[edition]))
        {
            var change = check is null ? null : changes[(check.Id, check.Case)].FirstOrDefault();
            var causes = change?.Causes.Where(cause => cause.To == report.Edition.Id).Select(cause => cause.Text) ?? [];
            yield return [.. cells, change is { Flips: true }, string.Join("; ", causes)];
        }
    }

    private static SheetCell[] Cells(Report report, MemberResult member) =>
        [report.Edition.Id, member.Id, member.Member.Type, member.Status.Name()];

    private static SheetCell[] Cells(CheckResult? check, UnitSystem units) =>
        check is null
            ? new SheetCell[CheckColumns.Length]
            :
            [
                check.Id,
                check.Title,
                check.Case,
                check.Combination,
                check.Clause,
                check.Status.Name(),
                check.Demand?.In(units),
                check.Capacity?.In(units),
                (check.Demand ?? check.Capacity)?.UnitIn(units).Name,
                check.Ratio,
                check.Corroborated,
                check.Reason ?? check.Governed,
            ];

    private static SheetCell[] Cells(Cell cell, UnitSystem units) =>
        cell.Quantity is { Measure: not Measure.Flag } quantity
            ? [quantity.In(units), quantity.UnitIn(units).Name]
            : [cell.Show(units), default];
}
