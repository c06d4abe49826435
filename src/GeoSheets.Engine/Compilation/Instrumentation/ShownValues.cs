using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>Decides whether the argument of a Show is printed with its formula.</summary>
internal static class ShownValues
{
    /// <summary>Naming or picking values is not computing them, and the arithmetic of a figure is its layout.</summary>
    public static bool AreComputed(Script script, ExpressionSyntax subject) =>
        !script.TypeOf(subject).IsFigure() && subject.DescendantNodesAndSelf().Any(node => node switch
        {
            BinaryExpressionSyntax or ConditionalExpressionSyntax or SwitchExpressionSyntax => true,
            PrefixUnaryExpressionSyntax unary => script.Read(unary) is null,
            InvocationExpressionSyntax call => Computes(script, call),
            _ => false,
        });

    private static bool Computes(Script script, InvocationExpressionSyntax call) => script.SymbolOf(call) is IMethodSymbol method
        && (method.IsInSheet() || method.MethodKind == MethodKind.DelegateInvoke
            || (method.ReturnType.WithoutNullable().IsNumber() && !method.ContainingType.IsQuantity())
            || (method.Name == nameof(Enumerable.Select) && call.ArgumentList.Arguments is [{ Expression: not AnonymousFunctionExpressionSyntax }]));
}
