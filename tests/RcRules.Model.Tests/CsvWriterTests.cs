using System.Text;

namespace RcRules.Model.Tests;

public class CsvWriterTests
{
    [Theory]
    [InlineData("B1", "B1")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("-2", "'-2")]
    [InlineData("\t@SUM(A1)", "\"'\t@SUM(A1)\"")]
    [InlineData("'=1", "''=1")]
    [InlineData("'tis", "'tis")]
    [InlineData("a;b", "\"a;b\"")]
    [InlineData("12\", top", "\"12\"\", top\"")]
    [InlineData("B1 ", "\"B1 \"")]
    public void Text_is_guarded_and_quoted_and_a_number_is_not(string text, string field)
    {
        using var output = new MemoryStream();

        CsvWriter.Write(
            [
                [new(text, IsText: true), new(null, IsText: true), new("-2", IsText: false)],
            ],
            output
        );

        Encoding.UTF8.GetString(output.ToArray()).ShouldBe($"\uFEFF{field},,-2\r\n");
    }
}
