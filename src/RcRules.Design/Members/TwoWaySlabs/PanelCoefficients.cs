using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Topics;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Members.TwoWaySlabs;

/// <summary>The moment coefficients of one direction, and the share of the load that goes that way.</summary>
internal readonly record struct Coefficients(double Negative, double Dead, double Live, double Share);

/// <summary>What the rule set's tables give for a panel: its coefficients, and the load on each of its edges.</summary>
internal sealed class PanelCoefficients
{
    private const string Topic = "two-way-panel";
    private const double Slack = 1e-6;

    private readonly Panel _panel;
    private readonly Coefficients _short;
    private readonly Coefficients _long;
    private readonly double _shortEdgeWidth;
    private readonly double _longEdgeWidth;

    public PanelCoefficients(Panel panel, RuleSet rules, UnitSystem units)
    {
        _panel = panel;
        var (la, lb) = (panel.Span(panel.Short), panel.Span(panel.Long));
        var sheet = Coverage.Of(rules).For(Topic, units.Form()).Screen(rules.NewFacts().Set("la", la).Set("lb", lb));
        (IsOneWay, Ratio, _shortEdgeWidth) = (sheet.Is("isOneWay"), la / lb, sheet["shortEdgeWidth"]);
        _longEdgeWidth = sheet["longEdgeWidth"];

        var table = rules.Table(Topic, IsOneWay ? "one-way" : "two-way");
        var (longEdges, shortEdges) = (panel.ContinuousEnds(panel.Short), panel.ContinuousEnds(panel.Long));
        List<RuleTableRow> rows =
        [
            .. table.Rows.Where(row =>
                table.Value(row, "long-edges") == longEdges && (IsOneWay || table.Value(row, "short-edges") == shortEdges)
            ),
        ];
        var (below, above, part) = IsOneWay ? (rows.FirstOrDefault(), rows.FirstOrDefault(), 0) : Bracket(table, rows);
        if (below is null || above is null)
        {
            throw new RuleGapException($"The table '{table.Name}' has no row for this panel's edges and proportions.");
        }

        double Read(string column) => double.Lerp(table.Value(below, column), table.Value(above, column), part);
        Case = below.Label;
        _short = new(Read("a-negative"), Read("a-dead"), Read("a-live"), Read("a-share"));
        _long = IsOneWay
            ? new(ShortEdgeOfLongPanel(rules.Table(Topic, "two-way"), longEdges, shortEdges), 0, 0, 0)
            : new(Read("b-negative"), Read("b-dead"), Read("b-live"), Read("b-share"));
    }

    /// <summary>Whether the panel is too long for the two-way table, and spans the short way alone.</summary>
    public bool IsOneWay { get; }

    /// <summary>m, the shorter span over the longer.</summary>
    public double Ratio { get; }

    /// <summary>The table's name for these edges.</summary>
    public string Case { get; }

    public Coefficients this[Direction direction] => direction == _panel.Short ? _short : _long;

    /// <summary>The part of a uniform load on the panel that goes to an edge. The four add up to 1.</summary>
    public double Share(Edges edge) => this[PlanEdges.Across(edge)].Share / 2;

    /// <summary>
    /// The width that turns a load per area into the uniform load for the beam on an edge. Each edge has a least width, so
    /// the four may carry more than the whole load: take <see cref="Share"/> for what must balance.
    /// </summary>
    public double LoadedWidth(Edges edge) =>
        Math.Max(
            Share(edge) * _panel.Span(PlanEdges.Across(edge)),
            IsOneWay ? EndSpanWidth(edge)
                : PlanEdges.Across(edge) == _panel.Long ? _shortEdgeWidth
                : _longEdgeWidth
        );

    /// <summary>The width that the moment over the one continuous edge of a long panel draws to it; zero for any other edge.</summary>
    public double EndSpanWidth(Edges edge) =>
        IsOneWay && PlanEdges.Across(edge) == _panel.Short && _panel.IsContinuous(edge) && _panel.ContinuousEnds(_panel.Short) == 1
            ? (Share(edge) + _short.Negative) * _panel.Span(_panel.Short)
            : 0;

    // A continuous short edge keeps the moment that it has in the longest panel of the table, however much longer this one is.
    private double ShortEdgeOfLongPanel(RuleTable table, int longEdges, int shortEdges) =>
        table
            .Rows.Where(row => table.Value(row, "long-edges") == longEdges && table.Value(row, "short-edges") == shortEdges)
            .MinBy(row => table.Value(row, "m"))
            is { } longest
            ? table.Value(longest, "b-negative") * Math.Pow(Ratio / table.Value(longest, "m"), 2)
            : throw new RuleGapException($"The table '{table.Name}' has no row for this panel's edges.");

    private (RuleTableRow? Below, RuleTableRow? Above, double Part) Bracket(RuleTable table, List<RuleTableRow> rows)
    {
        double M(RuleTableRow row) => table.Value(row, "m");
        var below = rows.Where(row => M(row) <= Ratio + Slack).MaxBy(M);
        var above = rows.Where(row => M(row) >= Ratio - Slack).MinBy(M);
        return (below, above, below is null || above is null || M(above) <= M(below) ? 0 : (Ratio - M(below)) / (M(above) - M(below)));
    }
}
