using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using GeoSheets.Data.Values;

namespace GeoSheets.Data.Workbooks;

/// <summary>
/// Reads a worksheet's XML in one pass: its cells as the spreadsheet shows them, and what it hides or strikes out.
/// </summary>
internal sealed class WorksheetReader(string file, WorksheetPart sheet, WorkbookParts parts, TableOptions options)
{
    private const long MaxCells = 30_000_000;

    /// <summary>A row this low in points, or a column this narrow in characters, shows nothing.</summary>
    private const double LeastHeight = 2, LeastWidth = 0.3;

    private readonly WorksheetLooks looks = new();
    private readonly SummaryFormulas formulas = new();
    private readonly HashSet<int> struckColumns = [];
    private int line, widest;

    /// <summary>
    /// The first cell with an error, or with a formula and no result. It matters only if this worksheet is chosen.
    /// </summary>
    public CalculationException? FirstError { get; private set; }

    public Grid Read()
    {
        using var xml = parts.Open(sheet.Path) ?? throw new InvalidDataException();
        return Grid.Of(Rows(xml), '\0', sheet.Name, looks);
    }

    /// <summary>"C12" is column 2 of line 12.</summary>
    private static (int Column, int Line) Address(ReadOnlySpan<char> text)
    {
        var letters = text.IndexOfAnyInRange('0', '9');
        var column = 0;
        foreach (var letter in text[..letters]) column = checked(26 * column + char.ToUpperInvariant(letter) - 'A' + 1);
        if (column is < 1 or > Grid.MaxColumns) throw new InvalidDataException();
        return (column - 1, int.Parse(text[letters..], CultureInfo.InvariantCulture));
    }

    /// <summary>
    /// The strict format writes dates, times and durations out: 2026-03-02T00:00:00.000, 06:00:00, PT36H0M0.000S.
    /// </summary>
    private static string IsoDate(string text)
    {
        if (text.StartsWith('P')) return NumberFormat.Clock(XmlConvert.ToTimeSpan(text).TotalSeconds);
        if (text is [_, _, ':', ..])
        {
            return CellDate.SecondsOf(text.TrimEnd('Z')) is { } seconds ? NumberFormat.Clock(seconds) : text;
        }

        return DateTime.TryParse(text.TrimEnd('Z'), CultureInfo.InvariantCulture, out var date) ? NumberFormat.Date(date) : text;
    }

    private static bool IsOutOfSight(XElement rowOrColumn, string size, double least) =>
        (bool?)rowOrColumn.Attribute("hidden") == true
        || (double.TryParse((string?)rowOrColumn.Attribute(size), CultureInfo.InvariantCulture, out var extent)
            && Math.Abs(extent) < least);

    /// <summary>Some programs write a row element of the same number for each of its cells.</summary>
    private static XElement WholeElement(XmlReader xml)
    {
        var element = (XElement)XNode.ReadFrom(xml);
        var number = element.Name.LocalName == "row" ? (string?)element.Attribute("r") : null;
        while (number is not null && xml.MoveToContent() == XmlNodeType.Element && xml.LocalName == "row"
            && xml.GetAttribute("r") == number)
        {
            element.Add(((XElement)XNode.ReadFrom(xml)).Elements());
        }

        return element;
    }

    private IEnumerable<(int, IReadOnlyList<string>)> Rows(XmlReader xml)
    {
        while (!xml.EOF)
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "row" or "col" or "mergeCell" or "cfRule", Depth: 2 })
            {
                xml.Read();
                continue;
            }

            var element = WholeElement(xml);
            switch (element.Name.LocalName)
            {
                case "row" when Cells(element) is { Count: > 0 } cells:
                    yield return (line, cells);
                    break;
                case "col":
                    NoteColumns(element);
                    break;
                case "mergeCell" when ((string?)element.Attribute("ref"))?.Split(':') is [var from, var to]:
                    looks.Merges.Add((Address(from).Column, Address(from).Line, Address(to).Line));
                    break;
                case "cfRule":
                    looks.StrikesOnCondition |= (int?)element.Attribute("dxfId") is { } change
                        && parts.Styles.StrikesOnCondition(change);
                    break;
            }
        }
    }

    private void NoteColumns(XElement range)
    {
        var first = Math.Max(1, (int?)range.Attribute("min") ?? 1);
        var last = Math.Min((int?)range.Attribute("max") ?? first, Grid.MaxColumns);
        var columns = Enumerable.Range(first - 1, Math.Max(0, last - first + 1));
        if (IsOutOfSight(range, "width", LeastWidth)) looks.HiddenColumns.UnionWith(columns);
        if ((int?)range.Attribute("style") is { } style && parts.Styles[style].IsStruck) struckColumns.UnionWith(columns);
    }

    private List<string> Cells(XElement row)
    {
        line = (int?)row.Attribute("r") ?? line + 1;
        var isStruckByStyle = (int?)row.Attribute("s") is { } rowStyle && parts.Styles[rowStyle].IsStruck;
        var (cells, column, isStruck) = (new List<string>(), -1, default(bool?));
        var (summaries, others, error) = (0, 0, default(CalculationException));
        foreach (var cell in row.Named("c"))
        {
            column = (string?)cell.Attribute("r") is [>= 'A', ..] address ? Address(address).Column : column + 1;
            var index = (int?)cell.Attribute("s") ?? 0;
            var style = parts.Styles[index];
            var text = TextOf(cell, column, style.Format, ref error);
            if (text.Whole.Length == 0) continue;

            // Some programs put a style only on the row or the column, and leave its cells without one.
            var isCellStruck = style.IsStruck || (index == 0 && (isStruckByStyle || struckColumns.Contains(column)));
            var remains = text.Unstruck ?? (isCellStruck ? "" : null);
            if (remains is not null) looks.Marks[(line, column)] = (Doubt.Struck, remains);

            // A row goes with its first cell. StruckNames finds a name in another column.
            isStruck ??= remains?.Trim() is "";
            while (cells.Count <= column) cells.Add("");
            cells[column] = text.Whole;
            if (text.Whole[0] != Grid.StoredNumber) continue;
            if (SumsUpItsColumn(cell, column)) summaries++;
            else others++;
        }

        var isHidden = IsOutOfSight(row, "ht", LeastHeight);
        if (isHidden) looks.HiddenLines.Add(line);
        if (isStruck == true) looks.StruckLines.Add(line);
        if (summaries > 0 && others == 0) looks.SummaryLines.Add(line);
        var isLeftOut = (isHidden && options.Hidden == Choice.Skip) || (isStruck == true && options.Struck == Choice.Skip);
        if (!isLeftOut) FirstError ??= error;
        widest = Math.Max(widest, cells.Count);
        return cells.Count == 0 || (long)line * widest <= MaxCells
            ? cells
            : throw new CalculationException(Codes.Limit,
                $"The worksheet '{sheet.Name}' of '{file}' spans more than the limit of {MaxCells} cells.",
                "Delete stray cells far from the table, or save it as CSV.");
    }

    private bool SumsUpItsColumn(XElement cell, int column) => cell.Named("f").FirstOrDefault() is { } formula
        && formulas.SumsUpItsColumn(formula.Value, (string?)formula.Attribute("si"), Grid.Letters(column), line);

    private CellText TextOf(XElement cell, int column, NumberFormat format, ref CalculationException? error)
    {
        if (cell.Named("is").FirstOrDefault() is { } inline) return CellText.Of(inline);
        var value = cell.Named("v").FirstOrDefault()?.Value;
        switch ((string?)cell.Attribute("t"))
        {
            case "str" or "inlineStr" when value is not null:
                return new CellText(CellText.Plain(value));
            case var _ when string.IsNullOrWhiteSpace(value):
                if (!cell.Named("f").Any()) break;
                error ??= new CalculationException(Codes.DamagedData,
                    $"{file}, cell {Place(column)}: the formula has no stored result.",
                    "Open the workbook in a spreadsheet program and save it, so that it is calculated.");
                break;
            case "e":
                if (options.IsVoid(value)) break;
                error ??= new CalculationException(Codes.DamagedData,
                    $"{file}, cell {Place(column)}: the cell holds the error {value}.",
                    "Mend the formula, or empty the cell if the value is missing.");
                break;
            case "s":
                return parts.SharedTexts[int.Parse(value, CultureInfo.InvariantCulture)];
            case "b":
                return new CellText(XmlConvert.ToBoolean(value) ? "true" : "false");
            case "d":
                return new CellText(IsoDate(value));
            default:
                return new CellText(Number(value, column, format));
        }

        return new CellText("");
    }

    private string Number(string value, int column, NumberFormat format)
    {
        var isNumber = double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number);
        if (!isNumber) return CellText.Plain(value);
        var shown = format.Show(number, parts.From1904);
        if (shown.IsRescaled) looks.RescaledColumns.Add(column);
        if (shown.IsHidden) looks.Marks[(line, column)] = (Doubt.Hidden, "");
        return shown.Text;
    }

    private string Place(int column) => $"{sheet.Name}!{Grid.Letters(column)}{line}";
}
