using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>Reads back, for a loop's table, the variables that change other than by an assignment of their own in its body.</summary>
internal sealed class LoopCells(Plan plan)
{
    private readonly Script script = plan.Script;

    /// <summary>The variables that a loop's header declares or changes lead each row.</summary>
    public string Counters(StatementSyntax loop, StatementSyntax body, int site)
    {
        IEnumerable<SyntaxNode> counters = loop switch
        {
            ForStatementSyntax { Declaration: { } declaration } => declaration.Variables.Where(counter => counter.Initializer is not null),
            ForEachVariableStatementSyntax parts => parts.Variable.DescendantNodes().OfType<SingleVariableDesignationSyntax>(),
            ForEachStatementSyntax => [loop],
            _ => [],
        };
        var header = loop.ChildNodes().OfType<ExpressionSyntax>().ToList();
        var declared = counters.Select(node => script.Model.GetDeclaredSymbol(node)!).ToList();
        if (loop is WhileStatementSyntax repeat) declared.AddRange(script.DeclaredIn(repeat.Condition));
        return Cells(loop, declared.Concat(Changed(header, declared).Where(variable => CanRead(variable, body, isAfter: false))), site);
    }

    /// <summary>Follows a statement of the body with what an inner loop, a call or a deconstruction in it has changed.</summary>
    public void After(StatementSyntax statement, int loop)
    {
        List<ExpressionSyntax> values = statement switch
        {
            LocalDeclarationStatementSyntax local =>
                [.. local.Declaration.Variables.Select(variable => variable.Initializer?.Value).OfType<ExpressionSyntax>()],
            ExpressionStatementSyntax effect => [effect.Expression],
            _ => [],
        };
        if (values.Count == 0 && !statement.IsLoop()) return;

        // The target of an assignment has its cell already.
        var target = values is [var only] && Shapes.TargetOf(only) is IdentifierNameSyntax name
            ? script.Effects.DirectlyIn(name).Select(access => access.Symbol)
            : [];
        var changed = Changed([statement], target).Where(variable => CanRead(variable, statement, isAfter: true));
        var cells = Cells(statement, changed.Concat(values.SelectMany(script.DeclaredIn)), loop);
        if (cells.Length > 0) plan.Edits.Wrap(statement.Span, Layer.Statement, "", cells);
    }

    /// <summary>The cells for what the condition of an if changes, which start both of its branches.</summary>
    public string OfCondition(IfStatementSyntax branch, int loop)
    {
        var changed = Changed([branch.Condition], []).Where(variable => CanRead(variable, branch, isAfter: false));
        return Cells(branch, changed.Concat(script.DeclaredIn(branch.Condition)), loop);
    }

    private IEnumerable<ISymbol> Changed(IEnumerable<SyntaxNode> code, IEnumerable<ISymbol> shown) => code.SelectMany(script.Effects.Of)
        .Where(access => access.Kind is AccessKind.Assign or AccessKind.Update && access.Symbol.IsVariable())
        .Select(access => access.Symbol).Except<ISymbol>(shown, SymbolEqualityComparer.Default);

    private bool CanRead(ISymbol variable, StatementSyntax at, bool isAfter)
    {
        if (!script.IsVisible(variable, at)) return false;
        if (variable.IsTopLevel() || variable.Declaration() is VariableDeclaratorSyntax { Initializer: not null }) return true;
        return script.Model.AnalyzeDataFlow(at) is { Succeeded: true } flow
            && (isAfter ? flow.DefinitelyAssignedOnExit : flow.DefinitelyAssignedOnEntry).Contains(variable, SymbolEqualityComparer.Default);
    }

    private string Cells(StatementSyntax statement, IEnumerable<ISymbol> variables, int loop) =>
        string.Concat(variables.Where(variable => variable.TypeOfVariable().CanBeTapped()).Select(variable =>
        {
            var site = new Site(script.SpanOf(statement)) { Name = variable.Name, Loop = loop };
            var mayHaveNoValue = variable.IsTopLevel() && variable.Declaration() is VariableDeclaratorSyntax { Initializer: null };
            if (mayHaveNoValue) site = site with { Kind = StepKind.Outcome, Variable = plan.NumberOf(variable) };
            return Plan.Tap(nameof(Tap.Cell), plan.Add(site), "@" + variable.Name);
        }));
}
