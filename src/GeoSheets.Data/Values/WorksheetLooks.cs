namespace GeoSheets.Data.Values;

/// <summary>What a worksheet shows besides its cells' values. Rows go by their line, and columns count from 0.</summary>
internal sealed class WorksheetLooks
{
    public HashSet<int> HiddenLines { get; } = [];
    public HashSet<int> StruckLines { get; } = [];
    public HashSet<int> HiddenColumns { get; } = [];

    /// <summary>The cells that are struck out or that their format hides, each with the text that remains in view.</summary>
    public Dictionary<(int Line, int Column), (Doubt Doubt, string Remains)> Marks { get; } = [];

    /// <summary>True if a rule of conditional formatting strikes cells out. Which ones, only a spreadsheet can work out.</summary>
    public bool StrikesOnCondition { get; set; }

    /// <summary>The rows whose numbers are all formulas that sum up their own column.</summary>
    public HashSet<int> SummaryLines { get; } = [];

    /// <summary>The columns in which a format shows a number with another size or sign than is stored.</summary>
    public HashSet<int> RescaledColumns { get; } = [];

    public List<(int Column, int First, int Last)> Merges { get; } = [];
}
