using GeoSheets.Tracing;

namespace GeoSheets.Geotechnics;

/// <summary>
/// A class of soil, land or rock, with the rule that decided it. It prints as its name, or as its symbol where that is what people quote,
/// as IIIe.
/// </summary>
public sealed class FieldClass : IPrintsAsText
{
    private readonly bool printsSymbol;

    private FieldClass(string symbol, string name, string rule, bool printsSymbol) =>
        (Symbol, Name, Rule, this.printsSymbol) = (symbol, name, rule, printsSymbol);

    /// <summary>
    /// The symbol, which is the same in every language. Where a scale has no symbols, it is the number of the class, from 1 for the least
    /// values.
    /// </summary>
    public string Symbol { get; }

    /// <summary>The name, such as "clay loam", in the language of the sheet.</summary>
    public string Name { get; }

    /// <summary>The rule that decided the class.</summary>
    public string Rule { get; }

    /// <inheritdoc/>
    public override string ToString() => printsSymbol ? Symbol : Name;

    internal static FieldClass Decided(Method m, string symbol, Phrase name, Phrase rule, bool printsSymbol = false)
    {
        var found = new FieldClass(symbol, name.Spoken(), rule.Spoken(), printsSymbol);
        if (m.IsRecording)
        {
            m.Show(new[] { new { Finding = found.Rule, Consequence = printsSymbol ? $"{symbol}, {found.Name}" : found.Name } },
                "The rule that decides the class");
        }

        return found;
    }
}
