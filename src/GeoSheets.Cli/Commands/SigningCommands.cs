using System.CommandLine;
using System.Text;
using GeoSheets.Cli.Formats;
using GeoSheets.Reports;
using GeoSheets.Signing;

namespace GeoSheets.Cli.Commands;

/// <summary>keygen, sign and verify. None of them runs a sheet.</summary>
internal static class SigningCommands
{
    private static readonly string[] Roles = ["prepared", "checked", "approved"];

    public static Argument<string> ReportArgument() => new("REPORT") { Description = "An HTML report, or a sealed PDF." };

    public static Option<string[]> TrustOption() =>
        new("--trust") { Description = "Certificates of signers, or of their firm's CA.", HelpName = "CERT", AllowMultipleArgumentsPerToken = true };

    public static Command Keygen()
    {
        var name = new Option<string>("--name") { Description = "The signer's name, as reports will show it.", Required = true };
        var output = new Option<string>("--output", "-o")
        {
            Description = "The key to write. Its certificate is written beside it, as .crt.",
            HelpName = "KEY.pfx",
            Required = true,
        };
        var force = OutputFile.ForceOption();
        var command = new Command("keygen", "Make a key for signing, and its certificate.") { name, output, force };
        command.SetAction(call =>
        {
            var key = call.GetRequiredValue(output);
            var certificate = Path.ChangeExtension(key, ".crt");
            if (key.Length == 0 || key.Equals(certificate, StringComparison.OrdinalIgnoreCase))
            {
                throw new UsageException(Codes.Usage, $"'{key}' cannot be the name of a key.", "End it in .pfx.");
            }

            if (!call.GetValue(force) && Array.Find([key, certificate], Path.Exists) is { } taken) throw OutputFile.WouldReplace(taken);

            var (pfx, pem) = Keys.Generate(call.GetRequiredValue(name), Password.New(), DateTimeOffset.UtcNow);
            OutputFile.Write(key, pfx, isPrivate: true);
            OutputFile.Write(certificate, Encoding.ASCII.GetBytes(pem));
            Console.WriteLine(TextReport.Printable($"{key}: the key. Keep it to yourself.\n{certificate}: its certificate. Give it to those who verify."));
            return ExitStatus.Success;
        });
        return command;
    }

    public static Command Sign()
    {
        var report = new Argument<string>("REPORT") { Description = "An HTML report." };
        var key = new Option<string>("--key") { Description = "An RSA or ECDSA key.", HelpName = "KEY.pfx", Required = true };
        var role = new Option<string>("--role") { Description = "What the signature stands for.", Required = true }.AcceptOnlyFromAmong(Roles);
        var comment = new Option<string>("--comment") { Description = "A remark, shown beside the signature." };
        var reason = new Option<string>("--reason") { Description = "Why a report with a failing check or an open warning is signed. It is shown." };
        var command = new Command("sign", "Add a signature to a report, in place.") { report, key, role, comment, reason };
        command.SetAction(call =>
        {
            var (path, keyPath) = (call.GetRequiredValue(report), call.GetRequiredValue(key));
            var (bytes, pfx) = (InputFile.Report(path), InputFile.Read(keyPath));
            var opened = SignedReport.Open(bytes);
            var standing = Vouching.StandingOf(opened);
            var signed = opened.Signed(
                standing, Keys.Open(pfx, Password.Existing(), keyPath), RoleOf(call.GetRequiredValue(role)), DateTimeOffset.UtcNow,
                call.GetValue(comment) ?? "", call.GetValue(reason) ?? "");

            // Typing a password takes long enough for a colleague to have signed.
            if (!InputFile.Read(path).AsSpan().SequenceEqual(bytes))
            {
                throw new UsageException(Codes.Signing, $"'{path}' changed while it was being signed.", "Look at it again, then sign.");
            }

            OutputFile.Write(path, signed);
            Console.WriteLine(TextReport.Printable($"{path}: {Describe(SignedReport.Open(signed).Signatures[^1])}"));
            return ExitStatus.Success;
        });
        return command;
    }

    public static Command Verify()
    {
        var (report, trust) = (ReportArgument(), TrustOption());
        var require = new Option<string>("--require") { Description = "Fail unless the report has got this far." }.AcceptOnlyFromAmong(Roles);
        var command = new Command("verify", "Check that a report is signed, unchanged, and signed by those you trust.") { report, trust, require };
        command.SetAction(call =>
        {
            var path = call.GetRequiredValue(report);
            var (given, trusted) = (new GivenReport(path), InputFile.Certificates(call.GetValue(trust)));
            try
            {
                var seal = given.OpenSeal();
                var signed = SignedReport.Open(given.Html);
                var standing = Vouching.StandingOf(signed);
                signed.Verify(standing, trusted, call.GetValue(require) is { } needed ? RoleOf(needed) : null);
                seal?.Verify(trusted);
                foreach (var signature in signed.Signatures) Console.WriteLine(TextReport.Printable(Describe(signature)));
                if (seal is not null) Console.WriteLine(TextReport.Printable(Describe(seal)));
                var warnings = StatusLine.WithWarnings(standing.OpenWarnings);
                Console.WriteLine(
                    TextReport.Printable($"{path}: verified. The calculation's status is {standing.Status}{warnings}."));
                return ExitStatus.Success;
            }
            catch (SigningException problem)
            {
                Terminal.Refuse(new UsageException(Codes.NotVerified, $"'{path}' does not verify. {problem.Message}", problem.Hint), asJson: false);
                return ExitStatus.Failure;
            }
        });
        return command;
    }

    private static Role RoleOf(string name) => (Role)Array.IndexOf(Roles, name);

    private static string Describe(Seal seal) =>
        $"sealed by {seal.Name}, {seal.When} (certificate {seal.Fingerprint[..16]})".ReplaceLineEndings(" ")
        + "\n  The sign-off covers the attached report, and the seal the pages.";

    private static string Describe(Signature signature)
    {
        var (_, name, _, comment, reason) = signature.SignOff;
        var despite = signature.SignOff.Despite == Flaw.OpenWarnings ? "open warnings" : "a failing check";
        return $"{signature.SignOff.RoleName} by {name}, {signature.SignOff.When} (certificate {signature.Fingerprint[..16]})".ReplaceLineEndings(" ")
            + (comment.Length > 0 ? $"\n  comment: {comment}" : "") + (reason.Length > 0 ? $"\n  despite {despite}: {reason}" : "");
    }
}
