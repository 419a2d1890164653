using RcRules.Model;

namespace RcRules.Formats;

/// <summary>One line of an ETABS model: a keyword, its quoted names, and then keys with their values.</summary>
internal sealed class E2kRecord(List<(string Text, bool IsQuoted)> words, SourcePlace place, ModelUnits? units)
{
    public string Keyword { get; } = words[0].Text.ToUpperInvariant();

    public SourcePlace Place => place;

    public int Count => words.Count;

    public IEnumerable<string> Keys => words.Skip(1).Where(word => !word.IsQuoted).Select(word => word.Text);

    /// <summary>A word by its position after the keyword, from 1.</summary>
    public string Word(int index) =>
        index < words.Count ? ModelText.Name(words[index].Text) : throw new ValueException($"This {Keyword} line ends too soon.");

    public string? Text(string key) => Texts(key).FirstOrDefault();

    /// <summary>ETABS 9 repeats a key for each of its values.</summary>
    public IEnumerable<string> Texts(string key) =>
        Enumerable
            .Range(1, words.Count - 1)
            .Where(i => !words[i].IsQuoted && words[i].Text.Equals(key, StringComparison.OrdinalIgnoreCase))
            .Select(i => Word(i + 1));

    public double? Number(string key) => Text(key) is { } text ? NumberOf(text) : null;

    public double Number(int index) => NumberOf(Word(index));

    public double? Quantity(string key, Measure measure) => Number(key) is { } number ? number * SizeOf(measure) : null;

    public double Length(int index) => Number(index) * SizeOf(Measure.Length);

    private static double NumberOf(string text) =>
        ModelText.Number(text) ?? throw new ValueException($"{Wording.Quoted(text)} is not a number.");

    private double SizeOf(Measure measure) =>
        units?.SizeOf(measure)
        ?? throw new InputException(new InputProblem("No UNITS line comes before this one, so its numbers mean nothing.", place));
}
