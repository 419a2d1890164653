using RcRules.Design.Core.Checking;
using RcRules.Design.Core.Fields;
using RcRules.Design.Core.Geometry;
using RcRules.Design.Shared.Sections;
using RcRules.Model;

namespace RcRules.Design.Structures.Buildings;

/// <summary>A storey and the floor over it. <see cref="Entry"/> is its place in <c>storeys</c>.</summary>
internal sealed record Level(int Index, int Entry, double Height, double Elevation, FieldSet Fields)
{
    public string Name => $"floor {NumberText.Exact(Index + 1)}";
}

/// <summary>One part of the plan in one storey. Walls and footings belong to the lowest.</summary>
internal readonly record struct Placed(Part Part, Level Level);

/// <summary>Like members that share one design.</summary>
internal sealed class Mark
{
    private readonly FieldSet _guess;

    /// <param name="id">The mark.</param>
    /// <param name="type">The type of member.</param>
    /// <param name="given">What the file gives for it.</param>
    /// <param name="guess">The section that stands in until one is given or chosen.</param>
    /// <param name="run">The run, whose rules give its modulus.</param>
    public Mark(string id, string type, FieldSet given, FieldSet guess, Run run)
    {
        (Given, _guess) = (new(id, type, given), guess);
        Fields = given.Over(guess);
        IsGuessed = guess.Values.Any(value => !given.Has(value.Field));
        Density = MaterialFields.DensityOf(given, run.Units);
        Modulus = new Material(Given, new Screening(run, type), Role.Beam).Values["Ec"];
    }

    public string Id => Given.Id;

    public string Type => Given.Type;

    /// <summary>The mark as a member with no spans or loads.</summary>
    public Member Given { get; }

    public List<Placed> Places { get; } = [];

    /// <summary>What is given, with the present choices and guesses for the rest.</summary>
    public FieldSet Fields { get; private set; }

    public double Density { get; }

    public double Modulus { get; }

    public bool IsFooting => Type is TypeNames.IsolatedFooting or TypeNames.WallFooting;

    public double B => Fields.Get(SectionFields.B, 0);

    public double H => Fields.Get(SectionFields.H, 0);

    /// <summary>Whether a size that its weight depends on is neither given nor chosen.</summary>
    public bool IsGuessed { get; private set; }

    /// <summary>The gross EI of a beam, or of a column that bends in a direction.</summary>
    public double Rigidity(Direction direction = Direction.X) => Modulus * B * H * Math.Pow(direction == Direction.X ? H : B, 2) / 12;

    /// <summary>Takes some choices, and says whether its section changed.</summary>
    public bool Choose(FieldSet chosen)
    {
        var before = (B, H);
        IsGuessed = _guess.Values.Any(value => !Given.Fields.Has(value.Field) && !chosen.Has(value.Field));
        Fields = chosen.Over(Given.Fields).Over(new(Fields.Values.Where(value => _guess.Has(value.Field))));
        return Math.Abs(B - before.B) + Math.Abs(H - before.H) > 1e-6;
    }
}
