using System.Text.RegularExpressions;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Cli.Rules;

/// <summary>Writes an editable copy of a rule set, with the schemas that its files refer to.</summary>
internal static partial class RuleExport
{
    private const string SchemaFolder = "schemas";

    public static void Write(RuleSet rules, string folder)
    {
        if (
            folder.Trim().Length == 0
            || File.Exists(folder)
            || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any())
        )
        {
            throw new InputException(new InputProblem("nothing is overwritten; name a folder that is new or empty.", new(folder)));
        }

        // The manifest goes last: a copy that was cut short is then no rule set, and cannot be run with topics missing.
        var files = RuleSchemas
            .Kinds.Select(kind => (Name: $"{SchemaFolder}/{RuleSchemas.FileName(kind)}", Text: RuleSchemas.Text(kind)))
            .Concat(
                rules
                    .Files.Names.OrderBy(name => name == Manifest.FileName)
                    .Select(name => (Name: name, Text: Repointed(name, rules.Files.Text(name))))
            );
        foreach (var (name, text) in files)
        {
            var path = Path.Combine(folder, name);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, text);
        }
    }

    public static string Repointed(string name, string text) =>
        SchemaReference().Replace(text, $"\"$$schema\": \"{(name.Contains('/') ? "../" : "")}{SchemaFolder}/$1\"", 1);

    [GeneratedRegex(
        """
            "\$schema"\s*:\s*"[^"]*(rule-[a-z]+\.schema\.json)"
            """
    )]
    private static partial Regex SchemaReference();
}
