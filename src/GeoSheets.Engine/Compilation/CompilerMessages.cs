using System.Globalization;
using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using RoslynDiagnostic = Microsoft.CodeAnalysis.Diagnostic;

namespace GeoSheets.Engine.Compilation;

/// <summary>Puts the compiler's errors in an engineer's terms, each with what to type instead.</summary>
internal static class CompilerMessages
{
    private const int MaxErrors = 25;

    /// <summary>A const that switches a part of the sheet off is the honest cause of this warning.</summary>
    private const string UnreachableCode = "CS0162";

    private static readonly string[] PlainTypes = ["double", "float", "decimal", "int", "long", "short", "byte"];

    public static void Report(Script script, IEnumerable<RoslynDiagnostic> diagnostics, Language language)
    {
        var explained = script.Problems.Where(problem => problem.Severity == Severity.Error).Select(problem => problem.Span).ToList();
        var reported = new HashSet<SyntaxNode>();
        foreach (var diagnostic in diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start))
        {
            var span = diagnostic.Location.SourceSpan;
            if (diagnostic.Id == UnreachableCode)
            {
                script.Warn(Codes.CompilerWarning, span, Phrase.Verbatim(WordsOf(diagnostic, language)), default);
            }

            if (HintForSlip(diagnostic.Id) is { } mend)
            {
                script.Error(Codes.Slip, span, Phrase.Verbatim(WordsOf(diagnostic, language)), mend);
            }

            if (diagnostic.Severity != DiagnosticSeverity.Error || reported.Count == MaxErrors) continue;

            var node = script.Root.FindNode(span, getInnermostNodeForTie: true);
            var statement = node.AncestorsAndSelf().FirstOrDefault(ancestor => ancestor is StatementSyntax or MemberDeclarationSyntax) ?? node;
            var around = script.SpanOf(statement);
            if (explained.Exists(trap => trap.Unit == around.Unit && trap.Start >= around.Start && trap.End <= around.End)) continue;
            if (!reported.Add(diagnostic.Id == "CS0103" ? node : statement)
                || (diagnostic.Id != "CS0103" && reported.Any(other => other != statement && statement.Contains(other))))
            {
                continue;
            }

            var (code, message, hint) = Explain(script, diagnostic, node, WordsOf(diagnostic, Language.English))
                ?? (Codes.Compile, Phrase.Verbatim(WordsOf(diagnostic, language)), $"This is C#'s error {diagnostic.Id}.");
            script.Error(code, span, message, hint);
        }
    }

    public static string WordsOf(RoslynDiagnostic diagnostic, Language language) => diagnostic.GetMessage(CultureInfo.GetCultureInfo(language.Code))
        .Replace(SheetProgram.ScriptClass + ".", "", StringComparison.Ordinal).Replace(SheetProgram.ScriptClass, "sheet", StringComparison.Ordinal)
        .Replace("GeoSheets.", "", StringComparison.Ordinal).TrimEnd('.', '?') + ".";

    private static (string Code, Phrase Message, Phrase Hint)? Explain(Script script, RoslynDiagnostic error, SyntaxNode node, string english)
    {
        var name = Spelling.Shorten(script.Root.FindToken(error.Location.SourceSpan.Start).ValueText);
        var access = node as MemberAccessExpressionSyntax ?? node.Parent as MemberAccessExpressionSyntax;
        if (access is not null && error.Id is "CS9286" or "CS1061" or "CS0315" && UnitSuffixes.Exists(access.Name.Identifier.Text)
            && script.TypeOf(access.Expression).IsQuantity())
        {
            return (Codes.Compile, "A unit can only follow a plain number.",
                $"To show a value in another unit write .In(\"{access.Name}\"); to multiply by the unit write * 1.{access.Name}.");
        }

        return error.Id switch
        {
            "CS0103" or "CS0246" => UnknownName(script, node, name),
            "CS1061" when access?.Name.Identifier.Text == nameof(Quantity.In) && script.TypeOf(access.Expression).IsNumber() =>
                (Codes.Compile, "A plain number has no unit to change.", "Declare it as a Quantity first, as in Quantity x = 0.35; then write x.In(\"%\")."),
            "CS0200" when node is ElementAccessExpressionSyntax element && script.TypeOf(element.Expression).IsMatrix() =>
                (Codes.Compile, "The elements of a matrix cannot be changed.",
                    "Add another matrix to it, or fill an array and then write Matrix.Of(array)."),
            "CS0193" => (Codes.Compile, "In C#, ** is not a power.", "Write Pow(a, 2)."),
            "CS0019" when node is BinaryExpressionSyntax { Left: BinaryExpressionSyntax first } second && IsComparison(first) && IsComparison(second) =>
                (Codes.Compile, "Comparisons cannot be chained.",
                    $"Write {Spelling.Shorten(first.OneLine())} && {Spelling.Shorten($"{first.Right.OneLine()} {second.OperatorToken} {second.Right.OneLine()}")}."),
            "CS0029" or "CS1503" when node is AssignmentExpressionSyntax && english.Contains("to 'bool'", StringComparison.Ordinal) =>
                (Codes.Compile, "A single = assigns; it does not compare.", "Write == to compare."),
            "CS0029" or "CS1662" when IsComparison(node)
                && node.Parent is LambdaExpressionSyntax { Parent.Parent.Parent: InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: nameof(Functions.Solve) } } } =>
                (Codes.Compile, "Solve needs a value that is zero at the answer, not an equation.", "Write x => left - right."),
            "CS1503" when node.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: nameof(Functions.Check) } } } =>
                (Codes.Compile, "Check takes a condition, then a name.", "Write Check(demand <= capacity, \"Name\")."),
            "CS1503" when node.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "Sin" or "Cos" or "Tan" } function } }
                && node is ExpressionSyntax angle && script.TypeOf(angle).IsQuantity() =>
                (Codes.NeedsCast, $"{function.OneLine()} takes a plain number, not an angle.", $"Write {function.Name}({Spelling.Shorten(angle.OneLine())})."),
            "CS0149" or "CS1955" when node is ExpressionSyntax factor && script.TypeOf(factor).IsNumber() =>
                (Codes.Compile, "A number is followed by a bracket without a sign between them.", $"Write {Spelling.Shorten(factor.OneLine())} * (…)."),
            "CS0819" => (Codes.Compile, "A var declares one variable.", "Give each its own statement: var a = 1.0; var b = 2.0;"),
            "CS1061" or "CS0117" when access is not null => UnknownMember(script, access),
            "CS1739" => (Codes.UnknownName, $"There is no parameter named '{name}'.", Suggest(name, Parameters(script, node), listed: true)),
            "CS0029" or "CS0266" or "CS1503" when Array.Exists(PlainTypes, type => english.Contains($"'Quantity' to '{type}", StringComparison.Ordinal))
                || (error.Id == "CS1503" && GivesQuantityToMath(script, node)) =>
                (Codes.NeedsCast, "A Quantity does not become a plain number by itself.",
                    "Cast a dimensionless value with (double)x. Otherwise keep the unit: declare the variable as Quantity, and use Sqrt, Pow or Max instead of Math's."),
            "CS0266" when english.Contains("'double' to 'int'", StringComparison.Ordinal) =>
                (Codes.Compile, "A whole-number variable cannot hold a fraction.", "Give its first value a decimal point, as in var x = 0.0."),
            "CS0220" => (Codes.IntegerOverflow, "A whole number has grown too large for its type.", "Write the numbers with a decimal point, as in 210000.0."),
            "CS0020" => (Codes.NotFinite, "A whole number is divided by zero.", "Check the divisor."),
            "CS0102" or "CS0128" =>
                (Codes.Compile, $"'{name}' is already declared.", "All blocks share one scope. Choose another name, or leave out var to assign to it."),
            "CS7019" or "CS0841" or "CS0165" =>
                (Codes.ReadTooEarly, $"'{name}' is read before it has a value.", "Assign it first, in every branch that leads here."),
            "CS0201" => (Codes.Compile, "This expression is not a statement.",
                "Name it with var x = …, or make it the last line of its block, without a semicolon."),
            "CS0120" when english.Contains("field, method, or property", StringComparison.Ordinal)
                && script.Model.GetSymbolInfo(node).CandidateSymbols.Any(Symbols.IsTopLevel) =>
                (Codes.Compile, $"A record, a class or a static function cannot read the sheet's variable '{name}'.",
                    "Pass it as a parameter, or declare it as a const."),
            _ => null,
        };
    }

    /// <summary>C#'s warnings for code that does not do what it reads as: if (x);, x = x, x &lt;= x, if (x = true).</summary>
    private static Phrase? HintForSlip(string id) => id switch
    {
        "CS0642" => (Phrase)"Remove the semicolon. If nothing is to be done, write { }.",
        "CS1717" or "CS1718" => (Phrase)"One of the two sides was meant to be another variable.",
        "CS0665" => (Phrase)"Write == to compare.",
        _ => default(Phrase?),
    };

    private static bool IsComparison(SyntaxNode node) => Shapes.ComparisonOf(node.Kind()) is not null;

    /// <summary>C# complains of whichever overload comes first, and perhaps of another argument than the quantity.</summary>
    private static bool GivesQuantityToMath(Script script, SyntaxNode node) => node.Parent?.Parent is ArgumentListSyntax { Parent: { } call } list
        && script.Model.GetSymbolInfo(call).CandidateSymbols.Any(Symbols.IsMath)
        && list.Arguments.Any(argument => script.TypeOf(argument.Expression).WithoutNullable().IsQuantity());

    /// <summary>The suffix that 20.kN/m3 was meant to be, given m3.</summary>
    private static string? QuotientSuffix(SyntaxNode node) =>
        node.Parent is BinaryExpressionSyntax { Left: var above } division && division.IsKind(SyntaxKind.DivideExpression)
            && above.GetLastToken().Parent?.Parent is MemberAccessExpressionSyntax unit
        && UnitSuffixes.Exists($"{unit.Name}_per_{node}") ? $"{unit.OneLine()}_per_{node}" : null;

    private static (string, Phrase, Phrase) UnknownName(Script script, SyntaxNode node, string name)
    {
        var visible = script.Model.LookupSymbols(node.SpanStart)
            .Where(symbol => symbol.IsInSheet() || symbol.ContainingAssembly?.Name.StartsWith("GeoSheets", StringComparison.Ordinal) == true)
            .Where(symbol => symbol.CanBeReferencedByName && !symbol.Name.StartsWith("__", StringComparison.Ordinal))
            .OrderBy(symbol => !symbol.IsInSheet()).ThenBy(symbol => symbol.Name, StringComparer.Ordinal).Select(symbol => symbol.Name).ToList();
        var alike = visible.Find(other => Symbol.Of(other) == Symbol.Of(name)) ?? (name is "π" ? nameof(Functions.Pi) : null);
        var hint = QuotientSuffix(node) is { } quotient ? (Phrase)$"Write {quotient}."
            : alike is not null ? $"Did you mean '{alike}'?"
            : node.Parent is AssignmentExpressionSyntax { Parent: ExpressionStatementSyntax } assignment
                && assignment.Left == node && Spelling.Nearest(name, visible) is null
                ? (Phrase)$"To declare it, write var {name} = …"
            : name is "Log" or "log" ? (Phrase)"Write Ln(x) or Log10(x)."
            : UnitSuffixes.Exists(name) && !visible.Exists(other => other.Equals(name, StringComparison.OrdinalIgnoreCase))
                ? (Phrase)$"A unit is a suffix on a number: 10.{name}"
            : Suggest(name, visible, listed: false);
        return (Codes.UnknownName, $"'{name}' is not defined.", hint);
    }

    private static (string, Phrase, Phrase) UnknownMember(Script script, MemberAccessExpressionSyntax access)
    {
        var name = Spelling.Shorten(access.Name.Identifier.ValueText);
        var type = script.TypeOf(access.Expression);
        if (type.IsNumber() && !type.IsQuantity() && access.Parent is not InvocationExpressionSyntax)
        {
            return (Codes.UnknownUnit, $"'{name}' is not a unit suffix.", Units.UnitWords.Suggest(name, UnitSuffixes.Names) is { } near
                ? (Phrase)$"Did you mean '{near}'?"
                : (Phrase)"Suffixes are written like kN_per_m3. Any other unit is written Quantity.Of(3, \"kN*m/rad\").");
        }

        var members = script.Model.LookupSymbols(access.SpanStart, type, includeReducedExtensionMethods: true)
            .Select(symbol => symbol.Name).Order(StringComparer.Ordinal);
        return (Codes.UnknownName, $"'{Spelling.Shorten(access.Expression.OneLine())}' has nothing named '{name}'.",
            Suggest(name, [.. members], listed: false));
    }

    private static List<string> Parameters(Script script, SyntaxNode node) => node.FirstAncestorOrSelf<ArgumentListSyntax>()?.Parent is { } call
        ? [.. script.Model.GetSymbolInfo(call).CandidateSymbols.OfType<IMethodSymbol>().SelectMany(method => method.Parameters)
            .Select(parameter => parameter.Name).Distinct()]
        : [];

    private static Phrase Suggest(string name, List<string> candidates, bool listed) =>
        Spelling.Nearest(name, candidates) is { } near ? (Phrase)$"Did you mean '{near}'?"
        : listed ? (Phrase)$"Choose from {string.Join(", ", candidates)}." : (Phrase)"Check the spelling, and that it is declared above.";
}
