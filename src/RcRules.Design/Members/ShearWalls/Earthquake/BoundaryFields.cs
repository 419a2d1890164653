using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Members.ShearWalls;

/// <summary>The fields of a wall's <c>boundary</c>.</summary>
internal static class BoundaryFields
{
    private const int LeastBars = 4;

    public static Field<double> Length { get; } =
        new("length", "Its length along the wall.", Kinds.SectionSize with { Greatest = 50_000 }, Need.Required);

    public static Field<double> Width { get; } = new("width", "Its thickness; that of the wall by default.", Kinds.SectionSize);

    public static Field<double> Height { get; } = new("height", "How far up it runs; the whole height by default.", Kinds.Span);

    public static Field<SpacedBars> Hoops { get; } = new("hoops", "Its hoops and their spacing.", Kinds.Ties, Need.Required);

    public static Field<int> BarsAlongB { get; } =
        new(
            "barsAlongB",
            "End bars across the wall in its first and last rows; 2 by default. The rest stand in pairs between.",
            new CountKind(2, 20)
        );

    public static Field<int> CrossTiesB { get; } =
        new("crossTiesB", "Cross-ties in each set that run along the wall; none by default.", new CountKind(0, 18));

    public static Field<int> CrossTiesH { get; } =
        new("crossTiesH", "Cross-ties in each set that run across the wall; none by default.", new CountKind(0, 98));

    public static Field<FieldSet> Boundary { get; } =
        new(
            "boundary",
            "The confined ends, over which the end bars are spread; none by default.",
            new GroupKind(Length, Width, Height, Hoops, BarsAlongB, CrossTiesB, CrossTiesH),
            Need.Sizable
        );

    public static InputProblem? Fault(FieldSet wall)
    {
        if (wall.Find(Boundary) is not { } fields)
        {
            return null;
        }

        var bars = wall.Find(WallFields.EndBars);
        var isOneSize =
            bars is CountedBars { Layers: [{ Count: >= LeastBars } only] } && only.Count % 2 == 0 && only.Largest == only.Smallest;
        var boundary = isOneSize ? ShearWalls.Boundary.Of(wall, wall.Get(MaterialFields.Cover, 0)) : null;
        return !isOneSize
                ? WallFields.EndBars.Fault("a 'boundary' needs its bars here: an even number of one size, at least four, as in 10-#8.")
            : 2 * fields.Get(Length) >= wall.Find(WallFields.Lw) ? Boundary.Fault("the two ends leave no web between them.")
            : fields.Find(Width) < wall.Find(WallFields.H) * (1 - 1e-9) ? Boundary.Fault("it is thinner than the wall.")
            : fields.Get(Hoops).Spacing < fields.Get(Hoops).Size.Diameter ? Boundary.Fault("these hoops overlap one another.")
            : boundary is null ? null
            : boundary.BarsAlongH < 2 ? Boundary.Fault("there are too few 'endBars' for two rows of 'barsAlongB'.")
            : boundary.ClearSpacing < 0 ? Boundary.Fault("the end bars do not fit in it.")
            : boundary.CrossTiesB > boundary.BarsAlongB - 2 || boundary.CrossTiesH > boundary.BarsAlongH - 2
                ? Boundary.Fault("it has more cross-ties than bars for them to hold.")
            : null;
    }
}
