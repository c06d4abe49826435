using GeoSheets.Units;
using GeoSheets.Wording;

namespace GeoSheets.Calculations;

/// <summary>A value as it stood at one moment of the run, as plain data.</summary>
internal abstract record Datum;

/// <summary>A number in its display unit. <paramref name="Typed"/> holds digits that must be printed unchanged.</summary>
internal sealed record NumberDatum(double Si, double Value, UnitLabel Unit, string? Typed = null) : Datum
{
    public static NumberDatum Plain(double value, string? typed = null) => new(value, value, UnitLabel.None, typed);

    /// <summary>The number as a reader takes it from the page.</summary>
    public NumberDatum Rounded(int digits) => Typed is null ? Written(NumberText.Round(Value, digits)) : this;

    public NumberDatum Written(string digits)
    {
        var value = NumberText.Parse(digits);
        return new NumberDatum(value * Unit.Factor + Unit.Offset, value, Unit, digits);
    }

    public NumberDatum In(UnitLabel unit) => unit == Unit ? this : new NumberDatum(Si, (Si - unit.Offset) / unit.Factor, unit);
}

internal sealed record UnitLabel(string Text, double Factor, double Offset, Dimension Dimension)
{
    public static readonly UnitLabel None = new("", 1, 0, Dimension.None);

    public static UnitLabel Of(Unit unit) => unit == Unit.None ? None : new UnitLabel(unit.Text, unit.Factor, unit.Offset, unit.Dimension);

    /// <summary>The generated comparison would have to be compiled at the start of every run.</summary>
    public bool Equals(UnitLabel? other) =>
        other is not null && Text == other.Text && Factor == other.Factor && Offset == other.Offset && Dimension.Packed == other.Dimension.Packed;

    public override int GetHashCode() => Text.GetHashCode(StringComparison.Ordinal);
}

/// <summary>The member of an enumeration is a name, which a page prints as words. Other text is its author's.</summary>
internal sealed record TextDatum(string Text, bool IsMember = false) : Datum;

internal sealed record FlagDatum(bool Value) : Datum;

/// <summary>A null, or a value that has no printed form, such as a function.</summary>
internal sealed record NoDatum : Datum
{
    public static readonly NoDatum Instance = new();
}

/// <summary>The first items of a list, and whether those are all.</summary>
internal sealed record ListDatum(IReadOnlyList<Datum> Items, bool IsWhole) : Datum;

internal sealed record RecordDatum(string TypeName, IReadOnlyList<NamedDatum> Fields) : Datum;

internal sealed record NamedDatum(string Name, Datum Value);

/// <summary>In a compiled sheet, the place of a value that a run will supply. A finished calculation has none.</summary>
internal sealed record Hole(int Slot) : Datum;
