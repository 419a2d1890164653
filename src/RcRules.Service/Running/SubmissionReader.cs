using RcRules.Formats;
using RcRules.Model;

namespace RcRules.Service.Running;

/// <summary>Reads what was sent with the same readers as the command line, and so with the same messages.</summary>
internal sealed class SubmissionReader(DesignSchema schema)
{
    public DesignFile Read(Submission submission)
    {
        if (submission is { Forces: [], Settings: { Combinations: [_, ..] } or { ServiceCombinations: [_, ..] } or { LoadCases: [_, ..] } })
        {
            throw new InputException(
                new InputProblem("combinations and load cases choose rows of a force table, and none was sent.", Field: "forces")
            );
        }

        using var content = submission.Design.Open();
        return new DesignReader(schema) { ForcesFollow = submission.Forces.Count > 0, Headings = submission.Settings.Headings }.Read(
            content,
            submission.Design.Name
        );
    }

    /// <summary>Reads a design that may have only so many members.</summary>
    public DesignFile Read(Submission submission, int mostMembers, string where)
    {
        var design = Read(submission);
        return design.Members.Count <= mostMembers
            ? design
            : throw new RefusedException(
                StatusCodes.Status413PayloadTooLarge,
                $"The limit is {mostMembers} members {where}, and this design has {design.Members.Count}."
            );
    }
}
