namespace RcRules.Engine.Loading;

/// <summary>Reads a register of clauses. An overlay's entry replaces those with its clause and title, for its own types.</summary>
internal static class ClauseReader
{
    public static IReadOnlyList<ClauseEntry> Read(JsonEntry topic, string name, Topic? amended)
    {
        if (topic.Has("Clauses") && name != ClauseEntry.TopicName)
        {
            topic.Fault("Clauses", $"the register of clauses belongs in the topic '{ClauseEntry.TopicName}'.");
        }

        List<ClauseEntry> own = [.. topic.Children("Clauses").Select(Entry)];
        var replaced = own.SelectMany(entry => entry.Types, (entry, type) => (entry.Clause, entry.Title, type)).ToHashSet();
        var kept = (amended?.Clauses ?? []).Select(entry =>
            entry with
            {
                Types = [.. entry.Types.Where(type => !replaced.Contains((entry.Clause, entry.Title, type)))],
            }
        );
        return [.. kept, .. own];
    }

    private static ClauseEntry Entry(JsonEntry unnamed)
    {
        var clause = unnamed.RequiredText("Clause");
        var entry = unnamed.About(clause);
        entry.AllowOnly("Clause", "Title", "Types", "When", "Checks", "Needs", "Otherwise");
        ClauseEntry read = new(clause, entry.RequiredText("Title"), entry.Texts("Types"), entry.Place)
        {
            When = Condition(entry.Child("When")),
            Checks = entry.Texts("Checks"),
            Needs = entry.Text("Needs"),
            Otherwise = entry.Text("Otherwise"),
        };
        if (read.Types.Count == 0)
        {
            entry.Fault("Types", "name the types of member that it applies to.");
        }

        if (read is { Checks.Count: 0, Needs: null, Otherwise: null })
        {
            entry.Fault("Needs", "a clause with no checks must say what it needs, or why it does not apply.");
        }

        return read;
    }

    private static ClauseCondition? Condition(JsonEntry? when)
    {
        when?.AllowOnly("Gives", "Lacks", "Applies", "InBuilding");
        return when is null
            ? null
            : new(
                when.Texts("Gives"),
                when.Texts("Lacks"),
                when.Texts("Applies"),
                when.NumberOrFlag("InBuilding") is { } flag ? flag == 1 : null
            );
    }
}
