using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Strips;
using RcRules.Model;

namespace RcRules.Design.Members.TwoWaySlabs;

/// <summary>The service loads per length that a panel puts on its four edges.</summary>
internal static class PanelReactions
{
    /// <summary>They need the panel's thickness, but no bars.</summary>
    public static void Give(FieldSet fields, Calculation calculation)
    {
        if (calculation.IsReported && fields.Has(PanelFields.H) && fields.Has(PanelFields.Loads))
        {
            calculation.GiveReactions(() => Of(fields, calculation));
        }
    }

    private static List<SupportReactions> Of(FieldSet fields, Calculation calculation)
    {
        var panel = PanelFields.PanelOf(fields);
        var table = new PanelCoefficients(panel, calculation.Rules, calculation.Units);
        var pressures = new AreaLoads();
        foreach (var load in fields.Get(PanelFields.Loads))
        {
            pressures.Add(load);
        }

        if (fields.Get(LoadFields.SelfWeight, true))
        {
            pressures.AddOwn("self-weight", fields.Get(PanelFields.H) * MaterialFields.DensityOf(fields, calculation.Units));
        }

        SupportReactions On(Edges edge)
        {
            var width = table.Share(edge) * panel.Span(PlanEdges.Across(edge));
            var reactions = LoadKinds
                .All.Where(kind => pressures[kind] != 0)
                .Select(kind => new ServiceReaction(kind, pressures[kind] * width) { Most = pressures[kind] * table.LoadedWidth(edge) });
            return new(PanelFields.Place(edge), [.. reactions]) { IsPerLength = true };
        }

        return [.. PlanEdges.All.Select(On)];
    }
}
