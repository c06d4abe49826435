using System.Globalization;
using System.Text.RegularExpressions;
using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GeoSheets.Engine.Compilation;

/// <summary>Explains code that does not parse. Most of it is mathematics as it is written on paper, or pasted from a PDF.</summary>
internal static partial class SyntaxErrors
{
    public static IEnumerable<CodeProblem> Find(IReadOnlyList<CodeUnit> units, int unit, SyntaxNode root, Language language)
    {
        CodeProblem Problem(string code, TextSpan span, Phrase message, Phrase hint) =>
            new(Severity.Error, code, ScriptText.SpanIn(units, unit, span), message, hint);

        if (TooDeep(root) is var (deep, refusal)) return [Problem(refusal.Code, new TextSpan(deep.SpanStart, 1), refusal.Problem, refusal.Advice)];

        if (root.ContainsDirectives
            && root.GetFirstDirective(directive => directive is ReferenceDirectiveTriviaSyntax or LoadDirectiveTriviaSyntax) is { } reference)
        {
            return
            [
                Problem(Codes.Load, reference.Span, "A sheet cannot use this directive.",
                    "To share code, write #load \"common.geosheet\" on a line of its own.")
            ];
        }

        // Later errors of a parser are mostly echoes of its first.
        if (root.GetDiagnostics().Where(error => error.Severity == DiagnosticSeverity.Error).MinBy(error => error.Location.SourceSpan.Start) is not { } first)
        {
            return [];
        }

        var (text, at) = (units[unit].Text, first.Location.SourceSpan);
        var code = WithoutCommentsAndStrings(text);
        var lineStart = text.AsSpan(0, Math.Min(at.Start, text.Length)).LastIndexOf('\n') + 1;
        var pasted = Enumerable.Range(lineStart, code.Length - lineStart).Where(i => Replacement(code, i) is not null)
            .DistinctBy(i => code[i]).Take(10).ToList();
        var lineEnd = text.IndexOf('\n', Math.Min(at.End + 1, text.Length)) is >= 0 and var end ? end : text.Length;
        if (pasted.Count > 0 && pasted[0] < lineEnd)
        {
            return pasted.Select(i => Problem(Codes.PastedCharacter, new TextSpan(i, 1),
                $"The character {code[i]} (U+{((int)code[i]).ToString("X4", CultureInfo.InvariantCulture)}) is not C#.", Replacement(code, i)!.Value));
        }

        if (units[unit].IsInline && Format().Match(text) is { Success: true } format
            && SyntaxFactory.ParseExpression(format.Groups[1].Value) is { ContainsDiagnostics: false } value)
        {
            var mended = $"{(value is BinaryExpressionSyntax ? $"({value})" : value)}.ToString(\"{format.Groups[2].Value}\")";
            return [Problem(Codes.Syntax, new TextSpan(format.Groups[1].Length, 1), "A value in prose takes no format after a colon.",
                $"Write {Spelling.Shorten(mended)}, or set digits in the front matter.")];
        }

        var line = code[lineStart..lineEnd];
        if (DecimalComma().Match(line) is { Success: true } comma && lineStart + comma.Index <= at.Start
            && at.Start <= lineStart + comma.Index + comma.Length + 1)
        {
            Phrase advice = Thousands().IsMatch(comma.Value)
                ? (Phrase)$"Write {comma.Value.Replace(",", "", StringComparison.Ordinal)} if it separates thousands, or {comma.Value.Replace(',', '.')} if it marks decimals."
                : (Phrase)$"Write a point, {comma.Value.Replace(',', '.')}, and no sign between thousands.";
            return
            [
                Problem(Codes.PastedCharacter, new TextSpan(lineStart + comma.Groups[1].Index, 1),
                    $"The comma in {comma.Value} is not a decimal sign in C#.", advice)
            ];
        }

        if (LooseUnit().Matches(line).FirstOrDefault(match => UnitSuffixes.Exists(match.Groups[2].Value)) is { } loose)
        {
            return
            [
                Problem(Codes.Syntax, new TextSpan(lineStart + loose.Index, loose.Length), "A unit is joined to its number by a dot.",
                    $"Write {loose.Groups[1].Value}.{loose.Groups[2].Value}.")
            ];
        }

        Phrase hint = line.Contains("**", StringComparison.Ordinal) ? (Phrase)"For a power, write Pow(a, 2)."
            : line.TrimStart().StartsWith("record.", StringComparison.Ordinal)
                ? (Phrase)"A statement that starts with 'record' declares a type. Give the variable another name."
            : WordOperator().IsMatch(code.AsSpan(Math.Min(at.Start, code.Length))) ? (Phrase)"Join conditions with && for and, and || for or."
            : BarePoint().IsMatch(line) ? (Phrase)"Put a digit or a unit after the point: 10.0 or 10.m."
            : ImpliedProduct().Match(line) is { Success: true } product
                ? (Phrase)$"Write the multiplication out: {product.Groups[1].Value} * {product.Groups[2].Value}"
            : first.Id == "CS1002" || (first.Id == "CS1003" && at.Start >= lineStart + line.Split('\n')[0].TrimEnd().Length)
                ? (Phrase)"End each statement with a semicolon."
            : (Phrase)"Look for a missing bracket, operator or semicolon at this place.";
        return [Problem(Codes.Syntax, at, Phrase.Verbatim(CompilerMessages.WordsOf(first, language)), hint)];
    }

    private static Phrase? Replacement(string code, int at) => code[at] switch
    {
        '−' or '–' or '—' or '‐' or '‑' => (Phrase)$"Replace it with {"-"}",
        '×' or '·' or '⋅' or '∙' or '∗' => (Phrase)$"Replace it with {"*"}",
        '÷' or '∕' or '⁄' => (Phrase)$"Replace it with {"/"}",
        '≤' or '⩽' => (Phrase)$"Replace it with {"<="}",
        '≥' or '⩾' => (Phrase)$"Replace it with {">="}",
        '≠' => (Phrase)$"Replace it with {"!="}",
        '∆' => (Phrase)$"Replace it with {"Delta"}",
        '√' => (Phrase)$"Replace it with {"Sqrt(x)"}",
        '½' => (Phrase)$"Replace it with {"1.0/2"}",
        '“' or '”' or '„' or '«' or '»' => (Phrase)$"Replace it with {"\""}",
        '°' => (Phrase)"Write 30.deg for an angle, or 20.degC for a temperature.",
        '²' or '³' or '⁴' =>
            (Phrase)$"Write {"m" + ("²³⁴".IndexOf(code[at], StringComparison.Ordinal) + 2)} in a unit, or {$"Pow(x, {"²³⁴".IndexOf(code[at], StringComparison.Ordinal) + 2})"} for a power.",
        '′' or '″' or '´' or '’' or '\'' when at > 0 && char.IsLetterOrDigit(code[at - 1]) => (Phrase)"End the name with _prime or _eff, as in phi_prime.",
        '‘' or '’' or '′' => (Phrase)$"Replace it with {"\""}",
        '%' when at > 0 && char.IsAsciiDigit(code[at - 1]) && code.AsSpan(at + 1).TrimStart() is [';' or ')' or ',' or '*', ..] =>
            (Phrase)$"Replace it with {".percent"}",
        >= '₀' and <= '₉' => (Phrase)$"Replace it with {"_" + (code[at] - '₀')}",
        > '~' and var other when !char.IsWhiteSpace(other) && !SyntaxFacts.IsIdentifierPartCharacter(other) && !char.IsSurrogate(other) =>
            (Phrase)"Remove it, or move it into a comment.",
        _ => default(Phrase?),
    };

    private static string WithoutCommentsAndStrings(string text)
    {
        var code = text.ToCharArray();
        for (var at = 0; at < text.Length;)
        {
            var isPrime = text[at] == '\'' && at > 0 && char.IsLetterOrDigit(text[at - 1]);
            var length = isPrime ? 1 : CodeScanner.TokenLength(text.AsSpan(at));

            // A string that never closes may have been meant to close at a curly quote.
            var isOpen = text[at] == '"' && text[at + length - 1] != '"';
            if (length > 1) code.AsSpan(at, length).Fill(' ');
            if (isOpen && text.IndexOf('”', at, length) is >= 0 and var curly) code[curly] = '”';
            at += length;
        }

        return new string(code);
    }

    private static (SyntaxNode Node, CalculationException Refusal)? TooDeep(SyntaxNode root)
    {
        for (var pending = new Stack<(SyntaxNode Node, int Depth, int Nesting)>([(root, 0, 0)]); pending.TryPop(out var next);)
        {
            if (next.Nesting > CodeScanner.MaxDepth) return (next.Node, CodeScanner.TooDeep());
            if (next.Depth > CodeScanner.MaxChain) return (next.Node, CodeScanner.TooLong());

            // Each level takes a character or more.
            if (next.Nesting + next.Node.Span.Length < CodeScanner.MaxDepth && next.Depth + 10 * next.Node.Span.Length < CodeScanner.MaxChain) continue;
            var nests = next.Node is PrefixUnaryExpressionSyntax or ConditionalExpressionSyntax or LambdaExpressionSyntax
                or CastExpressionSyntax or GenericNameSyntax
                or IfStatementSyntax { Parent: not ElseClauseSyntax } || next.Node.IsLoop();
            foreach (var child in next.Node.ChildNodes()) pending.Push((child, next.Depth + 1, next.Nesting + (nests ? 1 : 0)));
        }

        return null;
    }

    [GeneratedRegex(@"(?<![\w.])\d+(,)\d+(\.[A-Za-z]\w*)?")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"(?<![\w.])(\d+(?:\.\d+)?(?:[eE][-+]?\d+)?) *([A-Za-z]\w*)")]
    private static partial Regex LooseUnit();

    [GeneratedRegex(@"^(.+):\s*([A-Za-z]\d*|[0#.,]+%?)\s*$")]
    private static partial Regex Format();

    [GeneratedRegex(@"^[1-9]\d{0,2},\d{3}(?!\d)")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"^\s*(and|or|AND|OR)\b")]
    private static partial Regex WordOperator();

    [GeneratedRegex(@"(?<![\w.])\d+\. *[-+*/;,)]")]
    private static partial Regex BarePoint();

    [GeneratedRegex(@"(?<![\w.])(?!0[xXbB])((?>\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)) *(?![dDfFmMlLuU]\b|(?:and|or|when|is|switch|select|where)\b)(\p{L}\w*)")]
    private static partial Regex ImpliedProduct();
}
