using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>Where a statement stands, which decides how much of it is traced.</summary>
internal sealed record Context
{
    /// <summary>False inside loops and LINQ lambdas, whose steps are never shown one by one.</summary>
    public bool IsRecorded { get; init; } = true;
    public bool IsTopLevel { get; init; }
    public int Guard { get; init; } = Site.None;
    public int Loop { get; init; } = Site.None;

    /// <summary>Inside a loop that is itself part of a shown loop's pass: that inner loop, and the site of the shown one.</summary>
    public (StatementSyntax Statement, int Outer)? InnerLoop { get; init; }

    public Context Inner => this with { IsTopLevel = false };

    public static Context Muted { get; } = new() { IsRecorded = false };
}

/// <summary>The taps to be added to a script, and the sites, variables and slots to which they refer by number.</summary>
internal sealed class Plan(Script script, Inputs inputs, bool withFormulas)
{
    private readonly Dictionary<ISymbol, int> numbers = new(SymbolEqualityComparer.Default);
    private readonly HashSet<SyntaxNode> named = [];

    public Script Script => script;
    public Inputs Inputs => inputs;
    public bool WithFormulas => withFormulas;
    public Edits Edits { get; } = new();
    public List<Site> Sites { get; } = [];
    public List<SheetVariable> Variables { get; } = [];
    public int SlotCount { get; private set; }

    /// <summary>The formulas of library arguments that are already tapped as part of a larger formula.</summary>
    public Dictionary<ExpressionSyntax, Term> Arguments { get; } = [];

    /// <summary>The slots of the top-level quantities so far that never change.</summary>
    public Dictionary<ISymbol, int> SettledSlots { get; } = new(SymbolEqualityComparer.Default);

    public static string Tap(string method, params ReadOnlySpan<object> arguments) => $"{ScriptText.Tap}.{method}({string.Join(", ", arguments)});";

    public int NewSlot() => SlotCount++;

    public int Add(Site site)
    {
        Sites.Add(site);
        return Sites.Count - 1;
    }

    /// <summary>Passes an expression through a tap.</summary>
    public void Through(SyntaxNode node, Layer layer, string method, int? number = null) =>
        Edits.Wrap(node.Span, layer, number is null ? $" {ScriptText.Tap}.{method}(" : $" {ScriptText.Tap}.{method}({number}, ", ")");

    /// <summary>A site that is known by its code, for a guard to refuse or warn at.</summary>
    public int PlaceOf(SyntaxNode place) => Add(new Site(script.SpanOf(place)) { Name = Spelling.Shorten(place.OneLine()) });

    /// <summary>Passes an expression through a guard, after the site of its place and any further arguments.</summary>
    public void Guard(SyntaxNode node, string method, SyntaxNode place, params object[] arguments)
    {
        var leading = string.Join(", ", arguments.Prepend(PlaceOf(place)).Select(AsCode));
        Edits.Wrap(node.Span, Layer.Guard, $" {ScriptText.Tap}.{method}({leading}, ", ")");
    }

    /// <summary>Hands a guard on the right side of an operator the left side too.</summary>
    public void GuardSides(BinaryExpressionSyntax operation, string method, params object[] arguments)
    {
        Through(operation.Left, Layer.Guard, nameof(Running.Tap.LeftSide), Sites.Count);
        Guard(operation.Right, method, operation, arguments);
    }

    /// <summary>Calls a method's twin in <see cref="StrictLists"/> in its place. False if it cannot.</summary>
    public bool CallStrictly(InvocationExpressionSyntax call)
    {
        if (script.SymbolOf(call) is not IMethodSymbol method || call.Expression is SimpleNameSyntax) return false;

        // The twins have the parameter names of LINQ, and not those of Array and List.
        var namesArguments = call.ArgumentList.Arguments.Any(argument => argument.NameColon is not null);
        if (namesArguments && !method.IsExtensionMethod) return false;

        Edits.Replace(call.MethodName()!.Identifier.Span, method.Name + StrictLists.Suffix);
        var isCalledOnType = method.IsStatic && method.ReducedFrom is null;
        if (isCalledOnType) Edits.Replace(call.Receiver()!.Span, $"global::{typeof(StrictLists).FullName}");
        return true;
    }

    /// <summary>Wraps the use of a variable, and keeps the name that a tuple or an anonymous object takes from it.</summary>
    public void WrapName(SimpleNameSyntax name, string before, string after)
    {
        Edits.Wrap(name.Span, Layer.Reference, before, after);
        var sign = name.Parent switch
        {
            AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } => "=",
            ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax } => ":",
            _ => null,
        };
        if (sign is not null && named.Add(name)) Edits.Wrap(name.Span, Layer.Body, $"{name}{sign} ", "");
    }

    public static string AsCode(object argument) => argument switch
    {
        bool flag => flag ? "true" : "false",
        Enum choice => choice.ToString("D"),
        _ => $"{argument}",
    };

    /// <summary>Parameters have no number: their values change with every call, and carry their own origin.</summary>
    public int NumberOf(ISymbol? symbol)
    {
        if (symbol is not (ILocalSymbol or IMethodSymbol) && !symbol.IsTopLevel() && !symbol.IsStaticMember()) return Site.None;
        symbol = symbol!.OriginalDefinition;
        if (!symbol.IsInSheet()) return Site.None;
        if (numbers.TryAdd(symbol, Variables.Count)) Variables.Add(new SheetVariable(symbol.Name, symbol.IsTopLevel(), symbol.TypeOfVariable().TupleNames()));
        return numbers[symbol];
    }

    public List<int> NumbersOf(IEnumerable<Access> accesses) => [.. accesses.Select(access => NumberOf(access.Symbol)).Where(number => number >= 0).Distinct()];

    /// <summary>A site for a statement, with its comment and its place in the flow.</summary>
    public Site SiteFor(SyntaxNode statement, Context context)
    {
        var (description, reference) = context.IsRecorded ? Comments.Of(statement) : ("", "");
        var callsOut = context.IsTopLevel
            && statement.DescendantNodes().Any(node => node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax && !IsArithmetic(node));
        return new Site(script.SpanOf(statement))
        {
            Description = description,
            Reference = reference,
            Guard = context.Guard,
            Loop = context.Loop,
            Traits = (context.IsTopLevel ? SiteTraits.TopLevel : 0) | (callsOut ? SiteTraits.CallsOut : 0),
        };
    }

    /// <summary>Whether a call is of a mathematical function, which can neither record steps nor call back.</summary>
    public bool IsArithmetic(SyntaxNode call) => script.SymbolOf(call) is IMethodSymbol method
        && (method.ContainingType.IsQuantity() || method.IsMath() || (script.BuiltInCalled(call) is { } name && CallFormulas.OperationNamed(name) is not null));
}
