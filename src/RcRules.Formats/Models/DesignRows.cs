using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Reads one row of ETABS's envelopes of beam design: the steel that it requires, and the action that it lists beside each.</summary>
internal static class DesignRows
{
    public static bool AreOfFlexure(ModelTable table) => table.Has("LOCATION") && table.Has("-VEMOMENT") && table.Has("ASTOP");

    public static bool AreOfShear(ModelTable table) => table.Has("LOCATION") && table.Has("SHEARFORCE") && table.Has("VREBAR(AV/S)");

    public static void Flexure(ModelTable table, AnalysisModel model)
    {
        var section = SectionOf(table, model);
        section.Top = Steel(table, Measure.Area, "ASTOP", Measure.Moment, "-VEMOMENT");
        section.Bottom = Steel(table, Measure.Area, "ASBOT", Measure.Moment, "+VEMOMENT");
    }

    public static void Shear(ModelTable table, AnalysisModel model)
    {
        var section = SectionOf(table, model);
        section.Stirrups = Steel(table, Measure.AreaPerLength, "VREBAR(AV/S)", Measure.Force, "SHEARFORCE");
        section.TorsionStirrups = Steel(table, Measure.AreaPerLength, "TTRNREBAR(AT/S)", Measure.Moment, "TORSIONFORTTRNREBAR");
        section.TorsionBars = Steel(table, Measure.Area, "TLNGREBAR(AL)", Measure.Moment, "TORSIONFORTLNGREBAR");
    }

    private static DesignedSection SectionOf(ModelTable table, AnalysisModel model)
    {
        var frame = AnalysisModel.Key(table.Text("STORY"), table.Text("LABEL") ?? throw new ValueException("This row names no beam."));
        var location = table.Text("LOCATION") ?? "";
        var section = model.DesignedSections.At($"{frame}\n{location}", table.Place);
        (section.Frame, section.Location) = (frame, location);
        return section;
    }

    // An overstressed section has "O/S" for a number. These tables decide no verdict, so a cell that cannot be read is only left out.
    private static DesignedSteel? Steel(ModelTable table, Measure measure, string heading, Measure actionMeasure, string actionHeading)
    {
        try
        {
            return (table.Quantity(measure, heading), table.Quantity(actionMeasure, actionHeading)) is ( >= 0 and { } area, { } action)
                ? new(area, Math.Abs(action))
                : null;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
