using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using GeoSheets.Reports.Word;

namespace GeoSheets.Tests.Word;

/// <summary>A Word file, read without the code that wrote it.</summary>
internal sealed class WordFile
{
    public static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    public static readonly XNamespace M = "http://schemas.openxmlformats.org/officeDocument/2006/math";

    private static readonly OpenXmlValidator Validator = new(FileFormatVersions.Microsoft365);

    public WordFile(byte[] bytes)
    {
        Bytes = bytes;
        using var zip = new ZipArchive(new MemoryStream(bytes));
        foreach (var entry in zip.Entries)
        {
            using var stream = entry.Open();
            stream.ReadExactly(Parts[entry.FullName] = new byte[entry.Length]);
        }
    }

    public byte[] Bytes { get; }
    public Dictionary<string, byte[]> Parts { get; } = [];
    public XElement Body => field ??= Part("word/document.xml");
    public string Text => TextOf(Body);

    public static WordFile Of(Sheet sheet, WordOptions options = null) => Of(Encoding.UTF8.GetBytes(sheet.Html), options);

    public static WordFile Of(byte[] report, WordOptions options = null) =>
        new(WordReport.Write(report, options ?? new WordOptions()));

    public static string TextOf(XElement element) =>
        string.Concat(element.Descendants().Where(part => part.Name.LocalName == "t").Select(part => part.Value));

    public static string Setting(XElement element, string name) =>
        element.Descendants(W + name).FirstOrDefault()?.Attribute(W + "val")?.Value;

    public XElement Part(string name) => XElement.Load(new MemoryStream(Parts[name]), LoadOptions.PreserveWhitespace);

    /// <summary>The parts whose names begin so, such as "word/header".</summary>
    public List<XElement> PartsLike(string start) =>
        [.. Parts.Keys.Where(name => name.StartsWith(start, StringComparison.Ordinal)).Select(Part)];

    public XElement Paragraph(string words) =>
        Body.Descendants(W + "p").Last(one => TextOf(one).Contains(words, StringComparison.Ordinal));

    /// <summary>The validator finds nothing, and nor is there any of the faults that it overlooks and Word does not.</summary>
    public WordFile AssertSound()
    {
        using var document = WordprocessingDocument.Open(new MemoryStream(Bytes), isEditable: false);
        var faults = Validator.Validate(document).Take(5)
            .Select(fault => $"{fault.Description} {fault.Part?.Uri} {fault.Path?.XPath}").ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.Equal(WordprocessingDocumentType.Document, document.DocumentType);

        var all = PartsLike("word/footnotes").Append(Body).Descendants().ToLookup(element => element.Name.LocalName);
        var bookmarks = all["bookmarkStart"].Attributes(W + "name").Select(name => name.Value).ToList();
        Assert.Equal(bookmarks.Count, bookmarks.Distinct(StringComparer.OrdinalIgnoreCase).Count());
        Assert.Empty(all["hyperlink"].Attributes(W + "anchor").Select(anchor => anchor.Value).Except(bookmarks));
        Assert.Empty(all["hyperlink"].Descendants(W + "hyperlink"));
        Assert.Empty(all["footnote"].Descendants(W + "footnoteReference"));
        Assert.All(all["tc"], cell => Assert.Equal(W + "p", cell.Elements().Last().Name));
        Assert.All(all["tbl"], table => Assert.Equal(W + "p", table.ElementsAfterSelf().First().Name));
        Assert.All(all["tblGrid"], grid => Assert.InRange(grid.Elements().Count(), 1, 63));
        var marks = all["fldChar"].ToLookup(mark => mark.FirstAttribute.Value);
        Assert.Equal(marks["begin"].Count(), marks["end"].Count());

        var styles = Part("word/styles.xml").Elements().Attributes(W + "styleId").Select(id => id.Value);
        Assert.Empty(all["pStyle"].Concat(all["rStyle"]).Concat(all["tblStyle"]).Select(style => style.FirstAttribute.Value)
            .Except(styles));
        Assert.All(Parts.Keys.Where(name => name.EndsWith(".svg", StringComparison.Ordinal)), name =>
            Assert.Equal("svg", Part(name).Name.LocalName));
        return this;
    }
}
