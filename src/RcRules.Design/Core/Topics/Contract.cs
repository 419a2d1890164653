using RcRules.Engine;
using RcRules.Engine.Loading;
using RcRules.Model;

namespace RcRules.Design.Core.Topics;

/// <summary>All that ties C# to the rule sets, as rules/contract.json declares it.</summary>
internal static class Contract
{
    private const string FileName = "contract.json";

    static Contract()
    {
        using var reader = new StreamReader(typeof(Contract).Assembly.GetManifestResourceStream(FileName)!);
        Text = reader.ReadToEnd();
        List<InputProblem> problems = [];
        var root = JsonEntry.Parse(Text, FileName, problems) ?? throw new InputException(problems);
        var shared = Named(root.Child("SharedFacts"), (sets, name) => Measures(sets.Child(name)));
        foreach (var entry in root.Children("Capabilities"))
        {
            entry.AllowOnly("Name", "Title", "Kind", "Implied", "Optional", "Topics");
            Capability capability = new(
                entry.RequiredText("Name"),
                entry.RequiredText("Title"),
                entry.Text("Kind") ?? Manifest.EditionKind,
                entry.NumberOrFlag("Implied") == 1
            )
            {
                IsOptional = entry.NumberOrFlag("Optional") == 1,
            };
            Capabilities.Add(capability);
            foreach (var topic in entry.Children("Topics").Select(topic => ReadTopic(topic, capability, shared)))
            {
                Topics.Add(topic.Name, topic);
            }
        }

        Problems = problems;
    }

    public static string Text { get; }

    public static List<Capability> Capabilities { get; } = [];

    public static OrderedDictionary<string, TopicContract> Topics { get; } = [];

    /// <summary>The faults of the file itself, which a test holds to none.</summary>
    public static IReadOnlyList<InputProblem> Problems { get; }

    private static TopicContract ReadTopic(JsonEntry entry, Capability capability, Dictionary<string, Dictionary<string, Measure?>> shared)
    {
        entry.AllowOnly("Name", "Checked", "Optional", "SharedFacts", "Facts", "Values", "Tables", "Rules", "RulesOf");
        return new(entry.RequiredText("Name"), capability)
        {
            IsChecked = entry.NumberOrFlag("Checked") == 1,
            IsOptional = entry.NumberOrFlag("Optional") == 1,
            Facts = entry.Texts("SharedFacts").SelectMany(name => shared[name]).Concat(Measures(entry.Child("Facts"))).ToDictionary(),
            Values = Measures(entry.Child("Values")),
            Tables = Named(entry.Child("Tables"), (tables, name) => tables.Texts(name)),
            Rules = entry.Texts("Rules"),
            RulesOf = Named(entry.Child("RulesOf"), (sets, id) => sets.Texts(id)),
        };
    }

    private static Dictionary<string, Measure?> Measures(JsonEntry? entry) => Named(entry, (names, name) => names.Word<Measure>(name));

    private static Dictionary<string, T> Named<T>(JsonEntry? entry, Func<JsonEntry, string, T> read) =>
        entry?.Keys.ToDictionary(name => name, name => read(entry, name)) ?? [];
}
