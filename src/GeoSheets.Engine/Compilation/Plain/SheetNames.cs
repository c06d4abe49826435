using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Plain;

/// <summary>What the syntax alone says of a sheet's names. It knows no scopes, so it errs towards "declared" and "may change".</summary>
internal sealed class SheetNames
{
    private readonly HashSet<string> declared = [], changed = [];

    public SheetNames(IReadOnlyList<SyntaxNode> roots)
    {
        foreach (var root in roots)
        {
            foreach (var token in root.DescendantTokens()) Note(token);
        }

        HidesMeanings |= IsDeclared("var") || IsDeclared(nameof(Quantity));
    }

    /// <summary>True if the sheet imports names, can change a variable in a way that its syntax does not show, or can leave the traced thread.</summary>
    public bool HidesMeanings { get; private set; }

    /// <summary>A variable that prints as π must be seen beside the constant, to be refused.</summary>
    public bool HasOnlyBuiltInPi => !IsDeclared(nameof(Functions.Pi)) && !IsDeclared("pi") && !IsDeclared("π");

    public bool IsDeclared(string name) => declared.Contains(name);

    public bool MayChange(string name) => changed.Contains(name);

    private void Note(SyntaxToken token)
    {
        switch (token.Kind())
        {
            case SyntaxKind.IdentifierToken when token.Parent is SimpleNameSyntax name:
                HidesMeanings |= token.ValueText == nameof(System.Runtime.CompilerServices.Unsafe);
                if (Effects.IsChanged(name)) changed.Add(token.ValueText);
                break;
            case SyntaxKind.IdentifierToken:
                declared.Add(token.ValueText);
                break;
            case SyntaxKind.UsingKeyword when token.Parent is UsingDirectiveSyntax:
            case SyntaxKind.ThisKeyword when token.Parent is ParameterSyntax:
            case SyntaxKind.ExtensionKeyword or SyntaxKind.MakeRefKeyword or SyntaxKind.AwaitKeyword:
                HidesMeanings = true;
                break;
        }
    }
}
