using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Parsing;
using GeoSheets.Engine.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GeoSheets.Engine.Compilation.Assistance;

internal enum NameKind { Variable, Function, Type, Property, Unit, Parameter, Heading }

internal sealed record Completion(string Text, NameKind Kind, string Detail);

internal sealed record Signature(string Label, IReadOnlyList<string> Parameters, string Summary, int Active);

/// <summary><paramref name="Variable"/> is set for a top-level variable, whose value a run can add.</summary>
internal sealed record Explanation(string Declaration, IReadOnlyList<string> Paragraphs, string? Variable, Place Place);

internal sealed record Declared(string Name, NameKind Kind, Place Place);

/// <summary>What an editor asks about a sheet. It compiles the text, errors and all, and never runs any of it.</summary>
internal sealed class SheetAnalysis
{
    private static readonly SymbolDisplayFormat Short = SymbolDisplayFormat.MinimallyQualifiedFormat;

    private readonly ParsedSheet sheet;
    private readonly Script? script;

    public SheetAnalysis(string path, string text)
    {
        sheet = new ParsedSheet(path) { UnsavedText = text };
        new SheetParser(sheet).Parse();
        var parsed = sheet.ToCalculation().Diagnostics;
        (script, var problems) = sheet.Units.Count == 0 ? (null, []) : SheetCompiler.Analyse(sheet.Units, sheet.Libraries, sheet.Front.Language);
        Problems = [.. parsed.Select(diagnostic => (diagnostic, (QuickFix?)null)), .. problems.Select(Describe)];
    }

    public IReadOnlyList<(Calculations.Diagnostic Diagnostic, QuickFix? Fix)> Problems { get; }

    public IEnumerable<Completion> Complete(int line, int column)
    {
        if (PositionOf(line, column) is not { } at) return [];
        var code = script!.Text.ToString();
        var start = at;
        while (start > 0 && SyntaxFacts.IsIdentifierPartCharacter(code[start - 1])) start--;
        var before = script.Root.FindToken(Math.Max(0, start - 1));
        if (!before.Span.Contains(start - 1) && script.Root.FindTrivia(start - 1).IsKind(SyntaxKind.SingleLineCommentTrivia)
            || before.IsKind(SyntaxKind.StringLiteralToken))
        {
            return [];
        }

        if (code[start - 1] != '.')
        {
            return
            [
                .. Parameters(at), .. Offer(
                    script.Model.LookupSymbols(at).Where(symbol => !symbol.IsDotNet() && symbol is not INamespaceSymbol || symbol.Name is "Math" or "List")),
            ];
        }

        // "10." does not parse as the start of a member access until a name follows.
        if (before.GetPreviousToken().IsKind(SyntaxKind.NumericLiteralToken) || before.IsKind(SyntaxKind.NumericLiteralToken))
        {
            return UnitSuffixes.Names.Select(name => new Completion(name, NameKind.Unit, Quantity.Of(1, name).Kind.ToString()));
        }

        if (((before.Parent as MemberAccessExpressionSyntax)?.Expression ?? (before.Parent as QualifiedNameSyntax)?.Left) is not { } left) return [];
        var bound = script.Model.GetSpeculativeSymbolInfo(left.SpanStart, left, SpeculativeBindingOption.BindAsExpression).Symbol;
        if (bound is INamespaceOrTypeSymbol owner) return Offer(script.Model.LookupStaticMembers(at, owner));
        return script.Model.GetSpeculativeTypeInfo(left.SpanStart, left, SpeculativeBindingOption.BindAsExpression).Type is { } type
            ? Offer(script.Model.LookupSymbols(at, type, includeReducedExtensionMethods: true).Where(symbol => !symbol.IsStatic))
            : [];
    }

    public IEnumerable<Signature> Signatures(int line, int column)
    {
        if (PositionOf(line, column) is not { } at || ArgumentsAt(at) is not { } list) return [];
        var index = list.Arguments.GetSeparators().Count(comma => comma.SpanStart < at);
        var named = list.Arguments.ElementAtOrDefault(index)?.NameColon?.Name.Identifier.Text;
        return Overloads(list).Select(method => (method, Names: method.Parameters.Select(parameter => parameter.Name).ToList()))
            .Select(overload => new Signature(
            $"{(overload.method.MethodKind == MethodKind.Constructor ? overload.method.ContainingType.Name : overload.method.Name)}({string.Join(", ", overload.method.Parameters.Select(Label))})",
            [.. overload.method.Parameters.Select(Label)], LibraryNotes.Summary(overload.method), named is null ? index : overload.Names.IndexOf(named)));
    }

    public Explanation? Explain(int line, int column) => SymbolAt(line, column) is var (symbol, token)
        ? new Explanation(symbol.ToDisplayString(Short).Replace(SheetProgram.ScriptClass + ".", "", StringComparison.Ordinal),
            [.. LibraryNotes.Of(symbol)], symbol.IsTopLevel() ? symbol.Name : null, PlaceOf(token.Span))
        : null;

    /// <summary>The declaration first, then each use. Empty for a name that the sheet does not declare.</summary>
    public List<Place> Occurrences(int line, int column) => TokensFor(line, column).ConvertAll(token => PlaceOf(token.Span));

    /// <summary>
    /// The text for each place that a new name changes; empty for a name that the sheet does not declare. In new { H } and (H, phi)
    /// a member is named after the variable, and keeps that name if the sheet uses it.
    /// </summary>
    public List<(Place Place, string Text)> Renaming(int line, int column, string name)
    {
        var tokens = TokensFor(line, column);
        if (tokens is not [var first, ..] || SymbolOf(first) is not { } symbol) return [];
        if (IsMemberWithoutType(symbol) && symbol.Locations[0].SourceSpan != first.Span) return [];
        var texts = tokens.ToDictionary(token => token, _ => name);
        var isMemberUsed = script!.Root.DescendantTokens()
            .Any(other => other.ValueText == first.ValueText && !texts.ContainsKey(other) && IsMemberWithoutType(SymbolOf(other)));
        foreach (var token in isMemberUsed ? tokens : [])
        {
            var member = token.Parent!.Ancestors().FirstOrDefault(node => node is not ExpressionSyntax);
            var (value, label) = member switch
            {
                AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } part => (part.Expression, $"{token.Text} = "),
                ArgumentSyntax { NameColon: null, Parent: TupleExpressionSyntax tuple } part when !IsAssignedTo(tuple) => (part.Expression, $"{token.Text}: "),
                _ => default,
            };
            if (value?.NameGiven()?.Identifier == token && value.GetFirstToken() is var start)
            {
                texts[start] = label + texts.GetValueOrDefault(start, start.Text);
            }
        }

        return [.. texts.Select(edit => (PlaceOf(edit.Key.Span), edit.Value))];
    }

    /// <summary>Why a name cannot be given, or null if it can.</summary>
    public string? Objection(string name) =>
        !SyntaxFacts.IsValidIdentifier(name) || SyntaxFacts.GetKeywordKind(name) != SyntaxKind.None ? $"'{name}' is not a valid name."
        : script?.Root.DescendantTokens().Any(token =>
            token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == name && SymbolOf(token)?.IsInSheet() == true) == true
                ? $"The sheet already has a '{name}'."
        : script?.Root.DescendantNodes().OfType<SimpleNameSyntax>().Any(use => use.Identifier.ValueText == name && CanBeHidden(use)) == true
            ? $"The sheet already uses the library's '{name}'." : null;

    public IEnumerable<Declared> Outline() => (script?.Root.Members ?? []).SelectMany(member => member switch
    {
        FieldDeclarationSyntax field => field.Declaration.Variables.Select(variable => (variable.Identifier, NameKind.Variable)),
        MethodDeclarationSyntax method => [(method.Identifier, NameKind.Function)],
        BaseTypeDeclarationSyntax type => [(type.Identifier, NameKind.Type)],
        _ => [],
    }).Where(name => !name.Item1.IsMissing).Select(name => new Declared(name.Item1.ValueText, name.Item2, PlaceOf(name.Item1.Span)))
        .Where(declared => declared.Place.File == sheet.Name)
        .Concat(sheet.Headings.Select(heading => new Declared(heading.Title, NameKind.Heading, heading.Place))
            .Where(heading => !string.IsNullOrWhiteSpace(heading.Name))).OrderBy(declared => declared.Place.Line);

    /// <summary>A new variable named PI would silently take the place of the constant, but not that of a member or a parameter's label.</summary>
    private static bool CanBeHidden(SimpleNameSyntax use) =>
        use.Parent is not (NameColonSyntax or NameEqualsSyntax) && (use.Parent as MemberAccessExpressionSyntax)?.Name != use;

    private static bool IsMemberWithoutType(ISymbol? symbol) => symbol?.ContainingType is { IsAnonymousType: true } or { IsTupleType: true };

    private static bool IsAssignedTo(TupleExpressionSyntax tuple) =>
        tuple.Ancestors().OfType<AssignmentExpressionSyntax>().Any(assignment => assignment.Left.Span.Contains(tuple.Span));

    private static string Label(IParameterSymbol parameter) => $"{parameter.Type.ToDisplayString(Short)} {parameter.Name}{(parameter.IsOptional ? "?" : "")}";

    private static IEnumerable<Completion> Offer(IEnumerable<ISymbol> symbols) => symbols
        .Where(symbol => symbol.CanBeReferencedByName && !symbol.Name.StartsWith("__", StringComparison.Ordinal)
            && symbol.ContainingType?.SpecialType != SpecialType.System_Object)
        .DistinctBy(symbol => symbol.Name).Select(symbol => new Completion(
            symbol.Name,
            symbol switch { IMethodSymbol => NameKind.Function, ITypeSymbol => NameKind.Type, IPropertySymbol => NameKind.Property, _ => NameKind.Variable },
            LibraryNotes.Summary(symbol) is { Length: > 0 } summary ? summary : symbol.TypeOfVariable()?.ToDisplayString(Short) ?? ""));

    private IEnumerable<Completion> Parameters(int at) => ArgumentsAt(at) is { } list
        ? Overloads(list).SelectMany(method => method.Parameters).Select(parameter => parameter.Name).Distinct()
            .Except(list.Arguments.Select(argument => argument.NameColon?.Name.Identifier.Text))
            .Select(name => new Completion(name + ":", NameKind.Parameter, ""))
        : [];

    private ArgumentListSyntax? ArgumentsAt(int at) =>
        (script!.Root.FindToken(at - 1) is var token && token.SpanStart >= at ? token.GetPreviousToken() : token).Parent?.AncestorsAndSelf()
        .OfType<ArgumentListSyntax>().FirstOrDefault(list => list.SpanStart < at && (list.CloseParenToken.IsMissing || at < list.Span.End));

    private IEnumerable<IMethodSymbol> Overloads(ArgumentListSyntax list) =>
        script!.Model.GetMemberGroup((list.Parent as InvocationExpressionSyntax)?.Expression ?? list.Parent!).OfType<IMethodSymbol>();

    private ISymbol? SymbolOf(SyntaxToken token) => token.IsKind(SyntaxKind.IdentifierToken) && token.Parent is { } node
        ? (script!.Model.GetDeclaredSymbol(node)
            ?? (script.Model.GetSymbolInfo(node) is var info ? info.Symbol ?? info.CandidateSymbols.FirstOrDefault() : null))?.OriginalDefinition
        : null;

    private List<SyntaxToken> TokensFor(int line, int column) => SymbolAt(line, column) is var (symbol, token) && symbol.IsInSheet()
        ? [.. script!.Root.DescendantTokens()
            .Where(other => other.ValueText == token.ValueText && SymbolOf(other)?.Locations.FirstOrDefault() == symbol.Locations[0])
            .OrderBy(other => other.Span != symbol.Locations[0].SourceSpan)]
        : [];

    private (ISymbol Symbol, SyntaxToken Token)? SymbolAt(int line, int column)
    {
        if (PositionOf(line, column) is not { } at) return null;
        var token = new[] { script!.Root.FindToken(at), script.Root.FindToken(at - 1) }.FirstOrDefault(
            near => near.IsKind(SyntaxKind.IdentifierToken) && near.Span.IntersectsWith(at));
        return SymbolOf(token) is { } symbol && token.Text != ScriptText.Tap ? (symbol, token) : null;
    }

    /// <summary>Lines and columns count from 1, as in a <see cref="Place"/>.</summary>
    private int? PositionOf(int line, int column)
    {
        if (script is null || line < 1 || column < 1) return null;
        var offset = sheet.Files[0].StartOf(line - 1) + Math.Min(column - 1, sheet.Files[0].LineAt(line - 1).Length);

        // In a block that is not closed yet, the cursor may stand at the very end of the text.
        var isAtEnd = offset == sheet.Files[0].Text.Length;
        var unit = sheet.Units.FindIndex(
            code => code.File == sheet.Files[0] && offset >= code.Offset && offset < code.Offset + code.Text.Length + (code.IsInline || isAtEnd ? 1 : 0));
        return unit < 0 ? null : script.Text.PositionOf(unit, offset - sheet.Units[unit].Offset);
    }

    private Place PlaceOf(TextSpan span) => sheet.PlaceOf(script!.Text.SpanOf(span));

    private (Calculations.Diagnostic, QuickFix?) Describe(CodeProblem problem)
    {
        var (place, language) = (sheet.PlaceOf(problem.Span), sheet.Front.Language);
        var unit = sheet.Units[problem.Span.Unit];
        return (new Calculations.Diagnostic(problem.Severity, problem.Code, place, problem.Message.In(language), problem.Hint.In(language), ""),
            QuickFix.For(problem, unit));
    }
}
