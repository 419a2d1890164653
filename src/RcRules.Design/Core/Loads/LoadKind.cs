namespace RcRules.Design.Core.Loads;

/// <summary>The kinds of service load, in the order of a combination's name.</summary>
internal enum LoadKind
{
    Dead,
    Live,
    RoofLive,
    Snow,
    Wind,
    Seismic,
    Earth,
}

internal static class LoadKinds
{
    /// <summary>The kinds as design files and the columns of a combination table spell them.</summary>
    public static IReadOnlyList<string> Names { get; } = ["dead", "live", "roof-live", "snow", "wind", "seismic", "earth"];

    public static IReadOnlyList<LoadKind> All { get; } = Enum.GetValues<LoadKind>();

    public static string Name(this LoadKind kind) => Names[(int)kind];

    public static string Symbol(this LoadKind kind) =>
        kind switch
        {
            LoadKind.RoofLive => "Lr",
            LoadKind.Seismic => "E",
            LoadKind.Earth => "H",
            _ => kind.ToString()[..1],
        };

    public static LoadKind Parse(string name) => All.First(kind => kind.Name() == name);

    /// <summary>Whether it may act either way.</summary>
    public static bool Reverses(this LoadKind kind) => kind is LoadKind.Wind or LoadKind.Seismic;

    /// <summary>Whether it may stand on some spans and not on others.</summary>
    public static bool IsPatterned(this LoadKind kind) => kind is LoadKind.Live or LoadKind.RoofLive;
}
