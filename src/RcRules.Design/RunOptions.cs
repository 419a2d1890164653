namespace RcRules.Design;

/// <summary>How a check, a sizing or a comparison is run.</summary>
public sealed record RunOptions
{
    /// <summary>Report each check under every load combination, not only the one that governs.</summary>
    public bool AllCases { get; init; }

    /// <summary>A clause that is not verified makes its member incomplete.</summary>
    public bool Strict { get; init; }

    /// <summary>Told as members are finished, from any thread.</summary>
    public IProgress<RunProgress>? Progress { get; init; }

    /// <summary>Stops the run.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Where to find the rule sets that give loads, such as a seismic procedure; the built-in ones by default.</summary>
    public Engine.RuleLibrary? Library { get; init; }

    /// <summary>Turns a sized member into the one that its report checks, by leaving out rows that govern nothing.</summary>
    internal Func<Model.Member, Model.Member>? AsReported { get; init; }
}

/// <summary>How many members are finished.</summary>
public readonly record struct RunProgress(int Done, int Total);
