using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Shared.Development;
using RcRules.Design.Shared.Sections;
using RcRules.Model;
using static RcRules.Design.Tests.Designs;

namespace RcRules.Design.Tests.Development;

/// <summary>Unless a test says otherwise: #8 bars, 2 in of cover, 8 in apart, f'c 4000 psi (root 63.25) and fy 60,000 psi.</summary>
public class DevelopmentTests
{
    private const double Inch = Unit.Inch;
    private static readonly BarPlace Eights = new(BarSize.OfNumber(8), 2 * Inch, 8 * Inch);

    [Theory]
    [InlineData(Aci02)]
    [InlineData(Aci14)]
    [InlineData(Aci19)]
    public void The_general_equation_and_the_laps(string edition)
    {
        var lengths = Lengths(edition, Eights);

        // 0.075 × 60,000 / (63.25 × 2.5) = 28.46; class B is 1.3 of it; 0.02 × 60,000 / 63.25 = 18.97; 0.0005 × 60,000 = 30.
        (lengths.Tension / Inch).ShouldBe(28.46, 0.01);
        (lengths.TensionLap / Inch).ShouldBe(37.0, 0.01);
        (lengths.Compression / Inch).ShouldBe(18.97, 0.01);
        (lengths.CompressionLap / Inch).ShouldBe(30, 0.01);
        (Lengths(edition, Eights with { SteelRatio = 0.5, SplicedShare = 0.5 }).TensionLap / Inch).ShouldBe(28.46, 0.01);
    }

    [Fact]
    public void Top_bars_and_epoxy_together_stop_at_their_cap()
    {
        var top = Eights with { ConcreteBelow = 13 * Inch };

        (Lengths(Aci14, top).Tension / Inch).ShouldBe(1.3 * 28.46, 0.01);
        (Lengths(Aci14, top, option: DevelopmentFields.Epoxy).Tension / Inch).ShouldBe(1.7 * 28.46, 0.01);
    }

    [Theory]
    [InlineData(Aci02, 37.0)] // × 1.3
    [InlineData(Aci14, 37.95)] // ÷ 0.75
    public void Lightweight_concrete_lengthens_a_bar(string edition, double inches) =>
        (Lengths(edition, Eights, concrete: "sand-lightweight").Tension / Inch).ShouldBe(inches, 0.01);

    [Theory]
    [InlineData(Aci14, 37.95)] // 28.46 × 80/60
    [InlineData(Aci19, 43.64)] // and × 1.15
    public void Only_318_19_has_a_factor_for_the_grade(string edition, double inches) =>
        (Lengths(edition, Eights, fy: 80_000).Tension / Inch).ShouldBe(inches, 0.01);

    // Three bars 3 in apart in #3 stirrups of Grade 80 at 8 in: cb = 1.5, and with no Ktr, ld = 94.87 ψg / 1.5.
    [Theory]
    [InlineData(Aci02, 47.70)] // Ktr = 0.22 × 80,000 / (1500 × 8 × 3) = 0.489
    [InlineData(Aci14, 50.82)] // Ktr = 40 × 0.22 / (8 × 3) = 0.367
    public void Stirrups_count_only_when_asked(string edition, double inches)
    {
        var place = Eights with { Spacing = 3 * Inch, Count = 3, StirrupSet = new(new(BarSize.OfNumber(3)!, 8 * Inch), 2, 0) };

        (Lengths(edition, place, fy: 80_000).Tension / Inch).ShouldBe(63.25, 0.01);
        (Lengths(edition, place, fy: 80_000, option: DevelopmentFields.Stirrups).Tension / Inch).ShouldBe(inches, 0.01);
    }

    [Theory]
    [InlineData(Aci02, 18.97, 9.49)] // 0.02 × 60,000 / 63.25
    [InlineData(Aci14, 18.97, 9.49)]
    [InlineData(Aci19, 18.69, 18.69)] // 60,000 × 1.25 × 0.867 / (55 × 63.25)
    public void Excess_steel_shortens_a_hook_until_318_19(string edition, double full, double halved)
    {
        var place = Eights with { SteelRatio = 0.5 };

        (Lengths(edition, place).Hook / Inch).ShouldBe(full, 0.01);
        (Lengths(edition, place, option: DevelopmentFields.ExcessSteel).Hook / Inch).ShouldBe(halved, 0.01);
    }

    [Fact]
    public void A_lap_that_is_too_short_fails_and_an_area_is_not_checked()
    {
        var (member, calculation, anchorage) = Start(Aci19, 60_000, "normal", null);

        anchorage.CheckTensionLap(calculation, Eights, 36 * Inch);
        anchorage.CheckCompressionLap(calculation, Eights, 36 * Inch);
        anchorage.CheckStraight(calculation, new(null, 2 * Inch, null), 36 * Inch);

        var result = calculation.Result(member);
        result.Worst("splice.tension").Status.ShouldBe(CheckStatus.Fail);
        result.Worst("splice.compression").Status.ShouldBe(CheckStatus.Pass);
        result.Worst("development.tension").Status.ShouldBe(CheckStatus.NotChecked);
    }

    [Fact]
    public void Standard_hooks_have_their_bends_and_extensions()
    {
        var main = StandardHook.Square(Rules(Aci19), UnitSystem.Si, BarSize.OfMillimetres(32));
        var tie = StandardHook.Tie(Rules(Aci19), UnitSystem.Si, BarSize.OfMillimetres(10));

        main.ShouldBe(new(8 * 32, 12 * 32));
        tie.ShouldBe(new(4 * 10, 75));
    }

    private static BarLengths Lengths(
        string edition,
        BarPlace place,
        double fy = 60_000,
        string concrete = "normal",
        Field<bool>? option = null
    )
    {
        var (_, calculation, anchorage) = Start(edition, fy, concrete, option);
        return anchorage.Lengths(calculation, place).ShouldNotBeNull();
    }

    private static (Member, ReportedCalculation, Anchorage) Start(string edition, double fy, string concrete, Field<bool>? option)
    {
        var member = new Member("M", "beam", FieldSet.Empty)
            .With(MaterialFields.Fc, 4000 * Unit.Psi)
            .With(MaterialFields.Fy, fy * Unit.Psi)
            .With(MaterialFields.Concrete, concrete)
            .With(DevelopmentFields.Options, option is null ? FieldSet.Empty : FieldSet.Empty.With(option, true));
        var design = new DesignFile(UnitSystem.Us, []);
        var calculation = new ReportedCalculation(new Run(design, Rules(edition)), member.Type);
        return (member, calculation, new(member, new Material(member, calculation, Role.Beam)));
    }
}
