using GeoSheets.Cli.Disk;
using GeoSheets.Cli.Shell;
using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Html;
using GeoSheets.Reports.Reproducing;
using static GeoSheets.Tests.SignOff.Office;

namespace GeoSheets.Tests.SignOff;

public class MutatedReportTests
{
    /// <summary>Only the archive and the signatures are parsed, so the damage goes there.</summary>
    [Fact]
    public void A_damaged_signed_report_never_verifies_and_never_crashes_a_command()
    {
        var sheet = Sheet.Of(Sheet.Fenced("var H = 10.m;\nvar zs = new[] { H, 2 * H };\nCheck(H < 20.m, \"Height\");"));
        var (random, signed) = (new Random(10), FullySigned(System.Text.Encoding.UTF8.GetBytes(sheet.Html)));
        var (start, intact, compared) = (signed.AsSpan().IndexOf("id=\"geosheets-source\""u8), ReportArchive.Read(signed), 0);
        var end = start + signed.AsSpan(start).IndexOf("</script>"u8);
        for (var round = 0; round < 2 * Mutations.Count; round++)
        {
            byte[] damaged = round % 2 == 0
                ? [.. signed[..start], .. Mutations.Of(signed[start..end], random), .. signed[end..]]
                : [.. signed[..end], .. Mutations.Of(signed[end..], random)];
            Assert.True(Objection(damaged, required: GeoSheets.Signing.Role.Approved) is not null || damaged.SequenceEqual(signed), $"Round {round} verifies.");
            try
            {
                var archive = InputFile.Archive("r.html", damaged);
                _ = (new Reproduction(damaged, archive, sheet.Calculation),
                    new DiffReport(new RevisionDiff(intact, archive), "a", "b").ToHtml());
                compared++;
            }
            catch (UsageException refusal)
            {
                Assert.Equal(Codes.NotAReport, refusal.Code);
            }
        }

        Assert.InRange(compared, Mutations.Count, 2 * Mutations.Count - 1);
    }
}
