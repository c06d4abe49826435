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
            if (isClosure && !script.IsExpressionTree(node) && StatementOf(node) is { } statement && IsPutAway(node, statement)) Watch(node, statement);
        }
    }

    /// <summary>The statement that makes the closure, unless another function lies between them.</summary>
    private static SyntaxNode? StatementOf(SyntaxNode closure)
    {
        if (closure is LocalFunctionStatementSyntax) return closure;
        var owner = closure.Ancestors().First(
            ancestor => ancestor is StatementSyntax or MemberDeclarationSyntax or QueryBodySyntax || ancestor.IsFunction());
        return owner is ExpressionStatementSyntax or LocalDeclarationStatementSyntax or YieldStatementSyntax
            or FieldDeclarationSyntax { Parent: CompilationUnitSyntax, Modifiers: [] } ? owner : null;
    }

    private bool IsPutAway(SyntaxNode closure, SyntaxNode statement)
    {
        var isInLoop = statement.Ancestors().TakeWhile(ancestor => !ancestor.IsFunction()).Any(Symbols.IsLoop);

        // A function with a name reads the sheet's variables as they stand, which is what its reader expects.
        if (closure is not QueryBodySyntax && script.Values.NameOf(closure) is { } name)
        {
            var uses = script.Effects.To(name).ToList();
            return isInLoop && uses.TrueForAll(use => use.Node.SpanStart > closure.SpanStart)
                && uses.Exists(use => use.Node.Parent is not InvocationExpressionSyntax);
        }

        if (closure.Parent is AssignmentExpressionSyntax { Left: IdentifierNameSyntax, Parent: ExpressionStatementSyntax }) return isInLoop;

        // What gives a number, or a list that is whole, has finished with its lambda.
        return !closure.Ancestors().TakeWhile(ancestor => ancestor != statement).OfType<InvocationExpressionSyntax>().Any(call =>
            script.SymbolOf(call) is IMethodSymbol method && !method.IsInSheet()
            && (method.ReturnType.IsNumber() || (method.Name is "ToList" or "ToArray" or "ForEach" && !MakesFunctions(closure))));
    }

    private static bool MakesFunctions(SyntaxNode closure) => closure.DescendantNodes().Any(node => node is AnonymousFunctionExpressionSyntax);

    private void Watch(SyntaxNode closure, SyntaxNode statement)
    {
        // What the closure changes, or a function that it is handed to, is meant to be read as it stands.
        var called = script.Effects.DirectlyIn(statement).Where(access => access.Symbol is IMethodSymbol);
        var changedInside = script.Effects.Of(closure).Concat(called.SelectMany(access => script.Effects.Through(access.Symbol)))
            .Where(access => access.Kind is AccessKind.Assign or AccessKind.Update)
            .Select(access => access.Symbol).ToHashSet(SymbolEqualityComparer.Default);
        var captured = script.Effects.DirectlyIn(closure)
            .Where(access => access.Kind == AccessKind.Read && access.Symbol.IsVariable() && !changedInside.Contains(access.Symbol))
            .Where(access => script.Effects.IsReassigned(access.Symbol) && HasValueBefore(access.Symbol, statement));
        foreach (var uses in captured.GroupBy(access => access.Symbol, SymbolEqualityComparer.Default))
        {
            var site = plan.Add(new Programs.Site(script.SpanOf(uses.First().Node)) { Name = uses.Key!.Name });
            var copy = $"__then{site}";
            plan.Edits.Wrap(statement.Span, Layer.Statement, $"var {copy} = @{uses.Key.Name};", "");
            foreach (var use in uses) plan.WrapName(use.Node, $" {ScriptText.Tap}.{nameof(Tap.Unchanged)}({site}, {copy}, ", ")");
        }
    }

    private bool HasValueBefore(ISymbol variable, SyntaxNode statement)
    {
        if (!variable.TypeOfVariable().CanBeTapped() || variable.TypeOfVariable()!.TypeKind == TypeKind.Delegate) return false;
        if (variable.Locations[0].SourceSpan.Start >= statement.SpanStart) return false;
        return variable.IsTopLevel() || (script.Model.AnalyzeDataFlow(statement) is { Succeeded: true } flow
            && flow.DefinitelyAssignedOnEntry.Contains(variable, SymbolEqualityComparer.Default));
    }
}
