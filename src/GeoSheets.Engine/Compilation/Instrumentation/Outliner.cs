using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>Writes out a function, a type or a loop once, as formulas without numbers.</summary>
internal sealed class Outliner(Plan plan)
{
    private readonly List<OutlineLine> lines = [];
    private readonly FormulaBuilder builder = new(plan, Tapping.None);

    public List<OutlineLine> Of(SyntaxNode node, string? name = null)
    {
        Add(node, 0, null, name);
        return lines;
    }

    /// <summary><paramref name="result"/> is what a return statement gives a value to, such as p(z).</summary>
    private void Add(SyntaxNode node, int depth, Term? result, string? name = null)
    {
        switch (node)
        {
            case var _ when node.IsFunction() && BodyOf(node) is { } body:
                Function(node, body, depth, name);
                break;
            case BlockSyntax block:
                foreach (var statement in block.Statements) Add(statement, depth, result);
                break;
            case ReturnStatementSyntax { Expression: { } value }:
                Line(OutlineKind.Formula, depth, result, builder.Build(value), node);
                break;
            case LocalDeclarationStatementSyntax local:
                foreach (var variable in local.Declaration.Variables.Where(variable => variable.Initializer is not null))
                {
                    Line(OutlineKind.Formula, depth, Symbol(variable.Identifier.ValueText), builder.Build(variable.Initializer!.Value), node);
                }

                break;
            case ExpressionStatementSyntax { Expression: var expression }:
                Effect(expression, depth, node);
                break;
            case IfStatementSyntax branch:
                Line(OutlineKind.If, depth, null, builder.Build(branch.Condition), node);
                Add(branch.Statement, depth + 1, result);
                if (branch.Else is null) break;
                Line(OutlineKind.Else, depth, null, null, branch.Else);
                Add(branch.Else.Statement, depth + 1, result);
                break;
            default:
                Other(node, depth, result);
                break;
        }
    }

    private void Function(SyntaxNode function, SyntaxNode body, int depth, string? name)
    {
        var symbol = plan.Script.Model.GetDeclaredSymbol(function) ?? plan.Script.SymbolOf(function);
        name ??= symbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? symbol.ContainingType.Name : symbol?.Name ?? "";
        var signature = symbol is IMethodSymbol method
            ? new Call(name, [.. method.Parameters.Select(parameter => new Argument(parameter.Name, false, Symbol(parameter.Name)))],
                null, Site.None, IsLibrary: false)
            : (Term)Symbol(name);
        if (body is ExpressionSyntax formula && symbol is not IMethodSymbol { ReturnsVoid: true })
        {
            Line(OutlineKind.Formula, depth, signature, builder.Build(formula), function);
            return;
        }

        Line(OutlineKind.Formula, depth, signature, null, function);
        if (body is ExpressionSyntax effect) Effect(effect, depth + 1, effect);
        else Add(body, depth + 1, signature);
    }

    private void Effect(ExpressionSyntax expression, int depth, SyntaxNode statement)
    {
        if (Shapes.TargetOf(expression) is { } target)
        {
            var variable = Symbol(target.OneLine());
            Line(OutlineKind.Formula, depth, variable, StepTaps.FormulaOf(expression, builder, () => variable), statement);
        }
        else if (plan.Script.BuiltInCalled(expression) == nameof(Functions.Check))
        {
            var condition = builder.Build(plan.Script.ArgumentFor((InvocationExpressionSyntax)expression, 0)!);
            Line(OutlineKind.Formula, depth, null,
                new Call(nameof(Functions.Check), [new Argument("", false, condition)], null, Site.None, IsLibrary: false), statement);
        }
        else
        {
            Line(OutlineKind.Formula, depth, null, builder.Build(expression), statement);
        }
    }

    /// <summary>Loops, types and the like: their own words as code, and what they hold beneath.</summary>
    private void Other(SyntaxNode node, int depth, Term? result)
    {
        var words = new List<SyntaxToken>();
        foreach (var child in node.ChildNodesAndTokens())
        {
            if (child.AsNode() is (StatementSyntax or SwitchSectionSyntax or CatchClauseSyntax or FinallyClauseSyntax
                or MemberDeclarationSyntax and not EnumMemberDeclarationSyntax) and var part)
            {
                Flush();
                Add(part, part is CatchClauseSyntax or FinallyClauseSyntax ? depth : depth + 1, result);
            }
            else if (child.Kind() is not (SyntaxKind.OpenBraceToken or SyntaxKind.CloseBraceToken)
                && (!child.IsKind(SyntaxKind.SemicolonToken) || node is ForStatementSyntax))
            {
                words.AddRange(child.AsNode()?.DescendantTokens() ?? [child.AsToken()]);
            }
        }

        Flush();

        void Flush()
        {
            if (words.Count == 0) return;
            Line(OutlineKind.Code, depth, null, new Code(Symbols.OneLine(words), null), node);
            if (words is not [{ RawKind: (int)SyntaxKind.DoKeyword }]) lines[^1] = lines[^1] with { Meaning = HeadOf(node) };
            words.Clear();
        }
    }

    private Call? HeadOf(SyntaxNode loop)
    {
        static Call Head(string name, params Term[] parts) =>
            new(name, [.. parts.Select(part => new Argument("", false, part))], null, Site.None, IsLibrary: false);

        switch (loop)
        {
            case ForEachStatementSyntax each:
                return Head(OutlineLine.ForEach, Symbol(each.Identifier.ValueText), builder.Build(each.Expression));
            case ForEachVariableStatementSyntax each:
                var names = each.Variable.DescendantNodes().OfType<SingleVariableDesignationSyntax>();
                return Head(OutlineLine.ForEach, Head("", [.. names.Select(name => Symbol(name.Identifier.ValueText))]),
                    builder.Build(each.Expression));
            case WhileStatementSyntax repeat:
                return Head(OutlineLine.While, builder.Build(repeat.Condition));
            case DoStatementSyntax repeat:
                return Head(OutlineLine.While, builder.Build(repeat.Condition));
            case ForStatementSyntax { Declaration.Variables: [{ Initializer.Value: var first } counter], Condition: { } test, Incrementors: [var next] }
                when Shapes.TargetOf(next)?.OneLine() == counter.Identifier.ValueText:
                var variable = Symbol(counter.Identifier.ValueText);
                return Head(OutlineLine.Counting, variable, builder.Build(first), builder.Build(test),
                    StepTaps.FormulaOf(next, builder, () => variable));
            default:
                return null;
        }
    }

    private static SyntaxNode? BodyOf(SyntaxNode function) => function is AnonymousFunctionExpressionSyntax lambda
        ? lambda.Body
        : function.DescendantNodes(node => node == function || node is AccessorListSyntax or AccessorDeclarationSyntax)
            .Select(node => node is ArrowExpressionClauseSyntax arrow ? arrow.Expression : node as BlockSyntax as SyntaxNode)
            .FirstOrDefault(body => body is not null);

    private static Variable Symbol(string name) => new(name, null, Site.None);

    /// <summary>The first line's comment is the step's own description.</summary>
    private void Line(OutlineKind kind, int depth, Term? target, Term? formula, SyntaxNode source) =>
        lines.Add(new OutlineLine(kind, depth, target, formula, lines.Count == 0 || kind == OutlineKind.Else ? "" : Comments.Of(source).Description));
}
