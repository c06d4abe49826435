using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Html;

namespace GeoSheets.Reports.Word;

internal sealed record WordOptions
{
    /// <summary>A .docx or .dotx file, whose styles, page set-up, headers and footers are used.</summary>
    public byte[]? Template { get; init; }

    /// <summary>Loads a page in a browser, and returns its HTML once its script has run, or null if that failed.</summary>
    public Func<byte[], string?>? Browser { get; init; }
}

/// <summary>A finished report as a Word file. The same report and options always give the same bytes.</summary>
internal static class WordReport
{
    /// <summary>A formula can be a deep tree, which is walked by recursion.</summary>
    private const int StackBytes = 64 << 20;

    /// <exception cref="TemplateException">The file cannot serve as a template.</exception>
    public static void RequireTemplate(byte[] template) => Stationery.Of(template, Paper.A4);

    /// <exception cref="TemplateException">The template cannot be used.</exception>
    public static byte[] Write(byte[] reportHtml, WordOptions options)
    {
        byte[] Work() => Write(HtmlReader.Read(reportHtml),
            ReportArchive.Read(reportHtml).Appendices.Select(file => file.Name), options);
        var task = new Task<byte[]>(Work);
        var thread = new Thread(() => task.RunSynchronously(), StackBytes);
        thread.Start();
        thread.Join();
        return task.GetAwaiter().GetResult();
    }

    /// <summary><paramref name="appendices"/> are the names of the PDF files that belong to the report.</summary>
    public static byte[] Write(Document report, IEnumerable<string> appendices, WordOptions options)
    {
        var document = WordCopy.Of(report, appendices);
        var (content, language) = (document.Content, document.Language);
        var stationery = Stationery.Of(options.Template, document.Paper);
        var (styles, footnotes) = (new Styles(stationery, language), new Footnotes(content));
        var pictures = new Pictures(stationery, Artwork.Of(content, options.Browser), language);
        var blocks = new Blocks(content, stationery, footnotes, pictures);

        var body = blocks.Whole(content.Parts(), new Place(stationery.Document, stationery.TextWidth)).ConvertAll(styles.Applied);
        if (!footnotes.IsEmpty)
        {
            var place = new Place(stationery.Reserve("footnotes"), stationery.TextWidth).Styled("FootnoteText");
            stationery.Save("footnotes", styles.Applied(footnotes.Part(note => blocks.Whole([note], place))));
        }

        stationery.Save("numbering", blocks.Lists.Part());
        new RunningHeads(stationery, styles, document.Margins, WordCopy.Mark.In(language)).Write();
        return stationery.Finish(body, document.Title, !footnotes.IsEmpty);
    }
}
