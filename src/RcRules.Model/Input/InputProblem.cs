using System.Globalization;

namespace RcRules.Model;

/// <summary>Where something stands in a file: a line of text, or a row of a sheet and its cell.</summary>
public sealed record SourcePlace(string File, int? Line = null, string? Cell = null)
{
    /// <inheritdoc/>
    public override string ToString() =>
        (Line, Cell) switch
        {
            (_, not null) => $"{File}:{Cell}",
            ({ } line, _) => string.Create(CultureInfo.InvariantCulture, $"{File}:{line}"),
            _ => File,
        };
}

/// <summary>One fault in a design file or a rule set. The subject is the member or the rule that has it.</summary>
public sealed record InputProblem(string Message, SourcePlace? Place = null, string? Subject = null, string? Field = null)
{
    /// <summary>The heading of a schedule's column, where a mapping of that heading would mend the fault.</summary>
    public string? Heading { get; init; }

    /// <inheritdoc/>
    public override string ToString() => string.Join(": ", new[] { Place?.ToString(), Subject, Field, Message }.OfType<string>());
}

/// <summary>Bad input, with every fault that was found in it.</summary>
public sealed class InputException(IReadOnlyList<InputProblem> problems) : Exception(string.Join('\n', problems))
{
    /// <summary>Input with one fault.</summary>
    public InputException(InputProblem problem)
        : this([problem]) { }

    /// <summary>The faults, in the order of the file.</summary>
    public IReadOnlyList<InputProblem> Problems { get; } = problems;
}
