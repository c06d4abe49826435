using System.Text;
using GeoSheets.Reports;
using GeoSheets.Reports.Batches;

namespace GeoSheets.Cli.Batches;

/// <summary>The folder that a batch writes: a report for each case, the index and the summaries.</summary>
internal sealed class BatchFolder(string folder, IReadOnlyList<Case> cases)
{
    public const string IndexName = "index.html", CsvName = "summary.csv", XlsxName = "summary.xlsx";
    private const int LongestName = 50;

    public static readonly string[] Summaries = [IndexName, CsvName, XlsxName];

    public string Index => Path.Combine(folder, IndexName);

    private IEnumerable<string> Files => Enumerable.Range(0, cases.Count).Select(FileOf).Concat(Summaries);

    /// <summary>
    /// The row's number, then the letters and digits of its name. So no name is a path or a device, and no two are the
    /// same.
    /// </summary>
    public static string FileOf(string number, string name)
    {
        var words = string.Concat(Wording.Spelling.Squeezed(name).Take(LongestName)
            .Select(c => char.IsLetterOrDigit(c) ? c : ' ')).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Join('-', words.Prepend(number)) + ".html";
    }

    public string FileOf(int row) => FileOf($"{row + 1}".PadLeft($"{cases.Count}".Length, '0'), cases[row].Name);

    /// <summary>Refuses before anything is written. The user names only the folder, which may hold files of their own.</summary>
    public void Prepare(IReadOnlyList<string> sources, bool force)
    {
        if (File.Exists(folder)) throw new UsageException(Codes.FileNotWritten, $"'{folder}' is a file.", "Give -o the name of a folder.");
        if (!Directory.Exists(folder)) return;
        var taken = Files.Select(file => Path.Combine(folder, file)).Where(OutputFile.HasContent).ToList();
        foreach (var path in force ? [] : taken)
        {
            OutputFile.Protect(path, sources);
            if (!EarlierBatch.Wrote(path)) throw OutputFile.WouldReplace(path);
        }

        var others = EarlierBatch.NumberedPages(folder).Select(path => Path.GetFileName(path)).Except(Files).ToList();
        if (others.Count > 0) Terminal.Warn($"'{folder}' also holds reports that are not of this batch: {Table.Listed(others)}");
    }

    public void WriteReport(int row, Calculation calculation) =>
        OutputFile.Write(Path.Combine(folder, FileOf(row)), Reports.Html.HtmlReport.WriteUtf8(CaseTitle.Named(calculation, cases[row].Name)));

    public void WriteSummaries(
        Calculation sheet, string tableFile, TableRemarks table, IReadOnlyList<string> inputs, IReadOnlyList<CaseSummary> summaries)
    {
        var spreadsheet = new BatchSheet(summaries, table);
        OutputFile.Write(Path.Combine(folder, CsvName), spreadsheet.ToCsv());
        OutputFile.Write(Path.Combine(folder, XlsxName), spreadsheet.ToXlsx());
        OutputFile.Write(Index, Encoding.UTF8.GetBytes(BatchIndex.Write(sheet, tableFile, table, inputs, summaries)));
    }
}
