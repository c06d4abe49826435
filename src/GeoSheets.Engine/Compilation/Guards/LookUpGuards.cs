using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>Look-ups that give 0 when nothing is found, and 0 passes most checks: FirstOrDefault, Find, an ignored TryGetValue.</summary>
internal sealed class LookUpGuards(Plan plan)
{
    private readonly Script script = plan.Script;

    public void Add()
    {
        foreach (var call in script.Tappable.OfType<InvocationExpressionSyntax>())
        {
            switch (call.MethodName()?.Identifier.Text)
            {
                case "FirstOrDefault" or "LastOrDefault" or "SingleOrDefault" or "ElementAtOrDefault" or "DefaultIfEmpty" or "Find" or "FindLast":
                    WatchSearch(call);
                    break;
                case "GetValueOrDefault":
                    WatchDefault(call);
                    break;
                case "TryGetValue" or "TryParse":
                    WatchAnswer(call);
                    break;
            }
        }
    }

    /// <summary>A real number, or a tuple or a struct with one in it. Null would stop the sheet by itself.</summary>
    private static bool HoldsReal(ITypeSymbol? type) => type.IsReal()
        || (type is { IsValueType: true } && SymbolEqualityComparer.Default.Equals(type, type.WithoutNullable())
            && (type.IsTupleType || type.IsInSheet() || type.Name == nameof(KeyValuePair))
            && type.GetMembers().Any(member => member.TypeOfVariable().IsReal()));

    private static string EntryOf(InvocationExpressionSyntax call) =>
        $"{call.Receiver()?.OneLine()}[{call.ArgumentList.Arguments[0].Expression.OneLine()}]";

    /// <summary>In total[k] = total.GetValueOrDefault(k) + x the 0 is meant.</summary>
    private static bool IsTally(InvocationExpressionSyntax call)
    {
        var scope = call.Ancestors().First(ancestor => ancestor is BlockSyntax or CompilationUnitSyntax);
        var entry = EntryOf(call);
        return scope.DescendantNodes().OfType<AssignmentExpressionSyntax>()
            .Any(assignment => assignment.Span.End >= call.Span.End && assignment.Left.OneLine() == entry);
    }

    private IMethodSymbol? WithoutOwnDefault(InvocationExpressionSyntax call) =>
        script.SymbolOf(call) is IMethodSymbol method && method.IsDotNet() && method.Parameters.All(parameter => parameter.Name != "defaultValue")
            ? method
            : null;

    private void WatchSearch(InvocationExpressionSyntax call)
    {
        if (WithoutOwnDefault(call) is not { ContainingType.Name: nameof(Enumerable) or nameof(Array) or nameof(List<>) } method) return;
        var found = method.Name == nameof(Enumerable.DefaultIfEmpty) ? method.ReturnType.ItemType() : method.ReturnType;
        if (HoldsReal(found) || found.IsInteger()) plan.CallStrictly(call);
    }

    private void WatchDefault(InvocationExpressionSyntax call)
    {
        if (WithoutOwnDefault(call) is not { IsExtensionMethod: true } method || !HoldsReal(method.ReturnType)) return;
        if (!IsTally(call)) plan.CallStrictly(call);
    }

    private void WatchAnswer(InvocationExpressionSyntax call)
    {
        if (!call.IsDiscarded() || WithoutOwnDefault(call) is not { Parameters: [_, .., var found] } || !HoldsReal(found.Type)) return;
        if (!IsTally(call)) plan.Guard(call, nameof(Tap.Found), call);
    }
}
