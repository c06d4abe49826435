using Markdig.Extensions.Footnotes;
using Markdig.Syntax;

namespace GeoSheets.Engine.Parsing;

/// <summary>A fenced block of C#. Its code is the file's own text, so an offset in one is an offset in the other.</summary>
internal sealed record Fence(BlockMode Mode, int Offset, string Code)
{
    private static readonly string[] Languages = ["csharp", "cs", "c#"], Options = ["hide", "source", "skip"];

    /// <summary>Null for a block in another language.</summary>
    public static Fence? Read(FencedCodeBlock fence, SourceFile file, ParsedSheet sheet)
    {
        var words = $"{fence.Info} {fence.Arguments}".ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var place = new Place(file.Name, file.NumberOf(fence.Line), fence.Column + 1, file.LineAt(fence.Line).Trim().Length);
        if (words.Length == 0 || !Languages.Contains(words[0]))
        {
            var isNearMiss = words.Length > 0 && (words[0].Contains("sharp", StringComparison.Ordinal)
                || words[0] is "c" or "geosheet" || Spelling.Nearest(words[0], ["csharp"]) is not null);
            if (isNearMiss || words.Length == 0) ReportNotRun(fence.Lines.ToString(), sheet, place, isNearMiss);
            return null;
        }

        if (words.Length > 2 || (words.Length == 2 && !Options.Contains(words[1])))
        {
            sheet.Error(Codes.BlockOption, place, $"'{string.Join(' ', words[1..])}' is not an option of a block.",
                "A block takes one of hide, source and skip, or none.");
        }

        var (quotes, inFootnote) = (0, false);
        for (var parent = fence.Parent; parent is not null; parent = parent.Parent)
        {
            if (parent is QuoteBlock) quotes++;
            inFootnote |= parent is Footnote;
        }

        var mode = words[^1] switch { "hide" => BlockMode.Hide, "source" => BlockMode.Source, "skip" => BlockMode.Skip, _ => BlockMode.Normal };
        if (inFootnote && mode != BlockMode.Skip)
        {
            sheet.Error(Codes.BlockOption, place, "Code in a footnote cannot run.", "Move it into the text, or mark it csharp skip.");
        }

        var start = file.StartOf(fence.Line + 1);
        var code = file.Text[start..file.StartOf(fence.Line + 1 + fence.Lines.Count)];
        return new Fence(mode, start, quotes == 0 ? code : string.Join('\n', code.Split('\n').Select(line => WithoutQuoteMarks(line, quotes))));
    }

    /// <summary>
    /// Warns of text that looks like a sheet's code. If it holds a check, that check is lost, which is an error.
    /// </summary>
    public static void ReportNotRun(string text, ParsedSheet sheet, Place place, bool isMeantAsCode = false)
    {
        var lines = text.Split('\n', StringSplitOptions.TrimEntries);
        bool HasLine(string start, string mark = "") => Array.Exists(lines,
            line => line.StartsWith(start, StringComparison.Ordinal) && line.Contains(mark, StringComparison.Ordinal));

        Phrase hint = "Put the calculation between a line ```csharp and a line ```. To print code without running it, write ```csharp skip.";
        if (HasLine("Check(", ";"))
        {
            sheet.Error(Codes.LostCheck, place, "This looks like code with a check, but it does not run.", hint);
        }
        else if (isMeantAsCode || HasLine("var ", ";") || HasLine("Check(") || HasLine("#load \"") || HasLine("#use \""))
        {
            sheet.Warn(Codes.NothingRuns, place, "This looks like code, but it does not run.", hint);
        }
    }

    private static string WithoutQuoteMarks(string line, int quotes)
    {
        var characters = line.ToCharArray();
        for (var i = 0; i < characters.Length && quotes > 0 && characters[i] is ' ' or '\t' or '>'; i++)
        {
            if (characters[i] != '>') continue;
            characters[i] = ' ';
            quotes--;
        }

        return new string(characters);
    }
}
