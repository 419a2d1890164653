using RcRules.Model;

namespace RcRules.Formats;

/// <summary>The one unit of force and one of length in which a text file has all its numbers, stresses included.</summary>
internal sealed record ModelUnits(string Force, string Length)
{
    public UnitSystem System => SystemOf(Force);

    /// <summary>Reads "KN, m, C" or "Ton-m". To ETABS and SAP2000 a ton is metric.</summary>
    public static ModelUnits Parse(string text)
    {
        if (text.Split([',', '-', ' '], StringSplitOptions.RemoveEmptyEntries) is not [var force, var length, ..])
        {
            throw new ValueException($"{Wording.Quoted(text)} is not a unit of force and one of length, such as 'kN, m'.");
        }

        ModelUnits units = new(force.ToUpperInvariant() is "TON" ? "tonf" : force.ToLowerInvariant(), length.ToLowerInvariant());
        _ = units.SizeOf(Measure.Force) + units.SizeOf(Measure.Length);
        return units;
    }

    public static UnitSystem SystemOf(string force) =>
        force.ToUpperInvariant() switch
        {
            "KIP" or "KIPS" or "LB" or "LBF" => UnitSystem.Us,
            "TONF" or "TF" or "KGF" or "KG" => UnitSystem.Mks,
            _ => UnitSystem.Si,
        };

    public string NameOf(Measure measure) =>
        measure switch
        {
            Measure.Force => Force,
            Measure.Moment => $"{Force}-{Length}",
            Measure.Stress => $"{Force}/{Length}2",
            Measure.Area => $"{Length}2",
            Measure.AreaPerLength => $"{Length}2/{Length}",
            _ => Length,
        };

    public double SizeOf(Measure measure) => QuantityParser.SizeOf(NameOf(measure), measure);
}
