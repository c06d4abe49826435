using System.Text;
using GeoSheets.Engine.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GeoSheets.Engine.Compilation.Binding;

/// <summary>
/// Joins the units, each parsed by itself, into the one script that is compiled, and maps its positions back.
/// Usings move to the top, and a bare expression becomes a statement.
/// </summary>
internal sealed class ScriptText
{
    public const string Tap = "__Tap";

    public static readonly CSharpParseOptions Options = new(LanguageVersion.CSharp14, DocumentationMode.None, SourceCodeKind.Script);

    private readonly IReadOnlyList<CodeUnit> units;
    private readonly StringBuilder text = new($"using {Tap} = global::{typeof(Running.Tap).FullName};\n");
    private readonly List<int> starts = [];
    private readonly List<(int Unit, int Start, int Length)> pieces = [];

    public ScriptText(IReadOnlyList<CodeUnit> units, IReadOnlyList<SyntaxNode> roots)
    {
        this.units = units;
        var imported = new HashSet<string>();
        for (var i = 0; i < units.Count; i++)
        {
            foreach (var directive in (roots[i] as CompilationUnitSyntax)?.Usings ?? [])
            {
                if (imported.Add(directive.ToString())) Copy(i, directive.SpanStart, directive.Span.End, "\n");
            }
        }

        if (HidesMatrix(imported, roots)) text.Append("using Matrix = global::GeoSheets.Matrix;\n");
        for (var i = 0; i < units.Count; i++) AddBody(i, roots[i]);

        // A script of nothing but comments would have no entry point.
        text.Append("{}");
    }

    public IReadOnlyList<CodeUnit> Units => units;

    public static SyntaxNode Parse(CodeUnit unit) =>
        unit.IsInline ? SyntaxFactory.ParseExpression(unit.Text, options: Options) : SyntaxFactory.ParseCompilationUnit(unit.Text, options: Options);

    public static CodeSpan SpanIn(IReadOnlyList<CodeUnit> units, int unit, TextSpan span) =>
        new(unit, units[unit].ToStable(span.Start), units[unit].ToStable(span.End));

    public CodeSpan SpanOf(TextSpan span)
    {
        var (first, last) = (PieceAt(span.Start), PieceAt(Math.Max(span.Start, span.End - 1)));
        if (pieces[last].Unit != pieces[first].Unit) last = first;
        var start = InUnit(first, span.Start);
        return SpanIn(units, pieces[first].Unit, TextSpan.FromBounds(start, Math.Max(start, InUnit(last, span.End))));
    }

    /// <summary>Where a position in a unit lies in the script.</summary>
    public int? PositionOf(int unit, int position) =>
        pieces.FindIndex(
            piece => piece is { Length: > 0 } && piece.Unit == unit && position > piece.Start && position <= piece.Start + piece.Length) is >= 0 and var within
            ? starts[within] + position - pieces[within].Start
            : pieces.FindIndex(piece => piece is { Length: > 0 } && piece.Unit == unit && position == piece.Start) is >= 0 and var first ? starts[first] : null;

    public CodeUnit UnitAt(int position) => units[pieces[PieceAt(position)].Unit];

    public override string ToString() => text.ToString();

    /// <summary>
    /// MathNet's linear algebra has classes named Matrix, which a using of the sheet would put before ours. An alias puts ours
    /// first again and leaves the generic one alone. A Matrix that the sheet declares comes before them all.
    /// </summary>
    private static bool HidesMatrix(HashSet<string> usings, IReadOnlyList<SyntaxNode> roots) =>
        usings.Any(directive => directive.Contains("MathNet.Numerics.LinearAlgebra", StringComparison.Ordinal))
        && !roots.SelectMany(root => root.DescendantTokens()).Any(DeclaresMatrix);

    private static bool DeclaresMatrix(SyntaxToken name) => name.ValueText == nameof(Matrix)
        && (name.Parent is MemberDeclarationSyntax or VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax }
            || name.Parent?.Parent is NameEqualsSyntax { Parent: UsingDirectiveSyntax });

    private void AddBody(int unit, SyntaxNode root)
    {
        var end = units[unit].Text.Length;
        var start = root is CompilationUnitSyntax { Usings: [.., var lastUsing] } ? lastUsing.Span.End : 0;
        var bare = root as ExpressionSyntax
            ?? (root is CompilationUnitSyntax
            {
                Members: [..,
                GlobalStatementSyntax { Statement: ExpressionStatementSyntax { SemicolonToken.IsMissing: true } last }]
            }
                ? last.Expression
                : null);
        if (bare is null)
        {
            Copy(unit, start, end, "\n");
            return;
        }

        var isStatement = !units[unit].IsInline && (bare is InvocationExpressionSyntax or AssignmentExpressionSyntax or AwaitExpressionSyntax
            || bare.Kind() is SyntaxKind.PostIncrementExpression or SyntaxKind.PostDecrementExpression
                or SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression);
        Copy(unit, start, bare.SpanStart, "");

        // An empty piece makes the added call point at the expression.
        Copy(unit, bare.SpanStart, bare.SpanStart, isStatement ? "" : $"{Tap}.{nameof(Running.Tap.Bare)}(");
        Copy(unit, bare.SpanStart, bare.Span.End, isStatement ? ";" : ");");
        Copy(unit, bare.Span.End, end, "\n");
    }

    private void Copy(int unit, int start, int end, string added)
    {
        if (end == start && added.Length == 0) return;
        starts.Add(text.Length);
        pieces.Add((unit, start, end - start));
        text.Append(units[unit].Text, start, end - start).Append(added);
    }

    private int PieceAt(int position) => starts.BinarySearch(position) is var found && found >= 0 ? found : Math.Max(0, ~found - 1);

    private int InUnit(int piece, int position) => pieces[piece].Start + Math.Clamp(position - starts[piece], 0, pieces[piece].Length);
}
