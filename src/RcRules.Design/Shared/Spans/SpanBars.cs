using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>
/// Reinforces one size of member, place by place. As a detailer would, it keeps to one bar size for the bottom of every
/// span, and one for the top of every support.
/// </summary>
internal sealed class SpanBars
{
    // A size that could not be reinforced ranks behind any that could, as the one to show when nothing passes.
    private const double UnreinforcedRank = 1e3;

    private readonly Search _search;

    private SpanBars(Member member, SpanAnalysis analysis, Search search) => (Member, Analysis, _search) = (member, analysis, search);

    /// <summary>The member, with a hold-down if it needs one and gives none.</summary>
    public Member Member { get; }

    public SpanAnalysis Analysis { get; }

    /// <summary>The only options for the main bars of the bottom face (true) or the top, where a face is held to some.</summary>
    public Func<bool, IReadOnlyList<Steel>?> HeldTo { get; set; } = _ => null;

    /// <summary>Analyses one size of member; null where no steel could make it pass. The spans and loads are its own, unless given.</summary>
    public static SpanBars? Analyse(
        FlexuralMember concrete,
        Member member,
        Search search,
        FieldSet? loaded = null,
        StrutRegions? struts = null
    )
    {
        loaded ??= member.Fields;
        var screening = search.Screen();
        SpanChecks.CheckThickness(concrete, loaded, new(loaded), screening, struts);
        if (!screening.Passes)
        {
            List<string> blocking = [.. screening.Objections.Select(objection => objection.Id)];
            search.Reject(screening.Objections, search.CostOf(member), () => member);
            search.Missed(Search.Worst(screening.Objections), () => search.BestIgnoring(blocking, member));
            return null;
        }

        if (SpanAnalysis.Of(concrete, loaded, screening) is not { } analysis)
        {
            return null;
        }

        analysis.Struts = struts ?? analysis.Struts;

        // Weighting a member down with concrete is no cure for uplift; the design says what the tie must hold.
        var step = Measure.Force.Shown(search.Units).Size / 10;
        var uplift = -analysis.Layout.Supports.Min(support =>
            CastSupports.Has(screening, support) ? 0 : analysis.Actions.LeastReaction(support).Force
        );
        return new(
            uplift > 0 && !member.Fields.Has(SpanFields.HoldDown)
                ? member.With(SpanFields.HoldDown, Math.Ceiling(uplift / step) * step)
                : member,
            analysis,
            search
        );
    }

    /// <summary>
    /// Offers the lightest bars that pass, and says whether they did. Each list in <paramref name="sizes"/> has one bar size,
    /// lightest first. <paramref name="web"/> adds stirrups and skin bars; a member with stirrups has bars in every corner.
    /// </summary>
    public bool Reinforce(
        FlexuralMember concrete,
        IReadOnlyList<IReadOnlyList<Steel>> sizes,
        bool hasStirrups,
        params IReadOnlyList<Slot> web
    )
    {
        var chosen = Choose(concrete, sizes, hasStirrups, bottom: true)
            .Concat(Choose(concrete, sizes, hasStirrups, bottom: false))
            .ToList();
        if (chosen.FindAll(options => options.Passing.Count == 0) is { Count: > 0 } stuck)
        {
            Miss(chosen, stuck, web);
            return false;
        }

        if (
            _search.Climb(
                Member,
                [
                    .. chosen.Select(options => options.Place.SlotOf(options.Passing, !hasStirrups)),
                    new(1, (member, _) => Tidy(member), _ => false),
                    .. web,
                ]
            )
            is not { } passed
        )
        {
            return false;
        }

        // Why nothing lighter does: the same design with one place's bars a step down.
        var cost = _search.CostOf(passed);
        foreach (var (place, passing, lighter, _) in chosen.Where(options => options.Lighter is not null))
        {
            var saving = _search.Catalogue.CostOfSteel(place.VolumeOf(passing[0]) - place.VolumeOf(lighter!));
            _search.Reject(place.Objections(lighter!, _search) ?? [], cost - saving, () => place.Put(Concrete(passed), lighter!));
        }

        return true;
    }

    // One size of member, without the bars that would crowd out the one place that a rejection is about.
    private static Member Concrete(Member member) =>
        member with
        {
            Fields = member.Fields.Without(SectionFields.Bottom).Without(SectionFields.Top).Without(SectionFields.Stirrups),
        };

    private List<PlaceOptions> Choose(FlexuralMember concrete, IReadOnlyList<IReadOnlyList<Steel>> sizes, bool hasStirrups, bool bottom)
    {
        var places = Open(concrete, hasStirrups, bottom).ToList();
        var main = places.FindAll(place => place.IsMain);
        var cheapest = (HeldTo(bottom) is { } only ? [only] : sizes)
            .Select(options => main.ConvertAll(place => place.Judge(options, _search, isOneSize: true)))
            .MinBy(choice =>
                (
                    choice.Max(options => options.Passing.Count > 0 ? 0 : (double?)(options.Failed?.Ratio ?? double.MaxValue)) ?? 0,
                    Math.Round(choice.Sum(options => options.Passing.Count > 0 ? options.Place.VolumeOf(options.Passing[0]) : 0))
                )
            );
        List<Steel> any =
            places.Count > main.Count ? [.. sizes.SelectMany(options => options).OrderBy(steel => steel.AreaIn(Unit.Metre))] : [];
        return [.. cheapest ?? [], .. places.Except(main).Select(place => place.Judge(any, _search, isOneSize: false))];
    }

    private IEnumerable<PlaceBars> Open(FlexuralMember concrete, bool hasStirrups, bool bottom)
    {
        var layout = Analysis.Layout;
        var given = Member.Fields.Find(bottom ? SectionFields.Bottom : SectionFields.Top);
        var demands = Analysis.Actions.Moments.Where(demand => demand.Sags == bottom).ToList();

        // No lever arm is longer than the member is deep, so lighter bars need not be put to the rules.
        double LeastArea(Place place) =>
            Math.Max(
                given?.At(place.Name)?.AreaIn(0) ?? 0,
                Math.Abs(demands.Find(demand => demand.Place == place)?.Mu ?? 0) / (concrete.Material.Fy * concrete.Height)
            );
        return demands
            .SelectMany(demand => bottom && demand.Place.IsSupport ? layout.SpansAt(demand.Place.Index).Select(Place.Span) : [demand.Place])
            .Concat(hasStirrups ? layout.Spans.Select(Place.Span) : [])
            .Distinct()
            .OrderBy(place => place.Index)
            .Where(place => given?.At(place.Name) is null or SteelArea)
            .Select(place => new PlaceBars(concrete, Analysis, place, bottom, LeastArea(place)));
    }

    // The same bottom bars in every span are written once.
    private Member Tidy(Member member) =>
        member.Fields.Find(SectionFields.Bottom)?.Places is { } places
        && !Member.Fields.Has(SectionFields.Bottom)
        && places.Count == Analysis.Layout.Count
        && places.Values.Distinct().Count() == 1
            ? member.With(SectionFields.Bottom, new(places.Values.First()))
            : member;

    private void Miss(List<PlaceOptions> chosen, List<PlaceOptions> stuck, IReadOnlyList<Slot> web)
    {
        var tried = chosen
            .Select(options => (options.Place, Steel: options.Passing.Count > 0 ? options.Passing[0] : options.Failed?.Steel))
            .Where(each => each.Steel is not null)
            .ToList();
        Member Barred() => tried.Aggregate(Member, (member, each) => each.Place.Put(member, each.Steel!));
        var worst = stuck.Select(options => options.Failed).OfType<FailedBars>().MaxBy(failed => failed.Ratio);
        _search.Reject(worst?.Objections ?? [], _search.CostOf(Barred()), Barred);
        _search.Missed(UnreinforcedRank + (worst?.Ratio ?? UnreinforcedRank), () =>
            web.Aggregate(Barred(), (member, slot) => slot.Apply(member, 0))
        );
    }
}
