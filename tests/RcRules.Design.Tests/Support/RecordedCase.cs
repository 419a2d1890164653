using Newtonsoft.Json.Linq;
using RcRules.Model;
using RcRules.Tests;

namespace RcRules.Design.Tests;

/// <summary>What a case expects of one check. With no case named, it is the member's most critical check of that id.</summary>
internal sealed record Expectation(
    string Member,
    string Check,
    string? Case,
    string? Edition,
    string? Status,
    string? Demand,
    string? Capacity,
    double? Tolerance
)
{
    /// <summary>In place of a check, the member's verdict. "not-pass" is either of the others.</summary>
    public string? Verdict { get; init; }

    public CheckResult In(Report report) => report.Member(Member).Worst(Check, Case);
}

/// <summary>A file of tests/cases: a design, with values from a published example or worked out apart from the product.</summary>
internal sealed record RecordedCase(string Source, DesignFile Design, IReadOnlyList<Expectation> Expectations)
{
    private static readonly string Folder = Repository.PathOf("tests", "cases");

    public static IEnumerable<string> Files =>
        Directory
            .EnumerateFiles(Folder, "*.json", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Folder, file).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);

    public static RecordedCase Read(string file)
    {
        var json = JObject.Parse(File.ReadAllText(Path.Combine(Folder, file)));
        return new(
            (string)json["source"]!,
            Designs.Reader.ReadJson(json["design"]!.ToString(), file),
            json["expect"]!.ToObject<List<Expectation>>()!
        );
    }
}
