using RcRules.Design.Core.Topics;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Shared.Development;

/// <summary>The shape of a standard hook: the inside diameter of its bend, and the straight extension beyond it.</summary>
internal readonly record struct StandardHook(double BendDiameter, double Extension)
{
    /// <summary>A 90° hook on a main bar.</summary>
    public static StandardHook Square(RuleSet rules, UnitSystem units, BarSize bar) => Of(rules, units, bar, "bendDiameter", "extension90");

    /// <summary>A 135° hook on a stirrup or tie.</summary>
    public static StandardHook Tie(RuleSet rules, UnitSystem units, BarSize bar) =>
        Of(rules, units, bar, "tieBendDiameter", "tieExtension135");

    private static StandardHook Of(RuleSet rules, UnitSystem units, BarSize bar, string bend, string extension)
    {
        var sheet = Coverage.Of(rules).For("hooks", units.Form()).Interpret(rules.NewFacts().Set("db", bar.Diameter));
        return new(sheet[bend], sheet[extension]);
    }
}
