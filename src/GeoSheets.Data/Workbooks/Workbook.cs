using GeoSheets.Data.Layout;
using GeoSheets.Data.Values;
using GeoSheets.Files;

namespace GeoSheets.Data.Workbooks;

/// <summary>The worksheet of an XLSX file that holds its table. Cells are placed by their address, and formulas give their stored result.</summary>
internal sealed class Workbook(DataFile file, TableOptions options)
{
    public static bool Is(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public Grid Read()
    {
        if (file.Bytes[0] != 0x50)
        {
            throw new CalculationException(Codes.DamagedData, $"'{file.Name}' is an old Excel workbook, or one with a password.",
                "Save it as .xlsx without a password, or as CSV.");
        }

        try
        {
            using var parts = new WorkbookParts(file);
            var (grid, firstError) = Choose(parts);
            return firstError is null ? grid : throw firstError;
        }
        catch (Exception error) when (error is not (CalculationException or OutOfMemoryException))
        {
            throw new CalculationException(Codes.DamagedData, $"'{file.Name}' is not an XLSX workbook, or it is damaged.",
                "Open it in a spreadsheet program and save it again as .xlsx.");
        }
    }

    /// <summary>A hidden worksheet is read only by its name, and never named to the user, whose report others may read.</summary>
    private (Grid Grid, CalculationException? FirstError) Choose(WorkbookParts parts)
    {
        var visible = parts.Worksheets.FindAll(sheet => sheet.IsVisible);
        var wanted = options.Worksheet is { } name
            ? parts.Worksheets.FindAll(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            : visible;
        if (wanted.Count == 0)
        {
            throw options.Worksheet is null
                ? new CalculationException(Codes.AmbiguousData, $"'{file.Name}' has no worksheet in view.",
                    options.Hint(TableOption.Worksheet))
                : new CalculationException(Codes.UnknownColumn, $"'{file.Name}' has no worksheet '{options.Worksheet}'.",
                    $"It has {Table.Listed(visible.Select(sheet => sheet.Name))}.");
        }

        if (wanted is [{ IsVisible: false } hidden])
        {
            DataNotes.Note($"{file.Name}: the worksheet {hidden.Name} is hidden, and is read.");
        }

        var sheets = wanted.Select(sheet => new WorksheetReader(file.Name, sheet, parts, options))
            .Select(reader => (Grid: reader.Read(), reader.FirstError)).ToList();

        // Notes and empty sheets are no rivals of a table of values.
        var likeliest = sheets.GroupBy(sheet => Likelihood(sheet.Grid)).MaxBy(group => group.Key)!;
        if (likeliest.Count() == 1 || likeliest.Key == 0) return likeliest.First();
        var names = Table.Listed(likeliest.Select(sheet => sheet.Grid.Worksheet!));
        throw new CalculationException(Codes.AmbiguousData, $"'{file.Name}' has a table on more than one worksheet.",
            $"They are the worksheets {names}. {options.Hint(TableOption.Worksheet)}");
    }

    private static int Likelihood(Grid grid) => new HeaderSearch(grid) is var search && search.HasValues ? 2 : search.Find() >= 0 ? 1 : 0;
}
