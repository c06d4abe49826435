using System.CommandLine;
using GeoSheets.Cli.Formats;
using GeoSheets.Reports;
using GeoSheets.Signing;

namespace GeoSheets.Cli.Commands;

/// <summary>Writes a finished report in another format. It runs no sheet code.</summary>
internal static class ExportCommand
{
    public static Command Create()
    {
        var (report, force) = (SigningCommands.ReportArgument(), OutputFile.ForceOption());
        var output = new Option<string>("--output", "-o")
        {
            Description = "The file to write. Its extension gives the format.",
            HelpName = "FILE",
            Required = true,
        };
        var key = new Option<string>("--key")
        {
            Description = "Seal the PDF of a signed report with this RSA or ECDSA key, and attach the report.",
            HelpName = "KEY.pfx",
        };
        var template = WordFormat.TemplateOption();
        var command = new Command("export", "Write a finished report, with its sign-off, in another format.")
        {
            report, output, key, template, force,
        };
        command.SetAction(call => Export(
            call.GetRequiredValue(report), call.GetRequiredValue(output), call.GetValue(key), call.GetValue(template),
            call.GetValue(force)));
        return command;
    }

    private static int Export(string path, string target, string? keyPath, string? template, bool force)
    {
        if (target.Length == 0) throw new UsageException(Codes.Usage, "The name of the output is empty.", "");
        var format = ReportFormat.Of(target, template);
        if (keyPath is not null && format.Kind != Format.Pdf)
        {
            throw new UsageException(Codes.Usage, "Only a PDF can be sealed.", "End the name in .pdf, or leave out --key.");
        }

        var given = new GivenReport(path);
        var html = given.Html;
        if (Intact(given, path) is not { } opened) return ExitStatus.Failure;
        var isSigned = opened.Signatures.Count > 0;
        if (keyPath is not null && !isSigned)
        {
            throw new UsageException(Codes.Signing, $"'{path}' is a draft, and a seal would make it look signed off.",
                "Sign it first, or leave out --key.");
        }

        var appendices = InputFile.Archive(path, html).Appendices.Select(appendix => appendix.Name);
        if (!force) OutputFile.Protect(target, [.. OutputFile.SourcesOf(path, appendices), keyPath ?? template ?? path]);
        var seal = keyPath is null
            ? null
            : Seal.By(Keys.Open(InputFile.Read(keyPath), Password.Existing(), keyPath), DateTimeOffset.UtcNow);
        var bytes = format.Convert(html);
        OutputFile.Write(target, seal is null ? bytes : PdfReport.Sealed(bytes, html, seal));

        var standing = isSigned ? $"{opened.Signatures[^1].SignOff.RoleName} by {opened.Signatures[^1].SignOff.Name}" : "a draft";
        var remark = seal is not null ? $" Sealed by {seal.Name}."
            : format.Kind == Format.Word ? " A Word file is a copy that cannot be verified."
            : isSigned && format.Kind != Format.Html ? " It has no seal, so this copy cannot be verified."
            : "";

        // The report itself may be on standard output.
        var console = Path.GetFullPath(target) == "/dev/stdout" ? Console.Error : Console.Out;
        console.WriteLine(TextReport.Printable($"{target}: {standing}.{remark}"));
        return ExitStatus.Success;
    }

    /// <summary>All that verify asks, apart from signatures and trust. Null, after saying why, if the report was altered.</summary>
    private static SignedReport? Intact(GivenReport given, string path)
    {
        try
        {
            given.OpenSeal();
            var opened = SignedReport.Open(given.Html);
            opened.RequireReasons(Vouching.StandingOf(opened));
            return opened;
        }
        catch (SigningException problem)
        {
            var refusal = new UsageException(Codes.NotVerified, $"'{path}' is not exported. {problem.Message}", problem.Hint);
            Terminal.Refuse(refusal, asJson: false);
            return null;
        }
    }
}
