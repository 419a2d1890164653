using RulesEngine.Models;

namespace RcRules.Engine.Evaluation;

internal static class EngineSettings
{
    public static ReSettings Create() =>
        new()
        {
            // Engineers tell d from D, and As is a keyword unless case matters.
            IsExpressionCaseSensitive = true,
            CustomTypes = [typeof(F)],
            AutoRegisterInputType = false,
            AutoExecuteActions = false,

            // Otherwise a rule that throws reads as one that failed, or as one that was never there.
            EnableExceptionAsErrorMessage = false,
            EnableFormattedErrorMessage = false,

            // Reported upstream to give wrong results, and no faster to start.
            UseFastExpressionCompiler = false,
        };
}
