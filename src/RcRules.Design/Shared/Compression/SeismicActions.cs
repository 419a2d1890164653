namespace RcRules.Design.Shared.Compression;

internal static class SeismicActions
{
    /// <summary>The actions that hold earthquake. Where none does, as in a member outside the system, any may act with the drift.</summary>
    public static IReadOnlyList<ColumnAction> WithEarthquake(this IReadOnlyList<ColumnAction> actions) =>
        actions.Any(action => action.IsSeismic) ? [.. actions.Where(action => action.IsSeismic)] : actions;
}
