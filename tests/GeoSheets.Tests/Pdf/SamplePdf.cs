using System.Text;

namespace GeoSheets.Tests.Pdf;

/// <summary>Small PDFs, written without the library that reads them.</summary>
internal static class SamplePdf
{
    private const string Stamp = "<</Subtype/Stamp/Rect[20 20 120 50]/AP<</N 5 0 R>>>>";

    public static byte[] Plain(string word = "Borehole") => Of([(595, 842, 0)], word);

    /// <summary>
    /// Before it is turned, each page has the word at its top left, "Corner" at its bottom right, a stamp, and words on a
    /// layer that is off.
    /// </summary>
    public static byte[] Of((int Width, int Height, int Turn)[] pages, string word = "Borehole", string mark = Stamp)
    {
        static string Stream(string entries, string content) =>
            $"<<{entries}/Length {content.Length}>>\nstream\n{content}\nendstream";
        const string Resources = "/Resources<</Font<</F 3 0 R>>/Properties<</Old 4 0 R>>>>";
        var kids = string.Join(' ', pages.Select((_, i) => $"{6 + 2 * i} 0 R"));
        List<string> objects =
        [
            "<</Type/Catalog/Pages 2 0 R/OCProperties<</OCGs[4 0 R]/D<</OFF[4 0 R]>>>>>>",
            $"<</Type/Pages/Count {pages.Length}/Kids[{kids}]{Resources}>>",
            "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>",
            "<</Type/OCG/Name(Old)>>",
            Stream($"/Subtype/Form/BBox[0 0 100 30]{Resources}", "BT /F 14 Tf 5 9 Td (Stamped) Tj ET"),
        ];
        foreach (var (width, height, turn) in pages)
        {
            objects.Add($"<</Type/Page/Parent 2 0 R/MediaBox[0 0 {width} {height}]/Rotate {turn}"
                + $"/Contents {objects.Count + 2} 0 R/Annots[{mark}]>>");
            objects.Add(Stream("", $"BT /F 12 Tf 1 {height - 12} Td ({word}) Tj ET BT /F 12 Tf {width - 40} 4 Td (Corner) Tj ET "
                + "/OC /Old BDC BT /F 12 Tf 200 200 Td (Superseded) Tj ET EMC"));
        }

        var (file, table) = ("%PDF-1.5\n", $"xref\n0 {objects.Count + 1}\n0000000000 65535 f \n");
        foreach (var (index, body) in objects.Index())
        {
            table += $"{file.Length:D10} 00000 n \n";
            file += $"{index + 1} 0 obj\n{body}\nendobj\n";
        }

        return Encoding.ASCII.GetBytes(
            $"{file}{table}trailer\n<</Size {objects.Count + 1}/Root 1 0 R>>\nstartxref\n{file.Length}\n%%EOF\n");
    }
}
