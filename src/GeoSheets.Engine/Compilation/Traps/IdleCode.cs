using GeoSheets.Engine.Compilation.Flow;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Code that leaves out what it was plainly written for: a loop's item, a parameter, a change, a limit.</summary>
internal sealed class IdleCode(Script script)
{
    private readonly Effects effects = script.Effects;

    public static void Find(Script script) => new IdleCode(script).Find();

    private void Find()
    {
        foreach (var node in script.Nodes)
        {
            switch (node)
            {
                case ParameterSyntax parameter:
                    UnusedParameter(parameter);
                    break;
                case InvocationExpressionSyntax call when script.CallsBuiltIn(call, nameof(Functions.Check)):
                    SameInEveryPass(call);
                    break;
                case AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax, Left: IdentifierNameSyntax } change
                    when script.SymbolOf(change.Left) is { } variable:
                    OnlyLastPass(change, variable);
                    ChangedTooLate(change, variable);
                    break;
            }
        }

        foreach (var sides in script.Checks.Comparisons.GroupBy(comparison => Effects.Dressed(comparison.Node).Parent))
        {
            if (sides.Key is not BinaryExpressionSyntax { OperatorToken.Text: "||" } either) continue;
            if (sides.ToList() is not [var a, var b] || !(Overlap(a, b) || Overlap(b, a))) continue;
            script.Error(Codes.Slip, either.OperatorToken.Span,
                "One side of this || holds for every value, so the check cannot fail.",
                "Write && for a value between two limits.");
        }
    }

    private IEnumerable<SyntaxNode> ReadsOf(ISymbol variable) =>
        effects.To(variable).Where(use => use.Kind != AccessKind.Assign).Select(use => use.Node);

    /// <summary>p => P &lt;= R: the body reads a variable that differs from its parameter only by its case.</summary>
    private void UnusedParameter(ParameterSyntax syntax)
    {
        if (syntax.Owner() is not { } function || script.Model.GetDeclaredSymbol(syntax) is not { } parameter) return;
        if (effects.To(parameter).Any()) return;

        var alike = effects.DirectlyIn(function)
            .Where(use => use.Symbol.IsVariable() && !use.Symbol.IsDeclaredIn(function))
            .FirstOrDefault(use => use.Symbol.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));
        if (alike is null) return;
        script.Warn(Codes.Doubtful, alike.Node.Span,
            $"This reads the sheet's '{alike.Symbol.Name}', and never the parameter '{parameter.Name}'.",
            $"Write {parameter.Name}, or rename the parameter if it is not needed.");
    }

    private void SameInEveryPass(InvocationExpressionSyntax check)
    {
        if (check.AncestorsInFunction().LastOrDefault(Symbols.IsLoop) is not { } loop) return;
        if (check.Ancestors().TakeWhile(ancestor => ancestor != loop).Any(Shapes.Branches)) return;

        var condition = script.ArgumentFor(check, 0)!;
        var read = effects.Of(condition).Select(access => access.Symbol).Where(symbol => symbol is not IMethodSymbol).ToList();
        var changed = effects.Of(loop).Where(access => access.Kind != AccessKind.Read).Select(access => access.Symbol);
        var varies = read.Exists(variable => variable.IsDeclaredIn(loop))
            || read.Intersect(changed, SymbolEqualityComparer.Default).Any()
            || effects.Reached(loop).Any(node => node.Calls() == nameof(System.Collections.IEnumerator.MoveNext));
        if (varies || read.Count == 0) return;
        script.Warn(Codes.Doubtful, condition.Span, "This check is the same in every pass of its loop.",
            "Make it use the loop's own variable, or move it out of the loop.");
    }

    /// <summary>total = P for total += P, and ok = … for ok &amp;= ….</summary>
    private void OnlyLastPass(AssignmentExpressionSyntax change, ISymbol variable)
    {
        var loop = change.Ancestors().Skip(1).First(ancestor => ancestor is not BlockSyntax);
        if (loop is not (CommonForEachStatementSyntax or ForStatementSyntax) || variable.IsDeclaredIn(loop)) return;
        if (ReadsOf(variable).Any(use => loop.Contains(use) || use.IsInDefinition())) return;
        if (loop.DescendantNodes().Any(node => node is BreakStatementSyntax)) return;

        var first = Script.FirstValueOf(variable) is { } value ? script.Read(value) : null;
        if (first is not (FlagDatum { Value: true } or NumberDatum { Si: 0 }) || !script.Checks.Reads(variable)) return;
        script.Warn(Codes.Doubtful, change.OperatorToken.Span,
            $"Each pass replaces '{variable.Name}', so only the last one is checked.",
            "To gather all passes write +=, &= or Max.");
    }

    /// <summary>A sheet is no spreadsheet: what was worked out from a variable does not follow its change.</summary>
    private void ChangedTooLate(AssignmentExpressionSyntax change, ISymbol variable)
    {
        if (!variable.IsTopLevel() || !variable.TypeOfVariable().IsNumber() || change.Ancestors().Any(Shapes.Repeats)) return;
        var reads = ReadsOf(variable).Where(use => !script.Text.UnitAt(use.SpanStart).IsInline).ToList();
        if (reads.Exists(use => use.SpanStart > change.Span.End || use.Ancestors().Any(Symbols.IsFunction))) return;

        var stale = reads.Select(use => use.FirstAncestorOrSelf<VariableDeclaratorSyntax>())
            .OfType<VariableDeclaratorSyntax>()
            .Select(declarator => script.Model.GetDeclaredSymbol(declarator)!)
            .FirstOrDefault(result => script.Checks.Reads(result, after: change.Span.End));
        if (stale is null) return;
        script.Warn(Codes.Doubtful, change.Left.Span,
            $"'{stale.Name}' was worked out from the earlier '{variable.Name}', and is checked as it was.",
            "A sheet runs from top to bottom. Make this change before the steps that need it.");
    }

    /// <summary>Whether every value is below the one limit or above the other, as in e &lt;= a || e &gt;= -a.</summary>
    private bool Overlap(CheckedComparison below, CheckedComparison above)
    {
        if (!below.IsWanted || !below.Demand.IsSameCode(above.Capacity)) return false;
        var (upper, lower) = (below.Capacity, above.Demand);
        return (script.Read(lower), script.Read(upper)) is (NumberDatum low, NumberDatum high)
            ? low.Si < high.Si
            : lower.OneLine() == "-" + upper.OneLine();
    }
}
