using RcRules.Model;

namespace RcRules.Formats;

/// <summary>
/// One instance for each set of bars in a file. A beam's fit is reported once for each instance, so its checks would otherwise
/// depend on whether the file gives its bars in one cell, by place or as a list.
/// </summary>
internal sealed class SharedSteel
{
    private readonly Dictionary<object, Steel> _known = [];

    public Steel Of(Steel steel)
    {
        object key = steel is CountedBars bars ? bars.Text(UnitSystem.Si) : steel;
        return _known.TryAdd(key, steel) ? steel : _known[key];
    }
}
