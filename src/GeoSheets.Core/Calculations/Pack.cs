namespace GeoSheets.Calculations;

/// <summary>
/// The parts of a pack: what its own file gave, and then its sheets. Step ids are unique among them all, and paths
/// lead from the pack's folder.
/// </summary>
internal sealed record Pack(Calculation Own, IReadOnlyList<PackedSheet> Sheets);

/// <summary>
/// A sheet of a pack, without the steps, checks and diagnostics of the sheets that it uses, which are parts of their own.
/// Its <paramref name="Status"/> does count those.
/// </summary>
internal sealed record PackedSheet(int Number, Status Status, Calculation Calculation)
{
    public string Name => Calculation.FileName;

    public string Title => Calculation.Front.Title.Length > 0 ? Calculation.Front.Title : Path.GetFileNameWithoutExtension(Name);
}
