using GeoSheets.Tables;

namespace GeoSheets.Geotechnics;

/// <summary>Finds the columns of a laboratory's table by their headings, and reads its rows as analyses.</summary>
internal sealed class AnalysisColumns
{
    private const string Alkalinity = "alkalinity", Oxidised = "NO2+NO3", Acidity = "pH", Temperature = "temperature", Conductivity = "conductivity";

    private static readonly Dictionary<string, string> Meanings = IonFacts.All.Select(ion => (Meaning: ion.Symbol, ion.Names))
        .Concat(((string, string[])[])
        [
            (Alkalinity, ["alk", "alkalinity", "totalalkalinity", "alcalinita", "alcalinitatotale"]),
            (Oxidised, ["no2no3", "no3no2", "nitratenitrite", "nitritenitrate"]), (Acidity, ["ph"]),
            (Temperature, ["t", "temp", "temperature", "temperatura"]),
            (Conductivity, ["ec", "ec25", "cond", "conductivity", "specificconductance", "conducibilita", "conducibilitaelettrica"]),
        ])
        .SelectMany(entry => entry.Item2, (entry, name) => (name, entry.Item1)).ToDictionary();

    private readonly Table table;
    private readonly string? unit;
    private readonly Dictionary<string, (string Name, Func<int, LabResult?> Read, string Basis)> found = [];

    public AnalysisColumns(Table table, string? unit, bool asNitrogen, params string?[] labels)
    {
        (this.table, this.unit) = (table, unit);
        var passed = new List<string>();
        table.RefuseHidden(cells => MeaningOf(new LabHeading(cells)) is not null);
        foreach (var cells in table.Columns)
        {
            if (labels.Contains(cells.Name, StringComparer.OrdinalIgnoreCase) || cells.HoldsSigns)
            {
                continue;
            }

            var heading = new LabHeading(cells);
            if (MeaningOf(heading) is not { } meaning)
            {
                if (cells != table.Columns[0] && table[cells.Heading].Missing < table.Count) passed.Add(cells.Name);
                continue;
            }

            var isConcentration = meaning is not (Acidity or Temperature or Conductivity);
            var stated = meaning == Acidity ? "" : !isConcentration ? null : heading.Unit is "" ? unit ?? throw NoUnit(cells.Name) : heading.Unit;
            if (!found.TryAdd(meaning,
                (cells.Name, heading.Reader(table, stated), isConcentration ? BasisOf(heading, meaning, asNitrogen, cells.Heading) : "")))
            {
                throw new CalculationException($"'{table.File}' gives {meaning} twice: as '{found[meaning].Name}' and as '{cells.Name}'.",
                    "Choose the columns with Only.");
            }
        }

        if (!IonFacts.All.Any(ion => found.ContainsKey(ion.Symbol)))
        {
            throw new CalculationException($"'{table.File}' has no column that names an ion.",
                "Name the columns Ca, Mg, Na and so on, in the file or with Renamed.");
        }

        if (passed.Count > 0) Method.Assume($"{table.File}: these columns are not read as part of the analyses: {Table.Listed(passed)}.");
        if (found.Values.Where(column => column.Basis == LabHeading.Nitrogen).Select(column => column.Name).ToList() is [_, ..] nitrogen)
        {
            Method.Assume($"{table.File}: reported as nitrogen, and converted to the ion: {Table.Listed(nitrogen)}.");
        }
    }

    public bool Reads(string column) => found.Values.Any(known => known.Name == column);

    public WaterAnalysis Read(int row, string name, BelowDetection rule)
    {
        var results = Array.ConvertAll(IonFacts.All, ion => Concentration(ion.Symbol, ion, row));
        if (results[(int)Ion.NO3] is null && Concentration(Oxidised, IonFacts.Of(Ion.NO3), row) is { } oxidised)
        {
            Method.Assume($"{table.File}: where nitrate is missing, it is the sum of nitrate and nitrite, less any nitrite.");
            results[(int)Ion.NO3] = Less(oxidised, Ion.NO3, results, Ion.NO2, row);
        }

        if (results[(int)Ion.HCO3] is null && Concentration(Alkalinity, IonFacts.Of(Ion.HCO3), row) is { } alkalinity)
        {
            Method.Assume($"{table.File}: where bicarbonate is missing, it is the alkalinity, less any carbonate.");
            results[(int)Ion.HCO3] = Less(alkalinity, Ion.HCO3, results, Ion.CO3, row);
        }

        return new WaterAnalysis(name, results, rule, Measured(Acidity, row, WaterAnalysis.Acidity),
            Measured(Temperature, row, WaterAnalysis.Liquid), Measured(Conductivity, row, WaterConductivity.Conductivity));
    }

    private static bool HoldsNitrogen(string meaning) => meaning is "NO3" or "NO2" or "NH4" or Oxidised;

    /// <summary>What a heading says outranks <paramref name="asNitrogen"/>.</summary>
    private string BasisOf(LabHeading heading, string meaning, bool asNitrogen, string text)
    {
        if (heading.Bases is []) return asNitrogen && HoldsNitrogen(meaning) ? LabHeading.Nitrogen : "";
        var own = meaning switch { Alkalinity => "HCO3", Oxidised => "NO3", _ => meaning };
        return heading.Bases is [var basis] && (basis == own || basis == LabHeading.Carbonate || (basis == LabHeading.Nitrogen && HoldsNitrogen(meaning)))
            ? basis
            : throw new CalculationException(
                $"{table.File}: the column '{text}' gives {meaning} as {string.Join(", ", heading.Bases)}, which cannot be converted.",
                "Report it as the ion itself, as CaCO3, or as N if it holds nitrogen.");
    }

    private CalculationException NoUnit(string column) =>
        new($"{table.File} gives no unit of concentration for the column '{column}'.", "State it, for example with unit: \"mg/L\".");

    private LabResult Less(LabResult sum, Ion ion, LabResult?[] results, Ion part, int row)
    {
        if (sum.IsBelow || results[(int)part] is not { IsBelow: false } known) return sum;
        var taken = known.Value.Si * IonFacts.Of(ion).EquivalentWeight.Si / IonFacts.Of(part).EquivalentWeight.Si;
        return taken <= sum.Value.Si * (1 + 1e-9) ? sum with { Value = sum.Value.WithSi(Math.Max(sum.Value.Si - taken, 0)) }
            : throw new CalculationException($"{table.File}, line {table.LineOf(row)}: {part} exceeds the total of which it is a part.");
    }

    private Phrase Place(string column, int row) => $"{table.File}, line {table.LineOf(row)} ({column})";

    private static string? MeaningOf(LabHeading heading) =>
        Meanings.GetValueOrDefault(string.Concat(heading.Name.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant());

    private Quantity? Measured(string meaning, int row, Limits limits)
    {
        if (!found.TryGetValue(meaning, out var column) || column.Read(row) is not { } result) return null;
        if (meaning != Acidity && result.Value.Dimension.IsNone)
        {
            throw new CalculationException($"{table.File} gives no unit for the column '{column.Name}'.",
                "State it in the heading, or with the table's WithUnit.");
        }

        if (!result.IsBelow) return limits.Require(result.Value, Place(column.Name, row).Spoken());
        DataNotes.Warn($"{Place(column.Name, row)}: a bound counts as not measured.");
        return null;
    }

    private LabResult? Concentration(string meaning, IonFacts ion, int row)
    {
        if (!found.TryGetValue(meaning, out var column) || column.Read(row) is not { } result) return null;

        var c = result.Value;
        if (c.Dimension.IsNone && c.Hint?.Text is "ppm" or "mg/kg")
        {
            Method.Assume("A litre of the water weighs a kilogram, so that ppm is mg/L.");
            c = (c.Si * 1e6).mg_per_L;
        }
        else if (c.Dimension.IsNone)
        {
            c = unit is not null && c.Hint is null ? Quantity.Of(c.Si, unit) : throw NoUnit(column.Name);
        }

        var mass = IonConcentration.MassOf(ion, c, Place(column.Name, row).Spoken());
        var isAmount = IonConcentration.IsAmount(c);
        var isAssumed = meaning == Alkalinity && column.Basis.Length == 0 && !isAmount;
        if (isAssumed)
        {
            DataNotes.Warn($"{table.File}: the alkalinity is taken as CaCO3, which its heading does not say.",
                "Name the column \"Alkalinity as CaCO3\", or HCO3 if it is that.");
        }

        var factor = (isAssumed ? LabHeading.Carbonate : column.Basis, isAmount) switch
        {
            (LabHeading.Carbonate, false) => ion.EquivalentWeight.Si / IonFacts.CalciumCarbonate.Si,

            // A mole of calcium carbonate is two equivalents, whatever the ion.
            (LabHeading.Carbonate, true) when c.DisplayUnit.Text.Contains("mol", StringComparison.Ordinal) => 2.0 / ion.Valence,
            (LabHeading.Nitrogen, false) => ion.MolarMass / IonFacts.Nitrogen,
            _ => 1,
        };
        return result with { Value = mass.WithSi(mass.Si * factor) };
    }
}
