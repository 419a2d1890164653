using RcRules.Model;
using static RcRules.Formats.Tests.Runs;

namespace RcRules.Formats.Tests;

/// <summary>The rows above a schedule's headings: a setting is used or refused, and never skipped as a title.</summary>
public class SettingTests
{
    private const string Beam = "\nfc,4 ksi\nfy,60 ksi\nid,type,b,h,bottom,Mu\nB1,beam,12 in,24 in,3-#8,100 kip-ft";

    [Theory]
    [InlineData("covr,3 in", "'cover'")]
    [InlineData("Clear cover,3 in", "'cover'")]
    [InlineData("Clear cover (in),3", "'cover'")]
    [InlineData("Concrete cover = 75mm", "'cover'")]
    [InlineData("All beams have 3 in of cover", "not a setting")]
    [InlineData("Cover 3 in", "'cover'")]
    [InlineData("Project,Hall,,Cover,3 in", "'cover'")]
    [InlineData("densty,110", "'density'")]
    [InlineData("Design code,ACI 318-14", "'edition'")]
    [InlineData("Unit,SI", "'units'")]
    [InlineData("Recubrimiento,7.5 cm", "named as its field is")]
    [InlineData("Recubrimiento,7.5,cm", "named as its field is")]
    [InlineData("Recubrimiento (cm),7.5", "named as its field is")]
    [InlineData("Clear height,12'-6\"", "not a setting")]
    [InlineData("Links,#3@12in", "named as its field is")]
    [InlineData("Piece,type,b,h,bottom", "one called 'id'")]
    public void A_row_that_was_meant_as_a_setting_is_refused(string row, string advice)
    {
        var message = Should.Throw<InputException>(() => Read(row + Beam)).Message;

        message.ShouldStartWith("s.csv:1:");
        message.ShouldContain(advice);
    }

    [Theory]
    [InlineData("Beam schedule, level 2")]
    [InlineData("Job no,2041")]
    [InlineData("Date,2026-03-04")]
    [InlineData("Checked by:,J. Smith,Rev,3")]
    [InlineData("Project: 12 Main Street")]
    [InlineData("Cover sheet,Hall")]
    [InlineData("Level,3rd floor")]
    [InlineData("# Storey height,12 ft")]
    public void A_title_is_skipped(string row) => Read(row + Beam).Notices.ShouldBeEmpty();

    [Theory]
    [InlineData("Level 2 has 3 in of cover")]
    [InlineData("Concrete class,C25/30")]
    public void A_title_that_may_hold_a_value_gets_a_notice(string row) =>
        Read(row + Beam).Notices.ShouldHaveSingleItem().ShouldStartWith("Taken as titles, not as settings:");

    [Theory]
    [InlineData("# legs")]
    [InlineData("# of legs")]
    public void A_heading_whose_hash_may_mean_a_number_gets_a_notice(string heading) =>
        Read($"id,type,fc,fy,{heading}\nB1,beam,4 ksi,60 ksi,1").Notices.ShouldHaveSingleItem().ShouldEndWith("call it 'legs'.");

    [Fact]
    public void A_sheet_of_workings_is_named_and_not_refused()
    {
        var members = Workbooks.Sheet(Beam.Replace(',', '|'));

        Read(Workbooks.Of(("Members", members), ("Workings", Workbooks.Sheet("Bay|20 ft"))), "s.xlsx")
            .Notices.ShouldHaveSingleItem()
            .ShouldContain("'Workings' is not read");
        Should
            .Throw<InputException>(() => Read(Workbooks.Of(("Members", members), ("Setup", Workbooks.Sheet("covr|3 in"))), "s.xlsx"))
            .Message.ShouldStartWith("s.xlsx:Setup!1");
    }
}
