namespace RcRules.Design.Tests.Registers;

/// <summary>What the checks take for granted of a support or a mixture is listed as not verified.</summary>
public class AssumedSupportTests
{
    private const string Beam = """ "b": "12 in", "h": "24 in", "bottom": "3-#8", "spans": ["20 ft"] """;
    private const string Stair = """ "riser": "7 in", "going": "11 in", "goings": 9, "landingSpan": "12 ft", "landingWidth": "4 ft" """;

    [Theory]
    [InlineData("beam", Beam, "a girder or a hanger")]
    [InlineData("beam", Beam + """, "aggregate": "3 in" """, "Largest aggregate")]
    [InlineData("stair", Stair, "over its landing")]
    public void It_is_listed_in_every_edition(string type, string fields, string title)
    {
        foreach (var edition in Designs.Editions)
        {
            Designs.Check(type, fields, edition).Unverified.ShouldContain(clause => clause.Title.Contains(title, StringComparison.Ordinal));
        }
    }
}
