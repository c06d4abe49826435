using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>Joins each Accept to the statement before it. See <see cref="Acceptances"/>.</summary>
internal sealed class AcceptTaps(Plan plan)
{
    private readonly Script script = plan.Script;

    public void AddToScript()
    {
        foreach (var call in script.Nodes.OfType<InvocationExpressionSyntax>().Where(IsAccept))
        {
            var watched = Site.None;
            if (call.Parent is ExpressionStatementSyntax statement && Before(statement) is { } before)
            {
                watched = plan.Add(new Site(script.SpanOf(before)));
                plan.Edits.Wrap(before.Span, Layer.Statement, Plan.Tap(nameof(Tap.Watch), watched), "");
            }

            var runsOnce = !call.Ancestors().Any(Shapes.Repeats);
            var site = new Site(script.SpanOf(call)) { Index = watched, Traits = runsOnce ? SiteTraits.RunsOnce : 0 };
            plan.Through(script.ArgumentFor(call, 0)!, Layer.Site, nameof(Tap.Accept), plan.Add(site));
        }
    }

    private bool IsAccept(SyntaxNode? node) => script.CallsBuiltIn(node, nameof(Functions.Accept));

    /// <summary>An Accept that starts the branch of an if stands for the statement before the if.</summary>
    private SyntaxNode? Before(SyntaxNode statement)
    {
        if (statement.Parent is GlobalStatementSyntax global) statement = global;
        if (statement.Parent is IfStatementSyntax or ElseClauseSyntax) return Before(statement.Parent);
        if (statement.Parent is not (BlockSyntax or SwitchSectionSyntax or CompilationUnitSyntax)) return null;

        var before = statement.Parent.ChildNodes()
            .TakeWhile(sibling => sibling != statement)
            .Select(sibling => sibling is GlobalStatementSyntax inner ? inner.Statement : sibling)
            .Where(sibling => sibling is MemberDeclarationSyntax or (StatementSyntax and not EmptyStatementSyntax))
            .LastOrDefault(sibling => !script.Text.UnitAt(sibling.SpanStart).IsInline);
        if (before is null) return statement.Parent is BlockSyntax block ? Before(block) : null;
        return before is ExpressionStatementSyntax { Expression: var other } && IsAccept(other) ? null : before;
    }
}
