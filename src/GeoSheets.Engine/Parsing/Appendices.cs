using GeoSheets.Pdf;

namespace GeoSheets.Engine.Parsing;

/// <summary>Reads the PDF files that the front matter names. One that a printed report could not show is an error now.</summary>
internal static class Appendices
{
    /// <summary>A report carries them all, and must stay small enough to be verified.</summary>
    private const int MaxTotalBytes = 150 << 20;

    public static void Load(ParsedSheet sheet)
    {
        var (earlier, total) = (new List<string>(), 0L);
        foreach (var (name, place) in sheet.Front.Appendices)
        {
            if (name.Contains('\0', StringComparison.Ordinal))
            {
                sheet.Error(Codes.FrontMatter, place, "The name of an appendix holds a character that no file's name can.");
                continue;
            }

            if (earlier.Exists(other => sheet.Door.AreSame(other, name)))
            {
                sheet.Error(Codes.FrontMatter, place, $"'{name}' is given twice.", "Remove one of them.");
                continue;
            }

            earlier.Add(name);
            if (Path.IsPathRooted(name))
            {
                sheet.Warn(Codes.NotReproducible, place, $"This sheet is not reproducible: '{name}' is a path of this machine.",
                    "A path is relative to the file that names it.");
            }

            total += Read(name, place, sheet);
            if (total <= MaxTotalBytes) continue;
            sheet.Error(Codes.Limit, place, $"The appendices together are larger than the limit of {MaxTotalBytes >> 20} MB.",
                "Split it, or leave out what is not needed.");
            return;
        }
    }

    /// <summary>Returns the size of the file.</summary>
    private static int Read(string name, Place place, ParsedSheet sheet)
    {
        try
        {
            var bytes = sheet.Door.Read(name, FileRole.Appendix);
            Examine(bytes, name, place, sheet);
            return bytes.Length;
        }
        catch (CalculationException refusal)
        {
            sheet.Error(place, refusal);
            return 0;
        }
    }

    /// <summary>Apart, so that the PDF library is loaded only for a sheet with an appendix.</summary>
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private static void Examine(byte[] bytes, string name, Place place, ParsedSheet sheet)
    {
        Phrase printAgain = "Open it in a PDF reader, print it to a new PDF, and name that.";
        try
        {
            if (AppendixPage.AllOf(bytes).FindIndex(page => page.HasUndrawnMarks) is not (>= 0 and var index)) return;
            sheet.Error(Codes.FileNotRead, place,
                $"Page {index + 1} of the appendix '{name}' has a comment or a field that a printed report would lose.",
                printAgain);
        }
        catch (PdfException problem) when (problem.Fault == PdfFault.NotAPdf)
        {
            sheet.Error(Codes.FileNotRead, place, $"The appendix '{name}' is not a PDF.",
                "Save or print it as a PDF, and name that.");
        }
        catch (PdfException problem) when (problem.Fault == PdfFault.Encrypted)
        {
            sheet.Error(Codes.FileNotRead, place, $"The appendix '{name}' is encrypted.",
                "Get a copy that has neither a password nor restrictions.");
        }
        catch (PdfException)
        {
            sheet.Error(Codes.FileNotRead, place, $"The appendix '{name}' is damaged.", printAgain);
        }
    }
}
