namespace RcRules.Model;

/// <summary>What the values of a field look like.</summary>
public abstract record ValueKind;

/// <summary>A kind whose values are of type <typeparamref name="T"/>.</summary>
public abstract record ValueKind<T> : ValueKind
    where T : notnull;

/// <summary>A quantity, or a pure number, with its plausible range in base units.</summary>
public sealed record QuantityKind(Measure Measure, double Least, double Greatest) : ValueKind<double>
{
    /// <summary>The value belongs to a design strip, so it may also be typed per foot or per metre.</summary>
    public bool PerStrip { get; init; }
}

/// <summary>A whole number.</summary>
public sealed record CountKind(int Least, int Greatest) : ValueKind<int>;

/// <summary>True or false.</summary>
public sealed record FlagKind : ValueKind<bool>;

/// <summary>Free text.</summary>
public sealed record TextKind : ValueKind<string>;

/// <summary>One of some words.</summary>
public sealed record ChoiceKind(params IReadOnlyList<string> Choices) : ValueKind<string>;

/// <summary>A bar size alone: "#8", "Ø20".</summary>
public sealed record BarSizeKind : ValueKind<BarSize>
{
    /// <summary>Whether it is the size of a stirrup or a tie, which is seldom a large bar.</summary>
    public bool IsLink { get; init; }
}

/// <summary>Bars at a spacing: "#3@9in".</summary>
public sealed record SpacedBarsKind : ValueKind<SpacedBars>
{
    /// <summary>Whether they are ties or a spiral, which are seldom large bars.</summary>
    public bool IsLink { get; init; }

    /// <summary>Whether they may be given in zones, as stirrups are.</summary>
    public bool TakesZones { get; init; }
}

/// <summary>Stirrups at one spacing, or in zones.</summary>
public sealed record StirrupsKind : ValueKind<Stirrups>;

/// <summary>The ways in which a field accepts steel.</summary>
[Flags]
public enum SteelForms
{
    /// <summary>One layer by count: "4-#8", "2-#8+1-#6".</summary>
    Counted = 1,

    /// <summary>Several layers by count.</summary>
    Layered = 2,

    /// <summary>By spacing: "#4@10in".</summary>
    Spaced = 4,

    /// <summary>An area: "2.4 in2".</summary>
    Area = 8,
}

/// <summary>Reinforcement in some of its forms.</summary>
public sealed record SteelKind(SteelForms Forms) : ValueKind<Steel>
{
    /// <summary>An area belongs to a design strip, so it may also be typed per foot or per metre.</summary>
    public bool PerStrip { get; init; }
}

/// <summary>Named fields, such as one load or the soil.</summary>
public sealed record GroupKind(params IReadOnlyList<Field> Fields) : ValueKind<FieldSet>;
