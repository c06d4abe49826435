using static GeoSheets.UnitSystem;

namespace GeoSheets.Units;

/// <summary>The single units from which all others are composed, with their exact factors to SI.</summary>
internal static class UnitCatalogue
{
    public const double StandardGravity = 9.80665;
    private const double Foot = 0.3048, Inch = 0.0254, Pound = 0.45359237, PoundForce = Pound * StandardGravity, Day = 86400;

    private static readonly Dictionary<string, Unit> BySpelling = Build();

    public static IEnumerable<string> Spellings => BySpelling.Keys;

    public static Unit? Find(string spelling) => BySpelling.GetValueOrDefault(spelling);

    private static Dictionary<string, Unit> Build()
    {
        var units = new Dictionary<string, Unit>(256, StringComparer.Ordinal);
        Dimension length = Dimension.Length, area = length * length, volume = area * length;
        Dimension force = Dimension.Force, pressure = Dimension.Pressure, time = Dimension.Time, energy = force * length;

        Add(length, Si, ("m", 1), ("km", 1e3), ("dm", 0.1), ("cm", 0.01), ("mm", 1e-3), ("um µm μm micron", 1e-6));
        Add(length, Us, ("ft feet foot", Foot), ("in inch pollice pollici", Inch), ("yd", 0.9144), ("mi mile", 1609.344));
        Add(area, Si, ("ha", 1e4));
        Add(area, Us, ("acre", 43560 * Foot * Foot));
        Add(volume, Si, ("L l litre liter", 1e-3), ("mL ml", 1e-6));
        Add(volume, Us, ("gal", 231 * Inch * Inch * Inch));
        Add(volume / time, Us, ("gpm", 231 * Inch * Inch * Inch / 60));
        Add(Dimension.Mass, Si, ("kg", 1), ("g", 1e-3), ("mg", 1e-6), ("ug µg μg", 1e-9), ("t tonne", 1e3), ("Mg", 1e3));
        Add(Dimension.Mass, Us, ("lb lbm", Pound));
        Add(time, Neutral, ("s sec", 1), ("ms", 1e-3), ("min minute", 60), ("h hr hour hours", 3600), ("day d days", Day),
            ("week weeks", 7 * Day), ("month months", 365.25 * Day / 12), ("year yr years", 365.25 * Day));
        Add(Dimension.None / time, Neutral, ("Hz", 1), ("kHz", 1e3));
        Add(length / time / time, Neutral, ("g0", StandardGravity));
        Add(Dimension.Angle, Neutral, ("deg ° º degree degrees grado gradi", Math.PI / 180), ("rad", 1), ("mrad", 1e-3), ("gon", Math.PI / 200));
        Add(force, Si, ("N", 1), ("daN", 10), ("kN", 1e3), ("MN", 1e6), ("kgf", StandardGravity), ("tf", 1e3 * StandardGravity));
        Add(force, Us, ("lbf", PoundForce), ("kip kips", 1e3 * PoundForce), ("tonf", 2e3 * PoundForce));
        Add(force / length, Us, ("plf", PoundForce / Foot), ("klf", 1e3 * PoundForce / Foot));
        Add(pressure, Si, ("Pa", 1), ("hPa", 100), ("kPa", 1e3), ("MPa", 1e6), ("GPa", 1e9), ("bar", 1e5), ("mbar", 100), ("atm", 101325));
        Add(pressure, Us, ("psf", PoundForce / (Foot * Foot)), ("ksf", 1e3 * PoundForce / (Foot * Foot)), ("tsf", 2e3 * PoundForce / (Foot * Foot)),
            ("psi", PoundForce / (Inch * Inch)), ("ksi", 1e3 * PoundForce / (Inch * Inch)));
        Add(Dimension.UnitWeight, Us, ("pcf", PoundForce / (Foot * Foot * Foot)), ("kcf", 1e3 * PoundForce / (Foot * Foot * Foot)),
            ("pci", PoundForce / (Inch * Inch * Inch)));
        Add(energy, Si, ("J", 1), ("kJ", 1e3));
        Add(energy / time, Si, ("W", 1), ("kW", 1e3));
        Add(Dimension.Temperature, Neutral, ("K", 1));
        Add(Dimension.Amount, Neutral, ("mol", 1), ("mmol", 1e-3), ("eq", 1), ("meq mval", 1e-3));
        Add(Dimension.Current, Neutral, ("A", 1), ("mA", 1e-3));
        var voltage = energy / time / Dimension.Current;
        Add(voltage, Neutral, ("V", 1), ("mV", 1e-3));
        Add(voltage / Dimension.Current, Neutral, ("ohm Ω", 1));
        Add(Dimension.Current / voltage, Neutral, ("S", 1), ("dS", 0.1), ("mS", 1e-3), ("uS µS μS", 1e-6));
        Add(Dimension.None, Neutral, ("% percent", 0.01), ("ppm", 1e-6), ("ppb", 1e-9));
        Register("degC °C ℃", 1, Dimension.Temperature, Si, 273.15);
        Register("degF °F", 5.0 / 9, Dimension.Temperature, Us, 459.67 * 5 / 9);
        return units;

        void Add(Dimension dimension, UnitSystem system, params (string Spellings, double Factor)[] rows)
        {
            foreach (var (spellings, factor) in rows) Register(spellings, factor, dimension, system, 0);
        }

        void Register(string spellings, double factor, Dimension dimension, UnitSystem system, double offset)
        {
            var names = spellings.Split(' ');
            var unit = new Unit([new UnitPart(names[0], 1)], factor, dimension, system, offset);
            foreach (var name in names) units.Add(name, unit);
        }
    }
}
