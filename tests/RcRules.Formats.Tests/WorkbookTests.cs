using System.Xml.Linq;
using static RcRules.Formats.Tests.Sample;

namespace RcRules.Formats.Tests;

/// <summary>Workbooks as programs other than Excel save them.</summary>
public class WorkbookTests
{
    private const string Shared = "<c t='s'><v>0</v></c>";

    private static readonly string Expected = Values(Read("id,type,fc,bottom,legs,Mu\n14,beam,4 ksi,3-#8,2,400 kip-ft"));

    [Theory]
    [InlineData("<c><f>1.2*200+1.6*100</f><v>0</v></c>", "</sheets>", "<calcPr fullCalcOnLoad='1'/>")]
    [InlineData("<c><f>1.2*200+1.6*100</f><v>250</v></c>", "</sheets>", "<calcPr fullCalcOnLoad='true'/>")]
    [InlineData("<c><f>1.2*200+1.6*100</f><v>0</v></c>", "</sheets>", "<calcPr calcMode='manual' calcOnSave='0'/>")]
    [InlineData("<c><f>1.2*200+1.6*100</f><v>0</v></c>", "</sheetData>", "<sheetCalcPr fullCalcOnLoad='1'/>")]
    [InlineData("<c t='str'><f>A1</f><v></v></c>", "</sheets>", "<calcPr fullCalcOnLoad='1'/>")]
    [InlineData("<c t='str'><f>1.2*200+1.6*100</f></c>", "</sheets>", "")]
    public void A_formula_that_was_not_calculated_is_refused_by_its_address(string cell, string after, string flag) =>
        Problems(() => Read(With(Beam(moment: cell), after, after + flag), "s.xlsx"))
            .ShouldHaveSingleItem()
            .ShouldStartWith("s.xlsx:Beams!E2: 14: forces[1].Mu: The cell holds a formula with no saved result");

    [Theory]
    [InlineData("<v>400</v>", "<f>1.2*200+1.6*100</f><v>400</v>")]
    [InlineData("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>")]
    [InlineData("<v>400</v></c>", "<v>400</v></c><c t='str'><f>IF(1,\"\")</f><v/></c>")]
    [InlineData("<v>14</v>", "<v>14.0</v>")]
    [InlineData("<v>14</v>", "<v>1.4E1</v>")]
    [InlineData("<v>2</v>", "<v>2.00</v>")]
    [InlineData("Mu (", "Mu_x000a_(")]
    [InlineData("<t>#8", "<t>_x0023_8")]
    [InlineData("<c><v>400", "<c r='e2'><v>400")]
    [InlineData("</sheets>", "<sheet name='Module1' state='veryHidden' r:id=''/></sheets>")]
    [InlineData("Target='worksheets/", "Target='../xl/./Worksheets\\")]
    public void What_another_program_stores_its_own_way_is_read(string usual, string other) =>
        Values(Read(With(Beam(), usual, other), "s.xlsx")).ShouldBe(Expected);

    [Theory]
    [InlineData("/", "\\")]
    [InlineData("strings", "Strings")]
    [InlineData("xl/", "/XL/")]
    public void Parts_are_found_however_their_names_are_spelt(string usual, string other) =>
        Values(Read(Workbooks.Edited(Beam(), path => path.Replace(usual, other, StringComparison.Ordinal), xml => xml), "s.xlsx"))
            .ShouldBe(Expected);

    [Fact]
    public void The_workbook_is_where_the_package_says()
    {
        var links = ("_rels/.rels", "<Relationships><Relationship Type='x/officeDocument' Target='xl/book2.xml'/></Relationships>");
        var moved = Workbooks.Edited(Beam(), path => path.Replace("workbook", "book2", StringComparison.Ordinal), xml => xml, links);

        Values(Read(moved, "s.xlsx")).ShouldBe(Expected);
    }

    [Fact]
    public void A_written_workbook_is_read_with_its_whole_numbers_stored_as_decimals()
    {
        var design = Reader.ReadJson(Json);
        var stored = With(Written(design, DesignFormat.Xlsx), "<v>1</v>", "<v>1.0</v>");

        Values(Read(stored, "s.xlsx")).ShouldBe(Values(design));
    }

    [Theory]
    [InlineData("word 𝛗 ", 10_000)]
    [InlineData("𝛗x", 30_000)]
    [InlineData("a\uFFFF\uFFFE\u0001b _x0041_ _x005F_ _x0041\u0001 [continued] c", 1)]
    public void Any_note_is_written_in_a_sound_workbook_and_read_back_whole(string part, int times)
    {
        var note = string.Concat(Enumerable.Repeat(part, times)).Trim();
        var plain = Reader.ReadJson(Json);
        var design = plain with { Notes = note, Name = note, Members = [plain.Members[0] with { Notes = note }, .. plain.Members.Skip(1)] };

        var written = Written(design, DesignFormat.Xlsx);

        Workbooks
            .Parts(written)
            .SelectMany(each => XDocument.Parse(each.Xml).DescendantNodes().OfType<XText>())
            .Max(text => text.Value.Length)
            .ShouldBeLessThanOrEqualTo(32_767);
        Values(Read(written, "s.xlsx")).ShouldBe(Values(design));
    }

    private static byte[] Beam(string moment = "400") =>
        Workbooks.Of(("Beams", Workbooks.Sheet($"id|fc|bottom|legs|Mu (kip-ft)\n14|4 ksi|{Shared}|2|{moment}")));

    private static byte[] With(byte[] workbook, string usual, string other)
    {
        Workbooks.Parts(workbook).ShouldContain(part => part.Xml.Contains(usual));
        return Workbooks.Edited(workbook, path => path, xml => xml.Replace(usual, other, StringComparison.Ordinal));
    }
}
