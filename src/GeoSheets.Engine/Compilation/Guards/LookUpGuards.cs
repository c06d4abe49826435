using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>Look-ups that give 0 when nothing is found: FirstOrDefault, Find, an ignored TryGetValue.</summary>
internal sealed class LookUpGuards(Plan plan)
{
    private readonly Script script = plan.Script;

    public void Add()
    {
        foreach (var call in script.Tappable.OfType<InvocationExpressionSyntax>())
        {
            switch (call.Calls())
            {
                case "FirstOrDefault" or "LastOrDefault" or "SingleOrDefault" or "ElementAtOrDefault":
                case "DefaultIfEmpty" or "Find" or "FindLast":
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
    private static bool HoldsReal(ITypeSymbol? type)
    {
        if (type.IsReal()) return true;
        if (type is not { IsValueType: true }) return false;
        var isPlainData = type.IsTupleType || type.IsInSheet() || type.Name == nameof(KeyValuePair);
        return isPlainData && type.GetMembers().Any(member => member.TypeOfVariable().IsReal());
    }

    /// <summary>In total[k] = total.GetValueOrDefault(k) + x the 0 is meant.</summary>
    private static bool IsTally(InvocationExpressionSyntax call)
    {
        var scope = call.Ancestors().First(ancestor => ancestor is BlockSyntax or CompilationUnitSyntax);
        var entry = $"{call.Receiver()?.OneLine()}[{call.Arguments()[0].OneLine()}]";
        return scope.DescendantNodes().OfType<AssignmentExpressionSyntax>()
            .Any(assignment => assignment.Span.End >= call.Span.End && assignment.Left.OneLine() == entry);
    }

    private IMethodSymbol? WithoutOwnDefault(InvocationExpressionSyntax call)
    {
        if (script.SymbolOf(call) is not IMethodSymbol method || !method.IsDotNet()) return null;
        return method.Parameters.Any(parameter => parameter.Name == "defaultValue") ? null : method;
    }

    private void WatchSearch(InvocationExpressionSyntax call)
    {
        var method = WithoutOwnDefault(call);
        if (method?.ContainingType.Name is not (nameof(Enumerable) or nameof(Array) or nameof(List<>))) return;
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
        var holder = call.Parent?.Parent is VariableDeclaratorSyntax declarator
            ? script.Model.GetDeclaredSymbol(declarator)
            : null;
        var isIgnored = holder is null ? script.IsIgnored(call) : !script.Effects.To(holder).Any();
        if (!isIgnored || WithoutOwnDefault(call) is not { Parameters: [_, .., var found] }) return;
        if (HoldsReal(found.Type) && !IsTally(call)) plan.Guard(call, nameof(Tap.Found), call);
    }
}
