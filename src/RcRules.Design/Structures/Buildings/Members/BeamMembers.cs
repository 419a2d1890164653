using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Loads;
using RcRules.Design.Shared.Spans;
using RcRules.Mechanics.Beams;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>The beam that stands for a mark: it has every distinct loading that the mark's beams have.</summary>
internal static class BeamMembers
{
    // A moment this small, in N·mm, is rounding: the moment at a pinned end.
    private const double Noise = 100;

    public static LoadedMember Of(LoadPath path, Mark mark)
    {
        var building = path.Building;
        var member = mark.Given with { Fields = mark.Given.Fields.Over(path.ShapeOf(mark)) };
        var layout = new SpanLayout(member.Fields);
        var alike = mark.Places.GroupBy(placed => Fingerprint(path.On((BeamLine)placed.Part, placed.Level))).ToList();
        var loadings = alike
            .Select(same => Loading(path, layout, [.. same], isOnly: alike.Count == 1))
            .OrderByDescending(loading => loading.Total)
            .ToList();
        member = member.With(LoadFields.SelfWeight, false);
        member = path.ByCoefficients.Contains(mark) ? member.With(SpanFields.Analysis, SpanFields.ByCoefficients) : member;
        var solved = new SpanLoadings(loadings, string.Join('|', alike.Select(same => same.Key)), member, building.Run)
        {
            IsFrame = building.IsFrame((BeamLine)mark.Places[0].Part),
        };
        return new(member, Handover.None.With(solved));
    }

    private static string Fingerprint(BeamActions actions)
    {
        var start = actions.Loads.Min(load => load.From);
        var loads = actions.Loads.SelectMany(load => new[] { (int)load.Kind, load.Value * 1e4, load.From - start, load.To - start });
        var moments = actions.Cases.SelectMany(each => each.Ends).SelectMany(ends => new[] { ends.Left / Noise, ends.Right / Noise });
        return string.Join(' ', loads.Concat(moments).Select(value => (long)Math.Round(value)));
    }

    private static SpanLoadingCase Loading(LoadPath path, SpanLayout layout, List<Placed> same, bool isOnly)
    {
        var beam = (BeamLine)same[0].Part;
        var actions = path.On(beam, same[0].Level);
        var name = path.Building.Where(same[0]) + (same.Count > 1 ? $" and {NumberText.Exact(same.Count - 1)} alike" : "");
        IEnumerable<AppliedLoad> Applied(Load load)
        {
            var laid = BeamAnalysis.Laid(path.Building, beam, load) with
            {
                Entry = FieldSet.Empty.With(LoadFields.Name, isOnly ? load.Source : $"{name}: {load.Source}"),
            };
            return laid.Uniform is null ? laid.Parts.Select(part => laid with { Parts = [part] }) : [laid];
        }

        static double Clean(double moment) => Math.Abs(moment) < Noise ? 0 : moment;
        LoadResponse Response(BeamCase each) =>
            new(
                each.Kind,
                each.Loads,
                BeamResponse.FromEndMoments(
                    layout.Lengths,
                    each.Loads,
                    [.. each.Ends.Select(ends => new EndMoments(Clean(ends.Left), Clean(ends.Right)))]
                )
            );
        return new(
            name,
            [.. actions.Loads.SelectMany(Applied)],
            [.. actions.Cases.Select(Response)],
            actions.Loads.Sum(load => load.Force)
        );
    }
}
