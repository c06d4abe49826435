using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GeoSheets.Engine.Compilation.Plain;

/// <summary>A top-level declaration that needs no compiler. <paramref name="Input"/> is null unless its value is a literal.</summary>
internal sealed record PlainStep(int Unit, FieldDeclarationSyntax Syntax, Types Type, InputHole? Input)
{
    public string Name => Syntax.Declaration.Variables[0].Identifier.ValueText;
    public ExpressionSyntax Value => Syntax.Declaration.Variables[0].Initializer!.Value;
}

/// <summary>Plain steps that follow each other. With <paramref name="EndsInField"/>, other code names the last of them.</summary>
internal sealed record PlainRun(IReadOnlyList<PlainStep> Steps, bool EndsInField)
{
    public int Unit => Steps[0].Unit;
    public TextSpan Span => TextSpan.FromBounds(Steps[0].Syntax.SpanStart, Steps[^1].Syntax.Span.End);

    /// <summary>What the compiler sees in the place of the steps.</summary>
    public string StandIn => EndsInField && (Steps[^1].Type == Types.Double ? "double" : $"global::{typeof(Quantity).FullName}") is var type
        ? $"{type} @{Steps[^1].Name} = default({type});"
        : ";";
}

/// <summary>
/// Finds the declarations that are plain arithmetic over variables which never change. Binding, emitting and jitting such a line
/// costs a thousand times more than working it out, so the compiler never sees it: <see cref="Running.PlainArithmetic"/> runs it.
/// </summary>
internal sealed class PlainSteps
{
    private const int LongestStep = 2000;

    private readonly IReadOnlyList<CodeUnit> units;
    private readonly SheetNames names;
    private readonly PlainFormulas formulas;
    private readonly HashSet<Symbol> printed = [];
    private readonly List<SyntaxNode> code = [];

    private PlainSteps(IReadOnlyList<CodeUnit> units, IReadOnlyList<SyntaxNode> roots, SheetNames names)
    {
        (this.units, this.names, formulas) = (units, names, new PlainFormulas(names));
        var found = new List<PlainStep?>();
        for (var unit = 0; unit < roots.Count; unit++)
        {
            if (roots[unit] is not CompilationUnitSyntax root || root.ContainsDirectives || root.Externs.Count + root.AttributeLists.Count > 0)
            {
                code.Add(roots[unit]);
                continue;
            }

            foreach (var member in root.Members)
            {
                found.Add(Read(unit, member));
                if (found[^1] is null) code.Add(member);
            }

            found.Add(null);
        }

        Group(found);
    }

    public List<PlainRun> Runs { get; } = [];

    /// <summary>The variables that plain formulas read. Any whose declaration is compiled has only been assumed to be a number.</summary>
    public HashSet<string> Operands { get; } = [];

    public bool LeavesCode => code.Count > 0;

    /// <summary>Null if there are none. A DLL may bring its own meaning for a name, as a using may.</summary>
    public static PlainSteps? Find(IReadOnlyList<CodeUnit> units, IReadOnlyList<SyntaxNode> roots, IReadOnlyList<OwnLibrary> libraries) =>
        libraries.Count == 0 && new SheetNames(roots) is { HidesMeanings: false } names && new PlainSteps(units, roots, names) is { Runs.Count: > 0 } steps
            ? steps
            : null;

    private PlainStep? Read(int unit, MemberDeclarationSyntax member)
    {
        if (member is not FieldDeclarationSyntax { Modifiers: [], AttributeLists: [], Declaration: { Variables: [var variable], Type: var written } } field
            || variable is not { Initializer.Value: var value, ArgumentList: null, Identifier.ValueText: var name })
        {
            return null;
        }

        // The second of two names that print alike is left for the compiler, which then meets both.
        if (names.MayChange(name) || name.StartsWith("__", StringComparison.Ordinal) || !printed.Add(Symbol.Of(name))) return null;
        var literal = Literals.ReadPlain(value);
        var type = member.Span.Length > LongestStep ? Types.None : literal is null ? formulas.TypeOfStep(value) : formulas.TypeOf(value);
        var declared = written switch
        {
            IdentifierNameSyntax { Identifier.Text: "var" } => type,
            IdentifierNameSyntax { Identifier.Text: nameof(Quantity) } => Types.Quantity,
            _ => written is PredefinedTypeSyntax { Keyword.RawKind: (int)SyntaxKind.DoubleKeyword } ? Types.Double : Types.None,
        };
        var isPlain = type != Types.None && type == declared && name is not ("pi" or "π");

        // A compiled double may be in radians, which is followed from variable to variable. As any number, it makes no plain double.
        formulas.Declare(name, isPlain || declared == Types.Quantity ? declared : Types.Any, value);
        if (!isPlain) return null;
        if (literal is null)
        {
            Operands.UnionWith(formulas.Operands);
            return new PlainStep(unit, field, type, null);
        }

        var kind = type switch { Types.Int => LiteralKind.Integer, Types.Double => LiteralKind.Real, _ => LiteralKind.Quantity };
        return literal is NumberDatum number && double.IsFinite(number.Si)
            ? new PlainStep(unit, field, type, new InputHole(name, ScriptText.SpanIn(units, unit, value.Span), kind, written.IsVar, number))
            : null;
    }

    /// <summary>An input that other code names stays with that code, where the traps can see its literal.</summary>
    private void Group(List<PlainStep?> found)
    {
        var words = new HashSet<string>();
        foreach (var node in code)
        {
            foreach (var token in node.DescendantTokens())
            {
                if (token.IsKind(SyntaxKind.IdentifierToken)) words.Add(token.ValueText);
            }
        }

        var named = new HashSet<Symbol>(words.Select(Symbol.Of));
        var run = new List<PlainStep>();
        foreach (var step in found)
        {
            var isNamed = step is not null && named.Count > 0 && named.Contains(Symbol.Of(step.Name));
            if (step is not null && !(isNamed && step.Input is not null)) run.Add(step);
            if ((step is not null && !isNamed) || run.Count == 0) continue;
            Runs.Add(new PlainRun(run, EndsInField: ReferenceEquals(run[^1], step)));
            run = [];
        }
    }
}
