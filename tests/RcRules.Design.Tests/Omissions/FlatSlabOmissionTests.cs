namespace RcRules.Design.Tests.Omissions;

public class FlatSlabOmissionTests
{
    private static readonly Statement[] OfConnections =
    [
        new("studs", "The slab has none, and the concrete alone is checked."),
        new("stirrups", "The slab has none, and the concrete alone is checked."),
        new("studs.fy", "The studs are of the least grade that is made."),
    ];

    internal static OmissionSweep SlabColumns { get; } =
        new("slab-column")
        {
            Samples =
            [
                """
                    "position": "interior", "h": "9 in", "columnH": "16 in", "columnB": "20 in", "top": "#5@5in", "topY": "#5@5in", "coreBars": 2,
                    "studs": { "diameter": "0.5 in", "first": "3 in", "spacing": "3.5 in", "rings": 8, "railsH": 3, "railsB": 3, "fy": "51 ksi" },
                    "openings": [{ "x": "40 in", "y": "40 in", "length": "10 in", "width": "10 in", "inColumnStrip": true }],
                    "forces": [{ "Vu": "105 kip", "Mu": "40 kip-ft", "Muy": "15 kip-ft" }]
                    """,
                """
                    "position": "corner", "overhang": "3 in", "h": "9 in", "columnH": "20 in", "columnB": "20 in", "top": "#5@6in", "bottom": "#4@8in",
                    "axes": "principal", "development": { "epoxy": false, "stirrups": false, "excessSteel": false },
                    "forces": [{ "Vu": "25 kip", "Mu": "40 kip-ft", "Muy": "30 kip-ft" }, { "Vu": "10 kip", "Mu": "-8 kip-ft", "Muy": "5 kip-ft" }]
                    """,
                """
                    "position": "interior", "h": "9 in", "columnH": "20 in", "columnB": "20 in", "top": "#5@6in",
                    "seismicCategory": "C", "system": "intermediate", "drift": 0.01,
                    "columnStrip": { "top": "15-#5", "topThrough": "4-#5", "bottomThrough": "6-#5" },
                    "forces": [
                      { "Vu": "60 kip", "Mu": "50 kip-ft", "Muy": "0 kip-ft", "seismic": true },
                      { "Vu": "80 kip", "Mu": "10 kip-ft", "Muy": "0 kip-ft", "seismic": false } ]
                    """,
            ],
            Statements =
            [
                .. OfConnections,
                new("overhang", "The slab ends at the column's outer face, as the plan shows."),
                new("openings", "The slab is solid, as the plan shows."),
                new("topY", "The bars of 'top' run both ways."),
            ],
        };

    [Fact]
    public void Nothing_left_out_of_a_slab_at_a_column_hides_a_failure() => SlabColumns.ShouldHold();
}
