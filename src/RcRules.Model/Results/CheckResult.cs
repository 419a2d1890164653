namespace RcRules.Model;

/// <summary>One provision applied to one member in one case. Its id is the same in every edition.</summary>
public sealed record CheckResult(string Id, string Title, string Clause, CheckKind Kind, CheckStatus Status)
{
    /// <summary>The force case or the place ("span 1"); null for a check of the whole member.</summary>
    public string? Case { get; init; }

    /// <summary>The load combination that gave the demand.</summary>
    public string? Combination { get; init; }

    /// <summary>The action, a code minimum, or what is provided against a maximum. Never negative.</summary>
    public Quantity? Demand { get; init; }

    /// <summary>The strength, what is provided against a minimum, or a code maximum. Never negative.</summary>
    public Quantity? Capacity { get; init; }

    /// <summary>Demand over capacity; null where the check was not made, or where a demand meets no capacity.</summary>
    public double? Ratio { get; init; }

    /// <summary>Why the check was not made, or does not apply.</summary>
    public string? Reason { get; init; }

    /// <summary>Which term or branch of the provision governed.</summary>
    public string? Governed { get; init; }

    /// <summary>What to change if it fails.</summary>
    public string? Hint { get; init; }

    /// <summary>For a check that only some members reach, what called for it.</summary>
    public CalledFor? CalledFor { get; init; }

    /// <summary>Whether a public source confirms the rule and every formula that it used.</summary>
    public bool Corroborated { get; init; } = true;

    /// <summary>Makes the calculation when it is asked for, since most reports never print it.</summary>
    public Func<IReadOnlyList<Step>>? Trace { get; init; }

    /// <summary>Makes a table of how analysis found one of its facts, such as the forces that add up to Mn; null where the steps show that.</summary>
    public Func<Table?>? Workings { get; init; }

    /// <summary>Orders checks from the least to the most critical: by status, then by ratio.</summary>
    public (int Rank, double Ratio) Severity =>
        Status switch
        {
            CheckStatus.Fail => (3, Ratio ?? double.PositiveInfinity),
            CheckStatus.NotChecked => (2, 0),
            CheckStatus.Pass => (1, Ratio ?? 0),
            _ => (0, 0),
        };

    /// <summary>The calculation: facts, then formulas in order, then the steps named "demand" and "capacity".</summary>
    public IReadOnlyList<Step> Steps() => Trace?.Invoke() ?? [];
}

/// <summary>Why a check is made: a state of the member, such as "the section relies on its top bars", and the check that puts it so.</summary>
public sealed class CalledFor(string state, string checkId)
{
    /// <summary>The state, as a clause of a sentence.</summary>
    public string State => state;

    /// <summary>The id of the check that puts the member in that state.</summary>
    public string CheckId => checkId;
}
