namespace RcRules.Model;

/// <summary>What a number measures. Measures of one dimension differ in the unit that engineers show them in.</summary>
public enum Measure
{
    /// <summary>A pure number.</summary>
    Number,

    /// <summary>Yes (1) or no (0).</summary>
    Flag,

    /// <summary>One of several named cases.</summary>
    Category,

    /// <summary>A length across a section: in, mm.</summary>
    Length,

    /// <summary>A length along a member or in plan: ft, m.</summary>
    Span,

    /// <summary>An area of a section or of steel: in², mm².</summary>
    Area,

    /// <summary>An area in plan or of formwork: ft², m².</summary>
    PlanArea,

    /// <summary>Steel area per length, such as Av/s.</summary>
    AreaPerLength,

    /// <summary>A section modulus: in³, mm³.</summary>
    SectionModulus,

    /// <summary>A volume of concrete: yd³, m³.</summary>
    Volume,

    /// <summary>A second moment of area.</summary>
    Inertia,

    /// <summary>A force: kip, kN.</summary>
    Force,

    /// <summary>A weight of steel: lb, kg.</summary>
    Weight,

    /// <summary>A moment or a torque.</summary>
    Moment,

    /// <summary>Flexural stiffness, EI.</summary>
    Rigidity,

    /// <summary>Force per length.</summary>
    LineLoad,

    /// <summary>A stress in concrete or steel: psi, MPa.</summary>
    Stress,

    /// <summary>A floor load or a soil pressure: ksf, kPa.</summary>
    Pressure,

    /// <summary>Weight per volume.</summary>
    UnitWeight,

    /// <summary>A modulus of subgrade reaction.</summary>
    Subgrade,

    /// <summary>An angle, held in degrees.</summary>
    Angle,

    /// <summary>A period, held in seconds.</summary>
    Time,

    /// <summary>A speed of wind, held in m/s: mph, m/s.</summary>
    Speed,
}
