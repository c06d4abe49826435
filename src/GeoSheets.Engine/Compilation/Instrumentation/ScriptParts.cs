using System.Runtime.CompilerServices;
using GeoSheets.Engine.Compilation.Binding;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>
/// A script's statements are one method, and the cost of compiling a method grows faster than its length. So runs of plain
/// statements move into methods of their own, each called where it stood. Their variables stay fields of the script.
/// </summary>
internal static class ScriptParts
{
    private const int Shortest = 4, Longest = 40;

    public static void Add(Plan plan)
    {
        var part = new List<MemberDeclarationSyntax>();
        foreach (var member in plan.Script.Root.Members.SkipLast(1))
        {
            var canMove = CanMove(plan.Script, member);
            if (canMove) part.Add(member);
            if (canMove && part.Count < Longest) continue;
            Move(plan, part);
            part.Clear();
        }

        Move(plan, part);
    }

    private static void Move(Plan plan, List<MemberDeclarationSyntax> part)
    {
        if (part.Count < Shortest) return;
        var fields = part.OfType<FieldDeclarationSyntax>().ToList();
        foreach (var field in fields) plan.Edits.Replace(field.Declaration.Type.Span, " ");
        var declarations = string.Concat(fields.Select(field => $"{TypeName(plan.Script, field)} @{field.Declaration.Variables[0].Identifier.ValueText};"));
        var name = $"__part{part[0].SpanStart}";

        // Code that can be unloaded is optimised before it first runs, which a long stretch without a loop never repays.
        var isStraight = part.Count == Longest && !part.Exists(member => member.DescendantNodes().Any(node => node.IsLoop()));
        var attribute = isStraight ? $"[global::{typeof(MethodImplAttribute).FullName}({(short)MethodImplOptions.NoOptimization})]" : "";
        plan.Edits.Wrap(TextSpan.FromBounds(part[0].SpanStart, part[^1].Span.End), Layer.Body, $"{declarations}{name}();{attribute}void {name}(){{", "}");
    }

    /// <summary>What declares a variable in passing, waits or jumps would mean something else inside a method.</summary>
    private static bool CanMove(Script script, MemberDeclarationSyntax member) =>
        member switch
        {
            FieldDeclarationSyntax { Modifiers: [], AttributeLists: [], Declaration.Variables: [{ Initializer: not null }] } field =>
                TypeName(script, field) is not null,
            GlobalStatementSyntax { Statement: ExpressionStatementSyntax or IfStatementSyntax or EmptyStatementSyntax } => true,
            _ => false,
        }
        && !member.DescendantNodes().Any(node => node is SingleVariableDesignationSyntax or ReturnStatementSyntax or GotoStatementSyntax)
        && !member.DescendantTokens().Any(token => token.IsKind(SyntaxKind.AwaitKeyword));

    private static string? TypeName(Script script, FieldDeclarationSyntax field) =>
        script.Model.GetDeclaredSymbol(field.Declaration.Variables[0]).TypeOfVariable() switch
        {
            { SpecialType: SpecialType.System_Double or SpecialType.System_Int32 or SpecialType.System_Boolean or SpecialType.System_String } plain =>
                plain.ToDisplayString(),
            var type => type.IsQuantity() ? $"global::{typeof(Quantity).FullName}" : null,
        };
}
