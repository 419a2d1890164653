using RcRules.Model;

namespace RcRules.Formats;

/// <summary>The strengths that the user gives for materials that a model only names: "C30=30 MPa", "rebar=420 MPa", "Timber=skip".</summary>
internal static class GivenMaterials
{
    private const string Rebar = "rebar";

    // No concrete is as strong, and no bar as weak.
    private const double LeastYield = 200;

    public static void Apply(IEnumerable<string> options, AnalysisModel model)
    {
        HashSet<string?> named = new(StringComparer.OrdinalIgnoreCase);
        named.UnionWith(
            model.Sections.Values.SelectMany(section => new[] { section.Material, section.Bars?.Material, section.Bars?.TieMaterial })
        );
        named.UnionWith(model.Piers.Values.Concat(model.Spandrels.Values).Select(wall => wall.Material));
        named.UnionWith([.. model.Frames.Values.Select(frame => frame.Material), .. model.Shells.Values.Select(shell => shell.Material)]);
        named.UnionWith([model.WallRebar, model.WallShearRebar, Rebar]);
        foreach (var entry in options.SelectMany(Entries))
        {
            try
            {
                Apply(entry, [.. named.OfType<string>()], model);
            }
            catch (ValueException fault)
            {
                throw new InputException(new InputProblem(fault.Message, Field: "materials"));
            }
        }
    }

    // A comma may be a decimal mark, so one parts two entries only after the letter that ends a unit, or its power.
    private static IEnumerable<string> Entries(string option)
    {
        var entry = "";
        foreach (var piece in option.Split(','))
        {
            entry += entry.Length == 0 ? piece : $",{piece}";
            if (entry.LastIndexOf('=') is >= 0 and var cut && entry[cut..].Any(char.IsLetter))
            {
                yield return entry;
                entry = "";
            }
        }

        if (!string.IsNullOrWhiteSpace(entry))
        {
            yield return entry;
        }
    }

    private static void Apply(string entry, List<string> named, AnalysisModel model)
    {
        var cut = entry.LastIndexOf('=');
        var (name, value) =
            cut > 0
                ? (entry[..cut].Trim(), entry[(cut + 1)..].Trim())
                : throw new ValueException($"{Wording.Quoted(entry)} is not a material and its strength, such as 'C30=30 MPa'.");
        if (!named.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            throw new ValueException($"No section of the model is of {Wording.Quoted(name)}.{Spelling.Suggestion(name, named)}");
        }

        var material = model.Materials.At(name, null);
        if (value.Equals("skip", StringComparison.OrdinalIgnoreCase))
        {
            material.Type = MaterialType.Other;
            return;
        }

        var isRebar = name.Equals(Rebar, StringComparison.OrdinalIgnoreCase);
        var strength = QuantityParser.Parse(
            Typography.Plain(value),
            new(Measure.Stress, isRebar ? LeastYield : 5, 1000),
            new(UnitSystem.Si)
        );
        if ((strength < LeastYield ? material.Fc : material.Fy) is { } own && Math.Abs(own - strength) > 0.005 * own)
        {
            model.Notices.Add(
                $"'{name}' is taken as {value}, in place of the model's {new Quantity(own, Measure.Stress).Text(model.Units ?? UnitSystem.Si)}."
            );
        }

        if (strength < LeastYield)
        {
            (material.Type, material.Fc) = (MaterialType.Concrete, strength);
        }
        else
        {
            material.Fy = strength;
            model.GivenYield = isRebar ? strength : model.GivenYield;
        }
    }
}
