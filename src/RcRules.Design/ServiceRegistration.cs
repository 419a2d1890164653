using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using RcRules.Design.ForceTables;

namespace RcRules.Design;

/// <summary>Wires RcRules into a service collection.</summary>
public static class ServiceRegistration
{
    /// <summary>Adds the checker, the sizer, the comparer, the rater, the design file's schema and the built-in rule sets. All may be shared.</summary>
    public static IServiceCollection AddRcRules(this IServiceCollection services)
    {
        services.TryAddSingleton(_ => BuiltInRules.Library);
        services.TryAddSingleton(_ => new Checker());
        services.TryAddSingleton(_ => new Sizer());
        services.TryAddSingleton(provider => new Comparer(provider.GetRequiredService<Checker>(), provider.GetRequiredService<Sizer>()));
        services.TryAddSingleton(provider => new Rater(provider.GetRequiredService<Checker>(), provider.GetRequiredService<Comparer>()));
        services.TryAddSingleton(_ => new ForceLoader());
        services.TryAddSingleton(_ => Checker.Schema);
        return services;
    }
}
