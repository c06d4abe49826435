using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Plain;

/// <summary>Gives plain steps the sites that they would have had as compiled code. Each variable has one slot for the whole run.</summary>
internal sealed class PlainSites(IReadOnlyList<CodeUnit> units, Numbering numbering, IReadOnlyList<InputHole> inputs)
{
    private readonly Dictionary<string, Variable> operands = [];
    private int hole;

    /// <summary>The program of a sheet that leaves nothing to compile.</summary>
    public static SheetProgram Program(IReadOnlyList<CodeUnit> units, PlainSteps plain)
    {
        var (numbering, steps) = (new Numbering(), plain.Runs.SelectMany(run => run.Steps).ToList());
        var inputs = steps.Select(step => step.Input).OfType<InputHole>().ToList();
        var sites = new PlainSites(units, numbering, inputs);
        foreach (var step in steps) sites.Add(step, numbering.NewVariable(step.Name));
        return new SheetProgram([], numbering.Sites, numbering.Variables, inputs, [], numbering.SlotCount, HasStaticField: false) { IsPlain = true };
    }

    /// <summary>Returns the slot from which later formulas read the variable.</summary>
    public int Hold(string name, int variable)
    {
        var slot = numbering.NewSlot();
        operands[name] = new Variable(name, new Hole(slot), variable);
        numbering.Variables[variable] = numbering.Variables[variable] with { Slot = slot };
        return slot;
    }

    /// <summary>Steps must come in the order of the sheet. Returns the number of the site.</summary>
    public int Add(PlainStep step, int variable)
    {
        var (description, reference) = Comments.Of(step.Syntax);
        var (formula, unit) = PlainFormulas.Split(step.Value);
        var signs = new List<CodeSpan>();
        while (step.Input is not null && !ReferenceEquals(inputs[hole], step.Input)) hole++;
        var site = new Site(ScriptText.SpanIn(units, step.Unit, step.Syntax.Span))
        {
            Kind = step.Input is null ? StepKind.Formula : StepKind.Input,
            Name = step.Name,
            Variable = variable,
            Index = step.Input is null ? Site.None : hole,
            Template = step.Input is null ? Template(formula, step.Unit, signs) : null,
            Operators = signs,
            ShownIn = unit,
            Description = description,
            Reference = reference,
            Traits = SiteTraits.TopLevel,
        };
        Hold(step.Name, variable);
        return numbering.Add(site);
    }

    private Term Template(ExpressionSyntax expression, int unit, List<CodeSpan> signs)
    {
        switch (expression)
        {
            case ParenthesizedExpressionSyntax bracketed:
                return Template(bracketed.Expression, unit, signs);
            case IdentifierNameSyntax { Identifier.ValueText: var name }:
                return name == nameof(Functions.Pi) && !operands.ContainsKey(name) ? new NamedConstant("pi", Functions.Pi) : operands[name];
            case BinaryExpressionSyntax binary:
                var op = FormulaBuilder.OperatorOf(binary.Kind())!.Value;
                if (op is Op.Add or Op.Subtract) signs.Add(ScriptText.SpanIn(units, unit, binary.OperatorToken.Span));
                return new Operation(op, [Template(binary.Left, unit, signs), Template(binary.Right, unit, signs)]);
            case InvocationExpressionSyntax { Expression: IdentifierNameSyntax function, ArgumentList.Arguments: var arguments }:
                var parts = new Term[arguments.Count];
                for (var i = 0; i < parts.Length; i++) parts[i] = Template(arguments[i].Expression, unit, signs);
                return new Operation(PlainArithmetic.FunctionNamed(function.Identifier.ValueText)!.Value, parts);
            case PrefixUnaryExpressionSyntax signed when Literals.ReadPlain(signed) is null:
                return new Operation(Op.Negate, [Template(signed.Operand, unit, signs)]);
            default:
                return new Literal(Literals.ReadPlain(expression)!);
        }
    }
}
