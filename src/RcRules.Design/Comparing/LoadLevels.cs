using RcRules.Design.Core.Loads;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Comparing;

/// <summary>Finds a load that a design gives as one number, and that some editions take at service level and others at strength level.</summary>
internal static class LoadLevels
{
    public static IEnumerable<string> Notices(DesignFile design, IReadOnlyList<RuleSet> editions)
    {
        foreach (var kind in new[] { LoadKind.Wind, LoadKind.Snow })
        {
            if (!design.Members.Select(member => member.Fields).Append(design.Sections).Any(fields => Gives(fields, kind)))
            {
                continue;
            }

            var levels = editions.ToLookup(edition => IsAtStrengthLevel(edition, kind));
            string Named(bool isStrength) =>
                string.Join(
                    ", ",
                    levels[isStrength].Select(edition => $"{edition.Id} (× {NumberText.Exact(Combinations.GreatestFactor(edition, kind))})")
                );
            if (levels.Contains(true) && levels.Contains(false))
            {
                yield return $"The file's {kind.Name()} load is one number, but it is a service load in {Named(false)} and a strength-level load in {Named(true)}. "
                    + $"Differences under {kind.Name()} come partly from that, not from the concrete rules: compare them only with each edition's own {kind.Name()} load.";
            }
        }
    }

    // A set that lacks its combinations says so in its own report.
    private static bool? IsAtStrengthLevel(RuleSet edition, LoadKind kind)
    {
        try
        {
            return Combinations.IsAtStrengthLevel(edition, kind);
        }
        catch (RuleGapException)
        {
            return null;
        }
    }

    private static bool Gives(object value, LoadKind kind) =>
        value switch
        {
            FieldSet fields => fields.Values.Any(each =>
                each.Field.Name == LoadFields.Kind.Name ? kind.Name().Equals(each.Value) : Gives(each.Value, kind)
            ),
            IEnumerable<FieldSet> list => list.Any(fields => Gives(fields, kind)),
            _ => false,
        };
}
