using System.Text;
using RcRules.Design;
using RcRules.Model;

namespace RcRules.Formats.Tests;

/// <summary>Input whose easy reading makes a member stronger, or its load lighter, than its author meant.</summary>
public class MisreadingTests
{
    private const string Us = "units,us\nfc,4 ksi\nfy,60 ksi\n";
    private const string Si = "units,si\nfc,28 MPa\nfy,420 MPa\n";

    private static readonly DesignReader Reader = new(Checker.Schema);

    [Theory]
    [InlineData(Us + "id,type,stirrups\nB1,beam,#3@6/12", "two spacings")]
    [InlineData(Us + "id,type,stirrups\nB1,beam,#3@4/8 in", "two spacings")]
    [InlineData(Us + "id,type,Mu- (kip-ft)\nB1,beam,180", "no such field")]
    [InlineData(Us + "id,type,-Mu (kip-ft)\nB1,beam,180", "no such field")]
    [InlineData(Us + "id,type,Mu (-)\nB1,beam,180 kip-ft", "could be a sign")]
    [InlineData(Us + "id,type,Mu (kip-in),notes\nB1,beam,3,500,", "more cells than there are headings")]
    [InlineData(Si + "id,type,stirrups\nB1,beam,No. 10 @ 120 mm", "of 10 mm or of 32 mm")]
    [InlineData(Si + "id,type,ties\nC1,column,#10@120mm", "of 10 mm or of 32 mm")]
    [InlineData(Si + "id,type,bottom\nB1,beam,3-No.10", "of 10 mm or of 32 mm")]
    [InlineData(Si + "id,type,stirrups\nB1,beam,#8@150mm", "of 8 mm or of 25 mm")]
    [InlineData(Si + "id,type,spiral\nC1,column,#6@50mm", "of 6 mm or of 19 mm")]
    [InlineData(Si + "id,type,ties\nW1,shear-wall,#14@150mm", "of 14 mm or of 43 mm")]
    [InlineData(Si + "id,type,vertical\nW1,shear-wall,#10@200mm", "of 10 mm or of 32 mm")]
    [InlineData(Si + "sizing.stirrupBars,#10\nid,type\nB1,beam", "of 10 mm or of 32 mm")]
    [InlineData(Si + "waterHeight,3 m\nid,type,height,backfill.frictionAngle\nW1,basement-wall,3.2 m,30", "backfill.waterHeight")]
    public void It_is_refused_with_its_cause(string schedule, string cause) =>
        Should.Throw<InputException>(() => Read(Encoding.UTF8.GetBytes(schedule), "schedule.csv")).Message.ShouldContain(cause);

    [Theory]
    [InlineData(Us + "id,type,stirrups,Mu (kip-ft)\nB1,beam,#3@4 1/2 in,180,")]
    [InlineData(Si + "id,type,bottom,legs (-)\nB1,beam,3-#10,2")]
    [InlineData(Si + "id,type,stirrups,skin\nB1,beam,#5@150mm,#6@250mm")]
    [InlineData(Us + "id,type,stirrups\nB1,beam,#6@6in")]
    public void Its_harmless_neighbour_is_read(string schedule) =>
        Read(Encoding.UTF8.GetBytes(schedule), "schedule.csv").Members.ShouldHaveSingleItem().Id.ShouldBe("B1");

    [Fact]
    public void A_cell_that_is_merged_down_gives_its_value_to_each_row()
    {
        var sheet = Workbooks
            .Sheet("id|type|fc|fy|Vu\nB1|beam|4 ksi|60 ksi|70 kip\nB2|beam|4 ksi|60 ksi|\nB3|beam|4 ksi|60 ksi|")
            .Replace("</sheetData>", "</sheetData><mergeCells><mergeCell ref='E2:E3'/></mergeCells>", StringComparison.Ordinal);
        Read(Workbooks.Of(("Members", sheet)), "schedule.xlsx")
            .Members.Select(member =>
                ValueText.Of(new GroupKind(), member.Fields, UnitSystem.Us).Contains("Vu 70 kip", StringComparison.Ordinal)
            )
            .ShouldBe([true, true, false]);
    }

    [Fact]
    public void Loads_that_replace_the_default_ones_get_a_notice() =>
        Reader
            .ReadJson(
                """
                { "units": "si", "defaults": { "fc": "28 MPa", "fy": "420 MPa", "loads": [{ "kind": "dead", "q": "6 kPa" }] },
                  "members": [{ "id": "S1", "type": "one-way-slab", "spans": ["4 m"], "loads": [{ "kind": "live", "q": "3 kPa" }] }] }
                """
            )
            .Notices.ShouldHaveSingleItem()
            .ShouldContain("are not added");

    private static DesignFile Read(byte[] bytes, string name) => Reader.Read(new MemoryStream(bytes), name);
}
