using System.Diagnostics.CodeAnalysis;
using RcRules.Design.Structures.Models;
using RcRules.Model;

namespace RcRules.Design;

/// <summary>Makes a design of an ETABS or SAP2000 model.</summary>
public sealed class ModelImporter
{
    /// <summary>
    /// A member for each concrete beam, column, pier and spandrel, merged with the schedule if the model came with one. The members have no
    /// forces until <see cref="ForceTables.ForceLoader"/> applies the model's tables. Bad input throws an <see cref="InputException"/>.
    /// </summary>
    [SuppressMessage("Performance", "CA1822", Justification = "It is a service, injected like the checker.")]
    public DesignFile Import(AnalysisModel model) => ModelDesign.Of(model);
}
