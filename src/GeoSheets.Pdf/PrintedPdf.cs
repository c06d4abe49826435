using PdfSharp.Drawing;
using PdfSharp.Pdf.Advanced;

namespace GeoSheets.Pdf;

/// <summary>A report as the browser printed it.</summary>
internal sealed class PrintedPdf
{
    private readonly PdfDocument document;
    private readonly PageImporter importer;

    public PrintedPdf(byte[] printed)
    {
        document = PdfFile.Edit(printed);
        importer = new PageImporter(document);
        var numbers = Pages.Index().ToDictionary(page => page.Item.Reference!.ObjectID, page => page.Index + 1);
        var destinations = document.Internals.Catalog.Child("/Dests");
        foreach (var name in destinations?.Elements.Keys ?? [])
        {
            if (destinations!.Elements.GetArray(name)?.Elements[0] is PdfReference page)
            {
                Targets[name[1..]] = numbers[page.ObjectID];
            }
        }
    }

    /// <summary>The number of the page of each element to which a link leads, by its id.</summary>
    public Dictionary<string, int> Targets { get; } = [];

    public int PageCount => document.PageCount;

    private IEnumerable<PdfPage> Pages => document.Pages.Cast<PdfPage>();

    /// <summary>In points. Pages count from 1.</summary>
    public (double Width, double Height) SizeOf(int page) =>
        (document.Pages[page - 1].MediaBox.Width, document.Pages[page - 1].MediaBox.Height);

    /// <summary>The area is in points from the top left corner.</summary>
    public void Draw(AppendixPage appendix, int page, (double Left, double Top, double Width, double Height) area)
    {
        var bottom = SizeOf(page).Height - area.Top - area.Height;
        importer.Draw(appendix, document.Pages[page - 1], new XRect(area.Left, bottom, area.Width, area.Height));
    }

    /// <summary>The report gives the file its identifier.</summary>
    public byte[] Finish(string creator, byte[] report)
    {
        foreach (var page in Pages) RemoveDeadLinks(page);

        // An appendix may use what the browser does not, such as layers.
        document.Version = 17;
        document.Info.Creator = creator;
        document.Internals.Catalog.Elements.SetName("/PageMode", "/UseOutlines");
        return PdfFile.Save(document, report);
    }

    /// <summary>The browser keeps a link to what is not printed, and one to a file in the folder from which it printed.</summary>
    private void RemoveDeadLinks(PdfPage page)
    {
        if (page.Elements.GetArray("/Annots")?.Elements is not { } links) return;
        for (var i = links.Count - 1; i >= 0; i--)
        {
            var link = links.GetDictionary(i)!;
            var isLost = link.Elements["/Dest"] is PdfName name && !Targets.ContainsKey(name.Value[1..]);
            var isLocal = link.Child("/A")?.Elements.GetString("/URI").StartsWith("file:", StringComparison.Ordinal) == true;
            if (!isLost && !isLocal) continue;

            // The tree of tags still refers to it.
            link.Elements.Remove("/A");
            link.Elements.Remove("/Dest");
            links.RemoveAt(i);
        }
    }
}
