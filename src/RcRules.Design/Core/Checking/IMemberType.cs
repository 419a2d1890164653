using RcRules.Design.Core.Sizing;
using RcRules.Model;

namespace RcRules.Design.Core.Checking;

/// <summary>
/// A type of member: its fields, the facts that it hands to the rules, and the candidates that it proposes. It keeps no
/// state. Every class in this assembly that implements this is found and offered; there is no list to add it to.
/// </summary>
internal interface IMemberType
{
    /// <summary>The <c>type</c> in a design file.</summary>
    string Name { get; }

    string Title { get; }

    IReadOnlyList<Field> Fields { get; }

    /// <summary>Faults between fields, such as impossible geometry. Fields that sizing may choose can be absent.</summary>
    IEnumerable<InputProblem> Validate(Member member, UnitSystem units);

    /// <summary>Makes every check. The same code serves the report and the sizer, so that they cannot disagree.</summary>
    void Check(Member member, Calculation calculation);

    /// <summary>The member with the worst reasonable value of each input that its strength depends on and that it leaves out.</summary>
    IEnumerable<WorstValue> WorstValues(Member member, Calculation calculation) => [];

    /// <summary>Offers candidates that keep what the member fixes.</summary>
    void Size(Member member, Search search);

    /// <summary>Its concrete, steel and formwork; null where its size is not given.</summary>
    Takeoff? Measure(Member member, UnitSystem units);

    /// <summary>The modelling choices that took effect in <see cref="Measure"/>.</summary>
    IEnumerable<string> Allowances(Member member, UnitSystem units) => [];
}

/// <summary>A type whose members can be checked against the rows of a force table, one at a time.</summary>
internal interface ITakesForces : IMemberType
{
    /// <summary>
    /// Makes the checks that no force affects, and gives the check of one row; null where the member is not fully given.
    /// The row's check reports to the calculation that it is handed.
    /// </summary>
    Action<ForceRow, Calculation>? Prepare(Member member, Calculation calculation);
}
