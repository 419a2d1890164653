using static RcRules.Formats.Tests.Sample;

namespace RcRules.Formats.Tests;

public class ScheduleTests
{
    private static readonly string Expected = Values(
        Reader.ReadJson(
            """
            { "units": "si", "defaults": { "fc": "27.5 MPa" }, "members": [
              { "id": "B1", "type": "beam", "h": "600 mm", "bottom": "3-#8",
                "forces": [ { "case": "end", "Mu": "-150.5 kN-m" }, { "case": "mid", "Mu": "90 kN-m" } ] } ] }
            """
        )
    );

    [Theory]
    [InlineData(
        "units,si\nid,type,fc,h,bottom,forces.case,forces.Mu\nB1,beam,27.5 MPa,600 mm,3-#8,end,-150.5 kN-m\n" + "B1,,,,,mid,90 kN-m"
    )]
    [InlineData(
        "Units: SI\nfc,27.5,MPa\nMark,Type,H (mm),Bottom,Load case,MU [kN.m]\nB1,Beam,600,3#8,end,-150.5\n" + "B1,beam,600,3#8,mid,90\n"
    )]
    [InlineData(
        "Beams, level 2\r\n\r\nunits,si,,\r\n,,,\r\n,id,type,f'c,h,bottom,case,Mu\r\n,,,MPa,(m),-,,kNm\r\n\r\n"
            + ",B1,beam,27.5,60 cm,3-#8,end,-150.5\r\n,,,,,,mid,90"
    )]
    [InlineData(
        "sep=;\nunits;si\nid;type;fc_MPa;h, m;bottom;case;Mu (kN-m);# grid\nB1;beam;27,5;0,6;3-#8;end;-150,5;A-1\n"
            + "# checked\nB1;;;;;mid;90;A-2"
    )]
    [InlineData(
        "units\tsi\nid\ttype\tfc\th\tbottom\tcase\tMu\nB1\tbeam\t27,5 MPa\t600 mm\t3-#8\tend\t-150,5 kNm\n" + "\t\t\t\t\tmid\t90 kNm"
    )]
    [InlineData("units,si\rid,type,fc,h,bottom\rB1,beam,27.5 MPa,600 mm,3-#8\r\rid,case,Mu\rB1,end,-150.5 kNm\rB1,mid,90 kNm")]
    [InlineData(
        "units,si\nid,type,fc,h,bottom,forces[2].case,forces[2].Mu,forces[1].case,forces[1].Mu\n"
            + "B1,beam,27.5 MPa,.6 m,3-#8,mid,90 kNm,end,-150.5 kNm"
    )]
    public void Reads_text_as_people_save_it(string text) => Values(Read(text)).ShouldBe(Expected);

    [Fact]
    public void Reads_a_workbook_of_several_sheets_and_names_those_that_it_leaves()
    {
        var design = Read(
            Workbooks.Of(
                ("Cover", Workbooks.Sheet("The hall")),
                ("Setup", Workbooks.Sheet("units|si")),
                (
                    "Beams",
                    Workbooks.Sheet("id|fc|h|bottom\n|MPa|m\nB1|<c><f>55/2</f><v>27.5</v></c>|0.59999999999999998|<c t='s'><v>0</v></c>")
                ),
                ("~Old", Workbooks.Sheet("id|type|fc\nB9|beam|4 ksi")),
                ("Forces", Workbooks.Sheet("id|case|Mu (kN-m)\nB1|end|-150.5\nB1|mid|90"))
            ),
            "upload.json"
        );

        Values(design).ShouldBe(Expected);
        design.Notices.ShouldBe([
            "The sheet 'Cover' is not read: it has no row of headings with 'id'.",
            "The sheet '~Old' is not read: it is hidden.",
        ]);
    }

    [Fact]
    public void An_inch_mark_needs_no_quotes() =>
        Read("id,type,fc,h,stirrups\nB1,beam,4 ksi,2'-6\",#3@9\" c/c\nB2,beam,4 ksi,\"30\"\"\"")
            .Members.Select(member => member.Fields.Get(H))
            .ShouldBe([762, 762]);

    [Theory]
    [InlineData("id;type;fc;h\nB1;beam;30 MPa;1,500 mm", "schedule.csv:2: B1: h: '1,500 mm' is ambiguous")]
    [InlineData("id;type;fc;h (m)\nB1;beam;27,5 MPa;1.500", "'1.500' is ambiguous")]
    [InlineData(
        "id,type,fc,botom\nB1,beam,4 ksi,3-#8\nB2,beam,4 ksi,3-#8",
        "schedule.csv:1: botom: There is no such field. " + "Did you mean 'bottom'?"
    )]
    [InlineData("id,type,fc,legs\nS1,slab,4 ksi,2", "S1: legs: A member of type slab has no such field.")]
    [InlineData(
        "id,type,fc,h\n\n\nB1,beam,4 ksi,24 in\r\n\r\n" + "B1,beam,4 ksi,20 in",
        "schedule.csv:6: B1: h: This is already given as '24 in' at schedule.csv:4."
    )]
    [InlineData("id,type,fc,notes\nB1,beam,4 ksi,\"two\nlines\"\n" + "B1,beam,4 ksi", "schedule.csv:4: B1: id: Another member has this id")]
    [InlineData("id,type,fc,bottom\nB1,beam,4 ksi,\n,,,3-#8", "This row has no id")]
    [InlineData("id,type,fc\nB1,beam,4,000 psi", "stands under no heading")]
    [InlineData("id,type,fc,notes\nB1,beam,4 ksi,\"open\nB2,beam,4 ksi,", "quotation mark")]
    [InlineData("id,type,fc,h (in)\n,,,mm\nB1,beam,4 ksi,60", "The heading says in, and the row under it says mm.")]
    [InlineData("id,type,fc,Vu (ton)\nB1,beam,4 ksi,6", "forces[1].Vu: The unit 'ton' may mean")]
    [InlineData("id,type,fc,bottom\nB1,beam,4 ksi,08-Apr", "is a date")]
    [InlineData("defaults.cvoer,2 in\nid,type,fc\nB1,beam,4 ksi", "Did you mean 'defaults.cover'?")]
    [InlineData("id,type,fc,allowable,cover\nS1,slab,4 ksi,3 ksf,2 in", "could be the member's own, or soil.cover")]
    [InlineData("b,h\n1,2", "a row of headings that includes 'id'")]
    [InlineData("", "nothing to check")]
    public void Names_the_cause_and_the_line(string text, string problem) =>
        Problems(() => Read(text)).ShouldContain(found => found.Contains(problem));

    [Theory]
    [InlineData("<c s='1'><v>46120</v></c>", "The cell holds the date 2026-04-08.")]
    [InlineData("<c t='e'><v>#REF!</v></c>", "The cell holds the error #REF!")]
    [InlineData("<c><f>A1</f><v/></c>", "The cell holds a formula with no saved result")]
    public void Never_takes_a_spoiled_cell_for_an_empty_one(string cell, string cause) =>
        Problems(() => Read(Workbooks.Of(("Beams", Workbooks.Sheet($"id|fc|bottom\nB1|4 ksi|{cell}"))), "s.xlsx"))
            .ShouldHaveSingleItem()
            .ShouldStartWith($"s.xlsx:Beams!C2: B1: bottom: {cause}");

    [Fact]
    public void A_misspelt_setting_is_refused() =>
        Problems(() => Read("editon,aci318-02\nid,type,fc\nB1,beam,4 ksi")).ShouldHaveSingleItem().ShouldContain("Did you mean 'edition'?");

    [Fact]
    public void An_old_workbook_is_named_as_one() =>
        Problems(() => Read([0xD0, 0xCF, 0x11, 0xE0, 1, 2], "old.xls")).ShouldHaveSingleItem().ShouldContain("Save it as XLSX");
}
