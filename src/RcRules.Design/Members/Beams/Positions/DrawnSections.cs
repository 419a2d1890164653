using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>The sections of a beam with forces and cut-offs: at each point, the bars that reach it.</summary>
internal sealed class DrawnSections(Beam beam, FieldSet fields, Calculation calculation)
{
    private readonly Dictionary<double, (DrawnBars? Bars, DevelopedStrength Strength)> _byLength = [];

    /// <summary>Null where the file does not say where the bars stop.</summary>
    public Section? At(double at, double length)
    {
        if (!fields.Has(CutoffFields.List))
        {
            return null;
        }

        if (!_byLength.TryGetValue(length, out var known))
        {
            var steel = StationDetailing.SteelOf(fields, length, calculation.Units);
            _byLength[length] = known = (steel.Drawn, new(beam, steel, calculation));
        }

        Face FaceAt(DrawnBars bars, bool bottom)
        {
            var area = bars.AreaAt(Math.Min(at, length), bottom);
            return known.Strength.SectionWith(known.Strength.PlaceAt(0, at, bottom, area), bottom, area).TensionFace(bottom);
        }

        return known.Bars is { } drawn ? beam.SectionWith(FaceAt(drawn, bottom: true), FaceAt(drawn, bottom: false)) : null;
    }
}
