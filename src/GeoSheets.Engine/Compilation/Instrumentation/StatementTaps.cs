using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Flow;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>Walks the statements and taps their flow. Each is preceded by its position, for errors and time-outs.</summary>
internal sealed class StatementTaps
{
    private readonly Plan plan;
    private readonly Script script;
    private readonly StepTaps steps;
    private readonly FunctionTaps functions;
    private readonly InnerTaps inner;
    private readonly LoopCells cells;

    public StatementTaps(Plan plan)
    {
        (this.plan, script) = (plan, plan.Script);
        functions = new FunctionTaps(plan, this);
        inner = new InnerTaps(plan, functions);
        steps = new StepTaps(plan, inner, functions);
        cells = new LoopCells(plan);
    }

    public InnerTaps Inner => inner;

    public void AddToScript()
    {
        var top = new Context { IsTopLevel = true };
        foreach (var member in script.Root.Members.SkipLast(1))
        {
            switch (member)
            {
                case GlobalStatementSyntax global:
                    Visit(global.Statement, top);
                    break;
                case FieldDeclarationSyntax field:
                    steps.Declaration(field, field.Modifiers, field.Declaration, top);
                    break;
                default:
                    Definition(member, top);
                    break;
            }
        }
    }

    public void Visit(StatementSyntax statement, Context context)
    {
        switch (statement)
        {
            case LocalDeclarationStatementSyntax local:
                steps.Declaration(local, local.Modifiers, local.Declaration, context);
                break;
            case ExpressionStatementSyntax expression:
                steps.Expression(expression, context);
                break;
            case LocalFunctionStatementSyntax:
                Definition(statement, context);
                break;
            case ReturnStatementSyntax { Expression: { } value }:
                plan.Edits.Wrap(statement.Span, Layer.Statement, At(functions.Result(value, plan.SiteFor(statement, context), context)), "");
                break;
            case IfStatementSyntax branch when context.IsRecorded:
                If(branch, context);
                break;
            case IfStatementSyntax branch when context.Loop >= 0:
                IfInLoop(branch, context);
                break;
            case SwitchStatementSyntax choice when context.IsRecorded:
                Switch(choice, context);
                break;
            case var _ when statement.IsLoop():
                Loop(statement, context);
                break;
            default:
                if (context.IsTopLevel || statement is not BlockSyntax) Locate(statement, context);
                Children(statement, context.Inner);
                break;
        }

        if (context.Loop >= 0) cells.After(statement, context.Loop);
    }

    public static string At(int site) => Plan.Tap(nameof(Tap.At), site);

    private void Locate(StatementSyntax statement, Context context) =>
        plan.Edits.Wrap(statement.Span, Layer.Statement, At(plan.Add(plan.SiteFor(statement, context))), "");

    private void Children(SyntaxNode parent, Context context)
    {
        foreach (var child in parent.ChildNodes())
        {
            if (child is StatementSyntax statement)
            {
                var standsAlone = parent is not (BlockSyntax or SwitchSectionSyntax or LabeledStatementSyntax) && statement is not BlockSyntax;
                if (standsAlone) plan.Edits.Wrap(statement.Span, Layer.Body, "{", "}");
                Visit(statement, context);
            }
            else if (child is ElseClauseSyntax or SwitchSectionSyntax or CatchClauseSyntax or FinallyClauseSyntax)
            {
                if (child is CatchClauseSyntax handler) Catch(handler);
                Children(child, context);
            }
            else
            {
                inner.Visit(child, context);
            }
        }
    }

    /// <summary>A handler that throws hides nothing, and one that makes a check of its own answers for those that were skipped.</summary>
    private void Catch(CatchClauseSyntax handler)
    {
        if (handler.Block.Statements.LastOrDefault() is ThrowStatementSyntax) return;
        bool Checks(SyntaxNode code) =>
            script.Effects.Reached(code).Any(node => script.BuiltInCalled(node) is nameof(Functions.Check) or nameof(Functions.Require));
        var skipsChecks = Checks(((TryStatementSyntax)handler.Parent!).Block) && !Checks(handler.Block);
        var site = plan.Add(new Site(script.Text.SpanOf(handler.CatchKeyword.Span)));
        plan.Edits.Wrap(handler.Block.Span, Layer.Body, "{" + Plan.Tap(nameof(Tap.Caught), site, skipsChecks ? "true" : "false"), "}");
    }

    private void Definition(SyntaxNode declaration, Context context)
    {
        functions.Member(declaration);
        if (!context.IsRecorded || declaration is NamespaceDeclarationSyntax) return;
        var symbol = script.Model.GetDeclaredSymbol(declaration);
        var site = plan.Add(plan.SiteFor(declaration, context) with
        {
            Kind = StepKind.Definition,
            Name = symbol?.Name ?? "",
            Variable = plan.NumberOf(symbol),
            Writes = [.. StaticMembersOf(symbol).Select(plan.NumberOf)],
            Outline = new Outliner(plan).Of(declaration),
        });
        plan.Edits.Wrap(declaration.Span, Layer.Statement, At(site) + Plan.Tap(nameof(Tap.Done), site), "");
    }

    private static IEnumerable<ISymbol> StaticMembersOf(ISymbol? type) =>
        (type as INamedTypeSymbol)?.GetMembers().Where(member => member.IsStaticMember() && member.CanBeReferencedByName) ?? [];

    /// <summary>The outcome is reported from inside the branches, which leaves the condition's own flow as it was.</summary>
    private void If(IfStatementSyntax branch, Context context)
    {
        var builder = new FormulaBuilder(plan, Tapping.WhenListening);
        var site = plan.Add(builder.Complete(BranchSite(branch, branch, context), builder.Build(branch.Condition)));
        inner.Visit(branch.Condition, context);
        plan.Edits.Wrap(branch.Span, Layer.Statement, At(site), "");

        var otherwise = "{" + Plan.Tap(nameof(Tap.Branch), site, "false");
        var within = context.Inner with { Guard = site };
        plan.Edits.Wrap(branch.Statement.Span, Layer.Body, "{" + Plan.Tap(nameof(Tap.Branch), site, "true"),
            branch.Else is null ? "} else " + otherwise + "}" : "}");
        Visit(branch.Statement, within);
        if (branch.Else is null) return;
        plan.Edits.Wrap(branch.Else.Statement.Span, Layer.Body, otherwise, "}");
        Visit(branch.Else.Statement, within);
    }

    private void IfInLoop(IfStatementSyntax branch, Context context)
    {
        Locate(branch, context);
        var changes = cells.OfCondition(branch, context.Loop);
        Children(branch, context);
        if (changes.Length == 0) return;
        plan.Edits.Wrap(branch.Statement.Span, Layer.Body, "{" + changes, branch.Else is null ? "} else {" + changes + "}" : "}");
        if (branch.Else is not null) plan.Edits.Wrap(branch.Else.Statement.Span, Layer.Body, "{" + changes, "}");
    }

    private void Switch(SwitchStatementSyntax choice, Context context)
    {
        Locate(choice, context);
        var builder = new FormulaBuilder(plan, Tapping.WhenListening);
        var subject = choice.OpenParenToken.IsKind(SyntaxKind.None) ? new Code(choice.Expression.OneLine(), null) : builder.Build(choice.Expression);
        builder.Hide(choice.Expression);
        inner.Visit(choice.Expression, context);
        foreach (var section in choice.Sections)
        {
            var pattern = section.Labels.Any(SyntaxKind.DefaultSwitchLabel)
                ? FormulaBuilder.NoneOf(choice.Sections.Where(other => other != section).SelectMany(PatternsOf))
                : string.Join(" or ", PatternsOf(section));
            var site = plan.Add(builder.Complete(BranchSite(section, choice, context.Inner), builder.Match(subject, pattern, section.Labels[0], null)));
            plan.Edits.Wrap(section.Labels[^1].Span, Layer.Statement, "", Plan.Tap(nameof(Tap.Branch), site, "true"));
            Children(section, context.Inner with { Guard = site });
        }
    }

    private static IEnumerable<string> PatternsOf(SwitchSectionSyntax section) =>
        section.Labels.Select(label => Symbols.OneLine(label.DescendantTokens().Skip(1).SkipLast(1)));

    private Site BranchSite(SyntaxNode node, StatementSyntax whole, Context context) => plan.SiteFor(node, context) with
    {
        Kind = StepKind.Branch,
        Writes = plan.NumbersOf(script.Effects.Of(whole).Where(access => access.Kind != AccessKind.Read)),
    };

    private void Loop(StatementSyntax loop, Context context)
    {
        var effects = script.Effects.Of(loop).ToList();
        var changed = effects.FindAll(access => access.Kind != AccessKind.Read);

        // A frame cannot stay open while an iterator or an await has left the function.
        var isSuspended = loop.DescendantNodesAndSelf(node => !node.IsFunction()).Any(node => node is YieldStatementSyntax)
            || (!context.IsRecorded && loop.DescendantNodes().Any(node => node is AwaitExpressionSyntax));
        var start = plan.SiteFor(loop, context);
        var site = plan.Add(start with
        {
            Kind = StepKind.Loop,
            Traits = start.Traits | (isSuspended ? 0 : LoopTraits.Of(script, loop, changed)),
            Reads = plan.NumbersOf(effects),
            Writes = plan.NumbersOf(changed),
            Outline = context.IsRecorded ? new Outliner(plan).Of(loop) : [],
        });

        var body = (StatementSyntax)loop.ChildNodes().Single(child => child is StatementSyntax);
        var within = new Context { IsRecorded = false, Loop = context.IsRecorded ? site : Site.None };
        within = within with { InnerLoop = context.Loop >= 0 ? (loop, context.Loop) : context.InnerLoop };
        if (!isSuspended)
        {
            var outcomes = context.IsRecorded ? steps.Outcomes(loop, changed, context) : "";
            plan.Edits.Wrap(loop.Span, Layer.Statement, $"{At(site)}{{using var __loop{site} = {Plan.Tap(nameof(Tap.Loop), site)}", "}" + outcomes);
            plan.Edits.Wrap(body.Span, Layer.Body, "{" + Plan.Tap(nameof(Tap.NextPass)) + (context.IsRecorded ? cells.Counters(loop, body, site) : ""), "}");
        }

        Children(loop, within);
    }
}
