using Mono.Cecil;
using RcRules.Design;
using RcRules.Tests;

namespace RcRules.Architecture.Tests;

/// <summary>The layers of RcRules.Design, as docs/architecture.md draws them, held on the compiled assembly.</summary>
public class LayerTests
{
    private const string Root = "RcRules.Design";
    private const string Leaves = "public leaves";
    private const string EntryPoints = "entry points";

    // Checking and sizing call each other: a member type does both, and a report shows the steel required.
    private const string Checking = "Core.Checking";
    private const string Sizing = "Core.Sizing";

    /// <summary>A folder may use those of the rows above its own, and none beside it.</summary>
    private static readonly string[][] Rows =
    [
        ["Core.Geometry", "Core.Topics"],
        [Leaves],
        ["Core.Fields"],
        ["Core.Loads"],
        [Checking],
        ["Shared.Sections"],
        ["Shared.Development"],
        ["Shared.Compression", "Shared.Punching", "Shared.Strips", "Shared.Struts", "Shared.Walls"],
        ["Shared.Spans", "Shared.Earthquake"],
        ["Members.*"],
        ["Structures.Joints"],
        ["Structures.Buildings", "ForceTables"],
        ["Structures.Chains", "Structures.Models", "Comparing"],
        ["Ratings"],
        [EntryPoints],
    ];

    private static readonly List<(TypeReference User, TypeReference Used)> Uses =
    [
        .. TypeUses.In(typeof(Checker).Assembly.Location).Where(use => IsOurs(use.User) && IsOurs(use.Used)),
    ];

    [Fact]
    public void Each_folder_uses_only_those_above_it()
    {
        Uses.Count.ShouldBeGreaterThan(1_000);
        Uses.Where(use => !MayUse(FolderOf(use.User), FolderOf(use.Used))).Select(use => $"{use.User} uses {use.Used}").ShouldBeEmpty();
    }

    [Fact]
    public void Every_folder_has_its_row() =>
        Uses.SelectMany(use => new[] { FolderOf(use.User), FolderOf(use.Used) })
            .Distinct()
            .Where(folder => RowOf(folder) < 0)
            .ShouldBeEmpty();

    /// <summary>Folders below the second only group files.</summary>
    [Fact]
    public void A_namespace_is_the_first_two_folders_of_its_file()
    {
        var project = Repository.PathOf("src", Root);
        var misplaced =
            from path in Directory.EnumerateFiles(project, "*.cs", SearchOption.AllDirectories)
            let folders = Path.GetRelativePath(project, path).Split(Path.DirectorySeparatorChar)[..^1]
            where folders is not ["bin" or "obj", ..]
            where !File.ReadLines(path).Contains($"namespace {string.Join('.', folders.Take(2).Prepend(Root))};")
            select path;
        misplaced.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("Members.Beams", "Shared.Spans", true)]
    [InlineData("Members.Beams", "Members.Columns", false)]
    [InlineData("Shared.Spans", "Members.Beams", false)]
    [InlineData(Checking, "Structures.Buildings", false)]
    [InlineData("ForceTables", "Structures.Buildings", false)]
    [InlineData("Structures.Buildings", "ForceTables", false)]
    [InlineData("Comparing", EntryPoints, false)]
    public void The_rows_tell_a_use_from_a_violation(string user, string used, bool isAllowed) => MayUse(user, used).ShouldBe(isAllowed);

    [Theory]
    [InlineData(typeof(InALambda))]
    [InlineData(typeof(InAnIterator))]
    [InlineData(typeof(AsATypeArgument))]
    public void A_hidden_use_is_found(Type user) =>
        TypeUses.In(user.Assembly.Location).ShouldContain(use => use.User.Name == user.Name && use.Used.Name == nameof(Planted));

    private static bool IsOurs(TypeReference type) => type.Namespace.StartsWith(Root, StringComparison.Ordinal);

    // ForceLoader was released in its folder's namespace, and keeps it.
    private static string FolderOf(TypeReference type) =>
        type.Name is nameof(RunOptions) or nameof(RunProgress) or nameof(BuiltInRules) ? Leaves
        : type.Namespace == Root || type.Name == nameof(Design.ForceTables.ForceLoader) ? EntryPoints
        : type.Namespace == $"{Root}.{Sizing}" ? Checking
        : type.Namespace[(Root.Length + 1)..];

    private static int RowOf(string folder) =>
        Array.FindIndex(Rows, row => row.Contains(folder.StartsWith("Members.", StringComparison.Ordinal) ? "Members.*" : folder));

    private static bool MayUse(string user, string used) => user == used || RowOf(used) < RowOf(user);
}

internal sealed class Planted;

internal static class InALambda
{
    public static Func<object> Make() => () => new Planted();
}

internal static class InAnIterator
{
    public static IEnumerable<object> Make()
    {
        yield return new Planted();
    }
}

internal static class AsATypeArgument
{
    public static object Make() => new List<Planted[]>();
}
