using GeoSheets.Wording;

namespace GeoSheets.Units;

/// <summary>Suggests the unit that was meant: by its name if it was written out, as in "meters", and otherwise by its spelling.</summary>
internal static class UnitWords
{
    private static readonly (string Word, string Symbol)[] Prefixes = [("", ""), ("kilo", "k"), ("mega", "M"), ("giga", "G"), ("centi", "c"), ("milli", "m")];

    private static readonly (string Word, string Symbol)[] Names =
    [
        ("meter", "m"), ("metre", "m"), ("newton", "N"), ("pascal", "Pa"), ("gram", "g"), ("liter", "L"), ("litre", "L"), ("second", "s"), ("sec", "s"),
        ("minute", "min"), ("degree", "deg"), ("radian", "rad"), ("foot", "ft"), ("feet", "ft"), ("inches", "inch"), ("yard", "yd"), ("kelvin", "K"),
    ];

    public static string? Suggest(string typed, IEnumerable<string> spellings)
    {
        var word = typed.ToLowerInvariant();
        var named = from prefix in Prefixes
                    from name in Names
                    where word == prefix.Word + name.Word || word == prefix.Word + name.Word + "s"
                    select prefix.Symbol + name.Symbol;
        return named.FirstOrDefault(spellings.Contains) ?? Spelling.Nearest(typed, spellings);
    }
}
