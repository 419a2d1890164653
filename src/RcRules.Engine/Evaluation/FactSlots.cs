using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace RcRules.Engine.Evaluation;

/// <summary>Numbers the facts of a rule set as they are first named, since its topics load one at a time.</summary>
internal sealed class FactSlots
{
    private const int Places = 4096;

    private readonly ConcurrentDictionary<string, int> _slots = new();

    // Names are nearly always literals, whose place here the compiler works out, and which are then known by identity.
    private readonly Slot?[] _placed = new Slot?[Places];
    private int _last = -1;

    /// <summary>The number of a fact that a rule file names.</summary>
    public int Number(string name) => _slots.GetOrAdd(name, static (_, owner) => Interlocked.Increment(ref owner._last), this);

    /// <summary>The same for a name in C#, and much sooner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOf(string name)
    {
        var place = ((name[0] * 1361) + (name[name.Length / 2] * 223) + (name[^1] * 31) + name.Length) & (Places - 1);
        return _placed[place] is { } slot && ReferenceEquals(slot.Name, name) ? slot.Index : Find(name, place);
    }

    public IEnumerable<string> NamesWhere(Func<int, bool> test) => _slots.Where(slot => test(slot.Value)).Select(slot => slot.Key);

    // The first name to want a place keeps it, so that two names never take turns at it.
    private int Find(string name, int place)
    {
        var number = Number(name);
        _placed[place] ??= new(name, number);
        return number;
    }

    private sealed record Slot(string Name, int Index);
}
