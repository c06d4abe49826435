using System.Globalization;
using PdfSharp.Drawing;

namespace GeoSheets.Pdf;

/// <summary>Rectangles and matrices, as a PDF writes them.</summary>
internal static class Box
{
    public static XRect? Of(PdfDictionary owner, string key) =>
        owner.Elements[key] is { } item && PdfFile.Resolved(item) is PdfRectangle parsed
            ? Between(parsed.X1, parsed.Y1, parsed.X2, parsed.Y2)
            : owner.Numbers(key) is [var x1, var y1, var x2, var y2] ? Between(x1, y1, x2, y2) : null;

    public static XMatrix MatrixOf(PdfDictionary form) =>
        form.Numbers("/Matrix") is [var a, var b, var c, var d, var e, var f] ? new XMatrix(a, b, c, d, e, f) : XMatrix.Identity;

    /// <summary>What a rectangle takes up under a matrix. XRect.Transform throws on a half turn.</summary>
    public static XRect Around(XRect box, XMatrix matrix) => XRect.Union(
        new XRect(matrix.Transform(box.TopLeft), matrix.Transform(box.BottomRight)),
        new XRect(matrix.Transform(box.TopRight), matrix.Transform(box.BottomLeft)));

    /// <summary>The matrix that takes one rectangle onto another.</summary>
    public static XMatrix Onto(XRect from, XRect to)
    {
        var (across, up) = (to.Width / from.Width, to.Height / from.Height);
        return new XMatrix(across, 0, 0, up, to.X - from.X * across, to.Y - from.Y * up);
    }

    public static string Text(XRect box) => $"[{Text(box.X, box.Y, box.X + box.Width, box.Y + box.Height)}]";

    /// <summary>The operators that draw a form under a matrix.</summary>
    public static string Draw(string form, XMatrix matrix) => $"q {Text(matrix.GetElements())} cm {form} Do Q\n";

    private static XRect Between(double x1, double y1, double x2, double y2) => new(new XPoint(x1, y1), new XPoint(x2, y2));

    private static string Text(params double[] numbers) =>
        string.Join(' ', numbers.Select(number => number.ToString("0.########", CultureInfo.InvariantCulture)));
}
