using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;
using RcRules.Model;

namespace RcRules.Design.Shared.Development;

/// <summary>The lengths that a bar needs: straight and hooked in tension, in compression, and lapped in each.</summary>
internal readonly record struct BarLengths(double Tension, double Hook, double Compression, double TensionLap, double CompressionLap);

/// <summary>The development and lap splices of one member's bars, with the options in its <c>development</c> field.</summary>
internal sealed class Anchorage(Member member, Material material)
{
    public const string LengthsTitle = "Development and lap lengths";

    private readonly FieldSet _options = member.Fields.Get(DevelopmentFields.Options, FieldSet.Empty);

    /// <summary>Makes the check <c>development.tension</c>.</summary>
    public void CheckStraight(Calculation calculation, BarPlace place, double available, At at = default) =>
        Check(calculation, "development-tension", place, available, at);

    /// <summary>Makes the check <c>development.hook</c>. The length runs to the outside of the hook.</summary>
    public void CheckHook(Calculation calculation, BarPlace place, double available, At at = default) =>
        Check(calculation, "development-hook", place, available, at);

    /// <summary>Makes the check <c>development.compression</c>.</summary>
    public void CheckCompression(Calculation calculation, BarPlace place, double available, At at = default) =>
        Check(calculation, "development-compression", place, available, at);

    /// <summary>Makes the checks <c>splice.tension</c> and <c>splice.bar-size</c>.</summary>
    public void CheckTensionLap(Calculation calculation, BarPlace place, double lap, At at = default) =>
        Check(calculation, "splice-tension", place, lap, at);

    /// <summary>Makes the checks <c>splice.compression</c> and <c>splice.bar-size</c>.</summary>
    public void CheckCompressionLap(Calculation calculation, BarPlace place, double lap, At at = default) =>
        Check(calculation, "splice-compression", place, lap, at);

    /// <summary>Makes the check <c>deep.anchorage</c>, of the bars of a tie beyond its node.</summary>
    public void CheckTie(Calculation calculation, BarPlace place, double available, bool isHooked, At at)
    {
        NameDefaults(calculation);
        calculation.Check("stm-anchorage", Facts(place).Set("lAvailable", Math.Max(0, available)).Set("isHooked", isHooked), at);
    }

    /// <summary>The lengths alone; null for steel given as an area.</summary>
    public BarLengths? Lengths(Calculation calculation, BarPlace place)
    {
        if (place.Bar is null || place.Spacing is not > 0)
        {
            return null;
        }

        return LengthsIn(calculation.Provisions("development-lengths").Interpret(Facts(place)));
    }

    /// <summary>The lengths of bars whose size is known, for a search that asks for many.</summary>
    public BarLengths ScreenLengths(Calculation calculation, BarPlace place) =>
        LengthsIn(calculation.Provisions("development-lengths").Screen(Facts(place)));

    /// <summary>Adds a table of the lengths of some bars to the report. Steel given as an area is left out.</summary>
    public void Show(Calculation calculation, params IReadOnlyList<(string Name, BarPlace Place)> bars)
    {
        if (!calculation.IsReported)
        {
            return;
        }

        static Cell Length(double value) => new Quantity(value, Measure.Length);
        List<IReadOnlyList<Cell>> rows = [];
        foreach (var (name, place) in bars)
        {
            if (Lengths(calculation, place) is { } lengths)
            {
                rows.Add([
                    name,
                    place.Bar!.Name,
                    Length(lengths.Tension),
                    Length(lengths.Hook),
                    Length(lengths.Compression),
                    Length(lengths.TensionLap),
                    Length(lengths.CompressionLap),
                ]);
            }
        }

        if (rows.Count > 0)
        {
            NameDefaults(calculation);
            calculation.Show(() =>
                new(LengthsTitle, ["Bars", "Size", "Straight", "Hooked", "In compression", "Tension lap", "Compression lap"], rows)
            );
        }
    }

    private static BarLengths LengthsIn(Worksheet sheet) =>
        new(sheet["ld"], sheet["ldh"], sheet["ldc"], sheet["lapTension"], sheet["lapCompression"]);

    private void Check(Calculation calculation, string topic, BarPlace place, double available, At at)
    {
        NameDefaults(calculation);
        calculation.Check(topic, Facts(place).Set("lAvailable", Math.Max(0, available)), at);
    }

    public Facts Facts(BarPlace place) =>
        material
            .Facts()
            .Set("db", place.Bar?.Diameter)
            .Set("cc", place.Cover)
            .Set("sBar", place.Spacing)
            .Set("concreteBelow", place.ConcreteBelow)
            .Set("sideCover", place.SideCover)
            .Set("tailCover", place.TailCover)
            .Set("isInColumnCore", place.IsInColumnCore)
            .Set("Atr", place.StirrupSet.Area)
            .Set("sTies", place.StirrupSet.Bars?.Spacing)
            .Set("barCount", place.Count)
            .Set("steelRatio", place.SteelRatio)
            .Set("splicedShare", place.SplicedShare)
            .Set("isSpiral", place.IsInSpiral)
            .Set("hasLapTies", place.HasLapTies)
            .Set("isEpoxyCoated", _options.Get(DevelopmentFields.Epoxy, false))
            .Set("countsStirrups", _options.Get(DevelopmentFields.Stirrups, false))
            .Set("countsExcessSteel", _options.Get(DevelopmentFields.ExcessSteel, false));

    private static void NameDefaults(Calculation calculation) =>
        calculation.Assume(
            "Development is by the general equation. Unless 'development' says otherwise, bars are uncoated, Ktr "
                + "is 0 and excess steel earns no reduction."
        );
}
