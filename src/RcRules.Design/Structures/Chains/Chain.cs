using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Structures.Chains;

/// <summary>Works on a design's members in the order in which load passes through them, turning reactions into ordinary loads.</summary>
internal sealed class Chain(Run run)
{
    private readonly IReadOnlyList<Member> _members = run.Design.Members;
    private readonly Lazy<ILookup<string, int>> _byId = new(() =>
        Enumerable.Range(0, run.Design.Members.Count).ToLookup(i => run.Design.Members[i].Id)
    );

    /// <summary>The results, in the order of the file. A member is worked on once those that load it are finished.</summary>
    public MemberResult[] Each(Func<Member, Run, MemberResult> work)
    {
        if (!_members.Any(member => ChainFields.LoadsOf(member).Any(load => load.Has(ChainFields.ReactionOf))))
        {
            return run.Each(_members, work);
        }

        var results = new MemberResult[_members.Count];
        foreach (var layer in Layers())
        {
            foreach (var (index, result) in layer.Zip(run.Each(layer.ConvertAll(i => Loaded(_members[i], results)), work)))
            {
                results[index] = result;
            }
        }

        return results;
    }

    /// <summary>A sized member with its loads as the file gave them, so that its reactions are worked out afresh on every check.</summary>
    public static Member AsGiven(Member sized, Member given) =>
        !ChainFields.LoadsOf(given).Any(load => load.Has(ChainFields.ReactionOf))
            ? sized
            : ChainFields.WithLoads(
                sized with
                {
                    Fields = sized
                        .Fields.Without(GapFields.Unchecked)
                        .Over(new(given.Fields.Values.Where(value => value.Field == GapFields.Unchecked))),
                },
                ChainFields.LoadsOf(given)
            );

    private static InputException Fault(Member member, FieldSet entry, string message) =>
        new(new InputProblem(message, entry.Place, member.Id, ChainFields.ReactionOf.Name));

    private int SourceOf(Member member, FieldSet entry) =>
        entry.Get(ChainFields.ReactionOf) is var id && _byId.Value[id].ToList() is [var only]
            ? only
            : throw Fault(
                member,
                entry,
                _byId.Value.Contains(id)
                    ? $"several members are called '{id}'."
                    : $"there is no member '{id}' in 'members'.{Spelling.Suggestion(id, _members.Select(each => each.Id))}"
            );

    private List<List<int>> Layers()
    {
        var sources = _members
            .Select(member =>
                ChainFields
                    .LoadsOf(member)
                    .Where(load => load.Has(ChainFields.ReactionOf))
                    .Select(load => SourceOf(member, load))
                    .ToHashSet()
            )
            .ToList();
        var receivers = sources
            .SelectMany((some, receiver) => some.Select(source => (source, receiver)))
            .ToLookup(link => link.source, link => link.receiver);
        List<List<int>> layers = [];
        for (List<int> ready = [.. Enumerable.Range(0, sources.Count).Where(i => sources[i].Count == 0)]; ready.Count > 0; )
        {
            layers.Add(ready);
            ready =
            [
                .. ready.SelectMany(source =>
                    receivers[source].Where(receiver => sources[receiver].Remove(source) && sources[receiver].Count == 0)
                ),
            ];
        }

        return sources.FindIndex(waiting => waiting.Count > 0) is >= 0 and var stuck ? throw Cycle(sources, stuck) : layers;
    }

    private InputException Cycle(List<HashSet<int>> sources, int start)
    {
        OrderedDictionary<int, string> path = [];
        for (; path.TryAdd(start, _members[start].Id); start = sources[start].Min()) { }

        var circle = path.Values.Skip(path.IndexOf(start)).Append(_members[start].Id).ToList();
        return new(
            new InputProblem(
                $"these members carry one another in a circle, so no load reaches the ground: {circle[0]} carries {string.Join(", which carries ", circle.Skip(1))}.",
                _members[start].Fields.Place,
                _members[start].Id,
                ChainFields.ReactionOf.Name
            )
        );
    }

    private Member Loaded(Member member, MemberResult[] results)
    {
        List<FieldSet> loads = [];
        foreach (var entry in ChainFields.LoadsOf(member))
        {
            if (!entry.Has(ChainFields.ReactionOf))
            {
                loads.Add(entry);
                continue;
            }

            var reaction = new Reaction(results[SourceOf(member, entry)], member, entry, run, message => Fault(member, entry, message));
            loads.AddRange(reaction.Loads);
            member = reaction.Gaps.Aggregate(member, GapFields.WithGap);
        }

        return loads.Count > 0 || ChainFields.LoadsOf(member).Count > 0 ? ChainFields.WithLoads(member, loads) : member;
    }
}
