using System.Globalization;
using RcRules.Model;
using RcRules.Tests;

namespace RcRules.Design.Tests;

/// <summary>
/// The files of version 1 under the rule sets that it exported, against the results that it gave. The records are never written
/// again: a result that is corrected later is a row of corrections.tsv, with its reason.
/// </summary>
public class ReleasedResultTests
{
    private const string Removed = "removed";

    public static TheoryData<string> Records =>
        [.. Directory.GetFiles(PathOf("v1", "results")).Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory]
    [MemberData(nameof(Records))]
    public void Version_1_files_and_rules_give_the_results_that_they_gave(string record)
    {
        var (file, edition) = (record.Split('.')[0], record.Split('.')[1]);
        var expected = Read(PathOf("v1", "results", $"{record}.tsv")).Select(Row.Of).ToDictionary(row => row.Key);
        foreach (var correction in Corrections().Where(cells => cells[0] == record).Select(cells => Row.Of(cells[1..])))
        {
            expected.GetValueOrDefault(correction.Key).ShouldNotBe(correction, "a correction changes something");
            expected[correction.Key] = correction;
        }

        var library = ReleasedRules.Library;
        var report = new Checker().Check(Designs.Fixture($"compatibility/v1/{file}.json"), library.Get(edition), new() { Library = library });

        var found = report.Members.SelectMany(Row.Of).ToDictionary(row => row.Key);
        found.Keys.ShouldBe(expected.Values.Where(row => row.Status != Removed).Select(row => row.Key), ignoreOrder: true);
        found.Values.Where(row => !row.Agrees(expected[row.Key])).Select(row => $"{row}, not {expected[row.Key]}").ShouldBeEmpty();
    }

    [Fact]
    public void Every_correction_names_a_record_and_gives_its_reason() =>
        Corrections().ShouldAllBe(cells => File.Exists(PathOf("v1", "results", $"{cells[0]}.tsv")) && cells[6].Length > 0);

    private static string PathOf(params string[] parts) => Repository.PathOf(["fixtures", "compatibility", .. parts]);

    private static IEnumerable<string[]> Corrections() => Read(PathOf("corrections.tsv"));

    private static IEnumerable<string[]> Read(string path) => File.ReadLines(path).Skip(1).Select(line => line.Split('\t'));

    /// <summary>A check; or, with no check, the member's verdict.</summary>
    private sealed record Row(string Member, string Check, string Case, string Status, double? Ratio)
    {
        public string Key => $"{Member} {Check} {Case}";

        public static Row Of(string[] cells) =>
            new(cells[0], cells[1], cells[2], cells[3], cells[4].Length > 0 ? double.Parse(cells[4], CultureInfo.InvariantCulture) : null);

        public static IEnumerable<Row> Of(MemberResult member) =>
            member
                .Checks.Select(check => new Row(member.Id, check.Id, check.Case ?? "", check.Status.Name(), check.Ratio))
                .Prepend(new(member.Id, "", "", member.Status.Name(), null));

        // The records have ten significant figures.
        public bool Agrees(Row other) =>
            Status == other.Status && (Ratio == other.Ratio || Math.Abs((Ratio - other.Ratio) ?? 1) <= 1e-8 * Math.Max(1, Ratio ?? 0));
    }
}
