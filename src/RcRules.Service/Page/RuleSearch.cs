using System.Text.RegularExpressions;
using RcRules.Engine;

namespace RcRules.Service.Page;

/// <summary>The part of a rule set that the browser shows: what a search finds in every topic, or else one topic.</summary>
internal sealed partial class RuleSearch(RuleSet rules, string? topicName, string? search)
{
    private const string FirstShown = "flexure";

    private static readonly HashSet<string> Filler = ["aci", "clause", "code", "eq", "table", "the", "of", "for", "in", "a", "and", "to"];

    // The book and its readers do not always use the words of our titles.
    private static readonly string[][] Synonyms =
    [
        ["limit", "greatest", "least", "max", "min"],
        ["maximum", "greatest", "max", "limit"],
        ["minimum", "least", "min"],
        ["reinforcement", "steel", "bar", "stirrup", "tie"],
        ["reinforcing", "steel", "bar"],
        ["rebar", "steel", "bar"],
        ["link", "stirrup", "tie"],
        ["bending", "flexur", "moment"],
        ["flexure", "flexur"],
        ["capacity", "strength"],
        ["splice", "lap"],
        ["story", "storey"],
    ];

    private readonly List<string> _words = WordsOf(search);

    // A check's id finds that check alone, and not also those whose ids end in it.
    private readonly bool _isId = rules.Topics.Any(topic => topic.Rules.Any(rule => rule.Id == search));

    public Topic? Current =>
        _words.Count > 0
            ? null
            : rules.Topics.FirstOrDefault(topic => topic.Name == (topicName ?? FirstShown)) ?? rules.Topics.FirstOrDefault();

    /// <summary>The topic whose matching check has the plainest title comes first. Each has what matches, and the values that those formulas name.</summary>
    public IReadOnlyList<Topic> Found =>
        Current is { } topic
            ? [topic]
            :
            [
                .. rules
                    .Topics.Select(Narrowed)
                    .Where(found => found.Rules.Count + found.Values.Count + found.Tables.Count + found.Site.Count > 0)
                    .OrderBy(found => found.Rules.Select(rule => rule.Title.Length).DefaultIfEmpty(int.MaxValue).Min()),
            ];

    private static List<string> WordsOf(string? search)
    {
        var words = Word()
            .Matches(SectionBeforeNumber().Replace(search ?? "", "").ToLowerInvariant())
            .Select(match => match.Value.TrimEnd('.'))
            .ToList();
        return words.TrueForAll(Filler.Contains) ? words : words.FindAll(word => !Filler.Contains(word));
    }

    // 5.3.1 is in "Table 5.3.1(b)" and in 5.3.1.2, but not in 25.3.1 or 5.3.10.
    private static bool Holds(string text, string word) =>
        char.IsAsciiDigit(word[0])
            ? Number().Matches(text).Any(number => $"{number.Value}.".StartsWith($"{word}.", StringComparison.Ordinal))
            : (Array.Find(Synonyms, group => group[0] == Singular(word)) ?? [Singular(word)]).Any(each =>
                text.Contains(each, StringComparison.OrdinalIgnoreCase)
            );

    private static string Singular(string word) => word is [_, _, _, .., not 's', 's'] ? word[..^1] : word;

    [GeneratedRegex(@"\d[\d.]*|[^\s§(),\d][^\s§(),]*")]
    private static partial Regex Word();

    [GeneratedRegex(@"\bsec(tion|\.)?\s*(?=\d)", RegexOptions.IgnoreCase)]
    private static partial Regex SectionBeforeNumber();

    [GeneratedRegex(@"\d+(\.\d+)*")]
    private static partial Regex Number();

    private bool Finds(params IReadOnlyList<string?> texts) =>
        !_isId && _words.TrueForAll(word => texts.OfType<string>().Any(text => Holds(text, word)));

    private Topic Narrowed(Topic topic)
    {
        List<RuleDefinition> checks =
        [
            .. topic.Rules.Where(rule => rule.Id == search || Finds([rule.Id, rule.Title, rule.Clause, .. rule.ClauseFor.Values])),
        ];
        var values = topic
            .Values.Where(value => Finds([value.Name, value.Title, value.Clause, .. value.Terms.Select(term => term.Clause)]))
            .ToHashSet();
        var byName = topic.Values.ToLookup(value => value.Name);
        for (Queue<ValueDefinition> unread = new([.. values, .. checks.SelectMany(rule => rule.Parts)]); unread.TryDequeue(out var next);)
        {
            next.InchPound.Tree.Variables()
                .SelectMany(variable => byName[variable.Name])
                .Where(values.Add)
                .ToList()
                .ForEach(unread.Enqueue);
        }

        return topic with
        {
            Rules = checks,
            Values = [.. topic.Values.Where(values.Contains)],
            Tables = [.. topic.Tables.Where(table => Finds(table.Name, table.Title, table.Clause))],
            Site = [.. topic.Site.Where(entry => Finds(entry.Name, entry.Title))],
        };
    }
}
