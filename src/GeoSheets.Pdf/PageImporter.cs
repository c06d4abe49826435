using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Pdf.Advanced;

namespace GeoSheets.Pdf;

/// <summary>
/// Draws pages of other files on those of a report. Only what is seen comes along: no script, link or live field.
/// PDFsharp's XPdfForm would lose stamps and filled fields, and show the hidden layers of a drawing.
/// </summary>
internal sealed class PageImporter(PdfDocument target)
{
    private readonly Dictionary<PdfObject, PdfObject> copies = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<PdfDocument> sources = [];

    /// <summary>The area is in points from the foot of the page.</summary>
    public void Draw(AppendixPage page, PdfPage frame, XRect area)
    {
        if (sources.Add(page.Source.Owner)) CopyLayers(page.Source.Owner);
        var forms = target.Add(("/Page", Form(page, page.Content, Copy(page.Source.Elements["/Resources"]))));
        if (page.Source.Elements["/Group"] is { } group) forms.Child("/Page")!.Elements["/Group"] = Copy(group);
        var drawing = new StringBuilder(Box.Draw("/Page", XMatrix.Identity));
        foreach (var (index, (form, place)) in page.Marks.Index())
        {
            var mark = (PdfDictionary)PdfFile.Resolved(Copy(form.Reference))!;
            mark.Elements.SetName("/Subtype", "/Form");
            forms.Elements[$"/Mark{index}"] = mark;
            drawing.Append(Box.Draw($"/Mark{index}", place));
        }

        var whole = Form(page, Encoding.ASCII.GetBytes(drawing.ToString()), target.Add(("/XObject", forms)));
        var resources = frame.Resources;
        if (resources.Child("/XObject") is null) resources.Elements["/XObject"] = new PdfDictionary(target);
        resources.Child("/XObject")!.Elements["/Appendix"] = whole;

        // The browser leaves a matrix of its own in force.
        var matrix = page.Upright * Box.Onto(Box.Around(page.Visible, page.Upright), area);
        frame.Contents.PrependContent().CreateStream("q\n"u8.ToArray());
        frame.Contents.AppendContent().CreateStream(Encoding.ASCII.GetBytes("\nQ\n" + Box.Draw("/Appendix", matrix)));
    }

    private PdfDictionary Form(AppendixPage page, byte[] content, PdfItem resources) => target.AddStream(
        content,
        ("/Type", "/XObject"),
        ("/Subtype", "/Form"),
        ("/BBox", Box.Text(page.Visible)),
        ("/Resources", resources is PdfNull ? new PdfDictionary(target) : resources));

    /// <summary>Which layers are off is said in a file's catalogue, not on its pages.</summary>
    private void CopyLayers(PdfDocument source)
    {
        if (source.Internals.Catalog.Child("/OCProperties") is not { } theirs) return;
        var catalog = target.Internals.Catalog;
        if (catalog.Child("/OCProperties") is null)
        {
            var defaults = target.Add(("/OFF", new PdfArray(target)));
            catalog.Elements["/OCProperties"] = target.Add(("/OCGs", new PdfArray(target)), ("/D", defaults));
        }

        var (ours, layers, view) = (catalog.Child("/OCProperties")!, theirs.Items("/OCGs"), theirs.Child("/D"));
        var hidden = view?.Elements.GetName("/BaseState") == "/OFF" ? layers.Except(view.Items("/ON")) : view.Items("/OFF");
        Append(ours.Elements.GetArray("/OCGs")!, layers);
        Append(ours.Child("/D")!.Elements.GetArray("/OFF")!, hidden);

        void Append(PdfArray list, IEnumerable<PdfItem> items)
        {
            foreach (var layer in items.OfType<PdfDictionary>()) list.Elements.Add(Copy(layer.Reference));
        }
    }

    private PdfItem Copy(PdfItem? item) => item switch
    {
        null or PdfReference { Value: null or PdfNullObject or PdfPage or PdfPages } => PdfNull.Value,
        PdfReference { Value: var value } => CopyOnce(value),
        PdfDictionary dictionary => Fill(new PdfDictionary(target), dictionary),
        PdfArray array => Fill(new PdfArray(target), array),
        _ => item,
    };

    private PdfItem CopyOnce(PdfObject original)
    {
        if (copies.TryGetValue(original, out var known)) return known.Reference!;
        if (original is not (PdfDictionary or PdfArray)) return Direct(original);
        PdfObject copy = original is PdfArray ? new PdfArray(target) : new PdfDictionary(target);
        target.Internals.AddObject(copy);
        copies[original] = copy;
        _ = original is PdfArray array ? Fill((PdfArray)copy, array) : (PdfItem)Fill((PdfDictionary)copy, (PdfDictionary)original);
        return copy.Reference!;
    }

    private static PdfItem Direct(PdfObject value) => value switch
    {
        PdfIntegerObject number => new PdfInteger(number.Value),
        PdfLongIntegerObject number => new PdfLongInteger(number.Value),
        PdfRealObject number => new PdfReal(number.Value),
        PdfBooleanObject truth => new PdfBoolean(truth.Value),
        PdfNameObject name => new PdfName(name.Value),
        PdfStringObject text => new PdfString(text.Value, text.Encoding),
        _ => PdfNull.Value,
    };

    private PdfArray Fill(PdfArray copy, PdfArray original)
    {
        foreach (var item in original.Elements) copy.Elements.Add(Copy(item));
        return copy;
    }

    private PdfDictionary Fill(PdfDictionary copy, PdfDictionary original)
    {
        // The last two would tie a form to the report's own structure.
        var kept = original.Elements.Where(entry => entry.Key is not ("/PieceInfo" or "/StructParent" or "/StructParents"));
        foreach (var (key, value) in kept) copy.Elements[key] = Copy(value);
        if (original.Stream is { } stream) copy.CreateStream(stream.Value);
        return copy;
    }
}
