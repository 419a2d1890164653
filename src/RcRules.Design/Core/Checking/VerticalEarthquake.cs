namespace RcRules.Design.Core.Checking;

/// <summary>The vertical part of the earthquake, as a share of the dead load. It belongs in every strength combination with seismic load.</summary>
internal sealed record VerticalEarthquake(double Share) : IAnalysisValue;
