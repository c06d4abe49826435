namespace GeoSheets.Data.Values;

/// <summary>
/// A column with a place in a file. <paramref name="Index"/> counts from 0, and <paramref name="Worksheet"/> is null
/// in a text file.
/// </summary>
internal abstract record FileCells(string File, string Name, string Heading, int Index, string? Worksheet)
    : Cells(File, Name, Heading)
{
    public sealed override Phrase PlaceOf(int row) => Grid.PlaceOf(Worksheet, LineOf(row), Index);
}
