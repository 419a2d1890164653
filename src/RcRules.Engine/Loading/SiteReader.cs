using RcRules.Model;

namespace RcRules.Engine.Loading;

/// <summary>Reads the inputs, look-ups and notices of a set of loads.</summary>
internal static class SiteReader
{
    // Release 1.0.0 had no way to declare these, and gave every set of loads this one meaning. The file never changes.
    private const string Undeclared = "site-1.0.0.json";

    private static readonly string[] Keys = ["Inputs", "Lookups", "Notices"];
    private static readonly string[] ColumnKeys = ["Column", "ColumnBy", "InterpolateAt"];

    public static IReadOnlyList<SiteEntry> Read(JsonEntry topic, string name, Topic? amended, bool isLoads)
    {
        if (name == SiteEntry.TopicName && isLoads)
        {
            return Read(topic, amended?.Site ?? (topic.Has("Inputs") ? null : ReadUndeclared()));
        }

        if (name == SiteEntry.WindTopicName && isLoads)
        {
            return Read(topic, amended?.Site);
        }

        foreach (var key in Keys.Where(topic.Has))
        {
            topic.Fault(
                key,
                $"only the topic '{SiteEntry.TopicName}', or '{SiteEntry.WindTopicName}', of a set whose 'Kind' is loads may have this."
            );
        }

        return amended?.Site ?? [];
    }

    private static List<SiteEntry> Read(JsonEntry topic, IReadOnlyList<SiteEntry>? inherited)
    {
        List<T> Merge<T>(string key, Func<JsonEntry, string, T?, T> read)
            where T : SiteEntry =>
            TopicReader.Merge(topic.Children(key), "Name", inherited?.OfType<T>().ToList(), entry => entry.Name, read);

        return [.. Merge<SiteInput>("Inputs", Input), .. Merge<SiteLookup>("Lookups", Lookup), .. Merge<SiteNotice>("Notices", Notice)];
    }

    private static List<SiteEntry> ReadUndeclared()
    {
        using var reader = new StreamReader(typeof(SiteReader).Assembly.GetManifestResourceStream(Undeclared)!);
        List<InputProblem> problems = [];
        return Read(JsonEntry.Parse(reader.ReadToEnd(), Undeclared, problems) ?? throw new InputException(problems), null);
    }

    private static SiteInput Input(JsonEntry entry, string name, SiteInput? amended)
    {
        entry.AllowOnly("Name", "Title", "Default", "Optional", "When", "Unless", "NeededBy");
        return new(name, entry.RequiredText("Title", amended?.Title), entry.Place)
        {
            Default = (entry.IsText("Default") ? entry.Text("Default") : (object?)entry.NumberOrFlag("Default")) ?? amended?.Default,
            IsOptional = entry.NumberOrFlag("Optional") is { } flag ? flag != 0 : amended?.IsOptional ?? false,
            When = entry.Text("When") ?? amended?.When,
            Unless = entry.Text("Unless") ?? amended?.Unless,
            NeededBy = entry.Text("NeededBy") ?? amended?.NeededBy,
        };
    }

    private static SiteLookup Lookup(JsonEntry entry, string name, SiteLookup? amended)
    {
        entry.AllowOnly(["Name", "Title", "Table", "RowBy", .. ColumnKeys, "Otherwise"]);
        var ways = ColumnKeys.Count(entry.Has);
        if (ways > 1 || (ways == 0 && amended is null))
        {
            entry.Fault("Column", "give one of 'Column', 'ColumnBy' and 'InterpolateAt'.");
        }

        var kept = ways == 0 ? amended : null;
        return new(name, entry.RequiredText("Title", amended?.Title), entry.Place, entry.RequiredText("Table", amended?.Table))
        {
            RowBy = entry.Text("RowBy") ?? amended?.RowBy,
            Column = entry.Text("Column") ?? kept?.Column,
            ColumnBy = entry.Text("ColumnBy") ?? kept?.ColumnBy,
            InterpolateAt = entry.Text("InterpolateAt") ?? kept?.InterpolateAt,
            Otherwise = entry.Number("Otherwise") ?? amended?.Otherwise,
        };
    }

    private static SiteNotice Notice(JsonEntry entry, string name, SiteNotice? amended)
    {
        entry.AllowOnly("Name", "Title", "When");
        return new(name, entry.RequiredText("Title", amended?.Title), entry.Place, entry.RequiredText("When", amended?.When));
    }
}
