using GeoSheets.Files;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Syntax;

namespace GeoSheets.Engine.Parsing;

/// <summary>Reads a sheet and the files that it loads. It never loads the compiler.</summary>
internal sealed partial class SheetParser(ParsedSheet sheet)
{
    public const int MaxMarkdownDepth = 50;

    private static readonly Lazy<MarkdownPipeline> Pipeline = new(BuildPipeline);

    private int statements;

    /// <summary>Sets up Markdig and YamlDotNet, for a worker that is still waiting for its sheet.</summary>
    public static void Prepare()
    {
        const string Text = "---\ntitle: A\n---\n# A\n\n- *Words*, {{x}}, $x_1$\n\n```csharp\nvar x = 1.m;\n```\n";
        new SheetParser(new ParsedSheet(Path.Combine(AppContext.BaseDirectory, "sheet")) { UnsavedText = Text }).Parse();
    }

    public void Parse()
    {
        if (Open(sheet.Name, FileRole.Sheet, sheet.Start) is not { } file) return;
        if (file.Text.StartsWith("<!DOCTYPE html>", StringComparison.Ordinal) && file.Text.Contains("name=\"geosheets-report\"", StringComparison.Ordinal))
        {
            sheet.Error(Codes.Usage, sheet.Start, "This is a report, not a sheet.",
                "To run it again, use geosheets reproduce. For a PDF, use geosheets export.");
            return;
        }

        loading.Add(file.Name);
        var body = ReadFront(file, sheet.Member?.Detail);
        Appendices.Load(sheet);
        PackList.Check(sheet);
        if (ParseMarkdown(file, body) is not { } document) return;
        sheet.Document = new ProseBuilder(sheet, file, this).Build(document);

        // A pack may have chapters of prose.
        if (!sheet.HasErrors && !sheet.IsOfPack && sheet.Units.TrueForAll(unit => string.IsNullOrWhiteSpace(unit.Text)))
        {
            sheet.Warn(Codes.NothingRuns, sheet.Start, "Nothing in this sheet runs.",
                "Put the calculation between a line ```csharp and a line ```.");
        }
    }

    /// <summary>Refuses at once what the compiler or the run would refuse only after minutes.</summary>
    public bool IsWithinLimits(CodeScanner code, int newStatements, SourceFile file, int offset)
    {
        if (code.TooDeepAt is { } deep) sheet.Error(file.PlaceOf(offset + deep), CodeScanner.TooDeep());
        else if (code.TooLongAt is { } sign) sheet.Error(file.PlaceOf(offset + sign), CodeScanner.TooLong());
        else if ((statements += newStatements) <= Tracing.Recorder.MaxSteps) return true;
        else if (!sheet.HasErrors) sheet.Error(file.PlaceOf(offset), TooManyStatements());
        return false;
    }

    private static CalculationException TooManyStatements() => new(Codes.Limit,
        $"The sheet has more than {Tracing.Recorder.MaxSteps} steps, which is the limit.",
        "Each statement and each value in prose counts. Split the sheet, or read its data from a table.");

    public static void WarnOfRootedPath(string name, Place place, ParsedSheet sheet) =>
        sheet.Warn(Codes.NotReproducible, place, $"This sheet is not reproducible: '{name}' is a path of this machine.",
            "A path is relative to the file that names it.");

    /// <summary>
    /// Gives the sheet the front matter of this file, over its pack's detail, over its folder's defaults. Returns the text
    /// without it.
    /// </summary>
    private string ReadFront(SourceFile file, Detail? packDetail)
    {
        sheet.Front = new FrontMatter();
        if (FolderDefaults.Find(file.Name, sheet) is { } name
            && (Opened(name) ?? Open(name, FileRole.Loaded, file.PlaceOf(0))) is { } defaults)
        {
            FrontMatterReader.ReadDefaults(defaults, sheet);
            foreach (var listed in sheet.Front.Sheets.Concat(sheet.Front.Appendices).Take(1))
            {
                sheet.Error(Codes.FrontMatter, listed.Place, "A folder's defaults cannot list sheets or appendices.",
                    "List them in the front matter of the pack.");
            }

            sheet.Front = sheet.Front with { Sheets = [], Appendices = [] };
        }

        sheet.Front = sheet.Front with { Detail = packDetail ?? sheet.Front.Detail };
        var body = FrontMatterReader.Read(file, sheet);

        // In one report, 1,250 must not mean two things.
        sheet.Front = sheet.Front with { Language = sheet.Member?.Language ?? sheet.Front.Language };
        return body;
    }

    private SourceFile? Opened(string name) => sheet.Files.Find(file => sheet.Door.AreSame(file.Name, name));

    private SourceFile? Open(string name, FileRole role, Place askedAt)
    {
        try
        {
            var text = TextDecoder.Decode(
                role == FileRole.Sheet && sheet.UnsavedText is { } unsaved ? sheet.Door.Admit(name, unsaved) : sheet.Door.Read(name, role), name);
            var (converted, lines) = Notebooks.Notebook.IsNotebook(name) ? Notebooks.Notebook.ToSheet(name, text) : (text, null);

            // A notebook written on one line has no lines of its own to point at.
            var hasLines = lines is not null && lines.Zip(lines.Skip(1)).All(pair => pair.First <= pair.Second)
                && lines.DefaultIfEmpty().Max() <= text.AsSpan().Count('\n') + 2;
            sheet.Files.Add(new SourceFile(name, converted, hasLines ? lines : null));
            return sheet.Files[^1];
        }
        catch (Notebooks.NotebookException cell)
        {
            sheet.Error(new Place(name, Math.Max(1, cell.Line), 1), cell.Refusal);
            return null;
        }
        catch (CalculationException refusal)
        {
            sheet.Error(askedAt, refusal);
            return null;
        }
    }

    private MarkdownDocument? ParseMarkdown(SourceFile file, string body)
    {
        // Markdig needs many seconds for a deep list before it refuses one.
        var line = 0;
        while (line < file.LineCount && !IsTooDeep(file.Text.AsSpan(file.StartOf(line), file.StartOf(line + 1) - file.StartOf(line)))) line++;
        try
        {
            if (line == file.LineCount) return Markdown.Parse(body, Pipeline.Value);
        }
        catch (ArgumentException)
        {
            line = 0;
        }

        ReportTooDeep(sheet, new Place(file.Name, line + 1, 1));
        return null;
    }

    public static void ReportTooDeep(ParsedSheet sheet, Place place) =>
        sheet.Error(Codes.Limit, place, $"The text is nested more than {MaxMarkdownDepth} levels deep, which is the limit.",
            "Flatten the lists, quotes or brackets.");

    private static bool IsTooDeep(ReadOnlySpan<char> line)
    {
        int markers = 0, indent = 0;
        while (!line.IsEmpty)
        {
            var digits = Math.Max(0, line.IndexOfAnyExceptInRange('0', '9'));
            var marker = line is ['>', ..]
                ? 1 : line is ['-' or '*' or '+', ' ' or '\t', ..] ? 2 : digits > 0 && line[digits..] is ['.' or ')', ' ', ..] ? digits + 2 : 0;
            if (marker == 0 && line[0] is not (' ' or '\t')) break;
            if (marker > 0) markers++;
            else if (markers == 0) indent += line[0] == '\t' ? 4 : 1;
            line = line[Math.Max(marker, 1)..];
        }

        return markers > MaxMarkdownDepth || (markers > 0 && indent > 4 * MaxMarkdownDepth);
    }

    private static MarkdownPipeline BuildPipeline()
    {
        var builder = new MarkdownPipelineBuilder()
            .UsePipeTables().UseFootnotes().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).UsePreciseSourceLocation().DisableHtml();
        builder.BlockParsers.Insert(0, new Markdig.Extensions.Mathematics.MathBlockParser());
        builder.InlineParsers.Insert(0, new Tex.DollarParser());
        builder.InlineParsers.Insert(0, new ValueInlineParser());
        return builder.Build();
    }
}
