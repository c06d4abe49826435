using System.Globalization;

namespace GeoSheets.Reports.Formulas;

/// <summary>
/// Each sheet counts its own steps. Those of the second sheet of a pack are 2-1, 2-2 and so on, and those of a used sheet
/// outside a pack are ground-1, ground-2: the number after the dash is the one that the sheet prints by itself.
/// </summary>
internal sealed class SheetNumbering(Calculation calculation)
{
    private readonly Dictionary<string, PackedSheet> packed = (calculation.Pack?.Sheets ?? []).ToDictionary(sheet => sheet.Name);
    private readonly Dictionary<string, int> counts = [];

    private ILookup<string, Step> StepsByFile =>
        field ??= calculation.Blocks.SelectMany(block => block.Steps).ToLookup(step => step.Place.File);

    public int DigitsOf(Block block) => (packed.GetValueOrDefault(block.Sheet)?.Calculation ?? calculation).Front.Digits;

    /// <summary>The label of each step of the next block. A figure or a table has none.</summary>
    public List<string> Next(Block block)
    {
        var prefix = block.Sheet.Length == 0 ? ""
            : packed.TryGetValue(block.Sheet, out var sheet) ? $"{sheet.Number}-"
            : $"{Path.GetFileNameWithoutExtension(block.Sheet)}-";
        var count = counts.GetValueOrDefault(block.Sheet) + block.SharedFiles.SelectMany(file => StepsByFile[file])
            .Count(IsNumbered);
        var labels = block.Steps.Select(step => IsNumbered(step) ? prefix + (++count)
            .ToString(CultureInfo.InvariantCulture) : "").ToList();
        counts[block.Sheet] = count;
        return labels;
    }

    private static bool IsNumbered(Step step) => step.Kind != StepKind.Shown;
}
