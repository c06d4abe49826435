using System.Text;
using System.Text.Json;

namespace GeoSheets.Reports.Reviews;

/// <summary>What is wrong with a comments file, and where, counted from 1.</summary>
internal sealed class CommentFileException(int line, int column, string message, string hint) : FormatException(message)
{
    public int Line => line;
    public int Column => column;
    public string Hint => hint;
}

/// <summary>A JSON value that knows where it stands in its file, as a file that people edit needs.</summary>
internal sealed class PlacedJson
{
    private readonly ReadOnlyMemory<byte> file;
    private readonly int offset;
    private readonly JsonTokenType type;
    private readonly string text = "";

    /// <summary>The items of a list, or the name and then the value of each field.</summary>
    private readonly List<PlacedJson> parts = [];

    private PlacedJson(ReadOnlyMemory<byte> file, ref Utf8JsonReader reader)
    {
        (this.file, offset, type) = (file, (int)reader.TokenStartIndex, reader.TokenType);
        if (type is JsonTokenType.StartObject or JsonTokenType.StartArray)
        {
            while (reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
            {
                parts.Add(new PlacedJson(file, ref reader));
            }

            return;
        }

        try
        {
            var isText = type is JsonTokenType.String or JsonTokenType.PropertyName;
            text = isText ? reader.GetString()! : Encoding.UTF8.GetString(reader.ValueSpan);
        }
        catch (InvalidOperationException)
        {
            throw Error("This text is not in UTF-8.", "Save the file as UTF-8.");
        }
    }

    /// <summary>Null unless it is a number.</summary>
    public string? Number => type == JsonTokenType.Number ? text : null;

    public string Text => type == JsonTokenType.String ? text : throw Error("Text is expected here.", "Put it in double quotes.");

    public List<PlacedJson> Items =>
        type == JsonTokenType.StartArray ? parts : throw Error("A list is expected here.", "Put it in [ and ].");

    /// <summary>Null if the object has no such field.</summary>
    public PlacedJson? this[string name] => Fields.FirstOrDefault(pair => pair[0].text == name)?[1];

    private IEnumerable<PlacedJson[]> Fields =>
        type == JsonTokenType.StartObject
            ? parts.Chunk(2)
            : throw Error("An object is expected here.", "Put its fields in { and }.");

    public static PlacedJson Parse(ReadOnlyMemory<byte> file)
    {
        if (file.Span.StartsWith(Encoding.UTF8.Preamble)) file = file[Encoding.UTF8.Preamble.Length..];
        try
        {
            var reader = new Utf8JsonReader(file.Span);
            reader.Read();
            var root = new PlacedJson(file, ref reader);

            // This refuses whatever follows the value.
            reader.Read();
            return root;
        }
        catch (JsonException error)
        {
            var lineStart = 0;
            for (var line = 0; line < error.LineNumber; line++) lineStart += file.Span[lineStart..].IndexOf((byte)'\n') + 1;
            throw ErrorAt(file.Span, Math.Min(file.Length, lineStart + (int)(error.BytePositionInLine ?? 0)),
                "This is not valid JSON.",
                "Look for a comma or a quote that is missing or left over. Within a text, write \\\" for a quote and \\n for a new line.");
        }
    }

    public PlacedJson Required(string name) => this[name] ?? throw Error($"'{name}' is missing here.", "");

    /// <summary>A misspelt or repeated field would lose what it says.</summary>
    public void AllowOnly(params string[] names)
    {
        var seen = new HashSet<string>();
        foreach (var name in Fields.Select(pair => pair[0]))
        {
            if (!seen.Add(name.text)) throw name.Error($"'{name.text}' is given twice.", "Remove one of them.");
            if (names.Contains(name.text)) continue;
            throw name.Error($"'{Spelling.Shorten(name.text)}' is not a field here.",
                $"The fields are {string.Join(", ", names)}.");
        }
    }

    public CommentFileException Error(string message, string hint) => ErrorAt(file.Span, offset, message, hint);

    private static CommentFileException ErrorAt(ReadOnlySpan<byte> file, int offset, string message, string hint)
    {
        var before = Encoding.UTF8.GetString(file[..offset]);
        return new CommentFileException(before.AsSpan().Count('\n') + 1, before.Length - before.LastIndexOf('\n'), message, hint);
    }
}
