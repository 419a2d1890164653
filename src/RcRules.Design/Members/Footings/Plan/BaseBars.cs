using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Members.Footings;

/// <summary>The bars of one face of a base: in one direction or, with none, in both. Under a column they may be a set of their own.</summary>
internal sealed record BaseBars(LocalAxis? Axis, bool Bottom, bool UnderColumn = false) : CheckedBars;

/// <summary>The dowels of one column or wall.</summary>
internal sealed record DowelBars(Support Support) : CheckedBars;
