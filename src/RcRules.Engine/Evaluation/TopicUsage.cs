using System.Collections.Concurrent;

namespace RcRules.Engine.Evaluation;

/// <summary>What a program did with a topic while it was watched. A test holds the program to its contract with this.</summary>
internal sealed class TopicUsage
{
    public ConcurrentDictionary<string, bool> FactsGiven { get; } = new();

    public ConcurrentDictionary<string, bool> ValuesRead { get; } = new();

    /// <summary>Whether its checks were made for a report.</summary>
    public bool IsChecked { get; set; }

    public void NoteFacts(IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            FactsGiven.TryAdd(name, true);
        }
    }
}
