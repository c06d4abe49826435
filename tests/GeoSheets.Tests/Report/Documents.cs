using System.Text;
using GeoSheets.Reports.Documents;
using GeoSheets.Reports.Html;
using GeoSheets.Reports.Layout;

namespace GeoSheets.Tests.Report;

internal static class Documents
{
    /// <summary>Other formats are made from the page, so it must give back all that was laid out.</summary>
    public static void AssertReadsBack(Sheet sheet)
    {
        var read = HtmlReader.Read(Encoding.UTF8.GetBytes(sheet.Html));
        var laidOut = ReportLayout.Of(new Page(sheet.Calculation));

        Assert.Equal(laidOut with { Content = null }, read with { Content = null });
        Assert.Equal(Outline(laidOut.Content), Outline(read.Content));
    }

    /// <summary>A drawing is compared by its role, since SVG has more than one spelling.</summary>
    private static string Outline(Node node) => node.Role switch
    {
        Role.Text => node.Text,
        Role.Drawing => "[Drawing]",
        Role.Group or Role.CheckSummary => string.Concat(node.Parts().Select(Outline)),
        _ => $"[{node.Role} {Facts(node.Traits)}:{string.Concat(node.Parts().Select(Outline))}]",
    };

    private static string Facts(Traits traits) => string.Join('|',
        traits.Variant, traits.Id, traits.Target, traits.Tip, traits.Uses, traits.Alignment, traits.Picture?.Bytes.Length,
        traits.Number is { } number ? Math.Round(number, 1) : null);
}
