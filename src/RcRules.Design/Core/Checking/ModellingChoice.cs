namespace RcRules.Design.Core.Checking;

/// <summary>
/// A number or a method that C# settles, and that no rule set can amend. The report names each on the members where it takes effect,
/// and docs/modelling-choices.md lists them.
/// </summary>
internal static class ModellingChoice
{
    public const string Opening = "Modelling choice: ";

    public static string Of(string choice) => Opening + choice;

    public static void NameChoice(this Calculation calculation, string choice)
    {
        if (calculation.IsReported)
        {
            calculation.Assume(Of(choice));
        }
    }
}
