using System.Xml.Linq;
using RcRules.Tests;

namespace RcRules.Architecture.Tests;

public class ReferenceTests
{
    private static readonly Dictionary<string, string[]> MayReference = new()
    {
        ["Model"] = [],
        ["Mechanics"] = [],
        ["Engine"] = ["Model"],
        ["Formats"] = ["Model"],
        ["Reports"] = ["Model"],
        ["Review"] = ["Reports"],
        ["Design"] = ["Model", "Mechanics", "Engine"],
        ["Service"] = ["Model", "Engine", "Design", "Formats", "Reports", "Review"],
        ["Cli"] = ["Model", "Engine", "Design", "Formats", "Reports", "Review", "Service"],
    };

    public static TheoryData<string> Projects =>
        [.. Directory.GetFiles(Repository.PathOf("src"), "*.csproj", SearchOption.AllDirectories).Select(ShortName)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void References_point_one_way(string project)
    {
        MayReference.ShouldContainKey(project, "a new project takes its place in this table");
        Included(project, "ProjectReference").Select(ShortName).ShouldBeSubsetOf(MayReference[project]);
    }

    [Theory]
    [InlineData("Model")]
    [InlineData("Mechanics")]
    public void The_foundations_need_no_package(string project) => Included(project, "PackageReference").ShouldBeEmpty();

    [Theory]
    [MemberData(nameof(Projects))]
    public void Only_the_engine_knows_RulesEngine(string project) =>
        Included(project, "PackageReference").Contains("RulesEngine").ShouldBe(project == "Engine");

    [Theory]
    [InlineData("src")]
    [InlineData("tests")]
    public void Every_project_is_in_the_solution_and_so_is_built_and_tested(string folder)
    {
        var solution = File.ReadAllText(Repository.PathOf("RcRules.sln"));
        var projects = Directory
            .GetFiles(Repository.PathOf(folder), "*.csproj", SearchOption.AllDirectories)
            .Select(Path.GetFileName)
            .ToList();

        projects.ShouldNotBeEmpty();
        projects.Where(name => !solution.Contains(name!, StringComparison.Ordinal)).ShouldBeEmpty();
    }

    private static string ShortName(string path) => Path.GetFileNameWithoutExtension(path.Replace('\\', '/'))["RcRules.".Length..];

    private static IEnumerable<string> Included(string project, string item) =>
        XDocument
            .Load(Repository.PathOf("src", $"RcRules.{project}", $"RcRules.{project}.csproj"))
            .Descendants(item)
            .Select(element => (string?)element.Attribute("Include"))
            .OfType<string>();
}
