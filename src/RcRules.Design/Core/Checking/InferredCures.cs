using RcRules.Engine;
using RcRules.Engine.Evaluation;
using static RcRules.Engine.Changes;

namespace RcRules.Design.Core.Checking;

/// <summary>Reads what cures a rule that does not say from its formulas: whichever changes move its facts so that its ratio falls.</summary>
internal static class InferredCures
{
    /// <summary>The facts that sizing moves, with the change that raises each and the one that lowers it.</summary>
    private static readonly (MemberPart Part, Changes Raises, Changes Lowers, string[] Facts)[] Moved =
    [
        (MemberPart.Bars, More, Less, ["As", "Ast", "AsBand", "AsOuter", "AsSlab", "AsOther", "Mn", "phiMnBand", "Ie", "IeDead", "Ise"]),
        (MemberPart.Bars, Less, More, ["et", "flexureRatio"]),
        (MemberPart.Bars, WiderSpaced, Closer, ["sBar", "sClear", "sLong"]),
        (MemberPart.Bars, Closer, WiderSpaced, ["barCount", "outerBars"]),
        (MemberPart.Bars, Larger, Smaller, ["db", "dbLeast"]),
        (MemberPart.Stirrups, More, Less, ["Av", "Asp", "Atr", "Vn", "Vny"]),
        (MemberPart.Stirrups, WiderSpaced, Closer, ["s", "sTies"]),
        (MemberPart.Stirrups, Larger, Smaller, ["dTie"]),
        (MemberPart.Legs, More, None, ["legs"]),
        (MemberPart.Legs, None, More, ["sLegs", "unheldRun", "unheldClear"]),
        (MemberPart.SkinBars, More, Less, ["AsSides"]),
        (MemberPart.SkinBars, WiderSpaced, Closer, ["sSkin"]),
        (MemberPart.SkinBars, Larger, Smaller, ["AbSkin"]),
        (MemberPart.ShrinkageBars, More, Less, ["AsShrinkage"]),
        (MemberPart.ShrinkageBars, WiderSpaced, Closer, ["sShrinkage"]),
        (MemberPart.VerticalBars, More, Less, ["rhoV"]),
        (MemberPart.VerticalBars, WiderSpaced, Closer, ["sV", "clearV"]),
        (MemberPart.VerticalBars, Larger, Smaller, ["dbV"]),
        (MemberPart.HorizontalBars, More, Less, ["rhoH"]),
        (MemberPart.HorizontalBars, WiderSpaced, Closer, ["sH", "clearH"]),
        (MemberPart.HorizontalBars, Larger, Smaller, ["dbH"]),
        (MemberPart.Dowels, More, Less, ["AsDowels", "phiMnJoint"]),
        (MemberPart.Section, Larger, Smaller, ["h", "b", "bw", "d", "Ag", "Ig", "leastSide", "bo", "Mn"]),
        (MemberPart.Plan, Larger, None, ["planLength", "planWidth", "B"]),
        (MemberPart.Anchorage, Larger, None, ["lAvailable"]),
    ];

    /// <summary>The facts that say how many bars a face has and how far apart they are.</summary>
    public static IEnumerable<string> LayoutFacts =>
        Moved.Where(row => row.Part == MemberPart.Bars).SelectMany(row => row.Facts).Except(["et", "db", "dbLeast"]);

    public static Cures Of(RuleDependence rule)
    {
        Dictionary<MemberPart, Changes> found = [];
        foreach (var (part, raises, lowers, facts) in Moved)
        {
            foreach (var ratio in facts.Select(rule.On))
            {
                found[part] = found.GetValueOrDefault(part) | (ratio.Falls ? raises : None) | (ratio.Rises ? lowers : None);
            }
        }

        if (found.Values.All(changes => changes == None))
        {
            // Nothing is known, so whatever is next in each list is tried.
            return new(Enum.GetValues<MemberPart>().Except([MemberPart.SkinBars]).Select(part => (More | Closer | Larger, part)));
        }

        // "As is at least a share of Ag" is a call for steel, not for less concrete.
        var changesSteel = found.Any(each => Remedy.IsSteel(each.Key) && each.Value != None);
        found[MemberPart.Section] &= changesSteel ? Larger : Larger | Smaller;
        return new(found.Select(each => (Settled(each.Value), each.Key)));
    }

    // Where a formula pulls both ways, the change that adds material is the likelier cure.
    private static Changes Settled(Changes changes) =>
        changes
        & ~(
            (changes.HasFlag(More) ? Less : None)
            | (changes.HasFlag(Closer) ? WiderSpaced : None)
            | (changes.HasFlag(Larger) ? Smaller : None)
        );
}
