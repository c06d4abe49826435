using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using GeoSheets.Reports.Word;
using GeoSheets.Tests.SignOff;
using static GeoSheets.Tests.Word.WordFile;

namespace GeoSheets.Tests.Word;

public class TemplateTests
{
    private static readonly Lazy<byte[]> Failing = new(() =>
        Office.Rendered("Check(2.m < 1.m, \"Height\");", "## Wall\n1. First\n\n"));

    [Theory]
    [InlineData(WordprocessingDocumentType.Document)]
    [InlineData(WordprocessingDocumentType.Template)]
    public void The_firms_styles_page_and_headers_win_and_nothing_of_its_body_stays(WordprocessingDocumentType type)
    {
        var options = new WordOptions { Template = Template(type) };
        var file = Of(Failing.Value, options).AssertSound();

        Assert.Equal("Titolo1", Setting(file.Paragraph("Wall"), "pStyle"));
        Assert.Single(file.Part("word/styles.xml").Elements(), style => Setting(style, "name") == "heading 1");
        Assert.Equal("16838", file.Body.Descendants(W + "pgSz").Single().Attribute(W + "w").Value);
        Assert.Equal("6", Setting(file.Paragraph("First"), "numId"));
        Assert.Single(file.PartsLike("word/header"), header =>
            TextOf(header).StartsWith("Rossi & Partners", StringComparison.Ordinal));
        Assert.Single(file.Parts.Keys, name => name.EndsWith(".gif", StringComparison.Ordinal));
        Assert.DoesNotContain(file.Parts.Values, part => part.AsSpan().IndexOf("another client"u8) >= 0);
        Assert.Equal(file.Bytes, Of(Failing.Value, options).Bytes);
    }

    [Fact]
    public void No_kind_of_page_loses_the_draft_mark_the_status_or_the_notice()
    {
        var file = Of(Failing.Value, new WordOptions { Template = Template(WordprocessingDocumentType.Document) });

        var targets = file.Part("word/_rels/document.xml.rels").Elements()
            .ToDictionary(one => one.Attribute("Id").Value, one => one.Attribute("Target").Value);
        var pages = file.Body.Descendants(W + "sectPr").Elements().Where(one => one.Attribute(W + "type") is not null).ToLookup(
            reference => reference.Attribute(W + "type").Value, reference =>
                TextOf(file.Part("word/" + targets[reference.LastAttribute.Value])));
        Assert.Equal(["default", "even", "first"], pages.Select(page => page.Key).Order());
        Assert.All(pages, page => Assert.All(["DRAFT", "FAIL", "cannot be verified"],
            words => Assert.Contains(words, string.Concat(page), StringComparison.Ordinal)));
    }

    [Fact]
    public void A_damaged_template_is_refused()
    {
        var whole = Template(WordprocessingDocumentType.Document);
        byte[] Changed(string part, string content)
        {
            var bytes = new MemoryStream();
            bytes.Write(whole);
            using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update))
            {
                zip.GetEntry(part).Delete();
                using var stream = content is null ? null : zip.CreateEntry(part).Open();
                stream?.Write(Encoding.UTF8.GetBytes(content));
            }

            return bytes.ToArray();
        }

        byte[][] damaged =
        [
            [], whole[..(whole.Length / 2)], Changed("word/styles.xml", "<a>"), Changed("word/header1.xml", null),
                Changed("word/document.xml", "<a/>"),
            Changed("word/styles.xml", "<a/>"), Changed("_rels/.rels", null),
                Template(WordprocessingDocumentType.MacroEnabledDocument),
        ];
        Assert.All(damaged, template => Assert.Throws<TemplateException>(() => WordReport.RequireTemplate(template)));
    }

    [Fact]
    public void Render_and_export_write_the_same_file_and_refuse_what_they_cannot_use()
    {
        using var scratch = new Scratch();
        scratch.Write("wall.geosheet", Sheet.Fenced("Check(1.m < 2.m, \"Height\");"));
        scratch.Write("firm.docx", Template(WordprocessingDocumentType.Document));
        Tool.Run(scratch, "render", "wall.geosheet");

        var rendered = Tool.Run(scratch, "render", "wall.geosheet", "-o", "a.docx", "--template", "firm.docx");
        var exported = Tool.Run(scratch, "export", "wall.html", "-o", "b.docx", "--template", "firm.docx");
        var damaged = Tool.Run(scratch, "export", "wall.html", "-o", "c.docx", "--template", "wall.html");
        var notWord = Tool.Run(scratch, "export", "wall.html", "-o", "c.html", "--template", "firm.docx");
        var itself = Tool.Run(scratch, "export", "wall.html", "-o", "firm.docx", "--template", "firm.docx");

        Assert.Equal([0, 0, 2, 2, 2], new[] { rendered, exported, damaged, notWord, itself }.Select(outcome => outcome.Status));
        Assert.Equal(File.ReadAllBytes(scratch.PathOf("a.docx")),
            new WordFile(File.ReadAllBytes(scratch.PathOf("b.docx"))).AssertSound().Bytes);
        Assert.Contains("The template 'wall.html' is damaged", damaged.Errors, StringComparison.Ordinal);
        Assert.Contains("Only a Word file takes a template.", notWord.Errors, StringComparison.Ordinal);
        Assert.False(File.Exists(scratch.PathOf("c.docx")));
    }

    /// <summary>
    /// As an Italian Word would save it: a cover, and then a landscape section that goes on with the cover's header.
    /// </summary>
    private static byte[] Template(WordprocessingDocumentType type)
    {
        static T Filled<T>(T part, string root, string content)
            where T : OpenXmlPart
        {
            var xml = $"<w:{root} xmlns:w='{W}' xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>{content}</w:{root}>";
            part.FeedData(new MemoryStream(Encoding.UTF8.GetBytes(xml)));
            return part;
        }

        static string Line(string words) => $"<w:p><w:r><w:t>{words}</w:t></w:r></w:p>";
        var bytes = new MemoryStream();
        using (var document = WordprocessingDocument.Create(bytes, type))
        {
            var main = document.AddMainDocumentPart();
            Filled(main.AddNewPart<HeaderPart>("head"), "hdr", Line("Rossi &amp; Partners"))
                .AddImagePart(ImagePartType.Gif).FeedData(new MemoryStream(FiguresInWordTests.Gif));
            Filled(main.AddNewPart<FooterPart>("foot"), "ftr", Line("Registered office"));
            Filled(main.AddNewPart<FooterPart>("rId1"), "ftr", Line("Cover"));
            Filled(main.AddNewPart<WordprocessingCommentsPart>(), "comments",
                $"<w:comment w:id='1' w:author='A'>{Line("another client")}</w:comment>");
            Filled(main.AddNewPart<DocumentSettingsPart>(), "settings", "<w:trackRevisions/><w:evenAndOddHeaders/>");
            Filled(main.AddNewPart<NumberingDefinitionsPart>(), "numbering",
                "<w:abstractNum w:abstractNumId='0'/><w:num w:numId='5'><w:abstractNumId w:val='0'/></w:num>");
            Filled(main.AddNewPart<StyleDefinitionsPart>(), "styles", """
                <w:style w:type='paragraph' w:default='1' w:styleId='Normale'><w:name w:val='Normal'/></w:style>
                <w:style w:type='paragraph' w:styleId='Titolo1'><w:name w:val='heading 1'/></w:style>
                <w:style w:type='character' w:styleId='Note'><w:name w:val='Note'/></w:style>
                """);
            Filled(main, "document", $"""
                <w:body>{Line("A job for another client")}
                <w:p><w:pPr><w:sectPr><w:headerReference w:type='default' r:id='head'/><w:footerReference w:type='first' r:id='rId1'/></w:sectPr></w:pPr></w:p>
                <w:sectPr><w:footerReference w:type='default' r:id='foot'/><w:pgSz w:w='16838' w:h='11906' w:orient='landscape'/><w:titlePg/></w:sectPr></w:body>
                """);
        }

        return bytes.ToArray();
    }
}
