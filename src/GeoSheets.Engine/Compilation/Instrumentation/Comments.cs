using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>A trailing comment describes its line, and a closing [reference] in it goes to the margin.</summary>
internal static class Comments
{
    public static (string Description, string Reference) Of(SyntaxNode statement)
    {
        if (statement.ToFullString() is var text && !text.Contains("//", StringComparison.Ordinal) && !text.Contains("/*", StringComparison.Ordinal))
        {
            return ("", "");
        }

        // The statements inside a statement have comments of their own.
        var tokens = statement.DescendantTokens(node => node == statement || node is not (StatementSyntax or MemberDeclarationSyntax or SwitchSectionSyntax));
        var comments = tokens.SelectMany(token => token.TrailingTrivia)
            .Where(trivia => trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia)
            .Select(trivia => Split(trivia.ToString() is ['/', '*', .. var inside, '*', '/'] ? inside : trivia.ToString().TrimStart('/'))).ToList();
        if (comments.Count == 0) return ("", "");
        return (Join(" ", comments.Select(comment => comment.Description)), Join("; ", comments.Select(comment => comment.Reference)));
    }

    private static string Join(string separator, IEnumerable<string> parts) => string.Join(separator, parts.Where(part => part.Length > 0));

    private static (string Description, string Reference) Split(string comment)
    {
        comment = comment.Trim();
        if (!comment.EndsWith(']')) return (comment, "");
        var (open, depth) = (comment.Length - 1, 1);
        while (depth > 0 && --open >= 0) depth += comment[open] switch { ']' => 1, '[' => -1, _ => 0 };

        // In "the first of a[0]" the brackets are an index.
        var isReference = open == 0 || (open > 0 && char.IsWhiteSpace(comment[open - 1]));
        return isReference ? (comment[..open].Trim(), comment[(open + 1)..^1].Trim()) : (comment, "");
    }
}
