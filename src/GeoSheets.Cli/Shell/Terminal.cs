using GeoSheets.Reports;

namespace GeoSheets.Cli.Shell;

/// <summary>What the tool says on standard error.</summary>
internal static class Terminal
{
    private const int Window = 160;

    public static void Report(Calculation calculation, string sheetPath) => Print(Remarks(calculation, sheetPath));

    /// <summary>Standard error is not even opened for a run that has nothing to say.</summary>
    public static void Print(string remarks)
    {
        if (remarks.Length > 0) Console.Error.Write(remarks);
    }

    /// <summary>What the sheet printed, and its diagnostics.</summary>
    public static string Remarks(Calculation calculation, string sheetPath)
    {
        var folder = Path.GetDirectoryName(sheetPath) ?? "";
        var notes = calculation.Files.Where(file => file.IsFromExcerpt)
            .Select(file => AsNote($"'{file.Path}' was read from a report's excerpt, not from the file itself.") + "\n");
        var diagnostics = calculation.Diagnostics.Select(diagnostic => Format(diagnostic, folder));
        return TextReport.Printable(string.Concat([calculation.ConsoleOutput.ReplaceLineEndings("\n"), .. notes, .. diagnostics]));
    }

    /// <summary>
    /// file:line:column: error GS0012: message, then the line with a mark under the place, then the hint, or the reason
    /// for accepting it.
    /// </summary>
    public static string Format(Diagnostic diagnostic, string folder)
    {
        var (file, line, column, length) = diagnostic.Place;
        var text = $"{Path.Combine(folder, file)}:{line}:{column}: {(diagnostic.Severity == Severity.Error ? "error" : "warning")} {diagnostic.Code}: {diagnostic.Message}\n";
        if (!string.IsNullOrWhiteSpace(diagnostic.SourceLine) && column - 1 <= diagnostic.SourceLine.Length)
        {
            var start = diagnostic.SourceLine.Length <= Window ? 0 : Math.Max(0, column - 1 - Window / 2);
            var source = diagnostic.SourceLine[start..Math.Min(diagnostic.SourceLine.Length, start + Window)].Replace('\t', ' ');
            var before = column - 1 - start;
            text += $"    {source}\n    {new string(' ', before)}{new string('^', Math.Clamp(length, 1, Math.Max(1, source.Length - before)))}\n";
        }

        if (diagnostic.Accepted is { } reason) return $"{text}  accepted: {reason}\n";
        return diagnostic.Hint.Length > 0 ? $"{text}  hint: {diagnostic.Hint}\n" : text;
    }

    public static void Note(string message) => Console.Error.WriteLine(TextReport.Printable(AsNote(message)));

    /// <summary>A warning about the call, not about a sheet.</summary>
    public static void Warn(string message, string code = Codes.Doubtful) =>
        Console.Error.WriteLine(TextReport.Printable($"geosheets: warning {code}: {message}"));

    public static int Refuse(UsageException refusal, bool asJson, bool asArray = false)
    {
        Console.Error.Write(
            TextReport.Printable($"geosheets: error {refusal.Code}: {refusal.Message}\n{(refusal.Hint.Length > 0 ? $"  hint: {refusal.Hint}\n" : "")}"));
        if (!asJson) return ExitStatus.Error;

        var diagnostic = new Diagnostic(Severity.Error, refusal.Code, new Place("", 0, 0), refusal.Message, refusal.Hint, "");
        PrintJson(new Calculation("", new FrontMatter()) { Diagnostics = [diagnostic] }, asArray);
        return ExitStatus.Error;
    }

    public static void PrintJson(Calculation calculation, bool asArray)
    {
        using var output = Console.OpenStandardOutput();
        if (asArray) output.Write("[\n"u8);
        JsonReport.Write(calculation, output);
        if (asArray) output.Write("]\n"u8);
    }

    /// <summary>Prints the warnings and notes of a reader that runs outside any sheet.</summary>
    public static T WithRemarks<T>(Func<T> read, out TableRemarks remarks)
    {
        var recorder = new Tracing.Recorder(Wording.Language.English, UnitSystem.Si, () => new Place("", 0, 0));
        recorder.Start();
        try
        {
            return read();
        }
        finally
        {
            RunContext.Stop();
            remarks = new TableRemarks(recorder.Findings.Warnings, [.. recorder.Findings.Basis.Assumptions]);
            foreach (var note in remarks.Notes) Note(note);
            foreach (var warning in remarks.Warnings) Warn($"{warning.Message} {warning.Hint}".TrimEnd(), warning.Code);
        }
    }

    private static string AsNote(string message) => $"geosheets: note: {message}";
}
