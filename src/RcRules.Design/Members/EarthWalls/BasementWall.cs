using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Loads;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Strips;
using RcRules.Model;
using static RcRules.Design.Members.EarthWalls.EarthWallFields;

namespace RcRules.Design.Members.EarthWalls;

/// <summary>A wall that spans from its base to a floor that props it, against earth at rest.</summary>
internal sealed class BasementWall : IMemberType
{
    public const string Span = "span";
    public const string Foot = "base";
    public const string Head = "top";

    public static Field<string> Base { get; } =
        new("base", "How the foot of the wall is held; pinned by default.", new ChoiceKind("pinned", "fixed"));

    public static Field<int> Storeys { get; } =
        new("basementStoreys", "Storeys of the basement that this wall is one of; 1 by default.", new CountKind(1, 20));

    public static Field<IReadOnlyList<FieldSet>> Loads { get; } = LoadFields.List(LoadFields.W);

    public string Name => TypeNames.BasementWall;

    public string Title => "Basement wall";

    public IReadOnlyList<Field> Fields { get; } = [.. All, Base, Storeys, Loads, LoadFields.SelfWeight, .. MaterialFields.All];

    public static bool IsFixed(FieldSet fields) => fields.Find(Base) == "fixed";

    /// <summary>A place on the wall. The earth face is in tension only at a fixed foot.</summary>
    public static At At(string place, string combination, FieldSet fields) =>
        new(place, combination, PerStrip: true) { Bars = new FieldBars(place == Foot && IsFixed(fields) ? EarthFace : OpenFace) };

    public IEnumerable<InputProblem> Validate(Member member, UnitSystem units) =>
        [.. WallCurtains.Faults(member.Fields), .. LoadFields.Faults(member.Fields.Find(Loads), load => load.Find(LoadFields.W) switch
                {
                    null => "give 'w', the load per length on top of the wall.",
                    var w when w < 0 || LoadFields.KindOf(load) is LoadKind.Wind or LoadKind.Seismic or LoadKind.Earth =>
                        "the top of the wall takes only downward dead, live, roof-live and snow load; earth pressure comes from 'backfill'.",
                    _ => null,
                })];

    public void Check(Member member, Calculation calculation)
    {
        if (!calculation.Lacks(member, H, OpenFace, Horizontal))
        {
            new BasementCheck(member, calculation).Run();
        }
    }

    public void Size(Member member, Search search)
    {
        var isFixed = IsFixed(member.Fields);

        // A wall that its load would crush is thickened: its bars are not tied, and add little.
        static Func<Objection, bool> Cures(Field<Steel> face) =>
            objection => objection.WantsOther(face) && !(objection.Remedy.Topic == "axial-strength" && objection.Remedy.Reads("Pu"));
        foreach (
            var sized in WallCurtains
                .Thicknesses(member, H, search)
                .Select(h => member.With(H, h))
                .TakeWhile(sized => search.CostOf(sized) < search.Bound)
        )
        {
            search.Climb(sized, WallCurtains.Slots(sized, search, isFixed ? Cures(EarthFace) : null, Cures(OpenFace)));
        }
    }

    public Takeoff? Measure(Member member, UnitSystem units)
    {
        var area = member.Fields.Get(Height) * units.Strip();
        return member.Fields.Find(H) is { } h ? new(area * h, WallCurtains.Weight(member.Fields, area, units), 2 * area) : null;
    }
}
