namespace GeoSheets.Reports.Batches;

/// <summary>What is kept of one case, or of one sheet of several, once its report is written. <paramref name="Report"/> is that file's name.</summary>
internal sealed record CaseSummary(string Name, string Report, Status Status, CheckResult? Governing,
    IReadOnlyList<CheckResult> Checks, IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<NamedDatum> Values)
{
    /// <summary>The case's cells in the columns of its table that are no inputs.</summary>
    public IReadOnlyList<(string Heading, string Text)> Carried { get; init; } = [];

    public static CaseSummary Of(string name, string report, Calculation calculation) => new(
        name, report, calculation.Status, calculation.Governing, calculation.Checks, calculation.Diagnostics,

        // The results of a run that stopped are not to be used, so no spreadsheet gets them.
        [.. calculation.Values.Where(value => Formulas.Substitution.IsScalar(value.Value)
            && (calculation.Status != Status.Error || calculation.Settings.Any(setting => setting.StartsWith(value.Name + "=", StringComparison.Ordinal))))]);

    /// <summary>The error, or else the first open warning.</summary>
    public string Remark => Diagnostics.Where(diagnostic => diagnostic.Accepted is null)
        .OrderByDescending(diagnostic => diagnostic.Severity).FirstOrDefault()?.Message ?? "";

    public int OpenWarnings => Diagnostics.Count(diagnostic => diagnostic.IsOpenWarning);

    public string StatusWord => Status.ToString().ToLowerInvariant();
}
