using GeoSheets.Engine.Compilation.Flow;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Code that leaves out what it was plainly written for: the item of a loop, a parameter, a change, one side of a range.</summary>
internal static class IdleCode
{
    public static void Find(Script script)
    {
        foreach (var node in script.Nodes)
        {
            switch (node)
            {
                case ParameterSyntax parameter:
                    UnusedParameter(script, parameter);
                    break;
                case InvocationExpressionSyntax call when script.CallsBuiltIn(call, nameof(Functions.Check)):
                    SameInEveryPass(script, call);
                    break;
                case ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax { Left: IdentifierNameSyntax target } change }:
                    OnlyLastPass(script, change, target);
                    ChangedTooLate(script, change, target);
                    break;
            }
        }

        foreach (var either in script.Checks.Comparisons.GroupBy(comparison => Effects.Dressed(comparison.Node).Parent))
        {
            if (either.Key.IsKind(SyntaxKind.LogicalOrExpression) && either.ToList() is [var first, var second]) AlwaysTrue(script, first, second);
        }
    }

    private static bool IsRead(Script script, ISymbol variable, Func<SyntaxNode, bool> where) =>
        script.Effects.To(variable).Any(use => use.Kind != AccessKind.Assign && where(use.Node));

    /// <summary>p => P &lt;= R, and Thrust(h) => … H …: the body reads a variable that differs from the parameter only by its case.</summary>
    private static void UnusedParameter(Script script, ParameterSyntax syntax)
    {
        if (syntax.Ancestors().First(Symbols.IsFunctionOrType) is not { } function || !function.IsFunction()) return;
        if (script.Model.GetDeclaredSymbol(syntax) is not { } parameter || script.Effects.To(parameter).Any()) return;

        var alike = script.Effects.DirectlyIn(function).FirstOrDefault(use => use.Symbol.IsVariable()
            && use.Symbol.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase) && !function.Span.Contains(use.Symbol.Locations[0].SourceSpan));
        if (alike is null) return;
        script.Warn(Codes.Doubtful, alike.Node.Span, $"This reads the sheet's '{alike.Symbol.Name}', and never the parameter '{parameter.Name}'.",
            $"Write {parameter.Name}, or rename the parameter if it is not needed.");
    }

    private static void SameInEveryPass(Script script, InvocationExpressionSyntax check)
    {
        var loop = check.Ancestors().TakeWhile(ancestor => !ancestor.IsFunction()).LastOrDefault(Symbols.IsLoop);
        var condition = script.ArgumentFor(check, 0)!;
        if (loop is null || check.Ancestors().TakeWhile(ancestor => ancestor != loop).Any(ancestor => ancestor is IfStatementSyntax or SwitchSectionSyntax)) return;

        var read = script.Effects.Of(condition).Select(access => access.Symbol).Where(symbol => symbol is not IMethodSymbol).ToList();
        var changed = script.Effects.Of(loop).Where(access => access.Kind != AccessKind.Read).Select(access => access.Symbol);
        var varies = read.Count == 0 || read.Exists(variable => loop.Span.Contains(variable.Locations[0].SourceSpan))
            || read.Intersect(changed, SymbolEqualityComparer.Default).Any()
            || script.Effects.Reached(loop).Any(node => node is InvocationExpressionSyntax call && call.MethodName()?.Identifier.Text is "MoveNext" or "Next" or "NextDouble");
        if (varies) return;
        script.Warn(Codes.Doubtful, condition.Span, "This check is the same in every pass of its loop.",
            "Make it use the loop's own variable, or move it out of the loop.");
    }

    /// <summary>total = P for total += P, and ok = … for ok &amp;= ….</summary>
    private static void OnlyLastPass(Script script, AssignmentExpressionSyntax change, IdentifierNameSyntax target)
    {
        var loop = change.Parent!.Parent is BlockSyntax block ? block.Parent : change.Parent.Parent;
        if (loop is not (CommonForEachStatementSyntax or ForStatementSyntax) || !change.IsKind(SyntaxKind.SimpleAssignmentExpression)) return;
        if (script.SymbolOf(target) is not { } variable || loop.Span.Contains(variable.Locations[0].SourceSpan)) return;
        if (IsRead(script, variable, use => loop.Contains(use) || use.IsInDefinition()) || loop.DescendantNodes().Any(node => node is BreakStatementSyntax)) return;

        var first = (variable.Declaration() as VariableDeclaratorSyntax)?.Initializer?.Value;
        var startsTally = first is not null && script.Read(first) is FlagDatum { Value: true } or NumberDatum { Si: 0 };
        if (!startsTally || !script.Checks.Reads(variable)) return;
        script.Warn(Codes.Doubtful, change.OperatorToken.Span, $"Each pass replaces '{variable.Name}', so only the last one is checked.",
            "To gather all passes write +=, &= or Max.");
    }

    /// <summary>A sheet is no spreadsheet: what was worked out from a variable does not follow its change.</summary>
    private static void ChangedTooLate(Script script, AssignmentExpressionSyntax change, IdentifierNameSyntax target)
    {
        var isAtTop = !change.Ancestors().Any(ancestor => ancestor.IsLoop() || ancestor.IsFunction());
        if (!isAtTop || script.SymbolOf(target) is not { } variable || !variable.IsTopLevel() || !variable.TypeOfVariable().IsNumber()) return;

        bool IsLaterOrUnknown(SyntaxNode use) => !script.Text.UnitAt(use.SpanStart).IsInline
            && (use.SpanStart > change.Span.End || use.Ancestors().Any(Symbols.IsFunction));
        if (IsRead(script, variable, IsLaterOrUnknown)) return;

        var stale = script.Effects.To(variable).Where(use => use.Kind == AccessKind.Read && use.Node.SpanStart < change.SpanStart)
            .Select(use => use.Node.FirstAncestorOrSelf<VariableDeclaratorSyntax>()).OfType<VariableDeclaratorSyntax>()
            .Select(declarator => script.Model.GetDeclaredSymbol(declarator)!)
            .FirstOrDefault(result => script.Checks.Reads(result, after: change.Span.End));
        if (stale is null) return;
        script.Warn(Codes.Doubtful, target.Span, $"'{stale.Name}' was worked out from the earlier '{variable.Name}', and is checked as it was.",
            "A sheet runs from top to bottom. Make this change before the steps that need it.");
    }

    /// <summary>e &lt;= B/6 || e &gt;= -B/6 holds for every e.</summary>
    private static void AlwaysTrue(Script script, CheckedComparison first, CheckedComparison second)
    {
        static bool Same(ExpressionSyntax a, ExpressionSyntax b) => a.IsEquivalentTo(b, topLevel: false);

        var (below, above) = Same(first.Demand, second.Capacity) ? (first, second) : (second, first);
        if (!Same(below.Demand, above.Capacity) || !below.IsWanted) return;
        var (upper, lower) = (below.Capacity, above.Demand);
        var overlaps = (script.Read(lower), script.Read(upper)) is (NumberDatum low, NumberDatum high)
            ? low.Si < high.Si
            : lower.OneLine() == "-" + upper.OneLine();
        if (!overlaps) return;
        script.Error(Codes.Slip, ((BinaryExpressionSyntax)Effects.Dressed(first.Node).Parent!).OperatorToken.Span,
            "One side of this || holds for every value, so the check cannot fail.", "Write && for a value between two limits.");
    }
}
