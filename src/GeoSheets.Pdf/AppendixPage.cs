using PdfSharp.Drawing;

namespace GeoSheets.Pdf;

/// <summary>A page of someone else's PDF, as a reader would show it.</summary>
internal sealed class AppendixPage
{
    /// <summary>An annotation's flags Hidden and NoView.</summary>
    private const int Unseen = 2 | 32;

    private AppendixPage(PdfPage page)
    {
        Source = page;
        var paper = Box.Of(page, "/MediaBox") ?? throw new PdfException(PdfFault.Damaged);
        Visible = XRect.Intersect(paper, Box.Of(page, "/CropBox") is { Width: > 0, Height: > 0 } crop ? crop : paper);
        if (Visible is not { Width: >= 1, Height: >= 1 }) throw new PdfException(PdfFault.Damaged);

        // A page is turned clockwise, and its y runs upwards.
        Upright = (page.Elements.GetInteger("/Rotate") / 90 & 3) switch
        {
            0 => XMatrix.Identity,
            1 => new XMatrix(0, -1, 1, 0, 0, 0),
            2 => new XMatrix(-1, 0, 0, -1, 0, 0),
            _ => new XMatrix(0, 1, -1, 0, 0, 0),
        };
        var unit = page.Elements.GetReal("/UserUnit") is > 0 and var given ? given : 1;
        var shown = Box.Around(Visible, Upright);
        (Width, Height) = (shown.Width * unit, shown.Height * unit);
        Content = ContentOf(page);
        foreach (var annotation in page.Items("/Annots").OfType<PdfDictionary>()) Take(annotation);
    }

    /// <summary>In points, once it is upright.</summary>
    public double Width { get; }

    /// <inheritdoc cref="Width"/>
    public double Height { get; }

    /// <summary>Whether it has a comment or a filled field that only a reader's own drawing would show.</summary>
    public bool HasUndrawnMarks { get; private set; }

    public PdfPage Source { get; }
    public XRect Visible { get; }
    public XMatrix Upright { get; }
    public byte[] Content { get; }

    /// <summary>Its stamps, comments, filled fields and signatures, each with its place on the page.</summary>
    public List<(PdfDictionary Form, XMatrix Place)> Marks { get; } = [];

    /// <exception cref="PdfException">The file is no PDF, is encrypted or is damaged.</exception>
    public static List<AppendixPage> AllOf(byte[] pdf) => PdfFile.Read(pdf, document =>
    {
        PdfFile.RequireSoundStreams(document);
        var pages = document.Pages.Cast<PdfPage>().Select(page => new AppendixPage(page)).ToList();
        return pages.Count > 0 ? pages : throw new PdfException(PdfFault.Damaged);
    });

    private static byte[] ContentOf(PdfPage page)
    {
        if (page.Elements["/Contents"] is null) return [];
        var parts = page.Child("/Contents") is { } only ? [only] : page.Items("/Contents");
        var isLost = parts.Count == 0 && PdfFile.Resolved(page.Elements["/Contents"]) is not PdfArray;
        if (isLost) throw new PdfException(PdfFault.Damaged);
        var content = new MemoryStream();
        foreach (var part in parts)
        {
            content.Write(PdfFile.Decoded((PdfDictionary)part));
            content.WriteByte((byte)'\n');
        }

        return content.ToArray();
    }

    /// <summary>An appearance is fitted to its annotation's rectangle (ISO 32000-1, 12.5.5).</summary>
    private void Take(PdfDictionary annotation)
    {
        var kind = annotation.Elements.GetName("/Subtype");
        if (kind is "/Link" or "/Popup" || (annotation.Elements.GetInteger("/F") & Unseen) != 0) return;
        if (Box.Of(annotation, "/Rect") is not { Width: > 0, Height: > 0 } place) return;
        var normal = annotation.Child("/AP").Child("/N");
        if (normal is null)
        {
            // AutoCAD repeats each text as an invisible comment.
            var isEmptyField = kind == "/Widget"
                && (annotation.Elements["/V"] ?? annotation.Child("/Parent")?.Elements["/V"]) is null;
            var isRepeatedText = kind == "/Square" && annotation.Elements.GetString("/T") == "AutoCAD SHX Text";
            HasUndrawnMarks |= !isEmptyField && !isRepeatedText;
            return;
        }

        var form = normal.Stream is null ? normal.Child(annotation.Elements.GetName("/AS")) : normal;
        if (form?.Stream is null || Box.Of(form, "/BBox") is not { Width: > 0, Height: > 0 } bounds) return;
        Marks.Add((form, Box.Onto(Box.Around(bounds, Box.MatrixOf(form)), place)));
    }
}
