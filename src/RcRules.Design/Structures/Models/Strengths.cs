using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.Structures.Models;

/// <summary>Gives elements the strengths of their materials. A name such as C30 is never taken for a strength.</summary>
internal sealed class Strengths(AnalysisModel model, UnitSystem units)
{
    // A model with one material for bars has every bar of it.
    private readonly ModelMaterial? _onlyRebar = model.Materials.Values.Where(material => material.Type == MaterialType.Rebar).ToList()
        is [var only]
        ? only
        : null;

    /// <summary>Why a material is left out; null for concrete, and for one that the model does not describe.</summary>
    public string? NotConcrete(string? name) =>
        model.Materials.Find(name)?.Type switch
        {
            null or MaterialType.Concrete => null,
            MaterialType.Steel => "steel",
            _ => $"of '{name}', which is not concrete",
        };

    public void Give(Element element, string? concreteName, string? barName, string? tieName)
    {
        var (concrete, bars, ties) = (model.Materials.Find(concreteName), model.Materials.Find(barName), model.Materials.Find(tieName));
        element.Materials = (concreteName, barName);
        Set(element, MaterialFields.Fc, concrete?.Fc, concrete);
        if (concrete?.IsLightweight == true)
        {
            element.Set(MaterialFields.Concrete, "all-lightweight");
        }

        bars ??=
            barName is not null ? null
            : concrete?.Fy is not null ? concrete
            : model.GivenYield is null ? _onlyRebar
            : null;
        Set(element, MaterialFields.Fy, bars?.Fy ?? model.GivenYield, bars);
        var tieYield = tieName is null ? concrete?.Fyt : ties?.Fy ?? model.GivenYield;
        if (tieName is not null && tieYield is null)
        {
            (element.Materials, element.Fields) = (
                (concreteName, bars?.Fy is null ? barName : tieName),
                element.Fields.Without(MaterialFields.Fy)
            );
        }
        else if (Math.Abs((tieYield - element.Fields.Find(MaterialFields.Fy)) ?? 0) > 0.01)
        {
            Set(element, MaterialFields.Fyt, tieYield, ties ?? concrete);
        }
    }

    /// <summary>The bar that drawings would give: the nearest in area that is not larger, rounding apart.</summary>
    public BarSize? SizeOf(ModelBar bar)
    {
        const double Rounding = 1.006;
        var area = bar.Area ?? (bar.Name is not null && model.BarAreas.TryGetValue(bar.Name, out var listed) ? listed : 0);
        return
            BarSize
                .Astm.Concat(Enumerable.Range(4, 57).Select(BarSize.OfMillimetres))
                .Where(size => size.Area <= Rounding * area)
                .MinBy(size => Math.Abs(size.Area - area))
                is { } nearest
            && area < 2 * nearest.Area
            ? nearest
            : null;
    }

    private void Set(Element element, Field<double> field, double? strength, ModelMaterial? material)
    {
        if (strength is { } given && !element.SetIfPlausible(field, given))
        {
            throw new InputException(
                new InputProblem(
                    $"{given.Text(Measure.Stress, units)} is not plausible. Look at the units of this file.",
                    material?.Place,
                    material?.Name,
                    field.Name
                )
            );
        }
    }
}
