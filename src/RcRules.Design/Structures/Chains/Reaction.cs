using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Members.Beams;
using RcRules.Design.Members.Footings;
using RcRules.Design.Members.OneWaySlabs;
using RcRules.Design.Members.TwoWaySlabs;
using RcRules.Design.Shared.Compression;
using RcRules.Design.Shared.Spans;
using RcRules.Design.Structures.Buildings;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Structures.Chains;

/// <summary>One member's reaction as the service loads of another: a load of each kind, with the first member's own weight.</summary>
internal sealed class Reaction
{
    private static readonly Field[] Moments = [ColumnLoads.M, ColumnLoads.MTop, ColumnLoads.My, ColumnLoads.MyTop];

    private readonly Member _source;
    private readonly IReadOnlyList<CheckResult> _sourceChecks;
    private readonly Member _receiver;
    private readonly FieldSet _entry;
    private readonly Run _run;
    private readonly Func<string, InputException> _fault;

    public Reaction(MemberResult source, Member receiver, FieldSet entry, Run run, Func<string, InputException> fault)
    {
        (_receiver, _entry, _run, _fault) = (receiver, entry, run, fault);

        // A column hands down all that it is designed for.
        var real = ChainFields
            .LoadsOf(source.Member)
            .Where(load => source.Member.Type == TypeNames.Column || !load.Has(ChainFields.Allowance))
            .ToList();
        _sourceChecks = source.Checks;
        _source = real.Count > 0 ? ChainFields.WithLoads(source.Member, real) : source.Member;
        var (needed, handDown) = _source.Type switch
        {
            TypeNames.Beam or TypeNames.OneWaySlab or TypeNames.Rib => ((Field?)ChainFields.Support, (Action)FromSpans),
            TypeNames.TwoWaySlab => (ChainFields.Edge, FromPanel),
            TypeNames.Column => (null, FromColumn),
            _ => throw fault($"{_source.Id} is a {_source.Type}; reactions come from slabs, ribs, beams and columns."),
        };
        if (Array.Find<Field>([ChainFields.Support, ChainFields.Edge], field => entry.Has(field) != (field == needed)) is { } wrong)
        {
            throw fault(
                wrong == needed
                    ? $"say which '{wrong.Name}' of {_source.Id} it is."
                    : $"{_source.Id} is a {_source.Type}, so its reaction takes no '{wrong.Name}'."
            );
        }

        if (source.Member.Fields.Values.Any(value => value.Field.Name == "forces") || !source.Member.Fields.Has(SpanFields.Loads))
        {
            throw fault($"{_source.Id} must have service 'loads', and no factored 'forces', for its reaction to be known.");
        }

        if (source.Takeoff is null || source.Sizing is { Feasible: false })
        {
            Gaps.Add($"The reaction of {_source.Id} is not known, since that member has no size.");
            return;
        }

        Gaps.AddRange(_source.Fields.Has(GapFields.Unchecked) ? [$"It carries {_source.Id}, whose loads may be incomplete."] : []);
        try
        {
            handDown();
        }
        catch (RuleGapException gap)
        {
            Gaps.Add($"The reaction of {_source.Id} is not known. {gap.Message}");
        }
    }

    public List<FieldSet> Loads { get; } = [];

    /// <summary>What the source puts on the receiver that the loads leave out.</summary>
    public List<string> Gaps { get; } = [];

    private bool AddsOwnWeight => _source.Fields.Get(LoadFields.SelfWeight, true);

    private FieldSet Load(LoadKind kind, string place, double value, bool isForce)
    {
        var wantsForce = ChainFields.IsForce(_receiver, _entry);
        if (_entry.Has(ChainFields.Over) != (isForce != wantsForce))
        {
            throw _fault(
                isForce == wantsForce ? "'over' turns a force into a load per length or back, and neither is needed here."
                : isForce ? $"the reaction of {_source.Id} is a force: say where it stands with 'at' on a beam, or spread it with 'over'."
                : $"the reaction of {_source.Id} is a load per length: give the length that is gathered here with 'over'."
            );
        }

        var length = _entry.Get(ChainFields.Over, 1);
        var name = string.Join(", ", new[] { _entry.Find(LoadFields.Name), _source.Id, place }.Where(part => !string.IsNullOrEmpty(part)));
        return ChainFields.AsLoad(_receiver, _entry, kind, isForce ? value / length : value * length).With(LoadFields.Name, name);
    }

    private void Add(LoadKind kind, string place, double value, double most, bool isForce, string why)
    {
        Loads.Add(Load(kind, place, value, isForce));
        if (most - value > 1e-6 * Math.Abs(most))
        {
            Loads.Add(Load(kind, $"{place}, {why}", most - value, isForce).With(ChainFields.Allowance, true));
        }
    }

    private void FromSpans()
    {
        var (screening, support) = (new Screening(_run, _source.Type), _entry.Get(ChainFields.Support) - 1);
        var source = _source.Type == TypeNames.Rib ? RibFields.AsBeam(_source, _run.Units) : _source;
        FlexuralMember member = source.Type == TypeNames.OneWaySlab ? new Slab(source, screening) : new Beam(source, screening);
        var layout = new SpanLayout(source.Fields);
        if (!layout.Supports.Contains(support))
        {
            throw _fault(
                $"{source.Id} has no {Place.Support(support).Name}; it has {string.Join(", ", layout.Supports.Select(each => Place.Support(each).Name))}."
            );
        }

        var loads = AppliedLoads.Of(source.Fields, layout, member.SelfWeight, member.LoadWidth);
        var responses = LoadResponses.Solve(layout, loads);
        var isApproximate =
            source.Fields.Find(SpanFields.Analysis) == BuildingFields.Coefficients && Approximation.IsAllowed(_run, layout, loads);
        var (isForce, place) = (source.Type == TypeNames.Beam, Place.Support(support).Name);
        foreach (var kind in responses.Kinds.Distinct().Order())
        {
            var all = isApproximate
                ? Approximation.Reactions(_run, layout, loads.Where(load => load.Kind == kind).Sum(load => load.Uniform!.Value))[support]
                : responses.Reaction(kind, support);
            var (least, most) = (0.0, all);
            if (kind.IsPatterned())
            {
                var range = responses.Envelope(each => each == kind ? 1 : 0).Reaction(support);
                (least, most) = (range.Min, isApproximate ? all : range.Max);
            }

            var width =
                isForce ? 1
                : member.IsSolidSlab ? member.LoadWidth
                : source.Fields.Get(RibFields.Spacing);
            Add(kind, place, all / width, most / width, isForce, BeamAnalysis.WhenPatterned);

            if (
                least < Math.Min(0, all)
                && _sourceChecks.Any(check => check is { Id: "support.uplift", Demand.Value: > 0 } && check.Case == place)
            )
            {
                Gaps.Add($"{source.Id} pulls up on it when only some spans are loaded, and that pull is not among its loads.");
            }
        }

        if (layout.EndAt(support) is End.Fixed or End.Column && !ChainFields.LoadsOf(_receiver).Any(load => Moments.Any(load.Has)))
        {
            Gaps.Add($"It holds an end of {source.Id} against rotation, and that moment is not among its loads.");
        }
    }

    private void FromPanel()
    {
        var (panel, fields) = (PanelFields.PanelOf(_source.Fields), _source.Fields);
        var (table, edge) = (
            new PanelCoefficients(panel, _run.Rules, _run.Units),
            PlanEdges.All.First(each => PlanEdges.NameOf(each) == _entry.Get(ChainFields.Edge))
        );
        var pressure = ByKind.Of(
            ChainFields.LoadsOf(_source).Select(load => new Load(LoadFields.KindOf(load), "", LoadFields.PressureOf(load)!.Value))
        );
        pressure[LoadKind.Dead] += AddsOwnWeight ? fields.Get(PanelFields.H) * MaterialFields.DensityOf(fields, _run.Units) : 0;
        foreach (var kind in pressure.Kinds)
        {
            var share = table.Share(edge) * panel.Span(PlanEdges.Across(edge));
            Add(
                kind,
                PanelFields.Place(edge),
                pressure[kind] * share,
                pressure[kind] * table.LoadedWidth(edge),
                isForce: false,
                LoadPath.ForLeastLoad
            );
        }
    }

    private void FromColumn()
    {
        var fields = _source.Fields;
        if (AddsOwnWeight)
        {
            var height = CompressionFields.HeightOf(fields)
                ?? throw _fault($"{_source.Id} needs a 'height', so that its own weight comes down with its loads.");
            Loads.Add(
                Load(
                    LoadKind.Dead,
                    "its own weight",
                    Profile.Of(fields)!.Value.Area * height * MaterialFields.DensityOf(fields, _run.Units),
                    isForce: true
                )
            );
        }

        foreach (var ofKind in ChainFields.LoadsOf(_source).GroupBy(LoadFields.KindOf))
        {
            double Sum(Field<double> field, Field<double>? otherwise = null) =>
                ofKind.Sum(load => load.Find(field) ?? (otherwise is null ? 0 : load.Get(otherwise, 0)));
            var (m, my) = (Sum(ColumnLoads.MBottom, ColumnLoads.M), Sum(ColumnLoads.MyBottom, ColumnLoads.My));

            // A shear is turned the way that adds to its moment.
            (Field<double> Field, double Value)[] turning =
            [
                (FootingFields.M, m),
                (FootingFields.My, my),
                (FootingFields.V, Math.CopySign(Sum(ColumnLoads.V), m)),
                (FootingFields.Vy, Math.CopySign(Sum(ColumnLoads.Vy), my)),
            ];
            var (load, actions) = (
                Load(ofKind.Key, "", Sum(LoadFields.P), isForce: true),
                Array.FindAll(turning, action => action.Value != 0)
            );
            Loads.Add(
                _receiver.Type == TypeNames.IsolatedFooting
                    ? actions.Aggregate(load, (set, action) => set.With(action.Field, action.Value))
                    : load
            );
            var givesItsOwn =
                _receiver.Type == TypeNames.Column
                && ChainFields.LoadsOf(_receiver).Any(own => own.Find(LoadFields.Kind) == ofKind.Key.Name() && Moments.Any(own.Has));
            if (actions.Length > 0 && _receiver.Type != TypeNames.IsolatedFooting && !givesItsOwn)
            {
                Gaps.Add($"The moment and shear at the foot of {_source.Id} are not among its loads.");
            }
        }
    }
}
