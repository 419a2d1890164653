using RcRules.Design.Core.Checking;

namespace RcRules.Design.Shared.Punching;

/// <summary>The gravity shear that a slab may carry at a column as the building sways, and the shear steel that its drift calls for.</summary>
internal static class ConnectionInEarthquake
{
    /// <summary>The loads are those that act with the earthquake.</summary>
    public static void Check(Connection connection, SeismicDesign design, double? drift, IReadOnlyList<ConnectionLoad> loads, At at)
    {
        if (design.Detailing == Detailing.Ordinary)
        {
            return;
        }

        void CheckAt(Calculation calculation, double? ratio) =>
            calculation.CheckWorst(
                "slab-seismic",
                connection
                    .UnderForces(loads)
                    .Select(each =>
                        (
                            each.Facts.Set("slabSystem", (int)design.Detailing)
                                .Set("hasDrift", ratio is not null)
                                .Set("drift", ratio)
                                .Set("h", connection.Thickness)
                                .Set("steelReach", connection.Steel?.Reach ?? 0),
                            each.Load.Name!
                        )
                    ),
                at
            );
        design.Check(connection.Calculation, calculation =>
        {
            if (
                drift is null
                && calculation.IsReported
                && !calculation.WouldPass(trial => CheckAt(trial, null))
                && calculation.WouldPass(trial => CheckAt(trial, 0))
            )
            {
                calculation.AskFor("It has too little shear steel to stand a large drift under earthquake. Give its 'drift'.", at);
            }
            else
            {
                CheckAt(calculation, drift);
            }
        });
    }
}
