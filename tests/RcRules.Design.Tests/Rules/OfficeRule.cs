using System.Text.Json;
using RcRules.Engine;

namespace RcRules.Design.Tests;

/// <summary>A limit that an office might add to one topic: on the most of a quantity, or on the least.</summary>
internal sealed record OfficeRule(string Topic, string Quantity, bool IsMost, string CuredBy)
{
    /// <summary>Whether the quantity is a pure number, and not a length.</summary>
    public bool IsRatio { get; init; }

    public string? Applies { get; init; }

    /// <summary>In mm, for a length.</summary>
    public double Limit { get; init; } = 1;

    /// <summary>ACI 318-19 with some such rules, all of one name. Each has its topic for a clause.</summary>
    public static RuleSet Overlay(IEnumerable<OfficeRule> rules, string name, bool declared)
    {
        var texts = rules.ToDictionary(rule => $"{rule.Topic}.json", rule => rule.Json(name, declared));
        texts["manifest.json"] = """{ "Id": "office", "Title": "Office practice", "Version": "1", "Extends": "aci318-19" }""";
        return BuiltInRules.Library.With(RuleFiles.Of("office", texts)).Get("office");
    }

    private string Json(string name, bool declared)
    {
        static string Number(double value) => value.ToString("0.0#######", System.Globalization.CultureInfo.InvariantCulture);
        static object Part(string part, string formula, string? metric = null) =>
            new
            {
                Name = part,
                Expression = formula,
                ExpressionSI = metric ?? formula,
            };
        List<object> parts =
        [
            Part(IsMost ? "demand" : "capacity", Quantity),
            Part(IsMost ? "capacity" : "demand", Number(IsRatio ? Limit : Limit / 25.4), Number(Limit)),
            .. Applies is null ? [] : new[] { Part("applies", Applies) },
        ];
        var about = new
        {
            Title = "Office rule",
            Clause = Topic,
            Kind = "detailing",
            Measure = IsRatio ? "number" : "length",
            CuredBy = declared ? new[] { CuredBy } : null,
        };
        var rule = new
        {
            RuleName = name,
            Properties = about,
            LocalParams = parts,
            Expression = "demand <= capacity",
        };
        return JsonSerializer.Serialize(new { WorkflowName = Topic, Rules = new[] { rule } });
    }
}
