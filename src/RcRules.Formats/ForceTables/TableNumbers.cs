using System.Globalization;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>Reads the plain numbers of an export, with decimal points or decimal commas but never both.</summary>
internal sealed class TableNumbers
{
    private const double Largest = 1e18;

    private bool _sawPoint;
    private bool _sawSureComma;
    private bool _sawSurePoint;
    private (SourcePlace Place, string Text)? _firstPoint;
    private (SourcePlace Place, string Text)? _firstComma;

    public bool TryRead(Sheets row, int column, out double number)
    {
        var text = row[column];
        if (row.FormOf(column) is TextForm.Date or TextForm.Error)
        {
            number = 0;
            return false;
        }

        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number))
        {
            return TryWithComma(row, column, out number);
        }

        _sawPoint = _sawPoint || (row.FormOf(column) == TextForm.Text && text.Contains('.'));
        if (row.Delimiter == ';' && !_sawSurePoint && text.Contains('.'))
        {
            _firstPoint ??= (row.PlaceOf(column), text.ToString());
            _sawSurePoint = !MayMarkThousands(text, '.');
        }

        return Math.Abs(number) < Largest;
    }

    /// <summary>Reports commas and points that the table as a whole does not show to be decimal marks.</summary>
    public void ReportDoubt(ProblemList problems)
    {
        if (_firstComma is var (place, text) && (_sawPoint || !_sawSureComma))
        {
            problems.Add(
                $"{Wording.Quoted(text)} is ambiguous: "
                    + $"the comma may mark thousands or decimals{(_sawPoint ? ", and other numbers have points" : "")}. "
                    + "Export the table with one decimal mark and no thousands marks, or as XLSX.",
                place,
                FieldPath.Top
            );
        }
        else if (_firstPoint is var (pointPlace, pointText) && !_sawSurePoint)
        {
            problems.Add(
                $"{Wording.Quoted(pointText)} is ambiguous: this file has semicolons, as files with decimal commas do, "
                    + "so the point may mark thousands. Export the table with no thousands marks, or as XLSX.",
                pointPlace,
                FieldPath.Top
            );
        }
    }

    private static bool MayMarkThousands(ReadOnlySpan<char> number, char mark) =>
        number.TrimStart('-') is { Length: >= 5 and <= 7 } digits && digits[0] != '0' && digits[^4] == mark;

    private bool TryWithComma(Sheets row, int column, out double number)
    {
        const int Longest = 40;
        var text = row[column];
        Span<char> pointed = stackalloc char[Longest];
        number = 0;
        if (text.Length > Longest)
        {
            return false;
        }

        text.Replace(pointed, ',', '.');
        if (
            !double.TryParse(pointed[..text.Length], NumberStyles.Float, CultureInfo.InvariantCulture, out number)
            || !(Math.Abs(number) < Largest)
        )
        {
            return false;
        }

        _firstComma ??= (row.PlaceOf(column), text.ToString());
        _sawSureComma |= !MayMarkThousands(text, ',');
        return true;
    }
}
