using System.Text;
using System.Text.RegularExpressions;

namespace GeoSheets.Reports.Archive;

/// <summary>The sheet's own file is "".</summary>
internal sealed record CodeLine(string File, int Number, string Text);

/// <summary>
/// The code that a report carries. Reports know no compiler, so statements are told apart by their punctuation.
/// </summary>
internal sealed partial class StoredCode
{
    private const int LongestStatement = 200;

    private readonly Dictionary<(string File, int Number), int> positions = [];

    public StoredCode(ReportArchive archive)
    {
        var sheets = (archive.Blocks ?? []).ToLookup(block => block.File, block => (block.Line, block.Code));
        if (archive.Blocks is not null) Add("", sheets[""]);
        foreach (var sheet in sheets.Where(sheet => sheet.Key.Length > 0)) Add(sheet.Key, sheet);

        // Steps know a file by the path that the sheet gave, which the results list in the same order.
        foreach (var (file, named) in archive.Files.Zip(archive.Result.GetProperty("files").EnumerateArray()))
        {
            if (file is { Role: "loaded", Content: { } bytes })
            {
                Add(ReportArchive.Text(named, "path"), [(1, Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF'))]);
            }
        }
    }

    /// <summary>The lines of each file that are not blank.</summary>
    public Dictionary<string, List<CodeLine>> Files { get; } = [];

    /// <summary>The words, numbers and operators of code or of a formula, spelt so that the two can be compared.</summary>
    public static List<string> Tokens(string text) => [.. Token().Matches(text).Select(token => token.Value.ToLowerInvariant())];

    /// <summary>From a line to the end of its statement; with <paramref name="hasBody"/>, to the end of its braces.</summary>
    public IReadOnlyList<CodeLine> StatementAt(string file, int number, bool hasBody)
    {
        if (!positions.TryGetValue((file, number), out var first)) return [];
        var (lines, statement, depth) = (Files[file], new List<CodeLine>(), 0);
        for (var i = first; i < lines.Count && statement.Count < LongestStatement; i++)
        {
            statement.Add(lines[i]);
            var code = TextOrComment().Replace(lines[i].Text, "").TrimEnd();
            var opensBlock = !hasBody && depth == 0 && code.EndsWith('{') && BlockHead().IsMatch(statement[0].Text);
            depth += code.AsSpan().CountAny('(', '[', '{') - code.AsSpan().CountAny(')', ']', '}');
            if (opensBlock || (depth <= 0 && code is [.., ';' or '}'])) break;
        }

        return statement;
    }

    private void Add(string file, IEnumerable<(int Line, string Code)> blocks)
    {
        var lines = blocks.SelectMany(block => block.Code.Split('\n')
            .Select((text, i) => new CodeLine(file, block.Line + i, Spelling.Squeezed(text))));
        if (!Files.TryAdd(file, [.. lines.Where(line => line.Text.Length > 0)])) return;
        foreach (var (i, line) in Files[file].Index()) positions[(file, line.Number)] = i;
    }

    [GeneratedRegex(@"[0-9]+(?:\.[0-9]+)?|\p{L}[\p{L}0-9]*|[<>=!]=|&&|\|\||[-+*/<>!%]")]
    private static partial Regex Token();

    [GeneratedRegex("""
        "(?:[^"\\]|\\.)*"|//.*
        """)]
    private static partial Regex TextOrComment();

    [GeneratedRegex(@"^(?:\} ?)?(?:if|else|switch)\b")]
    private static partial Regex BlockHead();
}
