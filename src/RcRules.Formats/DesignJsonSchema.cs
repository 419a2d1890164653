using Newtonsoft.Json.Linq;
using RcRules.Model;

namespace RcRules.Formats;

/// <summary>The JSON Schema of design files, which gives an editor completion and catches misspelt fields.</summary>
public static class DesignJsonSchema
{
    /// <summary>The schema (draft 7) for some member types and sections.</summary>
    public static string Text(DesignSchema schema)
    {
        var types = schema.MemberTypes.OrderBy(type => type.Type, StringComparer.Ordinal).ToList();
        var properties = new JObject
        {
            [Keys.Schema] = Described("Where an editor finds this schema.", OfType("string")),
            [Keys.Format] = Described("The version of the file format.", new() { ["const"] = DesignFile.Format }),
            [Keys.Name] = Described("The name of the design.", OfType("string")),
            [Keys.Edition] = Described("The id of the rule set.", OfType("string")),
            [Keys.Units] = Described("The form of the code and the units of the report.", Of(new ChoiceKind("us", "si", "mks"))),
            [Keys.Notes] = Described("Free text.", OfType("string")),
            [Keys.Defaults] = Defaults(types, schema.Sections),
            [Keys.Members] = Described("The members to check or size.", ArrayOf(Member(types))),
        };
        properties.Merge(Properties(schema.Sections.OrderBy(section => section.Name, StringComparer.Ordinal), takesDefaults: true));
        var root = new JObject { ["$schema"] = "http://json-schema.org/draft-07/schema#", ["title"] = "RcRules design file" };
        root.Merge(Closed(properties));
        root["definitions"] = new JObject(types.Select(type => new JProperty(type.Type, Definition(type))));
        return root.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static JObject Member(List<MemberSchema> types) =>
        new()
        {
            ["type"] = "object",
            ["required"] = new JArray(Keys.Id, Keys.Type),
            ["properties"] = new JObject { [Keys.Type] = Of(new ChoiceKind([.. types.Select(type => type.Type)])) },
            ["allOf"] = new JArray(
                types.Select(type => new JObject
                {
                    ["if"] = new JObject
                    {
                        ["required"] = new JArray(Keys.Type),
                        ["properties"] = new JObject { [Keys.Type] = new JObject { ["const"] = type.Type } },
                    },
                    ["then"] = new JObject { ["$ref"] = $"#/definitions/{type.Type}" },
                })
            ),
        };

    // No field of a member is listed as required, since the defaults may give it.
    private static JObject Definition(MemberSchema type)
    {
        var properties = new JObject
        {
            [Keys.Id] = Described("The member's mark, unique in the file.", OfType("string", "integer")),
            [Keys.Type] = new JObject { ["const"] = type.Type },
            [Keys.Notes] = Described("Free text.", OfType("string")),
        };
        properties.Merge(Properties(type.Fields));
        return Described(type.Title, Closed(properties));
    }

    private static JObject Defaults(List<MemberSchema> types, IReadOnlyList<Field> sections)
    {
        var fields = types.SelectMany(type => type.Fields).Concat(sections.SelectMany(Sections.FieldsTakingDefaults));
        var properties = fields
            .GroupBy(field => field.Name)
            .OrderBy(named => named.Key, StringComparer.Ordinal)
            .Select(named =>
            {
                // Where member types differ on a field, only its name is checked.
                var agreed = named.All(field => field.Kind == named.First().Kind);
                return new JProperty(named.Key, agreed ? Described(named.First().Description, Of(named.First().Kind)) : new JObject());
            });
        return Described("Values for every member that has such a field and does not give it.", Closed(new(properties)));
    }

    private static JObject Properties(IEnumerable<Field> fields, bool takesDefaults = false) =>
        new(
            fields.Select(field => new JProperty(
                field.Name,
                Described(
                    field.Description + (field.Need == Need.Sizable ? " Sizing chooses it where it is left out." : ""),
                    takesDefaults && field.Kind is GroupKind group ? Closed(Properties(group.Fields)) : Of(field.Kind)
                )
            ))
        );

    private static JObject Of(ValueKind kind) =>
        kind switch
        {
            QuantityKind => OfType("string", "number"),
            CountKind count => new()
            {
                ["type"] = "integer",
                ["minimum"] = count.Least,
                ["maximum"] = count.Greatest,
            },
            FlagKind => OfType("boolean"),
            ChoiceKind choice => new() { ["enum"] = new JArray(choice.Choices) },
            SteelKind or StirrupsKind or SpacedBarsKind { TakesZones: true } => OfType("string", "array"),
            GroupKind group => Group(group),
            IListKind list => AnyOf(
                ArrayOf(Of(list.Item)),
                list.Item is GroupKind ? OfType("object") : OfType("string", "number", "boolean")
            ),
            IByPlaceKind byPlace => AnyOf(
                Of(byPlace.Item),
                new()
                {
                    ["type"] = "object",
                    ["patternProperties"] = new JObject { ["^((span|support) [0-9]+|left|middle|right|elsewhere)$"] = Of(byPlace.Item) },
                    ["additionalProperties"] = false,
                }
            ),
            _ => OfType("string"),
        };

    private static JObject Group(GroupKind group)
    {
        var schema = Closed(Properties(group.Fields));
        if (group.Fields.Where(field => field.Need == Need.Required).Select(field => field.Name).ToList() is [_, ..] required)
        {
            schema["required"] = new JArray(required);
        }

        return schema;
    }

    private static JObject Closed(JObject properties) =>
        new()
        {
            ["type"] = "object",
            ["properties"] = properties,
            ["additionalProperties"] = false,
        };

    private static JObject OfType(params string[] types) => new() { ["type"] = types is [var only] ? only : new JArray(types) };

    private static JObject ArrayOf(JObject item) => new() { ["type"] = "array", ["items"] = item };

    private static JObject AnyOf(JObject first, JObject second) => new() { ["anyOf"] = new JArray(first, second) };

    private static JObject Described(string description, JObject schema)
    {
        schema.AddFirst(new JProperty("description", description));
        return schema;
    }
}
