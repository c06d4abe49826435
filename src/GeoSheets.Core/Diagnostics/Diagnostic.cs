namespace GeoSheets.Calculations;

internal enum Severity { Warning, Error }

/// <summary>A position in one of the sheet's files, counted from 1. The file is relative to the sheet's folder.</summary>
internal sealed record Place(string File, int Line, int Column, int Length = 1);

internal sealed record Diagnostic(Severity Severity, string Code, Place Place, string Message, string Hint, string SourceLine)
{
    /// <summary>The reason with which the sheet accepted this warning; null if it did not.</summary>
    public string? Accepted { get; init; }

    public bool IsOpenWarning => Severity == Severity.Warning && Accepted is null;
}
