using System.Text;
using System.Text.Json;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Html;
using GeoSheets.Reports.Layout;
using GeoSheets.Reports.Reviews;

namespace GeoSheets.Tests.Checking;

/// <summary>A sheet with a step of every sort, its revisions, and their reports.</summary>
internal static class Wall
{
    public const string Source = """
        ---
        revision: A
        ---
        # Loads
        The wall holds dry sand.

        ```csharp
        var H = 4.m; // Height
        var q = 5.kPa;
        Assume("The sand stays dry.");
        var S = q
            * H;
        var Ka = Rankine.Ka(30.deg);
        Require(H < 20.m, "Low wall");
        if (H > 2.m) { S = S * 1.1; }
        var t = 0.m;
        foreach (var i in Range(1, 3))
        {
            t += H * i;
        }
        Check(S <= 50.kN_per_m, "Thrust");
        Check(H <= 9.m, "Height");
        var rows = Range(1, 3).Select(i => new { i, p = q * i }).ToList();
        Show(rows, "Loads");
        var chart = new Plot().Line(Range(1, 3), Range(1, 3).Select(i => q * i));
        Show(chart, "Pressure");
        Show(new Drawing().Layer(0.m, H, 0.m, 2.m, Hatch.Clay));
        ```

        It is {{H}} high.
        """;

    public static Sheet First => field ??= Sheet.Of(Source);

    /// <summary>Each text, and then what replaces it.</summary>
    public static string Edit(params string[] edits) => edits.Chunk(2).Aggregate(Source, (text, edit) =>
    {
        Assert.Contains(edit[0], text, StringComparison.Ordinal);
        return text.Replace(edit[0], edit[1], StringComparison.Ordinal);
    });

    public static Sheet Edited(params string[] edits) => Sheet.Of(Edit(edits));

    public static StepKey KeyOf(Sheet sheet, string key) =>
        new StepKeys(new Page(sheet.Calculation)).All.Single(step => step.Key == key);

    /// <summary>A file with a comment and a tick on each of these steps of a sheet.</summary>
    public static string CommentsOn(Sheet sheet, params string[] keys) => JsonSerializer.Serialize(new
    {
        format = 1,
        sheet = "sheet.geosheet",
        comments = keys.Select(step => new { step, seen = KeyOf(sheet, step).Seen, text = $"On {step}" }),
        ticks = keys.Select(step => new { step, seen = KeyOf(sheet, step).Seen }),
    });

    public static byte[] WithComments(Sheet sheet, string comments) => HtmlReport.WriteUtf8(sheet.Calculation,
        new Review { Comments = CommentFile.Read("sheet.comments.json", Encoding.UTF8.GetBytes(comments)) });

    public static byte[] Since(byte[] old, Sheet sheet)
    {
        var earlier = new EarlierReport("a.html", new string('0', 64), ReportArchive.Read(old), HtmlReader.Read(old).Content);
        var redline = new Redline(earlier, sheet.Calculation);
        return HtmlReport.WriteUtf8(sheet.Calculation,
            new Review { Changes = new ChangeList(redline).Section(), Marks = redline.Marks() });
    }

    public static byte[] Since(Sheet old, Sheet sheet) => Since(Encoding.UTF8.GetBytes(old.Html), sheet);

    public static IDocument Parse(byte[] report) => new HtmlParser().ParseDocument(Encoding.UTF8.GetString(report));

    public static List<string> Texts(this IDocument page, string selector) =>
        [.. page.QuerySelectorAll(selector).Select(element => PageText.Squeezed(element.TextContent))];
}
