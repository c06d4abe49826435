namespace GeoSheets.Signing;

/// <summary>What a report's stored results say, once its page is known to say the same.</summary>
/// <param name="Status">pass, fail, error or unchecked.</param>
/// <param name="OpenWarnings">How many warnings the sheet has not accepted.</param>
/// <param name="PredatesOpenWarnings">True for a report of the first release, which let warnings be signed without a reason.</param>
internal sealed record Standing(string Status, int OpenWarnings, bool PredatesOpenWarnings)
{
    /// <summary>What a signer's reason has to answer for.</summary>
    public Flaw Flaw => Status == "fail" ? Flaw.FailingCheck : OpenWarnings > 0 ? Flaw.OpenWarnings : Flaw.None;
}

internal enum Flaw { None, FailingCheck, OpenWarnings }
