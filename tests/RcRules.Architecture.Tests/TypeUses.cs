using Mono.Cecil;

namespace RcRules.Architecture.Tests;

/// <summary>Reads from a compiled assembly which of its types use which. A lambda or a nested type counts as the type that holds it.</summary>
internal static class TypeUses
{
    public static List<(TypeReference User, TypeReference Used)> In(string assembly)
    {
        using var module = ModuleDefinition.ReadModule(assembly);
        return
        [
            .. module
                .GetTypes()
                .SelectMany(type => Named(type).SelectMany(Parts).Select(used => (User: Outermost(type), Used: Outermost(used))))
                .Where(use => use.Used.Scope == module && use.Used != use.User)
                .Distinct(),
        ];
    }

    private static TypeReference Outermost(TypeReference type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    private static IEnumerable<object?> Named(TypeDefinition type) =>
        [
            type.BaseType,
            .. type.Interfaces.Select(each => each.InterfaceType),
            .. type.Fields,
            .. type.Methods,
            .. type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions).Select(step => step.Operand),
        ];

    private static IEnumerable<TypeReference> Parts(object? named) =>
        named switch
        {
            GenericInstanceType generic => generic.GenericArguments.Append(generic.ElementType).SelectMany(Parts),
            TypeSpecification wrapped => Parts(wrapped.ElementType),
            GenericParameter => [],
            TypeReference type => [type],
            FieldReference field => Parts(field.DeclaringType).Concat(Parts(field.FieldType)),
            GenericInstanceMethod generic => generic.GenericArguments.SelectMany(Parts).Concat(Parts(generic.ElementMethod)),
            MethodReference method => method
                .Parameters.Select(parameter => parameter.ParameterType)
                .Append(method.ReturnType)
                .Append(method.DeclaringType)
                .SelectMany(Parts),
            _ => [],
        };
}
