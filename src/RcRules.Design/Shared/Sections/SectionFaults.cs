using RcRules.Design.Core.Fields;
using RcRules.Model;
using static RcRules.Design.Shared.Sections.SectionFields;

namespace RcRules.Design.Shared.Sections;

internal static class SectionFaults
{
    /// <summary>Faults in d, and steel that does not lie within the section.</summary>
    public static IEnumerable<InputProblem> Find(FieldSet fields, double cover)
    {
        var steel = fields.Find(Bottom).Anywhere().Concat(fields.Find(Top).Anywhere());
        if (steel.Any(each => each is SteelArea) && !fields.Has(MaterialFields.D) && fields.Has(H))
        {
            yield return MaterialFields.D.Fault("steel given as an area needs 'd', since the size of its bars is not known.");
        }

        if (fields.Find(MaterialFields.D) >= fields.Find(H))
        {
            yield return MaterialFields.D.Fault("d must be less than h.");
        }

        var inset = cover + (StirrupSize(fields)?.Diameter ?? 0);
        if (2 * inset >= fields.Find(B) - steel.Select(each => Face.Of(each, 1, 0).Bar?.Diameter ?? 0).DefaultIfEmpty().Max())
        {
            yield return B.Fault("the cover and the stirrups leave no room for a bar in this width.");
        }

        double Reach(Field<ByPlace<Steel>> face) =>
            fields
                .Find(face)
                .Anywhere()
                .Select(each => Face.Of(each, 1, inset, layerGap: fields.Get(LayerGap, 0)).Reach)
                .DefaultIfEmpty(inset)
                .Max();
        if (Reach(Bottom) + Reach(Top) >= fields.Find(H))
        {
            yield return H.Fault("the cover and the bars do not fit in this depth.");
        }
    }
}
