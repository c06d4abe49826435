using System.Text.Json;
using static GeoSheets.Reports.Archive.ReportArchive;

namespace GeoSheets.Reports.Reviews;

/// <summary>
/// Words, formulas and tables as JSON. The list is flat, each node with the count of its children, since a formula may
/// be nested more deeply than a JSON reader allows.
/// </summary>
internal static class StoredNodes
{
    private const int Deepest = 2000;

    public static void Write(Utf8JsonWriter json, Node root)
    {
        void Field(string name, string value)
        {
            if (value.Length > 0) json.WriteString(name, value);
        }

        json.WriteStartArray();
        foreach (var node in root.SelfAndDescendants())
        {
            json.WriteStartObject();
            Field("role", node.Role.ToString());
            Field("text", node.Text);
            Field("variant", node.Traits.Variant);
            Field("id", node.Traits.Id);
            Field("target", node.Traits.Target);
            if (node.Traits.Number is { } number) json.WriteNumber("number", number);
            if (node.Children.Count > 0) json.WriteNumber("parts", node.Children.Count);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static Node Read(JsonElement list) => Next(new Queue<JsonElement>(list.EnumerateArray()), depth: 0);

    private static Node Next(Queue<JsonElement> rest, int depth)
    {
        if (depth > Deepest) throw new FormatException();
        var stored = rest.Dequeue();
        var children = new List<Node>();
        var count = stored.TryGetProperty("parts", out var parts) ? parts.GetInt32() : 0;
        while (children.Count < count) children.Add(Next(rest, depth + 1));

        // The text of a drawing or a chart is not escaped, and none is ever stored.
        var isKnown = Enum.TryParse<Role>(Text(stored, "role"), out var role) && Enum.IsDefined(role);
        var isPlain = isKnown && role is not (Role.Drawing or Role.Chart);
        var traits = new Traits
        {
            Variant = Text(stored, "variant"),
            Id = Text(stored, "id"),
            Target = Text(stored, "target"),
            Number = stored.TryGetProperty("number", out var number) ? number.GetDouble() : null,
        };
        return new Node(isPlain ? role : Role.Group, Text(stored, "text"), children) { Traits = traits };
    }
}
