using System.Xml.Linq;
using static GeoSheets.Reports.Word.Xml;

namespace GeoSheets.Reports.Word;

/// <summary>Headers and footers. A template's own are kept, and gain a line with what no page may be without.</summary>
internal sealed class RunningHeads(Stationery stationery, Styles styles, Margins margins, string copyMark)
{
    public void Write()
    {
        var stamped = new HashSet<string>();
        foreach (var pages in stationery.KindsOfPage)
        {
            var hasHeader = stationery.Heads.TryGetValue(("header", pages), out var header);
            var hasFooter = stationery.Heads.ContainsKey(("footer", pages));
            if (!hasHeader) header = Add("header", pages, Header());
            if (!hasFooter) Add("footer", pages, Footer());
            if ((hasHeader || hasFooter) && stamped.Add(header!)) Stamp(header!, withDraftMark: hasHeader);
        }
    }

    /// <summary>Formatted directly, so that no style can hide it.</summary>
    private static XElement Plain(string text, bool isStrong = false) =>
        Run(text, Setting("b", isStrong), Setting("vanish", false), Setting("color", "000000"), Setting("sz", isStrong ? 22 : 16));

    private XElement Line(string style, params object?[] content)
    {
        var tabs = W("tabs", W("tab", With("val", "right"), With("pos", stationery.TextWidth)));
        return W("p", W("pPr", Setting("pStyle", style), tabs), content);
    }

    private XElement[] Header()
    {
        var ends = Line("RunningHead", Run(margins.TopLeft), Tab(), Run(margins.TopRight));
        return margins.DraftMark.Length == 0 ? [ends] : [Centred(Plain(margins.DraftMark, isStrong: true)), ends];
    }

    private XElement[] Footer() =>
    [
        Line("RunningHead", Run(margins.BottomLeft), Tab(),
            Run(margins.Page + " "), Field("PAGE", "1"), Run($" {margins.Of} "), Field("NUMPAGES", "1")),
        Centred(Plain(copyMark)),
    ];

    private static XElement Centred(params object?[] runs) =>
        W("p", W("pPr", Setting("pStyle", "RunningHead"), Setting("jc", "center")), runs);

    private string Add(string kind, string pages, XElement[] lines)
    {
        var name = stationery.Package.NewName("word/" + kind);
        stationery.Package.Put(name, kind, styles.Applied(Root(kind == "header" ? "hdr" : "ftr", lines)));
        return stationery.Heads[(kind, pages)] = name;
    }

    /// <summary>Adds what our own header or footer would have said. The status is at the start of the footer's words.</summary>
    private void Stamp(string header, bool withDraftMark)
    {
        var draft = withDraftMark && margins.DraftMark.Length > 0 ? Plain(margins.DraftMark + " ", isStrong: true) : null;
        var status = Plain($"{margins.BottomLeft} · {copyMark}");
        var root = stationery.Package.Open(header);
        root.Add(styles.Applied(Centred(draft, status)));
        stationery.Package.Put(header, "header", root);
    }
}
