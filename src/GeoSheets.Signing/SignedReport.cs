using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace GeoSheets.Signing;

internal sealed record Signature(SignOff SignOff, CmsSignature Cms)
{
    public string Fingerprint => CanonicalCms.Fingerprint(Cms.Certificates[0]);
}

/// <summary>
/// A report whose signatures, if it has any, are intact and in order. What it says, and whom we trust, are given
/// separately.
/// </summary>
internal sealed class SignedReport
{
    private readonly byte[] file;
    private readonly string language;
    private readonly List<Signature> signatures = [];

    /// <exception cref="SigningException">The report is not as it was signed.</exception>
    private SignedReport(byte[] file)
    {
        this.file = file;
        var at = ReportFile.UnsignedLength(file);
        if (at < 0 || ReportFile.LanguageOf(file) is not { } code)
        {
            throw new SigningException("The report was changed or cut short: its head or its end mark is missing.");
        }

        (Page, language) = (file.AsMemory(0, at), code);
        while (at < file.Length)
        {
            try
            {
                at = Read(at);
            }
            catch (SigningException problem)
            {
                throw new SigningException($"Signature {signatures.Count + 1} {problem.Message}.");
            }

            RequireRules(signatures[^1], signatures[..^1]);
        }
    }

    /// <summary>The report without its signatures.</summary>
    public ReadOnlyMemory<byte> Page { get; }

    public IReadOnlyList<Signature> Signatures => signatures;

    public static SignedReport Open(byte[] file)
    {
        // A report holds no carriage return of its own.
        if (!file.AsSpan().Contains((byte)'\r')) return new SignedReport(file);
        var hasLineFeeds = file.AsSpan().Contains((byte)'\n');
        try
        {
            _ = new SignedReport([.. hasLineFeeds ? file.Where(b => b != '\r') : file.Select(b => b == '\r' ? (byte)'\n' : b)]);
        }
        catch (SigningException)
        {
            return new SignedReport(file);
        }

        throw new SigningException($"The report's line ends were converted to {(hasLineFeeds ? "CRLF" : "CR")}, perhaps by Git, FTP or an editor.",
            "Get the original again as a binary file, or convert the line ends back to LF.");
    }

    /// <summary>The report with one more signature after it.</summary>
    public byte[] Signed(Standing standing, IReadOnlyList<X509Certificate2> certificates, Role role, DateTimeOffset time,
        string comment = "", string reason = "")
    {
        time = DateTimeOffset.FromUnixTimeSeconds(time.ToUnixTimeSeconds());
        var signOff = new SignOff(role, Keys.NameOf(certificates[0]), time, comment.Trim(),
            reason.Trim())
        {
            Despite = standing.Flaw,
        };
        var signature = new Signature(signOff, new CmsSignature(certificates, time));
        RequireReasons(standing);
        RequireRules(signature, signatures);

        // Only new signatures are held to these two, so that those already made stay good.
        RequireReason(signOff, standing with { PredatesOpenWarnings = false });
        Keys.RequireDocumentSigning(certificates[0]);
        byte[] content = [.. file, .. Encoding.UTF8.GetBytes(signature.SignOff.ToHtml(language))];
        byte[] signed = [.. content, .. ReportFile.Envelope(CanonicalCms.Sign(content, signature.Cms))];

        // Never hand back what would not verify.
        return new SignedReport(signed).file;
    }

    /// <exception cref="SigningException">The report is unsigned, lacks a reason or the role, or has a signer whom these certificates do not cover.</exception>
    public void Verify(Standing standing, IReadOnlyList<X509Certificate2> trusted, Role? required = null)
    {
        if (signatures.Count == 0) throw new SigningException("The report is not signed.");
        RequireReasons(standing);
        if (signatures.Find(signature => !Trust.Covers(trusted, signature.Cms)) is { SignOff: var stranger })
        {
            throw new SigningException($"'{stranger.Name}', who signed as {stranger.RoleName}, is not trusted.",
                "If you know that the certificate is theirs, pass it, or their firm's CA, with --trust.");
        }

        if (signatures[^1].SignOff.Role < required)
        {
            throw new SigningException(
                $"The report is not {required.Value.ToString().ToLowerInvariant()}: its last signature is {signatures[^1].SignOff.RoleName}.");
        }
    }

    /// <exception cref="SigningException">A signature lacks the reason that the report needs.</exception>
    public void RequireReasons(Standing standing) => signatures.ForEach(signature => RequireReason(signature.SignOff, standing));

    private int Read(int start)
    {
        var (signed, blob, end) = ReportFile.SignatureAt(file, start);
        var cms = CanonicalCms.Verify(file[..signed], blob);

        // A signer who could write any row could restyle what the others had signed, or sign under another's name.
        var row = file.AsSpan(start, signed - start);
        var signOff = SignOff.Read(Encoding.UTF8.GetString(row), Keys.NameOf(cms.Certificates[0]), cms.Time, language);
        if (signOff is null || !row.SequenceEqual(Encoding.UTF8.GetBytes(signOff.ToHtml(language))))
        {
            throw new SigningException("has a row that does not say what the signature says");
        }

        signatures.Add(new Signature(signOff, cms));
        return end;
    }

    private static void RequireReason(SignOff signOff, Standing standing)
    {
        if (standing.Status == "error")
        {
            throw new SigningException("A report with an error cannot be signed.",
                "Mend the sheet and render it again.");
        }

        // A row shows a control character as a blank.
        var hasReason = signOff.Reason.Any(c => !char.IsWhiteSpace(c) && !char.IsControl(c));
        switch (standing.Flaw)
        {
            case Flaw.None when signOff.Reason.Length > 0:
                throw new SigningException("No check fails and no warning is open, so there is no reason to give.",
                    "Use --comment for a remark.");
            case Flaw.FailingCheck when !hasReason:
                throw new SigningException("A check fails, so the report can be signed only with a reason.",
                    "Add --reason \"…\"; it is shown in the title block.");
            case Flaw.OpenWarnings when !hasReason && !standing.PredatesOpenWarnings:
                var warnings = standing.OpenWarnings == 1 ? "1 warning is" : $"{standing.OpenWarnings} warnings are";
                throw new SigningException($"{warnings} open, so the report can be signed only with a reason.",
                    "Mend each in the sheet, or follow it with Accept(\"reason\"). Or add --reason \"…\"; it is shown in the title block.");
            case var flaw when hasReason && signOff.Despite != flaw:
                throw new SigningException($"The reason of '{signOff.Name}' is given for something else than the report has.");
        }
    }

    private static void RequireRules(Signature signature, List<Signature> earlier)
    {
        var (signOff, certificate) = (signature.SignOff, signature.Cms.Certificates[0]);
        if ((int)signOff.Role != earlier.Count)
        {
            throw new SigningException(
                (int)signOff.Role < earlier.Count
                    ? $"The report is {signOff.RoleName} already."
                    : $"The report cannot be {signOff.RoleName} before it is {((Role)earlier.Count).ToString().ToLowerInvariant()}.",
                "The order is prepared, checked, approved.");
        }

        if (signOff.Role == Role.Checked && earlier[0].Cms.Certificates[0].GetPublicKey().AsSpan().SequenceEqual(certificate.GetPublicKey()))
        {
            throw new SigningException("The checker's key is the author's.", "A second engineer checks, with a key of their own.");
        }

        Keys.RequireFit(signature.Cms);
    }
}
