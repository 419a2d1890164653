using System.Globalization;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>The sizes past which input is refused.</summary>
public static class InputLimits
{
    /// <summary>The largest design file or schedule, in bytes.</summary>
    public const long FileBytes = 64 * Megabyte;

    /// <summary>The largest force table, in bytes.</summary>
    public const long ForceTableBytes = 1024 * Megabyte;

    /// <summary>The most that a schedule's workbook may unpack to, in bytes.</summary>
    public const long UnpackedBytes = 256 * Megabyte;

    /// <summary>The most members in a design.</summary>
    public const int Members = 200_000;

    /// <summary>The most rows in a schedule.</summary>
    public const int ScheduleRows = 500_000;

    /// <summary>The most title rows above a sheet's headings.</summary>
    public const int TitleRows = 200;

    /// <summary>The most rows in a force table.</summary>
    public const int ForceRows = 10_000_000;

    /// <summary>The most different names of elements, storeys and cases in a force table.</summary>
    public const int ForceNames = 1_000_000;

    /// <summary>The most columns in a sheet.</summary>
    public const int Columns = 1000;

    /// <summary>How deep objects and lists may nest.</summary>
    public const int Depth = 16;

    /// <summary>The most values in one member or section.</summary>
    public const int ValuesInMember = 1_000_000;

    /// <summary>The longest text of one value, notes apart.</summary>
    public const int ValueLength = 2000;

    /// <summary>The number of problems at which reading stops.</summary>
    public const int Problems = 1000;

    /// <summary>The largest .e2k or .s2k file, in bytes.</summary>
    public const long ModelTextBytes = 256 * Megabyte;

    /// <summary>The most frames, piers and spandrels in a file of a model.</summary>
    public const int ModelElements = 100_000;

    /// <summary>The most points, panels, materials, sections and combinations in a file of a model.</summary>
    public const int ModelParts = 2_000_000;

    /// <summary>The row of a sheet past which a table of results is taken to fill it, with no table of the model below.</summary>
    internal const int StackedRows = 2000;

    internal const long UnpackedTableBytes = 4 * ForceTableBytes;

    internal const long Megabyte = 1024 * 1024;

    internal static InputException Exceeded(SourcePlace place, long limit, string what) =>
        new(
            new InputProblem(string.Create(CultureInfo.InvariantCulture, $"The limit is {limit:N0} {what}, and this file has more."), place)
        );
}
