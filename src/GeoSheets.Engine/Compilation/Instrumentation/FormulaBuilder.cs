using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

internal enum Tapping
{
    /// <summary>A formula without numbers, for a definition.</summary>
    None,
    WhenListening,

    /// <summary>In the one pass of a loop that is worked with its numbers.</summary>
    InPass,
    Always,
}

/// <summary>
/// Reads an expression as a formula, and taps its leaves. Only operators whose meaning is known become mathematics;
/// anything else is a leaf, shown as its code with its value.
/// </summary>
internal sealed class FormulaBuilder(Plan plan, Tapping tapping)
{
    private const int LongestPath = 80;

    private readonly Script script = plan.Script;
    private readonly Dictionary<Term, CodeSpan> operators = new(ReferenceEqualityComparer.Instance);
    private readonly List<Access> hidden = [];

    public Plan Plan => plan;
    public Tapping Tapping => tapping;

    /// <summary>The tap that captures a value of any type.</summary>
    public string Capture =>
        tapping switch { Tapping.Always => nameof(Tap.Keep), Tapping.InPass => nameof(Tap.P), _ => nameof(Tap.V) };

    /// <summary>In a lambda's body, gives the hole of a variable from outside it.</summary>
    public Func<IdentifierNameSyntax, Datum?>? OuterValue { get; init; }

    public Site Complete(Site site, Term template) => site with
    {
        Template = template,
        Reads = plan.NumbersOf(hidden),
        Operators = [.. template.SelfAndDescendants().Where(MismatchLocator.CanClash).Select(term => operators.GetValueOrDefault(term, site.Span))],
    };

    public Term Build(ExpressionSyntax expression)
    {
        if (script.Read(expression) is { } literal) return new Literal(literal);
        if (!plan.WithFormulas) return Opaque(expression);

        // A tap around a condition that declares a variable would hide from C# when that variable has a value.
        if (IsFlag(expression) && DeclaresVariables(expression)) return Opaque(expression);
        return expression switch
        {
            ParenthesizedExpressionSyntax bracketed => Build(bracketed.Expression),
            CheckedExpressionSyntax guarded when guarded.IsKind(SyntaxKind.CheckedExpression) => Build(guarded.Expression),
            ElementAccessExpressionSyntax element when new MatrixFormulas(this).Element(element) is { } cell => cell,
            IdentifierNameSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax => Named(expression),
            PrefixUnaryExpressionSyntax unary => Unary(unary),
            BinaryExpressionSyntax binary => Binary(binary),
            CastExpressionSyntax cast when IsNumber(cast) && IsNumber(cast.Expression) => IsWhole(cast) && !IsWhole(cast.Expression)
                ? new Operation(Op.Truncate, [Build(cast.Expression)])
                : Build(cast.Expression),
            ConditionalExpressionSyntax choice when !DeclaresVariables(choice.Condition) =>
                new Choice(Build(choice.Condition), Build(choice.WhenTrue), Build(choice.WhenFalse)),
            SwitchExpressionSyntax choice => Switch(choice),
            IsPatternExpressionSyntax test => Match(Build(test.Expression), test.Pattern.OneLine(), test.Pattern, Hole(test)),
            InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax => new CallFormulas(this).Build(expression),
            TupleExpressionSyntax tuple when !tuple.DescendantNodes().Any(node => node is DeclarationExpressionSyntax) =>
                new CompoundFormulas(this).Tuple(tuple),
            AnonymousObjectCreationExpressionSyntax creation => new CompoundFormulas(this).Anonymous(creation),
            _ => Shapes.ItemsOf(expression) is { } items ? new Sequence([.. items.Select(Build)]) : Opaque(expression),
        };
    }

    public Code Opaque(ExpressionSyntax expression)
    {
        Hide(expression);
        var isSafe = plan.WithFormulas && !(IsFlag(expression) && DeclaresVariables(expression))
            && expression is not (AnonymousFunctionExpressionSyntax or InitializerExpressionSyntax or DeclarationExpressionSyntax);
        return new Code(expression.OneLine(), isSafe ? Hole(expression) : null);
    }

    public Call Match(Term subject, string pattern, SyntaxNode patternSyntax, Datum? outcome)
    {
        Hide(patternSyntax);
        return new Call(Call.Matches, [new Argument("", false, subject), new Argument("", false, new Code(pattern, null))],
            outcome, Site.None, IsLibrary: false);
    }

    /// <summary>Notes the variables that the formula depends on through code that it does not show.</summary>
    public void Hide(SyntaxNode node) => hidden.AddRange(script.Effects.Of(node));

    public Term Arithmetic(Op op, Term left, Term right, SyntaxToken sign, bool isWhole)
    {
        var operation = new Operation(op, [left, right]);
        operators[operation] = script.Text.SpanOf(sign.Span);
        return isWhole && op == Op.Divide ? new Operation(Op.Truncate, [operation]) : operation;
    }

    /// <summary>Taps an expression. A constant is left alone, because C# converts constants more freely than other values.</summary>
    public Datum? Hole(ExpressionSyntax expression)
    {
        if (tapping == Tapping.None) return expression is IdentifierNameSyntax name ? OuterValue?.Invoke(name) : null;
        var type = script.TypeOf(expression);
        if (script.ConstantOf(expression) is { } constant)
        {
            return type?.TypeKind == TypeKind.Enum
                ? new TextDatum(expression.GetLastToken().Text, IsMember: true)
                : Literals.OfConstant(constant);
        }

        if (!type.CanBeTapped() || type!.TypeKind == TypeKind.Delegate || IsTargetTyped(expression)) return null;

        var slot = plan.NewSlot();
        var method = tapping != Tapping.WhenListening ? Capture
            : type.IsQuantity() ? nameof(Tap.Q) : type.SpecialType == SpecialType.System_Double ? nameof(Tap.D) : nameof(Tap.V);
        plan.Through(expression, Layer.Operand, method, slot);
        return new Hole(slot);
    }

    public static Op? OperatorOf(SyntaxKind kind) => kind switch
    {
        SyntaxKind.AddExpression or SyntaxKind.AddAssignmentExpression or SyntaxKind.PostIncrementExpression or SyntaxKind.PreIncrementExpression => Op.Add,
        SyntaxKind.SubtractExpression or SyntaxKind.SubtractAssignmentExpression or SyntaxKind.PostDecrementExpression or SyntaxKind.PreDecrementExpression =>
            Op.Subtract,
        SyntaxKind.MultiplyExpression or SyntaxKind.MultiplyAssignmentExpression => Op.Multiply,
        SyntaxKind.DivideExpression or SyntaxKind.DivideAssignmentExpression => Op.Divide,
        SyntaxKind.ModuloExpression or SyntaxKind.ModuloAssignmentExpression => Op.Remainder,
        _ => null,
    };

    /// <summary>These take their type from where they stand, which a generic tap would not give them.</summary>
    public static bool IsTargetTyped(ExpressionSyntax expression) => expression.WithoutBrackets() switch
    {
        ImplicitObjectCreationExpressionSyntax or CollectionExpressionSyntax or ThrowExpressionSyntax or RefExpressionSyntax
            or AnonymousFunctionExpressionSyntax => true,
        LiteralExpressionSyntax literal => literal.Kind() is SyntaxKind.DefaultLiteralExpression or SyntaxKind.NullLiteralExpression,
        TupleExpressionSyntax tuple => tuple.Arguments.Any(argument => IsTargetTyped(argument.Expression)),
        _ => false,
    };

    /// <summary>The default of a switch, spelt so that a checker can test it.</summary>
    public static string NoneOf(IEnumerable<string> patterns) => string.Join(" or ", patterns) is { Length: > 0 } others ? $"not ({others})" : "_";

    private static string PatternOf(SwitchExpressionArmSyntax arm) => $"{arm.Pattern.OneLine()} {arm.WhenClause?.OneLine()}".Trim();

    private static bool DeclaresVariables(ExpressionSyntax expression) => expression.DescendantNodes().Any(node => node is SingleVariableDesignationSyntax);

    private bool IsNumber(ExpressionSyntax expression) => script.TypeOf(expression).WithoutNullable().IsNumber();

    private bool HasArithmetic(ExpressionSyntax expression) => script.TypeOf(expression).HasArithmetic();

    private bool IsWhole(ExpressionSyntax expression) => script.TypeOf(expression).WithoutNullable().IsInteger();

    private bool IsFlag(ExpressionSyntax expression) => script.TypeOf(expression)?.SpecialType == SpecialType.System_Boolean;

    private Term Named(ExpressionSyntax expression)
    {
        var symbol = script.SymbolOf(expression);
        if (symbol is IFieldSymbol { Name: "Pi" or "PI" or "E", ConstantValue: double value } && !symbol.IsInSheet())
        {
            return new NamedConstant(symbol.Name == "E" ? "e" : "pi", value);
        }

        if (symbol is IFieldSymbol { ContainingType.TypeKind: TypeKind.Enum })
        {
            return new Literal(new TextDatum(symbol.Name, IsMember: true));
        }

        if (expression is MemberAccessExpressionSyntax access && script.SuffixOf(access) is { Offset: 0 } unit)
        {
            return new Operation(Op.Multiply, [Build(access.Expression), new Literal(TypedLiteral.Number("1", unit))]);
        }

        if (expression is IdentifierNameSyntax name)
        {
            if (symbol is not null && (symbol is IMethodSymbol || script.Effects.Through(symbol).Count > 0)) Hide(expression);
            return new Variable(name.Identifier.ValueText, SettledHole(name, symbol) ?? Hole(expression), plan.NumberOf(symbol));
        }

        if (expression is MemberAccessExpressionSyntax { Expression: (InvocationExpressionSyntax or ObjectCreationExpressionSyntax) and var whole } member
            && script.SymbolOf(whole) is { } callee && callee.IsLibrary() && !member.FollowsConditionalAccess())
        {
            var of = new Argument(Call.MemberOf, false, Build(whole));
            return new Call(member.Name.Identifier.ValueText, [of], Hole(expression), Site.None, IsLibrary: true);
        }

        var path = expression.OneLine();
        if (path.Length > LongestPath || expression.DescendantNodes().Any(node => node is AnonymousFunctionExpressionSyntax)) return Opaque(expression);
        Hide(expression);
        return new Variable(path, Hole(expression), plan.NumberOf(script.Effects.DirectlyIn(expression).FirstOrDefault()?.Symbol));
    }

    /// <summary>
    /// A variable that never changes needs no tap of its own, which spares both compilers most of a long sheet's calls. That
    /// holds only in the plain arithmetic of a top-level declaration: elsewhere an empty slot says that a part did not run.
    /// </summary>
    private Hole? SettledHole(IdentifierNameSyntax name, ISymbol? symbol)
    {
        if (tapping is not (Tapping.WhenListening or Tapping.InPass) || symbol is null
            || !plan.SettledSlots.TryGetValue(symbol, out var slot))
        {
            return null;
        }

        var whole = name.Parent;
        while (whole is ParenthesizedExpressionSyntax or PrefixUnaryExpressionSyntax or ArgumentSyntax or ArgumentListSyntax or InvocationExpressionSyntax
            || (whole is BinaryExpressionSyntax && OperatorOf(whole.Kind()) is not null))
        {
            whole = whole.Parent;
        }

        return whole is EqualsValueClauseSyntax { Parent.Parent.Parent: FieldDeclarationSyntax { Parent: CompilationUnitSyntax } } ? new Hole(slot) : null;
    }

    private Term Unary(PrefixUnaryExpressionSyntax unary) => unary.Kind() switch
    {
        SyntaxKind.UnaryPlusExpression when IsNumber(unary.Operand) => Build(unary.Operand),
        SyntaxKind.UnaryMinusExpression when HasArithmetic(unary.Operand) => new Operation(Op.Negate, [Build(unary.Operand)]),
        SyntaxKind.LogicalNotExpression when IsFlag(unary.Operand) => new Operation(Op.Not, [Build(unary.Operand)]),
        _ => Opaque(unary),
    };

    private Term Binary(BinaryExpressionSyntax binary)
    {
        var areNumbers = IsNumber(binary.Left) && IsNumber(binary.Right);
        if (OperatorOf(binary.Kind()) is { } op && HasArithmetic(binary.Left) && HasArithmetic(binary.Right))
        {
            var truncates = op == Op.Divide && IsWhole(binary) && !script.IsExactDivision(binary);
            return Arithmetic(op, Build(binary.Left), Build(binary.Right), binary.OperatorToken, truncates);
        }

        if (Shapes.ComparisonOf(binary.Kind()) is { } relation
            && (areNumbers || script.TypeOf(binary.Left) is { SpecialType: SpecialType.System_String } or { TypeKind: TypeKind.Enum }))
        {
            var (left, right) = (Build(binary.Left), Build(binary.Right));
            var comparison = new Comparison(relation, left, right, left.Known ?? Hole(binary.Left), right.Known ?? Hole(binary.Right), Hole(binary));
            operators[comparison] = script.Text.SpanOf(binary.OperatorToken.Span);
            return comparison;
        }

        var logic = binary.Kind() switch
        {
            SyntaxKind.LogicalAndExpression or SyntaxKind.BitwiseAndExpression => Op.And,
            SyntaxKind.LogicalOrExpression or SyntaxKind.BitwiseOrExpression => Op.Or,
            _ => default(Op?),
        };
        return logic is not null && IsFlag(binary) ? new Operation(logic.Value, [Build(binary.Left), Build(binary.Right)]) : Opaque(binary);
    }

    private Term Switch(SwitchExpressionSyntax choice)
    {
        if (choice.Arms.Any(arm => arm.Expression is not ThrowExpressionSyntax && IsTargetTyped(arm.Expression))) return Opaque(choice);
        var subject = Build(choice.GoverningExpression);
        Term otherwise = new Code("", null);
        foreach (var arm in choice.Arms.Reverse().Where(arm => arm.Expression is not ThrowExpressionSyntax))
        {
            var matched = tapping == Tapping.None ? null : new Hole(plan.NewSlot());
            if (matched is not null)
            {
                plan.Edits.Wrap(arm.Expression.Span, Layer.Site,
                    $"({ScriptText.Tap}.{Capture}({matched.Slot}, true) ? ", " : throw null)");
            }

            if (arm.WhenClause is not null) Hide(arm.WhenClause);
            var pattern = arm is { Pattern: DiscardPatternSyntax, WhenClause: null }
                ? NoneOf(choice.Arms.TakeWhile(other => other != arm).Select(PatternOf))
                : PatternOf(arm);
            otherwise = new Choice(Match(subject, pattern, arm.Pattern, matched), Build(arm.Expression), otherwise);
        }

        return otherwise;
    }
}
