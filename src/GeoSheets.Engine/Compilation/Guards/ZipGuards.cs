using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>Makes Zip refuse to leave items out, but for those of a list that is longer on purpose.</summary>
internal sealed class ZipGuards(Plan plan)
{
    private const int LongestChain = 20;

    private readonly Script script = plan.Script;

    private enum Length
    {
        Natural,

        /// <summary>As xs.Skip(1) is, so that its partners are longer.</summary>
        Shortened,

        /// <summary>As xs.Prepend(0) is, or a generated list that may have no end.</summary>
        Lengthened,
    }

    public void Add()
    {
        foreach (var call in script.Tappable.OfType<InvocationExpressionSyntax>())
        {
            if (call.Calls() != nameof(Enumerable.Zip) || script.SymbolOf(call) is not IMethodSymbol method) continue;
            if (method.ContainingType.Is(typeof(Enumerable))) Watch(call, method);
        }
    }

    private void Watch(InvocationExpressionSyntax call, IMethodSymbol method)
    {
        var lists = call.ArgumentList.Arguments
            .Where(argument => script.ParameterOf(argument)?.Type.TypeKind != TypeKind.Delegate)
            .Select(ExpressionSyntax? (argument) => argument.Expression)
            .ToList();
        if (method.ReducedFrom is not null) lists.Add((call.Expression as MemberAccessExpressionSyntax)?.Expression);

        var shortened = lists.FindAll(list => LengthOf(list, 0) == Length.Shortened);
        var spare = lists.FindAll(list => LengthOf(list, 0) == Length.Lengthened || shortened.Exists(other => other != list));
        var canMarkAll = spare.TrueForAll(list => list?.FollowsConditionalAccess() == false);
        if (!canMarkAll || !plan.CallStrictly(call)) return;
        foreach (var list in spare) plan.Through(list!, Layer.Site, nameof(Tap.MayBeLonger));
    }

    private Length LengthOf(ExpressionSyntax? list, int depth) => list?.WithoutBrackets() switch
    {
        _ when depth > LongestChain => Length.Natural,
        InvocationExpressionSyntax call when script.SymbolOf(call) is IMethodSymbol method => method.Name switch
        {
            _ when method.IsIterator => Length.Lengthened,
            "Skip" or "SkipLast" when method.IsDotNet() => Length.Shortened,
            "Prepend" or "Append" or "Range" or "Repeat" or "InfiniteSequence" when method.IsDotNet() => Length.Lengthened,
            nameof(Enumerable.Zip) => Length.Natural,
            _ => LengthOf(call.Receiver(), depth + 1),
        },
        ElementAccessExpressionSyntax { ArgumentList.Arguments: [{ Expression: RangeExpressionSyntax }] } => Length.Shortened,
        CollectionExpressionSyntax { Elements: [_, _, ..] parts } when parts.OfType<SpreadElementSyntax>().Any() =>
            Length.Lengthened,
        IdentifierNameSyntax name => LengthOf(script.OnlyValueOf(script.SymbolOf(name)), depth + 1),
        _ => Length.Natural,
    };
}
