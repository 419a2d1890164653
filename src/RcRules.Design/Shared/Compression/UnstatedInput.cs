using RcRules.Design.Core.Checking;
using RcRules.Model;

namespace RcRules.Design.Shared.Compression;

/// <summary>
/// What a file leaves unsaid that the stability of a column or a wall depends on. The report keeps the usual value, and the member
/// passes only if it would on the worst reasonable one too.
/// </summary>
internal static class UnstatedInput
{
    /// <summary>The topic that has the worst values. A set from before it keeps its verdicts.</summary>
    public const string Topic = "column-restraint";

    public static double Worst(Calculation calculation, string value) =>
        calculation.Provisions(Topic).Screen(calculation.Rules.NewFacts())[value];

    /// <summary>Asks for the moment that goes with a load's shear, unless the member passes with the greatest that it could be.</summary>
    public static void CheckMomentsOfShears(this Calculation calculation, FieldSet? bent, Action<FieldSet, Calculation> checkBending)
    {
        if (bent is not null && calculation.Covers(Topic) && !calculation.WouldPass(trial => checkBending(bent, trial)))
        {
            calculation.AskFor(
                "A shear is given with no moment, and the member does not pass with that shear at its top: "
                    + "give 'M' with 'V' and 'My' with 'Vy', or in 'forces', 'Mu' with 'Vu' and 'Muy' with 'Vuy'.",
                default
            );
        }
    }

    /// <summary>Checks bending, and that it does not rest on the usual sustained share of a case that gives none.</summary>
    public static LoadPoint CheckBendingWithCreep(this Slenderness slenderness, ColumnAction action, Calculation calculation)
    {
        var load = slenderness.CheckBending(action, calculation);
        if (!load.IsSlender || action.SustainedShare is not null || action.Pu <= 0 || calculation is Screening { Passes: false })
        {
            return load;
        }

        if (calculation.Covers(Topic))
        {
            var quiet = slenderness.WithoutWorkings();
            var worst = action with { SustainedShare = Worst(calculation, "sustainedShareWorst") };
            calculation.HoldToWorst(
                trial => quiet.CheckBending(worst, trial),
                trial => quiet.CheckBending(action, trial),
                "It is slender, and would fail if all of Pu were sustained: give the case's 'betaDns', or the member's 'sustainedShare'.",
                action.At
            );
        }

        return load;
    }
}
