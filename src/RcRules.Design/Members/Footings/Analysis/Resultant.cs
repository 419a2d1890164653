using RcRules.Design.Core.Geometry;

namespace RcRules.Design.Members.Footings;

/// <summary>A vertical force, and its first moment about the centre of the base in each direction.</summary>
internal readonly record struct Resultant(double Force, Xy Moment)
{
    public static Resultant operator +(Resultant a, Resultant b) => new(a.Force + b.Force, a.Moment + b.Moment);

    public static Resultant operator -(Resultant a, Resultant b) => new(a.Force - b.Force, a.Moment - b.Moment);

    public static Resultant At(Xy point, double force) => new(force, force * point);

    public Xy MomentAbout(Xy point) => Moment - (Force * point);
}

/// <summary>A downward force and its moments at the underside, spread linearly over a rectangle.</summary>
internal readonly record struct Patch(Rect Area, double Force, Xy Moment)
{
    public Resultant Whole => new(Force, Moment + (Force * Area.Centre));

    /// <summary>The part that lies in a rectangle.</summary>
    public Resultant Over(Rect other)
    {
        var part = Area.Within(other);
        if (part.Area == 0)
        {
            return default;
        }

        Xy gradient = new(12 * Moment.X / (Area.Size.X * Area.Size.X), 12 * Moment.Y / (Area.Size.Y * Area.Size.Y));
        var (share, offset, size) = (part.Area / Area.Area, part.Centre - Area.Centre, part.Size);
        var force = share * (Force + (gradient.X * offset.X) + (gradient.Y * offset.Y));
        return new(force, (force * part.Centre) + (share / 12 * new Xy(gradient.X * size.X * size.X, gradient.Y * size.Y * size.Y)));
    }
}
