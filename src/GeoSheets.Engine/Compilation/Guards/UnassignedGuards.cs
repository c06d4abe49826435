using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Flow;
using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>
/// An element of new double[3], or a member that an initialiser leaves out, is 0 until it is assigned. That 0 may start a
/// sum. It is refused where it is checked or goes into Max, Min or Average, and a multiple of it gets a warning there.
/// </summary>
internal sealed class UnassignedGuards(Plan plan)
{
    private const int LongestChain = 8;

    private readonly Script script = plan.Script;
    private readonly ArrayWrites arrays = new(plan);
    private readonly HashSet<SyntaxNode> watched = [];
    private bool watchesArrays;

    public void Add()
    {
        watchesArrays = arrays.CanTellBlanks;
        if (!watchesArrays && !script.Tappable.Any(node => node is TypeDeclarationSyntax)) return;

        foreach (var comparison in script.Checks.Comparisons)
        {
            Value(comparison.Demand, comparison.Node, isBare: true);
            Value(comparison.Capacity, comparison.Node, isBare: true);
        }

        foreach (var call in script.Tappable.OfType<InvocationExpressionSyntax>()) Extreme(call);
        if (watched.OfType<ExpressionSyntax>().Any(node => node is ElementAccessExpressionSyntax || arrays.IsRealArray(node)))
        {
            arrays.Add();
        }
    }

    /// <summary>Whether a branch between the two may keep the value from its use.</summary>
    private static bool IsFiltered(SyntaxNode source, SyntaxNode use)
    {
        static bool Skips(SyntaxNode node) => node is ContinueStatementSyntax or BreakStatementSyntax;

        return !use.Contains(source) && use.AncestorsApartFrom(source).Any(ancestor => ancestor.Branches()
            || ancestor is QueryBodySyntax { Clauses: [_, ..] }
            || (ancestor is BlockSyntax && ancestor.DescendantNodes().Any(Skips)));
    }

    private static bool IsElementOf(ExpressionSyntax? array, ExpressionSyntax value) =>
        value is ElementAccessExpressionSyntax element && array?.IsSameCode(element.Expression) == true;

    private static bool HasNoFirstValue(ISymbol member) => member.Declaration() switch
    {
        VariableDeclaratorSyntax field => field.Initializer is null,
        PropertyDeclarationSyntax property =>
            property is { Initializer: null, AccessorList.Accessors: [{ Body: null, ExpressionBody: null }, ..] },
        _ => false,
    };

    private void Extreme(InvocationExpressionSyntax call)
    {
        if (call.Calls() is not ("Max" or "Min" or "Average")) return;
        if (script.SymbolOf(call) is not IMethodSymbol method || method.IsInSheet()) return;
        if (method.ReducedFrom is not null && call.Receiver() is { } list) List(list, isBare: call.Arguments().Count == 0);

        // envelope[i] = Max(envelope[i], M) starts from 0, as += does.
        var target = ((call.Parent as AssignmentExpressionSyntax)?.Left as ElementAccessExpressionSyntax)?.Expression;
        foreach (var operand in call.Arguments())
        {
            if (!script.TypeOf(operand).IsNumber()) List(operand, isBare: true);
            else if (!IsElementOf(target, operand)) Value(operand, call, isBare: true);
        }
    }

    private void Value(ExpressionSyntax value, SyntaxNode use, bool isBare, int depth = 0)
    {
        if (depth > LongestChain) return;
        foreach (var (source, isItem) in script.Values.SourcesOf(value))
        {
            switch (source)
            {
                case var _ when IsFiltered(source, use):
                    break;
                case var _ when isItem:
                    List(source, isBare);
                    break;
                case ElementAccessExpressionSyntax element when IsOfRealArray(element) && watched.Add(element):
                    arrays.ByReference(element, nameof(Tap.Element), plan.PlaceOf(element), isBare);
                    break;
                case ElementAccessExpressionSyntax { Expression: InvocationExpressionSyntax made }
                    when script.TypeOf(source).IsReal():
                    SomeOf(made, isBare);
                    break;
                case InvocationExpressionSyntax call when call.Calls() is "First" or "Last" && call.Arguments() is []:
                    SomeOf(call.Receiver(), isBare);
                    break;
                case MemberAccessExpressionSyntax member when IsLeftOut(member) && watched.Add(member):
                    plan.Guard(member, nameof(Tap.Member), member, isBare);
                    break;
                case InvocationExpressionSyntax call when call.Calls() == "Abs" && call.Arguments() is [var only]:
                    Value(only, use, isBare, depth + 1);
                    break;
                case var _ when source.IsProduct():
                    foreach (var factor in source.Multipliers()) Value(factor, use, isBare: false, depth + 1);
                    break;
            }
        }
    }

    /// <summary>Looks back through the calls that keep every item of a list.</summary>
    private void List(ExpressionSyntax list, bool isBare, int depth = 0)
    {
        if (!watchesArrays || depth > LongestChain || list.FollowsConditionalAccess()) return;
        if (arrays.IsRealArray(list) && watched.Add(list)) plan.Guard(list, nameof(Tap.Elements), list, isBare);

        var made = list is IdentifierNameSyntax ? script.OnlyValueOf(script.SymbolOf(list)) : list.WithoutBrackets();
        if (made is not InvocationExpressionSyntax call || call.Receiver() is not { } before) return;
        if (call.Calls() is "Skip" or "Take" or "SkipLast" or "TakeLast") SomeOf(before, isBare);
        var keepsValues = call.Calls()
            is "ToList" or "ToArray" or "OrderBy" or "OrderByDescending" or "Order" or "Reverse" or "Cast";
        if (keepsValues || call.Calls() == "Select") List(before, isBare && keepsValues, depth + 1);
    }

    private void SomeOf(ExpressionSyntax? array, bool isBare)
    {
        if (!watchesArrays || array is null || script.TypeOf(array) is not IArrayTypeSymbol { Rank: 1 }) return;
        if (arrays.IsRealArray(array) && watched.Add(array)) plan.Guard(array, nameof(Tap.SomeElements), array, isBare);
    }

    private bool IsOfRealArray(ElementAccessExpressionSyntax element) => watchesArrays
        && arrays.IsRealArray(element.Expression) && script.TypeOf(element).IsReal() && ArrayWrites.CanRepeat(element.Expression);

    /// <summary>A real member without a first value, which some new object goes without and nothing assigns later.</summary>
    private bool IsLeftOut(MemberAccessExpressionSyntax access)
    {
        if (access.FollowsConditionalAccess() || script.SymbolOf(access) is not { IsStatic: false } member) return false;
        if (!member.TypeOfVariable().IsReal() || !HasNoFirstValue(member)) return false;

        var writes = script.Effects.To(member).Where(use => use.Kind != AccessKind.Read);
        var initialisers = writes.Select(write => write.Node.Parent?.Parent).ToList();
        return initialisers.TrueForAll(owner => owner is InitializerExpressionSyntax)
            && script.Tappable.OfType<BaseObjectCreationExpressionSyntax>()
                .Where(creation => script.TypeOf(creation).IsSame(member.ContainingType))
                .Any(creation => !initialisers.Contains(creation.Initializer));
    }
}
