using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Spans;
using RcRules.Design.Shared.Struts;
using RcRules.Mechanics.Beams;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>The checks of the deep spans of a beam, and of its loads near supports.</summary>
internal sealed class DeepChecks(Beam beam, FieldSet fields, SpanAnalysis analysis, SpanSteel steel, Calculation calculation)
{
    // A fact must be finite, so this stands for the ratio of a part that has no steel. That part's own check shows it as it is.
    private const double NoStrength = 99;

    // The depths that a chord in compression is tried at, as shares of h.
    private static readonly double[] ChordDepths = [.. Enumerable.Range(2, 19).Select(i => i / 50.0)];

    /// <summary>The steps in which a bearing is lengthened, of which one is the shortest that a load is taken to have.</summary>
    public static double BearingStep(UnitSystem units) => units.Length(4, 100);

    public void Run()
    {
        foreach (var loads in DeepLoads.Of(beam, fields, analysis, calculation))
        {
            foreach (var region in loads.Regions)
            {
                calculation.Part(() => CheckLimits(region));
            }

            if (loads.ShearSpans.Count > 0)
            {
                calculation.Part(() => CheckTrusses(new(beam, fields, steel, loads, StrutAndTie.LeastAngle(calculation, beam.Material))));
            }
            else if (loads.Obstacle is { } reason && calculation.IsReported)
            {
                calculation.NotChecked("deep.truss", "A truss of struts and ties is found", reason, new(Place.Span(loads.Span).Name));
            }
        }
    }

    /// <summary>The least effective depth among the faces that a region has in tension.</summary>
    public static double DepthOf(DeepRegion region, Beam beam, SpanAnalysis analysis, SpanSteel steel)
    {
        Place[] places = [Place.Span(region.Span), Place.Support(region.Support)];
        return analysis
            .Actions.Moments.Where(demand => places.Contains(demand.Place))
            .Select(demand => steel.SectionAt(beam, demand.Place, demand.Sags).Depth(demand.Sags))
            .DefaultIfEmpty(beam.Height - beam.BarCover)
            .Min();
    }

    private void CheckLimits(DeepRegion region)
    {
        var (name, depth) = (Place.Span(region.Span).Name, DepthOf(region, beam, analysis, steel));
        var actions = analysis.Actions.At(region.Span, region.Face(analysis.Layout), region.Inward > 0 ? Side.Right : Side.Left);
        DeepLimits.CheckShear(calculation, beam, depth, actions.Vu, new(name, actions.Combination));
        var isZoned = steel.Zones(region.Span).Count() > 1;
        foreach (var (number, bars) in region.Zones(steel))
        {
            DeepLimits.CheckWeb(calculation, beam, depth, bars, beam.SkinBars, new(isZoned ? $"{name}, zone {number}" : name));
        }
    }

    private void CheckTrusses(DeepSpan span)
    {
        // A web with no horizontal steel was drawn as an ordinary beam, whose shear the reviewer will look for.
        if (beam.SkinBars is null)
        {
            analysis.Struts.KeepSections(span.Index);
        }

        var bearings = BearingsOf(span);
        var chords = ChordsOf(span, bearings, seeksBest: calculation.IsReported).Chords;
        var check = new TrussCheck(span, bearings, chords, calculation).Run();
        new TieAnchorage(fields, span, bearings, calculation).Check(span.Trusses(chords));
        if (!calculation.IsReported)
        {
            return;
        }

        // Rounded down, so that the part itself is named as governing.
        analysis.Struts.Rate(span.Index, Math.Round(Math.Min(check.Parts.Ratio, NoStrength), 6, MidpointRounding.ToZero));
        calculation.Assume("In a deep region the loads bear on the top face, the supports on the bottom one, and the web has no openings.");
        calculation.NameChoice(
            "a truss has parallel chords within the web, and those in compression have the depth that serves best; it replaces the check of shear at sections."
        );
        var heaviest = span.Trusses(chords)
            .GroupBy(truss => truss.Loaded.Region)
            .Select(alike => alike.MaxBy(truss => truss.Loaded.Shear)!)
            .ToList();
        calculation.Show(() => TrussFigures.Table(span, heaviest));
        calculation.Draw(() => [TrussFigures.Sketch(span, heaviest, bearings, chords, calculation.Units)]);
    }

    // A bearing that is not given is taken as small as it may reasonably be. If that will not do, the report shows the least that does.
    private Bearings BearingsOf(DeepSpan span)
    {
        var (length, width, step) = (
            fields.Find(DeepFields.BearingLength),
            fields.Find(DeepFields.BearingWidth),
            BearingStep(calculation.Units)
        );
        var lacksLength = length is null && span.Loaded.Any(loaded => loaded.Loads.Any(load => load.Kind == TrussLoadKind.Point));
        Bearings least = new(length ?? step, Math.Min(width ?? (beam.Width / 2), beam.Width));
        if (!calculation.IsReported || (!lacksLength && width is not null))
        {
            return least;
        }

        var steps = lacksLength ? Math.Max(1, (int)(beam.Height / step)) : 1;
        List<Bearings> tried =
        [
            least,
            .. Enumerable.Range(1, steps).Select(i => new Bearings(length ?? (i * step), width is null ? beam.Width : least.Width)),
        ];
        var ratios = tried.ConvertAll(each => new Lazy<StrutAndTie>(() => ChordsOf(span, each, seeksBest: false).Parts));
        var needed = ratios.FindIndex(parts => Passes(parts.Value.Ratio));
        needed = needed >= 0 ? needed : ratios.FindIndex(parts => Passes(parts.Value.ConcreteRatio));
        var taken = needed < 0 ? tried[^1] : tried[needed];
        string Text(double size) => size.Text(Measure.Length, calculation.Units);
        List<string> sizes = [.. lacksLength ? [$"a 'bearingLength' of {Text(taken.Length)}"] : Array.Empty<string>()];
        sizes.AddRange(width is null ? [$"a 'bearingWidth' of {Text(taken.Width)}"] : []);
        calculation.Assume($"With none given, {Place.Span(span.Index).Name} is checked with {string.Join(" and ", sizes)}.");
        if (needed > 0)
        {
            calculation.AskFor(
                $"Its struts and nodes would fail on small bearings, and pass with {string.Join(" and ", sizes)}: give the real sizes.",
                new(Place.Span(span.Index).Name)
            );
        }

        return taken;
    }

    private static bool Passes(double ratio) => ratio <= Verdicts.LargestPassingRatio;

    // A deeper chord eases the concrete and loads the ties. So the shallowest on which the concrete passes tells whether any truss does.
    private (Chords Chords, StrutAndTie Parts) ChordsOf(DeepSpan span, Bearings bearings, bool seeksBest)
    {
        (Chords Chords, StrutAndTie Parts)? best = null;
        var screening = calculation.NewScreening();
        static (int, double) Rank(StrutAndTie parts) =>
            Passes(parts.Ratio) ? (0, parts.Ratio)
            : Passes(parts.ConcreteRatio) ? (1, parts.SteelRatio)
            : (2, parts.ConcreteRatio);
        foreach (var chords in ChordDepths.Select(share => span.ChordsOfDepth(share * beam.Height)).Distinct())
        {
            if (chords.Bottom + chords.Top >= beam.Height)
            {
                break;
            }

            var parts = new TrussCheck(span, bearings, chords, screening.Clear())
                .Run(Math.Max(1, best?.Parts.ConcreteRatio ?? double.PositiveInfinity))
                .Parts;
            best = best is { } known && Rank(known.Parts).CompareTo(Rank(parts)) <= 0 ? known : (chords, parts);
            if (Passes(parts.ConcreteRatio) && !(seeksBest && Passes(parts.Ratio)))
            {
                break;
            }
        }

        return best ?? throw new Engine.RuleGapException("The cover and the bars leave no depth for a truss.");
    }
}
