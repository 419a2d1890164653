using RcRules.Design.Members.Footings;
using RcRules.Model;
using static System.FormattableString;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Footings;

public class FootingSweepTests
{
    private const string Isolated = "isolated-footing";
    private static readonly string[] UnitSystems = ["us", "si", "mks"];

    [Fact]
    public void Turning_a_footing_with_its_loads_changes_nothing()
    {
        var random = new Random(4);
        for (var i = 0; i < 30; i++)
        {
            int[] Pair(int least, int greatest) => [random.Next(least, greatest), random.Next(least, greatest)];
            var (side, column, offset, moment, shear, count) = (
                Pair(15, 18 + (i % 3 * 10)),
                Pair(250, 700),
                Pair(-300, 300),
                Pair(-150, 150),
                Pair(-30, 30),
                Pair(6, 16)
            );
            var (load, dowels) = (random.Next(100, 900), random.Next(4, 11));

            // A quarter turn takes the length to the width, and the width to the length reversed.
            string Fields(int a, int b, int sign) =>
                Invariant(
                    $$"""
                    "length": "{{side[a]}}00 mm", "width": "{{side[b]}}00 mm", "h": "500 mm", "columnH": "{{column[
                        a
                    ]}} mm", "columnB": "{{column[b]}} mm",
                    "offsetAlongLength": "{{sign * offset[a]}} mm", "offsetAlongWidth": "{{offset[b]}} mm", "dowels": "{{dowels}}Ø16",
                    "bottomAlongLength": "{{count[a]}}Ø{{12 + (4 * a)}}", "bottomAlongWidth": "{{count[b]}}Ø{{12
                        + (4 * b)}}", "soil": { "allowable": "300 kPa", "depth": "1 m" },
                    "loads": [ { "kind": "dead", "P": "{{load}} kN" },
                      { "kind": "live", "M": "{{sign * moment[a]}} kN-m", "My": "{{moment[b]}} kN-m", "V": "{{sign
                        * shear[a]}} kN", "Vy": "{{shear[b]}} kN" } ]
                    """
                );
            var (given, turned) = (
                Check(Isolated, Fields(0, 1, 1), Editions[i % 3], "si"),
                Check(Isolated, Fields(1, 0, -1), Editions[i % 3], "si")
            );

            turned.Checks.Count.ShouldBe(given.Checks.Count, Fields(0, 1, 1));
            foreach (var check in given.Checks)
            {
                var other = turned.Checks.Single(each => each.Id == check.Id && each.Case == Turned(check.Case));
                other.Status.ShouldBe(check.Status, $"{check.Id} {Fields(0, 1, 1)}");
                (other.Ratio ?? -1).ShouldBe(check.Ratio ?? -1, 1e-5 * (1 + (check.Ratio ?? 0)), $"{check.Id} {Fields(0, 1, 1)}");
            }
        }
    }

    [Theory]
    [InlineData(Isolated, 27)]
    [InlineData("wall-footing", 18)]
    [InlineData("combined-footing", 9)]
    [InlineData("mat", 3)]
    public void Every_sized_base_passes_its_own_check(string type, int count)
    {
        var random = new Random(count);
        for (var i = 0; i < count; i++)
        {
            var (fields, edition) = (Open(type, random, i), Editions[i % 3]);
            var design = OneMember(type, fields, UnitSystems[(i + (i / 3)) % 3]);

            var sized = design.Sized(edition).Members[0];

            sized.Status.ShouldBe(Verdict.Pass, $"{edition} {fields}: {sized.Summary()}");
            (design with { Members = [sized.Member] }).Checked(edition).Members[0].ShouldPass();
        }
    }

    [Fact]
    public void More_load_never_lowers_a_ratio_of_strength()
    {
        var random = new Random(7);
        for (var i = 0; i < 15; i++)
        {
            var (load, moment, side) = (random.Next(200, 2000), random.Next(0, 100), random.Next(15, 40));
            MemberResult Under(double factor) =>
                Check(
                    Isolated,
                    Invariant(
                        $$"""
                        "length": "{{side}}00 mm", "width": "2 m", "h": "500 mm", "columnH": "400 mm", "columnB": "300 mm", "bottom": "Ø16@200mm", "dowels": "4Ø16",
                        "soil": { "allowable": "300 kPa" }, "loads": [ { "kind": "dead", "P": "{{factor * load}} kN", "M": "{{factor
                            * moment}} kN-m" } ]
                        """
                    ),
                    Editions[i % 3],
                    "si"
                );
            var (light, heavy) = (Under(1), Under(1.5));

            foreach (var id in new[] { "soil.bearing", "flexure.strength", "shear.strength", "punching.strength", "bearing.strength" })
            {
                heavy.Worst(id).Severity.ShouldBeGreaterThanOrEqualTo(light.Worst(id).Severity, id);
            }
        }
    }

    [Fact]
    public void A_small_footing_gets_hooks_and_with_straight_bars_a_larger_plan()
    {
        const string Small = """
            "columnB": "300 mm", "columnH": "300 mm", "soil": { "allowable": "200 kPa" }, "loads": [ { "kind": "dead", "P": "60 kN" } ]
            """;

        var (free, straight) = (Size(Isolated, Small, units: "si"), Size(Isolated, Small + """, "barEnds": "straight" """, units: "si"));

        free.Member.Fields.Find(FootingFields.BarEnds).ShouldBe(FootingFields.Hooked);
        straight.ShouldPass();
        straight.Member.Fields.Get(FootingFields.Width).ShouldBe(1100, 1e-6); // 300 + 2 × (300 + 75), rounded up
    }

    [Fact]
    public void An_area_is_the_least_that_the_chosen_bars_give()
    {
        var sized = Size(
            Isolated,
            """
            "length": "3 m", "width": "2 m", "h": "600 mm", "d": "500 mm", "bottom": "5000 mm2", "columnB": "400 mm", "columnH": "400 mm",
            "soil": { "allowable": "200 kPa" }, "loads": [ { "kind": "dead", "P": "600 kN" } ]
            """,
            units: "si"
        );

        sized.ShouldPass();
        sized.Member.Fields.Get(FootingFields.BottomAlongLength).AreaIn(2000).ShouldBeGreaterThanOrEqualTo(5000);
    }

    [Theory]
    [InlineData("300 mm", "5000 kN", "bearing.strength")]
    [InlineData("1500 mm", "20000 kN", "soil.bearing")]
    public void A_hopeless_footing_says_what_blocks_it(string column, string load, string id)
    {
        var sized = Size(
            Isolated,
            $$"""
            "columnB": "{{column}}", "columnH": "{{column}}", "soil": { "allowable": "200 kPa" }, "loads": [ { "kind": "dead", "P": "{{load}}" } ]
            """,
            units: "si"
        );

        sized.Status.ShouldBe(Verdict.Fail);
        sized.Worst(id).Status.ShouldBe(CheckStatus.Fail);
        sized.Worst("punching.strength").Status.ShouldBe(CheckStatus.Pass, sized.Summary());
    }

    private static string? Turned(string? name) =>
        name is null
            ? null
            : string.Join(
                ", ",
                name.Split(", ")
                    .Select(part =>
                        part switch
                        {
                            "length" => "width",
                            "width" => "length",
                            _ => part,
                        }
                    )
            );

    private static string Open(string type, Random random, int i)
    {
        var (load, gap) = (random.Next(50, 1500), random.Next(2500, 5000));
        var soil = Invariant($$""" "soil": { "allowable": "{{random.Next(150, 400)}} kPa", "depth": "1.5 m" }, """);
        return soil
            + type switch
            {
                Isolated => Invariant(
                    $$"""
                    "columnB": "{{random.Next(8, 12)
                        * 50}} mm", "columnH": "500 mm", "loads": [ { "kind": "dead", "P": "{{load}} kN" }, { "kind": "live", "P": "{{load
                        / 2}} kN" },
                      { "kind": "wind", "P": "{{(i % 5 == 0 ? load / 2 : 0)}} kN", "M": "{{i % 2 * random.Next(0, 80)}} kN-m", "Vy": "{{i
                        % 4
                        * 3}} kN" } ]
                    """
                ),
                "wall-footing" => Invariant(
                    $$"""
                    "wallThickness": "250 mm", "wall": "{{(
                        i % 2 == 0 ? "concrete" : "masonry"
                    )}}", "loads": [ { "kind": "dead", "w": "{{load / 4}} kN/m" } ]
                    """
                ),
                _ => Invariant(
                    $$"""
                    {{(type == "mat" ? Invariant($""" "length": "{gap + 1500} mm", "width": "4 m", """) : "")}}
                    "columns": [ { "name": "A", "x": "{{(type == "mat" ? 750 : 250 + (i % 2 * 600))}} mm", "b": "500 mm", "h": "500 mm" },
                                 { "name": "B", "x": "{{gap + 750}} mm", "b": "500 mm", "h": "500 mm" } ],
                    "loads": [ { "kind": "dead", "on": ["A", "B"], "P": "{{load / 2}} kN" }, { "kind": "live", "on": "B", "P": "{{load
                        / 3}} kN" } ]
                    """
                ),
            };
    }
}
