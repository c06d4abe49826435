using System.Text;
using GeoSheets.Reports.Batches;

namespace GeoSheets.Cli.Batches;

/// <summary>The folder that a batch writes: a report for each case, the index and the summaries.</summary>
internal sealed class BatchFolder(string folder, IReadOnlyList<Case> cases)
{
    private const int LongestName = 50;

    private static readonly string[] Summaries = ["index.html", "summary.csv", "summary.xlsx"];

    public string Index => Path.Combine(folder, Summaries[0]);

    private IEnumerable<string> Files => Enumerable.Range(0, cases.Count).Select(FileOf).Concat(Summaries);

    /// <summary>The row's number, then the letters and digits of its name. So no name is a path or a device, and no two are the same.</summary>
    public string FileOf(int row)
    {
        var words = string.Concat(cases[row].Name.Take(LongestName).Select(c => char.IsLetterOrDigit(c) ? c : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Join('-', words.Prepend($"{row + 1}".PadLeft($"{cases.Count}".Length, '0'))) + ".html";
    }

    /// <summary>Refuses before anything is written.</summary>
    public void Prepare(IReadOnlyList<string> sources, bool force)
    {
        if (File.Exists(folder)) throw new UsageException(Codes.FileNotWritten, $"'{folder}' is a file.", "Give -o the name of a folder.");
        if (!Directory.Exists(folder)) return;
        foreach (var file in force ? [] : Files) OutputFile.Protect(Path.Combine(folder, file), sources);
        if (!force && Array.Find(Summaries, IsAnothers) is { } taken) throw OutputFile.WouldReplace(Path.Combine(folder, taken));
        var others = Directory.EnumerateFiles(folder, "*.html").Select(path => Path.GetFileName(path)).Except(Files)
            .Where(name => char.IsAsciiDigit(name[0])).Order(StringComparer.Ordinal).ToList();
        if (others.Count > 0)
        {
            Console.Error.WriteLine(Reports.TextReport.Printable(
                $"geosheets: warning {Codes.Doubtful}: '{folder}' also holds reports that are not of this batch: {Table.Listed(others)}"));
        }
    }

    public void WriteReport(int row, Calculation calculation) =>
        OutputFile.Write(Path.Combine(folder, FileOf(row)), Reports.Html.HtmlReport.WriteUtf8(CaseTitle.Named(calculation, cases[row].Name)));

    public void WriteSummaries(Calculation sheet, string table, IReadOnlyList<string> inputs, IReadOnlyList<CaseSummary> summaries)
    {
        var spreadsheet = new BatchSheet(summaries);
        OutputFile.Write(Path.Combine(folder, Summaries[1]), spreadsheet.ToCsv());
        OutputFile.Write(Path.Combine(folder, Summaries[2]), spreadsheet.ToXlsx());
        OutputFile.Write(Index, Encoding.UTF8.GetBytes(BatchIndex.Write(sheet, Path.GetFileName(table), inputs, summaries)));
    }

    /// <summary>The user names only the folder, which may have an index or a summary of its own. A batch's workbook has its CSV beside it.</summary>
    private bool IsAnothers(string file)
    {
        bool Holds(string name, string mark) =>
            Path.Combine(folder, name) is var path && File.Exists(path) && InputFile.Read(path).AsSpan().IndexOf(Encoding.UTF8.GetBytes(mark)) >= 0;
        return File.Exists(Path.Combine(folder, file)) && !(file == Summaries[0] ? Holds(file, BatchIndex.Mark) : Holds(Summaries[1], BatchSheet.Mark));
    }
}
