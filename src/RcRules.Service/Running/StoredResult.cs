using System.Text.Json;

namespace RcRules.Service.Running;

/// <summary>
/// Compares a job's stored JSON result with a recalculation, as a reviewer would: by verdicts, checks, sizing choices and the
/// outcome of a comparison. A later version may word things otherwise and say more, so long as it finds nothing new that is wrong.
/// </summary>
internal static class StoredResult
{
    // Results have ten figures, and another order of the same sums can move the last.
    private const double Tolerance = 1e-8;

    public static bool Agrees(byte[] storedJson, byte[] currentJson)
    {
        if (storedJson.AsSpan().SequenceEqual(currentJson))
        {
            return true;
        }

        using var storedResult = JsonDocument.Parse(storedJson);
        using var currentResult = JsonDocument.Parse(currentJson);
        var (stored, current) = (storedResult.RootElement, currentResult.RootElement);

        // What has no verdict is no result, and nothing agrees with it.
        return Part(stored, "status").ValueKind == JsonValueKind.String
            && (stored.TryGetProperty("reports", out _) ? SameComparison(stored, current) : SameReport(stored, current));
    }

    private static bool SameReport(JsonElement stored, JsonElement current) =>
        Same(stored, current, "status") && AllKept(stored, current, "members", SameMember, mayBeNew: FindsNoFault);

    private static bool SameMember(JsonElement stored, JsonElement current) =>
        Same(stored, current, "type", "status")
        && AllKept(stored, current, "checks", SameCheck, mayBeNew: FindsNoFault)
        && Same(Part(stored, "sizing"), Part(current, "sizing"), "feasible", "chosen");

    private static bool SameCheck(JsonElement stored, JsonElement current) =>
        Same(stored, current, "status", "demand", "capacity", "unit", "ratio");

    private static bool SameComparison(JsonElement stored, JsonElement current) =>
        Same(stored, current, "status")
        && SameByEdition(stored, current, "reports", SameReport)
        && AllKept(stored, current, "members", SameComparedMember, mayBeNew: DoesNotFlip);

    private static bool SameComparedMember(JsonElement stored, JsonElement current) =>
        Same(stored, current, "flips")
        && SameByEdition(stored, current, "results", (before, now) => Same(before, now, "status"))
        && AllKept(stored, current, "changes", SameChange, mayBeNew: DoesNotFlip);

    private static bool SameChange(JsonElement stored, JsonElement current) =>
        Same(stored, current, "flips") && SameByEdition(stored, current, "checks", SameCheck);

    private static bool FindsNoFault(JsonElement item) => Part(item, "status").ToString() is "pass" or "not-applicable";

    private static bool DoesNotFlip(JsonElement item) => Part(item, "flips").ValueKind != JsonValueKind.True;

    /// <summary>Whether each stored item of a list has a match of its own, in any order, and those left over are allowed.</summary>
    private static bool AllKept(
        JsonElement stored,
        JsonElement current,
        string list,
        Func<JsonElement, JsonElement, bool> same,
        Func<JsonElement, bool> mayBeNew
    )
    {
        static (string, string) Name(JsonElement item) => (Part(item, "id").ToString(), Part(item, "case").ToString());
        var unmatched = Items(current, list).GroupBy(Name).ToDictionary(group => group.Key, group => group.ToList());
        foreach (var item in Items(stored, list))
        {
            var namesakes = unmatched.GetValueOrDefault(Name(item)) ?? [];
            var match = namesakes.FindIndex(other => same(item, other));
            if (match < 0)
            {
                return false;
            }

            namesakes.RemoveAt(match);
        }

        return unmatched.Values.SelectMany(items => items).All(mayBeNew);
    }

    private static bool SameByEdition(JsonElement stored, JsonElement current, string list, Func<JsonElement, JsonElement, bool> same)
    {
        var (before, now) = (Items(stored, list), Items(current, list));
        return before.Count == now.Count && before.Zip(now, same).All(agrees => agrees);
    }

    private static bool Same(JsonElement stored, JsonElement current, params string[] properties) =>
        Array.TrueForAll(properties, name => Kept(Part(stored, name), Part(current, name)));

    private static bool Kept(JsonElement stored, JsonElement current) =>
        (stored.ValueKind, current.ValueKind) switch
        {
            (JsonValueKind.Undefined, _) => true,
            (_, JsonValueKind.Undefined) => false,
            (JsonValueKind.Object, _) => stored.EnumerateObject().All(property => Kept(property.Value, Part(current, property.Name))),
            (JsonValueKind.Number, JsonValueKind.Number) => IsNear(stored.GetDouble(), current.GetDouble()),
            _ => JsonElement.DeepEquals(stored, current),
        };

    private static bool IsNear(double stored, double current) => Math.Abs(stored - current) <= Tolerance * Math.Max(1, Math.Abs(stored));

    private static JsonElement Part(JsonElement item, string name) =>
        item.ValueKind == JsonValueKind.Object && item.TryGetProperty(name, out var part) ? part : default;

    private static List<JsonElement> Items(JsonElement item, string name) =>
        Part(item, name) is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray()] : [];
}
