namespace RcRules.Model;

/// <summary>Steel that the analysis program requires, and the size of the action that it lists beside it.</summary>
internal readonly record struct DesignedSteel(double Area, double Action);

/// <summary>The analysis program's own design of one end, or the middle, of a beam.</summary>
internal sealed class DesignedSection : ModelPart
{
    /// <summary>The beam, by storey and label.</summary>
    public string Frame { get; set; } = "";

    /// <summary>As the program spells it: "End-I".</summary>
    public string Location { get; set; } = "";

    public DesignedSteel? Top { get; set; }

    public DesignedSteel? Bottom { get; set; }

    /// <summary>Av/s.</summary>
    public DesignedSteel? Stirrups { get; set; }

    /// <summary>At/s, of one leg.</summary>
    public DesignedSteel? TorsionStirrups { get; set; }

    /// <summary>Al.</summary>
    public DesignedSteel? TorsionBars { get; set; }
}
