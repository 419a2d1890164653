namespace RcRules.Design.Tests.Omissions;

/// <summary>
/// A field whose absence is itself a statement of the design, so that leaving it out describes another member, which may pass.
/// A path that ends in ".*" stands for a group and all that is in it. Where an engineer might overlook the statement,
/// <paramref name="ReportSays"/> is part of the assumption that the report must then make.
/// </summary>
internal sealed record Statement(string Path, string Reason, string? ReportSays = null)
{
    /// <summary>Those of the fields that types share. A type's own table comes first.</summary>
    public static IReadOnlyList<Statement> Shared { get; } =
    [
        new("sizing.*", "It guides sizing, and no check reads it."),
        new("unchecked", "Nothing is known to be unchecked; with it a member never passes."),
        new("atLevel", "It chooses the rows of a force table, and no check reads it."),
        new("elements", "It chooses the rows of a force table, and no check reads it."),
        new("blankActions", "No action is known to have been left blank. It only lists clauses as not verified."),
        new("cover", "The bars have the code's least cover.", "No cover is given"),
        new("exposure", "The member is indoors, or in the ground if its type is.", "The exposure is taken as"),
        new("aggregate", "The aggregate is of the usual size.", "The aggregate is taken as"),
        new("concrete", "The concrete is normalweight.", "normalweight"),
        new("density", "The concrete has the usual unit weight.", "The concrete is taken to weigh"),
        new("fyt", "All the bars are of one grade."),
        new("d", "The bars lie where their cover and sizes put them."),
        new("yieldStrain", "The code permits either value."),
        new("vc", "The code permits either form."),
        new("development.epoxy", "The bars are uncoated.", "bars are uncoated"),
        new("development", "The bars are uncoated, and no reduction is claimed.", "bars are uncoated"),
        new("seismicCategory", "The member is not designed for earthquake, which the report's scope says."),
        new("system", "It is the least that the category allows, which SeismicSystemTests holds it to."),
        new("atDesignDrift", "The member is taken to yield, which asks the more of it."),
        new("forces.seismic", "The case holds earthquake, which asks the more of the member."),
        new("forces.VE", "No relief from the shear of the member's strength is claimed."),
        new("forces.VEy", "No relief from the shear of the member's strength is claimed."),
        new("loads.name", "It is a label."),
        new("forces.case", "It is a label."),
        new("loads.reactionOf", "The entry is an ordinary load, and is refused unless it gives one."),
        new("loads.support", "It says which reaction of another member is meant, and is refused where that is in doubt."),
        new("loads.edge", "It says which reaction of another member is meant, and is refused where that is in doubt."),
        new("loads.over", "It says how another member's reaction is spread, and is refused where that is in doubt."),
    ];

    public bool Covers(string path) =>
        Path.EndsWith(".*", StringComparison.Ordinal) ? (path + ".").StartsWith(Path[..^1], StringComparison.Ordinal) : path == Path;
}
