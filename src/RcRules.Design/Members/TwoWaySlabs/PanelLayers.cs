using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Strips;
using RcRules.Model;

namespace RcRules.Design.Members.TwoWaySlabs;

/// <summary>The depths of bars that cross at one face of a panel.</summary>
internal static class PanelLayers
{
    /// <summary>The short span's bars are outermost. A square does not say which are, so both directions take the inner depth.</summary>
    public static Section Section(
        FieldSet fields,
        Direction direction,
        Steel? steel,
        BarSize? crossing,
        bool bottom,
        double cover,
        UnitSystem units
    )
    {
        var panel = PanelFields.PanelOf(fields);
        var lift = direction == panel.Short && !panel.IsSquare ? 0 : crossing?.Diameter ?? Unit.Inch / 2;
        var depth = fields.Find(MaterialFields.D) is { } given ? Math.Max(given - lift, given / 2) : (double?)null;
        return StripBars.Section(steel, bottom, fields.Get(PanelFields.H), cover + lift, depth, units);
    }
}
