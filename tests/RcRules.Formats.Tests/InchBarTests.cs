using RcRules.Model;
using static RcRules.Formats.Tests.Sample;

namespace RcRules.Formats.Tests;

public class InchBarTests
{
    [Theory]
    [InlineData("bottom", "3Ø5/8\"", "3-#5")]
    [InlineData("bottom", "2 φ 1\" + 1Ø¾”", "2-#8+1-#6")]
    [InlineData("bottom", "3Ø1/2 / 2Ø7/8 in", "3-#4 / 2-#7")]
    [InlineData("bottom", "3-5/8\"Ø", "3-#5")]
    [InlineData("bottom", "2Ø5/8Ø10", "2Ø5 / 8Ø10")]
    [InlineData("stirrups", "Ø3/8\"@20cm", "#3@200mm")]
    [InlineData("stirrups", "Ø3/8 @ 0.10 m for 1 m; 3/8\"Ø @ 20 cm", "#3@100mm for 1 m; #3@200mm")]
    [InlineData("stirrups", "Ø12/8\"", "Ø12@8in")]
    public void A_diameter_in_inches_is_the_bar_of_that_many_eighths(string field, string typed, string meant) =>
        Values(Beam(field, typed)).ShouldBe(Values(Beam(field, meant)));

    [Theory]
    [InlineData("2Ø1/4\"")]
    [InlineData("2Ø1 1/4\"")]
    public void A_diameter_with_no_certain_number_is_refused(string typed) =>
        Problems(() => Beam("bottom", typed)).ShouldHaveSingleItem().ShouldContain("Give its number");

    private static DesignFile Beam(string field, string bars) => Read($"units,mks\nid,type,fc,{field}\nB1,beam,21 MPa,{bars}");
}
