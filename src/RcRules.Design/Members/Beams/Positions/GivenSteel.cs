using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Design.Shared.Spans;
using RcRules.Model;

namespace RcRules.Design.Members.Beams;

/// <summary>
/// The steel that a file fixes at some places of a beam which is being sized. A cage that is tried holds only at the other places,
/// so each force is checked with whichever it meets.
/// </summary>
internal sealed class GivenSteel(FieldSet fields, IReadOnlyList<ForceRow> rows)
{
    private readonly BeamPlaces _places = new(fields);

    /// <summary>The places of a face whose bars are left to sizing.</summary>
    public static IEnumerable<string> OpenPlaces(ByPlace<Steel>? face) =>
        BeamPlaces.Names.Where(place => face?.At(place) is not CountedBars);

    /// <summary>A face with some bars at each of its open places.</summary>
    public static ByPlace<Steel> Filled(ByPlace<Steel>? face, Steel bars) =>
        face is not { Places.Count: > 0 }
            ? new(bars)
            : new(null, BeamPlaces.Names.ToDictionary(place => place, place => face.At(place) as CountedBars ?? bars));

    public BendingShare CheckBending(Calculation calculation, BeamSectionCheck check, Section tried, int row) =>
        _places.BarsVary
            ? Sections(check.Beam, tried, rows[row])
                .Select(section => check.CheckBending(calculation, section, rows[row]))
                .MaxBy(used => used.OfTensionFace)
            : check.CheckBending(calculation, tried, rows[row]);

    public void CheckWeb(Calculation calculation, BeamSectionCheck check, Section tried, SpacedBars? stirrups, int row, BendingShare used)
    {
        if (!_places.Varies)
        {
            check.CheckWeb(calculation, tried, stirrups, rows[row], used);
            return;
        }

        foreach (var section in _places.BarsVary ? Sections(check.Beam, tried, rows[row]) : [tried])
        {
            foreach (var met in _places.StirrupsVary ? _places.StirrupsOf(rows[row]) : [stirrups])
            {
                check.CheckWeb(calculation, section, met, rows[row], used);
            }
        }
    }

    private IEnumerable<Section> Sections(Beam beam, Section tried, ForceRow row)
    {
        Face At(string place, bool bottom) =>
            _places.Bars(place, bottom) is CountedBars bars ? beam.FaceOf(bars) : tried.TensionFace(bottom);
        return _places.PlacesOf(row).Select(place => beam.SectionWith(At(place, bottom: true), At(place, bottom: false)));
    }
}
