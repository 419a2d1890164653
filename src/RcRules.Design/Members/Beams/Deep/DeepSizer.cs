using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Sizing;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Design.Shared.Struts;
using RcRules.Engine;
using RcRules.Mechanics.Beams;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>The choices that deep regions add to sizing: web steel each way, the gap between layers, hooks, and the bearings.</summary>
internal sealed class DeepSizer(Beam beam, Member member, SpanAnalysis analysis, IReadOnlyList<DeepLoads> spans, Search search)
{
    // Skin bars heavier than the least by this much earn a strut its better factor, where the least do not.
    private const double HeavierSkin = 1.5;
    private const double SkinGrowth = 1.2;
    private const int SkinSteps = 10;

    private readonly List<DeepRegion> _regions = [.. spans.SelectMany(span => span.Regions)];

    public static bool WantsStirrups(Objection objection) =>
        objection.Remedy.Topic is DeepLimits.Web or StrutAndTie.StirrupTies && objection.Wants(MemberPart.Stirrups);

    /// <summary>
    /// The lightest bars for a moment are often too large to anchor, or in too few layers for a node. So each size is tried in each
    /// number of layers, evenly filled.
    /// </summary>
    private IEnumerable<IReadOnlyList<Steel>> Cages(IEnumerable<IReadOnlyList<Steel>> sizes)
    {
        foreach (var layouts in sizes.Select(options => options.OfType<CountedBars>().ToList()).Where(layouts => layouts.Count > 0))
        {
            var (size, most) = (layouts[0].Layers[0].Largest, layouts.Max(bars => bars.Layers[0].Count));
            var fewest = layouts.Min(bars => bars.Layers[0].Count);
            for (var count = 1; count <= search.Catalogue.MaxLayers; count++)
            {
                yield return
                [
                    .. Enumerable
                        .Range(fewest, most - fewest + 1)
                        .Select(bars => new CountedBars([.. Enumerable.Repeat(new BarLayer(new BarGroup(bars, size)), count)])),
                ];
            }
        }
    }

    /// <summary>Whether the concrete may pass at all: it is within the limit on shear with its bars as low as they can lie.</summary>
    public bool IsLargeEnough()
    {
        var screening = search.Screen();
        foreach (var region in _regions)
        {
            var vu = analysis.Actions.At(region.Span, region.Face(analysis.Layout), region.Inward > 0 ? Side.Right : Side.Left).Vu;
            DeepLimits.CheckShear(screening, beam, beam.Height - beam.Material.Cover, vu, default);
        }

        List<string> blocking = [.. screening.Objections.Select(objection => objection.Id).Distinct()];
        if (blocking.Count > 0)
        {
            search.Reject(screening.Objections, search.CostOf(member), () => member);
            search.Missed(Search.Worst(screening.Objections), () => search.BestIgnoring(blocking, member));
        }

        return blocking.Count == 0;
    }

    /// <summary>Offers each cage with one size of stirrup, and says whether any passed. The zoning is of the stirrups for the sections.</summary>
    public bool Reinforce(Beam caged, SpanBars bars, IReadOnlyList<IReadOnlyList<Steel>> sizes, Slot zoning)
    {
        Slot[] web = [zoning, zoning == Slot.Fixed ? zoning : Stirrups(caged), .. Skin(caged)];
        var loaded = spans.SelectMany(span => span.ShearSpans).ToList();
        bool IsOpenTie(bool bottom) =>
            member.Fields.Find(bottom ? SectionFields.Bottom : SectionFields.Top)?.Everywhere is not CountedBars
            && loaded.Exists(each => bottom ? each.Sags : each.Hogs);
        var passed = false;
        List<IReadOnlyList<Steel>?> cages = IsOpenTie(true) || IsOpenTie(false) ? [.. Cages(sizes)] : [null];
        foreach (var cage in cages)
        {
            bars.HeldTo = bottom => IsOpenTie(bottom) ? cage : null;
            var steel = cage
                ?? [.. member.Fields.Find(SectionFields.Bottom).Anywhere(), .. member.Fields.Find(SectionFields.Top).Anywhere()];
            var gap = Gap(isLayered: steel.Any(each => each is CountedBars { Layers.Count: > 1 }));
            passed |= bars.Reinforce(caged, sizes, caged.Stirrup is not null, [Hooks(), .. Bearings(), gap, .. web]);
        }

        return passed;
    }

    private static bool IsOfANode(Objection objection) => objection.Bars is TrussNode;

    private double DepthOf(Member candidate, Beam caged)
    {
        var (steel, spaced) = (
            BeamFields.SteelOf(candidate.Fields, analysis.Layout),
            caged.WithLayerGap(candidate.Fields.Find(SectionFields.LayerGap))
        );
        return _regions.Min(region => DeepChecks.DepthOf(region, spaced, analysis, steel));
    }

    private bool WebPasses(Beam caged, double depth, SpacedBars? stirrups, SpacedBars? skin, MemberPart part)
    {
        var screening = search.Screen();
        DeepLimits.CheckWeb(screening, caged, depth, stirrups, skin, default);
        return !screening.Objections.Any(objection => objection.Wants(part));
    }

    // A span with a deep region gets one spacing, no wider than any that its sections need.
    private Slot Stirrups(Beam caged)
    {
        var spacings = search.Catalogue.Spacings(beam.Height);
        Member Apply(Member candidate, int steps)
        {
            if (candidate.Fields.Find(SectionFields.Stirrups) is not { } zoned)
            {
                return candidate;
            }

            var depth = DepthOf(candidate, caged);
            var first = Bisection.FirstOrLast(spacings.Count, i =>
                WebPasses(caged, depth, new(caged.Stirrup!, spacings[i]), null, MemberPart.Stirrups)
            );
            var limit = spacings[Math.Min(first + steps, spacings.Count - 1)];
            var given = member.Fields.Find(SectionFields.Stirrups);
            Stirrups? Of(int span) =>
                zoned.At(Place.Span(span).Name) is var own
                && own is not null
                && given?.At(Place.Span(span).Name) is null
                && spans.Any(each => each.Span == span)
                    ? Model.Stirrups.Uniform(new(caged.Stirrup!, own.Zones.Select(zone => zone.Bars?.Spacing ?? limit).Append(limit).Min()))
                    : own;
            var all = analysis
                .Layout.Spans.Where(span => Of(span) is not null)
                .ToDictionary(span => Place.Span(span).Name, span => Of(span)!);
            return candidate.With(
                SectionFields.Stirrups,
                analysis.Layout.Count == 1 && all.Count == 1 ? new(all.Values.First()) : new(null, all)
            );
        }

        return new(search.Catalogue.Spacings(search.Units.Length(12, 300)).Count, Apply, objection =>
            objection.Remedy.Topic == StrutAndTie.StirrupTies
        );
    }

    private Slot[] Skin(Beam caged)
    {
        if (member.Fields.Has(BeamFields.Skin))
        {
            return [];
        }

        var options = search.Catalogue.SpacedBars(BeamCatalogue.MainSizes(search).Take(4), search.Units.Length(12, 300));
        Dictionary<double, SpacedBars> lightest = [];
        SpacedBars Least(Member candidate) =>
            DepthOf(candidate, caged) is var depth && lightest.TryGetValue(depth, out var bars)
                ? bars
                : lightest[depth] = options.FirstOrDefault(each => WebPasses(caged, depth, null, each, MemberPart.SkinBars), options[^1]);
        Member With(Member candidate, double area, double spacing) =>
            candidate.With(BeamFields.Skin, options.FirstOrDefault(bars => bars.AreaIn(1) >= area && bars.Spacing <= spacing, options[^1]));

        // Crack control may want them closer or larger than a deep web does.
        return
        [
            new(
                SkinSteps,
                (candidate, i) =>
                    Least(candidate) is var least && i == 0
                        ? candidate.With(BeamFields.Skin, least)
                        : With(candidate, least.AreaIn(1) * Math.Pow(SkinGrowth, i), least.Spacing / Math.Pow(SkinGrowth, i / 2.0)),
                objection => objection.WantsSkin && !IsOfANode(objection)
            ),
            new(
                2,
                (candidate, i) =>
                    i > 0 && candidate.Fields.Get(BeamFields.Skin) is var bars
                        ? With(candidate, Math.Max(bars.AreaIn(1), HeavierSkin * Least(candidate).AreaIn(1)), bars.Spacing)
                        : candidate,
                objection => objection.WantsSkin && objection.Remedy.Reads("theta")
            ),
        ];
    }

    // Layers further apart make a taller node.
    private Slot Gap(bool isLayered)
    {
        var step = search.Units.Length(2, 50);
        return member.Fields.Has(SectionFields.LayerGap)
            ? Slot.Fixed
            : new(
                Math.Clamp((int)(beam.Height / 6 / step), 1, 6),
                (candidate, i) => i == 0 ? candidate : candidate.With(SectionFields.LayerGap, (i + 1) * step),
                objection => IsOfANode(objection) && isLayered
            );
    }

    private Slot Hooks() =>
        member.Fields.Has(DeepFields.TieEnds)
            ? Slot.Fixed
            : new(
                2,
                (candidate, i) => i == 0 ? candidate : candidate.With(DeepFields.TieEnds, DeepFields.Hooked),
                objection => objection.Wants(MemberPart.Anchorage)
            );

    // Where small bearings will not do, the design says what they must be.
    private IEnumerable<Slot> Bearings()
    {
        var step = DeepChecks.BearingStep(search.Units);
        if (!member.Fields.Has(DeepFields.BearingWidth))
        {
            yield return new(2, (candidate, i) => i == 0 ? candidate : candidate.With(DeepFields.BearingWidth, beam.Width), IsOfANode);
        }

        if (!member.Fields.Has(DeepFields.BearingLength) && spans.Any(span => span.Points.Count > 0))
        {
            yield return new(
                Math.Max(1, (int)(beam.Height / 2 / step)),
                (candidate, i) => i == 0 ? candidate : candidate.With(DeepFields.BearingLength, (i + 1) * step),
                objection => objection.Bars is TrussNode { IsUnderLoad: true }
            );
        }
    }
}
