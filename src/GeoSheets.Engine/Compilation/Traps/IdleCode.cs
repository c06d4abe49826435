using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Flow;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Traps;

/// <summary>Code that leaves out what it was plainly written for: a loop's item, a parameter, a change, a limit.</summary>
internal sealed class IdleCode(Script script)
{
    private readonly Effects effects = script.Effects;
    private readonly HashSet<string> conditions = [];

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
                    CannotFail(call);
                    Repeated(call);
                    break;
                case InvocationExpressionSyntax call
                    when call.Calls() == "Add" && call.Arguments() is [IdentifierNameSyntax item]:
                    OneObjectForAll(item);
                    break;
                case ForStatementSyntax loop:
                    SkipsAnEnd(loop);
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

    /// <summary>if (Q &lt;= R) Check(true); has nothing to say when Q is too large.</summary>
    private void CannotFail(InvocationExpressionSyntax check)
    {
        if (!script.ArgumentFor(check, 0).IsKind(SyntaxKind.TrueLiteralExpression)) return;
        if (check.AncestorsInFunction().OfType<IfStatementSyntax>().FirstOrDefault() is not { Else: null } branch) return;
        if (branch.Parent is ElseClauseSyntax) return;
        script.Warn(Codes.Doubtful, check.Span, "This check cannot fail: where its condition does not hold, it is left out.",
            "Write the condition in the Check itself.");
    }

    /// <summary>A line that was copied, and only renamed.</summary>
    private void Repeated(InvocationExpressionSyntax check)
    {
        if (check.Parent?.Parent is not GlobalStatementSyntax
            || script.ArgumentFor(check, 0) is not BinaryExpressionSyntax condition)
        {
            return;
        }

        var variables = effects.Of(condition).Select(use => use.Symbol).Where(Symbols.IsVariable).ToList();
        var isSteady = variables.Count > 0 && variables.SelectMany(effects.To).All(use => use.Kind == AccessKind.Read);
        if (!isSteady || conditions.Add(condition.OneLine())) return;
        script.Warn(Codes.Doubtful, condition.Span, "An earlier check has the same condition.",
            "If this line was copied, change its variables too.");
    }

    /// <summary>An object that is changed and added in each pass is one object, many times over.</summary>
    private void OneObjectForAll(IdentifierNameSyntax item)
    {
        if (item.AncestorsInFunction().FirstOrDefault(Symbols.IsLoop) is not { } loop) return;
        if (script.SymbolOf(item) is not { } variable || variable.TypeOfVariable()?.IsReferenceType != true) return;
        if (script.SymbolOf(item.Parent!.Parent!.Parent!)?.IsDotNet() != true || variable.IsDeclaredIn(loop)) return;

        var uses = effects.To(variable).Where(use => loop.Contains(use.Node)).ToList();
        if (uses.Exists(use => use.Reassigns) || !uses.Exists(use => use.Kind == AccessKind.Mutate)) return;
        script.Error(Codes.StaleValue, item.Span,
            $"Every pass adds the same '{variable.Name}', so all the items end with its last values.",
            "Make a new one inside the loop.");
    }

    /// <summary>A loop of checks over xs[i] that starts at 1, or stops at Length - 1, and looks at no neighbour.</summary>
    private void SkipsAnEnd(ForStatementSyntax loop)
    {
        if (loop.Declaration?.Variables is not [var declared]) return;
        if (loop.Condition is not BinaryExpressionSyntax { OperatorToken.Text: "<" } end) return;

        var isShort = end.Right is BinaryExpressionSyntax { OperatorToken.Text: "-" } less && IsOne(less.Right);
        var startsLate = IsOne(declared.Initializer?.Value);
        if (isShort == startsLate) return;

        var size = isShort ? ((BinaryExpressionSyntax)end.Right).Left : end.Right;
        if (size is not MemberAccessExpressionSyntax { Name.Identifier.Text: "Length" or "Count" } list) return;

        var indices = effects.Reached(loop.Statement).OfType<BracketedArgumentListSyntax>().ToList();
        if (indices.Count == 0 || indices.Exists(index => index.OneLine() != $"[{declared.Identifier}]")) return;
        if (!script.Checks.MakesChecks(loop)) return;

        script.Warn(Codes.Doubtful, (isShort ? end : (SyntaxNode)declared).Span,
            $"This loop leaves one item of '{list.Expression.OneLine()}' unchecked.",
            "A list runs from 0 to below its length. A foreach takes every item.");

        static bool IsOne(ExpressionSyntax? value) => value is LiteralExpressionSyntax { Token.Value: 1 };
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
