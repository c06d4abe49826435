using System.Collections.Concurrent;
using System.Globalization;
using GeoSheets.Wording;

namespace GeoSheets.Units;

/// <summary>
/// The one reader of unit text.
/// <code>
/// unit    = power { ("*" | "·" | " ") power } { ("/" | "_per_") power }
/// power   = (name | "1" | "(" unit ")") [ "^" number | "^(" number "/" number ")" | digits | superscripts ]
/// </code>
/// </summary>
internal sealed class UnitParser
{
    private const int MaxLength = 100, MaxRemembered = 4096;
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    // Equal units are one object, so that "do these share a unit?" is a comparison of references.
    private static readonly ConcurrentDictionary<string, Unit> Known = new(StringComparer.Ordinal);

    private readonly string original, text;
    private int at;

    private UnitParser(string source)
    {
        original = source;
        text = source.Trim().Replace("_per_", "/", StringComparison.Ordinal).Replace('−', '-');
        if (text.StartsWith("per_", StringComparison.Ordinal)) text = "1/" + text[4..];
    }

    public static Unit Parse(string text)
    {
        if (Known.TryGetValue(text, out var unit)) return unit;
        unit = new UnitParser(text).ReadAll();
        if (Known.Count >= MaxRemembered) return unit;
        unit = Known.GetOrAdd(unit.Text, unit);
        return Known.GetOrAdd(text, unit);
    }

    private Unit ReadAll()
    {
        if (text.Length > MaxLength) throw Error($"it is longer than {MaxLength} characters");
        if (text is "" or "1" or "-") return Unit.None;
        var factors = ReadProduct();
        if (at < text.Length) throw Error($"'{text[at]}' does not belong there");
        if (factors is [(var only, 1)]) return only;
        if (factors.Count == 0) return Unit.None;

        var (scale, dimension, system) = (1.0, Dimension.None, UnitSystem.Neutral);
        foreach (var (unit, exponent) in factors)
        {
            if (unit.Offset != 0) throw Error($"{unit.Text} cannot be part of another unit; use K");
            if (!unit.Dimension.TryPow(exponent, out var raised)) throw Error($"{unit.Text} cannot have that power");
            scale = exponent > 0 ? scale * Math.Pow(unit.Factor, exponent) : scale / Math.Pow(unit.Factor, -exponent);
            dimension *= raised;
            if (system != UnitSystem.Si && unit.System != UnitSystem.Neutral) system = unit.System;
        }

        if (!double.IsNormal(scale)) throw Error("its powers are too large");
        var parts = factors.ConvertAll(factor => new UnitPart(factor.Unit.Text, factor.Exponent));
        return new Unit([.. parts], scale, dimension, system, root: factors.Count == 1 ? factors[0].Unit : null);
    }

    private List<(Unit Unit, double Exponent)> ReadProduct()
    {
        var factors = ReadPower();
        var divided = false;
        while (Peek() is not ('\0' or ')'))
        {
            var divides = Take('/');
            if (!divides && divided) throw Error("a product after a division can be read two ways; use brackets");
            if (!divides) _ = Take('*') || Take('·') || Take('⋅') || Take('×') || Take('.') || Take('_') || Take('-');
            divided |= divides;
            foreach (var (unit, exponent) in ReadPower()) factors.Add((unit, divides ? -exponent : exponent));
        }

        return factors;
    }

    private List<(Unit Unit, double Exponent)> ReadPower()
    {
        if (Take('1')) return [];
        if (Take('('))
        {
            var inner = ReadProduct();
            if (!Take(')')) throw Error("a bracket is not closed");
            var power = ReadExponent();
            return inner.ConvertAll(factor => (factor.Unit, factor.Exponent * power));
        }

        var start = at;
        while (at < text.Length && (char.IsLetter(text[at]) || text[at] is '%' or '°' or '℃')) at++;
        if (text.AsSpan(start).StartsWith("g0")) at = start + 2;
        var name = text[start..at];
        if (name.Length == 0) throw Error("the name of a unit is missing");
        if (UnitCatalogue.Find(name) is { } unit) return [(unit, ReadExponent())];
        if (SplitMoment(name) is var (force, arm)) return [(force, 1), (arm, ReadExponent())];

        var nearest = UnitWords.Suggest(name, UnitCatalogue.Spellings);
        throw new CalculationException(Codes.UnknownUnit, $"'{name}' is not a unit.",
            nearest is null ? (Phrase)"Units are written like kPa, kN/m^3 or kN*m/m." : (Phrase)$"Did you mean '{nearest}'?");
    }

    /// <summary>Reads kNm, Nmm and kipft as a force times a length.</summary>
    private static (Unit Force, Unit Arm)? SplitMoment(string name)
    {
        for (var split = 1; split < name.Length; split++)
        {
            if (UnitCatalogue.Find(name[..split]) is { } force && force.Dimension == Dimension.Force
                && UnitCatalogue.Find(name[split..]) is { } arm && arm.Dimension == Dimension.Length) return (force, arm);
        }

        return null;
    }

    private double ReadExponent()
    {
        var raised = "";
        while (at < text.Length && Superscripts.IndexOf(text[at], StringComparison.Ordinal) is >= 0 and var digit)
        {
            raised += "0123456789-"[digit];
            at++;
        }

        if (raised.Length > 0) return Number(raised);
        var rest = text.AsSpan(at);
        if (rest is [>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..]) return ReadNumber();
        if (!Take('^')) return 1;
        if (!Take('(')) return ReadNumber();
        var exponent = ReadNumber();
        if (Take('/')) exponent /= ReadNumber();
        return Take(')') ? exponent : throw Error("a bracket is not closed");
    }

    private double ReadNumber()
    {
        Peek();
        var start = at;
        if (text.AsSpan(at) is ['-', ..]) at++;
        while (text.AsSpan(at) is [>= '0' and <= '9', ..] or ['.', >= '0' and <= '9', ..]) at++;
        return Number(text[start..at]);
    }

    private double Number(string digits) =>
        double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value != 0
            ? value
            : throw Error("a power must be a number other than zero");

    private char Peek()
    {
        while (at < text.Length && char.IsWhiteSpace(text[at])) at++;
        return at < text.Length ? text[at] : '\0';
    }

    private bool Take(char expected)
    {
        if (Peek() != expected) return false;
        at++;
        return true;
    }

    private CalculationException Error(Phrase reason) => new(
        Codes.UnknownUnit, $"Cannot read the unit '{Spelling.Shorten(original)}': {reason}.", "Units are written like kPa, kN/m^3 or kN*m/m.");
}
