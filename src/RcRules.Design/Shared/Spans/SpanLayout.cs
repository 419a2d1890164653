using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>How an end of a member is held.</summary>
internal enum End
{
    Simple,
    Spandrel,
    Column,
    Fixed,
    Free,
}

/// <summary>The spans and supports of a member.</summary>
internal sealed class SpanLayout
{
    private readonly double[] _widths;
    private readonly double[] _positions;

    public SpanLayout(FieldSet fields)
    {
        Lengths = fields.Get(SpanFields.Lengths);
        _positions = new double[Count + 1];
        for (var span = 0; span < Count; span++)
        {
            _positions[span + 1] = _positions[span] + Lengths[span];
        }

        Stiffnesses = [.. Lengths.Select(_ => 1.0)];
        var ends = fields.Find(SpanFields.Ends) is { Count: > 0 } given ? given : ["simple"];
        Left = Enum.Parse<End>(ends[0], ignoreCase: true);
        Right = Enum.Parse<End>(ends[^1], ignoreCase: true);
        if (Count == 1)
        {
            // A lone cantilever stands only if its column holds it fully.
            (Left, Right) = (Left, Right) switch
            {
                (End.Column, End.Free) => (End.Fixed, End.Free),
                (End.Free, End.Column) => (End.Free, End.Fixed),
                var ordinary => ordinary,
            };
        }

        var widths = fields.Find(SpanFields.Supports) is { Count: > 0 } some ? some : [0];
        var skipsTip = Left == End.Free && widths.Count == Supports.Count() ? 1 : 0;
        _widths =
        [
            .. Enumerable.Range(0, Count + 1).Select(node => IsTip(node) ? 0 : widths[Math.Clamp(node - skipsTip, 0, widths.Count - 1)]),
        ];
    }

    public IReadOnlyList<double> Lengths { get; }

    /// <summary>Each span's EI, as a multiple of the member's own.</summary>
    public IReadOnlyList<double> Stiffnesses { get; init; }

    public int Count => Lengths.Count;

    public End Left { get; }

    public End Right { get; }

    public IEnumerable<int> Spans => Enumerable.Range(0, Count);

    /// <summary>The supports, without the tips of cantilevers.</summary>
    public IEnumerable<int> Supports => Enumerable.Range(0, Count + 1).Where(node => !IsTip(node));

    public bool IsMechanism => Supports.Count() < (Left == End.Fixed || Right == End.Fixed ? 1 : 2);

    public double Width(int support) => _widths[support];

    /// <summary>The distance of a support's centre from the left end.</summary>
    public double Position(int support) => _positions[support];

    public double ClearSpan(int span) => Lengths[span] - ((_widths[span] + _widths[span + 1]) / 2);

    /// <summary>The faces of a span's two supports, from the centre of the left one.</summary>
    public (double Left, double Right) Faces(int span) => (_widths[span] / 2, Lengths[span] - (_widths[span + 1] / 2));

    /// <summary>The length of the main bars at a place, for quantities.</summary>
    public double BarLength(Place place) => place.IsSupport ? SpansAt(place.Index).Sum(TopBarLength) : Lengths[place.Index];

    /// <summary>How far a support's top bars run into a span.</summary>
    public double TopBarLength(int span) => Lengths[span] * (IsCantilever(span) ? 1 : SpanSteel.TopBarReach);

    /// <summary>Where a place's bars are drawn when the member does not say where they stop.</summary>
    public (double From, double To) NominalReach(Place place)
    {
        var x = Position(place.Index);
        double Into(int span) => span < 0 || span == Count ? 0 : TopBarLength(span);
        return place.IsSupport ? (x - Into(place.Index - 1), x + Into(place.Index)) : (x, x + Lengths[place.Index]);
    }

    public bool IsTip(int node) => EndAt(node) == End.Free;

    public bool IsCantilever(int span) => IsTip(span) || IsTip(span + 1);

    /// <summary>How the member is held at an end support; null at an inner one.</summary>
    public End? EndAt(int node) =>
        node == 0 ? Left
        : node == Count ? Right
        : null;

    /// <summary>The spans on either side of a support.</summary>
    public IEnumerable<int> SpansAt(int support) => new[] { support - 1, support }.Where(span => span >= 0 && span < Count);

    /// <summary>Whether a support holds a span's end against rotation. A cantilever beyond it does not.</summary>
    public bool IsContinuous(int support) => EndAt(support) is { } end ? end == End.Fixed : !SpansAt(support).Any(IsCantilever);

    /// <summary>Whether statics alone gives the moment over a support.</summary>
    public bool IsDeterminate(int support) => SpansAt(support).Any(IsCantilever);
}
