using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using GeoSheets.Cli.Commands;
using GeoSheets.Signing;

namespace GeoSheets.Tests.SignOff;

/// <summary>Keys made for this run of the tests, and reports signed with them.</summary>
internal static class Office
{
    public static readonly DateTimeOffset Now = DateTimeOffset.UtcNow;

    public static readonly X509Certificate2 Root = Certificate("Firm root", RSA.Create(2048), isAuthority: true);
    public static readonly X509Certificate2 Branch = Certificate("Firm CA", RSA.Create(2048), Root, isAuthority: true);
    public static readonly X509Certificate2 Designer = Certificate("Designer", RSA.Create(2048));
    public static readonly X509Certificate2 Checker = Certificate("Checker", ECDsa.Create(ECCurve.NamedCurves.nistP256));
    public static readonly X509Certificate2 Approver = Certificate("Approver", ECDsa.Create(ECCurve.NamedCurves.nistP384), Branch);

    public static X509Certificate2[] Trusted => [Designer, Checker, Root];

    public static byte[] Rendered(string code = "var H = 10.m;\nCheck(H < 11.m, \"Height\");", string front = "") =>
        Encoding.UTF8.GetBytes(Sheet.Of(front + Sheet.Fenced(code)).Html);

    public static byte[] Sign(byte[] report, Role role, params X509Certificate2[] certificates) =>
        Sign(report, certificates, role, Now);

    public static byte[] Sign(byte[] report, X509Certificate2[] certificates, Role role, DateTimeOffset time,
        string comment = "", string reason = "")
    {
        var opened = SignedReport.Open(report);
        return opened.Signed(Vouching.StandingOf(opened), certificates, role, time, comment, reason);
    }

    /// <summary>Signs as a tool would that applies no rule.</summary>
    public static byte[] SignBlindly(byte[] report)
    {
        var time = DateTimeOffset.FromUnixTimeSeconds(Now.ToUnixTimeSeconds());
        var row = new Signing.SignOff(Role.Prepared, "Designer", time, "", "").ToHtml(ReportFile.LanguageOf(report));
        byte[] content = [.. report, .. Encoding.UTF8.GetBytes(row)];
        return [.. content, .. ReportFile.Envelope(CanonicalCms.Sign(content, new CmsSignature([Designer], time)))];
    }

    public static byte[] FullySigned(byte[] report) =>
        Sign(Sign(Sign(report, Role.Prepared, Designer), Role.Checked, Checker), Role.Approved, Approver, Branch);

    /// <summary>Why a report does not verify, or null if it does.</summary>
    public static string Objection(byte[] report, X509Certificate2[] trusted = null, Role? required = null)
    {
        try
        {
            var opened = SignedReport.Open(report);
            opened.Verify(Vouching.StandingOf(opened), trusted ?? Trusted, required);
            return null;
        }
        catch (SigningException problem)
        {
            return problem.Message;
        }
    }

    public static X509Certificate2 Certificate(string name, AsymmetricAlgorithm key, X509Certificate2 issuer = null,
        bool isAuthority = false, int startsInDays = -1, string[] purposes = null)
    {
        var subject = new X500DistinguishedNameBuilder();
        subject.AddCommonName(name);
        var request = key is RSA rsa
            ? new CertificateRequest(subject.Build(), rsa, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1)
            : new CertificateRequest(subject.Build(), (ECDsa)key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(isAuthority, false, 0, true));
        if (purposes is not null)
        {
            request.CertificateExtensions.Add(
                new X509EnhancedKeyUsageExtension([.. purposes.Select(purpose => new Oid(purpose))], false));
        }

        var (from, to) = (Now.AddDays(startsInDays), Now.AddDays(startsInDays + 30));
        if (issuer is null) return request.CreateSelfSigned(from, to);
        var issued = request.Create(issuer.SubjectName, X509SignatureGenerator.CreateForRSA(issuer.GetRSAPrivateKey(), RSASignaturePadding.Pkcs1),
            from, to, [1, .. RandomNumberGenerator.GetBytes(8)]);
        return key is RSA own ? issued.CopyWithPrivateKey(own) : issued.CopyWithPrivateKey((ECDsa)key);
    }
}
