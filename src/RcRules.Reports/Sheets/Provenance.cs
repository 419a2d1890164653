using RcRules.Model;

namespace RcRules.Reports.Sheets;

/// <summary>What a title block says, on a page or in a workbook.</summary>
internal static class Provenance
{
    public static string Tool => $"RcRules {typeof(Provenance).Assembly.GetName().Version?.ToString(3)}";

    public static string Title(this DesignFile design) => string.IsNullOrWhiteSpace(design.Name) ? "Untitled design" : design.Name;

    public static string? Project(this DesignFile design, Field<string> field) => design.Sections.Find(ProjectFields.Project)?.Find(field);

    public static string ShortHash(this EditionStamp edition) => string.Concat(edition.Sha256.Take(12));

    public static string Text(this EditionStamp edition) =>
        $"{edition.Title} ({edition.Id}, version {edition.Version}){(edition.ReplacesBuiltIn ? ", replacing the built-in rule set" : "")}"
        + (edition.Extends is { } amended ? $", which extends {amended.Text()}" : "");

    /// <summary>The sentences of several editions' reports, each once, with its editions named unless all of them have it.</summary>
    public static IEnumerable<string> Merged(this IReadOnlyList<Report> reports, Func<Report, IEnumerable<string>> sentences) =>
        reports
            .SelectMany(report => sentences(report).Distinct().Select(sentence => (Sentence: sentence, report.Edition.Id)))
            .GroupBy(pair => pair.Sentence, pair => pair.Id)
            .Select(editions => editions.Count() == reports.Count ? editions.Key : $"{string.Join(", ", editions)}: {editions.Key}");

    public static IEnumerable<string> Notices(this IReadOnlyList<Report> reports) =>
        reports.Merged(report => report.Notices.Concat(report.Design.Notices));
}
