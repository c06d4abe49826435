using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Binding;

/// <summary>Finds the inputs: top-level variables with a literal value that nothing reassigns.</summary>
internal sealed class Inputs
{
    private const double LargestExactInteger = 9e15;

    private readonly List<InputHole> holes = [];
    private readonly Dictionary<VariableDeclaratorSyntax, (int Hole, string Code)> byDeclarator = [];

    public Inputs(Script script)
    {
        foreach (var member in script.Root.Members)
        {
            if (member is not FieldDeclarationSyntax field) continue;
            if (field.Modifiers.Any(SyntaxKind.ConstKeyword) || field.Modifiers.Any(SyntaxKind.StaticKeyword)) continue;
            foreach (var declarator in field.Declaration.Variables)
            {
                if (declarator.Initializer?.Value is not { } literal || script.Read(literal) is not { } value) continue;
                if (script.Model.GetDeclaredSymbol(declarator) is not IFieldSymbol variable || script.Effects.IsReassigned(variable)) continue;
                if (HoleFor(script.TypeOf(literal), variable.Type.WithoutNullable(), value) is not var (kind, code)) continue;
                byDeclarator[declarator] = (holes.Count, $"{code}({holes.Count})");
                holes.Add(new InputHole(variable.Name, script.SpanOf(literal), kind, field.Declaration.Type.IsVar, value));
            }
        }
    }

    public IReadOnlyList<InputHole> Holes => holes;

    /// <summary>The hole of a declarator, and the code that takes the place of its literal.</summary>
    public (int Hole, string Code)? Find(VariableDeclaratorSyntax declarator) => byDeclarator.TryGetValue(declarator, out var found) ? found : null;

    private static (LiteralKind Kind, string Code)? HoleFor(ITypeSymbol? literal, ITypeSymbol? declared, Datum value)
    {
        const string Tap = ScriptText.Tap;
        if (literal?.SpecialType == SpecialType.System_String) return (LiteralKind.Text, $"{Tap}.{nameof(Running.Tap.InputText)}");
        if (value is FlagDatum) return (LiteralKind.Flag, $"{Tap}.{nameof(Running.Tap.InputFlag)}");
        if (value is not NumberDatum number || !double.IsFinite(number.Si)) return null;
        if (literal.IsQuantity() || declared.IsQuantity()) return (LiteralKind.Quantity, $"{Tap}.{nameof(Running.Tap.InputQuantity)}");

        var type = declared.IsNumber() ? declared : literal;
        if (type.IsInteger() && Math.Abs(number.Si) > LargestExactInteger) return null;
        return (type.IsInteger() ? LiteralKind.Integer : LiteralKind.Real, $"({type}){Tap}.{nameof(Running.Tap.InputNumber)}");
    }
}
