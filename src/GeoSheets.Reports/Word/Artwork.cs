using System.Text.Json;
using System.Text.RegularExpressions;
using GeoSheets.Reports.Figures;
using GeoSheets.Reports.Html;

namespace GeoSheets.Reports.Word;

/// <summary>
/// A picture in the forms that Word takes, with its size in pixels. It has neither form if only a browser can draw
/// it.
/// </summary>
internal sealed partial record Artwork(double Width, double Height, string Description, Picture? Vector, Picture? Bitmap)
{
    public const string SvgType = "image/svg+xml";

    /// <summary>
    /// A browser is asked once, for all that Word or an older program cannot draw. What cannot be read is left out.
    /// </summary>
    public static Dictionary<object, Artwork> Of(Node content, Func<byte[], string?>? browser)
    {
        var all = new Dictionary<object, Artwork>();
        foreach (var node in content.SelfAndDescendants())
        {
            if (Of(node) is { } art) all[KeyOf(node)] = art;
        }

        var wanted = all.Where(one => one.Value.Bitmap is null or { MediaType: "image/webp" }).ToList();
        if (browser is null || wanted.Count == 0) return all;
        foreach (var ((key, art), png) in wanted.Zip(Bitmaps(browser(PageFor(wanted)))))
        {
            if (png is not null) all[key] = art with { Bitmap = new Picture("image/png", png) };
        }

        return all;
    }

    /// <summary>Its image, or the text of its drawing or chart.</summary>
    public static object KeyOf(Node node) => (object?)node.Traits.Picture ?? node.Text;

    private static Artwork? Of(Node node) => node switch
    {
        { Role: Role.Drawing } => StandaloneSvg.Of(node.Text),
        { Role: Role.Chart } => ChartPainter.Paint(node.Text) is { } svg
            ? StandaloneSvg.Of(svg)
            : new Artwork(ChartPainter.Width, ChartPainter.HeightOf(node.Text), "", null, null),
        { Traits.Picture: { } picture } when ImageSize.Of(picture) is var (width, height) => picture.MediaType == SvgType
            ? new Artwork(width, height, node.Traits.Tip, picture, null)
            : new Artwork(width, height, node.Traits.Tip, null, picture),
        _ => null,
    };

    private static byte[] PageFor(List<KeyValuePair<object, Artwork>> wanted)
    {
        static string? AddressOf(Picture? picture) =>
            picture is null ? null : $"data:{picture.MediaType};base64,{Convert.ToBase64String(picture.Bytes)}";
        var orders = wanted.ConvertAll(one => new
        {
            width = one.Value.Width,
            height = one.Value.Height,
            source = AddressOf(one.Value.Vector ?? one.Value.Bitmap),
            figure = one.Value is { Vector: null, Bitmap: null } ? (string)one.Key : null,
        });
        var own = PageScript.Of(Assets.Text("bitmaps.js"));
        PageScript[] scripts = orders.Exists(order => order.figure is not null) ? [PageScript.Charts[0], own] : [own];
        return Markup.Of($"""
            <!DOCTYPE html>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src {PageScript.Allowed(scripts)}; style-src 'unsafe-inline'; img-src data: blob:">
            <body data-orders="{JsonSerializer.Serialize(orders)}">
            {PageScript.Elements(scripts)}
            """).ToUtf8();
    }

    private static IEnumerable<byte[]?> Bitmaps(string? page) => Answer().Matches(page ?? "")
        .Select(answer => answer.Groups[1].Length > 0 ? Convert.FromBase64String(answer.Groups[1].Value) : null);

    [GeneratedRegex("<output>([A-Za-z0-9+/=]*)</output>")]
    private static partial Regex Answer();
}
