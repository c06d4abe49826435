using System.Xml.Linq;
using GeoSheets.Reports.Html;
using static GeoSheets.Reports.Word.Xml;

namespace GeoSheets.Reports.Word;

/// <summary>The template's styles, and ours where it has none of the same name.</summary>
internal sealed class Styles
{
    private static readonly HashSet<XName> Mentions = [Main + "pStyle", Main + "rStyle", Main + "tblStyle", Main + "basedOn",
        Main + "next"];

    /// <summary>An Italian Word gives "heading 1" the id Titolo1, so styles are matched by name.</summary>
    private readonly Dictionary<string, string> ids = [];

    public Styles(Stationery stationery, Language language)
    {
        var ours = XElement.Parse(Assets.Text("word-styles.xml"));
        var all = stationery.Open("styles") ?? Root("styles", ours.Element(Main + "docDefaults"));
        var theirs = all.Elements(Main + "style").ToLookup(NameOf, IdOf, StringComparer.OrdinalIgnoreCase);
        var taken = theirs.SelectMany(same => same).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var missing = ours.Elements(Main + "style").Where(style => !theirs.Contains(NameOf(style))).ToList();
        foreach (var style in ours.Elements(Main + "style"))
        {
            var id = IdOf(style);
            ids[id] = theirs[NameOf(style)].FirstOrDefault() ?? (taken.Contains(id) ? "GeoSheets" + id : id);
        }

        foreach (var style in missing)
        {
            style.SetAttributeValue(Main + "styleId", ids[IdOf(style)]);
            all.Add(Applied(style));
        }

        SetLanguage(all, language == Language.Italian ? "it-IT" : "en-GB");
        stationery.Save("styles", all);
    }

    /// <summary>Gives what we wrote the ids that its styles have in this file.</summary>
    public XElement Applied(XElement content)
    {
        foreach (var id in content.Descendants().Where(element => Mentions.Contains(element.Name)).Attributes(Main + "val"))
        {
            id.Value = ids[id.Value];
        }

        return content;
    }

    private static string IdOf(XElement style) => (string?)style.Attribute(Main + "styleId") ?? "";

    private static string NameOf(XElement style) => (string?)style.Element(Main + "name")?.Attribute(Main + "val") ?? "";

    /// <summary>A template's own variety of the language, such as en-AU, stays.</summary>
    private static void SetLanguage(XElement styles, string tag)
    {
        var defaults = First(First(First(styles, "docDefaults"), "rPrDefault"), "rPr");
        if (defaults.Element(Main + "lang") is null)
        {
            var later = defaults.Elements()
                .FirstOrDefault(one => one.Name.Namespace != Main
                    || one.Name.LocalName is "eastAsianLayout" or "specVanish" or "oMath");
            if (later is null) defaults.Add(W("lang"));
            else later.AddBeforeSelf(W("lang"));
        }

        foreach (var language in styles.Descendants(Main + "lang"))
        {
            var isRight = ((string?)language.Attribute(Main + "val") ?? "").StartsWith(tag[..2], StringComparison.Ordinal);
            if (!isRight) language.SetAttributeValue(Main + "val", tag);
        }
    }

    private static XElement First(XElement parent, string name)
    {
        if (parent.Element(Main + name) is null) parent.AddFirst(W(name));
        return parent.Element(Main + name)!;
    }
}
