using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Engine;
using RcRules.Model;
using static RcRules.Design.Members.Beams.RibFields;

namespace RcRules.Design.Members.Beams;

/// <summary>What a ribbed floor needs beyond the checks of its ribs as beams: its proportions, its topping and its mesh.</summary>
internal static class RibFloor
{
    private const string Place = "topping";

    /// <summary>Checks the limits on joist construction, and gives whether it breaks none. One that is not checked leaves the rib incomplete.</summary>
    public static bool CheckProportions(FieldSet fields, Calculation calculation)
    {
        var sheet = calculation.Check(
            "joist-geometry",
            calculation
                .Rules.NewFacts()
                .Set("bw", fields.Get(SectionFields.B))
                .Set("h", fields.Get(SectionFields.H))
                .Set("hf", fields.Get(Topping))
                .Set("ribSpacing", fields.Get(Spacing))
                .Set("hasStructuralFillers", fields.Get(StructuralFillers, false))
        );
        return Enumerable.Range(0, sheet.RuleCount).All(rule => sheet.Status(rule) != CheckStatus.Fail);
    }

    /// <summary>Checks the topping under the heaviest span's loads per area. The fields are those of the rib as a beam.</summary>
    public static void CheckTopping(FieldSet fields, Material material, Calculation calculation)
    {
        var loads = fields.Get(SpanFields.Loads, []).Where(load => LoadFields.PressureOf(load) is not null).ToList();

        // A load that acts the other way gives relief only if it is always there, and all along the span.
        static bool AlwaysActs(FieldSet load) =>
            LoadFields.KindOf(load) == LoadKind.Dead && !load.Has(SpanFields.From) && !load.Has(SpanFields.To);
        double Towards(int sense, Combination combination, int span) =>
            loads
                .Where(load => load.Get(SpanFields.Span, span) == span)
                .Select(load => (Load: load, Pressure: sense * combination[LoadFields.KindOf(load)] * LoadFields.PressureOf(load)!.Value))
                .Where(each => each.Pressure > 0 || AlwaysActs(each.Load))
                .Sum(each => each.Pressure);
        double Pressure(Combination combination, int span) => Math.Max(Towards(1, combination, span), Towards(-1, combination, span));
        var spans = loads.Select(load => load.Get(SpanFields.Span, 0)).Append(0).Distinct().ToList();
        var (worst, pressure) = calculation
            .StrengthCombinations([LoadKind.Dead, .. loads.Select(LoadFields.KindOf)])
            .Select(combination => (combination, Pressure: spans.Max(span => Pressure(combination, span))))
            .MaxBy(each => each.Pressure);

        At at = new(Place, worst.Name, PerStrip: true);
        calculation.Check(
            "joist-topping",
            material
                .Facts()
                .Set("b", calculation.Units.Strip())
                .Set("hf", fields.Get(Topping))
                .Set("ribGap", fields.Get(Spacing) - fields.Get(SectionFields.B))
                .Set("qu", pressure),
            at
        );
        calculation.Assume("The topping is plain concrete under the loads per area. Loads given as 'w' or 'P' stand on the rib itself.");
    }

    public static void CheckMesh(FieldSet fields, Material material, Calculation calculation) =>
        SlabStrip.CheckShrinkage(
            calculation,
            material,
            fields.Find(Mesh),
            calculation.Units.Strip(),
            fields.Get(Topping),
            new(Place, PerStrip: true)
        );

    /// <summary>Checks a topping that has no room for the member's cover over its mesh. Its other face is taken as indoors, or on fillers.</summary>
    public static void CheckMeshCover(FieldSet fields, Material material, Calculation calculation)
    {
        if (fields.Find(Mesh) is not SpacedBars { Size.Diameter: var diameter })
        {
            return;
        }

        Facts OfMesh() => material.Facts().Set("dOuter", diameter).Set("db", diameter);
        var indoors = OfMesh().Set("isExposed", false).Set("isCastAgainstEarth", false);
        var room = fields.Get(Topping) - diameter - (fields.Has(FillerDensity) ? 0 : calculation.Values("cover", indoors)["coverMin"]);
        if (room < material.Cover)
        {
            calculation.Check("cover", OfMesh().Set("cover", room).Set("barCover", room), new(Place));
        }
    }

    /// <summary>Three ribs in section, with their fillers and the topping.</summary>
    public static Sketch Sketch(FieldSet fields, UnitSystem units)
    {
        var (b, h, spacing) = (fields.Get(SectionFields.B), fields.Get(SectionFields.H), fields.Get(Spacing));
        var (soffit, right) = (h - fields.Get(Topping), (2 * spacing) + b);
        double[] gaps = [b, spacing + b];
        var underside = gaps.SelectMany(x =>
            new Point[] { new(x, 0), new(x, soffit), new(x + spacing - b, soffit), new(x + spacing - b, 0) }
        );
        var mesh = (soffit + h) / 2;
        return new(
            "Section across the ribs",
            [
                .. gaps.Where(_ => fields.Has(FillerDensity)).Select(x => Outline.Rectangle(Pen.Support, x, 0, spacing - b, soffit)),
                new Outline(Pen.Concrete, [new(0, 0), .. underside, new(right, 0), new(right, h), new(0, h)]),
                Outline.Line(Pen.Tie, new(0, mesh), new(right, mesh)),
                new Arrow(new(0.7 * right, 1.3 * h), new(0.7 * right, mesh), "mesh " + fields.Get(Mesh).Text(units), Pen.Tie),
                new Dimension(new(0, 0), new(b, 0), Placement.Below),
                new Dimension(new(spacing + (b / 2), 0), new(right - (b / 2), 0), Placement.Below),
                new Dimension(new(0, 0), new(0, h), Placement.Left),
                new Dimension(new(right, soffit), new(right, h), Placement.Right),
            ]
        );
    }
}
