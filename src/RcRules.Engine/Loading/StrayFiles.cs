using RcRules.Model;

namespace RcRules.Engine.Loading;

/// <summary>Finds files that are meant as rules but would not be read. Passed over, they would amend nothing and nobody would know.</summary>
internal static class StrayFiles
{
    private const int DeepestFolder = 8;
    private const int OpeningLength = 4096;

    private static readonly string[] BackupEndings = ["~", "#", ".bak", ".orig", ".swp"];
    private static readonly string[] RuleKeys = ["WorkflowName", "GlobalParams", "RuleName", "Examples", "Extends"];

    /// <summary>Where a set keeps its files, a name with "json" among its extensions is enough. Elsewhere the content decides.</summary>
    public static bool LooksLikeRuleFile(string path, Func<Stream> open)
    {
        var parts = path.Split('/');
        var isInPlace = parts is [_] or ["examples" or "." or "..", _];
        var isNamedJson = parts[^1].Contains(".json", StringComparison.OrdinalIgnoreCase);
        return !IsIncidental(parts) && ((isInPlace && isNamedJson) || OpensAsRules(open));
    }

    /// <summary>Refuses what a set's folder holds beside the files that were read, but for an old copy of them in a folder of its own.</summary>
    public static void RefuseInSet(string folder, IReadOnlyList<string> read)
    {
        var files = FilesUnder(folder).Where(file => !read.Contains(file.Path)).ToList();
        var copies = files
            .Select(file => file.Path)
            .Where(path => path.EndsWith($"/{Manifest.FileName}", StringComparison.Ordinal))
            .Select(path => path[..^Manifest.FileName.Length])
            .ToList();
        bool IsCopy(string path) =>
            read.Contains(path[(path.IndexOf('/') + 1)..]) || copies.Exists(copy => path.StartsWith(copy, StringComparison.Ordinal));
        Refuse(folder, files.Where(file => !IsCopy(file.Path) && LooksLikeRuleFile(file.Path, file.Open)), RuleFiles.Misnamed);
    }

    /// <summary>Refuses rule files in a folder of sets that belong to none of them. Other JSON, such as a design, may lie there.</summary>
    public static void RefuseBesideSets(string folder, IReadOnlyList<string> sets)
    {
        var names = sets.Select(Path.GetFileName).ToHashSet();
        bool IsOutside(string[] parts) => !names.Contains(parts[0]) && !IsIncidental(parts);
        Refuse(folder, FilesUnder(folder).Where(file => IsOutside(file.Path.Split('/')) && OpensAsRules(file.Open)), path =>
            $"'{path}' would not be read: a rule set is a folder directly in this one, with a {Manifest.FileName}."
        );
    }

    private static void Refuse(string folder, IEnumerable<(string Path, Func<Stream> Open)> strays, Func<string, string> message)
    {
        List<InputProblem> problems =
        [
            .. strays.Select(file => file.Path).Order(StringComparer.Ordinal).Select(path => new InputProblem(message(path), new(folder))),
        ];
        if (problems.Count > 0)
        {
            throw new InputException(problems);
        }
    }

    // What an export, an archiver, version control or an editor leaves beside the rules.
    private static bool IsIncidental(string[] parts) =>
        parts is ["schemas", _, ..]
        || Array.Exists(parts, part => part is "__MACOSX" or (['.', ..] and not ("." or "..")))
        || parts[^1].StartsWith("~$", StringComparison.Ordinal)
        || Array.Exists(BackupEndings, ending => parts[^1].EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    // A README may quote a rule, but does not open with a brace or a comment.
    private static bool OpensAsRules(Func<Stream> open)
    {
        using var reader = new StreamReader(open());
        var buffer = new char[OpeningLength];
        var opening = new string(buffer, 0, reader.ReadBlock(buffer)).TrimStart();
        return opening is ['{' or '/', ..]
            && Array.Exists(RuleKeys, key => opening.Contains($"\"{key}\"", StringComparison.OrdinalIgnoreCase));
    }

    // The limit on depth ends a circle of links.
    private static IEnumerable<(string Path, Func<Stream> Open)> FilesUnder(string folder) =>
        new DirectoryInfo(folder)
            .EnumerateFiles("*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = DeepestFolder })
            .Select(file => (Path.GetRelativePath(folder, file.FullName).Replace('\\', '/'), (Func<Stream>)(() => Open(file))));

    // A pipe has no length, and would never answer. A file that cannot be opened is judged by its name alone.
    private static Stream Open(FileInfo file)
    {
        try
        {
            return file.Length == 0 ? Stream.Null : file.OpenRead();
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return Stream.Null;
        }
    }
}
