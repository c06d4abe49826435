namespace GeoSheets.Data.Values;

/// <summary>
/// The numbers or words of an option such as missing: "-999; n.d.". A number is compared as one, so that -999 covers
/// -999.00.
/// </summary>
internal sealed class ValueList(string text)
{
    private readonly (string Text, double Number)[] items =
    [
        .. text.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        .Select(item => (item, NumberIn(item))),
    ];

    public static ValueList? Of(string? text) => string.IsNullOrWhiteSpace(text) ? null : new ValueList(text.Trim());

    public bool Contains(double value) => Array.Exists(items, item => item.Number == value);

    public bool Contains(ReadOnlySpan<char> cell)
    {
        // A workbook's number may have the unit of its format behind it.
        var number = CellNumber.Of(cell);
        var isNumber = number.Sign == 0 && (number.Rest == cell.Length || cell is [Grid.StoredNumber, ..]);
        foreach (var item in items)
        {
            if (cell.TrimStart(Grid.StoredNumber).Equals(item.Text, StringComparison.OrdinalIgnoreCase)) return true;
            if (isNumber && (number.WithPoint == item.Number || number.WithComma == item.Number)) return true;
        }

        return false;
    }

    public override string ToString() => text;

    private static double NumberIn(string item) => CellNumber.Of(item) is { Sign: '\0' } number && number.Rest == item.Length
        ? number.NeedsComma ? number.WithComma : number.WithPoint
        : double.NaN;
}
