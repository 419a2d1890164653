using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Holds a model to its stated size as it is read.</summary>
internal static class ModelSize
{
    public static void Limit(AnalysisModel model, SourcePlace place)
    {
        if (model.Frames.Count + model.Piers.Count + model.Spandrels.Count > InputLimits.ModelElements)
        {
            throw InputLimits.Exceeded(place, InputLimits.ModelElements, "frames, piers and spandrels in a model");
        }

        var definitions = model.Materials.Count + model.Sections.Count + model.Shells.Count + model.Combinations.Count;
        if (model.Points.Count + model.Areas.Count + model.DesignedSections.Count + definitions > InputLimits.ModelParts)
        {
            throw InputLimits.Exceeded(place, InputLimits.ModelParts, "points, panels and definitions in a model");
        }
    }
}
