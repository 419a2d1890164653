using System.Globalization;

namespace RcRules.Design.Shared.Spans;

/// <summary>A span or a support, counted from 0 here and from 1 in its name. A cantilever's tip counts as a support.</summary>
internal readonly record struct Place(bool IsSupport, int Index)
{
    private static readonly string[] SpanNames = Names("span");
    private static readonly string[] SupportNames = Names("support");

    public string Name => (IsSupport ? SupportNames : SpanNames)[Index];

    public static Place Span(int index) => new(false, index);

    public static Place Support(int index) => new(true, index);

    private static string[] Names(string word) =>
        [
            .. Enumerable
                .Range(1, SpanFields.MostSpans + 1)
                .Select(number => string.Create(CultureInfo.InvariantCulture, $"{word} {number}")),
        ];
}
