using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Engine;
using RcRules.Mechanics.Sections;
using RcRules.Model;
using static RcRules.Design.Core.Fields.MaterialFields;

namespace RcRules.Design.Shared.Sections;

/// <summary>What sort of element the shared provisions are applied to.</summary>
[Flags]
internal enum Role
{
    Beam = 0,
    Slab = 1,
    TwoWay = 2,
    Footing = 4,
    Joist = 8,
    Column = 16,
    Wall = 32,
    Tapered = 64,
}

/// <summary>A member's concrete, steel and cover, with the constants that the rule set gives mechanics for them.</summary>
internal sealed class Material
{
    private readonly Facts _facts;
    private readonly Calculation _calculation;
    private readonly double _fyFactor = 1;

    /// <summary>Reads a member's materials and checks them against the code's limits.</summary>
    public Material(Member member, Calculation calculation, Role role, string usualExposure = Interior)
    {
        var fields = member.Fields;
        var units = calculation.Units;
        _calculation = calculation;
        Fc = fields.Get(MaterialFields.Fc);
        Fy = fields.Get(MaterialFields.Fy);
        Density = DensityOf(fields, units);

        // A member that stands in the ground is not indoors, whatever the file's defaults say.
        fields = fields.Find(Exposure) == Interior && usualExposure != Interior ? fields.Without(Exposure) : fields;
        var exposure = fields.Get(Exposure, usualExposure);
        var aggregate = fields.Get(Aggregate, units.Length(0.75, 19));
        _facts = calculation
            .Rules.NewFacts()
            .Set("fc", Fc)
            .Set("fy", Fy)
            .Set("fyt", fields.Get(Fyt, Fy))
            .Set("dagg", aggregate)
            .Set("wc", Density)
            .Set("isDensityGiven", fields.Has(MaterialFields.Density))
            .Set("isSandLightweight", fields.Find(Concrete) == "sand-lightweight")
            .Set("isAllLightweight", fields.Find(Concrete) == "all-lightweight")
            .Set("roundsYieldStrain", fields.Find(YieldStrain) == "rounded")
            .Set("usesDetailedVc", fields.Find(Vc) == "detailed")
            .Set("isCastAgainstEarth", exposure == Earth)
            .Set("isExposed", exposure == Exposed)
            .Set("isSlab", (role & (Role.Slab | Role.Joist | Role.Wall | Role.Footing)) != 0)
            .Set("isSpiral", false)
            .Set("isTwoWay", role.HasFlag(Role.TwoWay))
            .Set("isFooting", role.HasFlag(Role.Footing))
            .Set("isTapered", role.HasFlag(Role.Tapered))
            .Set("isJoist", role.HasFlag(Role.Joist))
            .Set("isColumn", role.HasFlag(Role.Column));
        Values = calculation.Check("materials", _facts);
        Block = new(Values["blockStress"], Values["beta1"], Values["ecu"]);
        Steel = new(Fy, Values["Es"]);
        if (Block.Stress <= 0 || Block.DepthFactor <= 0 || Block.CrushingStrain <= 0 || Steel.Es <= 0)
        {
            throw new RuleGapException("The stress block and the modulus of the steel must be positive.");
        }

        // The bars are not known yet, so the default is the cover that a large one needs.
        Cover = fields.Find(MaterialFields.Cover) ?? calculation.Values("cover", Facts().Set("dOuter", Unit.Inch))["coverMin"];
        if (calculation.IsReported)
        {
            NameDefaults(fields, exposure, aggregate);
        }
    }

    private Material(Material specified, double fyFactor)
    {
        _calculation = specified._calculation;
        _fyFactor = specified._fyFactor * fyFactor;
        Fc = specified.Fc;
        Fy = specified.Fy * fyFactor;
        Density = specified.Density;
        Cover = specified.Cover;
        Block = specified.Block;
        Steel = specified.Steel with { Fy = Fy };
        Values = specified.Values;
        _facts = specified.Facts().Set("fy", Fy);
    }

    public double Fc { get; }

    public double Fy { get; }

    public double Density { get; }

    /// <summary>Clear cover to the outermost steel.</summary>
    public double Cover { get; }

    public StressBlock Block { get; }

    public SteelLaw Steel { get; }

    /// <summary>The values of the topic "materials", such as Ec and fr.</summary>
    public Worksheet Values { get; }

    /// <summary>The stress at which the bars yield, as a line of a calculation that tells of any factor on it.</summary>
    public Step FyStep =>
        new(
            "fy",
            "f_y",
            _fyFactor == 1 ? "Yield strength of the bars" : $"Yield strength of the bars, times {NumberText.Rounded(_fyFactor)}",
            new(Fy, Measure.Stress)
        );

    /// <summary>The same materials with bars that yield at a multiple of fy, for a probable strength. It is not for checks.</summary>
    public Material WithFyTimes(double factor)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(factor);
        return new(this, factor);
    }

    /// <summary>Fresh facts that hold the materials and the role, for one evaluation. Nothing lingers from another.</summary>
    public Facts Facts() => _facts.Copy();

    /// <summary>φ as a function of the strain in the extreme tension steel, for the section solver. It is for one thread.</summary>
    public Func<double, double> Phi(bool isSpiral = false)
    {
        var sweep = _calculation.Provisions("strength-reduction").Sweep(Facts().Set("isSpiral", isSpiral));
        var et = sweep.Vary("et");

        // The solver's limits, pure tension and pure compression, have infinite strain and curvature.
        return strain => sweep.Set(et, Math.Clamp(strain, -1, 1)).Run()["phi"];
    }

    /// <summary>
    /// Checks the cover to the outermost bar, and to the main bars inside it. A size is null where steel is given as an area.
    /// </summary>
    public void CheckCover(Calculation calculation, BarSize? main, BarSize? stirrup = null) =>
        calculation.Check(
            "cover",
            Facts()
                .Set("cover", Cover)
                .Set("dOuter", (stirrup ?? main)?.Diameter)
                .Set("db", main?.Diameter)
                .Set("barCover", Cover + (stirrup?.Diameter ?? 0)),
            new() { Bars = main is null ? null : new LargestBar(main) }
        );

    private void NameDefaults(FieldSet fields, string exposure, double aggregate)
    {
        void Unless(Field field, string sentence)
        {
            if (!fields.Has(field))
            {
                _calculation.Assume(sentence);
            }
        }

        Unless(Exposure, $"The exposure is taken as '{exposure}'.");
        Unless(MaterialFields.Cover, $"No cover is given; it is taken as {Cover.Text(Measure.Length, _calculation.Units)}.");
        Unless(Concrete, "No 'concrete' is given; it is taken as normalweight.");
        Unless(MaterialFields.Density, $"The concrete is taken to weigh {Density.Text(Measure.UnitWeight, _calculation.Units)}.");
        Unless(Aggregate, $"The aggregate is taken as {aggregate.Text(Measure.Length, _calculation.Units)}.");
        Unless(YieldStrain, "The yield strain is fy/Es.");
        _calculation.Assume(
            "Section strength is by strain compatibility, with every bar given at the section and displaced concrete deducted."
        );
    }
}
