using GeoSheets.Engine.Compilation.Plain;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>Joins plain steps to the compiled code around them: it calls for each run, and hands values over in both directions.</summary>
internal sealed class PlainTaps(Plan plan)
{
    private readonly Script script = plan.Script;
    private readonly PlainSites sites = new(plan.Script.Text.Units, plan, plan.Inputs.Holes);

    /// <summary>Whether every compiled variable that plain steps read is the int, double or Quantity that it was taken for.</summary>
    public static bool AreOperandsNumbers(Script script) => script.Root.Members.All(member => OperandIn(script, member)?.Type is not { } type
        || type.IsQuantity() || type.SpecialType is SpecialType.System_Double or SpecialType.System_Int32);

    public void Run(MemberDeclarationSyntax standIn, PlainRun run)
    {
        var declarator = (standIn as FieldDeclarationSyntax)?.Declaration.Variables[0];
        var field = declarator is null ? null : (IFieldSymbol)script.Model.GetDeclaredSymbol(declarator)!;
        var first = plan.Sites.Count;
        foreach (var step in run.Steps) sites.Add(step, field?.Name == step.Name ? plan.NumberOf(field) : plan.NewVariable(step.Name));
        var call = $"{ScriptText.Tap}.{nameof(Tap.WorkOut)}({first}, {plan.Sites.Count - 1})";
        if (field is null) plan.Edits.Replace(standIn.Span, call + ";");
        else plan.Edits.Replace(declarator!.Initializer!.Value.Span, field.Type.IsQuantity() ? call : $"{call}.{nameof(Quantity.Si)}");
        if (field?.Type.IsQuantity() == true) plan.SettledSlots[field] = plan.Variables[plan.NumberOf(field)].Slot;
    }

    /// <summary>Comes after the taps of the declaration itself.</summary>
    public void HandOver(FieldDeclarationSyntax declaration)
    {
        if (OperandIn(script, declaration) is not { } field) return;
        plan.Edits.Wrap(declaration.Span, Layer.Statement, "", Plan.Tap(nameof(Tap.Hold), sites.Hold(field.Name, plan.NumberOf(field)), "@" + field.Name));
    }

    private static IFieldSymbol? OperandIn(Script script, MemberDeclarationSyntax member) =>
        member is FieldDeclarationSyntax { Declaration.Variables: [var only] } && script.Text.Plain?.Operands.Contains(only.Identifier.ValueText) == true
            ? script.Model.GetDeclaredSymbol(only) as IFieldSymbol
            : null;
}
