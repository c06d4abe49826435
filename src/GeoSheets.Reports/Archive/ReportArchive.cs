using System.Text;
using System.Text.Json;
using GeoSheets.Files;

namespace GeoSheets.Reports.Archive;

/// <summary>
/// A file under the virtual root. A data file has an excerpt in place of its content, or neither if that was too
/// large to carry.
/// </summary>
internal sealed record ArchivedFile(string Path, string Role, string Sha256, byte[]? Content)
{
    public byte[]? Excerpt { get; init; }
    public string ExcerptSha256 { get; init; } = "";

    /// <summary>True if the report was itself made from an excerpt.</summary>
    public bool IsFromExcerpt { get; init; }

    public bool IsDamaged => (Content is not null && Hashes.Sha256(Content) != Sha256)
        || (Excerpt is not null && Hashes.Sha256(Excerpt) != ExcerptSha256);
}

/// <summary>
/// What a report carries besides its page, format 1: its source files under one virtual root, its overrides, and its
/// results. Stored reports are read for good, so fields may be added but never changed.
/// </summary>
internal sealed class ReportArchive
{
    private const int Format = 1;
    private const string Opening = "<script type=\"application/json\" id=\"geosheets-source\">", Closing = "</script>";

    private readonly JsonElement json;

    private ReportArchive(JsonElement json)
    {
        this.json = json;
        Files =
        [
            .. json.GetProperty("files").EnumerateArray().Select(file => new ArchivedFile(
                Text(file, "path"), Text(file, "role"), Text(file, "sha256"),
                file.TryGetProperty("content", out var content) ? content.GetBytesFromBase64() : null)
            {
                Excerpt = file.TryGetProperty("excerpt", out var excerpt) ? excerpt.GetBytesFromBase64() : null,
                ExcerptSha256 = Text(file, "excerptSha256"),
                IsFromExcerpt = file.TryGetProperty("fromExcerpt", out var flag) && flag.GetBoolean(),
            }),
        ];
        (Overrides, Prose) = (TextList(json, "overrides"), TextList(json, "prose"));
        (Sheet, Engine, Language) = (Text(json, "sheet"), Text(json, "engine"), Language.Find(Text(Front, "lang")) ?? Language.English);
        Blocks = json.TryGetProperty("blocks", out var blocks)
            ? [.. blocks.EnumerateArray()
                .Select(block => (Text(block, "file"), block.GetProperty("line").GetInt32(), Text(block, "code")))]
            : null;
        RequireShape();
    }

    public string Sheet { get; }
    public string Engine { get; }
    public Language Language { get; }
    public IReadOnlyList<ArchivedFile> Files { get; }
    public IReadOnlyList<string> Overrides { get; }

    /// <summary>The paragraphs of the text, with their {{expressions}} as typed.</summary>
    public IReadOnlyList<string> Prose { get; }

    /// <summary>
    /// The code that runs, each block with its first line, and its file if that is a sheet of the pack. Null in a
    /// report that does not list it.
    /// </summary>
    public IReadOnlyList<(string File, int Line, string Code)>? Blocks { get; }

    public JsonElement Front => json.GetProperty("front");

    /// <summary>False if a sheet of the pack has a detail of its own, which also shows that --detail was not given.</summary>
    public bool HasOneDetail => !Front.EnumerateObject().Any(entry => entry.Name.EndsWith(":detail", StringComparison.Ordinal));

    /// <summary>What run --json prints.</summary>
    public JsonElement Result => json.GetProperty("result");

    /// <summary>The comments and the list of changes that the report prints, if it has either.</summary>
    public JsonElement? Review => json.TryGetProperty("review", out var review) ? review : null;

    /// <summary>The PDF files that follow the calculation, each with its path from the sheet's folder.</summary>
    public IEnumerable<(string Name, ArchivedFile File)> Appendices => Result.GetProperty("files").EnumerateArray()
        .Select(file => Text(file, "path")).Zip(Files).Where(named => named.Second.Role == "appendix");

    /// <summary>By name. A pack has thousands, and JSON is searched from end to end.</summary>
    public Dictionary<string, JsonElement?> Values()
    {
        var values = new Dictionary<string, JsonElement?>();
        foreach (var value in Result.GetProperty("values").EnumerateObject()) values[value.Name] = value.Value;
        return values;
    }

    public bool IsSameAs(ReportArchive other) => JsonElement.DeepEquals(json, other.json);

    public static ReportArchive Of(Calculation calculation) => new(JsonElement.Parse(Write(calculation).Span));

    /// <summary>The element for the page. The JSON writer escapes every "&lt;", so nothing in it can close the element.</summary>
    public static byte[] Element(Calculation calculation, Formulas.StepIndex index, Action<Utf8JsonWriter> writeReview) =>
        [.. Encoding.UTF8.GetBytes(Opening), .. Write(calculation, index, writeReview).Span, .. Encoding.UTF8.GetBytes(Closing)];

    /// <exception cref="InvalidDataException">The file holds no archive, a damaged one, or one of a later format.</exception>
    public static ReportArchive Read(ReadOnlySpan<byte> report)
    {
        var start = report.IndexOf(Encoding.UTF8.GetBytes(Opening));
        var length = start < 0 ? -1 : report[(start += Opening.Length)..].IndexOf(Encoding.UTF8.GetBytes(Closing));
        if (length < 0) throw new InvalidDataException("is not a GeoSheets report, or has been cut short");
        try
        {
            var json = JsonElement.Parse(report.Slice(start, length));
            if (json.GetProperty("format").GetInt32() != Format) throw new InvalidDataException("has a format that only a later GeoSheets knows");
            var archive = new ReportArchive(json);
            var damaged = archive.Files.FirstOrDefault(file => file.IsDamaged);
            return damaged is null ? archive : throw new InvalidDataException($"is damaged: '{damaged.Path}' in it does not match its hash");
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InvalidDataException("is damaged: its source cannot be read");
        }
    }

    /// <summary>A text field, or "" if there is none.</summary>
    public static string Text(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null ? value.ToString() : "";

    public static List<string> TextList(JsonElement owner, string name) => [.. owner.GetProperty(name).EnumerateArray().Select(item => item.ToString())];

    /// <summary>Touches all that a comparison takes for granted, so that damage shows when the report is opened.</summary>
    private void RequireShape()
    {
        _ = (Result.GetProperty("values").EnumerateObject().Select(value => (value.Name, Text(value.Value, "value"))).ToList(),
            TextList(Result, "assumptions"), TextList(Result, "notChecked"));
        foreach (var item in ((string[])["steps", "checks", "diagnostics", "files"]).SelectMany(list => Result.GetProperty(list).EnumerateArray()))
        {
            _ = item.TryGetProperty("conditions", out var conditions) && conditions.EnumerateArray().All(condition => Text(condition, "formula") is not null);
        }

        ReadTexts(json);
    }

    /// <summary>Bytes that are no UTF-8 pass the parser, and fail only when they are read.</summary>
    private static void ReadTexts(JsonElement element)
    {
        if (element.ValueKind == JsonValueKind.String) element.GetString();
        foreach (var item in element.ValueKind == JsonValueKind.Array ? [.. element.EnumerateArray()] : Array.Empty<JsonElement>()) ReadTexts(item);
        if (element.ValueKind != JsonValueKind.Object) return;
        foreach (var field in element.EnumerateObject().Where(field => field.Name is not null)) ReadTexts(field.Value);
    }

    private static ReadOnlyMemory<byte> Write(
        Calculation calculation, Formulas.StepIndex? index = null, Action<Utf8JsonWriter>? writeReview = null)
    {
        var bytes = new System.Buffers.ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(bytes);
        var paths = new VirtualRoot(calculation.Files);
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("engine", Calculation.EngineVersion);
        json.WriteString("library", calculation.LibraryVersion);
        json.WriteString("sheet", paths.PathOf(calculation.FileName));
        WriteTexts(json, "overrides", calculation.Settings);
        var sheets = calculation.Pack?.Sheets.Select(sheet => sheet.Calculation).ToList() ?? [];
        WriteTexts(json, "prose", sheets.Prepend(calculation).SelectMany(sheet => Paragraphs(sheet.Document, sheet)));
        json.WriteStartArray("blocks");
        foreach (var block in calculation.Blocks.Where(block => block is { Mode: not BlockMode.Skip, File: "", Line: > 0 }))
        {
            json.WriteStartObject();
            if (block.Sheet.Length > 0) json.WriteString("file", block.Sheet);
            json.WriteNumber("line", block.Line);
            json.WriteString("code", block.Code);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartObject("front");
        foreach (var (key, value) in calculation.Front.Entries()) json.WriteString(key, value);
        foreach (var sheet in sheets)
        {
            foreach (var (key, value) in sheet.Front.Entries().Except(calculation.Front.Entries()))
            {
                json.WriteString($"{sheet.FileName}:{key}", value);
            }
        }

        json.WriteEndObject();

        json.WriteStartArray("files");
        foreach (var file in calculation.Files)
        {
            json.WriteStartObject();
            json.WriteString("path", paths.PathOf(file.Path));
            json.WriteString("role", file.Role.ToString().ToLowerInvariant());
            json.WriteString("sha256", file.Sha256);
            if (file.Content is { } content) json.WriteBase64String("content", content);
            if (file.Excerpt is { } excerpt)
            {
                json.WriteBase64String("excerpt", excerpt);
                json.WriteString("excerptSha256", Hashes.Sha256(excerpt));
            }

            if (file.IsFromExcerpt) json.WriteBoolean("fromExcerpt", true);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WritePropertyName("result");
        new JsonReport(calculation, json, index).Write();
        writeReview?.Invoke(json);
        json.WriteEndObject();
        json.Flush();
        return bytes.WrittenMemory;
    }

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts) json.WriteStringValue(text);
        json.WriteEndArray();
    }

    private static IEnumerable<string> Paragraphs(Prose prose, Calculation calculation) => prose.Kind switch
    {
        ProseKind.Block => calculation.Blocks[prose.Number] is { Mode: BlockMode.Skip } shown ? [shown.Code] : [],
        ProseKind.Paragraph or ProseKind.Heading or ProseKind.CodeBlock or ProseKind.DisplayMath or ProseKind.Row or ProseKind.HeaderRow =>
            [string.Join(' ', Words(prose, calculation).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))],
        _ => prose.Children.SelectMany(child => Paragraphs(child, calculation)),
    };

    private static string Words(Prose prose, Calculation calculation) => prose.Kind switch
    {
        ProseKind.Value => "{{" + calculation.InlineValues[prose.Number].Code + "}}",
        ProseKind.Math or ProseKind.DisplayMath => $"${prose.Text}$",
        ProseKind.Link => $"{Inside(prose, calculation)} ({prose.Text})",
        ProseKind.Struck => $"~~{Inside(prose, calculation)}~~",
        ProseKind.Cell => Inside(prose, calculation) + " | ",
        ProseKind.LineBreak => " ",
        _ => prose.Text + Inside(prose, calculation),
    };

    private static string Inside(Prose prose, Calculation calculation) => string.Concat(prose.Children.Select(child => Words(child, calculation)));
}
