using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace GeoSheets.Reports.Word;

/// <summary>The vocabulary of a Word file. Lengths are in twips, twentieths of a point, unless a name says otherwise.</summary>
internal static class Xml
{
    public const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static readonly XNamespace Main = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
    public static readonly XNamespace Omml = "http://schemas.openxmlformats.org/officeDocument/2006/math";
    public static readonly XNamespace Related = Relations;

    public static XElement W(string name, params object?[] content) => new(Main + name, content);

    public static XElement M(string name, params object?[] content) => new(Omml + name, content);

    public static XAttribute With(string name, object value) => new(Main + name, value);

    public static XElement Setting(string name, object value) => W(name, With("val", value));

    public static XElement MathSetting(string name, object value) => M(name, new XAttribute(Omml + "val", value));

    public static XElement Root(string name, params object?[] content) => W(
        name,
        new XAttribute(XNamespace.Xmlns + "w", Main),
        new XAttribute(XNamespace.Xmlns + "m", Omml),
        new XAttribute(XNamespace.Xmlns + "r", Related),
        content);

    public static XElement Text(XName name, string text) =>
        new(name, new XAttribute(XNamespace.Xml + "space", "preserve"), Legal(text));

    public static XElement Run(string text, params object?[] properties) =>
        W("r", properties.Length > 0 ? W("rPr", properties) : null, Text(Main + "t", text));

    public static XElement Tab() => W("r", W("tab"));

    public static XElement Border(string side, int eighthsOfPoint, string colour, int gapInPoints = 0) =>
        W(side, With("val", "single"), With("sz", eighthsOfPoint), With("space", gapInPoints), With("color", colour));

    public static XElement Width(string name, int width) => W(name, With("w", width), With("type", "dxa"));

    /// <summary>What stands before the result of a field, which <see cref="FieldEnd"/> closes.</summary>
    public static XElement[] FieldStart(string code) =>
        [FieldMark("begin"), W("r", Text(Main + "instrText", $" {code} ")), FieldMark("separate")];

    public static XElement FieldEnd() => FieldMark("end");

    public static XElement[] Field(string code, string result) => [.. FieldStart(code), Run(result), FieldEnd()];

    /// <summary>Null if there is no such attribute, or it is no whole number.</summary>
    public static int? Whole(XAttribute? attribute) =>
        int.TryParse(attribute?.Value, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>One character that XML forbids would make the whole file unreadable.</summary>
    public static string Legal(string text)
    {
        if (text.All(XmlConvert.IsXmlChar)) return text;
        var runes = text.EnumerateRunes()
            .Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune);
        return string.Concat(runes);
    }

    public static byte[] Bytes(XElement root)
    {
        var bytes = new MemoryStream();
        var settings = new XmlWriterSettings { Encoding = new UTF8Encoding(false), NewLineChars = "\n" };
        using (var writer = XmlWriter.Create(bytes, settings)) root.Save(writer);
        return bytes.ToArray();
    }

    private static XElement FieldMark(string kind) => W("r", W("fldChar", With("fldCharType", kind)));
}
