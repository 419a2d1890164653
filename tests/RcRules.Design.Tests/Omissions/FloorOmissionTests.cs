namespace RcRules.Design.Tests.Omissions;

public class FloorOmissionTests
{
    internal static OmissionSweep TwoWaySlabs { get; } =
        new("two-way-slab")
        {
            Samples =
            [
                """
                    "spanX": "16 ft", "spanY": "20 ft", "continuous": ["east", "north", "south"], "alphaF": 4, "h": "7 in", "cover": "0.75 in",
                    "bottomX": "#4@12in", "bottomY": "#4@12in", "topX": "#4@8in", "topY": "#4@10in", "edgeTopX": "#4@12in",
                    "selfWeight": true, "concrete": "normal", "density": "150 pcf", "exposure": "interior", "aggregate": "0.75 in",
                    "loads": [ { "kind": "dead", "thickness": "2 in", "density": "120 pcf" }, { "kind": "live", "q": "100 psf" } ]
                    """,
                """
                    "spanX": "18 ft", "spanY": "18 ft", "continuous": ["east", "west"], "h": "7 in",
                    "bottomX": "#4@12in", "bottomY": "#4@12in", "topX": "#5@8in", "topY": "#4@12in", "edgeTopY": "#4@12in",
                    "loads": [ { "kind": "live", "q": "100 psf" } ]
                    """,
                """
                    "spanX": "16 ft", "spanY": "20 ft", "h": "7 in", "bottomX": "#4@7in", "bottomY": "#4@12in", "topX": "#4@12in", "topY": "#4@12in",
                    "cornerTop": "#3@12in", "cornerBottom": "#3@12in", "loads": [ { "kind": "live", "q": "100 psf" } ]
                    """,
            ],
            Statements =
            [
                new("continuous", "The slab stops at all four edges, as the table of coefficients and the plan show."),
                new("cornerTop", "No bars are added, so none can crowd the others."),
                new("cornerBottom", "No bars are added, so none can crowd the others."),
                new("edgeTopX", "The bars of 'topX' are at that edge too."),
                new("edgeTopY", "The bars of 'topY' are at that edge too."),
            ],
        };

    internal static OmissionSweep Stairs { get; } =
        new("stair")
        {
            Units = "si",
            Samples =
            [
                """
                    "riser": "170 mm", "going": "280 mm", "goings": 9, "width": "1.2 m", "span": "3.7 m", "offset": "0.6 m", "selfWeight": true,
                    "h": "190 mm", "bottom": "Ø12@175mm", "shrinkage": "Ø10@200mm",
                    "landingSpan": "3.4 m", "landingWidth": "1.2 m", "landingH": "190 mm", "landingBottom": "Ø12@125mm", "landingShrinkage": "Ø10@200mm",
                    "loads": [
                      { "kind": "dead", "thickness": "40 mm", "density": "23 kN/m3", "on": "steps", "part": "flight" }, { "kind": "live", "q": "4 kPa" } ]
                    """,
                """
                    "riser": "170 mm", "going": "280 mm", "goings": 9, "span": "3.7 m", "offset": "0.1 m",
                    "h": "190 mm", "bottom": "Ø12@175mm", "shrinkage": "Ø10@200mm",
                    "loads": [ { "kind": "dead", "q": "2 kPa", "on": "soffit" }, { "kind": "live", "q": "4 kPa" } ]
                    """,
            ],
            Statements =
            [
                new("span", "The flight is supported where its steps end, or at the middle of its landings.", "simply supported over"),
                new("offset", "The steps are in the middle of the span, as drawn."),
                new("loads.on", "The load is per area of plan, as the table of loads shows."),
                new("loads.part", "The load is on the flight and the landing alike."),
            ],
        };

    [Fact]
    public void Nothing_left_out_of_a_two_way_slab_hides_a_failure() => TwoWaySlabs.ShouldHold();

    [Fact]
    public void Nothing_left_out_of_a_stair_hides_a_failure() => Stairs.ShouldHold();
}
