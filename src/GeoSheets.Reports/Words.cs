using GeoSheets.Reports.Formulas;

namespace GeoSheets.Reports;

/// <summary>The words that the page, the text and the command line have in common.</summary>
internal static class Words
{
    /// <summary>The numbers of a condition that fails are stated as they are, 3 m ≥ 2 m, and it is not they that are false.</summary>
    public static Phrase Outcome(bool holds) => holds ? (Phrase)"true" : (Phrase)"so false";

    public static Phrase Of(Status status) => status switch
    {
        Status.Pass => (Phrase)"PASS",
        Status.Fail => (Phrase)"FAIL",
        Status.Error => (Phrase)"ERROR",
        _ => (Phrase)"UNCHECKED",
    };

    public static Phrase Of(CheckStatus status) => status switch
    {
        CheckStatus.Pass => (Phrase)"PASS",
        CheckStatus.Fail => (Phrase)"FAIL",
        _ => (Phrase)"NOT EVALUATED",
    };

    public static Phrase Of(Diagnostic diagnostic) => diagnostic switch
    {
        { Severity: Severity.Error } => (Phrase)"Error",
        { Accepted: null } => (Phrase)"Warning",
        _ => (Phrase)"Accepted warning",
    };

    public static Phrase OpenWarnings(int count) => count == 1 ? (Phrase)"1 open warning" : (Phrase)$"{count} open warnings";

    public static Phrase Reason(string reason) => $"Reason: {reason}";

    /// <summary>Three decimals, and more where fewer would make 1.0004 look like 1.</summary>
    public static string Utilisation(double ratio)
    {
        if (ratio is >= 1000 or (> 0 and < 0.001)) return NumberText.Round(ratio, 3);
        var decimals = 3;
        while (decimals < 14 && ratio > 1 + 1e-14 && Math.Round(ratio, decimals) == 1) decimals++;
        return ratio.ToString("F" + decimals, System.Globalization.CultureInfo.InvariantCulture);
    }

    public static Phrase Hidden(Block block) => block.File.Length > 0
        ? (Phrase)$"The working of the block at line {block.Line} of {block.File} is hidden."
        : (Phrase)$"The working of the block at line {block.Line} is hidden.";

    public static Phrase Passes(Working loop) => loop.Count == 1 ? (Phrase)"The loop made 1 pass." : (Phrase)$"The loop made {loop.Count} passes.";

    public static Phrase WorkedPass(Working loop) => $"Pass {loop.WorkedPass}, with its numbers:";

    public static Phrase Cut(PrintedTable table) => $"Only the first {table.RowCount} rows are shown.";
}
