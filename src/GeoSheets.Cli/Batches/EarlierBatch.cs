using System.Text;
using GeoSheets.Reports.Archive;
using GeoSheets.Reports.Batches;

namespace GeoSheets.Cli.Batches;

/// <summary>Tells what a batch wrote into a folder from the user's own files, by what each file holds.</summary>
internal static class EarlierBatch
{
    /// <summary>
    /// Removes the index, the summaries and this sheet's unsigned reports, but not the table, which may be a summary.
    /// </summary>
    public static void Withdraw(string folder, string? sheet, string? table)
    {
        if (!Directory.Exists(folder)) return;
        var (spared, faults) = (table is null ? null : Path.GetFullPath(table), new List<UsageException>());
        foreach (var path in BatchFolder.Summaries.Select(name => Path.Combine(folder, name)).Concat(NumberedPages(folder)))
        {
            try
            {
                if (Path.GetFullPath(path) != spared && Wrote(path, Path.GetFileName(sheet))) OutputFile.Remove(path);
            }
            catch (UsageException fault)
            {
                // A summary that is open in Excel must not keep the reports in place.
                faults.Add(fault);
            }
        }

        if (faults.Count > 0) throw faults[0];
    }

    public static List<string> NumberedPages(string folder) =>
    [
        .. Directory.EnumerateFiles(folder, "*.html")
            .Where(path => char.IsAsciiDigit(Path.GetFileName(path)[0])).Order(StringComparer.Ordinal),
    ];

    /// <summary>With <paramref name="sheet"/>, a report counts only if it is of the sheet of that name.</summary>
    public static bool Wrote(string path, string? sheet = null) => OutputFile.HasContent(path) && Path.GetFileName(path) switch
    {
        BatchFolder.IndexName => OutputFile.Holds(path, Encoding.UTF8.GetBytes(BatchIndex.Mark)),
        BatchFolder.CsvName => OutputFile.Holds(path, Encoding.UTF8.GetBytes(BatchSheet.Mark)),
        BatchFolder.XlsxName => BatchSheet.IsXlsx(InputFile.Read(path)),
        var name => IsCaseReport(InputFile.Read(path), name, sheet),
    };

    /// <summary>A copy that was kept under another name is the user's own.</summary>
    private static bool IsCaseReport(byte[] report, string name, string? sheet)
    {
        if (Signing.ReportFile.IsSigned(report)) return false;
        try
        {
            var archive = ReportArchive.Read(report);
            var number = string.Concat(name.TakeWhile(char.IsAsciiDigit));
            return (sheet is null || Path.GetFileName(archive.Sheet) == sheet)
                && CaseTitle.NamesIn(archive).Any(caseName => BatchFolder.FileOf(number, caseName) == name);
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }
}
