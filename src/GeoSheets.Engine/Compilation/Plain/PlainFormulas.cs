using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Plain;

/// <summary>The types that a value may have, as far as its syntax tells.</summary>
[Flags]
internal enum Types { None = 0, Int = 1, Double = 2, Quantity = 4, Any = Int | Double | Quantity }

/// <summary>
/// Tells the type of plain arithmetic from its syntax. The answer is <see cref="Types.None"/> for all else: whatever could be
/// arithmetic on whole numbers, could mean something else in this sheet, or is the subject of a trap.
/// </summary>
internal sealed class PlainFormulas(SheetNames names)
{
    private readonly Dictionary<string, Types> variables = [];
    private readonly HashSet<string> percentages = [];

    /// <summary>The variables that the latest formula reads.</summary>
    public List<string> Operands { get; } = [];

    /// <summary>Makes a variable that never changes known to the formulas after it.</summary>
    public void Declare(string name, Types type, ExpressionSyntax value)
    {
        variables[name] = type;
        if (Traps.Percentages.IsTyped(value)) percentages.Add(name);
    }

    /// <summary>The formula itself and the text of a closing .In("…"), if it has one.</summary>
    public static (ExpressionSyntax Formula, string? Unit) Split(ExpressionSyntax value) =>
        value is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access, ArgumentList.Arguments: [var argument] }
        && access is { RawKind: (int)SyntaxKind.SimpleMemberAccessExpression, Name: IdentifierNameSyntax { Identifier.Text: nameof(Quantity.In) } }
        && IsPositional(argument) && argument.Expression is LiteralExpressionSyntax { RawKind: (int)SyntaxKind.StringLiteralExpression } unit
            ? (access.Expression, unit.Token.ValueText)
            : (value, null);

    public Types TypeOfStep(ExpressionSyntax value)
    {
        Operands.Clear();
        var (formula, unit) = Split(value);
        var type = Literals.ReadPlain(formula) is null ? TypeOf(formula) : Types.None;

        // A multiple of π is followed from variable to variable, to see whether it is read as degrees.
        var isDouble = type == Types.Double && unit is null && !formula.DescendantTokens().Any(token => token.ValueText == nameof(Functions.Pi));
        return type == Types.Quantity || isDouble ? type : Types.None;
    }

    public Types TypeOf(ExpressionSyntax expression) => expression switch
    {
        ParenthesizedExpressionSyntax bracketed => TypeOf(bracketed.Expression),
        LiteralExpressionSyntax literal => literal.Token.Value switch { int => Types.Int, double => Types.Double, _ => Types.None },
        MemberAccessExpressionSyntax { Expression: LiteralExpressionSyntax number } access =>
            TypeOf(number) != Types.None && Literals.SuffixNamed(access) is { Offset: 0 } ? Types.Quantity : Types.None,
        IdentifierNameSyntax name => Named(name.Identifier.ValueText),
        PrefixUnaryExpressionSyntax signed when signed.Kind() is SyntaxKind.UnaryMinusExpression or SyntaxKind.UnaryPlusExpression => Signed(signed),
        BinaryExpressionSyntax binary when FormulaBuilder.OperatorOf(binary.Kind()) is { } op and not Op.Remainder => Binary(op, binary),
        InvocationExpressionSyntax { Expression: IdentifierNameSyntax function } call => Call(function.Identifier.ValueText, call.ArgumentList.Arguments),
        _ => Types.None,
    };

    private static bool IsPositional(ArgumentSyntax argument) => argument.NameColon is null && argument.RefKindKeyword.IsKind(SyntaxKind.None);

    /// <summary>The type of an operation, which is that of its widest operand.</summary>
    private static Types Widest(Types a, Types b) =>
        a == Types.None || b == Types.None ? Types.None
        : a == Types.Quantity || b == Types.Quantity ? Types.Quantity
        : (a & b & Types.Int) != 0 ? Types.None
        : (a | b) & ~Types.Int;

    private Types Named(string name)
    {
        if (!variables.TryGetValue(name, out var type)) return name == nameof(Functions.Pi) && names.HasOnlyBuiltInPi ? Types.Double : Types.None;
        Operands.Add(name);
        return type;
    }

    /// <summary>The literal -0.0 is printed as 0, and Atan2 could tell the two apart.</summary>
    private Types Signed(PrefixUnaryExpressionSyntax signed) => Literals.ReadPlain(signed) is NumberDatum literal
        ? literal.Value == 0 ? Types.None : TypeOf(signed.Operand)
        : signed.IsKind(SyntaxKind.UnaryMinusExpression) && TypeOf(signed.Operand) is var type && (type & Types.Int) == 0 ? type : Types.None;

    private Types Binary(Op op, BinaryExpressionSyntax binary)
    {
        bool MayMistakePercent(ExpressionSyntax number, ExpressionSyntax other) =>
            number is LiteralExpressionSyntax && other is IdentifierNameSyntax name && percentages.Contains(name.Identifier.ValueText);
        return op is Op.Add or Op.Subtract && (MayMistakePercent(binary.Left, binary.Right) || MayMistakePercent(binary.Right, binary.Left))
            ? Types.None
            : Widest(TypeOf(binary.Left), TypeOf(binary.Right));
    }

    private Types Call(string name, SeparatedSyntaxList<ArgumentSyntax> arguments)
    {
        if (PlainArithmetic.FunctionNamed(name) is not { } op || names.IsDeclared(name)) return Types.None;
        var widest = Types.Double;
        for (var i = 0; i < arguments.Count; i++)
        {
            var mayBeDecimalComma = i > 0 && arguments[i].SpanStart == arguments[i - 1].Span.End + 1
                && arguments[i - 1].GetLastToken().Value is int && arguments[i].GetFirstToken().Value is int;
            var type = IsPositional(arguments[i]) && !mayBeDecimalComma ? TypeOf(arguments[i].Expression) : Types.None;
            widest = Widest(widest, type);
            if (op == Op.Abs && (type & Types.Int) != 0) return Types.None;
        }

        return (op, arguments.Count) switch
        {
            _ when widest == Types.None => Types.None,
            (Op.Min or Op.Max, >= 2) => widest == Types.Quantity ? widest : Types.None,
            (Op.Atan2, 2) or (Op.Asin or Op.Acos or Op.Atan, 1) => Types.Quantity,
            (Op.Sin or Op.Cos or Op.Tan or Op.Cot, 1) => widest == Types.Double ? Types.None : Types.Quantity,
            (Op.Power, 2) or (Op.Sqrt or Op.Cbrt or Op.Abs or Op.Exp or Op.Ln or Op.Log10, 1) => widest,
            _ => Types.None,
        };
    }
}
