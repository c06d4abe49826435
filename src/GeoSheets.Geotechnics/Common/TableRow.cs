using GeoSheets.Tracing;

namespace GeoSheets.Geotechnics;

/// <summary>
/// A row whose columns depend on the case. Each cell is a pair of a name and a value, or an object with fields.
/// </summary>
internal sealed class TableRow(List<object> cells) : IHasMoreFields
{
    IEnumerable<object> IHasMoreFields.MoreFields => cells;
}
