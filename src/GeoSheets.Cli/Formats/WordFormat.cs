using System.CommandLine;
using GeoSheets.Reports.Word;

namespace GeoSheets.Cli.Formats;

/// <summary>Gives the writer of Word files what it needs from this machine: the template, and a browser if there is one.</summary>
internal static class WordFormat
{
    public static Option<string> TemplateOption() => new("--template")
    {
        Description = "For a Word file: the .docx or .dotx whose styles, page set-up, headers and footers it takes.",
        HelpName = "FILE.docx",
    };

    /// <exception cref="UsageException">The template cannot be used.</exception>
    public static Func<byte[], byte[]> Converter(string? templatePath)
    {
        var options = new WordOptions
        {
            Template = templatePath is null ? null : Template(templatePath),
            Browser = PdfPrinter.FindIfAny() is { } browser ? page => Load(browser, page) : null,
        };
        return html => WordReport.Write(html, options);
    }

    private static byte[] Template(string path)
    {
        var template = InputFile.Read(path);
        try
        {
            WordReport.RequireTemplate(template);
            return template;
        }
        catch (TemplateException problem)
        {
            throw new UsageException(Codes.FileNotRead, $"The template '{path}' {problem.Message}.",
                "Open it in Word, and save it as a Word Document (.docx) or a Word Template (.dotx).");
        }
    }

    /// <summary>The file does without a browser, so one that fails does not stop it.</summary>
    private static string? Load(PdfPrinter browser, byte[] page)
    {
        try
        {
            return browser.Load(page);
        }
        catch (UsageException problem)
        {
            Console.Error.WriteLine($"{problem.Message} The figures of the Word file have no PNG beside their SVG.");
            return null;
        }
    }
}
