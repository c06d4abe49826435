namespace GeoSheets.Reports;

/// <summary>
/// What there is to say of a batch's table, such as that a row was left out. It concerns the whole batch, so each output
/// repeats it. The warnings are open.
/// </summary>
internal sealed record TableRemarks(IReadOnlyList<Diagnostic> Warnings, IReadOnlyList<string> Notes);
