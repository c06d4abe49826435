using System.Globalization;
using System.Runtime.CompilerServices;

namespace GeoSheets.Units;

internal readonly record struct UnitPart(string Symbol, double Exponent);

/// <summary>
/// A unit as it was spelt: kN*m/m is not kN. On a quantity it is a hint for display, and may be a root
/// of the real unit (mm on an area) or just <see cref="AnyUs"/>; <see cref="UsualUnits"/> settles it.
/// </summary>
internal sealed class Unit
{
    private const int ExactPowersOfTen = 22;

    public static readonly Unit None = new([], 1, Dimension.None, UnitSystem.Neutral);

    /// <summary>Marks a result of US operands that share no unit.</summary>
    public static readonly Unit AnyUs = new([], 1, Dimension.None, UnitSystem.Us);

    /// <summary>Marks the sum of an empty list: a zero that could not learn its dimension, and so may be added to anything.</summary>
    public static readonly Unit OfEmptySum = new([], 1, Dimension.None, UnitSystem.Neutral);

    public Unit(UnitPart[] parts, double factor, Dimension dimension, UnitSystem system, double offset = 0, Unit? root = null)
    {
        Parts = parts;
        Factor = factor;
        Dimension = dimension;
        System = system;
        Offset = offset;
        Root = root ?? this;
        Text = Spell(parts);
        IsPerRun = parts.Length > 1 && Array.Exists(parts, last => last.Exponent == -1 && last.Symbol is "m" or "ft"
            && Array.FindAll(parts, part => part.Symbol == last.Symbol).Length > 1);
    }

    public UnitPart[] Parts { get; }
    public double Factor { get; }
    public double Offset { get; }
    public Dimension Dimension { get; }
    public UnitSystem System { get; }

    /// <summary>mm for mm^2; the unit itself when it has several parts.</summary>
    public Unit Root { get; }

    /// <summary>Calculator notation, such as kN/m^3.</summary>
    public string Text { get; }

    /// <summary>True for kN*m/m and its like, which only the author can tell from the cancelled form.</summary>
    public bool IsPerRun { get; }

    /// <summary>True for %, ppm, mm/m and their like, whose number is not the value.</summary>
    public bool IsFraction => Dimension.IsNone && Factor != 1;

    /// <summary>The same unit on a product such as S_r * e, which is shown in % but is no percentage of anything.</summary>
    public Unit Multiple =>
        IsMultiple ? this : field ??= new Unit(Parts, Factor, Dimension, System, root: Root) { IsMultiple = true };

    public bool IsMultiple { get; private init; }

    /// <summary>year for m^2/year; this unit itself when it divides by no time.</summary>
    public Unit Period =>
        field ??= Parts.Where(part => part.Exponent == -1).Select(part => UnitParser.Parse(part.Symbol))
            .FirstOrDefault(unit => unit.Dimension == Dimension.Time) ?? this;

    public double ToSi(double value) => Offset == 0 ? value * Factor : value * Factor + Offset;

    public double FromSi(double si)
    {
        if (Factor == 1 && Offset == 0) return si;
        var value = (si - Offset) / Factor;
        if (!double.IsFinite(value)) return value;

        // 30 deg should come back as 30, not as 29.999999999999996.
        var places = 14 - Math.Floor(Math.Log10(Math.Abs(value)));
        var tidy = Offset == 0 && places is >= 0 and <= ExactPowersOfTen && Math.Pow(10, places) is var scale
            ? Math.Round(value * scale) / scale
            : double.Parse(value.ToString(Offset == 0 ? "G15" : "F11", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return ToSi(tidy) == si ? tidy : value;
    }

    public Unit Pow(double exponent, Dimension dimension) => new(
        Array.ConvertAll(Parts, part => part with { Exponent = part.Exponent * exponent }), Math.Pow(Factor, exponent), dimension, System, root: Root);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Unit? Shared(Unit? a, Unit? b) => a == b ? a : SharedByDifferent(a, b);

    /// <summary>The hint on a product or quotient of two values that both have a dimension.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Unit? OfProduct(Unit? a, Unit? b)
    {
        if (a is not null && b is not null && a.Root == b.Root) return a.Root;
        return (a?.System, b?.System) is (UnitSystem.Us, not UnitSystem.Si) or (not UnitSystem.Si, UnitSystem.Us) ? AnyUs : null;
    }

    public override string ToString() => Text;

    private static Unit? SharedByDifferent(Unit? a, Unit? b)
    {
        if (a is { IsPerRun: true } && (b is null || b == AnyUs || b.Factor == a.Factor)) return a;
        if (b is { IsPerRun: true } && (a is null || a == AnyUs || a.Factor == b.Factor)) return b;
        return OfProduct(a, b);
    }

    private static string Spell(UnitPart[] parts)
    {
        string above = "", below = "";
        foreach (var (symbol, exponent) in parts)
        {
            if (exponent > 0) above += (above.Length > 0 ? "*" : "") + symbol + Power(exponent);
            else below += "/" + symbol + Power(-exponent);
        }

        return (above.Length == 0 && below.Length > 0 ? "1" : above) + below;
    }

    private static string Power(double exponent)
    {
        for (var denominator = 1; denominator <= 60; denominator++)
        {
            var numerator = (int)Math.Round(exponent * denominator);
            if (Math.Abs(exponent * denominator - numerator) > 1e-9) continue;
            if (denominator > 1) return $"^({numerator}/{denominator})";
            return numerator == 1 ? "" : $"^{numerator}";
        }

        return "^" + exponent.ToString(CultureInfo.InvariantCulture);
    }
}
