using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Binding;

/// <summary>Questions about the shape of code and where it stands, which need no binding.</summary>
internal static class Shapes
{
    /// <summary>The name of the method that is called, without what stands before it.</summary>
    public static SimpleNameSyntax? MethodName(this InvocationExpressionSyntax call) => call.Expression switch
    {
        MemberAccessExpressionSyntax access => access.Name,
        MemberBindingExpressionSyntax binding => binding.Name,
        var other => other as SimpleNameSyntax,
    };

    /// <summary>The text of <see cref="MethodName"/>; empty for anything but a call by name.</summary>
    public static string Calls(this SyntaxNode? node) =>
        (node as InvocationExpressionSyntax)?.MethodName()?.Identifier.ValueText ?? "";

    /// <summary>The xs of xs.Sum(), where that is an expression of its own.</summary>
    public static ExpressionSyntax? Receiver(this InvocationExpressionSyntax call) =>
        call.Expression is MemberAccessExpressionSyntax access && !access.FollowsConditionalAccess()
            ? access.Expression
            : null;

    /// <summary>The whole of wall.Check, given Check.</summary>
    public static ExpressionSyntax Callee(this SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access when access.Name == name => access,
        MemberBindingExpressionSyntax binding => binding,
        _ => name,
    };

    public static List<ExpressionSyntax> Arguments(this InvocationExpressionSyntax call) =>
        [.. call.ArgumentList.Arguments.Select(argument => argument.Expression)];

    /// <summary>The text that a call is given as its only argument, as in x.In("mm").</summary>
    public static string? OnlyText(this InvocationExpressionSyntax call) =>
        call.Arguments() is [LiteralExpressionSyntax { Token.Value: string text }] ? text : null;

    public static bool IsSameCode(this ExpressionSyntax a, ExpressionSyntax b) => a.IsEquivalentTo(b, topLevel: false);

    public static bool IsProduct(this SyntaxNode? node) =>
        node?.Kind() is SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression;

    /// <summary>The factors of a product, each with whether it multiplies or divides.</summary>
    public static IEnumerable<(ExpressionSyntax Factor, bool Multiplies)> Factors(this ExpressionSyntax product)
    {
        for (var pending = new Stack<(ExpressionSyntax, bool)>([(product, true)]); pending.TryPop(out var next);)
        {
            var (part, multiplies) = next;
            if (part.WithoutBrackets() is BinaryExpressionSyntax binary && binary.IsProduct())
            {
                pending.Push((binary.Right, multiplies == binary.IsKind(SyntaxKind.MultiplyExpression)));
                pending.Push((binary.Left, multiplies));
            }
            else
            {
                yield return (part.WithoutBrackets(), multiplies);
            }
        }
    }

    /// <summary>The factors above the line.</summary>
    public static IEnumerable<ExpressionSyntax> Multipliers(this ExpressionSyntax product) =>
        product.Factors().Where(part => part.Multiplies).Select(part => part.Factor);

    /// <summary>The function that has this parameter. Null for a parameter of a record or a delegate.</summary>
    public static SyntaxNode? Owner(this ParameterSyntax parameter) =>
        (parameter.Parent is BaseParameterListSyntax list ? list.Parent : parameter.Parent) is { } owner
        && owner.IsFunction() ? owner : null;

    /// <summary>What encloses the node, up to its own function.</summary>
    public static IEnumerable<SyntaxNode> AncestorsInFunction(this SyntaxNode node) =>
        node.Ancestors().TakeWhile(ancestor => !ancestor.IsFunction());

    /// <summary>What encloses the node but not the other.</summary>
    public static IEnumerable<SyntaxNode> AncestorsApartFrom(this SyntaxNode node, SyntaxNode other) =>
        node.Ancestors().TakeWhile(ancestor => !ancestor.Contains(other));

    /// <summary>Whether what stands inside may run more than once.</summary>
    public static bool Repeats(this SyntaxNode node) => node.IsLoop() || node.IsFunction();

    public static bool Branches(this SyntaxNode node) =>
        node is IfStatementSyntax or SwitchSectionSyntax or ConditionalExpressionSyntax;

    public static Op? ComparisonOf(SyntaxKind kind) => kind switch
    {
        SyntaxKind.LessThanExpression => Op.Less,
        SyntaxKind.LessThanOrEqualExpression => Op.LessOrEqual,
        SyntaxKind.GreaterThanExpression => Op.Greater,
        SyntaxKind.GreaterThanOrEqualExpression => Op.GreaterOrEqual,
        SyntaxKind.EqualsExpression => Op.Equal,
        SyntaxKind.NotEqualsExpression => Op.NotEqual,
        _ => null,
    };

    public static IEnumerable<ExpressionSyntax>? ItemsOf(ExpressionSyntax list) => list switch
    {
        CollectionExpressionSyntax collection when collection.Elements.All(element => element is ExpressionElementSyntax) =>
            collection.Elements.Cast<ExpressionElementSyntax>().Select(element => element.Expression),
        ImplicitArrayCreationExpressionSyntax array => array.Initializer.Expressions,
        ArrayCreationExpressionSyntax array => array.Initializer?.Expressions,
        InitializerExpressionSyntax initializer
            when initializer.Kind() is SyntaxKind.ArrayInitializerExpression
            or SyntaxKind.CollectionInitializerExpression
            && !initializer.Expressions.Any(item => item.IsKind(SyntaxKind.ComplexElementInitializerExpression)) =>
            initializer.Expressions,
        _ => null,
    };

    public static ExpressionSyntax? TargetOf(ExpressionSyntax expression) => expression switch
    {
        AssignmentExpressionSyntax
        {
            Left: IdentifierNameSyntax { Identifier.Text: not "_" } or MemberAccessExpressionSyntax
                or ElementAccessExpressionSyntax,
            Right: not RefExpressionSyntax
        } assignment => assignment.Left,
        PostfixUnaryExpressionSyntax increment when increment.IsIncrement() => increment.Operand,
        PrefixUnaryExpressionSyntax increment when increment.IsIncrement() => increment.Operand,
        _ => null,
    };

    /// <summary>The author's expression, without the call that made a statement of it.</summary>
    public static ExpressionSyntax Unwrap(ExpressionSyntax expression) =>
        expression is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: ScriptText.Tap } } } bare
            ? bare.ArgumentList.Arguments[0].Expression
            : expression;
}
