using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Development;
using RcRules.Design.Shared.Sections;
using RcRules.Model;

namespace RcRules.Design.Shared.Spans;

/// <summary>Development and laps of the main bars of a beam or a slab, against the lengths that its <c>anchorage</c> field gives.</summary>
internal sealed class BarAnchorage(Member member, Material material)
{
    private static readonly QuantityKind Length = new(Measure.Length, 0, 20_000);

    private static readonly Field<double> Top = new("top", "The length of the top bars beyond the section where they are needed.", Length);
    private static readonly Field<double> Bottom = new("bottom", "The same for the bottom bars.", Length);
    private static readonly Field<bool> Hooked = new(
        "hooked",
        "Whether those lengths end in a standard hook; false by default.",
        Kinds.Flag
    );
    private static readonly Field<double> Compression = new(
        "compression",
        "The length of the compression bars beyond the section.",
        Length
    );
    private static readonly Field<double> TopLap = new("topLap", "The lap of the top bars.", Length);
    private static readonly Field<double> BottomLap = new("bottomLap", "The lap of the bottom bars.", Length);

    private readonly FieldSet? _lengths = member.Fields.Find(Lengths);

    public static Field<FieldSet> Lengths { get; } =
        new("anchorage", "Embedment and lap lengths to check.", new GroupKind(Top, Bottom, Hooked, Compression, TopLap, BottomLap));

    /// <summary>Checks the bars of both faces under a moment that uses some share of the section's strength.</summary>
    public void Check(Calculation calculation, Section section, bool sagging, double steelRatio, StirrupSet stirrupSet, At at)
    {
        if (_lengths is null)
        {
            return;
        }

        var anchorage = new Anchorage(member, material);
        var tension = BarPlace.Of(section, sagging) with { SteelRatio = Math.Min(1, steelRatio), StirrupSet = stirrupSet };
        if (section.TensionFace(sagging).Area > 0)
        {
            if (_lengths.Find(sagging ? Bottom : Top) is { } embedment)
            {
                Action<Calculation, BarPlace, double, At> check = _lengths.Get(Hooked, false)
                    ? anchorage.CheckHook
                    : anchorage.CheckStraight;
                check(calculation, tension, embedment, at);
            }

            if (_lengths.Find(sagging ? BottomLap : TopLap) is { } lap)
            {
                anchorage.CheckTensionLap(calculation, tension, lap, at);
            }
        }

        if (section.TensionFace(!sagging).Area > 0 && _lengths.Find(Compression) is { } length)
        {
            anchorage.CheckCompression(calculation, BarPlace.Of(section, !sagging), length, at);
        }
    }

    /// <summary>Adds the lengths that the tension bars of some sections need to the report.</summary>
    public void Show(Calculation calculation, IEnumerable<(Section Section, bool Sagging)> sections) =>
        new Anchorage(member, material).Show(
            calculation,
            [
                .. sections
                    .Select(each =>
                        (
                            Name: $"{(each.Sagging ? "bottom" : "top")} {each.Section.TensionFace(each.Sagging).Steel?.Text(calculation.Units)}",
                            Place: BarPlace.Of(each.Section, each.Sagging)
                        )
                    )
                    .DistinctBy(bars => bars.Name),
            ]
        );
}
