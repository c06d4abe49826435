using System.IO.Compression;
using System.Text;
using GeoSheets.Calculations;
using GeoSheets.Geotechnics;
using GeoSheets.Tracing;
using GeoSheets.Wording;

namespace GeoSheets.Tests.Data;

/// <summary>Made-up files, and the readers' answers to them.</summary>
internal static class Files
{
    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252);

    /// <summary>For the methods that take a table.</summary>
    public static Ground Sand => new([new Layer(10.m, 19.kN_per_m3, phi: 32.deg)], waterDepth: null);

    public static T Read<T>(string text, Func<string, T> reader) => Read(Encoding.UTF8.GetBytes(text), reader);

    public static T Read<T>(byte[] bytes, Func<string, T> reader)
    {
        using var scratch = new Scratch();
        return reader(scratch.Write("data", bytes));
    }

    public static string Refusal(Func<object> read) => Assert.Throws<CalculationException>(read) is var error ? $"{error.Message} {error.Hint}" : null;

    /// <summary>The warnings and remarks that a report would have.</summary>
    public static string Said(Func<object> read)
    {
        var recorder = new Recorder(Language.English, UnitSystem.Si, () => new Place("", 1, 1));
        recorder.Start();
        try
        {
            read();
        }
        finally
        {
            RunContext.Stop();
        }

        return string.Join('\n', recorder.Findings.Warnings.Where(warning => warning.Code != Codes.NotReproducible)
            .Select(warning => "warning: " + warning.Message).Concat(recorder.Findings.Basis.Assumptions));
    }

    public static double[] In(this Column column, string unit) => [.. column.Select(value => value.ValueIn(unit))];

    /// <summary>A workbook from the XML of its rows. Style 1 is a date, 2 a percentage, and 3 a number shown with &lt; before it.</summary>
    public static byte[] Workbook(string[] sheets, string sharedStrings = "", bool from1904 = false)
    {
        var styles = "<numFmts><numFmt numFmtId=\"164\" formatCode=\"&quot;&lt;&quot;0.0\"/></numFmts><cellXfs><xf numFmtId=\"0\"/>"
            + string.Concat(((int[])[14, 9, 164])
                .Select(format => $"<xf numFmtId=\"{format}\" applyNumberFormat=\"1\"/>")) + "</cellXfs>";
        return Package([.. sheets.Select(rows => $"<sheetData>{rows}</sheetData>")], styles, sharedStrings, from1904);
    }

    /// <summary>A workbook from the XML of its worksheets and its styles.</summary>
    public static byte[] Package(string[] sheets, string styles, string sharedStrings = "", bool from1904 = false)
    {
        const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"",
            Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        static string Link(string id, string type, string target) => $"<Relationship Id=\"{id}\" Type=\"{Links}/{type}\" Target=\"{target}\"/>";
        static string All(string links) => $"<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">{links}</Relationships>";
        var parts = new Dictionary<string, string>
        {
            ["_rels/.rels"] = All(Link("w", "officeDocument", "xl/workbook.xml")),
            ["xl/workbook.xml"] = $"<workbook {Main} xmlns:r=\"{Links}\"><workbookPr date1904=\"{(from1904 ? 1 : 0)}\"/><sheets>{string.Concat(sheets.Select((_, i) => $"<sheet name=\"S{i + 1}\" sheetId=\"{i + 1}\" r:id=\"r{i}\"/>"))}</sheets></workbook>",
            ["xl/_rels/workbook.xml.rels"] = All(string.Concat(sheets.Select((_, i) => Link($"r{i}", "worksheet", $"worksheets/sheet{i}.xml")))
                + Link("s", "styles", "styles.xml") + Link("t", "sharedStrings", "sharedStrings.xml")),
            ["xl/sharedStrings.xml"] = $"<sst {Main}>{sharedStrings}</sst>",
            ["xl/styles.xml"] = $"<styleSheet {Main}>{styles}</styleSheet>",
        };
        foreach (var (i, sheet) in sheets.Index()) parts[$"xl/worksheets/sheet{i}.xml"] = $"<worksheet {Main}>{sheet}</worksheet>";

        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, xml) in parts)
            {
                using var part = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
                part.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return bytes.ToArray();
    }
}
