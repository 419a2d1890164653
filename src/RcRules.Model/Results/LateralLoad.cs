namespace RcRules.Model;

/// <summary>The wind or the earthquake on a building along one axis, before any redundancy or load factor.</summary>
public sealed class LateralLoad(string kind, string direction, IReadOnlyList<Quantity> forces)
{
    /// <summary>"seismic" or "wind".</summary>
    public string Kind => kind;

    /// <summary>"x" or "y".</summary>
    public string Direction => direction;

    /// <summary>The force at each floor, from the lowest up.</summary>
    public IReadOnlyList<Quantity> Forces => forces;

    /// <summary>The sum of the forces.</summary>
    public Quantity BaseShear => new(forces.Sum(force => force.Value), Measure.Force);

    /// <summary>The id of the set of loads that it is under; null where there is none.</summary>
    public string? Rules { get; init; }

    /// <summary>The seismic design category, "A" to "F", where a set of loads gives one.</summary>
    public string? Category { get; init; }

    /// <summary>The period in seconds, where a set of loads gives one.</summary>
    public double? Period { get; init; }

    /// <summary>The redundancy factor by which members take the forces, where a set of loads gives one.</summary>
    public double? Redundancy { get; init; }
}
