using System.Globalization;
using RcRules.Model;
using RcRules.Reports.Sheets;

namespace RcRules.Reports.Text;

/// <summary>The wording that every text report shares.</summary>
internal static class Phrases
{
    public const string Unconfirmed = "†";
    public const string UnconfirmedMeans = $"{Unconfirmed} marks a clause that rests on a provision which no public source confirms.";

    private const int MostNamed = 4;

    public static Phrase Of(Verdict verdict) =>
        verdict switch
        {
            Verdict.Pass => new("pass", Tone.Good),
            Verdict.Fail => new("FAIL", Tone.Bad),
            _ => new("INCOMPLETE", Tone.Warning),
        };

    public static Phrase Of(CheckStatus status) =>
        status switch
        {
            CheckStatus.Pass => Of(Verdict.Pass),
            CheckStatus.Fail => Of(Verdict.Fail),
            CheckStatus.NotChecked => new("NOT CHECKED", Tone.Warning),
            _ => new("n/a", Tone.Quiet),
        };

    public static Phrase Number(string? text) => new(text ?? "", AlignRight: true);

    public static string Whole(int number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Count(int number, string noun) => $"{Whole(number)} {noun}{(number == 1 ? "" : "s")}";

    public static string Cost(double cost) => cost.ToString("0.00", CultureInfo.InvariantCulture);

    public static string Ratio(CheckResult? check) =>
        check switch
        {
            { Ratio: { } ratio } => NumberText.Ratio(ratio),
            { Status: CheckStatus.Fail, Demand: not null } => "∞",
            _ => "",
        };

    public static string Sign(CheckResult check) => check.Status == CheckStatus.Fail ? ">" : "≤";

    public static string Clause(CheckResult? check) => check is null ? "" : check.Clause + (check.Corroborated ? "" : Unconfirmed);

    public static string Name(string checkId, string? caseName) => caseName is null ? checkId : $"{checkId} ({caseName})";

    public static string Name(MemberResult member) => $"{member.Id} ({member.Member.Type})";

    /// <summary>"B1 (beam): pass, 4 clauses not verified".</summary>
    public static string Outcome(MemberResult member) =>
        $"{Name(member)}: {Of(member.Status).Text}{(Checklists.NotVerified([member]) is { } open ? $", {open}" : "")}";

    /// <summary>"demand 35.57 kip > capacity 30.1 kip", with as many figures as it takes to tell the two apart.</summary>
    public static string? Inequality(CheckResult check, UnitSystem units)
    {
        if (check is not { Demand: { } demand, Capacity: { } capacity })
        {
            return null;
        }

        var figures = check.Status == CheckStatus.Fail && demand.Text(units) == capacity.Text(units) ? 7 : 4;
        string Side(Quantity side) => $"{NumberText.Rounded(side.In(units), figures)} {side.UnitIn(units).Name}".TrimEnd();
        return $"demand {Side(demand)} {Sign(check)} capacity {Side(capacity)}, ratio {Ratio(check)}";
    }

    public static string Some(IReadOnlyList<string> names, string separator = ", ") =>
        string.Join(separator, names.Take(MostNamed)) + (names.Count > MostNamed ? $" and {Whole(names.Count - MostNamed)} more" : "");

    public static string Tally(Report report)
    {
        var parts = new[] { Verdict.Fail, Verdict.Incomplete, Verdict.Pass }
            .Select(verdict => (Name: verdict.Name(), Count: report.Members.Count(member => member.Status == verdict)))
            .Where(part => part.Count > 0)
            .Select(part => $"{Whole(part.Count)} {part.Name}");
        return $"{Count(report.Members.Count, "member")}: {string.Join(", ", parts)}".TrimEnd(' ', ':');
    }

    public static void Edition(this TextPage page, EditionStamp edition)
    {
        var line = $"{edition.Title}: rule set {edition.Id} {edition.Version}, sha256 {edition.ShortHash()}";
        page.Line(edition.ReplacesBuiltIn ? new Phrase($"{line}, in place of the built-in one", Tone.Warning) : line);
        if (edition.Extends is { } amended)
        {
            page.Line($"It extends {amended.Text()}.");
        }
    }

    public static void Bullets(this TextPage page, string heading, IEnumerable<string> sentences, Tone tone = Tone.Plain, int indent = 0)
    {
        var list = sentences.Distinct().ToList();
        if (list.Count > 0)
        {
            page.Heading(heading, indent: indent);
            list.ForEach(sentence => page.Item("- ", new(sentence, tone), indent + 2));
        }
    }

    public static void Tables(this TextPage page, IEnumerable<Table> tables, UnitSystem units, int indent = 0)
    {
        Phrase Show(Cell cell) => new(cell.Show(units), AlignRight: cell.Quantity is not null);
        foreach (var table in tables.Where(table => table.Rows.Count > 0))
        {
            page.Heading(table.Title, indent: indent);
            page.Table(table.Columns, table.Rows.Select(row => row.Select(Show).ToList()), indent + 2);
        }
    }
}
