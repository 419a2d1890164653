using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>Something that the analysis of a structure found for one member, and that no file may give.</summary>
internal interface IAnalysisValue;

/// <summary>What a structure hands to one of its members beside its fields. A member that stands alone has <see cref="None"/>.</summary>
internal sealed record Handover
{
    public static Handover None { get; } = new();

    /// <summary>What the member relies on and nothing checks, each as a sentence. Any of it leaves the member incomplete.</summary>
    public IReadOnlyList<string> Unchecked { get; init; } = [];

    /// <summary>Whether it is a mark of a building, which has combined its loads and analysed it.</summary>
    public bool IsInBuilding { get; init; }

    /// <summary>Checks that its neighbours call for and that are not made, each with what it needs. The verdict stands.</summary>
    public IReadOnlyList<(string CheckId, string Needs)> Unverified { get; init; } = [];

    private IReadOnlyList<IAnalysisValue> Values { get; init; } = [];

    /// <summary>A copy with a value, in place of any other of its type.</summary>
    public Handover With<T>(T value)
        where T : class, IAnalysisValue => this with { Values = [.. Values.Where(other => other is not T), value] };

    public T? Find<T>()
        where T : class, IAnalysisValue => Values.OfType<T>().FirstOrDefault();

    public bool Equals(Handover? other) =>
        other is not null
        && IsInBuilding == other.IsInBuilding
        && Unchecked.SequenceEqual(other.Unchecked)
        && Unverified.SequenceEqual(other.Unverified)
        && Values.SequenceEqual(other.Values);

    public override int GetHashCode() => HashCode.Combine(Unchecked.Count, Values.Count);
}

/// <summary>A member with what its structure hands to it.</summary>
internal sealed record LoadedMember(Member Member, Handover Handover)
{
    public LoadedMember(Member member)
        : this(member, Handover.None) { }
}
