using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Model;

namespace RcRules.Design.ForceTables;

/// <summary>
/// Finds the member that an element belongs to: by unique name, by storey and label, by label on every storey, or else by the first
/// template whose id is a pattern that fits.
/// </summary>
internal sealed class MemberMatcher(IReadOnlyList<Member> members)
{
    private readonly ILookup<string, Member> _named = members.ToLookup(member => Key(member.Id), StringComparer.OrdinalIgnoreCase);
    private readonly List<Member> _templates = [.. members.Where(IsTemplate)];

    // By which name each member has been matched, and to what.
    private readonly Dictionary<string, (bool ByLabel, TableElement Element)> _claims = [];

    public List<InputProblem> Faults { get; } = [];

    public static bool IsTemplate(Member member) => TakesTables(member) && new NamePattern(member.Id).IsWild;

    public static bool TakesTables(Member member) => Enum.GetValues<ElementKind>().Any(kind => Suits(member, kind));

    public Member? Find(TableElement element)
    {
        var (byName, byPlace, byLabel) = (Named(element.Name, element), Named(element.Id, element), Named(element.Label, element));
        if (byName is not null)
        {
            Claim(byName, element, byLabel: false);
        }

        if (byLabel is not null && byLabel != byName)
        {
            Claim(byLabel, element, byLabel: true);
        }

        return byName
            ?? byPlace
            ?? byLabel
            ?? _templates.Find(template =>
                Suits(template, element.Kind)
                && new NamePattern(template.Id) is var pattern
                && (pattern.Matches(element.Id) || pattern.Matches(element.Label))
            );
    }

    // A program that takes a column of names for numbers writes 14 as 14.0.
    private static string Key(string id) => id.Split('.') is [[_, ..] whole, "0" or "00"] && whole.All(char.IsAsciiDigit) ? whole : id;

    private static bool Suits(Member member, ElementKind kind) =>
        (member.Type, kind) switch
        {
            (TypeNames.IsolatedFooting, ElementKind.Support) => true,
            (TypeNames.Column, ElementKind.Column or ElementKind.Frame)
            or (TypeNames.Beam or TypeNames.Rib, ElementKind.Beam or ElementKind.Frame) => MemberTypes.Of(member) is ITakesForces,
            _ => false,
        };

    private Member? Named(string? name, TableElement element) =>
        name is null
            ? null
            : _named[Key(name)].Where(member => Suits(member, element.Kind)).OrderBy(member => member.Id != name).FirstOrDefault();

    // Joints are numbered twice over: the joint labelled 3 is seldom the one whose unique name is 3.
    private void Claim(Member member, TableElement element, bool byLabel)
    {
        if (
            !_claims.TryAdd(member.Id, (byLabel, element))
            && _claims[member.Id] is var first
            && first.ByLabel != byLabel
            && first.Element.Label != element.Label
            && !Faults.Exists(fault => fault.Subject == member.Id)
        )
        {
            var (labelled, named) = byLabel ? (element, first.Element) : (first.Element, element);
            Faults.Add(
                new(
                    $"This is both the label of {Listing.Of([labelled.Id])} and the unique name of {Listing.Of([named.Id])}. "
                        + "Use one of those as the id.",
                    member.Fields.Place,
                    member.Id,
                    "id"
                )
            );
        }
    }
}
