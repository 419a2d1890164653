using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.ForceTables;
using RcRules.Model;

namespace RcRules.Design.Structures.Models;

/// <summary>Why a model cannot be run. Each names what was found, what is missing, and how to give it.</summary>
internal static class Refusals
{
    private const int MostFound = 12;
    private const string OrText = "or add the model's text (.e2k, .$et or .s2k)";

    public static void ThrowIfAny(List<InputProblem> faults)
    {
        if (faults.Count > 0)
        {
            throw new InputException(faults);
        }
    }

    public static InputException NoElements(AnalysisModel model) =>
        Refusal(
            model,
            "Missing: which section each element has. Export 'Frame Assignments - Section Properties' with the tables of sections and "
                + $"materials, and 'Pier Section Properties' for walls, {OrText}. A schedule of the members would also do."
        );

    public static InputException NoConcrete(AnalysisModel model, IEnumerable<Element> elements) =>
        Refusal(
            model,
            $"No element can be checked. {string.Join(' ', ModelNotices.LeftOut(elements, mostNames: 3))}"
                + (
                    elements.Any(element => element.IsConcrete)
                        ? $" Export the tables of frame assignments and section properties, {OrText}."
                        : ""
                )
        );

    public static InputException NoForces(AnalysisModel model, IReadOnlyCollection<TableElement> others) =>
        Refusal(
            model,
            (
                others.Count > 0
                    ? $"The forces are of none of its concrete elements, but of {Listing.Of(others.Select(other => other.Id).Take(5))}. "
                    : ""
            )
                + "Missing: the forces. Run the analysis, and export 'Element Forces' of beams and columns (or frames), and 'Pier Forces' and "
                + "'Spandrel Forces' for walls. Give that file beside this one."
        );

    public static IEnumerable<InputProblem> MissingMaterials(List<(Member Member, Pieces Pieces)> members)
    {
        IEnumerable<IGrouping<string?, Element>> Lacking(Field field, Func<Element, string?> name) =>
            members.Where(each => !each.Member.Fields.Has(field)).Select(each => each.Pieces.First).GroupBy(name);
        static InputProblem Problem(IGrouping<string?, Element> same, string what, string table, string example) =>
            new(
                $"No file gives {what}, for {Listing.Count(same.Count(), "member")} such as {same.First().Id}. Export '{table}', {OrText}, "
                    + $"or give it {example}.",
                same.First().Part.Place is { } place ? new(place.File) : null,
                Field: "materials"
            );
        return Lacking(MaterialFields.Fc, element => element.Materials.Concrete)
            .Select(same =>
                same.Key is { } name
                    ? Problem(
                        same,
                        $"the strength of '{name}'",
                        "Material Properties - Concrete Data",
                        $"as '{name}=30 MPa' ('{name}=skip' if it is not concrete)"
                    )
                    : Problem(same, "the concrete", "Material Properties - Concrete Data", "as 'fc' in the schedule")
            )
            .Concat(
                Lacking(MaterialFields.Fy, element => element.Materials.Rebar)
                    .Select(same =>
                        Problem(
                            same,
                            same.Key is { } name ? $"the yield strength of '{name}'" : "the material of the bars",
                            "Material Properties - Rebar Data",
                            $"as '{same.Key ?? "rebar"}=420 MPa'"
                        )
                    )
            );
    }

    /// <summary>A member of the schedule that counts on the model for its fields, and names nothing in it.</summary>
    public static IEnumerable<InputProblem> Unplaced(Member member) =>
        MemberMatcher.TakesTables(member) && member.Type != TypeNames.IsolatedFooting && MemberTypes.Faults(member, () => []).Any()
            ?
            [
                new(
                    $"The model has no concrete {member.Type} of this name, or of the names in its 'elements'.",
                    member.Fields.Place,
                    member.Id,
                    "id"
                ),
            ]
            : [];

    private static InputException Refusal(AnalysisModel model, string lack) =>
        new(
            new InputProblem(
                $"Found: {(model.Found.Count == 0 ? "no table" : string.Join(", ", model.Found.Take(MostFound)))}{(model.Found.Count > MostFound ? $" and {Listing.Count(model.Found.Count - MostFound, "more table")}" : "")}. {lack}",
                new(model.Files[0])
            )
        );
}
