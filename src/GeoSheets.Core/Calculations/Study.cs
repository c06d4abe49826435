namespace GeoSheets.Calculations;

/// <summary>What many runs of one sheet gave, as plain data. <paramref name="Base"/> is the run with the sheet's own values.</summary>
internal sealed record Study(string Kind, Phrase Title, Calculation Base)
{
    /// <summary>The answer in words, and then how it was found.</summary>
    public IReadOnlyList<Phrase> Findings { get; init; } = [];

    /// <summary>The answer in numbers, for the JSON.</summary>
    public IReadOnlyList<NamedDatum> Figures { get; init; } = [];

    public IReadOnlyList<StudyPart> Parts { get; init; } = [];

    /// <summary>How many distinct warnings, of the sheet itself or of any run, are not accepted.</summary>
    public int OpenWarnings { get; init; }

    /// <summary>False when the study found nothing, as when no value passes.</summary>
    public bool HasAnswer { get; init; } = true;
}

/// <summary>A table, a chart or both. In the JSON the rows stand under <paramref name="Key"/>.</summary>
internal sealed record StudyPart(string Key, Phrase Caption, IReadOnlyList<RecordDatum> Rows, PlotFigure? Chart = null);
