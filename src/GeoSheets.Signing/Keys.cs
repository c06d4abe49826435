using System.Formats.Asn1;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace GeoSheets.Signing;

/// <summary>Makes and reads keys (PKCS #12) and certificates.</summary>
internal static class Keys
{
    /// <summary>ERROR_INVALID_PASSWORD, which .NET gives on every system.</summary>
    private const int WrongPassword = unchecked((int)0x80070056);
    private const int ValidYears = 10, LongestName = 64;

    private static readonly string[] DocumentPurposes =
    [
        "2.5.29.37.0", // anyExtendedKeyUsage, RFC 5280
        "1.3.6.1.5.5.7.3.36", // id-kp-documentSigning, RFC 9336
        "1.3.6.1.5.5.7.3.4", // id-kp-emailProtection, RFC 5280, under which most personal certificates sign CMS
        "1.3.6.1.4.1.311.10.3.12", // Microsoft's document signing
        "1.2.840.113583.1.1.5", // Adobe's authentic documents
    ];

    /// <summary>A certificate that lists its purposes may be used for no other (RFC 5280, 4.2.1.12).</summary>
    public static void RequireDocumentSigning(X509Certificate2 certificate)
    {
        foreach (var usage in certificate.Extensions.OfType<X509EnhancedKeyUsageExtension>())
        {
            if (usage.EnhancedKeyUsages.Cast<Oid>().Any(purpose => DocumentPurposes.Contains(purpose.Value))) continue;
            throw new SigningException(
                $"The certificate of '{NameOf(certificate)}' is not for signing documents: its extended key usage excludes that.",
                "Use a certificate for document signing or for e-mail, or make one with geosheets keygen.");
        }
    }

    /// <exception cref="SigningException">The certificate was not valid at the time of signing, or is not for signing.</exception>
    public static void RequireFit(CmsSignature signature)
    {
        var (certificate, time) = (signature.Certificates[0], signature.Time);
        if (time < certificate.NotBefore.ToUniversalTime() || time > certificate.NotAfter.ToUniversalTime())
        {
            throw new SigningException(
                $"The certificate of '{NameOf(certificate)}' is not valid at the time of signing, {SignOff.Spell(time)}.");
        }

        const X509KeyUsageFlags Signing = X509KeyUsageFlags.DigitalSignature | X509KeyUsageFlags.NonRepudiation;
        var isForOtherUses = certificate.Extensions.OfType<X509KeyUsageExtension>().Any(usage => (usage.KeyUsages & Signing) == 0);
        if (isForOtherUses || !CanonicalCms.CanSignWith(certificate))
        {
            throw new SigningException($"The certificate of '{NameOf(certificate)}' is not fit for signing.");
        }
    }

    /// <summary>A new RSA key with a self-signed certificate, which can vouch for nobody else.</summary>
    public static (byte[] Pfx, string Certificate) Generate(string name, string password, DateTimeOffset now)
    {
        if (string.IsNullOrWhiteSpace(name) || name.Length > LongestName || name.Any(char.IsControl))
        {
            throw new SigningException($"The name must be one line of 1 to {LongestName} characters.");
        }

        var subject = new X500DistinguishedNameBuilder();
        subject.AddCommonName(name.Trim());
        using var key = RSA.Create(3072);
        var request = new CertificateRequest(subject.Build(), key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(certificateAuthority: false, hasPathLengthConstraint: false, 0, critical: true));
        request.CertificateExtensions.Add(new X509KeyUsageExtension(X509KeyUsageFlags.DigitalSignature | X509KeyUsageFlags.NonRepudiation, critical: true));
        request.CertificateExtensions.Add(new X509SubjectKeyIdentifierExtension(request.PublicKey, critical: false));

        // An hour's grace, for a machine whose clock is behind.
        using var certificate = request.CreateSelfSigned(now.AddHours(-1), now.AddYears(ValidYears));
        var protection = new PbeParameters(PbeEncryptionAlgorithm.Aes256Cbc, HashAlgorithmName.SHA256, iterationCount: 100_000);
        return (certificate.ExportPkcs12(protection, password), certificate.ExportCertificatePem() + "\n");
    }

    /// <summary>The certificate that has the key, then the others in the file.</summary>
    public static List<X509Certificate2> Open(byte[] pfx, string password, string fileName)
    {
        X509Certificate2Collection all;
        try
        {
            // The file is the user's own, and firms' keys often have more rounds than the loader allows a stranger's.
            var limits = new Pkcs12LoaderLimits(Pkcs12LoaderLimits.Defaults)
            {
                IndividualKdfIterationLimit = null,
                TotalKdfIterationLimit = null,
                MacIterationLimit = null,
            };
            all = X509CertificateLoader.LoadPkcs12Collection(pfx, password,
                OperatingSystem.IsMacOS() ? X509KeyStorageFlags.DefaultKeySet : X509KeyStorageFlags.EphemeralKeySet, limits);
        }
        catch (CryptographicException error)
        {
            if (!IsPkcs12(pfx)) throw new SigningException($"'{fileName}' is not a PKCS #12 key file (.pfx).");
            throw error.HResult == WrongPassword ? new SigningException($"The password does not open '{fileName}'.") : Unusable(fileName);
        }

        if (all.Where(certificate => certificate.HasPrivateKey).ToList() is not [var signer])
        {
            throw new SigningException($"'{fileName}' must hold exactly one private key.");
        }

        if (!CanonicalCms.CanSignWith(signer)) throw Unusable(fileName);
        return [signer, .. CanonicalCms.Others(signer, all)];
    }

    /// <summary>One certificate in DER, or any number in PEM.</summary>
    public static List<X509Certificate2> ReadCertificates(byte[] bytes, string fileName)
    {
        try
        {
            var certificates = new X509Certificate2Collection();
            using var text = new StreamReader(new MemoryStream(bytes), Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
            certificates.ImportFromPem(text.ReadToEnd());
            return certificates.Count > 0 ? [.. certificates] : [X509CertificateLoader.LoadCertificate(bytes)];
        }
        catch (CryptographicException)
        {
            throw new SigningException($"'{fileName}' is not a certificate.", "Give a .crt file in PEM or DER, not the .pfx.");
        }
    }

    /// <summary>Read from the subject itself, because the systems' own "simple names" differ, and a row must not.</summary>
    public static string NameOf(X509Certificate2 certificate)
    {
        var parts = certificate.SubjectName.EnumerateRelativeDistinguishedNames().SelectMany(Singles).ToList();
        return ((string[])["2.5.4.3", "2.5.4.10"]).Select(oid => parts.Find(part => part.GetSingleElementType().Value == oid)?.GetSingleElementValue())
            .FirstOrDefault(name => !string.IsNullOrWhiteSpace(name)) ?? CanonicalCms.Fingerprint(certificate);
    }

    /// <summary>Some authorities put the name and a serial number into one part of the subject.</summary>
    private static IEnumerable<X500RelativeDistinguishedName> Singles(X500RelativeDistinguishedName part)
    {
        for (var elements = new AsnReader(part.RawData, AsnEncodingRules.BER).ReadSetOf(); elements.HasData;)
        {
            var name = new AsnWriter(AsnEncodingRules.BER);
            using (name.PushSequence())
            using (name.PushSetOf())
            {
                name.WriteEncodedValue(elements.ReadEncodedValue().Span);
            }

            yield return new X500DistinguishedName(name.Encode()).EnumerateRelativeDistinguishedNames().Single();
        }
    }

    private static SigningException Unusable(string fileName) =>
        new($"The key in '{fileName}' cannot be used.", "Use RSA of 2048 bits or more, or ECDSA on P-256, P-384 or P-521.");

    private static bool IsPkcs12(byte[] bytes)
    {
        try
        {
            return X509Certificate2.GetCertContentType(bytes) == X509ContentType.Pkcs12;
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            return false;
        }
    }
}
