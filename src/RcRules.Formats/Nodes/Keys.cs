namespace RcRules.Formats;

/// <summary>The names that every design file has, whatever its member types.</summary>
internal static class Keys
{
    public const string Schema = "$schema";
    public const string Format = "format";
    public const string Name = "name";
    public const string Edition = "edition";
    public const string Units = "units";
    public const string Notes = "notes";
    public const string Defaults = "defaults";
    public const string Members = "members";
    public const string Sizing = "sizing";
    public const string Id = "id";
    public const string Type = "type";
    public const string Forces = "forces";
    public const string Loads = "loads";
    public const string Elements = "elements";
    public const string AtLevel = "atLevel";
    public const string BlankActions = "blankActions";

    /// <summary>The place that stands for every span or support that is not named.</summary>
    public const string Elsewhere = "elsewhere";

    public static IReadOnlyList<string> OfFile { get; } = [Schema, Format, Name, Edition, Units, Notes, Defaults, Members];

    public static IReadOnlyList<string> OfMember { get; } = [Id, Type, Notes];
}
