using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GeoSheets.Engine.Compilation.Binding;

/// <summary>The author's code, bound: what its names mean, and what has been found wrong with it.</summary>
internal sealed class Script
{
    private readonly Dictionary<Type, object> analyses = [];

    public Script(ScriptText text, CSharpCompilation compilation)
    {
        Text = text;
        Root = (CompilationUnitSyntax)compilation.SyntaxTrees[0].GetRoot();
        Model = compilation.GetSemanticModel(Root.SyntaxTree);
        Nodes = [.. Root.Members.SelectMany(member => member.DescendantNodesAndSelf())];
    }

    public ScriptText Text { get; }
    public CompilationUnitSyntax Root { get; }
    public SemanticModel Model { get; }
    public IReadOnlyList<SyntaxNode> Nodes { get; }

    /// <summary>The nodes outside expression trees, which are data and not code.</summary>
    public IReadOnlyList<SyntaxNode> Tappable =>
        field ??= [.. Root.Members.SelectMany(member => member.DescendantNodesAndSelf(node => !IsExpressionTree(node)))];

    public List<CodeProblem> Problems { get; } = [];
    public Effects Effects => field ??= new Effects(this);
    public bool HasErrors => Problems.Exists(problem => problem.Severity == Severity.Error);

    /// <summary>The one analysis of this kind, made when it is first asked for.</summary>
    public T Analysis<T>(Func<Script, T> analyse)
        where T : class =>
        (T)(analyses.TryGetValue(typeof(T), out var known) ? known : analyses[typeof(T)] = analyse(this));

    public bool IsExpressionTree(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax
        && Model.GetTypeInfo(node).ConvertedType?.Name is "Expression" or "LambdaExpression";

    public CodeSpan SpanOf(SyntaxNode node) => Text.SpanOf(node.Span);

    public ISymbol? SymbolOf(SyntaxNode node) => Model.GetSymbolInfo(node).Symbol;

    public ITypeSymbol? TypeOf(ExpressionSyntax expression) => Model.GetTypeInfo(expression).Type;

    public object? ConstantOf(ExpressionSyntax expression) => Model.GetConstantValue(expression) is { HasValue: true } constant ? constant.Value : null;

    public void Error(string code, TextSpan span, Phrase message, Phrase hint) =>
        Problems.Add(new CodeProblem(Severity.Error, code, Text.SpanOf(span), message, hint));

    public void Warn(string code, TextSpan span, Phrase message, Phrase hint) =>
        Problems.Add(new CodeProblem(Severity.Warning, code, Text.SpanOf(span), message, hint));

    /// <summary>Whether the variable's name means that variable at this place.</summary>
    public bool IsVisible(ISymbol variable, SyntaxNode at) =>
        Model.LookupSymbols(at.SpanStart, name: variable.Name) is [var seen] && SymbolEqualityComparer.Default.Equals(seen, variable);

    /// <summary>The variables of var (a, b) = … and of out var x, where they are sure to have a value afterwards.</summary>
    public IEnumerable<ISymbol> DeclaredIn(ExpressionSyntax expression) => expression
        .DescendantNodesAndSelf(node => node is not (AnonymousFunctionExpressionSyntax or BinaryExpressionSyntax or ConditionalExpressionSyntax
            or ConditionalAccessExpressionSyntax or SwitchExpressionSyntax or QueryExpressionSyntax or PatternSyntax))
        .OfType<SingleVariableDesignationSyntax>().Select(name => Model.GetDeclaredSymbol(name)).OfType<ISymbol>();

    /// <summary>The value of a variable that has no other than its first.</summary>
    public ExpressionSyntax? OnlyValueOf(ISymbol? variable) =>
        variable?.Declaration() is VariableDeclaratorSyntax { Initializer.Value: var value } && !Effects.IsReassigned(variable) ? value : null;

    public static ExpressionSyntax? FirstValueOf(ISymbol variable) =>
        (variable.Declaration() as VariableDeclaratorSyntax)?.Initializer?.Value;

    /// <summary>The parameter that an argument is passed to.</summary>
    public IParameterSymbol? ParameterOf(ArgumentSyntax argument)
    {
        if (argument.Parent is not BaseArgumentListSyntax { Parent: { } call } list
            || SymbolOf(call) is not IMethodSymbol { Parameters: [.., var last] parameters })
        {
            return null;
        }

        if (argument.NameColon is { } named) return parameters.FirstOrDefault(parameter => parameter.Name == named.Name.Identifier.ValueText);
        return list.Arguments.IndexOf(argument) is var index && index < parameters.Length ? parameters[index] : last;
    }

    public ExpressionSyntax? ArgumentFor(InvocationExpressionSyntax call, int ordinal) =>
        call.ArgumentList.Arguments.FirstOrDefault(argument => ParameterOf(argument)?.Ordinal == ordinal)?.Expression;

    /// <summary>Whether this is a call that puts its first argument in the report.</summary>
    public bool IsReporting(SyntaxNode? node) => BuiltInCalled(node) is nameof(Functions.Check) or nameof(Functions.Require) or nameof(Functions.Show);

    public bool CallsBuiltIn(SyntaxNode? node, string name) => node.Calls() == name && BuiltInCalled(node) == name;

    /// <summary>Whether nothing is done with a value: it is a statement, goes to _, or is all of a void function.</summary>
    public bool IsIgnored(ExpressionSyntax value) => value.Parent switch
    {
        ExpressionStatementSyntax => true,
        AssignmentExpressionSyntax { Left: IdentifierNameSyntax { Identifier.Text: "_" } } => true,
        LambdaExpressionSyntax lambda => SymbolOf(lambda) is IMethodSymbol { ReturnsVoid: true },
        ArrowExpressionClauseSyntax arrow => Model.GetDeclaredSymbol(arrow.Parent!) is IMethodSymbol { ReturnsVoid: true },
        _ => false,
    };

    /// <summary>The name of the built-in function that is called, if it is one.</summary>
    public string? BuiltInCalled(SyntaxNode? node) =>
        node is InvocationExpressionSyntax && SymbolOf(node) is IMethodSymbol method && method.ContainingType.Is(typeof(Functions)) ? method.Name : null;
}
