using RcRules.Model;

namespace RcRules.Engine.Loading;

/// <summary>Finds the inputs, look-ups and notices of a set of loads that name what is not there, or that could not take effect.</summary>
internal sealed class SiteFaults(Topic site, IReadOnlyList<Topic> topics)
{
    private readonly Scope _scope = new(site, name => topics.FirstOrDefault(topic => topic.Name == name), []);
    private readonly List<SiteInput> _inputs = [.. site.Site.OfType<SiteInput>()];

    /// <summary>
    /// Only a file's own entries are its faults. A set of 1.0.0 may lack a table that its buildings never called for, and must still load.
    /// </summary>
    public static IEnumerable<InputProblem> Find(IReadOnlyList<Topic> topics) =>
        from site in topics
        where site.Site.Count > 0
        let faults = new SiteFaults(site, topics)
        from entry in site.Site
        where entry.Place.File == site.Place.File
        from fault in faults.Of(entry)
        select new InputProblem(fault.Message, entry.Place, entry.Name, fault.Key);

    private IEnumerable<(string Key, string Message)> Of(SiteEntry entry) =>
        entry.Name.Length == 0 ? [("Name", "a name cannot be empty.")]
        : entry is SiteLookup lookup ? OfTable(lookup).Concat(OfNames(lookup))
        : entry.Reads is { } flag && !IsFlag(flag) ? [("When", $"'{flag}' is neither a look-up nor a yes or no of this topic.")]
        : [];

    private bool IsFlag(string name) =>
        site.Site.Any(entry => entry is SiteLookup && entry.Name == name)
        || _inputs.Exists(input => input.HasName == name)
        || _scope.Find(name) is ValueDefinition { Measure: Measure.Flag };

    private IEnumerable<(string, string)> OfTable(SiteLookup lookup)
    {
        if (site.Tables.FirstOrDefault(each => each.Name == lookup.Table) is not { } table)
        {
            var names = site.Tables.Select(each => each.Name);
            yield return ("Table", $"this topic has no table '{lookup.Table}'.{Spelling.Suggestion(lookup.Table, names)}");
            yield break;
        }

        if (lookup.RowBy is null && table.Rows.Count > 1)
        {
            yield return ("RowBy", $"the table '{table.Name}' has several rows, so name the input that picks one.");
        }

        if (lookup.Column is { } column && !table.Columns.Contains(column))
        {
            yield return ("Column", $"the table '{table.Name}' has no column '{column}'.{Spelling.Suggestion(column, table.Columns)}");
        }

        if (lookup.InterpolateAt is not null && table.Abscissae() is var points)
        {
            if (points.Count == 0 || points.Exists(double.IsNaN) || points.Zip(points.Skip(1)).Any(pair => pair.First >= pair.Second))
            {
                yield return ("InterpolateAt", $"the columns of the table '{table.Name}' must be numbers that rise.");
            }
        }
    }

    private IEnumerable<(string, string)> OfNames(SiteLookup lookup)
    {
        List<string> inputs = [.. _inputs.Select(input => input.Name)];
        foreach (var (key, name) in new[] { ("RowBy", lookup.RowBy), ("ColumnBy", lookup.ColumnBy) })
        {
            if (name is not null && !inputs.Contains(name))
            {
                yield return (key, $"'{name}' is not an input.{Spelling.Suggestion(name, inputs)}");
            }
        }

        var earlier = site.Site.TakeWhile(entry => entry != lookup);
        if (lookup.InterpolateAt is { } at && earlier.All(entry => entry.Name != at) && _scope.Find(at) is not ValueDefinition)
        {
            yield return ("InterpolateAt", $"'{at}' is not an input, an earlier look-up or a value of this topic.");
        }

        List<FactDefinition> facts = [.. topics.SelectMany(topic => topic.Facts)];
        if (facts.TrueForAll(fact => fact.Name != lookup.Name) && site.Site.All(entry => entry.Reads != lookup.Name))
        {
            yield return ("Name", $"no topic takes this fact.{Spelling.Suggestion(lookup.Name, facts.Select(fact => fact.Name))}");
        }

        if (facts.Exists(fact => fact.Name == lookup.Name && fact.Measure is not (Measure.Number or Measure.Flag or Measure.Time)))
        {
            yield return ("Name", "a table holds pure numbers, so this fact's 'Measure' must be number, flag or time.");
        }
    }
}
