using GeoSheets.Calculations;
using GeoSheets.Quantities;
using GeoSheets.Tracing;

namespace GeoSheets.Geotechnics;

/// <summary>
/// The chemical analysis of one sample of water. An ion that was not analysed is never taken as zero: a method refuses if it needs a major ion
/// (Ca, Mg, Na, HCO3, SO4, Cl), and the report names the minor ions that it left out.
/// </summary>
public sealed partial class WaterAnalysis : IShowable
{
    internal static readonly Limits Acidity = Limits.Of("").AtLeast(0).AtMost(14), Liquid = Limits.Of("degC").AtLeast(-5).AtMost(100);

    private readonly LabResult?[] results;
    private readonly BelowDetection rule;
    private readonly Quantity? acidity, temperature, conductivity;

    /// <summary>An analysis typed into the sheet, in mg/L, meq/L or mmol/L. Leave out what was not analysed.</summary>
    /// <param name="name">The name of the sample.</param>
    /// <param name="Ca">Calcium.</param>
    /// <param name="Mg">Magnesium.</param>
    /// <param name="Na">Sodium.</param>
    /// <param name="K">Potassium.</param>
    /// <param name="HCO3">Bicarbonate.</param>
    /// <param name="CO3">Carbonate.</param>
    /// <param name="SO4">Sulfate.</param>
    /// <param name="Cl">Chloride.</param>
    /// <param name="NO3">Nitrate, as the ion.</param>
    /// <param name="NO2">Nitrite, as the ion.</param>
    /// <param name="NH4">Ammonium, as the ion.</param>
    /// <param name="Fe">Iron.</param>
    /// <param name="Mn">Manganese.</param>
    /// <param name="F">Fluoride.</param>
    /// <param name="Br">Bromide.</param>
    /// <param name="pH">The pH, measured in the field.</param>
    /// <param name="temperature">The temperature at which the pH was measured.</param>
    /// <param name="conductivity">The electrical conductivity at 25 °C.</param>
    /// <param name="undetected">The ions whose value above is a detection limit.</param>
    /// <param name="belowDetection">What those count as.</param>
    public WaterAnalysis(
        string name, Quantity? Ca = null, Quantity? Mg = null, Quantity? Na = null, Quantity? K = null, Quantity? HCO3 = null,
        Quantity? CO3 = null, Quantity? SO4 = null, Quantity? Cl = null,
        Quantity? NO3 = null, Quantity? NO2 = null, Quantity? NH4 = null, Quantity? Fe = null, Quantity? Mn = null, Quantity? F = null, Quantity? Br = null,
        Quantity? pH = null, Quantity? temperature = null, Quantity? conductivity = null, IEnumerable<Ion>? undetected = null,
        BelowDetection belowDetection = BelowDetection.AsHalf)
        : this(name ?? "", Typed([Ca, Mg, Na, K, NH4, Fe, Mn, HCO3, CO3, SO4, Cl, NO3, NO2, F, Br], [.. (undetected ?? []).Take(100)]), belowDetection,
            pH is { } p ? Acidity.Require(p, nameof(pH)) : pH, temperature is { } t ? Liquid.Require(t, nameof(temperature)) : temperature,
            conductivity is { } ec ? WaterConductivity.Conductivity.Require(ec, nameof(conductivity)) : conductivity)
    {
        if (Undetected.Any()) Method.Assume($"{Name}: results below detection count as {LabResult.Words(rule)}: {IonFacts.Listed(Undetected)}.");
    }

    internal WaterAnalysis(string name, LabResult?[] results, BelowDetection rule, Quantity? pH, Quantity? temperature, Quantity? conductivity)
    {
        LabResult.Share(rule);
        (Name, this.results, this.rule, acidity, this.temperature, this.conductivity) = (name, results, rule, pH, temperature, conductivity);
    }

    /// <summary>The name of the sample.</summary>
    public string Name { get; }

    /// <summary>Whether it has all six major ions.</summary>
    public bool IsComplete => !Lacking.Any();

    /// <summary>The measured pH. It is an error if there is none.</summary>
    public Quantity pH => acidity ?? throw Absent("pH");

    /// <summary>The measured temperature. It is an error if there is none.</summary>
    public Quantity Temperature => temperature ?? throw Absent("T");

    /// <summary>The measured conductivity at 25 °C. It is an error if there is none.</summary>
    public Quantity Conductivity => conductivity ?? throw Absent("EC");

    internal IEnumerable<IonFacts> Analysed => IonFacts.All.Where(ion => Has(ion.Ion));

    internal IEnumerable<IonFacts> Lacking => IonFacts.All.Where(ion => ion.IsMajor && !Has(ion.Ion));

    internal IEnumerable<IonFacts> Undetected => IonFacts.All.Where(ion => IsBelowDetection(ion.Ion));

    /// <summary>Whether an ion was analysed, even if it was not detected.</summary>
    /// <param name="ion">The ion.</param>
    public bool Has(Ion ion) => Result(ion) is not null;

    /// <summary>Whether an ion was analysed and not detected.</summary>
    /// <param name="ion">The ion.</param>
    public bool IsBelowDetection(Ion ion) => Result(ion) is { IsBelow: true };

    /// <summary>The concentration of an ion in mg/L.</summary>
    /// <param name="ion">The ion.</param>
    public Quantity Mass(Ion ion) => (Result(ion) ?? throw Absent(ion.ToString())).Counted(rule);

    /// <summary>The concentration of an ion in meq/L.</summary>
    /// <param name="ion">The ion.</param>
    public Quantity Equivalents(Ion ion) => IonConcentration.Equivalents(ion, Mass(ion));

    /// <summary>The concentration of an ion in mmol/L.</summary>
    /// <param name="ion">The ion.</param>
    public Quantity Molar(Ion ion) => IonConcentration.Molar(ion, Mass(ion));

    Datum IShowable.ToDatum() => new RecordDatum(nameof(WaterAnalysis),
        [new NamedDatum("Name", new TextDatum(Name)),
            .. Analysed.Select(ion => new NamedDatum(ion.Formula,
                Result(ion.Ion) is { IsBelow: false } result ? NumberDatum.Of(result.Value) : new TextDatum($"{Result(ion.Ion)}")))]);

    Datum IShowable.InFull() => Snapshot.Whole(Rows());

    internal LabResult? Result(Ion ion) => results[(int)IonFacts.Of(ion).Ion];

    /// <summary>In meq/L; nothing for an ion that was not analysed, so the caller must have dealt with those.</summary>
    internal double Meq(Ion ion) => Has(ion) ? Mass(ion).Si / IonFacts.Of(ion).EquivalentWeight.Si : 0;

    internal double Total(bool cations) => Analysed.Where(ion => ion.IsCation == cations).Select(ion => Meq(ion.Ion)).Sum();

    private static LabResult?[] Typed(Quantity?[] values, Ion[] undetected)
    {
        foreach (var ion in undetected.Select(IonFacts.Of).Where(ion => values[(int)ion.Ion] is null))
        {
            throw new CalculationException($"{ion.Symbol} is below detection, so give its detection limit as its value.");
        }

        return Array.ConvertAll(IonFacts.All,
            ion => values[(int)ion.Ion] is { } c ? new LabResult(IonConcentration.MassOf(ion, c, ion.Symbol), undetected.Contains(ion.Ion)) : (LabResult?)null);
    }

    private CalculationException Absent(string what) =>
        new($"The analysis '{Name}' has no value of {what}.", "A value that was not measured is not taken as zero.");

    private Quantity Reacting(Method m, Ion ion)
    {
        var facts = IonFacts.Of(ion);
        return m.Step(facts.ReactingSymbol, (m.Step(facts.MassSymbol, Mass(ion)) / facts.EquivalentWeight).In("meq/L"));
    }

    /// <summary>A major ion with the minor one that is counted with it.</summary>
    private Quantity Reacting(Method m, Ion major, Ion minor)
    {
        if (Has(minor)) return Reacting(m, major) + Reacting(m, minor);
        NoteAbsence(major, minor);
        return Reacting(m, major);
    }

    private void NoteAbsence(Ion major, Ion minor)
    {
        if (!Has(minor)) Method.Assume($"Where {minor} was not analysed, {major} stands for the sum of the two.");
    }

    private void RequireComplete()
    {
        if (!IsComplete) throw Absent(IonFacts.Listed(Lacking));
    }

    private object Rows() => Analysed.Select(ion => new
    {
        Ion = ion.Symbol,
        Reported = $"{Result(ion.Ion)}",
        ion.EquivalentWeight,
        Equivalents = Meq(ion.Ion).meq_per_L,
        Moles = (Meq(ion.Ion) / ion.Valence).mmol_per_L,
    }).ToList();
}
