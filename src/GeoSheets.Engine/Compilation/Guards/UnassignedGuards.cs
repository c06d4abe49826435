using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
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
    private readonly HashSet<SyntaxNode> watched = [];
    private bool hasBlankArrays;

    public void Add()
    {
        var blanks = script.Tappable.OfType<ArrayCreationExpressionSyntax>().Where(array => array.Initializer is null && IsRealArray(array)).ToList();

        // A write through a?[i] cannot be seen, and would be taken for a gap.
        var hidesWrites = script.Tappable.OfType<AssignmentExpressionSyntax>().Any(write => write.Left.FollowsConditionalAccess()
            && write.Left is not ImplicitElementAccessSyntax);
        hasBlankArrays = blanks.Count > 0 && !hidesWrites;
        if (!hasBlankArrays && !script.Tappable.Any(node => node is TypeDeclarationSyntax)) return;

        foreach (var comparison in script.Checks.Comparisons)
        {
            Value(comparison.Demand, comparison.Node, isBare: true);
            Value(comparison.Capacity, comparison.Node, isBare: true);
        }

        foreach (var call in script.Tappable.OfType<InvocationExpressionSyntax>()) Extreme(call);
        if (!watched.Any(node => node is not MemberAccessExpressionSyntax)) return;

        foreach (var blank in blanks) plan.Through(blank, Layer.Reference, nameof(Tap.Blank));
        foreach (var node in script.Tappable.OfType<ExpressionSyntax>()) NoteWrite(node);
    }

    private static bool CanRepeat(ExpressionSyntax array) => !array.FollowsConditionalAccess() && !array.DescendantNodesAndSelf().Any(
        node => node is InvocationExpressionSyntax or AssignmentExpressionSyntax or ArrayCreationExpressionSyntax or AwaitExpressionSyntax || node.IsIncrement());

    /// <summary>Whether a branch between the two may keep the value from its use.</summary>
    private static bool IsFiltered(SyntaxNode source, SyntaxNode use) => !use.Contains(source) && use.Ancestors()
        .TakeWhile(ancestor => !ancestor.Contains(source))
        .Any(ancestor => ancestor is IfStatementSyntax or ConditionalExpressionSyntax or SwitchSectionSyntax or QueryBodySyntax { Clauses: [_, ..] }
            || (ancestor is BlockSyntax block && block.DescendantNodes().Any(node => node is ContinueStatementSyntax or BreakStatementSyntax)));

    private bool IsRealArray(ExpressionSyntax value) => script.TypeOf(value) is IArrayTypeSymbol array && array.ElementType.IsReal();

    private void Extreme(InvocationExpressionSyntax call)
    {
        if (call.MethodName()?.Identifier.Text is not ("Max" or "Min" or "Average")) return;
        if (script.SymbolOf(call) is not IMethodSymbol method || method.IsInSheet()) return;
        if (method.ReducedFrom is not null && call.Receiver() is { } list) List(list, isBare: call.ArgumentList.Arguments.Count == 0);

        // envelope[i] = Max(envelope[i], M) starts from 0, as += does.
        var target = (call.Parent as AssignmentExpressionSyntax)?.Left.OneLine();
        foreach (var operand in call.ArgumentList.Arguments.Select(argument => argument.Expression))
        {
            if (!script.TypeOf(operand).IsNumber()) List(operand, isBare: true);
            else if (operand.OneLine() != target) Value(operand, call, isBare: true);
        }
    }

    private void Value(ExpressionSyntax value, SyntaxNode use, bool isBare, int depth = 0)
    {
        if (depth > LongestChain) return;
        foreach (var (source, isItem) in script.Values.SourcesOf(value).Where(source => !IsFiltered(source.Expression, use)))
        {
            switch (source)
            {
                case var _ when isItem:
                    List(source, isBare);
                    break;
                case ElementAccessExpressionSyntax element when hasBlankArrays && IsRealArray(element.Expression) && CanRepeat(element.Expression):
                    if (script.TypeOf(element).IsReal() && watched.Add(element)) ByReference(element, nameof(Tap.Element), isBare);
                    break;
                case MemberAccessExpressionSyntax member when IsLeftOut(script.SymbolOf(member)) && !member.FollowsConditionalAccess():
                    if (watched.Add(member)) plan.Guard(member, nameof(Tap.Member), member, Flag(isBare));
                    break;
                case InvocationExpressionSyntax { ArgumentList.Arguments: [var only] } call when call.MethodName()?.Identifier.Text == "Abs":
                    Value(only.Expression, use, isBare, depth + 1);
                    break;
                case BinaryExpressionSyntax:
                    var factors = PercentGuards.FactorsOf(source).Where(part => part.Multiplies && part.Factor != source);
                    foreach (var (factor, _) in factors) Value(factor, use, isBare: false, depth + 1);
                    break;
            }
        }
    }

    /// <summary>Looks back through the calls that keep every item of a list.</summary>
    private void List(ExpressionSyntax list, bool isBare, int depth = 0)
    {
        if (!hasBlankArrays || depth > LongestChain || list.FollowsConditionalAccess()) return;
        if (IsRealArray(list) && watched.Add(list)) plan.Guard(list, nameof(Tap.Elements), list, Flag(isBare));

        var made = list is IdentifierNameSyntax ? script.OnlyValueOf(script.SymbolOf(list)) : list.WithoutBrackets();
        if (made is not InvocationExpressionSyntax call || call.Receiver() is not { } before) return;
        var name = call.MethodName()!.Identifier.Text;
        if (name is "ToList" or "ToArray" or "OrderBy" or "OrderByDescending" or "Order" or "Reverse" or "Cast") List(before, isBare, depth + 1);
        if (name is "Select") List(before, isBare: false, depth + 1);
    }

    /// <summary>A real member without a first value, which some new object goes without and which nothing assigns later.</summary>
    private bool IsLeftOut(ISymbol? member)
    {
        if (member is not (IFieldSymbol or IPropertySymbol) || member.IsStatic || !member.TypeOfVariable().IsReal()) return false;
        var hasNoValue = member.Declaration() is VariableDeclaratorSyntax { Initializer: null }
            or PropertyDeclarationSyntax { Initializer: null, AccessorList.Accessors: [{ Body: null, ExpressionBody: null }, ..] };
        if (!hasNoValue || member.IsTopLevel()) return false;

        var writes = script.Effects.To(member).Where(access => access.Kind != AccessKind.Read).Select(access => access.Node.Parent?.Parent).ToList();
        if (!writes.TrueForAll(owner => owner is InitializerExpressionSyntax)) return false;
        return script.Tappable.OfType<BaseObjectCreationExpressionSyntax>().Any(creation =>
            SymbolEqualityComparer.Default.Equals(script.TypeOf(creation), member.ContainingType) && !writes.Contains(creation.Initializer));
    }

    private void NoteWrite(ExpressionSyntax node)
    {
        if (node is ElementAccessExpressionSyntax element && Effects.IsWritten(element) && IsRealArray(element.Expression))
        {
            if (CanRepeat(element.Expression)) ByReference(element, nameof(Tap.Written), isBare: null);
            else plan.Through(element.Expression, Layer.Reference, nameof(Tap.Filled));
        }
        else if (node is IdentifierNameSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax && IsHandedToDotNet(node))
        {
            plan.Through(node, Layer.Operand, nameof(Tap.Filled));
        }
    }

    /// <summary>As to Array.Fill, CopyTo or a span, whose writes are out of sight.</summary>
    private bool IsHandedToDotNet(ExpressionSyntax array)
    {
        var call = array.Parent switch
        {
            ArgumentSyntax { RefKindKeyword.RawKind: 0 } argument => argument.Parent?.Parent,
            MemberAccessExpressionSyntax access when access.Expression == array => access.Parent as InvocationExpressionSyntax,
            EqualsValueClauseSyntax => array,
            _ => null,
        };
        if (call is null || array.FollowsConditionalAccess() || !IsRealArray(array)) return false;
        if (script.Model.GetTypeInfo(array).ConvertedType?.Name == nameof(Span<>)) return true;
        return script.SymbolOf(call) is IMethodSymbol method && method.IsDotNet() && method.Name is not ("ForEach" or "Sort" or "Reverse")
            && (method.ReturnsVoid || method.ReturnType.Name is nameof(Span<>) or nameof(Memory<>));
    }

    private void ByReference(ElementAccessExpressionSyntax element, string method, bool? isBare)
    {
        var site = isBare is null ? "" : $"{plan.Add(new Programs.Site(script.SpanOf(element)) { Name = Spelling.Shorten(element.OneLine()) })}, {Flag(isBare.Value)}, ";
        plan.Edits.Wrap(element.Span, Layer.Reference, $" {ScriptText.Tap}.{method}({site}{element.Expression.OneLine()}, ref ", ")");
    }

    private static string Flag(bool value) => value ? "true" : "false";
}
