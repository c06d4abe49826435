namespace GeoSheets.Reports;

/// <summary>What the first lines of a report say of the whole calculation.</summary>
internal sealed record Verdict(Status Status, int OpenWarnings)
{
    public int Checks { get; init; }
    public int Failures { get; init; }
    public int Warnings { get; init; }
    public int AcceptedWarnings { get; init; }
    public int NotChecked { get; init; }
    public bool IsPack { get; init; }
    public bool IsOverridden { get; init; }
    public bool IsReproducible { get; init; } = true;

    /// <summary>Nothing fails, but nobody has said that the warnings do no harm.</summary>
    public bool IsInDoubt => OpenWarnings > 0 && Status is Status.Pass or Status.Unchecked;

    public Phrase Headline =>
        OpenWarnings > 0 ? (Phrase)$"{Words.Of(Status)}, with {Words.OpenWarnings(OpenWarnings)}" : Words.Of(Status);

    /// <summary>A pass speaks only for the checks that were made.</summary>
    public Phrase Sentence => Status switch
    {
        Status.Error => (Phrase)"The calculation did not complete. Do not use its results.",
        Status.Unchecked when IsPack => (Phrase)"This pack makes no check.",
        Status.Unchecked => (Phrase)"This sheet makes no check.",
        Status.Fail when Checks == 1 => (Phrase)"The one check fails.",
        Status.Fail => Failures == 1 ? (Phrase)$"1 of {Checks} checks fails." : (Phrase)$"{Failures} of {Checks} checks fail.",
        _ when IsPack =>
            Checks == 1 ? (Phrase)"The one check of this pack passes." : (Phrase)$"All {Checks} checks of this pack pass.",
        _ => Checks == 1 ? (Phrase)"The one check of this sheet passes." : (Phrase)$"All {Checks} checks of this sheet pass.",
    };

    public static Verdict Of(Calculation calculation) => new(calculation.Status, calculation.OpenWarnings)
    {
        Checks = calculation.Checks.Count,
        Failures = calculation.Checks.Count(check => check.Status == CheckStatus.Fail),
        Warnings = calculation.Diagnostics.Count(diagnostic => diagnostic.Severity == Severity.Warning),
        AcceptedWarnings = calculation.Diagnostics.Count(diagnostic => diagnostic.Accepted is not null),
        NotChecked = calculation.Basis.NotChecked.Count,
        IsPack = calculation.Pack is not null,
        IsOverridden = calculation.AllSteps.Any(step => step.Replaced is not null),
        IsReproducible = calculation.IsReproducible,
    };
}
