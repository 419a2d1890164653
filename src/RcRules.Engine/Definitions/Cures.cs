using System.Collections.Frozen;

namespace RcRules.Engine;

/// <summary>A way to change a part of a member.</summary>
[Flags]
internal enum Changes
{
    None = 0,
    More = 1,
    Less = 2,
    Closer = 4,
    WiderSpaced = 8,
    Larger = 16,
    Smaller = 32,
}

/// <summary>What a cure changes. <see cref="Bars"/> are those that the check is made on, as a rule the main bars of one face.</summary>
internal enum MemberPart
{
    Bars,
    Stirrups,
    SkinBars,
    ShrinkageBars,
    VerticalBars,
    HorizontalBars,
    Dowels,
    Legs,
    Section,
    Plan,
    Anchorage,
    Cover,
}

/// <summary>The changes to a member that may make a failing rule pass, and the words that a rule file has for them.</summary>
internal sealed class Cures
{
    private static readonly int PartCount = Enum.GetValues<MemberPart>().Length;

    private static readonly (string Word, Changes Change)[] OfBars =
    [
        ("more", Changes.More),
        ("fewer", Changes.Less),
        ("closer", Changes.Closer),
        ("wider-spaced", Changes.WiderSpaced),
        ("larger", Changes.Larger),
        ("smaller", Changes.Smaller),
    ];

    private static readonly (string Word, MemberPart Part)[] BarSets =
    [
        ("bars", MemberPart.Bars),
        ("stirrups", MemberPart.Stirrups),
        ("ties", MemberPart.Stirrups),
        ("skin bars", MemberPart.SkinBars),
        ("shrinkage bars", MemberPart.ShrinkageBars),
        ("vertical bars", MemberPart.VerticalBars),
        ("horizontal bars", MemberPart.HorizontalBars),
        ("dowels", MemberPart.Dowels),
    ];

    private static readonly (string Words, Changes Change, MemberPart Part)[] Others =
    [
        ("more steel", Changes.More, MemberPart.Bars),
        ("less steel", Changes.Less, MemberPart.Bars),
        ("more legs", Changes.More, MemberPart.Legs),
        ("larger section", Changes.Larger, MemberPart.Section),
        ("smaller section", Changes.Smaller, MemberPart.Section),
        ("larger plan", Changes.Larger, MemberPart.Plan),
        ("longer anchorage", Changes.Larger, MemberPart.Anchorage),
        ("more cover", Changes.More, MemberPart.Cover),
    ];

    private static readonly FrozenDictionary<string, (Changes Change, MemberPart Part)> ByWords = OfBars
        .SelectMany(change => BarSets.Select(set => (Words: $"{change.Word} {set.Word}", change.Change, set.Part)))
        .Concat(Others)
        .ToFrozenDictionary(cure => cure.Words, cure => (cure.Change, cure.Part));

    private readonly Changes[] _changes = new Changes[PartCount];

    public Cures(IEnumerable<(Changes Change, MemberPart Part)> cures)
    {
        foreach (var (change, part) in cures)
        {
            _changes[(int)part] |= change;
        }
    }

    /// <summary>Every cure that a rule file may name.</summary>
    public static IReadOnlyCollection<string> Words => ByWords.Keys;

    /// <summary>The vocabulary in a sentence, for the author of a rule.</summary>
    public static string Help =>
        $"Write one of {string.Join(", ", OfBars.Select(change => change.Word))} before one of "
        + $"{string.Join(", ", BarSets.Select(set => set.Word))}; or one of {string.Join(", ", Others.Select(cure => cure.Words))}.";

    public Changes this[MemberPart part] => _changes[(int)part];

    public static Cures Of(IEnumerable<string> words) => new(words.Select(cure => ByWords[cure]));
}
