using System.Security.Cryptography;
using System.Xml.Linq;
using static GeoSheets.Reports.Word.Xml;

namespace GeoSheets.Reports.Word;

/// <summary>Puts images, drawings and charts into the file, no larger than their place.</summary>
internal sealed class Pictures(Stationery stationery, IReadOnlyDictionary<object, Artwork> artwork, Language language)
{
    private const int TwipsInPixel = 15, UnitsInTwip = 635, LogoHeight = 720;

    private static readonly XNamespace Placing = "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing";
    private static readonly XNamespace Art = "http://schemas.openxmlformats.org/drawingml/2006/main";
    private static readonly XNamespace Pic = "http://schemas.openxmlformats.org/drawingml/2006/picture";
    private static readonly XNamespace Svg = "http://schemas.microsoft.com/office/drawing/2016/SVG/main";

    private int lastId = stationery.LastId;

    /// <summary>The picture, or words that say that it is missing.</summary>
    public XElement Run(Node node, Place place)
    {
        if (!artwork.TryGetValue(Artwork.KeyOf(node), out var art) || (art.Bitmap ?? art.Vector) is not { } shown)
        {
            var words = node.Role == Role.Chart
                ? (Phrase)"This chart is only in the HTML report: no browser could draw it for this copy."
                : (Phrase)$"This image cannot be read, and is left out: {node.Traits.Tip}";
            return Xml.Run(words.In(language), Setting("rStyle", "Missing"));
        }

        var tallest = node.Is("logo") ? LogoHeight : 0.85 * stationery.TextHeight;
        var scale = UnitsInTwip * Math.Min(TwipsInPixel,
            Math.Min(Math.Max(place.Room, TwipsInPixel) / art.Width, tallest / art.Height));
        XAttribute[] Size() => [new("cx", Math.Max(1, (long)(art.Width * scale))),
            new("cy", Math.Max(1, (long)(art.Height * scale)))];
        XAttribute[] Name() => [new("id", lastId), new("name", $"Picture {lastId}"), new("descr", Legal(art.Description))];

        lastId++;
        var picture = new XElement(
            Pic + "pic",
            new XElement(Pic + "nvPicPr", new XElement(Pic + "cNvPr", Name()), new XElement(Pic + "cNvPicPr")),
            new XElement(Pic + "blipFill", Source(shown, art.Vector, place.Part), A("stretch", A("fillRect"))),
            new XElement(
                Pic + "spPr",
                A("xfrm", A("off", new XAttribute("x", 0), new XAttribute("y", 0)), A("ext", Size())),
                A("prstGeom", new XAttribute("prst", "rect"), A("avLst"))));
        return W("r", W("drawing", new XElement(
            Placing + "inline",
            new XAttribute(XNamespace.Xmlns + "wp", Placing),
            new XAttribute(XNamespace.Xmlns + "a", Art),
            new XAttribute(XNamespace.Xmlns + "pic", Pic),
            new XElement(Placing + "extent", Size()),
            new XElement(Placing + "docPr", Name()),
            A("graphic", A("graphicData", new XAttribute("uri", Pic.NamespaceName), picture)))));
    }

    private static XElement A(string name, params object?[] content) => new(Art + name, content);

    /// <summary>A program that knows the extension draws the SVG, and any other what is shown beside it.</summary>
    private XElement Source(Picture shown, Picture? vector, string part)
    {
        var extension = vector is null ? null : A(
            "ext",
            new XAttribute("uri", "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"),
            new XElement(Svg + "svgBlip", new XAttribute(XNamespace.Xmlns + "asvg", Svg), Embedded(vector, part)));
        return A("blip", Embedded(shown, part), extension is null ? null : A("extLst", extension));
    }

    /// <summary>A picture is named after its bytes, so that it is stored once.</summary>
    private XAttribute Embedded(Picture picture, string part)
    {
        var extension = picture.MediaType.Split('/', '+')[1];
        var name = $"word/media/{Convert.ToHexStringLower(SHA256.HashData(picture.Bytes), 0, 16)}.{extension}";
        stationery.Package.Put(name, picture.MediaType, picture.Bytes);
        return new XAttribute(Related + "embed", stationery.Package.Relate(part, "image", name));
    }
}
