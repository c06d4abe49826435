using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Compilation.Instrumentation;
using GeoSheets.Engine.Running;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Guards;

/// <summary>Taps the making of blank arrays of real numbers, and every write to one. See <see cref="BlankArrays"/>.</summary>
internal sealed class ArrayWrites(Plan plan)
{
    private readonly Script script = plan.Script;

    /// <summary>False if there is no blank array, or a write through a?[i] that would be taken for a gap.</summary>
    public bool CanTellBlanks => script.Tappable.Any(IsBlankArray) && !script.Tappable.Any(node =>
        node is AssignmentExpressionSyntax { Left: not ImplicitElementAccessSyntax } write
        && write.Left.FollowsConditionalAccess());

    /// <summary>Whether the array can be named a second time, beside a reference to its element.</summary>
    public static bool CanRepeat(ExpressionSyntax array) =>
        !array.FollowsConditionalAccess() && !array.DescendantNodesAndSelf().Any(node => node.IsIncrement()
            || node is InvocationExpressionSyntax or AssignmentExpressionSyntax
                or ArrayCreationExpressionSyntax or AwaitExpressionSyntax);

    public bool IsRealArray(ExpressionSyntax value) => (script.TypeOf(value) as IArrayTypeSymbol)?.ElementType.IsReal() == true;

    /// <summary>Passes an element to a tap by reference, after its array and any further arguments.</summary>
    public void ByReference(ElementAccessExpressionSyntax element, string method, params object[] arguments)
    {
        var leading = string.Join(", ", arguments.Append(element.Expression.OneLine()).Select(Plan.AsCode));
        plan.Edits.Wrap(element.Span, Layer.Reference, $" {ScriptText.Tap}.{method}({leading}, ref ", ")");
    }

    public void Add()
    {
        foreach (var node in script.Tappable)
        {
            switch (node)
            {
                case var _ when IsBlankArray(node):
                    plan.Through(node, Layer.Reference, nameof(Tap.Blank));
                    break;
                case ElementAccessExpressionSyntax element when Effects.IsWritten(element) && IsRealArray(element.Expression):
                    if (CanRepeat(element.Expression)) ByReference(element, nameof(Tap.Written));
                    else plan.Through(element.Expression, Layer.Reference, nameof(Tap.Filled));
                    break;
                case IdentifierNameSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax:
                    if (IsHandedToDotNet((ExpressionSyntax)node)) plan.Through(node, Layer.Operand, nameof(Tap.Filled));
                    break;
            }
        }
    }

    private bool IsBlankArray(SyntaxNode node) =>
        node is ArrayCreationExpressionSyntax { Initializer: null } array && IsRealArray(array);

    /// <summary>As to Array.Fill, CopyTo or a span, whose writes are out of sight.</summary>
    private bool IsHandedToDotNet(ExpressionSyntax array)
    {
        var taker = array.Parent switch
        {
            ArgumentSyntax { RefKindKeyword.RawKind: 0 } argument => argument.Parent?.Parent,
            MemberAccessExpressionSyntax access when access.Expression == array => access.Parent as InvocationExpressionSyntax,
            EqualsValueClauseSyntax => array,
            _ => null,
        };
        if (taker is null || array.FollowsConditionalAccess() || !IsRealArray(array)) return false;
        if (script.Model.GetTypeInfo(array).ConvertedType?.Name == nameof(Span<>)) return true;
        if (script.SymbolOf(taker) is not IMethodSymbol method || !method.IsDotNet()) return false;

        var mayWrite = method.ReturnsVoid || method.ReturnType.Name is nameof(Span<>) or nameof(Memory<>);
        return mayWrite && method.Name is not ("ForEach" or "Sort" or "Reverse");
    }
}
