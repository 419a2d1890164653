using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Gathers the faults of a file, and stops the reading once there are too many to be of use.</summary>
internal sealed class ProblemList
{
    private readonly List<InputProblem> _problems = [];

    public int Count => _problems.Count;

    public void Add(InputProblem problem)
    {
        _problems.Add(problem);
        if (_problems.Count >= InputLimits.Problems)
        {
            var last = new InputProblem(
                $"Reading stopped after {InputLimits.Problems} problems.",
                problem.Place is { } at ? new(at.File) : null
            );
            throw new InputException([.. InFileOrder(), last]);
        }
    }

    /// <summary>Adds the fault of a heading, unless another cell under it has shown the same.</summary>
    public void AddOnce(InputProblem problem)
    {
        if (!_problems.Exists(known => (known.Heading, known.Message) == (problem.Heading, problem.Message)))
        {
            Add(problem);
        }
    }

    public void Add(string message, SourcePlace? place, FieldPath path) => Add(new(message, place, path.Subject, path.Text));

    /// <summary>Takes back the problems that were added after the first few.</summary>
    public List<InputProblem> TakeAfter(int count)
    {
        var taken = _problems[count..];
        _problems.RemoveRange(count, taken.Count);
        return taken;
    }

    public void ThrowIfAny()
    {
        if (_problems.Count > 0)
        {
            throw new InputException([.. InFileOrder()]);
        }
    }

    private IEnumerable<InputProblem> InFileOrder() =>
        _problems
            .GroupBy(problem => problem.Place?.Cell is { } cell ? cell[..(cell.LastIndexOf('!') + 1)] : "")
            .SelectMany(sheet => sheet.OrderBy(problem => problem.Place?.Line ?? int.MaxValue));
}
