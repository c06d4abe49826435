namespace GeoSheets.Engine.Parsing;

/// <summary>Refuses, at its place in the front matter, each entry of <c>sheets:</c> that cannot be run.</summary>
internal static class PackList
{
    public static void Check(ParsedSheet sheet)
    {
        if (sheet is { Member: not null, Front.Sheets: [var first, ..] })
        {
            sheet.Error(Codes.Pack, first.Place,
                $"'{sheet.Name}' is a pack that lists '{first.Path}', and a pack cannot hold another.",
                "List the sheets themselves in the outer pack.");
            return;
        }

        var listed = new HashSet<string>();
        foreach (var (name, place) in sheet.Front.Sheets)
        {
            try
            {
                Check(name, sheet, listed);
                if (Path.IsPathRooted(name)) SheetParser.WarnOfRootedPath(name, place, sheet);
            }
            catch (CalculationException refusal)
            {
                sheet.Error(place, refusal);
            }
        }
    }

    private static void Check(string name, ParsedSheet sheet, HashSet<string> listed)
    {
        if (name.Contains('\0', StringComparison.Ordinal))
        {
            throw new CalculationException(Codes.FileNotRead, "The name of the file is empty or not valid.", default);
        }

        if (sheet.Door.AreSame(name, sheet.Name))
        {
            throw new CalculationException(Codes.Pack, $"The pack '{sheet.Name}' lists itself.", "Remove this entry.");
        }

        if (!listed.Add(sheet.Door.PathOf(name)))
        {
            throw new CalculationException(Codes.Pack, $"'{name}' is listed twice.", "Remove one of them.");
        }

        // Only the sheet's own run says what the report carries of it.
        sheet.Door.Copy().Read(name, FileRole.Loaded);
    }
}
