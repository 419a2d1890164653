using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Converts a design between unit systems.</summary>
public static class UnitConversion
{
    /// <summary>The same design in other units, to six figures, with the same bars. What is given for a strip is scaled to the new strip.</summary>
    public static DesignFile ConvertedTo(this DesignFile design, UnitSystem units) =>
        units == design.Units ? design : new Restatement(design.Units, units, isExact: true).Of(design);
}
