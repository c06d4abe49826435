using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>Hands LINQ's Zip to a <see cref="ZipWatch{T}"/>, unless its lists differ in length on purpose.</summary>
internal static class ZipTaps
{
    private const int LongestChain = 20;

    public static void Watch(Plan plan, InvocationExpressionSyntax call)
    {
        if (call.Expression is not MemberAccessExpressionSyntax { Name: IdentifierNameSyntax { Identifier.Text: nameof(Enumerable.Zip) } } access) return;
        var script = plan.Script;
        if (script.SymbolOf(call) is not IMethodSymbol { ReducedFrom: not null } method || !method.ContainingType.Is(typeof(Enumerable))) return;

        if (access.FollowsConditionalAccess()) return;
        if (call.ArgumentList.Arguments.Select(argument => argument.Expression).Append(access.Expression).Any(list => IsUnequalOnPurpose(script, list, 0)))
        {
            return;
        }

        plan.Through(access.Expression, Layer.Site, nameof(Tap.Zipped), plan.Add(new Site(script.SpanOf(access.Name))));
    }

    /// <summary>A list that is shifted against another, as in xs.Zip(xs.Skip(1)), or one that is generated and may have no end.</summary>
    private static bool IsUnequalOnPurpose(Script script, ExpressionSyntax? list, int depth) => depth < LongestChain && list?.WithoutBrackets() switch
    {
        InvocationExpressionSyntax call when script.SymbolOf(call) is IMethodSymbol method => method.Name switch
        {
            _ when method.IsIterator => true,
            "Skip" or "SkipLast" or "Prepend" or "Append" or "Range" or "Repeat" or "InfiniteSequence" => method.IsDotNet(),
            nameof(Enumerable.Zip) => false,
            _ => IsUnequalOnPurpose(script, (call.Expression as MemberAccessExpressionSyntax)?.Expression, depth + 1),
        },
        ElementAccessExpressionSyntax { ArgumentList.Arguments: [{ Expression: RangeExpressionSyntax }] } => true,
        CollectionExpressionSyntax { Elements.Count: > 1 } joined => joined.Elements.Any(element => element is SpreadElementSyntax),
        IdentifierNameSyntax name => IsUnequalOnPurpose(script, script.OnlyValueOf(script.SymbolOf(name)), depth + 1),
        _ => false,
    };
}
