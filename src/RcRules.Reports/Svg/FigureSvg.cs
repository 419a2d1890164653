using RcRules.Model;

namespace RcRules.Reports.Svg;

/// <summary>Draws figures as SVG that stands alone or goes inside a page.</summary>
public static class FigureSvg
{
    /// <summary>A figure as one <c>svg</c> element, no wider than the text of an A4 page.</summary>
    /// <param name="figure">The sketch or chart.</param>
    /// <param name="units">The units of its dimensions and axes.</param>
    /// <param name="members">The results that colour the members of a plan.</param>
    /// <param name="memberLink">The address that a member of a plan links to, by its id.</param>
    public static string Render(
        Figure figure,
        UnitSystem units,
        IEnumerable<MemberResult>? members = null,
        Func<string, string?>? memberLink = null
    )
    {
        var canvas = figure switch
        {
            Sketch sketch => SketchLayout.Draw(sketch, units, new(members ?? [], memberLink)),
            Chart chart => new ChartPainter(chart, units).Draw(),
            _ => throw new ArgumentException("Only sketches and charts can be drawn.", nameof(figure)),
        };
        return canvas.ToSvg(figure.Title);
    }

    /// <summary>
    /// Merges the charts that share a title across editions. A series that every edition has alike is drawn once; the others
    /// take their edition's name. Nominal curves are left out, since they would crowd the design strengths.
    /// </summary>
    public static IReadOnlyList<Chart> Overlay(IEnumerable<(string Edition, IReadOnlyList<Figure> Figures)> editions)
    {
        var all = editions.ToList();
        return
        [
            .. all.SelectMany(edition => edition.Figures.OfType<Chart>().Select(chart => (edition.Edition, Chart: chart)))
                .GroupBy(pair => pair.Chart.Title)
                .Select(charts => charts.First().Chart with { Series = [.. Merge(charts, all.Count)] }),
        ];
    }

    private static IEnumerable<Series> Merge(IEnumerable<(string Edition, Chart Chart)> charts, int editions)
    {
        var named = charts
            .SelectMany(pair => pair.Chart.Series.Select(series => (pair.Edition, Series: series)))
            .Where(pair => pair.Series.Role != SeriesRole.Reference)
            .GroupBy(pair => (pair.Series.Name, pair.Series.Role));
        foreach (var sameName in named)
        {
            var byEdition = sameName.GroupBy(pair => pair.Edition, pair => pair.Series).ToList();
            foreach (var alike in byEdition.GroupBy(edition => byEdition.First(other => Coincide(edition, other))))
            {
                var suffix = alike.Count() == editions ? "" : $", {string.Join(" and ", alike.Select(edition => edition.Key))}";
                foreach (var series in alike.Key)
                {
                    yield return series with
                    {
                        Name = series.Name + suffix,
                        Labels = series.Role == SeriesRole.Capacity || alike.Key != byEdition[0] ? [] : series.Labels,
                    };
                }
            }
        }
    }

    private static bool Coincide(IEnumerable<Series> one, IEnumerable<Series> other) =>
        one.SelectMany(series => series.Points).SequenceEqual(other.SelectMany(series => series.Points));
}
