using RcRules.Mechanics.Sections;

namespace RcRules.Mechanics.Tests.Sections;

/// <summary>Holds the quick search for a biaxial state to the slow one, which uses no slopes.</summary>
public class LoadPlaneTests
{
    [Fact]
    public void The_slopes_are_those_of_the_forces()
    {
        const double Step = 1e-7;
        var random = new Random(3);
        for (var trial = 0; trial < 500; trial++)
        {
            var (section, angle, depth) = (AnySection(random), random.Between(-3, 3), random.Between(1, 40));
            var (state, slopes) = (section.At(angle, depth), new ColumnSection.View(section, angle).SlopesAt(depth));

            foreach (
                var (slope, next) in new[]
                {
                    (slopes.ByDepth, section.At(angle, depth + Step)),
                    (slopes.ByAngle, section.At(angle + Step, depth)),
                }
            )
            {
                var size = 1 + Math.Abs(slope.Axial) + Math.Abs(slope.Moment) + Math.Abs(slope.MomentY);
                slope.Axial.ShouldBe((next.Axial - state.Axial) / Step, 0.02 * size);
                slope.Moment.ShouldBe((next.Moment - state.Moment) / Step, 0.02 * size);
                slope.MomentY.ShouldBe((next.MomentY - state.MomentY) / Step, 0.02 * size);
            }
        }
    }

    [Fact]
    public void Newton_finds_the_state_that_bracketing_does()
    {
        var random = new Random(4);
        var settled = 0;
        for (var trial = 0; trial < 5000; trial++)
        {
            var (section, direction) = (AnySection(random), random.Between(-Math.PI, 2 * Math.PI));
            var axial = random.Between(section.Range.Tension, section.Range.Compression);
            var plane = new LoadPlane(section, direction);
            if (plane.ByNewton(axial) is { } quick && plane.Holds(quick))
            {
                settled++;
                var slow = new LoadPlane(section, direction).ByBrackets(axial).ShouldNotBeNull();
                quick.ResultantMoment.ShouldBe(slow.ResultantMoment, 1e-3 + (1e-6 * slow.ResultantMoment));
                Kips.Phi(quick.TensionStrain).ShouldBe(Kips.Phi(slow.TensionStrain), 1e-6);
            }
        }

        settled.ShouldBeGreaterThan(4000);
    }

    [Fact]
    public void Of_several_biaxial_roots_the_weakest_is_returned()
    {
        // So short a transition makes φ·Pn fall through it.
        static double Phi(double strain) => Kips.Phi(strain, 0.002, 0.0026);
        var random = new Random(5);
        var folded = 0;
        for (var trial = 0; trial < 80; trial++)
        {
            var (b, h, direction) = (random.Between(12, 30), random.Between(12, 40), random.Between(0, Math.PI / 2));
            var section = ColumnSection.Rectangle(b, h, Kips.TwoFaces(b, h, random.Next(2, 6)), Kips.Concrete, Kips.Grade60);
            var plane = new LoadPlane(section, direction);
            var curve = Enumerable
                .Range(0, 1500)
                .Select(i => plane.ByBrackets(i * section.Range.Compression / 2500)!.Value)
                .Select(state => (Phi: Phi(state.TensionStrain), state.Axial, state.ResultantMoment))
                .Select(point => (point.Phi, P: point.Phi * point.Axial, M: point.Phi * point.ResultantMoment))
                .ToArray();
            var pu = curve.First(point => point.Phi < 0.8).P * random.Between(0.9, 1.1);
            var roots = curve
                .Zip(curve.Skip(1))
                .Where(pair => (pair.First.P - pu) * (pair.Second.P - pu) < 0)
                .Select(pair => double.Lerp(pair.First.M, pair.Second.M, (pu - pair.First.P) / (pair.Second.P - pair.First.P)))
                .ToArray();
            folded += roots.Length > 1 ? 1 : 0;

            var found = section.AtFactoredAxial(pu, Math.Cos(direction), Math.Sin(direction), Phi).ShouldNotBeNull();

            (Phi(found.TensionStrain) * found.ResultantMoment).ShouldBeNear(roots.Min(), 0.003);
        }

        folded.ShouldBeGreaterThan(15);
    }

    // Round or rectangular, squat or like a wall, and with bars of unequal sizes.
    private static ColumnSection AnySection(Random random)
    {
        var (b, h) = (random.Between(10, 30), random.Between(10, 90));
        var count = random.Next(4, 12);
        return random.Next(4) == 0
            ? ColumnSection.Circle(
                b,
                [
                    .. Enumerable
                        .Range(0, count)
                        .Select(i => double.SinCosPi(2.0 * i / count))
                        .Select(at => new BarPoint(0.38 * b * at.SinPi, 0.38 * b * at.CosPi, 0.6)),
                ],
                Kips.Concrete,
                Kips.Grade60
            )
            : ColumnSection.Rectangle(
                b,
                h,
                [.. Kips.TwoFaces(b, h, count / 2).Select(bar => bar with { Area = random.Between(0.6, 1.3) })],
                Kips.Concrete,
                Kips.Grade60
            );
    }
}
