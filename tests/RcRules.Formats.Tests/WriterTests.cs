using System.Text;
using RcRules.Model;
using static RcRules.Formats.Tests.Sample;

namespace RcRules.Formats.Tests;

public class WriterTests
{
    public static TheoryData<DesignFormat> Formats => [.. Enum.GetValues<DesignFormat>()];

    [Theory]
    [MemberData(nameof(Formats))]
    public void What_is_written_reads_back_to_the_same_values(DesignFormat format) => ShouldReadBack(Reader.ReadJson(Json), format);

    [Theory]
    [MemberData(nameof(Formats))]
    public void Computed_values_read_back_exactly(DesignFormat format)
    {
        var random = new Random(11);
        var design = Reader.ReadJson(Json);
        var members = Enumerable
            .Range(0, 50)
            .Select(i =>
                (design.Members[0] with { Id = $"B{i}" })
                    .With(H, Math.Round(200 + (1000 * random.NextDouble()), i % 7))
                    .With(
                        Sample.Stirrups,
                        new(Model.Stirrups.Uniform(new(BarSize.Astm[0], Math.Round(50 + (300 * random.NextDouble()), 3))))
                    )
                    .With(Loads, [FieldSet.Empty.With(Kind, "live").With(W, Math.Round(30 * random.NextDouble(), 5))])
            );

        foreach (var units in Enum.GetValues<UnitSystem>())
        {
            ShouldReadBack(design with { Units = units, Members = [.. members] }, format);
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_default_is_not_restored_to_a_member_that_has_lost_the_field(DesignFormat format)
    {
        var design = Reader.ReadJson(Json);
        ShouldReadBack(
            design with
            {
                Members = [design.Members[0] with { Fields = design.Members[0].Fields.Without(Cover) }, design.Members[1]],
            },
            format
        );
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_with_decimal_commas_is_written_without_them(DesignFormat format) =>
        ShouldReadBack(Read("units;si\nid;type;fc (MPa);h;spans (m)\nB1;beam;27,5;0,125 m;\"4,5; 1,1250\""), format);

    [Fact]
    public void Json_keeps_what_was_typed_and_writes_the_rest_tidily()
    {
        var design = Reader.ReadJson(
            """
            { "defaults": { "fc": "4,000 psi" }, "members": [ { "id": "B1", "type": "beam", "cover": "1 1/2 in", "forces": [ { "Mu": "9 ft-k" } ] } ] }
            """
        );
        var sized = design
            .Members[0]
            .With(H, 24 * Unit.Inch)
            .With(Bottom, new(new CountedBars(3, BarSize.Astm[5])))
            .With(Spans, [6096, 3149.6]);

        Encoding
            .UTF8.GetString(Written(design with { Members = [sized] }, DesignFormat.Json))
            .ShouldBe(
                """
                {
                  "format": 1,
                  "units": "us",
                  "defaults": { "fc": "4,000 psi" },
                  "members": [
                    {
                      "id": "B1", "type": "beam", "cover": "1 1/2 in", "h": "24 in", "bottom": "3-#8",
                      "spans": ["20 ft", "124 in"],
                      "forces": [{ "Mu": "9 ft-k" }]
                    }
                  ]
                }

                """
            );
    }

    [Fact]
    public void Text_that_looks_like_a_formula_stays_text_in_csv() =>
        Encoding.UTF8.GetString(Written(Reader.ReadJson(Json), DesignFormat.Csv)).ShouldContain("\n'=1+1<b>x</b>,beam,");

    [Theory]
    [InlineData("=1+1")]
    [InlineData("'=1+1")]
    [InlineData("''-B1")]
    [InlineData("'B1")]
    [InlineData("@B1; 12\", top")]
    public void Guarded_text_reads_back_from_csv(string id)
    {
        var design = Reader.ReadJson(Json);

        var written = Written(design with { Members = [design.Members[0] with { Id = id }] }, DesignFormat.Csv);

        Read(written, "upload").Members.ShouldHaveSingleItem().Id.ShouldBe(id);
    }

    private static void ShouldReadBack(DesignFile design, DesignFormat format) =>
        Values(Read(Written(design, format), "upload")).ShouldBe(Values(design));
}
