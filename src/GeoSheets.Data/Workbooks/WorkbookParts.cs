using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using GeoSheets.Files;

namespace GeoSheets.Data.Workbooks;

internal sealed record WorksheetPart(string Name, bool IsVisible, string Path);

/// <summary>
/// The XML files in an XLSX. Elements go by their local names, so that the strict format reads like the usual one.
/// </summary>
internal sealed class WorkbookParts : IDisposable
{
    private const long MaxUnpackedBytes = 1L << 30;

    private static readonly XmlReaderSettings Plain = new() { DtdProcessing = DtdProcessing.Prohibit, CloseInput = true };

    private readonly ZipArchive zip;

    public WorkbookParts(DataFile file)
    {
        zip = new ZipArchive(new MemoryStream(file.Bytes), ZipArchiveMode.Read);
        if (zip.Entries.Select(entry => (double)entry.Length).Sum() > MaxUnpackedBytes)
        {
            throw new CalculationException(Codes.Limit, $"'{file.Name}' unpacks to more than the limit of {MaxUnpackedBytes >> 20} MB.",
                "Split it, or leave out what is not needed.");
        }

        var book = Load("workbook.xml") ?? throw new InvalidDataException();
        var links = Load("workbook.xml.rels")?.Elements().ToList() ?? throw new InvalidDataException();
        string PathOf(string type, string usual) => links.Find(link => Is(link, type)) is { } link ? Target(link) : usual;
        foreach (var sheet in book.Named("sheets").SelectMany(sheets => sheets.Elements()))
        {
            var id = sheet.Attributes().First(attribute => attribute.Name.LocalName == "id").Value;
            if (links.Find(link => (string?)link.Attribute("Id") == id) is not { } link || !Is(link, "worksheet")) continue;
            Worksheets.Add(
                new WorksheetPart((string)sheet.Attribute("name")!,
                    (string?)sheet.Attribute("state") is null or "visible", Target(link)));
        }

        From1904 = book.Named("workbookPr").Any(properties => (bool?)properties.Attribute("date1904") == true);
        Styles = new Styles(Load(PathOf("styles", "styles.xml")));
        ReadSharedTexts(PathOf("sharedStrings", "sharedStrings.xml"));
    }

    public List<WorksheetPart> Worksheets { get; } = [];
    public List<CellText> SharedTexts { get; } = [];
    public Styles Styles { get; }
    public bool From1904 { get; }

    /// <summary>Null if there is no such part.</summary>
    public XmlReader? Open(string path)
    {
        bool IsIt(ZipArchiveEntry entry) =>
            ("/" + entry.FullName.Replace('\\', '/')).EndsWith("/" + path, StringComparison.OrdinalIgnoreCase);
        return zip.Entries.Where(IsIt).MinBy(entry => entry.FullName.Length) is { } part
            ? XmlReader.Create(part.Open(), Plain)
            : null;
    }

    public void Dispose() => zip.Dispose();

    private static bool Is(XElement link, string type) =>
        ((string?)link.Attribute("Type"))?.EndsWith("/" + type, StringComparison.Ordinal) == true;

    private static string Target(XElement link) => ((string)link.Attribute("Target")!).Replace('\\', '/').TrimStart('.', '/');

    private XElement? Load(string path)
    {
        using var xml = Open(path);
        return xml is null ? null : XElement.Load(xml);
    }

    private void ReadSharedTexts(string path)
    {
        using var xml = Open(path);
        while (xml is { EOF: false })
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" }) SharedTexts.Add(CellText.Of((XElement)XNode.ReadFrom(xml)));
            else xml.Read();
        }
    }
}

internal static class LocalNames
{
    public static IEnumerable<XElement> Named(this XElement parent, string name) =>
        parent.Elements().Where(child => child.Name.LocalName == name);
}
