using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>The part of <see cref="FormulaBuilder"/> that reads calls: functions, solvers, sums over lists, constructors.</summary>
internal sealed class CallFormulas(FormulaBuilder builder)
{
    private readonly Plan plan = builder.Plan;
    private readonly Script script = builder.Plan.Script;

    /// <summary>The built-in functions and System.Math's are named as the operations are.</summary>
    public static Op? OperationNamed(string name) => name switch
    {
        "Pow" => Op.Power,
        "Log" => Op.Ln,
        _ => Enum.TryParse<Op>(name, out var op) && op is >= Op.Sqrt and <= Op.Truncate ? op : null,
    };

    public Term Build(ExpressionSyntax expression)
    {
        if (script.SymbolOf(expression) is not IMethodSymbol method) return builder.Opaque(expression);
        if (expression is BaseObjectCreationExpressionSyntax creation)
        {
            if (creation.Initializer is null) return Plain(creation, method, method.ContainingType.Name, creation.ArgumentList?.Arguments ?? []);
            if (method.ContainingType.IsInSheet() && creation.ArgumentList is not { Arguments.Count: > 0 }
                && new CompoundFormulas(builder).Initialised(creation, method.ContainingType.Name) is { } members)
            {
                return members;
            }

            return creation.ArgumentList is not { Arguments.Count: > 0 } && Shapes.ItemsOf(creation.Initializer) is not null
                ? builder.Build(creation.Initializer)
                : builder.Opaque(creation);
        }

        var call = (InvocationExpressionSyntax)expression;
        var receiver = (call.Expression as MemberAccessExpressionSyntax)?.Expression;
        var builtIn = script.BuiltInCalled(call);
        if (method is { Name: nameof(Quantity.In), IsStatic: false } && method.ContainingType.IsQuantity() && receiver is not null)
        {
            return builder.Build(receiver);
        }

        if (method.ContainingType.IsMatrix() && new MatrixFormulas(builder).Build(call, method) is { } matrix) return matrix;
        if (script.IsReporting(call)) return builder.Opaque(call);
        if (builtIn is nameof(Functions.Solve) or nameof(Functions.Minimize) or nameof(Functions.Integrate)) return Solver(call, Enum.Parse<Op>(builtIn));

        var op = OperationNamed(method.Name);
        var isListMethod = method.ReducedFrom is not null && (method.ContainingType.Is(typeof(Enumerable)) || method.ContainingType.Is(typeof(QuantityLists)))
            && receiver is not null;
        if (op is Op.Sum or Op.Min or Op.Max or Op.Average && IsNumber(call))
        {
            if (isListMethod) return Aggregate(call, op.Value, receiver!, script.ArgumentFor(call, 0));
            if (builtIn is not null && call.ArgumentList.Arguments is [var list] && !IsNumber(list.Expression))
            {
                return Aggregate(call, op.Value, list.Expression, null);
            }
        }

        if (isListMethod && Selection.Of(script, call) is { Scope: SimpleLambdaExpressionSyntax } map) return Bind(call, Op.Map, map, null);
        if (isListMethod && method.Name is nameof(Enumerable.All) or nameof(Enumerable.Any)) return Quantifier(call, method);
        if (FixedData.QuantityOf(script, call) is { } typed) return new Literal(typed);
        if (op is not null && (builtIn is not null || method.IsMath()) && Function(call, method, op.Value) is { } function) return function;

        var hasInnerCalls = call.Expression.DescendantNodes().Any(node =>
            node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax or AnonymousFunctionExpressionSyntax);
        if (hasInnerCalls) return Chain(call, method, receiver);
        builder.Hide(call.Expression);
        return Plain(call, method, call.Expression.OneLine(), call.ArgumentList.Arguments);
    }

    /// <summary>One of the library's calls on the result of another. A figure is printed as itself, however it was built.</summary>
    private Term Chain(InvocationExpressionSyntax call, IMethodSymbol method, ExpressionSyntax? receiver)
    {
        var hasLambda = call.DescendantNodes().Any(node => node is AnonymousFunctionExpressionSyntax);
        var isFigure = method.ReturnType.Is(typeof(Plot)) || method.ReturnType.Is(typeof(Drawing));
        if (receiver is null || hasLambda || isFigure || !method.IsLibrary() || call.Receiver() is null)
        {
            return builder.Opaque(call);
        }

        var before = new Argument(Call.Chained, false, builder.Build(receiver));
        var own = (Call)Plain(call, method, method.Name, call.ArgumentList.Arguments);
        return own with { Arguments = [before, .. own.Arguments] };
    }

    private bool IsNumber(ExpressionSyntax expression) => script.TypeOf(expression).WithoutNullable().IsNumber();

    private Term Plain(ExpressionSyntax call, IMethodSymbol method, string name, IReadOnlyList<ArgumentSyntax> arguments)
    {
        if (arguments.Any(argument => argument.Expression is AnonymousFunctionExpressionSyntax)) return builder.Opaque(call);
        var built = new List<Argument>();
        foreach (var argument in arguments)
        {
            var isByReference = !argument.RefKindKeyword.IsKind(SyntaxKind.None) || argument.Expression is InterpolatedStringExpressionSyntax;
            if (isByReference) builder.Hide(argument);
            var value = isByReference
                ? new Code($"{argument.RefKindKeyword} {argument.Expression.OneLine()}".Trim(), null)
                : builder.Build(argument.Expression);
            if (builder.Tapping is not (Tapping.None or Tapping.InPass)) plan.Arguments[argument.Expression] = value;
            built.Add(new Argument(script.ParameterOf(argument)?.Name ?? "", argument.NameColon is not null, value));
        }

        var callee = method.MethodKind == MethodKind.DelegateInvoke ? script.SymbolOf(((InvocationExpressionSyntax)call).Expression) : method;

        // new(…) cannot be tapped, but the page must still know it for a record.
        var isRecord = call is ImplicitObjectCreationExpressionSyntax && method.ContainingType.IsInSheet();
        return new Call(name, built, isRecord ? new RecordDatum(name, []) : builder.Hole(call), plan.NumberOf(callee), method.IsLibrary());
    }

    private Operation? Function(InvocationExpressionSyntax call, IMethodSymbol method, Op op)
    {
        var operands = call.ArgumentList.Arguments.OrderBy(argument => script.ParameterOf(argument)?.Ordinal).Select(argument => argument.Expression).ToList();
        if (operands.Count == 0 || !operands.TrueForAll(IsNumber) || (method.IsMath() && op is Op.Round or Op.Ln && operands.Count > 1)) return null;
        if (op == Op.Round && method.IsMath()) op = Op.RoundEven;
        var takesDecimals = op is Op.Round or Op.Floor or Op.Ceiling && operands.Count == 2
            && method.Parameters[1].Type.IsInteger();
        if (!takesDecimals) return new Operation(op, [.. operands.Select(builder.Build)]);

        // A number of decimals is printed as the step that it means.
        if (script.ConstantOf(operands[1]) is not int decimals) return null;
        return new Operation(op, [builder.Build(operands[0]), new Literal(NumberDatum.Plain(Math.Pow(10, -decimals)).Rounded(1))]);
    }

    private Term Solver(InvocationExpressionSyntax call, Op op)
    {
        var function = script.ArgumentFor(call, 0)!;
        Term[] bounds = [builder.Build(script.ArgumentFor(call, 1)!), builder.Build(script.ArgumentFor(call, 2)!)];
        if (function is LambdaExpressionSyntax lambda)
        {
            var unknown = ((IMethodSymbol)script.SymbolOf(lambda)!).Parameters[0].Name;
            return new Binder(op, unknown, BodyOf(call, lambda, lambda.Body), bounds, null, builder.Hole(call));
        }

        builder.Hide(function);
        var symbol = script.SymbolOf(function);
        var variable = (symbol as IMethodSymbol)?.Parameters[0].Name ?? "x";
        var body = new Call(function.OneLine(), [new Argument(variable, false, new Variable(variable, null, Site.None))],
            null, plan.NumberOf(symbol), IsLibrary: false);
        return new Binder(op, variable, body, bounds, null, builder.Hole(call));
    }

    private Term Aggregate(InvocationExpressionSyntax call, Op op, ExpressionSyntax list, ExpressionSyntax? selector)
    {
        var terms = selector is null ? Selection.Of(script, list) : Selection.Of(list, selector);
        if (terms is null && selector is null)
        {
            var items = builder.Build(list);
            return items is Sequence { Items.Count: > 0 } sequence
                ? new Operation(op, sequence.Items)
                : new Binder(op, "", items, [], items.Known is Hole whole ? new ListDatum([whole], true) : null, builder.Hole(call));
        }

        if (terms is null) return builder.Opaque(call);
        if (builder.Tapping is Tapping.None or Tapping.InPass) return Bind(call, op, terms, null);
        var slot = plan.NewSlot();
        plan.Through(terms.Source, Layer.Guard, nameof(Tap.Items), slot);
        plan.Through(terms.Body, Layer.Guard, nameof(Tap.Item), slot);
        return Bind(call, op, terms, new ListDatum([new Hole(slot)], true));
    }

    /// <summary>All and Any stop at the item that decides them, so their condition's slots then hold that item's numbers.</summary>
    private Term Quantifier(InvocationExpressionSyntax call, IMethodSymbol method)
    {
        var whole = builder.Opaque(call) with { Meaning = MeaningOf(call, method) };
        var isWorthTapping = builder.Tapping == Tapping.Always || (builder.Tapping == Tapping.WhenListening && !call.Ancestors().Any(Symbols.IsFunction));
        if (!isWorthTapping || whole.Value is not Hole
            || call.ArgumentList.Arguments is not [{ Expression: LambdaExpressionSyntax { ExpressionBody: { } test } }])
        {
            return whole;
        }

        var first = plan.SlotCount;
        var condition = new FormulaBuilder(plan, Tapping.Always).Build(test);
        plan.Edits.Wrap(test.Span, Layer.Site, $" {ScriptText.Tap}.{nameof(Tap.Afresh)}({first}, {plan.SlotCount}) && (", ")");
        var name = method.Name == nameof(Enumerable.All) ? TemplateFiller.ForAll : TemplateFiller.ForAny;
        return CompoundFormulas.Group([whole, condition]) with { Name = name, Value = whole.Value };
    }

    private Binder? MeaningOf(InvocationExpressionSyntax quantifier, IMethodSymbol method)
    {
        if (quantifier.ArgumentList.Arguments is not [var test] || quantifier.Receiver() is not { } list
            || Selection.Of(list, test.Expression) is not { } selection)
        {
            return null;
        }

        var untapped = new FormulaBuilder(plan, Tapping.None);
        var op = method.Name == nameof(Enumerable.All) ? Op.And : Op.Or;
        return new Binder(op, selection.Variable, untapped.Build(selection.Body), [untapped.Build(list)], null, null);
    }

    private Binder Bind(InvocationExpressionSyntax call, Op op, Selection selection, ListDatum? items)
    {
        var list = selection.List(builder);
        return new Binder(op, selection.Variable, BodyOf(call, selection.Scope, selection.Body), [list], items, builder.Hole(call));
    }

    /// <summary>The lambda runs many times, so the variables that it takes from outside are tapped once, after the call.</summary>
    private Term BodyOf(InvocationExpressionSyntax call, ExpressionSyntax lambda, SyntaxNode code)
    {
        builder.Hide(lambda);
        var isSteady = builder.Tapping != Tapping.None && script.Effects.Of(lambda).All(access => access.Kind == AccessKind.Read);
        var outer = new Dictionary<string, int>();
        var inner = new FormulaBuilder(plan, Tapping.None)
        {
            OuterValue = name => isSteady && IsNumber(name) && script.SymbolOf(name) is { } symbol && symbol.IsVariable()
                && !lambda.Span.Contains(symbol.Locations[0].SourceSpan)
                ? new Hole(outer.TryGetValue(name.ToString(), out var slot) ? slot : outer[name.ToString()] = plan.NewSlot())
                : null,
        };
        var body = code is ExpressionSyntax formula ? inner.Build(formula) : new Code(code.OneLine(), null);
        if (outer.Count > 0)
        {
            var taps = outer.Select(
                variable => $", {ScriptText.Tap}.{builder.Capture}({variable.Value}, {variable.Key})");
            plan.Edits.Wrap(call.Span, Layer.Reference, $" {ScriptText.Tap}.{nameof(Tap.First)}(", string.Concat(taps) + ")");
        }

        return body;
    }
}
