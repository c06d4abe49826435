using System.Xml.Linq;

namespace GeoSheets.Data.Workbooks;

internal sealed record Style(NumberFormat Format, bool IsStruck);

/// <summary>Those parts of a workbook's styles that change what a cell means.</summary>
internal sealed class Styles
{
    private static readonly Style Plain = new(new NumberFormat("General"), IsStruck: false);

    private readonly List<Style> styles = [];
    private readonly List<bool> conditionalStrikes = [];

    public Styles(XElement? sheet)
    {
        if (sheet is null) return;
        IEnumerable<XElement> Items(string list) => sheet.Named(list).SelectMany(items => items.Elements());

        var codes = Items("numFmts")
            .ToLookup(format => (int?)format.Attribute("numFmtId"), format => (string?)format.Attribute("formatCode"));
        var strikes = Items("fonts").Select(Strikes).ToList();
        var formats = new Dictionary<int, NumberFormat>();
        foreach (var style in Items("cellXfs"))
        {
            var id = (int?)style.Attribute("numFmtId") ?? 0;
            if (!formats.ContainsKey(id)) formats[id] = new NumberFormat(codes[id].LastOrDefault() ?? NumberFormat.BuiltIn(id));
            styles.Add(new Style(formats[id], strikes.ElementAtOrDefault((int?)style.Attribute("fontId") ?? 0)));
        }

        conditionalStrikes.AddRange(Items("dxfs").Select(change => change.Named("font").Any(Strikes)));
    }

    public Style this[int index] => styles.ElementAtOrDefault(index) ?? Plain;

    /// <summary>For a font, or the properties of a run of text.</summary>
    public static bool Strikes(XElement font) => font.Named("strike").Any(strike => (bool?)strike.Attribute("val") ?? true);

    public bool StrikesOnCondition(int index) => conditionalStrikes.ElementAtOrDefault(index);
}
