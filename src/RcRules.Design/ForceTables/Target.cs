using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.ForceTables;

/// <summary>A member that rows are going to. One thread at a time works on it.</summary>
internal abstract class Target(Member member, Member source)
{
    private const double SignificantShare = 0.1;

    private static readonly bool[] Senses = [false, true];

    public Member Member => member;

    /// <summary>The member in the file: this one, or its template.</summary>
    public Member Source => source;

    public List<TableElement> Elements { get; } = [];

    /// <summary>For a beam, where its elements' rows lie. Only the thread that reads adds to them.</summary>
    public Stations? Stations { get; } = member.Type == TypeNames.Beam ? new() : null;

    /// <summary>The cases that it has rows of, and whether one of them was half of an envelope.</summary>
    public HashSet<TableCase> Cases { get; } = [];

    public bool HasHalfEnvelope { get; set; }

    /// <summary>Whether its load cases are not all given at the same stations, so that they cannot be added.</summary>
    public bool HasRaggedCases { get; set; }

    public bool ReplacesOwnRows { get; set; }

    /// <summary>The actions that one of its rows has no value for.</summary>
    public HashSet<string> Absent { get; } = [];

    /// <summary>Of the rows that it has taken. Only the thread that reads adds to them.</summary>
    public Extremes Taken { get; } = new();

    /// <summary>Of the rows that were set aside on a guess that they are not factored.</summary>
    public Extremes SetAside { get; } = new();

    protected string Name(Demand demand, UnitSystem units) => demand.Name(units, withElement: Elements.Count > 1);

    /// <summary>Whether its type has a field for an action.</summary>
    protected abstract bool Takes(int action);

    public abstract bool Wants(TableCase outputCase);

    public abstract void Add(in Demand demand, TableCase outputCase);

    /// <summary>The member with its forces.</summary>
    public abstract Member Loaded(UnitSystem units);

    /// <summary>
    /// The actions that the table has and the member's type does not take. A frame model gives every element a trace of each, so
    /// only one over a tenth of the largest of its sort, and over 1 kN or 1 kN·m, is significant.
    /// </summary>
    public IEnumerable<(int Action, double Size, bool IsSignificant)> Dropped() =>
        Enumerable
            .Range(0, ActionFields.Count)
            .Where(action => !Takes(action) && Taken.Largest(action) > 0)
            .Select(action => (action, Taken.Largest(action), Taken.Largest(action) > Trace(action)));

    /// <summary>The actions that are greater in a case that was set aside than in any that was taken, as in no service combination.</summary>
    public IEnumerable<(int Action, double Size, string Case)> Exceeded() =>
        from action in Enumerable.Range(0, ActionFields.Count)
        from isNegative in Senses
        let aside = SetAside[action, isNegative]
        let taken = ActionFields.HasSense(action) ? Taken[action, isNegative].Size : Taken.Largest(action)
        where Takes(action) && aside.Size > Math.Max(taken, Trace(action))
        select (action, aside.Size, aside.Case!);

    /// <summary>The actions that some of its rows give and others leave out, so that the greatest may be among those missing.</summary>
    public IEnumerable<string> Patchy() =>
        ActionFields.Factored.Where((name, action) => Absent.Contains(name) && Takes(action) && Taken.Largest(action) > 0);

    private double Trace(int action)
    {
        var sort = ActionFields.MeasureOf(action);
        var largest = Enumerable
            .Range(0, ActionFields.Count)
            .Where(other => ActionFields.MeasureOf(other) == sort && Takes(other))
            .Select(Taken.Largest)
            .DefaultIfEmpty()
            .Max();
        return Math.Max(SignificantShare * largest, Unit.Kilonewton * (sort == Measure.Force ? 1 : Unit.Metre));
    }
}
