using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Flow;
using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>
/// A lambda reads a variable when it is called, not when it is made. One that is put away for later, as in a list,
/// is stopped if such a variable has changed in between.
/// </summary>
internal sealed class ClosureGuards(Plan plan)
{
    private readonly Script script = plan.Script;

    public void Add()
    {
        foreach (var node in script.Tappable)
        {
            var isClosure = node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax
                or QueryBodySyntax { Parent: QueryExpressionSyntax };
            if (!isClosure || script.IsExpressionTree(node)) continue;
            if (StatementOf(node) is { } statement && IsPutAway(node, statement)) Watch(node, statement);
        }
    }

    /// <summary>The statement that makes the closure, unless another function lies between them.</summary>
    private static SyntaxNode? StatementOf(SyntaxNode closure)
    {
        if (closure is LocalFunctionStatementSyntax) return closure;
        var owner = closure.Ancestors()
            .First(node => node is StatementSyntax or MemberDeclarationSyntax or QueryBodySyntax || node.IsFunction());
        var isSimple = owner is ExpressionStatementSyntax or LocalDeclarationStatementSyntax or YieldStatementSyntax
            or FieldDeclarationSyntax { Parent: CompilationUnitSyntax, Modifiers: [] };
        return isSimple ? owner : null;
    }

    private bool IsPutAway(SyntaxNode closure, SyntaxNode statement)
    {
        var isInLoop = statement.AncestorsInFunction().Any(Symbols.IsLoop);

        // A function with a name reads the sheet's variables as they stand, which is what its reader expects.
        if (closure is not QueryBodySyntax && script.Values.NameOf(closure) is { } name)
        {
            var uses = script.Effects.To(name).Select(use => use.Node).ToList();
            var isHandedOn = uses.Exists(use => use.Parent is not InvocationExpressionSyntax);
            return isInLoop && isHandedOn && uses.TrueForAll(use => use.SpanStart > closure.SpanStart);
        }

        if (closure.Parent is AssignmentExpressionSyntax { Left: IdentifierNameSyntax }) return isInLoop;
        var calls = closure.Ancestors().TakeWhile(ancestor => ancestor != statement).OfType<InvocationExpressionSyntax>();
        return !calls.Any(call => FinishesWith(call, closure));
    }

    /// <summary>A call that gives a number, or a list that is whole, has no more use for its lambda.</summary>
    private bool FinishesWith(InvocationExpressionSyntax call, SyntaxNode closure)
    {
        if (script.SymbolOf(call) is not IMethodSymbol method || method.IsInSheet()) return false;
        var makesFunctions = closure.DescendantNodes().Any(node => node is AnonymousFunctionExpressionSyntax);
        return method.ReturnType.IsNumber() || (method.Name is "ToList" or "ToArray" or "ForEach" && !makesFunctions);
    }

    private void Watch(SyntaxNode closure, SyntaxNode statement)
    {
        // What the closure changes, or a function that it is handed to, is meant to be read as it stands.
        var effects = script.Effects;
        var called = effects.DirectlyIn(statement).Where(access => access.Symbol is IMethodSymbol);
        var live = effects.Of(closure).Concat(called.SelectMany(function => effects.Through(function.Symbol)))
            .Where(access => access.Reassigns)
            .Select(access => access.Symbol)
            .ToHashSet(SymbolEqualityComparer.Default);

        foreach (var uses in effects.DirectlyIn(closure).GroupBy(access => access.Symbol, SymbolEqualityComparer.Default))
        {
            var variable = uses.Key!;
            if (!variable.IsVariable() || !effects.IsReassigned(variable) || live.Contains(variable)) continue;
            if (!CanCopyBefore(variable, statement)) continue;

            var site = plan.PlaceOf(uses.First().Node);
            var copy = $"__then{site}";
            var isInLoop = Plan.AsCode(statement.Ancestors().Any(Shapes.Repeats));
            plan.Edits.Wrap(statement.Span, Layer.Statement, $"var {copy} = @{variable.Name};", "");
            foreach (var use in uses.Where(use => use.Kind == AccessKind.Read))
            {
                plan.WrapName(use.Node, $" {ScriptText.Tap}.{nameof(Tap.Unchanged)}({site}, {isInLoop}, {copy}, ", ")");
            }
        }
    }

    private bool CanCopyBefore(ISymbol variable, SyntaxNode statement)
    {
        var type = variable.TypeOfVariable();
        if (!type.CanBeTapped() || type!.TypeKind == TypeKind.Delegate) return false;
        if (variable.Locations[0].SourceSpan.Start >= statement.SpanStart) return false;
        return variable.IsTopLevel() || (script.Model.AnalyzeDataFlow(statement) is { Succeeded: true } flow
            && flow.DefinitelyAssignedOnEntry.Contains(variable, SymbolEqualityComparer.Default));
    }
}
