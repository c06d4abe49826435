using System.Security;

namespace GeoSheets.Tests.Data;

/// <summary>A made-up workbook of one worksheet, written row by row.</summary>
internal sealed class Book
{
    /// <summary>The index of a style that only strikes out.</summary>
    public const int StruckStyle = 1;

    private readonly List<string> rows = [], formats = [];

    /// <summary>The XML of its col elements.</summary>
    public string Columns { get; init; } = "";

    /// <summary>The XML that follows its cells.</summary>
    public string After { get; init; } = "";

    public static Cell Struck(double value) => new(value, IsStruck: true);

    public static Cell Shown(double value, string format) => new(value, format);

    /// <summary>A cell is a text, a number, null, a <see cref="Cell"/>, or the XML of a text's runs.</summary>
    public Book Row(params object[] cells) => RowWith("", cells);

    public Book RowWith(string attributes, params object[] cells)
    {
        rows.Add($"<row {attributes}>{string.Concat(cells.Select(Xml))}</row>");
        return this;
    }

    public byte[] Bytes()
    {
        var codes = formats.Select((code, i) => $"<numFmt numFmtId=\"{164 + i}\" formatCode=\"{SecurityElement.Escape(code)}\"/>");
        var styles = $"<numFmts>{string.Concat(codes)}</numFmts><fonts><font><strike val=\"0\"/></font><font><strike/></font></fonts>"
            + $"<cellXfs><xf/><xf fontId=\"1\"/>{string.Concat(formats.Select((_, i) => $"<xf numFmtId=\"{164 + i}\"/>"))}</cellXfs>"
            + "<dxfs><dxf><font><strike/></font></dxf></dxfs>";
        return Files.Package([$"<cols>{Columns}</cols><sheetData>{string.Concat(rows)}</sheetData>{After}"], styles);
    }

    public T Read<T>(Func<string, T> reader) => Files.Read(Bytes(), reader);

    public Table Table(string hidden = null, string struck = null) =>
        Read(path => GeoSheets.Data.Readers.ReadTable(path, hidden: hidden, struck: struck));

    private string Xml(object cell)
    {
        if (cell is Cell { Format: { } format }) formats.Add(format);
        return cell switch
        {
            null => "<c/>",
            string runs when runs.StartsWith("<r>", StringComparison.Ordinal) => $"<c t=\"inlineStr\"><is>{runs}</is></c>",
            string text => $"<c t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is></c>",
            Cell own => FormattableString.Invariant(
                $"<c s=\"{(own.IsStruck ? StruckStyle : formats.Count + 1)}\"><v>{own.Value}</v></c>"),
            _ => FormattableString.Invariant($"<c><v>{cell}</v></c>"),
        };
    }

    internal sealed record Cell(double Value, string Format = null, bool IsStruck = false);
}
