namespace GeoSheets.Geotechnics;

/// <summary>The shares of a variable action that act with others. An action without them always acts in full.</summary>
public sealed record Psi
{
    /// <summary>Factors of your own, or of a national annex.</summary>
    /// <param name="psi0">ψ0, the share that accompanies another variable action.</param>
    /// <param name="psi1">ψ1, the frequent share.</param>
    /// <param name="psi2">ψ2, the share that is nearly always there, and so also in an earthquake.</param>
    public Psi(double psi0, double psi1, double psi2)
    {
        (Psi0, Psi1, Psi2) = (Valid.Fraction.Require(psi0).Si, Valid.Fraction.Require(psi1).Si, Valid.Fraction.Require(psi2).Si);
        if (psi2 > psi1) throw new CalculationException($"psi2 = {psi2}, but it must be at most psi1 = {psi1}.");
    }

    /// <summary>Homes and offices: categories A and B of EN 1990 Tab. A1.1 and of NTC Tab. 2.5.I.</summary>
    public static Psi Residential { get; } = new(0.7, 0.5, 0.3);

    /// <summary>Places of assembly, shops and car parks: categories C, D and F.</summary>
    public static Psi Assembly { get; } = new(0.7, 0.7, 0.6);

    /// <summary>Storage: category E.</summary>
    public static Psi Storage { get; } = new(1, 0.9, 0.8);

    /// <summary>Vehicles of more than 30 kN: category G.</summary>
    public static Psi Lorries { get; } = new(0.7, 0.5, 0.3);

    /// <summary>Snow at up to 1000 m above the sea, outside the Nordic countries.</summary>
    public static Psi Snow { get; } = new(0.5, 0.2, 0);

    /// <summary>Wind. The UK's annex allows ψ0 = 0.5.</summary>
    public static Psi Wind { get; } = new(0.6, 0.2, 0);

    /// <summary>The share that accompanies another variable action.</summary>
    public double Psi0 { get; }

    /// <summary>The frequent share.</summary>
    public double Psi1 { get; }

    /// <summary>The share that is nearly always there.</summary>
    public double Psi2 { get; }

    /// <summary>The share of each action in each way of combining them, with each leading in turn where that differs.</summary>
    /// <returns>The index of the leading action, or −1 if none is singled out, and the shares.</returns>
    internal static List<(int Leading, double[] Shares)> Choices(IReadOnlyList<Psi?> actions, Situation situation)
    {
        if (situation == Situation.Seismic) return [(-1, [.. actions.Select(psi => psi?.Psi2 ?? 1)])];

        // An action that is never reduced gains nothing by leading.
        var reduced = Enumerable.Range(0, actions.Count).Where(i => actions[i]?.Psi0 < 1).ToList();
        if (reduced.Count < 2) return [(-1, [.. actions.Select(_ => 1.0)])];
        return reduced.ConvertAll(leading => (leading, actions.Select((psi, i) => i == leading ? 1 : psi?.Psi0 ?? 1).ToArray()));
    }
}
