using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>
/// Taps the statements that are steps: declarations, assignments and bare expressions. A variable is read back after its
/// statement, so the value shown is the one stored, whatever conversion took place.
/// </summary>
internal sealed class StepTaps(Plan plan, InnerTaps inner, FunctionTaps functions)
{
    private readonly Script script = plan.Script;

    public void Declaration(SyntaxNode statement, SyntaxTokenList modifiers, VariableDeclarationSyntax declaration, Context context)
    {
        var isUsing = statement is LocalDeclarationStatementSyntax { UsingKeyword.RawKind: > 0 };
        var taps = declaration.Variables.Select(
            declarator => Declarator(statement, declarator, isUsing, modifiers.Any(SyntaxKind.StaticKeyword), context)).ToList();

        // Each of several variables becomes a statement of its own, so that its step follows it at once.
        foreach (var (i, comma) in declaration.Variables.GetSeparators().Index())
        {
            plan.Edits.Replace(comma.Span, $";{taps[i].After}{taps[i + 1].Before}{(isUsing ? "using " : "")}{string.Join(' ', modifiers)} {declaration.Type} ");
        }

        plan.Edits.Wrap(statement.Span, Layer.Statement, taps[0].Before, taps[^1].After);
    }

    public void Expression(ExpressionStatementSyntax statement, Context context)
    {
        var expression = Shapes.Unwrap(statement.Expression);
        var site = plan.SiteFor(statement, context);
        var (before, after) = script.Text.UnitAt(statement.SpanStart).IsInline && context.IsTopLevel ? Inline(expression, site)
            : script.IsReporting(expression) ? (StatementTaps.At(inner.Announce((InvocationExpressionSyntax)expression, site, context)), "")
            : Shapes.TargetOf(expression) is { } target ? Assignment(expression, target, site, context)
            : IsShown(statement, expression) ? Bare(expression, site, context)
            : DataInParts(expression, site, context) ?? Action(expression, site, context);
        inner.Visit(expression, script.Text.UnitAt(statement.SpanStart).IsInline ? Context.Muted : context);
        plan.Edits.Wrap(statement.Span, Layer.Statement, before, after);
    }

    /// <summary>Shows the variables that a loop or a call changed, where they can be read.</summary>
    public string Outcomes(SyntaxNode statement, IEnumerable<Access> changes, Context context)
    {
        var shown = changes.Select(change => change.Symbol).Distinct(SymbolEqualityComparer.Default).Where(variable => CanRead(variable!, statement));
        return Outcomes(statement, shown!, context);
    }

    /// <summary>The formula of an assignment; for x += y and x++ it starts from <paramref name="old"/>.</summary>
    public static Term FormulaOf(ExpressionSyntax assignment, FormulaBuilder builder, Func<Term?> old)
    {
        var (right, script) = ((assignment as AssignmentExpressionSyntax)?.Right, builder.Plan.Script);
        if (assignment.IsKind(SyntaxKind.SimpleAssignmentExpression)) return builder.Build(right!);
        if (FormulaBuilder.OperatorOf(assignment.Kind()) is not { } op || !script.TypeOf(assignment).HasArithmetic()
            || old() is not { } left)
        {
            builder.Hide(assignment);
            return new Code(assignment is AssignmentExpressionSyntax update ? Expanded(update) : assignment.OneLine(), null);
        }

        var sign = assignment.ChildTokens().First();
        var isWhole = script.TypeOf(assignment).WithoutNullable().IsInteger();
        return builder.Arithmetic(op, left, right is null ? new Literal(NumberDatum.Plain(1, "1")) : builder.Build(right), sign, isWhole);
    }

    /// <summary>s + "y" for s += "y", since the step already starts with "s =".</summary>
    private static string Expanded(AssignmentExpressionSyntax update) => $"{update.Left.OneLine()} {update.OperatorToken.Text[..^1]} "
        + (update.Right is BinaryExpressionSyntax or ConditionalExpressionSyntax ? $"({update.Right.OneLine()})" : update.Right.OneLine());

    private bool IsData(ISymbol variable, ExpressionSyntax value, Term formula) => variable is IFieldSymbol { IsConst: true } or ILocalSymbol { IsConst: true }
        || (variable.IsTopLevel() && (formula is Literal || FixedData.IsCompound(script, value)) && !script.Effects.IsReassigned(variable));

    private (string Before, string After) Declarator(SyntaxNode statement, VariableDeclaratorSyntax declarator, bool isReadOnly, bool isStatic, Context context)
    {
        var variable = script.Model.GetDeclaredSymbol(declarator)!;
        var site = plan.SiteFor(statement, context) with { Name = variable.Name, Variable = plan.NumberOf(variable), Kind = StepKind.Formula };
        if (declarator.Initializer?.Value is not { } value) return ("", "");
        if (plan.Inputs.Find(declarator) is var (hole, code))
        {
            plan.Edits.Replace(value.Span, code);
            return Record(site with { Kind = StepKind.Input, Index = hole }, variable, isReadOnly, context);
        }

        if (value is AnonymousFunctionExpressionSyntax lambda && context.IsRecorded && !isStatic)
        {
            functions.Lambda(lambda, variable.Name, context);
            var definition = plan.Add(site with { Kind = StepKind.Definition, Outline = new Outliner(plan).Of(lambda, variable.Name) });
            return (StatementTaps.At(definition), Plan.Tap(nameof(Tap.Done), definition));
        }

        // A static variable gets its value before the sheet's first line runs, out of reach of the taps.
        inner.Visit(value, isStatic ? Context.Muted : context);
        if (context.Loop >= 0 && !context.IsRecorded)
        {
            site = site with { Template = new FormulaBuilder(plan, Tapping.InPass).Build(value) };
        }

        if (!context.IsRecorded) return Record(site, variable, isReadOnly, context);

        var builder = new FormulaBuilder(plan, isStatic ? Tapping.None : Tapping.WhenListening);
        var formula = builder.Build(value);
        var isData = IsData(variable, value, formula);
        var (before, after) = Record(WithEffects(builder.Complete(site, formula), value) with { Kind = isData ? StepKind.Data : StepKind.Formula },
            variable, isReadOnly, context);
        return (before, after + SideEffects(value, null, context));
    }

    private (string Before, string After) Record(Site site, ISymbol variable, bool isReadOnly, Context context)
    {
        var type = variable.TypeOfVariable();
        var index = plan.Add(site with { Names = type.TupleNames() });
        var name = "@" + variable.Name;
        var takesOrigin = type.IsQuantity() && !isReadOnly
            && variable is IFieldSymbol { IsReadOnly: false } or ILocalSymbol { RefKind: RefKind.None } or IParameterSymbol;
        var after = !type.CanBeTapped() ? ""
            : !context.IsRecorded ? (context.Loop >= 0 ? Plan.Tap(nameof(Tap.Cell), index, name) : type.IsReal() ? Plan.Tap(nameof(Tap.Finite), name) : "")
            : !takesOrigin ? Plan.Tap(nameof(Tap.Value), index, name)
            : variable is IFieldSymbol { IsStatic: false } && context.IsTopLevel && !script.Effects.IsReassigned(variable)
                ? Plan.Tap(nameof(Tap.Settle), index, plan.SettledSlots[variable] = plan.NewSlot(), "ref " + name)
                : Plan.Tap(nameof(Tap.Step), index, "ref " + name);
        return (StatementTaps.At(index), after);
    }

    private (string, string) Assignment(ExpressionSyntax assignment, ExpressionSyntax target, Site site, Context context)
    {
        var variable = target is IdentifierNameSyntax && script.SymbolOf(target) is var symbol && symbol.IsVariable() ? symbol : null;
        site = site with { Kind = StepKind.Formula, Name = variable?.Name ?? target.OneLine(), Variable = plan.NumberOf(variable) };
        var oldValue = "";
        if (context.IsRecorded || context.Loop >= 0)
        {
            var builder = new FormulaBuilder(plan, context.IsRecorded ? Tapping.WhenListening : Tapping.InPass);
            if (variable is null) builder.Hide(target);
            var formula = FormulaOf(assignment, builder, () =>
            {
                if (target.DescendantNodes().Any(node => node is InvocationExpressionSyntax or AssignmentExpressionSyntax || node.IsIncrement())) return null;
                var slot = plan.NewSlot();
                oldValue = Plan.Tap(builder.Capture, slot, target.OneLine());
                return new Variable(site.Name, new Hole(slot), site.Variable);
            });
            site = context.IsRecorded ? WithEffects(builder.Complete(site, formula), assignment) : site with { Template = formula };
        }

        var sideEffects = SideEffects(assignment, variable, context);
        if (variable is not null)
        {
            var (before, after) = Record(site, variable, isReadOnly: false, context);
            return (before + oldValue, after + sideEffects);
        }

        // Reading a member or an element back could run code again, so the assignment's own value is taken.
        if (context.InnerLoop is var (loop, outer) && IsOnePlaceThroughout(target, loop)) site = site with { Loop = outer };
        var index = plan.Add(site);
        if (assignment is AssignmentExpressionSyntax && script.TypeOf(assignment).CanBeTapped())
        {
            plan.Through(assignment, Layer.Site, context.IsRecorded ? nameof(Tap.Value) : nameof(Tap.Cell), index);
        }
        else if (context.IsRecorded)
        {
            sideEffects = (oldValue.Length > 0 ? Plan.Tap(nameof(Tap.Value), index, target.OneLine()) : Plan.Tap(nameof(Tap.Done), index)) + sideEffects;
        }

        return (StatementTaps.At(index) + oldValue, sideEffects);
    }

    /// <summary>An inner loop that sums into s[i] gives the outer loop's table the last value of s[i]; one that fills s[j] gives it nothing.</summary>
    private bool IsOnePlaceThroughout(ExpressionSyntax target, StatementSyntax loop) => script.Effects.DirectlyIn(target)
        .Select(access => access.Symbol).Where(Symbols.IsVariable).All(variable => !loop.Span.Contains(variable.Locations[0].SourceSpan)
            && !script.Effects.To(variable).Any(use => use.Kind is AccessKind.Assign or AccessKind.Update && loop.Span.Contains(use.Node.Span)));

    /// <summary>A block's last expression is shown, and so is a value that nothing else would be done with.</summary>
    private bool IsShown(ExpressionStatementSyntax statement, ExpressionSyntax expression) => script.TypeOf(expression).CanBeTapped()
        && (expression != statement.Expression || (expression is InvocationExpressionSyntax
            && !script.Effects.DirectlyIn(expression).Any(access => access.Kind == AccessKind.Mutate)
            && script.SymbolOf(expression)?.ContainingType?.Name != nameof(Task)));

    private (string, string) Bare(ExpressionSyntax expression, Site site, Context context)
    {
        if (!context.IsRecorded) return (StatementTaps.At(plan.Add(site)), "");
        var builder = new FormulaBuilder(plan, Tapping.WhenListening);
        var index = plan.Add(WithEffects(builder.Complete(site, builder.Build(expression)), expression) with
        {
            Kind = StepKind.Formula,
            Names = script.TypeOf(expression).TupleNames(),
        });
        plan.Through(expression, Layer.Site, nameof(Tap.Value), index);
        return (StatementTaps.At(index), SideEffects(expression, null, context));
    }

    /// <summary>var (B, L) = (2.m, 3.m) declares fixed data, a step for each variable.</summary>
    private (string, string)? DataInParts(ExpressionSyntax expression, Site site, Context context)
    {
        if (!context.IsTopLevel || expression is not AssignmentExpressionSyntax { Right: TupleExpressionSyntax values } parts) return null;
        var variables = script.DeclaredIn(parts.Left).ToList();
        var isOneToOne = variables.Count == values.Arguments.Count && !values.Arguments.Any(value => value.Expression is TupleExpressionSyntax);
        if (!isOneToOne || !FixedData.IsCompound(script, values) || variables.Exists(script.Effects.IsReassigned)) return null;

        var builder = new FormulaBuilder(plan, Tapping.None);
        var taps = variables.Select((variable, i) => Record(
            site with
            {
                Kind = StepKind.Data,
                Name = variable.Name,
                Variable = plan.NumberOf(variable),
                Template = builder.Build(values.Arguments[i].Expression)
            },
            variable, isReadOnly: false, context)).ToList();
        return (taps[0].Before, string.Concat(taps.Select(tap => tap.After)));
    }

    private (string, string) Action(ExpressionSyntax expression, Site site, Context context)
    {
        if (!context.IsRecorded) return (StatementTaps.At(plan.Add(site)), "");
        site = WithEffects(site, expression);
        var isWorthShowing = site.Writes.Count > 0 || expression is not InvocationExpressionSyntax
            || script.SymbolOf(expression) is { } method
                && (method.IsInSheet() || method.IsLibrary() || method is IMethodSymbol { MethodKind: MethodKind.DelegateInvoke });
        if (isWorthShowing)
        {
            var builder = new FormulaBuilder(plan, Tapping.WhenListening);
            site = expression is AssignmentExpressionSyntax parts && parts.IsKind(SyntaxKind.SimpleAssignmentExpression)
                ? builder.Complete(site, Parts(parts.Right, builder)) with
                {
                    Name = parts.Left is DeclarationExpressionSyntax declared
                    ? declared.Designation.OneLine()
                    : parts.Left.OneLine()
                }
                : builder.Complete(site, builder.Build(expression));
        }

        var index = plan.Add(site);
        return (StatementTaps.At(index), Plan.Tap(nameof(Tap.Done), index) + SideEffects(expression, null, context));
    }

    /// <summary>In var (a, b) = (…, …) each part is a formula of its own.</summary>
    private static Term Parts(ExpressionSyntax value, FormulaBuilder builder) => value is TupleExpressionSyntax tuple
        ? CompoundFormulas.Group(tuple.Arguments.Select(part => Parts(part.Expression, builder)))
        : builder.Build(value);

    private (string, string) Inline(ExpressionSyntax expression, Site site)
    {
        var builder = new FormulaBuilder(plan, Tapping.None);
        builder.Hide(expression);
        var index = plan.Add(builder.Complete(site, new Code("", null)) with { Index = script.Text.UnitAt(expression.SpanStart).InlineIndex });
        var quiet = plan.Add(new Site(site.Span) { Traits = SiteTraits.Silent });
        if (script.TypeOf(expression).CanBeTapped()) plan.Through(expression, Layer.Site, nameof(Tap.Inline), index);
        return ($"{StatementTaps.At(index)}{{using var __prose{index} = {Plan.Tap(nameof(Tap.Enter), quiet)}", "}");
    }

    private Site WithEffects(Site site, ExpressionSyntax expression) => site with
    {
        Writes = [.. plan.NumbersOf(script.Effects.Of(expression).Where(access => access.Kind != AccessKind.Read))
            .Concat(script.DeclaredIn(expression).Select(plan.NumberOf)).Where(written => written != site.Variable)],
    };

    private string SideEffects(ExpressionSyntax expression, ISymbol? target, Context context)
    {
        if (!context.IsRecorded) return "";
        var changed = script.Effects.Of(expression)
            .Where(access => access.Kind is AccessKind.Assign or AccessKind.Update && !SymbolEqualityComparer.Default.Equals(access.Symbol, target));
        var declared = script.DeclaredIn(expression).ToList();
        var marks = string.Concat(declared.Select(variable => Plan.Tap(nameof(Tap.Assigned), plan.NumberOf(variable), 0)));
        return Outcomes(expression, changed, context) + marks + Outcomes(expression, declared, context);
    }

    private string Outcomes(SyntaxNode statement, IEnumerable<ISymbol> variables, Context context) =>
        string.Concat(variables.Where(variable => variable.TypeOfVariable().CanBeTapped()).Select(variable => Plan.Tap(
            nameof(Tap.Outcome),
            plan.Add(new Site(script.SpanOf(statement))
            {
                Kind = StepKind.Outcome,
                Name = variable.Name,
                Variable = plan.NumberOf(variable),
                Reads = [plan.NumberOf(variable)],
                Names = variable.TypeOfVariable().TupleNames(),
                Guard = context.Guard,
            }),
            "@" + variable.Name)));

    /// <summary>A variable changed through a function may be hidden here by another of its name, or not yet have a value.</summary>
    private bool CanRead(ISymbol variable, SyntaxNode at) =>
        (variable.IsTopLevel() || variable is ILocalSymbol && variable.Declaration() is VariableDeclaratorSyntax { Initializer: not null })
        && script.IsVisible(variable, at);
}
