namespace RcRules.Formats;

/// <summary>
/// What a file's values say about it as a whole. Whether 1,500 is ambiguous depends on the other numbers, so such values are
/// judged once all are read.
/// </summary>
internal sealed class FileHabits(bool suggestsDecimalComma)
{
    private readonly List<(TextNode Node, FieldPath Path, Habits Habits)> _doubtful = [];
    private Habits _seen;
    private int _metricLead;
    private bool _hasMetric;
    private (TextNode Node, FieldPath Path)? _implied;

    public bool SuggestsDecimalComma => suggestsDecimalComma;

    public bool IsMostlyMetric => _metricLead > 0;

    public void Notice(Habits habits, TextNode node, FieldPath path)
    {
        if (node.IsInchPoundImplied)
        {
            _implied ??= (node, path);
            return;
        }

        _hasMetric |= habits.HasFlag(Habits.Metric);
        _metricLead += (habits.HasFlag(Habits.Metric) ? 1 : 0) - (habits.HasFlag(Habits.InchPound) ? 1 : 0);
        if (node.Form == TextForm.Number)
        {
            return;
        }

        _seen |= habits;
        if (habits.HasFlag(Habits.DoubtfulComma) || (habits.HasFlag(Habits.DoubtfulPoint) && !_seen.HasFlag(Habits.DecimalPoint)))
        {
            _doubtful.Add((node, path, habits));
        }
    }

    /// <summary>Refuses to take 30x60 as inches in a file that has metric quantities.</summary>
    public void ReportImpliedUnits(ProblemList problems)
    {
        if (_hasMetric && _implied is var (node, path))
        {
            problems.Add(
                "This has no unit, and could be inch-pound or metric, since the file has metric quantities. "
                    + "Give the heading a unit, or set 'units' to si or mks.",
                node.Place,
                path
            );
        }
    }

    public void ReportDoubts(ProblemList problems)
    {
        var points = _seen.HasFlag(Habits.DecimalPoint);
        if (!_seen.HasFlag(Habits.DecimalComma) && (points || !suggestsDecimalComma))
        {
            return;
        }

        var cause = _seen.HasFlag(Habits.DecimalComma) ? "has decimal commas" : "has semicolons, as files with decimal commas do";
        foreach (var (node, path, habits) in _doubtful.Where(doubt => doubt.Habits.HasFlag(Habits.DoubtfulComma) || !points))
        {
            var mark = habits.HasFlag(Habits.DoubtfulComma) ? "comma" : "point";
            problems.Add(
                $"{Wording.Quoted(node.Text)} is ambiguous: this file {cause}, so the {mark} may mark thousands or decimals. "
                    + "Leave out a thousands mark (1500), or give more or fewer than three decimals (1,5 or 1,5000).",
                node.Place,
                path
            );
        }
    }
}
