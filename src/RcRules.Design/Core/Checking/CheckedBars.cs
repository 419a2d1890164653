using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>Which of a member's bars a check was made on. A type that has other places than these adds its own.</summary>
internal abstract record CheckedBars;

/// <summary>The bars that one field gives.</summary>
internal sealed record FieldBars(Field Field) : CheckedBars;

/// <summary>The largest main bar of a member, wherever it is.</summary>
internal sealed record LargestBar(BarSize Size) : CheckedBars;
