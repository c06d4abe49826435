using GeoSheets.Engine.Compilation.Binding;
using GeoSheets.Engine.Programs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>The part of <see cref="FormulaBuilder"/> that reads tuples, anonymous objects and object initialisers: a formula for each member.</summary>
internal sealed class CompoundFormulas(FormulaBuilder builder)
{
    public static Call Group(IEnumerable<Term> parts) => new("", [.. parts.Select(part => new Argument("", false, part))], null, Site.None, IsLibrary: false);

    public Call Tuple(TupleExpressionSyntax tuple) => Of(tuple, "", tuple.Arguments.Select(part => (part.NameColon?.Name, part.Expression)));

    public Call Anonymous(AnonymousObjectCreationExpressionSyntax creation) =>
        Of(creation, "", creation.Initializers.Select(member => (member.NameEquals?.Name, member.Expression)));

    /// <summary>Null unless each part of the initialiser gives a value to a member.</summary>
    public Call? Initialised(BaseObjectCreationExpressionSyntax creation, string type)
    {
        var parts = creation.Initializer!.Expressions;
        var members = parts.OfType<AssignmentExpressionSyntax>()
            .Where(part => part is { Left: IdentifierNameSyntax, Right: not InitializerExpressionSyntax }).ToList();
        if (members.Count == 0 || members.Count < parts.Count) return null;
        return Of(creation, type, members.Select(member => (member.Left as IdentifierNameSyntax, member.Right)));
    }

    private Call Of(ExpressionSyntax whole, string type, IEnumerable<(IdentifierNameSyntax? Name, ExpressionSyntax Value)> members)
    {
        builder.Hide(whole);

        // C# names a member after the variable that stands there, which a tap would hide.
        var untapped = new FormulaBuilder(builder.Plan, Tapping.None) { OuterValue = builder.OuterValue };
        var arguments = new List<Argument>();
        foreach (var (name, value) in members)
        {
            var formula = (name is null && value.NameGiven() is not null ? untapped : builder).Build(value);
            arguments.Add(new Argument(name?.Identifier.ValueText ?? "", name is not null, formula));
        }

        // What takes its type from where it stands cannot be tapped, but is a record all the same.
        var record = FormulaBuilder.IsTargetTyped(whole) ? new RecordDatum(type, []) : builder.Hole(whole);
        return new Call(type, arguments, record, Site.None, IsLibrary: false);
    }
}
