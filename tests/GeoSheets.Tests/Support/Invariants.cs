namespace GeoSheets.Tests.Support;

/// <summary>What holds for every sheet, good or bad.</summary>
internal static class Invariants
{
    public static void Hold(Sheet sheet)
    {
        var ids = sheet.Steps.Select(step => step.GetProperty("id").GetInt32()).ToHashSet();
        foreach (var step in sheet.Steps)
        {
            Calculator.Recomputes(step, sheet.Calculation.Front.Digits);
            Assert.All(step.GetProperty("uses").EnumerateArray(), used => Assert.Contains(used.GetInt32(), ids));
        }

        HoldForPage(sheet);
    }

    public static void HoldForPage(Sheet sheet)
    {
        var anchors = sheet.Page.QuerySelectorAll("[id]").Select(element => element.Id).ToList();
        Assert.Equal(anchors.Count, anchors.Distinct().Count());
        Assert.Empty(sheet.Page.QuerySelectorAll("a[href^='#']:not([rel])").Select(link => link.GetAttribute("href")[1..]).Except(anchors));
        Assert.DoesNotMatch(@"__Tap|Submission#|__call|   at \w", sheet.Text + sheet.Problems);
        Assert.All(sheet.Calculation.Diagnostics, diagnostic => Assert.True(diagnostic.Place is { Line: > 0, Column: > 0 }));

        // A page that the audit refuses could never be signed.
        var report = System.Text.Encoding.UTF8.GetBytes(sheet.Html);
        Reports.Audit.PageAudit.Of(report, Reports.Archive.ReportArchive.Read(report)).RequireChecksum();
    }
}
