using Newtonsoft.Json.Linq;
using RcRules.Engine;

namespace RcRules.Design.Tests;

/// <summary>Copies of the built-in rule sets, edited as a user might.</summary>
internal static class EditedRules
{
    /// <summary>The texts of a set's manifest and topics.</summary>
    public static Dictionary<string, string> Of(string id)
    {
        var files = Designs.Rules(id).Files;
        return files.Names.Where(name => !name.Contains('/', StringComparison.Ordinal)).ToDictionary(name => name, files.Text);
    }

    public static Dictionary<string, string> Without(this Dictionary<string, string> texts, string topic) =>
        texts.Where(file => file.Key != $"{topic}.json").ToDictionary();

    /// <summary>The same without one entry of a topic's list.</summary>
    public static Dictionary<string, string> Without(this Dictionary<string, string> texts, string topic, string list, string name) =>
        texts.With(topic, json => json[list]!.Single(entry => (string?)(entry["RuleName"] ?? entry["Name"]) == name).Remove());

    public static Dictionary<string, string> With(this Dictionary<string, string> texts, string file, Action<JObject> edit)
    {
        var json = JObject.Parse(texts[$"{file}.json"]);
        edit(json);
        return new(texts) { [$"{file}.json"] = json.ToString() };
    }

    /// <summary>Loads a set as --rules would, with every topic validated.</summary>
    public static RuleSet Loaded(this Dictionary<string, string> texts)
    {
        var files = RuleFiles.Of("edited", texts);
        return BuiltInRules.Library.With(files).All.Single(set => set.Files == files);
    }

    /// <summary>Loads a set with nothing validated, which is far quicker.</summary>
    public static RuleSet Trusted(this Dictionary<string, string> texts) => RuleLibrary.BuiltIn([RuleFiles.Of("edited", texts)]).All[0];
}
