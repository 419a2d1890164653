namespace RcRules.Design.Tests.Omissions;

public class ShortMemberOmissionTests
{
    private const string Development = """ "development": { "epoxy": false, "stirrups": false, "excessSteel": false } """;

    internal static OmissionSweep Corbels { get; } =
        new("corbel")
        {
            Samples =
            [
                $$"""
                    "b": "16 in", "h": "18 in", "hEdge": "10 in", "av": "5 in", "projection": "10 in", "bearingLength": "4 in", "bearingWidth": "12 in",
                    "columnH": "30 in", "joint": "monolithic", "slides": false, "top": "4-#6", "stirrups": "3-#3", {{Development}},
                    "forces": [{ "Vu": "80 kip", "Nuc": "16 kip" }]
                    """,
            ],
            Statements =
            [
                new("hEdge", "It is as deep at the front as at the face, as its elevation shows."),
                new("bearingWidth", "The bearing is as wide as it can be.", "The bearing is as wide as the corbel"),
                new("joint", "It is cast with its support.", "is monolithic"),
                new("forces.Nuc", "Nothing but the bearing's restraint pulls on it.", "the tension that the code sets"),
            ],
        };

    internal static OmissionSweep PileCaps { get; } =
        new("pile-cap")
        {
            Loads = ["loads", "forces", "serviceForces"],
            Samples =
            [
                $$"""
                    "columnH": "22 in", "columnB": "22 in", "pileDiameter": "14 in", "pileCapacity": "120 kip", "pileSpacing": "42 in",
                    "pilesAlongLength": 3, "pilesAlongWidth": 2, "embedment": "6 in", "length": "9.75 ft", "width": "6.25 ft", "h": "50 in",
                    "bottomAlongLength": "10-#8", "bottomAlongWidth": "14-#8", "barEnds": "hooked", "selfWeight": true, {{Development}},
                    "loads": [{ "kind": "dead", "P": "300 kip" }, { "kind": "live", "P": "150 kip", "M": "40 kip-ft", "My": "10 kip-ft" }]
                    """,
                """
                    "columnH": "20 in", "columnB": "20 in", "pileDiameter": "14 in", "pileCapacity": "150 kip", "length": "6.5 ft", "width": "6 ft", "h": "40 in",
                    "piles": [{ "x": "-21 in", "y": "-12 in" }, { "x": "21 in", "y": "-12 in" }, { "x": "0 in", "y": "24 in" }],
                    "bottomAlongLength": "#7@6in", "bottomAlongWidth": "#7@6in", "barEnds": "hooked",
                    "forces": [{ "Pu": "400 kip", "Mu": "20 kip-ft", "Muy": "10 kip-ft" }], "serviceForces": [{ "P": "280 kip", "M": "14 kip-ft", "My": "7 kip-ft" }]
                    """,
            ],
            Statements =
            [
                new("embedment", "The piles reach the usual depth into the cap.", "The piles reach"),
                new("method", "The code permits either method."),
                new("loads.P", "The entry has no force."),
                new("loads.M", "The entry has no such moment."),
                new("loads.My", "The entry has no such moment."),
                new("forces.Mu", "The case has no such moment."),
                new("forces.Muy", "The case has no such moment."),
                new("serviceForces.M", "The case has no such moment."),
                new("serviceForces.My", "The case has no such moment."),
                new("serviceForces.case", "It is a label."),
            ],
        };

    [Fact]
    public void Nothing_left_out_of_a_corbel_hides_a_failure() => Corbels.ShouldHold();

    [Fact]
    public void Nothing_left_out_of_a_pile_cap_hides_a_failure() => PileCaps.ShouldHold();
}
