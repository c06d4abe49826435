namespace GeoSheets.Engine.Parsing;

internal enum Directive { Load, Use, Reference }

/// <summary>
/// Finds #load, #use and #r lines, and runaway nesting and length, outside comments and strings, without the
/// compiler.
/// </summary>
internal sealed class CodeScanner
{
    public const int MaxDepth = 200, MaxChain = 2500;

    /// <summary>Only a parser can tell how signs chain, but it takes seconds over so many more than <see cref="MaxChain"/> of them.</summary>
    private const int HopelessSigns = 10 * MaxChain;

    public CodeScanner(string code)
    {
        var (depth, signs, atLineStart) = (0, 0, true);
        for (var at = 0; at < code.Length;)
        {
            var rest = code.AsSpan(at);
            var length = atLineStart && DirectiveAt(rest) is { } directive ? ReadLoad(rest, at, directive) : TokenLength(rest);
            if (rest[0] is '(' or '[' or '{' && ++depth > MaxDepth) TooDeepAt ??= at;
            if (rest[0] is ')' or ']' or '}') depth--;
            if (rest[0] == ';' || (rest[0] == ',' && depth == 0)) Statements++;
            if (rest[0] is ';' or ',') signs = 0;
            if (length == 1 && rest[0] is '+' or '-' or '*' or '/' or '%' or '&' or '|' or '?' && ++signs > HopelessSigns) TooLongAt ??= at;
            atLineStart = rest[0] == '\n' || (atLineStart && char.IsWhiteSpace(rest[0]));
            at += length;
        }
    }

    /// <summary>The path is null when the line is malformed.</summary>
    public List<(int Start, int End, string? Path, Directive Kind)> Loads { get; } = [];

    public int? TooDeepAt { get; }

    public int? TooLongAt { get; }

    /// <summary>At any depth, since the compiler is no quicker inside a block. Each variable of a top-level declaration counts.</summary>
    public int Statements { get; }

    public static CalculationException TooDeep() =>
        new(Codes.Limit, $"The code is nested more than {MaxDepth} levels deep, which is the limit.", "Split the formula into steps.");

    public static CalculationException TooLong() => new(Codes.Limit,
        $"The statement is longer than the limit of about {MaxChain} terms or {MaxChain / 2} branches.", "Split it, or put the values in a list.");

    /// <summary>The length of the comment or string with which the text starts, or 1.</summary>
    public static int TokenLength(ReadOnlySpan<char> text) => text switch
    {
        ['/', '/', ..] => Through(text, 2, "\n") is var end && text[end - 1] == '\n' ? end - 1 : end,
        ['/', '*', ..] => Through(text, 2, "*/"),
        ['"', '"', '"', ..] => Through(text, 3, "\"\"\""),
        ['@', '"', ..] => Through(text, 2, "\""),
        ['"' or '\'', ..] => QuotedLength(text),
        _ => 1,
    };

    private static Directive? DirectiveAt(ReadOnlySpan<char> text) => text switch
    {
        ['#', 'l', 'o', 'a', 'd', ..] => Directive.Load,
        ['#', 'u', 's', 'e', ..] => Directive.Use,
        ['#', 'r', ' ' or '\t' or '"', ..] => Directive.Reference,
        _ => null,
    };

    private int ReadLoad(ReadOnlySpan<char> text, int start, Directive kind)
    {
        var line = text.IndexOf('\n') is >= 0 and var end ? text[..end] : text;
        var word = kind switch { Directive.Load => "#load", Directive.Use => "#use", _ => "#r" };
        var parts = line[word.Length..].ToString().Split('"', 3);
        var isWellFormed = parts.Length == 3 && string.IsNullOrWhiteSpace(parts[0]) && parts[2].Trim().TrimStart(';').TrimStart() is "" or ['/', '/', ..];
        Loads.Add((start, start + line.Length, isWellFormed ? parts[1] : null, kind));
        return line.Length;
    }

    private static int Through(ReadOnlySpan<char> text, int from, string closing) =>
        text[from..].IndexOf(closing) is >= 0 and var found ? from + found + closing.Length : text.Length;

    private static int QuotedLength(ReadOnlySpan<char> text)
    {
        for (var at = 1; at < text.Length; at++)
        {
            if (text[at] == text[0]) return at + 1;
            if (text[at] == '\n') return at;
            if (text[at] == '\\') at++;
        }

        return text.Length;
    }
}
