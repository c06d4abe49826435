using System.Xml;
using System.Xml.Linq;
using static GeoSheets.Reports.Word.Xml;

namespace GeoSheets.Reports.Word;

/// <summary>A file that cannot serve as a template. The message goes on from the file's name.</summary>
internal sealed class TemplateException(string message) : Exception(message);

/// <summary>What a report is written on: an empty document, or a firm's with its body taken out.</summary>
internal sealed class Stationery
{
    private const int Narrowest = 4000;

    private static readonly string[] KeptParts = ["styles", "numbering", "theme", "fontTable"];
    private static readonly string[] KeptSetUp = ["pgSz", "pgMar", "pgBorders", "pgNumType", "titlePg"];
    private static readonly string[] KeptSettings = ["mirrorMargins", "evenAndOddHeaders"];

    private readonly List<XElement> setUp = [], settings = [];

    private Stationery(Package package, string document) => (Package, Document) = (package, document);

    public Package Package { get; }

    /// <summary>The name of the main part.</summary>
    public string Document { get; }

    /// <summary>The parts of the headers and footers, by "header" or "footer" and by "default", "first" or "even".</summary>
    public SortedDictionary<(string Kind, string Pages), string> Heads { get; } = [];

    /// <summary>The greatest number that the template's own bookmarks and pictures have.</summary>
    public int LastId { get; private set; }

    public int TextWidth => Length("pgSz", "w") - Length("pgMar", "left") - Length("pgMar", "right") - Length("pgMar", "gutter");

    public int TextHeight => Length("pgSz", "h") - Length("pgMar", "top") - Length("pgMar", "bottom");

    /// <summary>The kinds of page that have a header and a footer of their own.</summary>
    public IEnumerable<string> KindsOfPage => ((string?[])
        ["default", IsOn(setUp, "titlePg") ? "first" : null, IsOn(settings, "evenAndOddHeaders") ? "even" : null]).OfType<string>();

    /// <exception cref="TemplateException">The template is damaged, or no Word document.</exception>
    public static Stationery Of(byte[]? template, Paper paper)
    {
        try
        {
            var stationery = template is null ? new Stationery(new Package(), "word/document.xml") : Read(template);
            stationery.Complete(paper);
            return stationery;
        }
        catch (Exception error) when (error is InvalidDataException or XmlException or NotSupportedException or IOException)
        {
            throw new TemplateException("is damaged, encrypted, or not a Word document");
        }
    }

    /// <summary>The template's part of that kind, if it has one.</summary>
    public XElement? Open(string kind) => Package.PartOf(Document, kind) is { } name ? Package.Open(name) : null;

    /// <summary>The name of the document's one part of that kind, which must then be saved.</summary>
    public string Reserve(string kind)
    {
        if (Package.PartOf(Document, kind) is { } known) return known;
        var name = Package.NewName("word/" + kind);
        Package.Relate(Document, kind, name);
        Package.RelationshipsOf(name).Clear();
        return name;
    }

    public void Save(string kind, XElement root) => Package.Put(Reserve(kind), kind, root);

    /// <summary>Call this once all headers and footers are there.</summary>
    public byte[] Finish(IEnumerable<XElement> body, string title, bool hasFootnotes)
    {
        var references = Heads.Select(head => W(
            head.Key.Kind + "Reference",
            With("type", head.Key.Pages),
            new XAttribute(Related + "id", Package.Relate(Document, head.Key.Kind, head.Value))));
        var section = W("sectPr", references, KeptSetUp.Select(name => Find(setUp, name)));
        Package.Put(Document, "document.main", Root("document", W("body", body, section)));
        Package.Relate(Package.Top, "officeDocument", Document);

        // Without the mode, Word opens the file as one of 2007, in which it draws no SVG.
        const string Owner = "http://schemas.microsoft.com/office/word";
        var mode = W("compatSetting", With("name", "compatibilityMode"), With("uri", Owner), With("val", 15));
        Save("settings", Root(
            "settings",
            KeptSettings.Select(name => Find(settings, name)),
            hasFootnotes ? W("footnotePr", W("footnote", With("id", -1)), W("footnote", With("id", 0))) : null,
            W("compat", mode),
            M("mathPr", MathSetting("mathFont", Equations.Font), M("dispDef"), MathSetting("defJc", "left"))));
        Describe(title);
        return Package.ToBytes();
    }

    private static XElement? Find(List<XElement> elements, string name) => elements.Find(element => element.Name == Main + name);

    private static bool IsOn(List<XElement> elements, string name) =>
        Find(elements, name) is { } flag && (string?)flag.Attribute(Main + "val") is null or "1" or "true" or "on";

    private static Stationery Read(byte[] template)
    {
        var package = Package.Read(template);
        var document = package.PartOf(Package.Top, "officeDocument");
        if (document is null || !package.Has(document)) throw new InvalidDataException();
        var mayHoldMacros = package.TypeOf(document).Contains("macroEnabled", StringComparison.OrdinalIgnoreCase);
        if (mayHoldMacros) throw new TemplateException("may hold macros");
        var root = package.Open(document);
        if (root.Name.LocalName != "document") throw new InvalidDataException();
        if (root.Name.Namespace != Main) throw new TemplateException("is in the Strict Open XML format");

        var stationery = new Stationery(package, document);
        stationery.TakeSections([.. root.Descendants(Main + "sectPr")
            .Where(section => section.Parent!.Name != Main + "sectPrChange")]);
        var settings = package.PartOf(document, "settings");
        if (settings is not null && package.Has(settings)) stationery.settings.AddRange(package.Open(settings).Elements());
        package.RelationshipsOf(Package.Top).Clear();
        package.RelationshipsOf(document).RemoveAll(one => one.IsExternal || !KeptParts.Contains(one.Kind));
        stationery.Examine();
        return stationery;
    }

    /// <summary>The last section gives the page. Where it names no header, it has that of the section before.</summary>
    private void TakeSections(List<XElement> sections)
    {
        setUp.AddRange(sections.LastOrDefault()?.Elements() ?? []);
        foreach (var reference in sections.Elements().Where(one => one.Name.LocalName is "headerReference" or "footerReference"))
        {
            var id = (string?)reference.Attribute(Related + "id");
            var target = Package.RelationshipsOf(Document).Find(one => one.Id == id)?.Target ?? throw new InvalidDataException();
            Heads[(reference.Name.LocalName[.."header".Length], (string?)reference.Attribute(Main + "type") ?? "default")] = target;
        }
    }

    /// <summary>Whatever is damaged and kept would make Word refuse the report.</summary>
    private void Examine()
    {
        foreach (var (key, name) in Heads)
        {
            Package.Relate(Document, key.Kind, name);
            Require(name, key.Kind == "header" ? "hdr" : "ftr");
        }

        Require(Package.PartOf(Document, "styles"), "styles");
        Require(Package.PartOf(Document, "numbering"), "numbering");
        Package.Relate(Package.Top, "officeDocument", Document);
        foreach (var name in Package.Reached().Skip(1))
        {
            if (!Package.Has(name)) throw new InvalidDataException();
            if (!name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)) continue;
            var numbered = Package.Open(name).Descendants().Where(element => element.Name.LocalName is "docPr" or "bookmarkStart");
            var ids = numbered.Select(element => Whole(element.Attribute("id") ?? element.Attribute(Main + "id")) ?? 0);

            // Word's own are often near the greatest that there is, far from any that a report reaches.
            LastId = ids.Where(id => id < int.MaxValue / 2).Append(LastId).Max();
        }
    }

    private void Require(string? part, string root)
    {
        if (part is not null && (!Package.Has(part) || Package.Open(part).Name != Main + root)) throw new InvalidDataException();
    }

    private void Complete(Paper paper)
    {
        var (width, height) = paper == Paper.A4 ? (11906, 16838) : (12240, 15840);
        setUp.Add(W("pgSz", With("w", width), With("h", height)));
        setUp.Add(W(
            "pgMar", With("top", 1247), With("right", 794), With("bottom", 1247), With("left", 1134),
            With("header", 567), With("footer", 567), With("gutter", 0)));
        if (Math.Min(TextWidth, TextHeight) < Narrowest) throw new TemplateException("leaves less than 7 cm between its margins");
    }

    private int Length(string element, string attribute)
    {
        var text = (string?)Find(setUp, element)!.Attribute(Main + attribute) ?? "0";
        var digits = text.TrimEnd("cimnpt".ToCharArray());
        var suffix = text[digits.Length..];
        var unit = suffix switch { "mm" => 56.7, "cm" => 567, "in" => 1440, "pt" => 20, "pc" or "pi" => 240, _ => 1 };
        return double.TryParse(digits, System.Globalization.CultureInfo.InvariantCulture, out var number) && Math.Abs(number) < 1e6
            ? (int)Math.Abs(number * unit)
            : throw new InvalidDataException();
    }

    private void Describe(string title)
    {
        const string Part = "docProps/core.xml", Space = "http://schemas.openxmlformats.org/package/2006";
        XNamespace core = Space + "/metadata/core-properties", terms = "http://purl.org/dc/elements/1.1/";
        var properties = new XElement(
            core + "coreProperties",
            new XAttribute(XNamespace.Xmlns + "cp", core),
            new XAttribute(XNamespace.Xmlns + "dc", terms),
            new XElement(terms + "title", Legal(title)));
        Package.Put(Part, "application/vnd.openxmlformats-package.core-properties+xml", Bytes(properties));
        Package.Relate(Package.Top, Space + "/relationships/metadata/core-properties", Part);
    }
}
