namespace RcRules.Design.Core.Sizing;

/// <summary>Searches options that are ordered so that once one will do, so will all that follow it.</summary>
internal static class Bisection
{
    /// <summary>
    /// The first index that will do; the count where none will. The last is asked first, which settles a hopeless search at
    /// once.
    /// </summary>
    public static int First(int count, Func<int, bool> willDo)
    {
        var (low, high) = (0, count);
        for (var middle = count - 1; low < high; middle = (low + high) / 2)
        {
            (low, high) = willDo(middle) ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>The same where the last is known to do. The first is asked first, since it is the commonest answer.</summary>
    public static int FirstOrLast(int count, Func<int, bool> willDo) =>
        count <= 1 || willDo(0) ? Math.Min(0, count - 1) : 1 + First(count - 2, i => willDo(i + 1));
}
