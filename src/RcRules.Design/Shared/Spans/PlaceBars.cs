using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>Bars that were tried at a place and failed, with what stood against them.</summary>
internal sealed record FailedBars(Steel Steel, IReadOnlyList<Objection> Objections)
{
    public double Ratio => Search.Worst(Objections);
}

/// <summary>The options at a place from the first that passes there, and the one before it; or, where none passes, the last that failed.</summary>
internal sealed record PlaceOptions(PlaceBars Place, IReadOnlyList<Steel> Passing, Steel? Lighter = null, FailedBars? Failed = null)
{
    /// <summary>The option of ties that the first passing bars need around their hooks.</summary>
    public int HookTies { get; init; }
}

/// <summary>One face of one place whose bars are to be chosen, and the moments that they must carry.</summary>
internal sealed class PlaceBars(FlexuralMember concrete, SpanAnalysis analysis, EndRoom room, Place place, bool bottom, double leastArea)
{
    private readonly double _width = concrete.SectionWith(null, null).Width;

    // Sagging over a support is carried by the bars of the spans beside it.
    private readonly List<MomentDemand> _demands =
    [
        .. analysis.Actions.Moments.Where(demand =>
            demand.Sags == bottom
            && (
                demand.Place == place
                || (bottom && demand.Place.IsSupport && analysis.Layout.SpansAt(demand.Place.Index).Contains(place.Index))
            )
        ),
    ];

    /// <summary>Whether these are the bottom bars of a span or the top bars of a support, and not a span's top bars.</summary>
    public bool IsMain => place.IsSupport != bottom;

    public Place Place => place;

    public bool Bottom => bottom;

    public double VolumeOf(Steel steel) => steel.AreaIn(_width) * analysis.Layout.BarLength(place);

    public Member Put(Member member, Steel steel)
    {
        var field = bottom ? SectionFields.Bottom : SectionFields.Top;
        var places = new Dictionary<string, Steel>(member.Fields.Find(field)?.Places ?? new Dictionary<string, Steel>())
        {
            [place.Name] = steel,
        };
        return member.With(field, new(null, places));
    }

    /// <summary>Judges options, which are in order of area, on this place's moments alone.</summary>
    public PlaceOptions Judge(IReadOnlyList<Steel> options, Search search, bool isOneSize)
    {
        FailedBars? failed = null;
        var least = leastArea;
        for (var i = 0; i < options.Count; i++)
        {
            var steel = options[i];
            if (steel.AreaIn(_width) < least && (failed is not null || i < options.Count - 1))
            {
                continue;
            }

            if (Objections(steel, search, out var ties) is not { } objections)
            {
                break;
            }

            if (objections.Count == 0)
            {
                return new(this, [.. options.Skip(i)], i > 0 ? options[i - 1] : null) { HookTies = ties };
            }

            failed = new(steel, objections);
            if (isOneSize && objections.Exists(objection => objection.WantsLessSteel || WantsOnlySmallerBars(objection)))
            {
                break;
            }

            least = isOneSize ? Math.Max(least, steel.AreaIn(_width) * Shortfall(steel, objections)) : least;
        }

        return new(this, [], Failed: failed);
    }

    /// <summary>What stands against some bars here; null where they do not fit in the depth.</summary>
    public List<Objection>? Objections(Steel steel, Search search, out int hookTies)
    {
        hookTies = 0;
        var section = concrete.SectionWith(bottom ? steel : null, bottom ? null : steel, Math.Min(place.Index, analysis.Layout.Count - 1));
        if (!section.HoldsItsSteel())
        {
            return null;
        }

        var screening = search.Screen();
        _demands.ForEach(demand => concrete.CheckBending(screening, section, demand.Mu, new(demand.Case)));
        List<Objection> objections = [.. screening.Objections.Where(objection => !objection.WantsSkin)];
        if (objections.Count == 0)
        {
            (hookTies, objections) = room.Judge(place, bottom, steel);
        }

        return objections;
    }

    /// <summary>Whether more bars of the same size would only make it worse, as it does a hook that is too long for its support.</summary>
    public static bool WantsOnlySmallerBars(Objection objection) =>
        objection.Remedy.Cures[MemberPart.Bars] == Changes.Smaller && objection.Wants(MemberPart.Anchorage);

    /// <summary>More bars than the moments need may cure what compression steel, deflection or the ρw of a web without stirrups then show.</summary>
    public Slot SlotOf(IReadOnlyList<Steel> options, bool lacksStirrups) =>
        new(
            options.Count,
            (member, i) => Put(member, options[i]),
            objection =>
                objection.Bars is SpanFace face
                && face.Bottom == bottom
                && (
                    OneWayShear.Raised(objection)
                        ? face.Place == place && (lacksStirrups || (objection.WantsMoreSteel && !objection.Wants(MemberPart.Stirrups)))
                        : WantsNextOption(objection) && (face.Place == place || _demands.Exists(demand => demand.Place == face.Place))
                )
        );

    // A limit on spacing that goes by the thickness is left to the next thickness.
    private static bool WantsNextOption(Objection objection) =>
        objection.WantsMoreSteel || (objection.Wants(Changes.Closer, MemberPart.Bars) && !objection.Remedy.Names("h"));

    /// <summary>How many times its area some steel must grow, in bars of its own size, before it can meet some objections.</summary>
    private static double Shortfall(Steel steel, List<Objection> objections) =>
        objections
            .Where(objection => double.IsFinite(objection.Ratio) && objection.Wants(Changes.More | Changes.Closer, MemberPart.Bars))
            .Select(objection =>
                // Strength grows no faster than area, and the spacing of slab bars falls in step with it. The margins are for rounding.
                steel is SpacedBars
                && !objection.Remedy.Reads("Mn")
                    ? 0.999 * Math.Pow(objection.Ratio, 1 / Math.Min(objection.Remedy.PowerOfArea, objection.Remedy.PowerOfSpacing))
                    : 0.97 * Math.Pow(objection.Ratio, 1 / objection.Remedy.PowerOfStrength)
            )
            .DefaultIfEmpty()
            .Max();
}
