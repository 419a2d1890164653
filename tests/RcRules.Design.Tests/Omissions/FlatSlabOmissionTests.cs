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

    internal static OmissionSweep FlatPlates { get; } =
        new("flat-plate")
        {
            Samples =
            [
                """
                    "spans": ["20 ft", "22 ft", "20 ft"], "width": "18 ft", "frame": "interior", "h": "9 in", "columnH": "20 in", "columnB": "20 in",
                    "columnFc": "6 ksi", "storeyHeight": "11 ft", "columnsAbove": true, "analysis": "equivalent-frame", "coreBars": 2,
                    "columnTop": "12-#5", "addedTop": "4-#5", "columnBottom": "9-#5", "middleTop": "8-#5", "middleBottom": "8-#5",
                    "topReach": { "long": "11 ft", "short": "8 ft", "middle": "11 ft" }, "deflectionLimit": "finishes", "sustainedLive": 0.25,
                    "studs": { "support": 2, "diameter": "0.5 in", "first": "3 in", "spacing": "3.5 in", "rings": 10, "railsH": 3, "railsB": 3, "fy": "51 ksi" },
                    "development": { "epoxy": false, "stirrups": false, "excessSteel": false },
                    "loads": [{ "kind": "dead", "thickness": "2 in", "density": "120 pcf" }, { "kind": "live", "q": "60 psf" }]
                    """,
                """
                    "spans": ["20 ft", "20 ft", "20 ft"], "width": "20 ft", "h": "9 in", "columnH": "22 in", "columnB": "22 in", "analysis": "direct",
                    "columnTop": "14-#5", "addedTop": "5-#5", "columnBottom": "9-#5", "middleTop": "8-#5", "middleBottom": "8-#5",
                    "stirrups": { "support": 1, "size": "#3", "first": "3 in", "spacing": "3.5 in", "rings": 10, "legsH": 4, "legsB": 4 },
                    "seismicCategory": "D", "system": "gravity", "drift": 0.004, "loads": [{ "kind": "live", "q": "50 psf" }]
                    """,
            ],
            Statements =
            [
                .. OfConnections,
                new("studs.support", "Every support has them."),
                new("stirrups.support", "Every support has them."),
                new("drop", "The slab is of one thickness, as the plan shows."),
                new("edgeBeam", "The slab has a free edge, as the plan shows."),
                new("addedTop", "The top bars are spread evenly over the column strip."),
                new("analysis", "The code permits either method."),
                new("deflectionLimit", "The slab is held to the least thickness, as the code permits."),
                new("frame", "The frame has slab on both sides.", "The frame is interior"),
                new("columnsAbove", "The slab is a floor.", "go on above the slab"),
                new("columnFc", "The columns are of the slab's concrete.", "The columns are of the slab's concrete"),
                new("sustainedLive", "The usual share is sustained.", "is taken as sustained"),
            ],
        };

    [Fact]
    public void Nothing_left_out_of_a_flat_plate_hides_a_failure() => FlatPlates.ShouldHold();

    [Fact]
    public void Nothing_left_out_of_a_slab_at_a_column_hides_a_failure() => SlabColumns.ShouldHold();
}
