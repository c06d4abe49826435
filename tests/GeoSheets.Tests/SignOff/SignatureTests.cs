using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using GeoSheets.Signing;
using static GeoSheets.Tests.SignOff.Office;

namespace GeoSheets.Tests.SignOff;

public class SignatureTests
{
    private static readonly byte[] Unsigned = Rendered(), Signed = FullySigned(Unsigned);

    /// <summary>The three signatures, each from its row to the end of its CMS.</summary>
    private static byte[][] Blocks =>
    [
        .. Encoding.UTF8.GetString(Signed[Unsigned.Length..]).Split("<div", StringSplitOptions.RemoveEmptyEntries)
            .Select(block => Encoding.UTF8.GetBytes("<div" + block))
    ];

    [Fact]
    public void Signing_only_appends_and_the_result_verifies()
    {
        Assert.Equal(Unsigned, Signed[..Unsigned.Length]);
        Assert.Null(Objection(Signed, required: Role.Approved));
        Assert.Equal(["Designer", "Checker", "Approver"], SignedReport.Open(Signed).Signatures.Select(signature => signature.SignOff.Name));
    }

    [Fact]
    public void Each_of_a_thousand_changed_bytes_is_refused()
    {
        var random = new Random(5);
        for (var round = 0; round < 1000; round++)
        {
            // The signatures are a small part of the file, and the part most likely to have a gap.
            var (changed, at) = (Signed.ToArray(), random.Next(round % 2 == 0 ? 0 : Unsigned.Length, Signed.Length));
            changed[at] ^= (byte)random.Next(1, 256);
            Assert.True(ReportFile.LooksLikeReport(changed) && Objection(changed) is not null, $"Byte {at} can change.");
        }
    }

    [Fact]
    public void No_byte_of_the_last_CMS_can_change()
    {
        var (signed, cms, _) = ReportFile.SignatureAt(Signed, Signed.Length - Blocks[2].Length);
        for (var at = 0; at < cms.Length; at++)
        {
            var changed = cms.ToArray();
            changed[at] ^= 1;
            Assert.True(Objection([.. Signed[..signed], .. ReportFile.Envelope(changed)]) is not null, $"Byte {at} can change.");
        }

        Assert.NotNull(Objection([.. Signed[..signed], .. ReportFile.Envelope([.. cms, 0])]));
    }

    [Fact]
    public void Added_removed_moved_and_reordered_bytes_are_refused_with_their_cause()
    {
        Assert.Contains("after the end", Objection([.. Signed, (byte)'\n']), StringComparison.Ordinal);
        Assert.Contains("damaged", Objection(Signed[..^1]), StringComparison.Ordinal);
        Assert.Contains("was changed", Objection([0xEF, 0xBB, 0xBF, .. Signed]), StringComparison.Ordinal);
        Assert.Contains("another report", Objection([.. Rendered("var H = 9.m;"), .. Blocks[0]]), StringComparison.Ordinal);
        Assert.Contains("another place", Objection([.. Unsigned, .. Blocks[1], .. Blocks[0]]), StringComparison.Ordinal);
        Assert.Contains("not signed", Objection(Unsigned), StringComparison.Ordinal);
        Assert.Contains("converted to CR,", Objection([.. Signed.Select(b => b == '\n' ? (byte)'\r' : b)]), StringComparison.Ordinal);
        Assert.Contains("line ends", Objection(Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(Signed).Replace("\n", "\r\n", StringComparison.Ordinal))),
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_removed_last_signature_is_caught_by_requiring_its_role()
    {
        byte[] cut = [.. Unsigned, .. Blocks[0], .. Blocks[1]];

        Assert.Null(Objection(cut));
        Assert.Contains("not approved", Objection(cut, required: Role.Approved), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Designer", "Approver", "does not say")]
    [InlineData("</div>", "</div><style>main{display:none}</style>", "does not say")]
    [InlineData("<time>2", "<time>1", "does not say")]
    [InlineData("prepared\"><b>Prepared", "approved\"><b>Approved", "before it is prepared")]
    public void A_signer_cannot_write_a_row_of_their_own(string honest, string forged, string cause)
    {
        var time = DateTimeOffset.FromUnixTimeSeconds(Now.ToUnixTimeSeconds());
        byte[] content =
        [
            .. Unsigned, .. Encoding.UTF8.GetBytes(
                new Signing.SignOff(Role.Prepared, "Designer", time, "", "").ToHtml("en").Replace(honest, forged, StringComparison.Ordinal)),
        ];

        Assert.Contains(cause, Objection([.. content, .. ReportFile.Envelope(CanonicalCms.Sign(content, new CmsSignature([Designer], time)))]),
            StringComparison.Ordinal);
    }

    [Fact]
    public void Trust_comes_from_the_signers_certificate_or_from_a_CA_that_really_issued_it()
    {
        var impostorRoot = Certificate("Firm root", RSA.Create(2048), isAuthority: true);
        var impostorBranch = Certificate("Firm CA", RSA.Create(2048), impostorRoot, isAuthority: true);
        var impostor = Certificate("Approver", RSA.Create(2048), impostorBranch);
        var protege = Certificate("Protégé", RSA.Create(2048), Designer);

        Assert.Null(Objection(Signed, [Designer, Checker, Branch]));
        Assert.Null(Objection(Signed, [Designer, Checker, Approver]));
        Assert.Contains("'Approver', who signed as approved, is not trusted", Objection(Signed, [Designer, Checker]), StringComparison.Ordinal);
        Assert.NotNull(Objection(Sign(Unsigned, Role.Prepared, impostor, impostorBranch), [Root]));
        Assert.NotNull(Objection(Sign(Unsigned, Role.Prepared, impostor), [Branch]));
        Assert.NotNull(Objection(Sign(Unsigned, Role.Prepared, impostor), [Branch, Root]));
        Assert.NotNull(Objection(Sign(Unsigned, Role.Prepared, protege), [Designer]));
    }

    [Fact]
    public void A_certificate_must_be_valid_when_it_signs_and_may_expire_afterwards()
    {
        var expired = Certificate("Retired", RSA.Create(2048), startsInDays: -100);

        Assert.Contains("not valid at the time of signing", Assert.Throws<SigningException>(() => Sign(Unsigned, Role.Prepared, expired)).Message,
            StringComparison.Ordinal);
        Assert.Null(Objection(Sign(Unsigned, [expired], Role.Prepared, Now.AddDays(-90)), [expired]));
    }

    [Theory]
    [InlineData("nistP256")]
    [InlineData("nistP384")]
    [InlineData("nistP521")]
    public void ECDSA_signs_whichever_half_its_random_s_falls_in(string curve)
    {
        var certificate = Certificate("Checker", ECDsa.Create(ECCurve.CreateFromFriendlyName(curve)));
        for (var round = 0; round < 12; round++) Assert.Null(Objection(Sign(Unsigned, Role.Prepared, certificate), [certificate]));
    }

    [Theory]
    [InlineData(false, "1.3.6.1.5.5.7.3.1")]
    [InlineData(false, "1.3.6.1.5.5.7.3.1", "1.3.6.1.5.5.7.3.2")]
    [InlineData(false, "1.3.6.1.5.5.7.3.3")]
    [InlineData(true, "1.3.6.1.5.5.7.3.36")]
    [InlineData(true, "1.3.6.1.5.5.7.3.2", "1.3.6.1.5.5.7.3.4")]
    [InlineData(true, "1.3.6.1.4.1.311.10.3.12")]
    [InlineData(true, "2.5.29.37.0")]
    public void A_certificate_signs_only_if_its_purposes_include_documents(bool signs, params string[] purposes)
    {
        var certificate = Certificate("Signer", ECDsa.Create(ECCurve.NamedCurves.nistP256), purposes: purposes);
        byte[] Signing() => Sign(Unsigned, Role.Prepared, certificate);

        if (signs) Assert.Null(Objection(Signing(), [certificate]));
        else Assert.Contains("not for signing documents", Assert.Throws<SigningException>(Signing).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_office_rules_hold()
    {
        static string Refusal(Action sign) => Assert.Throws<SigningException>(sign).Message;
        var (prepared, failing) = (Sign(Unsigned, Role.Prepared, Designer), Rendered("Check(2.0 < 1, \"Fails\");"));

        Assert.Contains("before it is prepared", Refusal(() => Sign(Unsigned, Role.Checked, Checker)), StringComparison.Ordinal);
        Assert.Contains("before it is checked", Refusal(() => Sign(prepared, Role.Approved, Approver)), StringComparison.Ordinal);
        Assert.Contains("already", Refusal(() => Sign(prepared, Role.Prepared, Checker)), StringComparison.Ordinal);
        Assert.Contains("the author's", Refusal(() => Sign(prepared, Role.Checked, Certificate("Alias", Designer.GetRSAPrivateKey()))),
            StringComparison.Ordinal);
        Assert.Contains("with an error", Refusal(() => Sign(Rendered("var x = 1.m + 1;"), Role.Prepared, Designer)), StringComparison.Ordinal);
        Assert.Contains("only with a reason", Refusal(() => Sign(failing, Role.Prepared, Designer)), StringComparison.Ordinal);

        var excused = Sign(failing, [Designer], Role.Prepared, Now, "Two\nlines -->", "<b>Temporary</b> & propped");
        Assert.Null(Objection(excused));
        Assert.Equal("<b>Temporary</b> & propped", SignedReport.Open(excused).Signatures[0].SignOff.Reason);
        Assert.Contains("&lt;b&gt;Temporary", Encoding.UTF8.GetString(excused[failing.Length..]), StringComparison.Ordinal);
    }
}
