using RcRules.Design.Core.Checking;
using RcRules.Design.Shared.Sections;
using RcRules.Engine;

namespace RcRules.Design.Shared.Struts;

/// <summary>A bearing's area, and the largest area of concrete of the same shape and centre around it.</summary>
internal readonly record struct BearingAreas(double A1, double A2)
{
    /// <summary>For a node or a strut that gains nothing from the concrete around it.</summary>
    public static BearingAreas None { get; } = new(1, 1);

    /// <summary>A rectangle with a margin of concrete all round.</summary>
    public static BearingAreas Of(double length, double width, double margin) =>
        new(length * width, length * width * Math.Pow(1 + (2 * Math.Max(0, margin) / Math.Max(length, width)), 2));
}

/// <summary>The steel spread over a web: its ratio each way, and the wider of its two spacings.</summary>
internal readonly record struct WebSteel(double Vertical, double Horizontal, double Spacing);

/// <summary>One end of an inclined strut. Its angle is to the main tie, in degrees.</summary>
internal readonly record struct StrutEnd(double Force, double Area, double Angle, BearingAreas Bearing)
{
    /// <summary>The strut that leaves a node, from the forces on that node's two other faces and their sizes.</summary>
    public static StrutEnd Of(double vertical, double horizontal, double length, double height, double thickness, BearingAreas bearing)
    {
        var angle = Math.Atan2(vertical, horizontal);
        var width = (length * Math.Sin(angle)) + (height * Math.Cos(angle));
        return new(double.Hypot(vertical, horizontal), width * thickness, double.RadiansToDegrees(angle), bearing);
    }
}

/// <summary>The checks of the parts of a truss of struts and ties, in any member. It keeps the highest ratios that it has met.</summary>
internal sealed class StrutAndTie(Calculation calculation, Material material)
{
    public const string Factors = "strut-and-tie";
    public const string StirrupTies = "stm-stirrups";

    /// <summary>The highest ratio among the struts and nodes. One that could not be checked counts as infinite.</summary>
    public double ConcreteRatio { get; private set; }

    /// <summary>The same among the ties.</summary>
    public double SteelRatio { get; private set; }

    public double Ratio => Math.Max(ConcreteRatio, SteelRatio);

    /// <summary>The least angle between a strut and a tie, in degrees.</summary>
    public static double LeastAngle(Calculation calculation, Material material) =>
        calculation.Provisions(Factors).Screen(material.Facts())["thetaMin"];

    public void CheckAngle(double angle, At at) => calculation.Check("stm-angle", material.Facts().Set("theta", angle), at);

    /// <summary>Checks a strut that crosses a web, and so may spread and split it.</summary>
    public void CheckStrut(StrutEnd end, WebSteel web, At at) =>
        CheckConcrete(
            "stm-strut",
            Facts(end.Bearing)
                .Set("Fus", end.Force)
                .Set("Acs", end.Area)
                .Set("isBoundary", false)
                .Set("theta", end.Angle)
                .Set("rhoV", web.Vertical)
                .Set("rhoH", web.Horizontal)
                .Set("sWeb", web.Spacing),
            at
        );

    /// <summary>Checks a strut that runs along a face at one width, as the compression zone of a beam does.</summary>
    public void CheckChord(double force, double area, At at) =>
        CheckConcrete("stm-strut", Facts(BearingAreas.None).Set("Fus", force).Set("Acs", area).Set("isBoundary", true), at);

    /// <summary>Checks one face of a node in which some ties are anchored.</summary>
    public void CheckNode(double force, double area, int ties, BearingAreas bearing, At at) =>
        CheckConcrete("stm-node", Facts(bearing).Set("Fun", force).Set("Anz", area).Set("ties", ties), at);

    public void CheckTie(double force, double area, At at) => CheckSteel("stm-tie", force, area, at);

    public void CheckStirrupTie(double force, double area, At at) => CheckSteel(StirrupTies, force, area, at);

    private static double RatioOf(Worksheet sheet)
    {
        double worst = 0;
        for (var i = 0; i < sheet.RuleCount; i++)
        {
            worst = Math.Max(
                worst,
                sheet.Status(i) switch
                {
                    Model.CheckStatus.NotApplicable => 0,
                    Model.CheckStatus.NotChecked => double.PositiveInfinity,
                    _ => sheet.Ratio(i),
                }
            );
        }

        return worst;
    }

    private Facts Facts(BearingAreas bearing) => material.Facts().Set("A1", bearing.A1).Set("A2", bearing.A2);

    private void CheckConcrete(string topic, Facts facts, At at) =>
        ConcreteRatio = Math.Max(ConcreteRatio, RatioOf(calculation.Check(topic, facts, at)));

    private void CheckSteel(string topic, double force, double area, At at) =>
        SteelRatio = Math.Max(SteelRatio, RatioOf(calculation.Check(topic, material.Facts().Set("Fut", force).Set("Ats", area), at)));
}
