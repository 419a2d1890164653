using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace RcRules.Design.Core.Topics;

/// <summary>Adds to the text of a rule file and changes nothing else in it, so that its comments and layout stay.</summary>
internal static class RuleFileText
{
    public static JObject Parse(string text)
    {
        using var reader = new JsonTextReader(new StringReader(text)) { DateParseHandling = DateParseHandling.None };
        return JObject.Load(reader);
    }

    /// <summary>The text with an item at the start of a list. A list that is not there yet goes after the property named.</summary>
    public static string WithItem(string text, string list, JToken item, string after)
    {
        var (json, written) = (Parse(text), item.ToString(Formatting.None));
        return json[list] switch
        {
            JArray items => text.Insert(
                End(text, items),
                $"\n    {written}{(items.Any(each => each.Type != JTokenType.Comment) ? "," : "")}"
            ),
            { } nothing => text.Remove(End(text, nothing) - "null".Length, "null".Length)
                .Insert(End(text, nothing) - "null".Length, $"[{written}]"),
            null => text.Insert(End(text, json[after]!), $",\n  \"{list}\": [\n    {written}\n  ]"),
        };
    }

    // The reader notes where it stood after a value, or after a list's opening bracket.
    private static int End(string text, IJsonLineInfo token)
    {
        var lineStart = 0;
        for (var line = 1; line < token.LineNumber; line++)
        {
            lineStart = text.IndexOfAny(['\n', '\r'], lineStart) + 1;
        }

        return lineStart + token.LinePosition;
    }
}
