using System.Text;
using GeoSheets.Data.Excerpts;
using GeoSheets.Files;
using GeoSheets.Reports.Archive;

namespace GeoSheets.Tests.Data;

/// <summary>render, extract and reproduce, for a workbook with a hidden worksheet of fees and a hidden column of costs.</summary>
public sealed class ExcerptCommandTests : IDisposable
{
    private const string Book = "hidden-worksheet.xlsx", Report = "hidden-worksheet.html";

    private readonly Scratch scratch = new();
    private readonly Support.Outcome rendered;

    public ExcerptCommandTests()
    {
        foreach (var name in (string[])[Book, "hidden-worksheet.geosheet"])
        {
            File.Copy(Repository.PathOf("tests/GeoSheets.Tests/Data/Faults/" + name), scratch.PathOf(name));
        }

        rendered = Tool.Run(scratch, "render", "hidden-worksheet.geosheet");
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_report_gives_back_only_what_was_read_and_says_so()
    {
        var extracted = Tool.Run(scratch, "extract", Report, "-o", "out");
        var again = Tool.Run(scratch, "render", "out/hidden-worksheet.geosheet");

        Assert.Contains($"data file {Book}: the report carries its SHA-256 and what the sheet read of it (cu)",
            rendered.Output, StringComparison.Ordinal);
        Assert.Contains(".excerpt.json: an excerpt, with only what the sheet read", extracted.Output, StringComparison.Ordinal);
        Assert.False(File.Exists(scratch.PathOf("out/" + Book)));
        Assert.DoesNotMatch("Fees|Cost|\"120\"", File.ReadAllText(scratch.PathOf($"out/{Book}.excerpt.json")));
        Assert.Contains("read from a report's excerpt", again.Errors, StringComparison.Ordinal);
        Assert.Contains("This run had only an excerpt", File.ReadAllText(scratch.PathOf("out/" + Report)),
            StringComparison.Ordinal);
        Assert.Contains("The bytes are the same too", Reproduce("out/" + Report).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void It_reproduces_from_the_original_if_that_is_there_and_otherwise_from_its_excerpt()
    {
        Assert.Matches("(?s)read from the original.*The bytes are the same too", Reproduce(Report).Output);
        File.Delete(scratch.PathOf(Book));
        Assert.Matches("(?s)read from the report's excerpt.*The bytes are the same too", Reproduce(Report).Output);
    }

    [Theory]
    [InlineData("hole,cu (kPa),fee\nA,40,999\nB,55,2\n", 0, "What the sheet reads of it is the same")]
    [InlineData("hole,cu (kPa),fee\nA,40,1\nB,56,2\n", 1, "gives other values than the excerpt")]
    [InlineData("hole,cu (MPa),fee\nA,40,1\nB,55,2\n", 1, "gives other values than the excerpt")]
    [InlineData("", 1, "gives other values than the excerpt")]
    public void A_file_that_has_changed_fails_if_the_sheet_read_what_changed(string later, int status, string remark)
    {
        scratch.Write("f.csv", "hole,cu (kPa),fee\nA,40,1\nB,55,2\n");
        scratch.Write("f.geosheet", Sheet.Fenced("var c = Min(ReadTable(\"f.csv\")[\"cu\"]);"));
        Tool.Run(scratch, "render", "f.geosheet");
        scratch.Write("f.csv", later);

        var reproduced = Reproduce("f.html");

        Assert.Equal(status, reproduced.Status);
        Assert.Matches($"(?s)is NOT the one.*{remark}.*f.html: {(status == 0 ? "" : "not ")}reproduced", reproduced.Output);
    }

    [Fact]
    public void An_excerpt_does_not_list_columns_that_it_lacks()
    {
        scratch.Write("f.csv", "hole,cu\nA,40\n");
        scratch.Write("f.geosheet", Sheet.Fenced("var c = ReadTable(\"f.csv\")[\"su\"][0];"));
        Tool.Run(scratch, "render", "f.geosheet");
        File.Delete(scratch.PathOf("f.csv"));

        Assert.Matches("(?s)no column 'su'.*Only an excerpt is here", Reproduce("f.html").Errors);
    }

    [Fact]
    public void An_excerpt_that_is_not_of_its_file_fails_beside_that_file()
    {
        // The 55 is read, but the least value is 40 either way.
        var page = File.ReadAllText(scratch.PathOf(Report));
        var carried = ReportArchive.Read(Encoding.UTF8.GetBytes(page)).Files.Single(file => file.Role == "data");
        var excerpt = Excerpt.Of(new DataFile(null, Book, carried.Excerpt, "", IsExcerpt: true));
        excerpt.Readings[0].Table.Columns[1].Texts[1] = "65";
        var changed = (excerpt with { Seal = null }).Sealed();
        page = page.Replace(Convert.ToBase64String(carried.Excerpt), Convert.ToBase64String(changed), StringComparison.Ordinal);
        scratch.Write("damaged.html", page);
        scratch.Write("changed.html", page.Replace(carried.ExcerptSha256, Hashes.Sha256(changed), StringComparison.Ordinal));

        var (damaged, reproduced) = (Reproduce("damaged.html"), Reproduce("changed.html"));

        Assert.Equal((2, 1), (damaged.Status, reproduced.Status));
        Assert.Contains("does not match its hash", damaged.Errors, StringComparison.Ordinal);
        Assert.Contains("the excerpt in the report is not what the sheet reads", reproduced.Output, StringComparison.Ordinal);
    }

    private Support.Outcome Reproduce(string report) => Tool.Run(scratch, "reproduce", report, "--yes");
}
