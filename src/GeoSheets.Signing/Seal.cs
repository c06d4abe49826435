using System.Security.Cryptography.X509Certificates;

namespace GeoSheets.Signing;

/// <summary>
/// The signature of a whole PDF. A report's own signatures cover its HTML and say nothing of printed pages, so whoever
/// exports it vouches with this that the pages are those of the report.
/// </summary>
internal sealed record Seal(CmsSignature Cms)
{
    /// <summary>Enough for the signature of an RSA key of 16,384 bits, with its attributes.</summary>
    private const int RoomBesideCertificates = 4096;

    public string Name => Keys.NameOf(Cms.Certificates[0]);

    public string Fingerprint => CanonicalCms.Fingerprint(Cms.Certificates[0]);

    public string When => SignOff.Spell(Cms.Time);

    /// <summary>The most bytes that <see cref="Sign"/> gives. They repeat the name of the certificate's issuer.</summary>
    public int Room => RoomBesideCertificates + 2 * Cms.Certificates.Sum(certificate => certificate.RawData.Length);

    /// <exception cref="SigningException">The certificate may not sign a document at that time.</exception>
    public static Seal By(IReadOnlyList<X509Certificate2> certificates, DateTimeOffset time)
    {
        var cms = new CmsSignature(certificates, DateTimeOffset.FromUnixTimeSeconds(time.ToUnixTimeSeconds()));
        Keys.RequireFit(cms);
        Keys.RequireDocumentSigning(certificates[0]);
        return new Seal(cms);
    }

    /// <exception cref="SigningException">The blob does not sign this content.</exception>
    public static Seal Open(byte[] content, byte[] blob)
    {
        CmsSignature cms;
        try
        {
            cms = CanonicalCms.Verify(content, blob);
        }
        catch (SigningException)
        {
            throw new SigningException("The PDF was changed after it was sealed.");
        }

        Keys.RequireFit(cms);
        return new Seal(cms);
    }

    public byte[] Sign(byte[] content) => CanonicalCms.Sign(content, Cms);

    /// <exception cref="SigningException">These certificates do not cover whoever sealed it.</exception>
    public void Verify(IReadOnlyList<X509Certificate2> trusted)
    {
        if (Trust.Covers(trusted, Cms)) return;
        throw new SigningException($"'{Name}', who sealed the PDF, is not trusted.",
            "If you know that the certificate is theirs, pass it, or their firm's CA, with --trust.");
    }
}
